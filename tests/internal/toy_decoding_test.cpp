// Encodings and subgroup membership on the toy curves, where a coefficient is two bytes.
#include <set>

#include "internal/toy.hpp"

namespace internal {
namespace {

class ToyDecoding : public ToyTest {
 protected:
  ToyDecoding() {
    for (const ModelPoint& point : model.groups[0].multiples(model.generator(0), r)) {
      if (point) {
        members.insert({point->x[0].get_ui(), point->y[0].get_ui()});
      }
    }
  }

  // The verdict of docs/formats.md on a string of G1. The compressed form has no y.
  [[nodiscard]] pairing_status verdict(bool compressed, size_t tag, size_t x, size_t y) const {
    if (tag == 0 && x == 0 && y == 0) {
      return PAIRING_OK;
    }
    if ((compressed ? tag != 2 && tag != 3 : tag != 4) || x >= p || y >= p) {
      return PAIRING_BAD_ENCODING;
    }
    for (const size_t root : roots[x]) {
      if (compressed ? root % 2 == tag % 2 : root == y) {
        return members.contains({x, root}) ? PAIRING_OK : PAIRING_NOT_IN_SUBGROUP;
      }
    }
    return PAIRING_NOT_ON_CURVE;
  }

  // An accepted string must be the one that the point encodes to, and a refused one must leave the identity.
  bool decodes_rightly(bool compressed, size_t tag, size_t x, size_t y = 0) {
    const support::Format& format = compressed ? api.g1.compressed : api.g1.uncompressed;
    const uint8_t bytes[] = {uint8_t(tag), uint8_t(x >> 8), uint8_t(x), uint8_t(y >> 8), uint8_t(y)};
    uint64_t point[3] = {1, 1, 1};
    const pairing_status status = format.decode(point, bytes, format.length);
    if (status != PAIRING_OK) {
      return status == verdict(compressed, tag, x, y) && api.g1.is_identity(point) == 1;
    }
    ++accepted;
    uint8_t again[5];
    format.encode(again, point);
    const bool is_the_point = tag == 0 || members.contains(affine(point));
    return verdict(compressed, tag, x, y) == status && std::memcmp(bytes, again, format.length) == 0 && is_the_point &&
           (!compressed || tag == 0 || affine(point).second % 2 == tag % 2);
  }

  [[nodiscard]] std::pair<size_t, size_t> affine(In words) const {
    const ModelPoint point = model.load_projective(0, {words, words + 3});
    return {point.value().x[0].get_ui(), point.value().y[0].get_ui()};
  }

  const std::vector<std::vector<size_t>> roots = ordinates();
  std::set<std::pair<size_t, size_t>> members;
  size_t accepted = 0;
};

// A bad tag never reaches a back end, so on emulated lanes the tags stop after those in use.
TEST_P(ToyDecoding, EveryCompressedStringOfG1) {
  for (size_t tag = 0; tag < 256 / stride(64); ++tag) {
    for (size_t x = 0; x < 1 << 16; ++x) {
      if (!decodes_rightly(true, tag, x)) {
        FAIL() << "tag " << tag << ", x = " << x;
      }
    }
  }
  EXPECT_EQ(accepted, r);
}

// Every point of the curve with its near misses, and every tag on every member. On the smaller curve, every (x, y).
TEST_P(ToyDecoding, UncompressedStringsOfG1) {
  for (size_t x = 0; x <= p; ++x) {
    std::set<size_t> ys = {0, p, 0xffff};
    for (const size_t root : roots[x % p]) {
      ys.insert({root, root + 1, root + p});
      ASSERT_TRUE(decodes_rightly(false, 4, x % p + p, root)) << x << " + p";
    }
    for (size_t y = 0; p < 1000 && y < p; y += stride(50)) {
      ys.insert(y);
    }
    for (const size_t y : ys) {
      ASSERT_TRUE(decodes_rightly(false, 4, x, y)) << x << ", " << y;
    }
  }
  EXPECT_EQ(accepted, r - 1);
  for (size_t tag = 0; tag < 256; ++tag) {
    ASSERT_TRUE(decodes_rightly(false, tag, 0, 0)) << "tag " << tag;
    for (const auto& [x, y] : members) {
      ASSERT_TRUE(decodes_rightly(false, tag, x, y)) << "tag " << tag << ", " << x << ", " << y;
    }
  }
}

TEST_P(ToyDecoding, EveryElementOfG2AndGt) {
  const auto expect_round_trip = [](const Cycle& group, size_t log, const support::Format& format, const Bytes& bytes) {
    Words out = group.blank();
    ASSERT_EQ(format.decode(out.data(), bytes.data(), bytes.size()), PAIRING_OK) << log;
    ASSERT_TRUE(group.is(out, log)) << log;
    Bytes written(format.length);
    format.encode(written.data(), group[log]);
    ASSERT_EQ(written, bytes) << log;
  };
  const Cycle g2 = group_of(1);
  const Cycle gt = powers_of(final_power(model.fk.random(random)));
  const std::vector<ModelPoint> multiples = model.groups[1].multiples(model.generator(1), r);
  for (size_t log = 0; log < r; ++log) {
    expect_round_trip(g2, log, api.g2.uncompressed, g2.encodings[log]);
    expect_round_trip(g2, log, api.g2.compressed, model.groups[1].bytes_of(multiples[log], true));
    expect_round_trip(gt, log, api.gt.uncompressed, gt.encodings[log]);
    if (model.k % 2 == 0) {
      expect_round_trip(gt, log, api.gt.compressed, model.fk.encode(model.fk.on_torus(model.load(gt.elements[log]))));
    }
  }
}

INSTANTIATE_ON(ToyDecoding, toys());

// Only the sextic twist over Fp2 is small enough to walk.
using ToyTwist = ToyTest;

// Exactly the model's multiples of the generator are accepted, and the points that are found number as the trace says.
TEST_P(ToyTwist, MembershipOfEveryPoint) {
  std::set<Bytes> accepted;
  long count = 1;
  for (size_t x = 0; x < p * p; ++x) {
    for (const uint8_t tag : {2, 3}) {
      const uint8_t bytes[] = {tag, uint8_t(x / p >> 8), uint8_t(x / p), uint8_t(x % p >> 8), uint8_t(x % p)};
      uint64_t point[6];
      const pairing_status status = api.g2.compressed.decode(point, bytes, sizeof bytes);
      if (status == PAIRING_NOT_ON_CURVE) {
        break;
      }
      ++count;
      if (status != PAIRING_NOT_IN_SUBGROUP) {
        ASSERT_EQ(status, PAIRING_OK);
        accepted.emplace(std::begin(bytes), std::end(bytes));
      }
    }
  }
  std::set<Bytes> members;
  for (const ModelPoint& point : model.groups[1].multiples(model.generator(1), r)) {
    members.insert(model.groups[1].bytes_of(point, true));
  }
  members.erase(model.groups[1].encode_identity(true));
  EXPECT_EQ(accepted, members);

  // Over Fq with q = p^2 the trace is t^2 - 2 p, and 4 q = trace^2 + 3 f^2. A sextic twist has (trace +- 3 f) / 2.
  const long q = p * p;
  const long trace = subject.trace * subject.trace - 2 * static_cast<long>(p);
  const long three_f = 2 * (q + 1 - count) - trace;
  EXPECT_EQ(three_f * three_f, 3 * (4 * q - trace * trace));
  EXPECT_EQ(count % r, 0U);
}

INSTANTIATE_ON(ToyTwist, std::vector{toys()[0]});

}  // namespace
}  // namespace internal
