// One curve as the tests see it: its functions, its groups, its known answers and the model of its fields.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "support/group.hpp"
#include "support/json.hpp"

namespace support {

class Curve {
 public:
  explicit Curve(const Binding& binding);
  Curve(const Curve&) = delete;
  Curve& operator=(const Curve&) = delete;

  const Binding& api;
  const std::string name;
  const Json answers;  // tests/vectors/pairings/NAME.json
  const Integer p, r;
  const size_t k, twist_degree;
  const Field field;  // Fp^k
  const Scalars scalars;
  const PointGroup g1, g2;
  const Group gt;  // Its generator is the pairing of the other two.

  [[nodiscard]] std::array<const PointGroup*, 2> point_groups() const { return {&g1, &g2}; }
  [[nodiscard]] std::array<const Group*, 3> groups() const { return {&g1, &g2, &gt}; }

  [[nodiscard]] Json read_pinned() const;  // tests/vectors/pinned/NAME.json

  [[nodiscard]] Element pair(const Element& in_g1, const Element& in_g2) const;
  [[nodiscard]] Buffer blank_miller() const { return Buffer(api.pairing.miller_size); }
  [[nodiscard]] Element final_exp(const Buffer& miller) const;
  // The memory is at an odd address. Throws if the library refuses.
  [[nodiscard]] Buffer prepare(const void* in_g2) const;

 private:
  [[nodiscard]] double cost_over(size_t degree) const;
  [[nodiscard]] PointGroup make_point_group(int index) const;
  [[nodiscard]] Element gt_generator() const;

  mutable std::optional<Element> gt_generator_;
};

// Loads a curve on first use.
const Curve& curve_of(const Binding& binding);

}  // namespace support
