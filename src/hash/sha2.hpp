// SHA-256 and SHA-512 (FIPS 180-4), constant time in the message.
#pragma once

#include <cstddef>
#include <cstdint>

namespace libpairing {

// Word is uint32_t for SHA-256 and uint64_t for SHA-512.
template <class Word>
class Sha2 {
 public:
  static constexpr size_t kDigestBytes = 8 * sizeof(Word);
  static constexpr size_t kBlockBytes = 16 * sizeof(Word);

  Sha2();
  Sha2& update(const uint8_t* bytes, size_t length);
  Sha2& update(uint8_t byte) { return update(&byte, 1); }
  void finish(uint8_t* digest);

 private:
  void compress();

  Word state_[8];
  uint8_t block_[kBlockBytes];
  uint64_t length_ = 0;
};

extern template class Sha2<uint32_t>;
extern template class Sha2<uint64_t>;

}  // namespace libpairing
