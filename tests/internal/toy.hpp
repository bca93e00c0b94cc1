// The base of the tests that try every element of a toy curve through the C functions.
#pragma once

#include <algorithm>
#include <cstring>

#include "internal/fixture.hpp"
#include "support/binding.hpp"

namespace support {
const std::vector<Binding>& toy_bindings();
}  // namespace support

namespace internal {

// The integers of the toy's file in tests/curves, with x = 4.
struct Toy : Instance {
  long trace;
  std::vector<long> optimal_ate, optimal_twisted_ate;
};

inline std::vector<const Toy*> toys() {
  using libpairing::Backend;
  static const Toy all[] = {{{"toy", Backend::kPortable, false}, 5, {4, -1}, {16, -1}},
                            {{"toy", Backend::kIfma, true}, 5, {4, -1}, {16, -1}},
                            {{"toy9", Backend::kPortable, false}, 5, {4, -1}, {1, -8}},
                            {{"toy9", Backend::kIfma, true}, 5, {4, -1}, {1, -8}}};
  return addresses<Toy>(all);
}

class ToyTest : public SubjectTest<Toy> {
 protected:
  // A group of known order, written additively: element i as a struct of the API, and as the model encodes it.
  struct Cycle {
    const support::GroupFunctions& api;
    std::vector<Words> elements;
    std::vector<Bytes> encodings;

    [[nodiscard]] size_t order() const { return elements.size(); }
    [[nodiscard]] In operator[](size_t log) const { return elements[log % order()].data(); }
    [[nodiscard]] Words blank() const { return Words(elements[0].size()); }
    [[nodiscard]] bool is(const Words& value, size_t log) const {
      uint8_t bytes[32];
      api.uncompressed.encode(bytes, value.data());
      return std::memcmp(bytes, encodings[log % order()].data(), api.uncompressed.length) == 0;
    }
  };

  ToyTest() {
    libpairing::force_backend(subject.backend);
    for (size_t n = 0; n < r; ++n) {
      scalars.push_back(n);
    }
  }
  ~ToyTest() override { libpairing::force_backend(previous_); }

  [[nodiscard]] const support::PointFunctions& points(size_t group) const { return group == 0 ? api.g1 : api.g2; }

  // The points have random z.
  Cycle cycle_of(size_t group, const ModelPoint& generator, size_t order) {
    const Equation& curve = model.groups[group];
    Cycle cycle = {points(group), {}, {}};
    for (const ModelPoint& point : curve.multiples(generator, order)) {
      Coefficients z = curve.field.random(random);
      z[0] = 1 + random.below(model.p - 1);
      cycle.elements.push_back(model.store_projective(group, point, z));
      cycle.encodings.push_back(curve.bytes_of(point));
    }
    EXPECT_FALSE(curve.times(generator, order).has_value()) << "the order is wrong";
    return cycle;
  }

  Cycle group_of(size_t group) { return cycle_of(group, model.generator(group), r); }

  [[nodiscard]] Cycle powers_of(const Coefficients& generator) const {
    Cycle cycle = {api.gt, {}, {}};
    Coefficients power = model.fk.constant(1);
    do {
      cycle.elements.push_back(model.store(power));
      cycle.encodings.push_back(model.fk.encode(power));
      power = model.fk.mul(power, generator);
    } while (power != model.fk.constant(1) && cycle.order() <= r);
    EXPECT_EQ(cycle.order(), r);
    return cycle;
  }

  [[nodiscard]] Coefficients final_power(const Coefficients& f) const {
    Integer order;
    mpz_pow_ui(order.get_mpz_t(), model.p.get_mpz_t(), model.k);
    return model.fk.pow(f, (order - 1) / model.r);
  }

  // Entry x lists the y with (x, y) on the curve of G1.
  [[nodiscard]] std::vector<std::vector<size_t>> ordinates() const {
    std::vector<std::vector<size_t>> roots(p);
    for (size_t y = 0; y < p; ++y) {
      roots[y * y % p].push_back(y);
    }
    std::vector<std::vector<size_t>> all;
    for (size_t x = 0; x < p; ++x) {
      all.push_back(roots[model.groups[0].y_squared({x})[0].get_ui()]);
    }
    return all;
  }

  // Emulated lanes are slow, so there the longest loops take every nth case.
  [[nodiscard]] size_t stride(size_t n) const { return subject.emulated && rounds(1) == 1 ? n : 1; }

  const support::Binding& api = *std::find_if(support::toy_bindings().begin(), support::toy_bindings().end(),
                                              [&](const auto& b) { return b.name == std::string(subject.curve); });
  const size_t p = model.p.get_ui();
  const size_t r = model.r.get_ui();
  Words scalars;  // 0 to r - 1, one word each

 private:
  const libpairing::Backend previous_ = libpairing::active_backend();
};

}  // namespace internal
