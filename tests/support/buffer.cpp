// Implements buffer.hpp.
#include "support/buffer.hpp"

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

namespace support {
namespace {

constexpr uint8_t kJunk = 0xa5;

bool is_junk(const uint8_t* bytes, size_t length) {
  return bytes[0] == kJunk && std::memcmp(bytes, bytes + 1, length - 1) == 0;
}

}  // namespace

Buffer::Buffer(size_t size, size_t offset)
    : start_(kGuardBytes + offset), storage_(start_ + size + kGuardBytes, kJunk) {}

Buffer& Buffer::operator=(const Buffer& other) {
  check_guards();
  start_ = other.start_;
  storage_ = other.storage_;
  return *this;
}

void Buffer::set(size_t index, const Buffer& item) {
  if ((index + 1) * item.size() > size()) {
    throw std::out_of_range("an item past the end of its array");
  }
  std::memcpy(data() + index * item.size(), item.data(), item.size());
}

void Buffer::check_guards() const {
  if (!is_junk(storage_.data(), start_) || !is_junk(storage_.data() + start_ + size(), kGuardBytes)) {
    std::fprintf(stderr, "The library wrote outside a buffer of %zu bytes.\n", size());
    std::abort();
  }
}

}  // namespace support
