// Turns a seed or a fuzzer's bytes into scalars and group elements, with the edge values that chance would miss.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/binding.hpp"

namespace harness {

// A scalar, or the logarithm of a group element.
enum class Shape : uint8_t { kZero, kOne, kMinusOne, kSmall, kFull };

class Source {
 public:
  // The bytes choose each shape and value. A fixed pseudorandom stream follows the last one.
  Source(const uint8_t* data, size_t size) : data_(data), size_(size), state_(kOdd) {}
  // Every value has this shape. The seed 0 gives only zero bytes.
  Source(Shape shape, uint64_t seed) : state_(seed * kOdd), shape_(shape), fixed_shape_(true) {}

  [[nodiscard]] size_t remaining() const { return size_; }
  uint8_t byte();
  void bytes(uint8_t* out, size_t length);
  size_t below(size_t bound) { return byte() % bound; }

  void scalar(const support::Binding& curve, void* out) { scalar(curve, out, shape()); }
  void point(const support::Binding& curve, const support::PointFunctions& group, void* out);
  void gt(const support::Binding& curve, void* out);

 private:
  static constexpr uint64_t kOdd = 0x9e3779b97f4a7c15;

  Shape shape();
  void scalar(const support::Binding& curve, void* out, Shape shape);
  void multiple(const support::Binding& curve, const support::GroupFunctions& group, void* generator);

  const uint8_t* data_ = nullptr;
  size_t size_ = 0;
  uint64_t state_ = 0;
  Shape shape_ = Shape::kZero;
  bool fixed_shape_ = false;
};

}  // namespace harness
