// Elements of GT, as a C++ value type.
#ifndef PAIRING_WRAPPER_GT_HPP
#define PAIRING_WRAPPER_GT_HPP

#include <cstddef>

#include <pairing/wrapper/common.hpp>
#include <pairing/wrapper/scalar.hpp>

namespace pairing {

// Holds for the curves of even embedding degree.
template <class Curve>
concept HasCompressedGt = (Curve::GtApi::kCompressedBytes > 0);

template <class Curve>
class Gt : public detail::Value<typename Curve::GtApi::Struct> {
  using Api = typename Curve::GtApi;

 public:
  static constexpr std::size_t kBytes = Api::kBytes;
  static constexpr std::size_t kCompressedBytes = Api::kCompressedBytes;

  Gt() { Api::kOne(this->get()); }

  static Gt one() { return {}; }

  static Result<Gt> decode(Bytes bytes) { return detail::call<Gt>(Api::kDecode, bytes.data(), bytes.size()); }
  [[nodiscard]] auto encode() const { return detail::encode<kBytes>(Api::kEncode, this->get()); }

  static Result<Gt> decode_compressed(Bytes bytes) requires HasCompressedGt<Curve> {
    return detail::call<Gt>(Api::kDecodeCompressed, bytes.data(), bytes.size());
  }
  [[nodiscard]] auto encode_compressed() const requires HasCompressedGt<Curve> {
    return detail::encode<kCompressedBytes>(Api::kEncodeCompressed, this->get());
  }

  [[nodiscard]] bool is_one() const { return Api::kIsOne(this->get()) != 0; }
  [[nodiscard]] Gt inverse() const { return detail::call<Gt>(Api::kInv, this->get()); }
  [[nodiscard]] Gt pow(const Scalar<Curve>& s) const { return detail::call<Gt>(Api::kPow, this->get(), s.get()); }

  bool operator==(const Gt& b) const { return Api::kEqual(this->get(), b.get()) != 0; }
  Gt operator*(const Gt& b) const { return detail::call<Gt>(Api::kMul, this->get(), b.get()); }
  Gt operator/(const Gt& b) const { return *this * b.inverse(); }
  Gt& operator*=(const Gt& b) { return *this = *this * b; }
  Gt& operator/=(const Gt& b) { return *this = *this / b; }
};

}  // namespace pairing

#endif  // PAIRING_WRAPPER_GT_HPP
