// Fuzzes every function that reads bytes from outside. What a decoder accepts is in its group and encodes to the same
// bytes; what it refuses leaves the identity. Hashes agree with a second implementation, or land in the group.
#include "support/xmd.hpp"
#include "targets/model.hpp"

namespace fuzz {
namespace {

using support::Format;
using support::Group;
using support::PointGroup;

// Any bytes of any length; any bytes of the right length; or a valid encoding with up to three bytes changed.
template <class Valid>
Bytes draw_input(Source& source, size_t length, bool& is_valid, Valid valid) {
  const size_t mode = source.below(6);
  is_valid = mode == 2;
  if (mode < 2) return draw_bytes(source, mode == 0 ? source.remaining() : length);
  Bytes bytes = valid();
  for (size_t i = 2; i < mode; i++) {
    const size_t high = source.byte();
    const size_t position = (high << 8 | source.byte()) % length;
    bytes[position] ^= source.byte();
  }
  return bytes;
}

// By doubling and adding, which shares nothing with the library's membership tests. The generator is added because
// the formulas give (0 : 0 : 0), which passes for the identity, on some points of even order.
void require_order_r(const Curve& curve, const Group& group, const Element& a) {
  const Element half = a.slowly_times(curve.r / 2);
  require(half + half + a + group.generator() == group.generator(), "an element of " + group.name + " has order r");
}

void require_member(const Curve& curve, const PointGroup& group, const Element& a) {
  if (group.api.is_identity(a) == 1) return;
  const support::Affine point = group.affine(a);
  require(group.model.field.mul(point.y, point.y) == group.model.y_squared(point.x), "the point is on the curve");
  require_order_r(curve, group, a);
}

// Returns whether the decoder accepted.
bool decode(const Curve& curve, const Group& group, const Format& format, Source& source, Element& out) {
  bool is_valid = false;
  const Bytes bytes =
      draw_input(source, format.length, is_valid, [&] { return encode(format, draw_element(curve, group, source)); });
  const pairing_status status = format.decode(out, bytes.data(), bytes.size());
  require((status == PAIRING_BAD_LENGTH) == (bytes.size() != format.length), "only a wrong length is reported as one");
  require(status == PAIRING_OK || !is_valid, "a valid encoding in " + group.name + " is accepted");
  require(status == PAIRING_OK || out == group.identity(), "a refusal in " + group.name + " leaves the identity");
  require(status != PAIRING_OK || encode(format, out) == bytes, "an element of " + group.name + " has one encoding");
  return status == PAIRING_OK;
}

template <PointGroup const Curve::*Member, bool Compressed>
void decode_point(const Curve& curve, Source& source) {
  const PointGroup& group = curve.*Member;
  Element out(group);
  if (!decode(curve, group, group.format(Compressed), source, out)) return;
  require_member(curve, group, out);
  const Bytes expected = group.api.is_identity(out) == 1 ? group.model.encode_identity(Compressed)
                                                         : group.model.encode(group.affine(out), Compressed);
  require(encode(group.format(Compressed), out) == expected, "the encoding is the model's");
}

template <bool Compressed>
void decode_gt(const Curve& curve, Source& source) {
  const Format& format = Compressed ? curve.api.gt.compressed : curve.api.gt.uncompressed;
  Element out(curve.gt);
  if (format.length > 0 && decode(curve, curve.gt, format, source, out)) require_order_r(curve, curve.gt, out);
}

template <PointGroup const Curve::*Member>
void from_affine(const Curve& curve, Source& source) {
  const PointGroup& group = curve.*Member;
  const support::Field& field = group.model.field;
  const size_t length = group.points.coordinate_bytes;
  bool is_valid = false;
  const Bytes bytes = draw_input(source, 2 * length, is_valid, [&] {
    const Element a = draw_element(curve, group, source);
    const support::Affine point = group.affine(group.api.is_identity(a) == 1 ? group.generator() : a);
    return support::join(field.encode(point.x), field.encode(point.y));
  });
  const Bytes x = support::slice(bytes, 0, bytes.size() / 2);
  const Bytes y = support::slice(bytes, x.size(), x.size());
  Element out(group);
  const pairing_status status = group.points.from_affine(out, x.data(), y.data(), x.size());
  require(status == PAIRING_OK || out == group.identity(), "a refusal leaves the identity");
  if (x.size() != length) return require(status == PAIRING_BAD_LENGTH, "a wrong length is refused");
  const support::Affine point{field.decode(x), field.decode(y)};
  for (const Integer& coefficient : field.decode(support::join(x, y))) {
    if (coefficient >= curve.p) return require(status == PAIRING_BAD_ENCODING, "a coefficient is below p");
  }
  if (field.mul(point.y, point.y) != group.model.y_squared(point.x)) {
    return require(status == PAIRING_NOT_ON_CURVE, "a point off the curve is refused");
  }
  if (status == PAIRING_NOT_IN_SUBGROUP && !is_valid) return;
  require(status == PAIRING_OK && group.affine(out).x == point.x && group.affine(out).y == point.y,
          "a point keeps its coordinates");
  require_order_r(curve, group, out);
}

void read_scalar(const Curve& curve, Source& source) {
  const auto& api = curve.api.scalar;
  bool is_valid = false;
  const Bytes bytes = draw_input(source, api.format.length, is_valid,
                                 [&] { return support::to_bytes(draw_integer(source, curve.r), api.format.length); });
  const Integer value = support::to_integer(bytes);
  const pairing_status expected = bytes.size() != api.format.length ? PAIRING_BAD_LENGTH
                                  : value >= curve.r                ? PAIRING_BAD_ENCODING
                                                                    : PAIRING_OK;
  support::Buffer out = curve.scalars.blank();
  require(api.format.decode(out, bytes.data(), bytes.size()) == expected, "scalar_decode gives the model's status");
  require(curve.scalars.value(out) == (expected == PAIRING_OK ? value : Integer(0)), "scalar_decode gives the value");
  api.reduce(out, bytes.data(), bytes.size());
  require(curve.scalars.value(out) == value % curve.r, "scalar_reduce gives the remainder");
}

// The lengths pass a block of SHA-512, and the longest tag that is used as it is.
struct Message {
  explicit Message(Source& source)
      : tag(draw_bytes(source, draw_length(source))), text(draw_bytes(source, draw_length(source))) {}

