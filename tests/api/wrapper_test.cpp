// The C++ wrapper: each member reaches the right C function, failures stay failures, and values are wiped.
// That each curve's header names the right functions is shown by all the other tests, which call through it.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <memory>
#include <pairing/bls12_381.hpp>
#include <vector>

namespace wrapper {
namespace {

using Curve = pairing::bls12_381;
using Scalar = pairing::Scalar<Curve>;
using G1 = pairing::G1<Curve>;
using G2 = pairing::G2<Curve>;
using Gt = pairing::Gt<Curve>;
using pairing::bytes_of;

static_assert(!std::is_convertible_v<int, Scalar> && !std::is_convertible_v<pairing::Result<G1>, G1>);
static_assert(!std::is_convertible_v<G1, G2> && pairing::HasCompressedGt<Curve>);

template <class Point>
Point at(uint64_t log) {
  return Point::mul_generator(Scalar(log));
}

Gt gt_at(uint64_t log) { return pairing::pair(G1::generator(), G2::generator()).pow(Scalar(log)); }

TEST(Wrapper, ScalarOperators) {
  Scalar a(7);
  EXPECT_TRUE(a + Scalar(5) == Scalar(12) && a - Scalar(5) == Scalar(2) && a * Scalar(5) == Scalar(35));
  EXPECT_TRUE(a != Scalar(8) && (-a + a).is_zero() && !a.is_zero() && Scalar().is_zero());
  EXPECT_TRUE(a * a.inverse() == Scalar(1));
  EXPECT_TRUE((((a += Scalar(3)) *= Scalar(4)) -= Scalar(1)) == Scalar(39));
  EXPECT_EQ(a.encode().back(), 39);
  EXPECT_TRUE(*Scalar::decode(a.encode()) == a);
  EXPECT_TRUE(Scalar::reduce(bytes_of("AB")) == Scalar(0x4142));
  EXPECT_TRUE(*Scalar::random() != *Scalar::random());
}

template <class Point>
void expect_point_operators() {
  Point a = at<Point>(7);
  const Point b = at<Point>(5);
  EXPECT_TRUE(a + b == at<Point>(12) && a - b == at<Point>(2) && a.doubled() == at<Point>(14) && a != b);
  EXPECT_TRUE(a * Scalar(3) == at<Point>(21) && Scalar(7) * Point::generator() == a);
  EXPECT_TRUE((-a + a).is_identity() && !a.is_identity() && Point().is_identity() && Point::identity().is_identity());
  EXPECT_TRUE((((a += b) *= Scalar(2)) -= b) == at<Point>(19));

  const auto affine = *a.to_affine();
  EXPECT_TRUE(*Point::from_affine(affine.x, affine.y) == a);
  EXPECT_TRUE(*Point::decode_compressed(a.encode_compressed()) == a);
  EXPECT_TRUE(*Point::decode_uncompressed(a.encode_uncompressed()) == a);

  const std::vector points = {a, b};
  const std::array scalars = {Scalar(2), Scalar(3)};
  std::vector<uint8_t> scratch(Point::msm_scratch_size(2));
  EXPECT_TRUE(*Point::msm(points, scalars) == at<Point>(53));
  EXPECT_TRUE(*Point::msm_vartime(points, scalars) == at<Point>(53));
  EXPECT_TRUE(*Point::msm_vartime(points, scalars, scratch) == at<Point>(53));
  EXPECT_TRUE(Point::msm({}, {})->is_identity() && Point::msm_vartime({}, {})->is_identity());
}

TEST(Wrapper, PointOperators) {
  expect_point_operators<G1>();
  expect_point_operators<G2>();
}

TEST(Wrapper, HashesTakeTheMessageThenTheTag) {
  const pairing::Bytes message = bytes_of("message");
  const pairing::Bytes tag = bytes_of("tag");
  Scalar scalar;
  G2 point;
  ASSERT_EQ(pairing_bls12_381_scalar_hash(scalar.get(), message.data(), message.size(), tag.data(), 3), PAIRING_OK);
  ASSERT_EQ(pairing_bls12_381_g2_hash(point.get(), message.data(), message.size(), tag.data(), 3), PAIRING_OK);
  EXPECT_TRUE(*Scalar::hash(message, tag) == scalar);
  EXPECT_TRUE(*G2::hash(message, tag) == point);
}

TEST(Wrapper, GtOperators) {
  Gt a = gt_at(7);
  const Gt b = gt_at(5);
  EXPECT_TRUE(a * b == gt_at(12) && a / b == gt_at(2) && a != b);
  EXPECT_TRUE((a * a.inverse()).is_one() && !a.is_one() && Gt().is_one() && Gt::one().is_one());
  EXPECT_TRUE(((a *= a) /= b) == gt_at(9));
  EXPECT_TRUE(*Gt::decode(a.encode()) == a);
  EXPECT_TRUE(*Gt::decode_compressed(a.encode_compressed()) == a);
}

TEST(Wrapper, Pairings) {
  const std::vector p = {at<G1>(2), at<G1>(3)};
  const std::vector q = {at<G2>(5), at<G2>(7)};
  const std::vector prepared = {pairing::Prepared(q[0]), pairing::Prepared(q[1])};
  EXPECT_TRUE(pairing::pair(p[0], q[1]) == gt_at(14));
  EXPECT_TRUE(*pairing::pair_product<Curve>(p, q) == gt_at(31));
  EXPECT_FALSE(pairing::pair_check<Curve>(p, q));
  EXPECT_TRUE(pairing::pair_check<Curve>(std::array{at<G1>(7), -at<G1>(5)}, q));

  pairing::Miller<Curve> product;
  product *= *pairing::miller_loop<Curve>(p, q);
  EXPECT_TRUE(pairing::final_exp(product * *pairing::miller_loop<Curve>(p, prepared)) == gt_at(62));

  const Gt exact = *pairing::pair_with(p[0], q[0], PAIRING_OPTIMAL_ATE, PAIRING_MILLER_NAF, PAIRING_FINAL_NOGAMI);
  EXPECT_TRUE(exact.pow(Scalar(3)) == gt_at(10));
}

TEST(Wrapper, SpansOfUnequalLengthAreRefused) {
  const std::vector<G1> p(2);
  const std::vector<G2> q(1);
  const std::vector<Scalar> scalars(1);
  const std::vector prepared = {pairing::Prepared(q[0])};
  EXPECT_EQ(G1::msm(p, scalars).status(), PAIRING_BAD_ARGUMENT);
  EXPECT_EQ(G1::msm_vartime(p, scalars).status(), PAIRING_BAD_ARGUMENT);
  EXPECT_EQ(pairing::pair_product<Curve>(p, q).status(), PAIRING_BAD_ARGUMENT);
  EXPECT_EQ(pairing::miller_loop<Curve>(p, q).status(), PAIRING_BAD_ARGUMENT);
  EXPECT_EQ(pairing::miller_loop<Curve>(p, prepared).status(), PAIRING_BAD_ARGUMENT);
  EXPECT_FALSE(pairing::pair_check<Curve>(p, q));

  const auto affine = *G1::generator().to_affine();
  EXPECT_EQ(G1::from_affine(affine.x, std::span(affine.y).first(1)).status(), PAIRING_BAD_LENGTH);
}

TEST(Wrapper, AFailedResultGivesNoValue) {
  const auto result = G1::decode_compressed(bytes_of("short"));
  EXPECT_FALSE(result);
  EXPECT_EQ(result.status(), PAIRING_BAD_LENGTH);
  EXPECT_THROW(static_cast<void>(*result), pairing::Error);
  EXPECT_THROW(static_cast<void>(result->is_identity()), pairing::Error);
  try {
    static_cast<void>(G1().to_affine().value());
    FAIL() << "The identity has no coordinates.";
  } catch (const pairing::Error& error) {
    EXPECT_EQ(error.status(), PAIRING_BAD_ARGUMENT);
    EXPECT_EQ(error.what(), pairing::status_string(PAIRING_BAD_ARGUMENT));
  }
}

template <class T>
bool is_wiped_when_destroyed(const T& value) {
  alignas(T) std::array<uint8_t, sizeof(T)> memory{};
  T* copy = new (memory.data()) T(value);
  const bool held_something = memory != decltype(memory){};
  std::destroy_at(copy);
  return held_something && memory == decltype(memory){};
}

TEST(Wrapper, ValuesAreWipedWhenDestroyed) {
  EXPECT_TRUE(is_wiped_when_destroyed(Scalar(7)));
  EXPECT_TRUE(is_wiped_when_destroyed(at<G1>(7)));
  EXPECT_TRUE(is_wiped_when_destroyed(at<G2>(7)));
  EXPECT_TRUE(is_wiped_when_destroyed(*at<G2>(7).to_affine()));
  EXPECT_TRUE(is_wiped_when_destroyed(gt_at(7)));
  EXPECT_TRUE(is_wiped_when_destroyed(pairing::Miller<Curve>()));
}

TEST(Wrapper, CommonFunctions) {
  EXPECT_EQ(pairing::version(), pairing_version());
  EXPECT_EQ(pairing::backend(), pairing_backend());
  EXPECT_EQ(pairing::curve_at(pairing::curve_count() - 1), pairing_curve_at(pairing_curve_count() - 1));
  EXPECT_EQ(pairing::curve_by_name("bls12_381"), &Curve::info());
}

}  // namespace
}  // namespace wrapper
