// Implements source.hpp.
#include "harness/source.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

namespace harness {

uint8_t Source::byte() {
  if (size_ > 0) {
    size_--;
    return *data_++;
  }
  state_ ^= state_ << 13;  // Marsaglia's xorshift
  state_ ^= state_ >> 7;
  state_ ^= state_ << 17;
  return static_cast<uint8_t>(state_ >> 32);
}

void Source::bytes(uint8_t* out, size_t length) {
  for (size_t i = 0; i < length; i++) out[i] = byte();
}

Shape Source::shape() { return fixed_shape_ ? shape_ : std::min(static_cast<Shape>(below(8)), Shape::kFull); }

void Source::scalar(const support::Binding& curve, void* out, Shape shape) {
  if (shape == Shape::kFull) {
    std::vector<uint8_t> digits(curve.scalar.format.length);
    bytes(digits.data(), digits.size());
    return curve.scalar.reduce(out, digits.data(), digits.size());
  }
  curve.scalar.from_u64(out, shape == Shape::kZero ? 0 : shape == Shape::kSmall ? byte() : 1);
  if (shape == Shape::kMinusOne) curve.scalar.neg(out, out);
}

void Source::multiple(const support::Binding& curve, const support::GroupFunctions& group, void* generator) {
  const Shape chosen = shape();
  if (chosen == Shape::kZero) group.identity(generator);
  if (chosen == Shape::kMinusOne) group.neg(generator, generator);
  if (chosen < Shape::kSmall) return;
  std::vector<uint8_t> logarithm(curve.scalar.size);
  scalar(curve, logarithm.data(), chosen);
  group.mul(generator, generator, logarithm.data());
}

void Source::point(const support::Binding& curve, const support::PointFunctions& group, void* out) {
  group.generator(out);
  multiple(curve, group, out);
}

void Source::gt(const support::Binding& curve, void* out) {
  thread_local const support::Binding* last = nullptr;
  thread_local std::vector<uint8_t> generator;
  if (last != &curve) {
    std::vector<uint8_t> p(curve.g1.size), q(curve.g2.size);
    curve.g1.generator(p.data());
    curve.g2.generator(q.data());
    generator.resize(curve.gt.size);
    curve.pairing.pair(generator.data(), p.data(), q.data());
    last = &curve;
  }
  std::memcpy(out, generator.data(), generator.size());
  multiple(curve, curve.gt, out);
}

}  // namespace harness
