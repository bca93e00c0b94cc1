// The BLS signatures of examples/bls.c: the bytes that blst gives, and what a verifier must refuse.
#include <algorithm>

#include "bls.h"
#include "fixture.hpp"

namespace api {
namespace {

struct Signer {
  Signer(const Bytes& secret_bytes, Bytes text_bytes) : text(std::move(text_bytes)) {
    bls_secret_key secret;
    EXPECT_EQ(pairing_bls12_381_scalar_decode(&secret, secret_bytes.data(), secret_bytes.size()), PAIRING_OK);
    has_key = bls_derive_public_key(&key, &secret) == 1;
    EXPECT_EQ(bls_sign(&signature, &secret, message()), 1);
  }
  Signer(const Integer& secret, std::string_view words)
      : Signer(to_bytes(secret, PAIRING_BLS12_381_SCALAR_BYTES), from_text(words)) {}

  [[nodiscard]] bls_message message() const { return {text.data(), text.size()}; }

  Bytes text;
  bool has_key;
  bls_public_key key{};
  bls_signature signature{};
};

bool aggregate_verifies(const std::vector<Signer>& signers) {
  std::vector<bls_signature> signatures;
  std::vector<bls_public_key> keys;
  std::vector<bls_message> messages;
  for (const Signer& signer : signers) {
    signatures.push_back(signer.signature);
    keys.push_back(signer.key);
    messages.push_back(signer.message());
  }
  bls_signature sum;
  return bls_aggregate(&sum, signatures.data(), signers.size()) == 1 &&
         bls_verify(&sum, keys.data(), messages.data(), signers.size()) == 1;
}

using PublicBls = PublicVectorTest;

TEST_P(PublicBls, KeysAndSignaturesAreTheSameBytes) {
  const Json file = Json::read(path_of("bls_signatures.json"));
  ASSERT_EQ(file["cases"].items.size(), 4U);
  std::vector<Signer> signers;
  for (const Json& entry : file["cases"].items) {
    const Signer& signer = signers.emplace_back(entry["secret_key"].hex(), entry["message"].hex());
    EXPECT_TRUE(std::ranges::equal(signer.key.bytes, entry["public_key"].hex())) << entry["public_key"].text;
    EXPECT_TRUE(std::ranges::equal(signer.signature.bytes, entry["signature"].hex())) << entry["signature"].text;
    EXPECT_TRUE(aggregate_verifies({signer}));
  }
  EXPECT_TRUE(aggregate_verifies(signers));
}

INSTANTIATE_ON_CURVES(PublicBls, "bls12_381");

TEST(BlsExample, RefusesTheIdentityAsAKey) {
  const Signer nobody(0, "anything");
  EXPECT_FALSE(nobody.has_key);
  EXPECT_FALSE(aggregate_verifies({nobody}));
  EXPECT_FALSE(aggregate_verifies({Signer(5, "one"), nobody}));
}

TEST(BlsExample, RefusesARepeatedMessageAndNoMessage) {
  EXPECT_TRUE(aggregate_verifies({Signer(5, "one"), Signer(6, "two")}));
  EXPECT_FALSE(aggregate_verifies({Signer(5, "one"), Signer(6, "one")}));
  const Signer nobody(0, "");
  EXPECT_EQ(bls_verify(&nobody.signature, nullptr, nullptr, 0), 0);
}

TEST(BlsExample, RefusesAnotherKeyMessageOrSignature) {
  const Signer honest(5, "one");
  std::vector<Signer> altered(4, honest);
  altered[0].key = Signer(6, "one").key;
  altered[1].text.push_back(0);
  altered[2].signature = Signer(6, "one").signature;
  altered[3].signature.bytes[0] ^= 0x80;
  EXPECT_TRUE(aggregate_verifies({honest}));
  for (const Signer& signer : altered) {
    EXPECT_FALSE(aggregate_verifies({signer}));
  }
}

}  // namespace
}  // namespace api
