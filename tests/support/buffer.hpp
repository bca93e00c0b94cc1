// Memory to hand to the C API, in place of an opaque struct, an array of them, scratch or an output string.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/bytes.hpp"

namespace support {

// It starts full of junk, so an output that is left unwritten shows, and it lies between guard bytes: a write outside
// it ends the program when the buffer dies. Its address is 8 modulo 16, the least alignment of a struct, plus the
// offset.
class Buffer {
 public:
  explicit Buffer(size_t size, size_t offset = 0);
  Buffer(const Buffer&) = default;
  Buffer& operator=(const Buffer& other);
  ~Buffer() { check_guards(); }

  [[nodiscard]] size_t size() const { return storage_.size() - start_ - kGuardBytes; }
  [[nodiscard]] Bytes bytes() const { return slice(storage_, start_, size()); }

  // An empty buffer is a null pointer, as the API allows.
  [[nodiscard]] uint8_t* data() { return size() == 0 ? nullptr : storage_.data() + start_; }
  [[nodiscard]] const uint8_t* data() const { return size() == 0 ? nullptr : storage_.data() + start_; }
  operator void*() { return data(); }
  operator const void*() const { return data(); }
  bool operator==(const Buffer&) const = delete;  // It would compare the pointers.

  // Treats this as an array of values like `item`.
  void set(size_t index, const Buffer& item);

 private:
  static constexpr size_t kGuardBytes = 72;

  void check_guards() const;

  size_t start_;
  Bytes storage_;
};

}  // namespace support
