// Points of G1 and G2, as C++ value types.
#ifndef PAIRING_WRAPPER_POINT_HPP
#define PAIRING_WRAPPER_POINT_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include <pairing/wrapper/common.hpp>
#include <pairing/wrapper/scalar.hpp>

namespace pairing {
namespace detail {

template <class Curve, int kGroup>
using PointApi = std::conditional_t<kGroup == 1, typename Curve::G1Api, typename Curve::G2Api>;

}  // namespace detail

// Name it as G1<Curve> or G2<Curve>.
template <class Curve, int kGroup>
class Point : public detail::Value<typename detail::PointApi<Curve, kGroup>::Struct> {
  using Api = detail::PointApi<Curve, kGroup>;
  using Points = std::span<const Point>;
  using Scalars = std::span<const Scalar<Curve>>;

 public:
  static constexpr std::size_t kCoordinateBytes = Api::kCoordinateBytes;
  static constexpr std::size_t kCompressedBytes = Api::kCompressedBytes;
  static constexpr std::size_t kUncompressedBytes = Api::kUncompressedBytes;

  struct Affine {
    std::array<std::uint8_t, kCoordinateBytes> x;
    std::array<std::uint8_t, kCoordinateBytes> y;
    ~Affine() { pairing_wipe(this, sizeof *this); }
  };

  Point() { Api::kIdentity(this->get()); }

  static Point identity() { return {}; }
  static Point generator() { return detail::call<Point>(Api::kGenerator); }
  static Point mul_generator(const Scalar<Curve>& scalar) {
    return detail::call<Point>(Api::kMulGenerator, scalar.get());
  }
  static Result<Point> hash(Bytes message, Bytes tag) {
    return detail::call<Point>(Api::kHash, message.data(), message.size(), tag.data(), tag.size());
  }

  static Result<Point> msm(Points points, Scalars scalars) {
    return detail::call_on_arrays<Point>(Api::kMsm, points, scalars);
  }
  static std::size_t msm_scratch_size(std::size_t n) { return Api::kMsmScratchSize(n); }
  static Result<Point> msm_vartime(Points points, Scalars scalars, std::span<std::uint8_t> scratch) {
    return detail::call_on_arrays<Point>(Api::kMsmVartime, points, scalars, scratch.data(), scratch.size());
  }
  // Takes its scratch from the heap.
  static Result<Point> msm_vartime(Points points, Scalars scalars) {
    std::vector<std::uint8_t> scratch(msm_scratch_size(points.size()));
    return msm_vartime(points, scalars, scratch);
  }

  static Result<Point> from_affine(Bytes x, Bytes y) {
    if (x.size() != y.size()) {
      return {Point(), PAIRING_BAD_LENGTH};
    }
    return detail::call<Point>(Api::kFromAffine, x.data(), y.data(), x.size());
  }
  Result<Affine> to_affine() const {
    Affine out{};
    const pairing_status status = Api::kToAffine(out.x.data(), out.y.data(), this->get());
    return {out, status};
  }

  static Result<Point> decode_compressed(Bytes bytes) {
    return detail::call<Point>(Api::kDecodeCompressed, bytes.data(), bytes.size());
  }
  static Result<Point> decode_uncompressed(Bytes bytes) {
    return detail::call<Point>(Api::kDecodeUncompressed, bytes.data(), bytes.size());
  }
  [[nodiscard]] auto encode_compressed() const {
    return detail::encode<kCompressedBytes>(Api::kEncodeCompressed, this->get());
  }
  [[nodiscard]] auto encode_uncompressed() const {
    return detail::encode<kUncompressedBytes>(Api::kEncodeUncompressed, this->get());
  }

  [[nodiscard]] bool is_identity() const { return Api::kIsIdentity(this->get()) != 0; }
  [[nodiscard]] Point doubled() const { return detail::call<Point>(Api::kDouble, this->get()); }

  bool operator==(const Point& b) const { return Api::kEqual(this->get(), b.get()) != 0; }
  Point operator-() const { return detail::call<Point>(Api::kNeg, this->get()); }
  Point operator+(const Point& b) const { return detail::call<Point>(Api::kAdd, this->get(), b.get()); }
  Point operator-(const Point& b) const { return detail::call<Point>(Api::kSub, this->get(), b.get()); }
  Point operator*(const Scalar<Curve>& s) const { return detail::call<Point>(Api::kMul, this->get(), s.get()); }
  friend Point operator*(const Scalar<Curve>& s, const Point& a) { return a * s; }
  Point& operator+=(const Point& b) { return *this = *this + b; }
  Point& operator-=(const Point& b) { return *this = *this - b; }
  Point& operator*=(const Scalar<Curve>& s) { return *this = *this * s; }
};

template <class Curve>
using G1 = Point<Curve, 1>;

template <class Curve>
using G2 = Point<Curve, 2>;

}  // namespace pairing

#endif  // PAIRING_WRAPPER_POINT_HPP
