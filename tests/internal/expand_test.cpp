// expand_message_xmd on the vectors of RFC 9380, and against a second implementation where those do not reach.
#include "hash/expand.hpp"
#include "internal/fixture.hpp"
#include "support/buffer.hpp"
#include "support/xmd.hpp"

namespace internal {
namespace {

Bytes expand(int hash_bits, const Bytes& message, const Bytes& tag, size_t length) {
  using libpairing::HashFunction;
  support::Buffer out(length, 1);
  libpairing::expand_message(hash_bits == 256 ? HashFunction::kSha256 : HashFunction::kSha512, out.data(), length,
                             {message.data(), message.size(), tag.data(), tag.size()});
  return out.bytes();
}

TEST(PublicExpandMessage, Rfc9380) {
  const std::string folder = PAIRING_PUBLIC_VECTORS;
  if (folder.empty()) {
    GTEST_SKIP() << "PAIRING_PUBLIC_VECTORS is not set";
  }
  for (const char* name : {"SHA256_38", "SHA256_256", "SHA512_38"}) {
    const auto file = support::Json::read(folder + "/rfc9380/expand_message_xmd_" + name + ".json");
    const int hash_bits = std::stoi(file["hash"].text.substr(3));
    ASSERT_EQ(file["tests"].items.size(), 10U) << name;
    for (const support::Json& test : file["tests"].items) {
      const size_t length = std::stoul(test["len_in_bytes"].text, nullptr, 16);
      EXPECT_EQ(expand(hash_bits, support::from_text(test["msg"].text), support::from_text(file["DST"].text), length),
                test["uniform_bytes"].hex())
          << name << ", " << test["msg"].text;
    }
  }
}

// Each length runs past every padding boundary of both hashes, and the output up to its limit of 255 digests.
TEST(ExpandMessage, EveryLengthOfMessageTagAndOutput) {
  Random random(1);
  const auto expect_same = [&](int hash_bits, size_t message_length, size_t tag_length, size_t length) {
    const Bytes message = random.bytes(message_length);
    const Bytes tag = random.bytes(tag_length);
    EXPECT_EQ(expand(hash_bits, message, tag, length), support::expand_message_xmd(hash_bits, message, tag, length))
        << "SHA-" << hash_bits << ": " << message_length << ", " << tag_length << ", " << length;
  };
  for (const int hash_bits : {256, 512}) {
    for (size_t n = 0; n <= 270; ++n) {
      expect_same(hash_bits, n, 16, 1 + n);
      expect_same(hash_bits, 3, 1 + n, 65);
    }
    expect_same(hash_bits, 3, 16, 255 * hash_bits / 8);
  }
}

}  // namespace
}  // namespace internal
