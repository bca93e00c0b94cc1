// What a back end does for one curve: a table of functions on values in their stored form, which is the same for every
// back end. The C functions check arguments, handle bytes, and call through the table of the back end in use.
//
// A stored field element is its coefficients over Fp, each as Montgomery limbs below p. A point is (x : y : z), a
// scalar is plain limbs below r, and a Miller value is f, followed for odd k by g. An output may be an input.
#pragma once

#include <pairing/pairing.h>

#include <cstddef>
#include <cstdint>

#include "api/backend.hpp"

namespace libpairing {

using Out = uint64_t*;
using In = const uint64_t*;

// An `int` result is 1 or 0, and as secret as the inputs.
struct GroupOperations {
  void (*add)(Out, In, In);
  void (*twice)(Out, In);
  int (*equal)(In, In);
  void (*multiply)(Out, In point, In scalar);
  void (*multiply_generator)(Out, In scalar);
  void (*msm)(Out, In points, In scalars, size_t n);
  size_t (*msm_scratch_size)(size_t n);
  void (*msm_vartime)(Out, In points, In scalars, size_t n, void* scratch);
  void (*map_to_group)(Out, In two_elements);
  void (*to_affine)(Out coordinates, In);  // (0, 0) for the identity
  void (*solve_for_y)(Out y, In x);        // either y; anything if there is none
  int (*is_on_curve)(In coordinates);
  int (*is_in_group)(In coordinates);
};

struct GtOperations {
  void (*multiply)(Out, In, In);  // on any elements of Fk
  void (*invert)(Out, In);
  void (*power)(Out, In, In scalar);
  int (*contains)(In);
  void (*compress)(Out, In);  // these two do nothing for odd k
  void (*decompress)(Out, In);
};

struct PairingOperations {
  void (*pair_product)(Out gt, In p, In q, size_t n);
  void (*miller_loop)(Out miller, In p, In q, size_t n);
  void (*final_exponentiation)(Out gt, In miller);
  size_t prepared_size;
  void (*prepare)(uint8_t* prepared, In q);
  void (*miller_loop_prepared)(Out miller, In p, const void* const* prepared, size_t offset, size_t n);
  // The two halves of pair_with, for valid choices. Between them is a Miller value; that of Weil is f = the pairing.
  void (*miller_with)(Out miller, In p, In q, pairing_kind, pairing_loop);
  void (*final_with)(Out gt, In miller, pairing_final);
};

struct Operations {
  GroupOperations g1, g2;
  GtOperations gt;
  PairingOperations pairing;
};

#if defined(PAIRING_CURVE)
namespace tables::PAIRING_CURVE {

extern const Operations kPortable;
extern const Operations kAdx;
extern const Operations kIfma;

inline const Operations& operations() {
  [[maybe_unused]] const Backend backend = active_backend();
#if defined(PAIRING_HAVE_IFMA)
  if (backend == Backend::kIfma) return kIfma;
#endif
#if defined(PAIRING_HAVE_ADX)
  if (backend == Backend::kAdx) return kAdx;
#endif
  return kPortable;
}

}  // namespace tables::PAIRING_CURVE
#endif

}  // namespace libpairing
