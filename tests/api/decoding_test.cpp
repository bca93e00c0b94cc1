// What the decoders must refuse. Each refusal must name its cause and leave the identity.
#include "fixture.hpp"

namespace api {
namespace {

using Layout = PointModel::Layout;

void expect_refused(const Group& group, const Format& format, const Bytes& bytes, pairing_status status) {
  Element out(group);
  EXPECT_EQ(format.decode(out, bytes.empty() ? nullptr : bytes.data(), bytes.size()), status)
      << group.name << ": " << to_hex(bytes);
  EXPECT_EQ(group.api.equal(out, group.identity()), 1);
}

void expect_affine_refused(const PointGroup& group, const Affine& point, pairing_status status) {
  Element out(group);
  EXPECT_EQ(group.from_affine(out, point), status) << group.name << ": " << to_hex(group.model.encode(point, false));
  EXPECT_EQ(out, group.identity());
}

// Through the two decoders that are given y.
void expect_refused(const PointGroup& group, const Affine& point, pairing_status status) {
  expect_affine_refused(group, point, status);
  expect_refused(group, group.api.uncompressed, group.model.encode(point, false), status);
}

// An x of a quadratic field whose y^2 lies in Fp. With x = s + t u and a = 0, the upper coefficient of y^2 is
// 3 t s^2 plus its value at s = 0.
std::vector<Coefficients> with_y_squared_in_fp(const PointModel& model, size_t count) {
  const Integer& p = model.field.p();
  std::vector<Coefficients> found;
  for (Integer t = 1; found.size() < count; ++t) {
    const Integer square = mod(-model.y_squared({0, t})[1] * inverse(3 * t, p), p);
    if (mpz_legendre(square.get_mpz_t(), p.get_mpz_t()) == 1) {
      found.push_back({square_root(square, p), t});
    }
  }
  return found;
}

class Decoding : public CurveTest {
 protected:
  // Calls `check` with copies of `value` in which one coefficient is out of range. Adding p gives a second encoding of
  // the same element, where it fits.
  void for_each_excess(const Coefficients& value, const Integer& limit, double cost,
                       const std::function<void(const Coefficients&)>& check) const {
    std::vector<Coefficients> cases;
    for (size_t i = value.size(); i-- > 0;) {
      for (const Integer& excess : std::vector<Integer>{value[i] + curve.p, curve.p, limit - 1}) {
        if (excess < limit) {
          cases.push_back(value);
          cases.back()[i] = excess;
        }
      }
    }
    for (const Coefficients& bad : sample(cases, cost, 2)) {
      check(bad);
    }
  }

