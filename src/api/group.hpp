// G1 or G2 on stored points: the steps between the C functions, the byte formats and the back end.
#pragma once

#include <cstring>

#include "api/names.hpp"
#include "encoding/points.hpp"
#include "hash/to_field.hpp"

namespace libpairing {
namespace {

// Point is the type of the C API.
template <class Point>
struct StoredGroup {
  static constexpr bool kIsG1 = std::is_same_v<Point, C_(g1)>;
  using Tables = std::conditional_t<kIsG1, Curve::G1, Curve::G2>;
  static constexpr int kDegree = kIsG1 ? 1 : Curve::kEmbeddingDegree / Curve::kTwistDegree;
  using Coordinate = ElementFormat<Curve, kDegree>;
  static constexpr int kWords = Coordinate::kWords;
  using Coordinates = Limbs<2 * kWords>;
  static_assert(sizeof(Point) == sizeof(Limbs<3 * kWords>));

  static const GroupOperations& table() { return kIsG1 ? operations().g1 : operations().g2; }

  static Coordinates generator() { return *reinterpret_cast<const Coordinates*>(Tables::kGenerator); }

  static Point identity() {
    Point point{};
    set_to_one(point.opaque + kWords, kWords);
    return point;
  }

  static Point projective(const Coordinates& coordinates) {
    Point point;
    std::memcpy(point.opaque, coordinates.limb, sizeof coordinates);
    set_to_one(point.opaque + 2 * kWords, kWords);
    return point;
  }

  static Point negative(const Point& a) {
    Point point = a;
    Coordinate::negate(point.opaque + kWords);
    return point;
  }

  static Mask is_identity(const Point& point) { return is_zero(Limbs<kWords>::from(point.opaque + 2 * kWords)); }

  static Coordinates affine(const Point& point) {
    Coordinates coordinates;
    table().to_affine(coordinates.limb, point.opaque);
    return coordinates;
  }

  static pairing_status refuse(Point* out, pairing_status status) {
    *out = identity();
    return status;
  }

  // The only way in for coordinates from outside.
  static pairing_status admit(Point* out, const Coordinates& coordinates) {
    if (fails(table().is_on_curve(coordinates.limb))) return refuse(out, PAIRING_NOT_ON_CURVE);
    if (fails(table().is_in_group(coordinates.limb))) return refuse(out, PAIRING_NOT_IN_SUBGROUP);
    *out = projective(coordinates);
    return PAIRING_OK;
  }

  template <bool Compressed>
  static void encode(uint8_t* out, const Point& point) {
    PointEncoding<Curve, kDegree, Compressed>::write(out, affine(point), is_identity(point));
  }

  template <bool Compressed>
  static pairing_status decode(Point* out, const uint8_t* bytes, size_t length) {
    using Encoding = PointEncoding<Curve, kDegree, Compressed>;
    if (length != Encoding::kBytes) return refuse(out, PAIRING_BAD_LENGTH);
    auto [point, well_formed, is_identity, sign] = Encoding::read(bytes);
    if (fails(well_formed)) return refuse(out, PAIRING_BAD_ENCODING);
    // The generator stands in for the identity, which then takes as long as any other point.
    assign_if(is_identity, point, generator());
    if constexpr (Compressed) {
      table().solve_for_y(point.limb + kWords, point.limb);
      Coordinates mirrored = point;
      Coordinate::negate(mirrored.limb + kWords);
      assign_if(Encoding::sign_of(point.limb + kWords) ^ sign, point, mirrored);
    }
    const pairing_status status = admit(out, point);
    assign_if(is_identity, *out, identity());
    return status;
  }

  static void hash(Point* out, const Message& message) {
    auto elements = hash_to_field<Curve, Curve::P, 2 * kDegree>(message);
    for (auto& coefficient : elements) coefficient = Integers<Curve::P>::to_stored(coefficient);
    table().map_to_group(out->opaque, words_of(elements.data()));
  }
};

}  // namespace
}  // namespace libpairing
