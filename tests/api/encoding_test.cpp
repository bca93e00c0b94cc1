// What the encoders write, and that the decoders read it back.
#include "fixture.hpp"

namespace api {
namespace {

void expect_format(const Group& group, const Format& format, const Element& element, const Bytes& expected) {
  EXPECT_EQ(to_hex(encode(format, element)), to_hex(expected));
  Element out(group);
  EXPECT_EQ(format.decode(out, expected.data(), expected.size()), PAIRING_OK);
  EXPECT_EQ(out, element);
}

using Encoding = CurveTest;

TEST_P(Encoding, GeneratorsArePinned) {
  const Json pinned = curve.read_pinned();
  for (const PointGroup* group : curve.point_groups()) {
    EXPECT_EQ(encode(group->api.compressed, group->generator()), pinned[group->name + "_compressed"].hex());
    EXPECT_EQ(encode(group->api.uncompressed, group->generator()), pinned[group->name + "_uncompressed"].hex());
  }
  if (curve.k % 2 == 0) {
    EXPECT_EQ(encode(curve.gt.api.compressed, curve.gt.generator()), pinned["gt_compressed"].hex());
  }
}

TEST_P(Encoding, KnownPointsThroughAffineCoordinates) {
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    const Affine known = group->model.read(curve.answers["cases"].items.back()[group == &curve.g1 ? "P" : "Q"]);
    Element point(*group);
    ASSERT_EQ(group->from_affine(point, known), PAIRING_OK);
    const Affine back = group->affine(point + point + -point);
    EXPECT_EQ(back.x, known.x);
    EXPECT_EQ(back.y, known.y);
    EXPECT_EQ(group->affine(-point).y, group->model.field.neg(known.y));
  }
}

TEST_P(Encoding, PointsOfBothSigns) {
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    for (size_t round = rounds(3 * group->cost, 1, 20); round > 0; --round) {
      const Element point = group->at(1 + random.below(1 << 12));
      const Affine affine = group->affine(point);
      const Affine opposite = {affine.x, group->model.field.neg(affine.y)};
      expect_format(*group, group->api.uncompressed, point, group->model.encode(affine, false));
      expect_format(*group, group->api.compressed, point, group->model.encode(affine, true));
      expect_format(*group, group->api.compressed, -point, group->model.encode(opposite, true));
    }
  }
}

TEST_P(Encoding, IdentityHasACodeButNoCoordinates) {
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    const Element identity = group->at(2) + group->at(-2);
    for (const bool compressed : {false, true}) {
      expect_format(*group, group->format(compressed), identity, group->model.encode_identity(compressed));
    }
    Buffer x(group->points.coordinate_bytes);
    Buffer y(group->points.coordinate_bytes);
    EXPECT_EQ(group->points.to_affine(x.data(), y.data(), identity), PAIRING_BAD_ARGUMENT);
    EXPECT_EQ(x.bytes(), Bytes(x.size()));
    EXPECT_EQ(y.bytes(), Bytes(y.size()));
  }
}

TEST_P(Encoding, GtInFullAndOnTheTorus) {
  const Group& gt = curve.gt;
  const Field& field = curve.field;
  ASSERT_EQ(gt.api.compressed.length, curve.k % 2 == 0 ? gt.api.uncompressed.length / 2 : 0);
  std::vector<Coefficients> values = {field.constant(1)};
  for (const Json& answer : curve.answers["cases"].items) {
    values.push_back(field.decode(answer["ate"].hex()));
    values.push_back(field.inverse(values.back()));
  }
  for (const Coefficients& value : sample(values, gt.cost, 3)) {
    const Element element = gt.decode(field.encode(value));
    EXPECT_EQ(element.encoded(), field.encode(value));
    if (curve.k % 2 == 0) {
      expect_format(gt, gt.api.compressed, element, field.encode(field.on_torus(value)));
    }
  }
}

INSTANTIATE_ON_CURVES(Encoding);

// Each file holds the encodings of 0 G to 999 G.
using PublicZcash = PublicVectorTest;

TEST_P(PublicZcash, MultiplesOfTheGenerators) {
  constexpr size_t kMultiples = 1000;
  for (const PointGroup* group : curve.point_groups()) {
    for (const bool compressed : {false, true}) {
      const std::string file = "zkcrypto/" + group->name + (compressed ? "_compressed.dat" : "_uncompressed.dat");
      const Bytes all = read_file(path_of(file));
      const Format& format = group->format(compressed);
      ASSERT_EQ(all.size(), kMultiples * format.length) << file;
      Element point = group->identity();
      const size_t count = is_emulated() ? rounds(group->cost / 10, 1, kMultiples) : kMultiples;
      for (size_t i = 0; i < count && !HasFailure(); ++i) {
        SCOPED_TRACE(file + ", entry " + std::to_string(i));
        expect_format(*group, format, point, slice(all, i * format.length, format.length));
        point = point + group->generator();
      }
    }
  }
}

INSTANTIATE_ON_CURVES(PublicZcash, "bls12_381");

}  // namespace
}  // namespace api