  bool hash(support::Hash function, void* out) const {
    const pairing_status status = function(out, text.data(), text.size(), tag.data(), tag.size());
    require(status == (tag.empty() ? PAIRING_BAD_ARGUMENT : PAIRING_OK), "only an empty tag is refused");
    return status == PAIRING_OK;
  }

  static size_t draw_length(Source& source) {
    const size_t first = source.byte();
    return first + source.byte();
  }

  Bytes tag, text;
};

void hash_scalar(const Curve& curve, Source& source) {
  const Message message(source);
  support::Buffer out = curve.scalars.blank();
  if (!message.hash(curve.api.scalar.hash, out)) return require(curve.scalars.value(out) == 0, "a refusal leaves 0");
  const Bytes wide =
      support::expand_message_xmd(curve.api.hash_bits, message.text, message.tag, curve.api.scalar_hash_bytes);
  require(curve.scalars.value(out) == support::to_integer(wide) % curve.r, "scalar_hash agrees with the model");
}

template <PointGroup const Curve::*Member>
void hash_point(const Curve& curve, Source& source) {
  const PointGroup& group = curve.*Member;
  const Message message(source);
  Element out(group);
  require_as_portable(group.name + "_hash", [&] {
    const bool hashed = message.hash(group.points.hash, out);
    require(hashed == (group.api.is_identity(out) == 0), "only a refusal leaves the identity");
    return out;
  });
  require_member(curve, group, out);
}

// Seeds name a case by its place here, so new ones go at the end.
constexpr Case kCases[] = {read_scalar,
                           hash_scalar,
                           decode_point<&Curve::g1, true>,
                           decode_point<&Curve::g1, false>,
                           decode_point<&Curve::g2, true>,
                           decode_point<&Curve::g2, false>,
                           from_affine<&Curve::g1>,
                           from_affine<&Curve::g2>,
                           decode_gt<true>,
                           decode_gt<false>,
                           hash_point<&Curve::g1>,
                           hash_point<&Curve::g2>};

// A decoder that reports success whatever it read.
void plant(Subject& subject, const std::string& /*fault*/) {
  static const auto real = subject.curve.g1.uncompressed.decode;
  if (subject.curve.g1.uncompressed.decode != real) return;
  subject.curve.g1.uncompressed.decode = [](void* out, const uint8_t* bytes, size_t length) {
    const pairing_status status = real(out, bytes, length);
    return status == PAIRING_BAD_LENGTH ? status : PAIRING_OK;
  };
}

}  // namespace

constinit const Target kTarget = target_of<kCases>("bytes", plant);

}  // namespace fuzz
