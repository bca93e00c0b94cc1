// The C functions on scalars. Each one that computes wipes the stack that it used.
#include "api/entropy.hpp"
#include "api/names.hpp"
#include "ct/wipe.hpp"
#include "field/integers.hpp"
#include "hash/to_field.hpp"

namespace libpairing {
namespace {

using Scalar = C_(scalar);
using Scalars = Integers<Curve::R>;
static_assert(sizeof(Scalar) == sizeof(Scalars::Integer));

// More stack than any function here needs, with hashing or without.
constexpr size_t kScalarStack = 1024 + 24 * sizeof(Scalar);
constexpr size_t kHashingStack = 3072 + kScalarStack;

template <size_t Stack = kScalarStack, class Compute>
void set_scalar(Scalar* out, Compute&& compute) {
  with_wiped_stack<Stack>([&] { limbs_of(out) = compute(); });
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

pairing_status C_(scalar_decode)(Scalar* out, const uint8_t* bytes, size_t length) {
  pairing_status status = PAIRING_BAD_LENGTH;
  set_scalar(out, [&] {
    if (length != Scalars::kBytes) return Scalars::Integer{};
    const auto value = from_big_endian<Scalars::kLimbs>(bytes, length);
    status = fails(Scalars::is_canonical(value)) ? PAIRING_BAD_ENCODING : PAIRING_OK;
    return status == PAIRING_OK ? value : Scalars::Integer{};
  });
  return status;
}

void C_(scalar_reduce)(Scalar* out, const uint8_t* bytes, size_t length) {
  set_scalar(out, [&] { return Scalars::reduce(bytes, length); });
}

void C_(scalar_encode)(uint8_t* out, const Scalar* a) {
  with_wiped_stack<kScalarStack>([&] { to_big_endian(out, Scalars::kBytes, Scalars::Integer(limbs_of(a))); });
}

void C_(scalar_from_u64)(Scalar* out, uint64_t value) {
  set_scalar(out, [&] { return Scalars::from_stored(Scalars::to_stored({value})); });
  wipe(&value, sizeof value);  // It lies in this frame, above the stack that was wiped.
}

pairing_status C_(scalar_random)(Scalar* out) {
  bool filled = false;
  set_scalar<kHashingStack>(out, [&] {
    uint8_t bytes[Scalars::kBytes + 32];  // so that the bias is below 2^-256
    filled = fill_with_entropy(bytes, sizeof bytes);
    return Scalars::reduce(bytes, filled ? sizeof bytes : 0);
  });
  return filled ? PAIRING_OK : PAIRING_NO_ENTROPY;
}

pairing_status C_(scalar_hash)(Scalar* out, const uint8_t* msg, size_t msg_length, const uint8_t* dst,
                               size_t dst_length) {
  set_scalar<kHashingStack>(out, [&] {
    return dst_length == 0 ? Scalars::Integer{}
                           : hash_to_field<Curve, Curve::R, 1>({msg, msg_length, dst, dst_length})[0];
  });
  return dst_length == 0 ? PAIRING_BAD_ARGUMENT : PAIRING_OK;
}

void C_(scalar_add)(Scalar* out, const Scalar* a, const Scalar* b) {
  set_scalar(out, [&] { return Scalars::add(limbs_of(a), limbs_of(b)); });
}

void C_(scalar_sub)(Scalar* out, const Scalar* a, const Scalar* b) {
  set_scalar(out, [&] { return Scalars::subtract(limbs_of(a), limbs_of(b)); });
}

void C_(scalar_neg)(Scalar* out, const Scalar* a) {
  set_scalar(out, [&] { return Scalars::negate(limbs_of(a)); });
}

void C_(scalar_mul)(Scalar* out, const Scalar* a, const Scalar* b) {
  set_scalar(out, [&] { return Scalars::multiply(limbs_of(a), limbs_of(b)); });
}

void C_(scalar_inv)(Scalar* out, const Scalar* a) {
  set_scalar(out, [&] { return Scalars::invert(limbs_of(a)); });
}

int C_(scalar_equal)(const Scalar* a, const Scalar* b) { return equal(limbs_of(a), limbs_of(b)).bit(); }

int C_(scalar_is_zero)(const Scalar* a) { return is_zero(limbs_of(a)).bit(); }

}  // extern "C"
#pragma GCC visibility pop
}  // namespace libpairing
