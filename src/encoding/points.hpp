// The byte formats of points (docs/formats.md), in constant time. This file knows the bytes, and nothing of the curve.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "curve/tables.hpp"
#include "encoding/elements.hpp"
#include "hash/to_field.hpp"

namespace libpairing::inline PAIRING_ISA {

// The flags in the first byte of an encoding.
struct Flags {
  uint8_t mask;
  uint8_t identity;  // with every other bit of the encoding clear
  uint8_t sign_clear;
  uint8_t sign_set;
};

constexpr Flags flags_of(PointFormat format, bool compressed) {
  switch (format) {
    case PointFormat::kZcash:
      return compressed ? Flags{0xe0, 0xc0, 0x80, 0xa0} : Flags{0xe0, 0x40, 0x00, 0x00};
    case PointFormat::kEthereum:
      return compressed ? Flags{0xc0, 0x40, 0x80, 0xc0} : Flags{0x00, 0x00, 0x00, 0x00};
    default:
      return compressed ? Flags{0xff, 0x00, 0x02, 0x03} : Flags{0xff, 0x00, 0x04, 0x04};
  }
}

// Degree is that of a coordinate over Fp.
template <class Curve, int Degree, bool Compressed>
struct PointEncoding {
  using Coordinate = ElementFormat<Curve, Degree>;
  using Coordinates = Limbs<2 * Coordinate::kWords>;  // x and y, stored

  static constexpr bool kTagged = Curve::kPointFormat == PointFormat::kTagged;
  static constexpr size_t kTagBytes = kTagged ? 1 : 0;
  static constexpr int kCoordinates = Compressed ? 1 : 2;
  static constexpr size_t kBytes = kTagBytes + kCoordinates * Coordinate::kBytes;

  static Mask sign_of(const uint64_t* y) {
    return kTagged ? sgn0<typename Curve::P>(y, Degree) : Coordinate::is_larger_half(y);
  }

  // The identity comes with both coordinates 0.
  static void write(uint8_t* bytes, const Coordinates& point, Mask is_identity) {
    bytes[0] = 0;
    for (int i = 0; i < kCoordinates; i++) {
      Coordinate::write(bytes + kTagBytes + i * Coordinate::kBytes, point.limb + i * Coordinate::kWords, kOrder);
    }
    const Mask sign = Compressed ? sign_of(point.limb + Coordinate::kWords) : Mask();
    bytes[0] |= is_identity.select(kFlags.identity, sign.select(kFlags.sign_set, kFlags.sign_clear));
  }

  struct Parsed {
    Coordinates point;  // y is 0 if the format has none
    Mask well_formed, is_identity, sign;
  };

  static Parsed read(const uint8_t* bytes) {
    uint8_t body[kBytes];
    std::memcpy(body, bytes, kBytes);
    body[0] &= ~kFlags.mask;
    uint64_t any_bit = 0;
    for (const uint8_t byte : body) any_bit |= byte;
    const auto flags_are = [&](uint8_t flags) { return Mask::equal(bytes[0] & kFlags.mask, flags); };

    Parsed parsed{};
    parsed.is_identity = flags_are(kFlags.identity) & Mask::is_zero(any_bit);
    parsed.sign = flags_are(kFlags.sign_set);
    parsed.well_formed = parsed.is_identity | parsed.sign | flags_are(kFlags.sign_clear);
    for (int i = 0; i < kCoordinates; i++) {
      parsed.well_formed = parsed.well_formed & Coordinate::read(parsed.point.limb + i * Coordinate::kWords,
                                                                 body + kTagBytes + i * Coordinate::kBytes, kOrder);
    }
    return parsed;
  }

 private:
  static constexpr Flags kFlags = flags_of(Curve::kPointFormat, Compressed);
  static constexpr Order kOrder = kTagged ? Order::kLowestFirst : Order::kHighestFirst;
};

}  // namespace libpairing::inline PAIRING_ISA
