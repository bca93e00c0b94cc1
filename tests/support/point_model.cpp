// Implements point_model.hpp.
#include "support/point_model.hpp"

#include <algorithm>
#include <bit>

namespace support {
namespace {

// sgn0 of RFC 9380: the parity of the first coefficient that is not zero.
uint8_t sgn0(const Coefficients& y) {
  const auto first = std::find_if(y.begin(), y.end(), [](const Integer& c) { return c != 0; });
  return first != y.end() && *first % 2 == 1 ? 1 : 0;
}

Coefficients reversed(const Coefficients& a) { return {a.rbegin(), a.rend()}; }

}  // namespace

Affine PointModel::read(const Json& point) const {
  return {field.decode(point["x"].hex()), field.decode(point["y"].hex())};
}

Coefficients PointModel::y_squared(const Coefficients& x) const {
  return field.add(field.mul(field.add(field.mul(x, x), a), x), b);
}

Bytes PointModel::encode(const Affine& point, bool compressed) const {
  if (layout == Layout::kTagged) {
    const uint8_t tag = compressed ? 2 + sgn0(point.y) : 4;
    return join(join({tag}, field.encode(point.x)), compressed ? Bytes() : field.encode(point.y));
  }
  Bytes out = field.encode(reversed(point.x));
  const Bytes y = field.encode(reversed(point.y));
  if (!compressed) {
    return join(out, y);
  }
  const bool larger = y > field.encode(reversed(field.neg(point.y)));
  const uint8_t larger_flag = layout == Layout::kZcash ? 0x20 : 0x40;
  out[0] |= 0x80 | (larger ? larger_flag : 0);
  return out;
}

Bytes PointModel::encode_identity(bool compressed) const {
  Bytes out(encode({field.constant(0), field.constant(0)}, compressed).size());
  if (layout == Layout::kZcash) {
    out[0] = compressed ? 0xc0 : 0x40;
  } else if (layout == Layout::kEthereum && compressed) {
    out[0] = 0x40;
  }
  return out;
}

uint8_t PointModel::flag_mask(bool compressed) const {
  if (layout == Layout::kEthereum) {
    return compressed ? 0xc0 : 0;
  }
  return layout == Layout::kZcash ? 0xe0 : 0xff;
}

Integer PointModel::coefficient_limit(bool compressed) const {
  const size_t flag_bits = layout == Layout::kTagged ? 0 : std::popcount(flag_mask(compressed));
  return power_of_two(8 * field.coefficient_bytes() - flag_bits);
}

}  // namespace support
