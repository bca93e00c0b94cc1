// The C functions on the group that PAIRING_GROUP names, g1 or g2.
#include "api/group.hpp"

// G_(add) is pairing_e24_g1_add, and so on.
#define PAIRING_POINT PAIRING_PASTE(C_(), PAIRING_GROUP, )
#define G_(name) PAIRING_PASTE(PAIRING_POINT, _, name)

namespace libpairing::PAIRING_GROUP {
namespace {

using Point = PAIRING_POINT;
using Group = StoredGroup<Point>;

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void G_(generator)(Point* out) { *out = Group::projective(Group::generator()); }

void G_(identity)(Point* out) { *out = Group::identity(); }

int G_(is_identity)(const Point* a) { return Group::is_identity(*a).bit(); }

int G_(equal)(const Point* a, const Point* b) { return Group::table().equal(a->opaque, b->opaque); }

void G_(add)(Point* out, const Point* a, const Point* b) { Group::table().add(out->opaque, a->opaque, b->opaque); }

void G_(sub)(Point* out, const Point* a, const Point* b) {
  Group::table().add(out->opaque, a->opaque, Group::negative(*b).opaque);
}

void G_(neg)(Point* out, const Point* a) { *out = Group::negative(*a); }

void G_(double)(Point* out, const Point* a) { Group::table().twice(out->opaque, a->opaque); }

void G_(mul)(Point* out, const Point* a, const C_(scalar) * scalar) {
  Group::table().multiply(out->opaque, a->opaque, scalar->opaque);
}

void G_(mul_generator)(Point* out, const C_(scalar) * scalar) {
  Group::table().multiply_generator(out->opaque, scalar->opaque);
}

void G_(msm)(Point* out, const Point* points, const C_(scalar) * scalars, size_t n) {
  Group::table().msm(out->opaque, words_of(points), words_of(scalars), n);
}

size_t G_(msm_scratch_size)(size_t n) { return Group::table().msm_scratch_size(n); }

pairing_status G_(msm_vartime)(Point* out, const Point* points, const C_(scalar) * scalars, size_t n, void* scratch,
                               size_t scratch_size) {
  const size_t needed = Group::table().msm_scratch_size(n);
  if (n > 0 && (needed == 0 || scratch == nullptr || scratch_size < needed))
    return Group::refuse(out, PAIRING_BAD_ARGUMENT);
  Group::table().msm_vartime(out->opaque, words_of(points), words_of(scalars), n, scratch);
  return PAIRING_OK;
}

pairing_status G_(hash)(Point* out, const uint8_t* msg, size_t msg_length, const uint8_t* dst, size_t dst_length) {
  if (dst_length == 0) return Group::refuse(out, PAIRING_BAD_ARGUMENT);
  Group::hash(out, {msg, msg_length, dst, dst_length});
  return PAIRING_OK;
}

pairing_status G_(from_affine)(Point* out, const uint8_t* x, const uint8_t* y, size_t length) {
  if (length != Group::Coordinate::kBytes) return Group::refuse(out, PAIRING_BAD_LENGTH);
  Group::Coordinates point;
  if (fails(Group::Coordinate::read(point.limb, x) & Group::Coordinate::read(point.limb + Group::kWords, y))) {
    return Group::refuse(out, PAIRING_BAD_ENCODING);
  }
  return Group::admit(out, point);
}

pairing_status G_(to_affine)(uint8_t* x, uint8_t* y, const Point* a) {
  const pairing_status status = fails(~Group::is_identity(*a)) ? PAIRING_BAD_ARGUMENT : PAIRING_OK;
  const Group::Coordinates point = Group::affine(*a);
  Group::Coordinate::write(x, point.limb);
  Group::Coordinate::write(y, point.limb + Group::kWords);
  return status;
}

void G_(encode_compressed)(uint8_t* out, const Point* a) { Group::encode<true>(out, *a); }

void G_(encode_uncompressed)(uint8_t* out, const Point* a) { Group::encode<false>(out, *a); }

pairing_status G_(decode_compressed)(Point* out, const uint8_t* bytes, size_t length) {
  return Group::decode<true>(out, bytes, length);
}

pairing_status G_(decode_uncompressed)(Point* out, const uint8_t* bytes, size_t length) {
  return Group::decode<false>(out, bytes, length);
}

}  // extern "C"
#pragma GCC visibility pop
}  // namespace libpairing::PAIRING_GROUP
