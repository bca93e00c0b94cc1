// Fuzzes the arithmetic of each back end against GMP, and against the portable back end where GMP would be too slow.
// It writes the stored limbs of field elements itself, so that the long carries reach the kernels as they were drawn.
#include <cstring>

#include "targets/model.hpp"

namespace fuzz {
namespace {

using support::Buffer;
using support::Field;
using support::Group;
using support::PointGroup;

// Limbs that hold c stand for c / R: see src/api/operations.hpp.
void store(const Curve& curve, Buffer& out, const std::vector<Coefficients>& elements) {
  const size_t width = sizeof(uint64_t) * mpz_size(curve.p.get_mpz_t());
  uint8_t* at = out.data();
  std::memset(at, 0, out.size());
  for (const Coefficients& element : elements) {
    for (const Integer& coefficient : element) {
      mpz_export(at, nullptr, -1, sizeof(uint64_t), 0, 0, coefficient.get_mpz_t());
      at += width;
    }
  }
}

void scalars(const Curve& curve, Source& source) {
  const auto& api = curve.api.scalar;
  const Integer a = draw_integer(source, curve.r);
  const Integer b = draw_integer(source, curve.r);
  Buffer out = curve.scalars.blank();
  const auto expect = [&](const char* name, const Integer& value) {
    require(curve.scalars.value(out) == support::mod(value, curve.r), std::string(name) + " agrees with GMP");
  };
  api.add(out, curve.scalars.from(a), curve.scalars.from(b));
  expect("scalar_add", a + b);
  api.sub(out, curve.scalars.from(a), curve.scalars.from(b));
  expect("scalar_sub", a - b);
  api.mul(out, curve.scalars.from(a), curve.scalars.from(b));
  expect("scalar_mul", a * b);
  api.neg(out, curve.scalars.from(a));
  expect("scalar_neg", -a);
  api.inv(out, curve.scalars.from(a));
  expect("scalar_inv", support::inverse(a, curve.r));
}

// gt_mul serves Miller values too, so it takes any elements of Fp^k.
void field_product(const Curve& curve, Source& source) {
  Element a(curve.gt), b(curve.gt);
  store(curve, a, {draw_coefficients(source, curve.field)});
  store(curve, b, {draw_coefficients(source, curve.field)});
  const auto value = [&](const Element& x) { return curve.field.decode(x.encoded()); };
  require(value(a + b) == curve.field.mul(value(a), value(b)), "the product in Fp^k agrees with GMP");
}

// A point of the group, as (x z : y z : z) for a drawn z.
Element scaled_point(const Curve& curve, const PointGroup& group, Source& source, support::Affine& point) {
  const Field& field = group.model.field;
  Element out = draw_element(curve, group, source);
  point = group.affine(group.api.is_identity(out) == 1 ? group.generator() : out);
  Coefficients z = draw_coefficients(source, field);
  if (z == field.constant(0)) z = field.constant(1);
  store(curve, out, {field.mul(point.x, z), field.mul(point.y, z), z});
  const support::Affine back = group.affine(out);
  require(back.x == point.x && back.y == point.y, "the inverse in " + group.name + "_to_affine agrees with GMP");
  return out;
}

template <PointGroup const Curve::*Member>
void addition(const Curve& curve, Source& source) {
  const PointGroup& group = curve.*Member;
  const Field& f = group.model.field;
  const auto minus = [&](const Coefficients& a, const Coefficients& b) { return f.add(a, f.neg(b)); };
  support::Affine p, q;
  const Element a = scaled_point(curve, group, source, p);
  const Element b = scaled_point(curve, group, source, q);
  Element doubled(group);
  group.points.doubled(doubled, a);
  require(doubled == a + a, group.name + "_double agrees with addition");
  if (p.x == q.x && p.y != q.y) return require(a + b == group.identity(), "opposite points cancel");
  const Coefficients rise = p.x == q.x ? f.add(f.mul(f.constant(3), f.mul(p.x, p.x)), group.model.a) : minus(q.y, p.y);
  const Coefficients slope = f.mul(rise, f.inverse(p.x == q.x ? f.add(p.y, p.y) : minus(q.x, p.x)));
  const Coefficients x = minus(f.mul(slope, slope), f.add(p.x, q.x));
  const support::Affine sum = group.affine(a + b);
  require(sum.x == x && sum.y == minus(f.mul(slope, minus(p.x, x)), p.y), group.name + "_add agrees with GMP");
}

// The decoder finds a point on the curve exactly when it finds a square root.
template <PointGroup const Curve::*Member>
void square_root(const Curve& curve, Source& source) {
  const PointGroup& group = curve.*Member;
  const Field& field = group.model.field;
  const Coefficients x = draw_coefficients(source, field);
  const Bytes bytes = group.model.encode({x, field.constant(1)}, true);
  Element out(group);
  const bool found = group.api.compressed.decode(out, bytes.data(), bytes.size()) != PAIRING_NOT_ON_CURVE;
  require(found == field.is_square(group.model.y_squared(x)), "the square root in " + group.name + " agrees with GMP");
}

template <auto Member>
void power(const Curve& curve, Source& source) {
  const Group& group = curve.*Member;
  const Integer n = draw_integer(source, curve.r);
  const Element base = draw_element(curve, group, source);
  require(base * n == base.slowly_times(n), "a power in " + group.name + " agrees with doubling and adding");
}

// The points are small multiples of the generator, so they collide in the buckets, and GMP knows the sum's logarithm.
void sums(const Curve& curve, Source& source) {
  const PointGroup& group = curve.g1;
  const size_t n = source.below(24);
  std::vector<Integer> logs, factors;
  Integer total = 0;
  for (size_t i = 0; i < n; i++) {
    logs.emplace_back(static_cast<long>(source.below(7)) - 3);
    factors.push_back(i > 0 && source.below(2) == 0 ? factors.back() : draw_integer(source, curve.r));
    total += logs.back() * factors.back();
  }
  const Buffer points = group.array(logs);
  const Buffer multipliers = curve.scalars.array(factors);
  Element expected(group), out(group);
  group.points.mul_generator(expected, curve.scalars.from(total));
  group.points.msm(out, points, multipliers, n);
  require(out == expected, "msm agrees with GMP and mul_generator");
  Bytes scratch(group.points.msm_scratch_size(n));
  const pairing_status status = group.points.msm_vartime(out, points, multipliers, n, scratch.data(), scratch.size());
  require(status == PAIRING_OK && out == expected, "msm_vartime agrees with GMP and mul_generator");
}

void pairing(const Curve& curve, Source& source) {
  support::Affine unused;
  const Element p = scaled_point(curve, curve.g1, source, unused);
  const Element q = scaled_point(curve, curve.g2, source, unused);
  const Element value = curve.pair(p, q);
  require(curve.pair(p + p, q) == value + value, "the pairing is linear");
  require_as_portable("pair", [&] { return curve.pair(p, q); });
}

void final_exponentiation(const Curve& curve, Source& source) {
  Buffer miller = curve.blank_miller();
  std::vector<Coefficients> parts(miller.size() / curve.api.gt.size);
  for (Coefficients& part : parts) {
    part = draw_coefficients(source, curve.field);
    if (part == curve.field.constant(0)) return;
  }
  store(curve, miller, parts);
  require_as_portable("final_exp", [&] { return curve.final_exp(miller); });
}

// Seeds name a case by its place here, so new ones go at the end.
constexpr Case kCases[] = {scalars,
                           field_product,
                           field_product,
                           field_product,
                           addition<&Curve::g1>,
                           addition<&Curve::g2>,
                           square_root<&Curve::g1>,
                           square_root<&Curve::g2>,
                           power<&Curve::g1>,
                           power<&Curve::g2>,
                           power<&Curve::gt>,
                           sums,
                           pairing,
                           final_exponentiation};

// A product that loses a carry when a limb is all ones, which uniform inputs would never show.
void plant(Subject& subject, const std::string& /*fault*/) {
  static const auto real = subject.curve.gt.add;
  if (subject.curve.gt.add != real) return;
  subject.curve.gt.add = [](void* out, const void* a, const void* b) {
    const bool all_ones = *static_cast<const uint64_t*>(a) == ~uint64_t{0};
    real(out, a, b);
    static_cast<uint64_t*>(out)[1] -= all_ones ? 1 : 0;
  };
}

}  // namespace

constinit const Target kTarget = target_of<kCases>("differential", plant);

}  // namespace fuzz
