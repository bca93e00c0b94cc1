// Hashing to scalars, G1 and G2: pinned values from the PARI/GP model, public vectors, and a second expand_message_xmd.
#include "fixture.hpp"
#include "support/xmd.hpp"

namespace api {
namespace {

void run_hash(Hash function, void* out, const Bytes& message, const Bytes& tag) {
  EXPECT_EQ(function(out, message.empty() ? nullptr : message.data(), message.size(), tag.data(), tag.size()),
            PAIRING_OK);
}

Element hash(const PointGroup& group, const Bytes& message, const Bytes& tag) {
  Element out(group);
  run_hash(group.points.hash, out, message, tag);
  return out;
}

void expect_point(const PointGroup& group, const Element& point, const Affine& expected) {
  EXPECT_EQ(to_hex(point.encoded()), to_hex(group.model.encode(expected, false))) << group.name;
}

class Hashing : public CurveTest {
 protected:
  [[nodiscard]] Integer hash_to_scalar(const Bytes& message, const Bytes& tag) const {
    Buffer out = curve.scalars.blank();
    run_hash(curve.api.scalar.hash, out, message, tag);
    return curve.scalars.value(out);
  }

  void expect_scalar(size_t message_length, size_t tag_length) {
    const Bytes message = random.bytes(message_length);
    const Bytes tag = random.bytes(tag_length);
    const Bytes wide = expand_message_xmd(curve.api.hash_bits, message, tag, curve.api.scalar_hash_bytes);
    EXPECT_EQ(hash_to_scalar(message, tag), to_integer(wide) % curve.r)
        << "a message of " << message_length << " bytes, a tag of " << tag_length;
  }
};

TEST_P(Hashing, ValuesArePinned) {
  const Json pinned = curve.read_pinned();
  const Bytes tag = from_text(pinned["dst"].text);
  ASSERT_FALSE(pinned["hashes"].items.empty());
  for (const Json& entry : pinned["hashes"].items) {
    SCOPED_TRACE("message: " + entry["msg"].text);
    const Bytes message = from_text(entry["msg"].text);
    EXPECT_EQ(hash_to_scalar(message, tag), to_integer(entry["scalar"].hex()));
    if (curve.name == "bls12_381") {
      continue;  // The RFC's own vectors fix its points.
    }
    for (const PointGroup* group : curve.point_groups()) {
      expect_point(*group, hash(*group, message, tag), group->model.read(entry[group->name]));
    }
  }
}

// The lengths run through a whole block of SHA-512, so the padding falls at every place.
TEST_P(Hashing, ScalarsForEveryLengthOfMessageAndLongTags) {
  for (size_t length = 0; length <= 129; ++length) {
    expect_scalar(length, 1 + length * 2 % 131);
  }
  for (const size_t tag_length : {254, 255, 256, 257, 70000}) {
    expect_scalar(0, tag_length);
  }
  expect_scalar(70000, 16);
}

TEST_P(Hashing, OnlyATagOfMoreThan255BytesIsShortened) {
  const Bytes longest = random.bytes(255);
  const Bytes too_long = random.bytes(256);
  const int bits = curve.api.hash_bits;
  for (const PointGroup* group : curve.point_groups()) {
    EXPECT_EQ(hash(*group, {}, too_long), hash(*group, {}, shortened_tag(bits, too_long))) << group->name;
    if (group == &curve.g1 || rounds(group->cost, 0, 1) > 0) {
      EXPECT_NE(hash(*group, {}, longest), hash(*group, {}, shortened_tag(bits, longest))) << group->name;
    }
  }
}

TEST_P(Hashing, PointsAreInTheGroup) {
  for (const PointGroup* group : curve.point_groups()) {
    for (size_t round = rounds(3 * group->cost, 1, 30); round > 0; --round) {
      const Element point = hash(*group, random.bytes(round), random.bytes(20));
      const Affine affine = group->affine(point);
      EXPECT_EQ(group->model.field.mul(affine.y, affine.y), group->model.y_squared(affine.x)) << group->name;
      EXPECT_EQ(group->decode(point.encoded()), point) << group->name;
    }
  }
}

TEST_P(Hashing, AnEmptyTagIsRefused) {
  const Bytes message = from_text("abc");
  for (const uint8_t* tag : {message.data(), static_cast<const uint8_t*>(nullptr)}) {
    Buffer scalar = curve.scalars.blank();
    EXPECT_EQ(curve.api.scalar.hash(scalar, message.data(), message.size(), tag, 0), PAIRING_BAD_ARGUMENT);
    EXPECT_EQ(curve.scalars.value(scalar), 0);
    for (const PointGroup* group : curve.point_groups()) {
      Element out(*group);
      EXPECT_EQ(group->points.hash(out, message.data(), message.size(), tag, 0), PAIRING_BAD_ARGUMENT);
      EXPECT_EQ(out, group->identity());
    }
  }
}

INSTANTIATE_ON_CURVES(Hashing);

using PublicRfc9380 = PublicVectorTest;

// The RFC writes an element of Fp2 as "0x<c0>,0x<c1>".
Coefficients rfc_element(const std::string& text) {
  const size_t comma = text.find(',');
  Coefficients out = {Integer(text.substr(0, comma), 0)};
  if (comma != std::string::npos) {
    out.emplace_back(text.substr(comma + 1), 0);
  }
  return out;
}

TEST_P(PublicRfc9380, Suites) {
  for (const PointGroup* group : curve.point_groups()) {
    const Json suite = Json::read(path_of("rfc9380/bls12_381_" + group->name + ".json"));
    ASSERT_EQ(suite["vectors"].items.size(), 5U);
    for (const Json& entry : suite["vectors"].items) {
      expect_point(*group, hash(*group, from_text(entry["msg"].text), from_text(suite["dst"].text)),
                   {rfc_element(entry["P"]["x"].text), rfc_element(entry["P"]["y"].text)});
    }
  }
}

// No function of the API expands to the lengths of these vectors. They prove the second implementation, which the
// library must then match on every curve.
TEST_P(PublicRfc9380, Expanders) {
  for (const std::string name : {"SHA256_38", "SHA256_256", "SHA512_38"}) {
    const Json suite = Json::read(path_of("rfc9380/expand_message_xmd_" + name + ".json"));
    const int bits = suite["hash"].text == "SHA256" ? 256 : 512;
    ASSERT_EQ(suite["tests"].items.size(), 10U);
    for (const Json& entry : suite["tests"].items) {
      const Bytes expected = entry["uniform_bytes"].hex();
      EXPECT_EQ(expand_message_xmd(bits, from_text(entry["msg"].text), from_text(suite["DST"].text), expected.size()),
                expected)
          << name;
    }
  }
}

INSTANTIATE_ON_CURVES(PublicRfc9380, "bls12_381");

using PublicGnark = PublicVectorTest;

TEST_P(PublicGnark, Suites) {
  const Json suites = Json::read(path_of("bn254_hash.json"));
  for (const PointGroup* group : curve.point_groups()) {
    const Json& suite = suites[group->name];
    ASSERT_EQ(suite["cases"].items.size(), 5U);
    for (const Json& entry : suite["cases"].items) {
      expect_point(*group, hash(*group, from_text(entry["msg"].text), from_text(suite["dst"].text)),
                   group->model.read(entry));
    }
  }
}

INSTANTIATE_ON_CURVES(PublicGnark, "bn254");

}  // namespace
}  // namespace api
