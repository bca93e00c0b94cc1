// Ethereum's precompiled contracts as adapters over the API, run on their public vectors: EIP-196 and EIP-197 on bn254,
// EIP-2537 on bls12_381.
#include <map>

#include "fixture.hpp"

namespace api {
namespace {

constexpr size_t kWordBytes = 32;

struct Refusal {
  pairing_status status;
};

void check(pairing_status status) {
  if (status != PAIRING_OK) {
    throw Refusal{status};
  }
}

// How a contract writes its points.
struct Codec {
  size_t coefficient_bytes;
  Element (*read)(const PointGroup&, const Bytes&);

  [[nodiscard]] size_t length(const PointGroup& group) const {
    return 2 * group.model.field.degree() * coefficient_bytes;
  }
};

// The uncompressed format of bn254 is the contracts' own.
Element read_eip197(const PointGroup& group, const Bytes& bytes) {
  Element out(group);
  check(group.api.uncompressed.decode(out, bytes.data(), bytes.size()));
  return out;
}

// EIP-2537 pads each coefficient to 64 bytes, puts c0 before c1, and writes the identity as zeros.
constexpr size_t kPadded = 64;
constexpr size_t kPadding = 16;

Element read_eip2537(const PointGroup& group, const Bytes& bytes) {
  Bytes packed;
  for (size_t start = 0; start < bytes.size(); start += kPadded) {
    check(slice(bytes, start, kPadding) == Bytes(kPadding) ? PAIRING_OK : PAIRING_BAD_ENCODING);
    packed = join(packed, slice(bytes, start + kPadding, kPadded - kPadding));
  }
  Element out = group.identity();
  if (packed != Bytes(packed.size())) {
    check(group.points.from_affine(out, packed.data(), packed.data() + packed.size() / 2, packed.size() / 2));
  }
  return out;
}

constexpr Codec kEip197 = {kWordBytes, read_eip197};
constexpr Codec kEip2537 = {kPadded, read_eip2537};

Bytes write_eip2537(const PointGroup& group, const Element& point) {
  if (group.api.is_identity(point) != 0) {
    return Bytes(kEip2537.length(group));
  }
  const Affine affine = group.affine(point);
  Bytes out;
  for (const Coefficients& coordinate : {affine.x, affine.y}) {
    for (const Integer& coefficient : coordinate) {
      out = join(out, to_bytes(coefficient, kPadded));
    }
  }
  return out;
}

pairing_status status_of(const std::string& error) {
  const std::map<std::string, pairing_status> statuses = {
      {"invalid input length", PAIRING_BAD_LENGTH},
      {"invalid field element top bytes", PAIRING_BAD_ENCODING},
      {"invalid fp.Element encoding", PAIRING_BAD_ENCODING},
      {"invalid point: not on curve", PAIRING_NOT_ON_CURVE},
      {"g1 point is not in the correct subgroup", PAIRING_NOT_IN_SUBGROUP},
      {"g2 point is not in the correct subgroup", PAIRING_NOT_IN_SUBGROUP}};
  return statuses.at(error);
}

class Contracts : public PublicVectorTest {
 protected:
  static void run_file(const std::string& file, size_t cases, const std::function<Bytes(const Bytes&)>& contract) {
    const Json entries = Json::read(path_of(file));
    ASSERT_EQ(entries.items.size(), cases) << file;
    for (const Json& entry : entries.items) {
      SCOPED_TRACE(entry["Name"].text);
      const pairing_status expected = entry.has("ExpectedError") ? status_of(entry["ExpectedError"].text) : PAIRING_OK;
      try {
        const Bytes output = contract(entry["Input"].hex());
        EXPECT_EQ(to_hex(output), expected == PAIRING_OK ? entry["Expected"].text : "a refusal");
      } catch (const Refusal& refusal) {
        EXPECT_EQ(refusal.status, expected);
      }
    }
  }

  [[nodiscard]] Bytes pairing_check(const Codec& codec, const Bytes& input) const {
    const size_t first = codec.length(curve.g1);
    const size_t second = codec.length(curve.g2);
    check(input.size() % (first + second) == 0 ? PAIRING_OK : PAIRING_BAD_LENGTH);
    const size_t n = input.size() / (first + second);
    Buffer p(n * curve.g1.api.size);
    Buffer q(n * curve.g2.api.size);
    for (size_t i = 0; i < n; ++i) {
      p.set(i, codec.read(curve.g1, slice(input, i * (first + second), first)));
      q.set(i, codec.read(curve.g2, slice(input, i * (first + second) + first, second)));
    }
    return to_bytes(curve.api.pairing.pair_check(p, q, n), kWordBytes);
  }
};

using PublicEip197 = Contracts;

// The contract pads or cuts its input to two points.
TEST_P(PublicEip197, Addition) {
  const size_t length = kEip197.length(curve.g1);
  run_file("eip-197/bn256Add.json", 16, [&](Bytes input) {
    input.resize(2 * length);
    return (read_eip197(curve.g1, slice(input, 0, length)) + read_eip197(curve.g1, slice(input, length, length)))
        .encoded();
  });
}

TEST_P(PublicEip197, PairingCheck) {
  run_file("eip-197/bn256Pairing.json", 14, [&](const Bytes& input) { return pairing_check(kEip197, input); });
}

INSTANTIATE_ON_CURVES(PublicEip197, "bn254");

using PublicEip2537 = Contracts;

TEST_P(PublicEip2537, Multiplication) {
  for (const PointGroup* group : curve.point_groups()) {
    const size_t length = kEip2537.length(*group);
    const auto contract = [&](const Bytes& input) {
      check(input.size() == length + kWordBytes ? PAIRING_OK : PAIRING_BAD_LENGTH);
      Element point = read_eip2537(*group, slice(input, 0, length));
      Buffer scalar = curve.scalars.blank();
      curve.api.scalar.reduce(scalar, input.data() + length, kWordBytes);
      group->api.mul(point, point, scalar);
      return write_eip2537(*group, point);
    };
    const std::string file = group == &curve.g1 ? "mul_G1.json" : "mul_G2.json";
    run_file("eip-2537/" + file, 11, contract);
    run_file("eip-2537/fail-" + file, 8, contract);
  }
}

TEST_P(PublicEip2537, PairingCheck) {
  const auto contract = [&](const Bytes& input) {
    check(input.empty() ? PAIRING_BAD_LENGTH : PAIRING_OK);
    return pairing_check(kEip2537, input);
  };
  run_file("eip-2537/pairing_check.json", 15, contract);
  run_file("eip-2537/fail-pairing_check.json", 25, contract);
}

INSTANTIATE_ON_CURVES(PublicEip2537, "bls12_381");

}  // namespace
}  // namespace api
