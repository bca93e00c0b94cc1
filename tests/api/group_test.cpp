// The group laws and scalar multiplication in G1, G2 and GT.
#include "fixture.hpp"

namespace api {
namespace {

// The scalars on both sides of a point where one of the rounded quotients of the decomposition steps up.
std::vector<Integer> rounding_boundaries(const Group& group, Random& random) {
  const Integer& r = group.scalars.r;
  std::vector<Integer> scalars;
  for (int pass = 0; pass < 3; ++pass) {
    for (const auto& limbs : group.rounding) {
      Integer multiplier;
      mpz_import(multiplier.get_mpz_t(), limbs.size(), -1, sizeof(uint64_t), 0, 0, limbs.data());
      const Integer half = power_of_two(64 * limbs.size() - 1);
      const Integer steps = ((r - 1) * multiplier + half) / (2 * half);
      if (steps > 0) {
        const Integer choices[] = {steps - 1, random.below(steps), 0};
        const Integer below = ((2 * choices[pass] + 1) * half - 1) / multiplier;
        scalars.insert(scalars.end(), {below, below + 1});
      }
    }
  }
  return scalars;
}

class Groups : public CurveTest {
 protected:
  // A wrong product shows in a weighted sum of all of them, which needs only one slow multiplication to check.
  static void expect_multiples(const Element& base, const std::vector<Integer>& scalars,
                               const std::function<Element(const Integer&)>& multiply) {
    Element sum = base.slowly_times(0);
    Integer total = 0;
    for (const Integer& scalar : scalars) {
      sum = sum + sum + multiply(scalar);
      total = 2 * total + scalar;
    }
    if (sum != base.slowly_times(total)) {
      for (const Integer& scalar : scalars) {
        ASSERT_EQ(multiply(scalar), base.slowly_times(scalar)) << "scalar " << scalar.get_str(16);
      }
      FAIL() << "Each product is right, but their sum is not.";
    }
  }

  Element mul_generator(const PointGroup& group, const Integer& scalar) const {
    Element out(group);
    group.points.mul_generator(out, curve.scalars.from(scalar));
    return out;
  }

  // Two sides of a rounding boundary and a random scalar come first. The powers of p are the eigenvalues of the
  // endomorphism of G2 and GT, and one of them is that of G1 on most curves.
  std::vector<Integer> hard_scalars(const Group& group) {
    std::vector<Integer> scalars = rounding_boundaries(group, random);
    scalars.insert(scalars.begin(), random_scalar());
    const std::vector<Integer> corners = corner_values(curve.r);
    scalars.insert(scalars.end(), corners.begin(), corners.end());
    Integer power = 1;
    for (size_t i = 1; i < curve.k; ++i) {
      power = power * curve.p % curve.r;
      scalars.insert(scalars.end(), {power, power + 1, power - 1, random_scalar()});
    }
    return sample(scalars, group.cost / 2, 3);
  }
};

TEST_P(Groups, LawsHoldAlsoOnEqualOppositeAndIdentityOperands) {
  for (const Group* group : curve.groups()) {
    SCOPED_TRACE(group->name);
    const Element zero = group->identity();
    for (size_t round = rounds(group->cost, 1, 10); round > 0; --round) {
      const Integer log_a = 1 + random.below(1 << 10);
      const Integer log_b = log_a + 1 + random.below(1 << 10);
      const Element a = group->at(log_a);
      const Element b = group->at(log_b);
      const Element same_as_a = (a + b) + -b;
      EXPECT_EQ(a + b, group->at(log_a + log_b));
      EXPECT_EQ(a + b, b + a);
      EXPECT_EQ((a + b) + b, a + (b + b));
      EXPECT_EQ(a + same_as_a, a + a);
      EXPECT_EQ(a + -same_as_a, zero);
      EXPECT_EQ(a + zero, a);
      EXPECT_EQ((b + -b) + a, a);

      EXPECT_EQ(group->api.equal(a, same_as_a), 1);
      EXPECT_EQ(group->api.equal(zero, a + -a), 1);
      for (const Element& other : {b, -a, zero}) {
        EXPECT_EQ(group->api.equal(a, other), 0);
        EXPECT_EQ(group->api.equal(other, a), 0);
      }
      EXPECT_EQ(group->api.is_identity(a), 0);
      EXPECT_EQ(group->api.is_identity(a + -same_as_a), 1);
    }
    EXPECT_EQ(zero + zero, zero);
    EXPECT_EQ(-zero, zero);
    EXPECT_EQ(group->api.is_identity(-zero), 1);
  }
}

// The automorphisms of the curve give another point with the same y, or with the opposite x.
TEST_P(Groups, EqualTellsAPointFromItsImagesUnderAutomorphisms) {
  const size_t order = curve.answers["a"].integer() == 0 ? 3 : 4;
  Integer root = 1;
  for (Integer base = 2; root * root % curve.r == 1; ++base) {
    const Integer exponent = (curve.r - 1) / order;
    mpz_powm(root.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), curve.r.get_mpz_t());
  }
  for (const PointGroup* group : curve.point_groups()) {
    const Element a = group->at(5);
    const Element image = a * root;
    EXPECT_EQ(group->api.equal(a, image), 0) << group->name;
    EXPECT_EQ((a + image) + -image, a) << group->name;
    EXPECT_EQ((a + -image) + image, a) << group->name;
  }
}

TEST_P(Groups, SubtractionAndDoubling) {
  for (const PointGroup* group : curve.point_groups()) {
    const std::vector<Element> points = {group->identity(), group->at(3), group->at(-3), group->at(10)};
    for (const Element& a : points) {
      Element out(*group);
      group->points.doubled(out, a);
      EXPECT_EQ(out, a + a) << group->name;
      for (const Element& b : points) {
        group->points.sub(out, a, b);
        EXPECT_EQ(group->api.equal(out + b, a), 1) << group->name;
      }
    }
  }
}

void expect_in_place(Binary function, const Element& a, const Element& b) {
  Element expected = a;
  function(expected, a, b);
  Element out = a;
  function(out, out, b);
  EXPECT_EQ(out, expected) << "out = a";
  out = b;
  function(out, a, out);
  EXPECT_EQ(out, expected) << "out = b";
  out = a;
  function(out, out, out);
  function(expected, a, Element(a));
  EXPECT_EQ(out, expected) << "out = a = b";
}

TEST_P(Groups, OutputMayBeAnInput) {
  for (const Group* group : curve.groups()) {
    SCOPED_TRACE(group->name);
    expect_in_place(group->api.add, group->at(3), group->at(5));
    Element a = group->at(3);
    group->api.neg(a, a);
    EXPECT_EQ(a, group->at(-3));
    group->api.mul(a, a, curve.scalars.from(-1000));
    EXPECT_EQ(a, group->at(3000));
  }
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    expect_in_place(group->points.sub, group->at(3), group->at(5));
    Element a = group->at(3);
    group->points.doubled(a, a);
    EXPECT_EQ(a, group->at(6));
  }
}

