// Integers modulo r, as a C++ value type.
#ifndef PAIRING_WRAPPER_SCALAR_HPP
#define PAIRING_WRAPPER_SCALAR_HPP

#include <cstddef>
#include <cstdint>

#include <pairing/wrapper/common.hpp>

namespace pairing {

template <class Curve>
class Scalar : public detail::Value<typename Curve::ScalarApi::Struct> {
  using Api = typename Curve::ScalarApi;

 public:
  static constexpr std::size_t kBytes = Api::kBytes;

  Scalar() : Scalar(0) {}
  // The value is unsigned: minus one is -Scalar(1).
  explicit Scalar(std::uint64_t value) { Api::kFromU64(this->get(), value); }

  static Result<Scalar> random() { return detail::call<Scalar>(Api::kRandom); }
  static Result<Scalar> hash(Bytes message, Bytes tag) {
    return detail::call<Scalar>(Api::kHash, message.data(), message.size(), tag.data(), tag.size());
  }
  static Result<Scalar> decode(Bytes bytes) { return detail::call<Scalar>(Api::kDecode, bytes.data(), bytes.size()); }
  static Scalar reduce(Bytes bytes) { return detail::call<Scalar>(Api::kReduce, bytes.data(), bytes.size()); }
  [[nodiscard]] auto encode() const { return detail::encode<kBytes>(Api::kEncode, this->get()); }

  [[nodiscard]] bool is_zero() const { return Api::kIsZero(this->get()) != 0; }
  // The inverse of 0 is 0.
  [[nodiscard]] Scalar inverse() const { return detail::call<Scalar>(Api::kInv, this->get()); }

  bool operator==(const Scalar& b) const { return Api::kEqual(this->get(), b.get()) != 0; }
  Scalar operator-() const { return detail::call<Scalar>(Api::kNeg, this->get()); }
  Scalar operator+(const Scalar& b) const { return detail::call<Scalar>(Api::kAdd, this->get(), b.get()); }
  Scalar operator-(const Scalar& b) const { return detail::call<Scalar>(Api::kSub, this->get(), b.get()); }
  Scalar operator*(const Scalar& b) const { return detail::call<Scalar>(Api::kMul, this->get(), b.get()); }
  Scalar& operator+=(const Scalar& b) { return *this = *this + b; }
  Scalar& operator-=(const Scalar& b) { return *this = *this - b; }
  Scalar& operator*=(const Scalar& b) { return *this = *this * b; }
};

}  // namespace pairing

#endif  // PAIRING_WRAPPER_SCALAR_HPP
