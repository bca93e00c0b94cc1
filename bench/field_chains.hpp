// Chains of field operations, each on the result of the one before, for one curve and back end.
#pragma once

#include <cstdint>

namespace bench {

// Does the operation `length` times on `value`, a nonzero element in the stored form.
using Chain = void (*)(uint64_t* value, int length);

struct FieldChains {
  Chain fp_mul, fp_inv, fpk_mul, fpk_inv, frobenius;
};

namespace PAIRING_CURVE {
extern const FieldChains kPortableChains, kAdxChains, kIfmaChains;
}
}  // namespace bench