TEST_P(Groups, MultiplesOfTheGeneratorsAreTheKnownAnswers) {
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    const bool first = group == &curve.g1;
    for (const Json& answer : curve.answers["cases"].items) {
      const Integer scalar = to_integer(answer[first ? "a" : "b"].hex());
      const Bytes expected = group->model.encode(group->model.read(answer[first ? "P" : "Q"]), false);
      EXPECT_EQ(group->at(scalar).encoded(), expected);
      EXPECT_EQ(mul_generator(*group, scalar).encoded(), expected);
    }
  }
}

TEST_P(Groups, GtArithmeticAgreesWithGmp) {
  const Field& field = curve.field;
  const Json& answer = curve.answers["cases"].items.back();
  const Element a = curve.gt.decode(answer["weil"].hex());
  const Element b = curve.gt.decode(answer["tate"].hex());
  const Coefficients model_a = field.decode(answer["weil"].hex());
  const Integer exponent = random_scalar();
  EXPECT_EQ((a + b).encoded(), field.encode(field.mul(model_a, field.decode(answer["tate"].hex()))));
  EXPECT_EQ((-a).encoded(), field.encode(field.inverse(model_a)));
  EXPECT_EQ((a * exponent).encoded(), field.encode(field.pow(model_a, exponent)));
  EXPECT_EQ(curve.gt.identity().encoded(), field.encode(field.constant(1)));
}

TEST_P(Groups, EdgeScalarsThroughReduce) {
  const size_t length = curve.api.scalar.format.length;
  const Integer all_ones = power_of_two(8 * length) - 1;
  for (const Group* group : curve.groups()) {
    const Element base = group->at(3);
    for (const Integer& value : std::vector<Integer>{0, 1, curve.r - 1, curve.r, curve.r + 1, all_ones}) {
      Buffer scalar = curve.scalars.blank();
      curve.api.scalar.reduce(scalar, to_bytes(value, length).data(), length);
      Element out(*group);
      group->api.mul(out, base, scalar);
      EXPECT_EQ(out, base.slowly_times(value)) << group->name << ", scalar " << value.get_str(16);
    }
    EXPECT_EQ(group->identity() * random_scalar(), group->identity()) << group->name;
  }
  for (const PointGroup* group : curve.point_groups()) {
    EXPECT_EQ(mul_generator(*group, 0), group->identity()) << group->name;
    EXPECT_EQ(mul_generator(*group, -1), -group->generator()) << group->name;
  }
}

TEST_P(Groups, MultiplicationAtRoundingBoundariesAndCorners) {
  for (const Group* group : curve.groups()) {
    SCOPED_TRACE(group->name);
    const Element base = group->at(7);
    expect_multiples(base, hard_scalars(*group), [&](const Integer& scalar) { return base * scalar; });
  }
}

TEST_P(Groups, GeneratorTablesAtRoundingBoundariesAndCorners) {
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    expect_multiples(group->generator(), hard_scalars(*group),
                     [&](const Integer& scalar) { return mul_generator(*group, scalar); });
  }
}

INSTANTIATE_ON_CURVES(Groups);

}  // namespace
}  // namespace api
