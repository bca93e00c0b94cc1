// The C functions on GT.
#include "api/names.hpp"
#include "encoding/elements.hpp"

namespace libpairing {
namespace {

using Gt = C_(gt);
constexpr int kE = Curve::kEmbeddingDegree / Curve::kTwistDegree;
using GtFormat = ElementFormat<Curve, kE, Curve::kTwistDegree>;
static_assert(sizeof(Gt) == sizeof(Limbs<GtFormat::kWords>));

Gt gt_one() {
  Gt one;
  set_to_one(one.opaque, GtFormat::kWords);
  return one;
}

// Format is that of GT, or that of its compressed elements.
template <class Format>
pairing_status decode_gt(Gt* out, const uint8_t* bytes, size_t length) {
  Gt value;
  const auto check = [&] {
    if (length != Format::kBytes) return PAIRING_BAD_LENGTH;
    if (fails(Format::read(value.opaque, bytes))) return PAIRING_BAD_ENCODING;
    if (Format::kWords < GtFormat::kWords) operations().gt.decompress(value.opaque, value.opaque);
    return fails(operations().gt.contains(value.opaque)) ? PAIRING_NOT_IN_SUBGROUP : PAIRING_OK;
  };
  const pairing_status status = check();
  *out = status == PAIRING_OK ? value : gt_one();
  return status;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void C_(gt_one)(Gt* out) { *out = gt_one(); }

int C_(gt_is_one)(const Gt* a) {
  const Gt one = gt_one();
  return C_(gt_equal)(a, &one);
}

int C_(gt_equal)(const Gt* a, const Gt* b) { return equal(limbs_of(a), limbs_of(b)).bit(); }

void C_(gt_mul)(Gt* out, const Gt* a, const Gt* b) { operations().gt.multiply(out->opaque, a->opaque, b->opaque); }

void C_(gt_inv)(Gt* out, const Gt* a) { operations().gt.invert(out->opaque, a->opaque); }

void C_(gt_pow)(Gt* out, const Gt* a, const C_(scalar) * exponent) {
  operations().gt.power(out->opaque, a->opaque, exponent->opaque);
}

void C_(gt_encode)(uint8_t* out, const Gt* a) { GtFormat::write(out, Gt(*a).opaque); }

pairing_status C_(gt_decode)(Gt* out, const uint8_t* bytes, size_t length) {
  return decode_gt<GtFormat>(out, bytes, length);
}

#if PAIRING_EVEN_K
using CompressedGtFormat = ElementFormat<Curve, kE, Curve::kTwistDegree / 2>;

void C_(gt_encode_compressed)(uint8_t* out, const Gt* a) {
  Limbs<CompressedGtFormat::kWords> compressed;
  operations().gt.compress(compressed.limb, a->opaque);
  CompressedGtFormat::write(out, compressed.limb);
}

pairing_status C_(gt_decode_compressed)(Gt* out, const uint8_t* bytes, size_t length) {
  return decode_gt<CompressedGtFormat>(out, bytes, length);
}
#endif

}  // extern "C"
#pragma GCC visibility pop
}  // namespace libpairing
