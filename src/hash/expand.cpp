#include "hash/expand.hpp"

#include <algorithm>
#include <cstring>

#include "hash/sha2.hpp"

namespace libpairing {
namespace {

template <class Hash>
void expand(uint8_t* out, size_t length, Message message) {
  constexpr size_t kDigest = Hash::kDigestBytes;
  uint8_t short_tag[kDigest];
  if (message.tag_length > 255) {  // section 5.3.3
    constexpr uint8_t kPrefix[] = "H2C-OVERSIZE-DST-";
    Hash().update(kPrefix, sizeof kPrefix - 1).update(message.tag, message.tag_length).finish(short_tag);
    message.tag = short_tag;
    message.tag_length = kDigest;
  }
  const auto finish = [&](Hash& hash, uint8_t index, uint8_t* digest) {
    hash.update(index).update(message.tag, message.tag_length).update(message.tag_length).finish(digest);
  };

  constexpr uint8_t kZeros[Hash::kBlockBytes] = {};
  uint8_t first[kDigest];
  finish(Hash().update(kZeros, sizeof kZeros).update(message.bytes, message.length).update(length >> 8).update(length),
         0, first);
  uint8_t block[kDigest] = {};
  uint8_t index = 1;
  for (size_t done = 0; done < length; done += kDigest) {
    for (size_t i = 0; i < kDigest; i++) block[i] ^= first[i];
    finish(Hash().update(block, kDigest), index++, block);
    std::memcpy(out + done, block, std::min(kDigest, length - done));
  }
}

}  // namespace

void expand_message(HashFunction hash, uint8_t* out, size_t length, const Message& message) {
  if (hash == HashFunction::kSha256) {
    expand<Sha2<uint32_t>>(out, length, message);
  } else {
    expand<Sha2<uint64_t>>(out, length, message);
  }
}

}  // namespace libpairing
