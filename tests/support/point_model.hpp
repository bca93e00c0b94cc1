// A model of a curve's equation and of the three point formats, written from their specifications. It writes whatever
// coordinates it is given, so it makes bad encodings as well as good ones.
#pragma once

#include <cstdint>

#include "support/field.hpp"
#include "support/json.hpp"

namespace support {

struct Affine {
  Coefficients x, y;
};

struct PointModel {
  enum class Layout { kTagged, kZcash, kEthereum };

  Field field;
  Coefficients a, b;
  Layout layout;

  [[nodiscard]] Affine read(const Json& point) const;  // from {"x": hex, "y": hex}
  [[nodiscard]] Coefficients y_squared(const Coefficients& x) const;

  [[nodiscard]] Bytes encode(const Affine& point, bool compressed) const;
  [[nodiscard]] Bytes encode_identity(bool compressed) const;

  // The bits of the first byte that are a tag or flags.
  [[nodiscard]] uint8_t flag_mask(bool compressed) const;
  // Every coefficient below this can be written without touching the flags.
  [[nodiscard]] Integer coefficient_limit(bool compressed) const;
};

}  // namespace support