  // Compressed, x stands for a point if y^2 is a square. Where the group is not the whole curve, that point is outside
  // it: only a few in 2^50 or more are not.
  void expect_status_of_x(const PointGroup& group, const Coefficients& x) const {
    const Field& field = group.model.field;
    const Coefficients y_squared = group.model.y_squared(x);
    const Bytes bytes = group.model.encode({x, field.constant(0)}, true);
    if (!field.is_square(y_squared)) {
      expect_refused(group, group.api.compressed, bytes, PAIRING_NOT_ON_CURVE);
    } else if (&group == &curve.g2 || curve.answers["h1"].integer() != 1) {
      expect_refused(group, group.api.compressed, bytes, PAIRING_NOT_IN_SUBGROUP);
    } else {
      Element out(group);
      ASSERT_EQ(group.api.compressed.decode(out, bytes.data(), bytes.size()), PAIRING_OK) << to_hex(bytes);
      const Affine point = group.affine(out);
      EXPECT_EQ(field.mul(point.y, point.y), y_squared);
      EXPECT_EQ(group.model.encode(point, true), bytes);
    }
  }
};

TEST_P(Decoding, OtherLengths) {
  for (const Group* group : curve.groups()) {
    for (const Format* format : {&group->api.uncompressed, &group->api.compressed}) {
      if (format->length == 0) {
        continue;
      }
      const Bytes good = encode(*format, group->generator());
      const Format& other = format == &group->api.compressed ? group->api.uncompressed : group->api.compressed;
      const Bytes in_other_format = other.length > 0 ? encode(other, group->generator()) : join(good, good);
      for (const Bytes& bytes :
           {Bytes(), Bytes(1), slice(good, 0, good.size() - 1), join(good, {0}), in_other_format}) {
        expect_refused(*group, *format, bytes, PAIRING_BAD_LENGTH);
      }
    }
  }
  for (const PointGroup* group : curve.point_groups()) {
    const size_t right = group->points.coordinate_bytes;
    for (const size_t length : {size_t{0}, right - 1, right + 1}) {
      const Buffer coordinate(length);
      Element out(*group);
      EXPECT_EQ(group->points.from_affine(out, coordinate.data(), coordinate.data(), length), PAIRING_BAD_LENGTH);
      EXPECT_EQ(out, group->identity());
    }
  }
}

TEST_P(Decoding, CoordinatesFromP) {
  for (const PointGroup* group : curve.point_groups()) {
    const PointModel& model = group->model;
    const Affine good = group->affine(group->at(2));
    const double cost = group->cost / 2;
    for_each_excess(good.x, model.coefficient_limit(false), cost, [&](const Coefficients& x) {
      expect_refused(*group, {x, good.y}, PAIRING_BAD_ENCODING);
    });
    for_each_excess(good.y, power_of_two(8 * model.field.coefficient_bytes()), cost, [&](const Coefficients& y) {
      expect_refused(*group, {good.x, y}, PAIRING_BAD_ENCODING);
    });
    for_each_excess(good.x, model.coefficient_limit(true), cost, [&](const Coefficients& x) {
      expect_refused(*group, group->api.compressed, model.encode({x, good.y}, true), PAIRING_BAD_ENCODING);
    });
  }
}

TEST_P(Decoding, GtCoefficientsFromP) {
  const Group& gt = curve.gt;
  const Integer limit = power_of_two(8 * curve.field.coefficient_bytes());
  for (const Format* format : {&gt.api.uncompressed, &gt.api.compressed}) {
    if (format->length == 0) {
      continue;
    }
    for (const Element& element : {gt.generator(), gt.identity()}) {
      for_each_excess(curve.field.decode(encode(*format, element)), limit, gt.cost, [&](const Coefficients& bad) {
        expect_refused(gt, *format, curve.field.encode(bad), PAIRING_BAD_ENCODING);
      });
    }
  }
}

// Every value of the tag or the flags, on the body of a point and on a body of zeros. Those that say "a point follows"
// are the business of other tests.
TEST_P(Decoding, UnusedTagsAndFlags) {
  for (const PointGroup* group : curve.point_groups()) {
    const PointModel& model = group->model;
    for (const bool compressed : {false, true}) {
      const uint8_t mask = model.flag_mask(compressed);
      const Bytes point = model.encode(group->affine(group->generator()), compressed);
      const Bytes opposite = model.encode(group->affine(-group->generator()), compressed);
      const Bytes identity = model.encode_identity(compressed);
      std::vector<Bytes> cases;
      for (int flags = 0; flags < 256; ++flags) {
        if ((flags & ~mask) != 0 || flags == (point[0] & mask) || flags == (opposite[0] & mask)) {
          continue;
        }
        for (Bytes bytes : {point, identity}) {
          bytes[0] = (bytes[0] & ~mask) | flags;
          if (bytes != identity) {
            cases.push_back(bytes);
          }
        }
      }
      for (const Bytes& bytes : sample(cases, group->cost / 100, 13)) {
        expect_refused(*group, group->format(compressed), bytes, PAIRING_BAD_ENCODING);
      }
    }
  }
}

TEST_P(Decoding, IdentityWithAStrayBit) {
  for (const PointGroup* group : curve.point_groups()) {
    for (const bool compressed : {false, true}) {
      const Bytes identity = group->model.encode_identity(compressed);
      const bool flagged = group->model.flag_mask(compressed) != 0;
      std::vector<Bytes> cases;
      for (size_t i = identity.size(); i-- > (group->model.layout == Layout::kTagged ? 1 : 0);) {
        cases.push_back(identity);
        cases.back()[i] |= 1 << (i % 5);
      }
      // Without a flag, the same bytes are the coordinates of a point beside the curve.
      for (const Bytes& bytes : sample(cases, group->cost / 100, 1)) {
        expect_refused(*group, group->format(compressed), bytes, flagged ? PAIRING_BAD_ENCODING : PAIRING_NOT_ON_CURVE);
      }
    }
  }
}

TEST_P(Decoding, ZeroCoordinatesAreNotTheIdentity) {
  const pairing_status status = curve.answers["b"].integer() == 0 ? PAIRING_NOT_IN_SUBGROUP : PAIRING_NOT_ON_CURVE;
  for (const PointGroup* group : curve.point_groups()) {
    const Affine origin = {group->model.field.constant(0), group->model.field.constant(0)};
    expect_affine_refused(*group, origin, status);
    if (group->model.layout != Layout::kEthereum) {
      expect_refused(*group, group->api.uncompressed, group->model.encode(origin, false), status);
    }
  }
}

// (4x, 8y) has order r on the curve with 16a and 64b. Formulas that never use b would take it for a member.
TEST_P(Decoding, PointsOfAnotherCurve) {
  for (const PointGroup* group : curve.point_groups()) {
    const Field& field = group->model.field;
    const Affine good = group->affine(group->generator());
    expect_refused(*group, {field.mul(good.x, field.constant(4)), field.mul(good.y, field.constant(8))},
                   PAIRING_NOT_ON_CURVE);
    Affine beside = good;
    beside.y.back() = mod(beside.y.back() + 1, curve.p);
    expect_refused(*group, beside, PAIRING_NOT_ON_CURVE);
  }
}

TEST_P(Decoding, KnownPointsOutsideTheGroups) {
  for (const PointGroup* group : curve.point_groups()) {
    const std::vector<Json>& outsiders = curve.answers["not_in_" + group->name].items;
    EXPECT_EQ(outsiders.empty(), group == &curve.g1 && curve.answers["h1"].integer() == 1);
    for (const Json& outsider : outsiders) {
      SCOPED_TRACE(outsider["why"].text);
      const Affine point = group->model.read(outsider["point"]);
      expect_refused(*group, point, PAIRING_NOT_IN_SUBGROUP);
      expect_refused(*group, group->api.compressed, group->model.encode(point, true), PAIRING_NOT_IN_SUBGROUP);
    }
  }
}

// In Fp, x leaves y^2 in Fp wherever G2 is not on a twist.
TEST_P(Decoding, SquareRootsAtCornersOfTheField) {
  for (const PointGroup* group : curve.point_groups()) {
    const Field& field = group->model.field;
    std::vector<Coefficients> cases;
    for (const Integer& corner : corner_values(curve.p)) {
      cases.push_back(field.constant(corner));
      if (field.degree() > 1) {
        cases.emplace_back(field.degree());
        cases.back().back() = corner;
        cases.emplace_back(field.degree(), corner);
      }
    }
    cases.insert(cases.begin(), field.random(random));
    for (const Coefficients& x : sample(cases, group->cost / 2, 3)) {
      expect_status_of_x(*group, x);
    }
  }
}

// In a quadratic field every element of Fp is a square, and the root of a non-residue has no part in Fp.
TEST_P(Decoding, SquareRootsOfSubfieldElements) {
  const PointModel& model = curve.g2.model;
  if (model.field.degree() != 2 || curve.answers["a"].integer() != 0) {
    GTEST_SKIP() << "G2 is not over a quadratic field.";
  }
  size_t non_residues = 0;
  for (const Coefficients& x : with_y_squared_in_fp(model, 10)) {
    const Coefficients y_squared = model.y_squared(x);
    ASSERT_EQ(y_squared[1], 0);
    non_residues += mpz_legendre(y_squared[0].get_mpz_t(), curve.p.get_mpz_t()) < 0 ? 1 : 0;
    expect_status_of_x(curve.g2, x);
  }
  EXPECT_GT(non_residues, 0U);
}

TEST_P(Decoding, KnownElementsOutsideGt) {
  const Group& gt = curve.gt;
  const std::vector<Json>& outsiders = curve.answers["not_in_gt"].items;
  ASSERT_GE(outsiders.size(), 4U);
  for (const Json& outsider : outsiders) {
    SCOPED_TRACE(outsider["why"].text);
    const Bytes bytes = outsider["element"].hex();
    expect_refused(gt, gt.api.uncompressed, bytes, PAIRING_NOT_IN_SUBGROUP);
    if (curve.k % 2 == 0 && outsider["why"].text.starts_with("cyclotomic")) {
      const Bytes compressed = curve.field.encode(curve.field.on_torus(curve.field.decode(bytes)));
      expect_refused(gt, gt.api.compressed, compressed, PAIRING_NOT_IN_SUBGROUP);
    }
  }
}

// A member times -1, a root of unity in Fp, and elements that are zero in all coordinates but one or two.
TEST_P(Decoding, SparseElementsOutsideGt) {
  const Group& gt = curve.gt;
  const Field& field = curve.field;
  std::vector<Coefficients> cases = {field.neg(field.decode(gt.generator().encoded())), field.constant(2)};
  if (curve.p % 3 == 1) {
    cases.insert(cases.begin(), field.constant((square_root(curve.p - 3, curve.p) - 1) * inverse(2, curve.p)));
  }
  for (size_t i = 1; i < curve.k; ++i) {
    for (const int constant : {0, 1}) {
      cases.push_back(field.constant(constant));
      cases.back()[i] = 1;
    }
  }
  for (const Coefficients& value : sample(cases, gt.cost, 4)) {
    expect_refused(gt, gt.api.uncompressed, field.encode(value), PAIRING_NOT_IN_SUBGROUP);
  }
  if (curve.k % 2 == 0) {
    for (const Coefficients& value : {field.subfield(2).constant(1), field.subfield(2).random(random)}) {
      expect_refused(gt, gt.api.compressed, field.encode(value), PAIRING_NOT_IN_SUBGROUP);
    }
  }
}

INSTANTIATE_ON_CURVES(Decoding);

}  // namespace
}  // namespace api
