// A curve by the textbook, on support::Field: the stored form, the Frobenius map, chords and tangents, and Miller's
// functions. The equation and the modulus come from the curve's own file.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "internal/subjects/subjects.hpp"
#include "internal/words.hpp"
#include "support/point_model.hpp"

namespace internal {

using support::Coefficients;
using support::Field;

using ModelPoint = std::optional<support::Affine>;  // empty for the identity

struct Equation : support::PointModel {
  [[nodiscard]] Coefficients subtract(const Coefficients& u, const Coefficients& v) const;
  [[nodiscard]] bool holds(const support::Affine& point) const;
  // Empty where the line through the two points is vertical.
  [[nodiscard]] std::optional<Coefficients> slope(const support::Affine& s, const support::Affine& t) const;
  [[nodiscard]] ModelPoint add(const ModelPoint& s, const ModelPoint& t) const;
  [[nodiscard]] ModelPoint negate(ModelPoint point) const;
  [[nodiscard]] ModelPoint times(const ModelPoint& point, const Integer& n) const;
  [[nodiscard]] std::vector<ModelPoint> multiples(const ModelPoint& point, size_t count) const;  // from 0 on
  [[nodiscard]] Bytes bytes_of(const ModelPoint& point, bool compressed = false) const;

  // The function with divisor (s) + (t) - (s + t) - (O), normalised at infinity, at the point `at`.
  [[nodiscard]] Coefficients join(const ModelPoint& s, const ModelPoint& t, const support::Affine& at) const;
  // f_0 to f_n at the point `at`, by f_(i+1) = f_i join(i s, s). For n < 0, f_0 down to f_n.
  [[nodiscard]] std::vector<Coefficients> miller_functions(const ModelPoint& s, long n,
                                                           const support::Affine& at) const;
};

class CurveModel {
  std::string setting(const std::string& key) const;

 public:
  explicit CurveModel(const CurveSubject& curve);

  const CurveSubject& subject;
  const Integer p, r;
  const size_t k, d, limbs;
  const Field fk, fe, fp;
  const Equation groups[2];  // the curves of G1 and of G2
  const Equation over_fk;

  // Of an element of any of the three fields. `load` throws on a coefficient that is not below p.
  [[nodiscard]] Words store(const Coefficients& a) const;
  [[nodiscard]] Coefficients load(const Words& words) const;
  [[nodiscard]] Words store(const support::Affine& point) const;
  [[nodiscard]] Words store_projective(size_t group, const ModelPoint& point, const Coefficients& z) const;
  [[nodiscard]] ModelPoint load_projective(size_t group, const Words& words) const;

  // The result of function(out, arguments...), which is as long as the first argument.
  template <class Function, class... Rest>
  Coefficients call(Function function, const Coefficients& a, const Rest&... rest) const {
    Words out(a.size() * limbs, ~uint64_t{0});
    function(out.data(), store(a).data(), pass(rest)...);
    return load(out);
  }

  // a^(p^power), in any of the three fields.
  [[nodiscard]] Coefficients frobenius(Coefficients a, size_t power = 1) const;
  // The element of Fk with these d coefficients over Fe.
  [[nodiscard]] Coefficients from_blocks(const std::vector<Coefficients>& blocks) const;

  // Throws unless it is on its curve.
  [[nodiscard]] support::Affine generator(size_t group) const;
  // A point of either curve, on the curve over Fk.
  [[nodiscard]] support::Affine lift(size_t group, const support::Affine& point) const;

 private:
  struct Stored {
    Words words;
    operator In() const { return words.data(); }
  };
  [[nodiscard]] Stored pass(const Coefficients& a) const { return {store(a)}; }
  static int pass(int number) { return number; }

  [[nodiscard]] Equation equation(const Field& field, int twist_sign) const;
  [[nodiscard]] size_t position(size_t stored_index, size_t degree) const;

  const size_t width_;  // the degree of Fq
  const Integer radix_, inverse_of_radix_;
  mutable std::map<size_t, std::vector<Coefficients>> frobenius_of_basis_;  // by the degree of the field
};

const CurveModel& model_of(const std::string& curve);

// The text of a file of the project.
std::string read_source(const std::string& path);

}  // namespace internal
