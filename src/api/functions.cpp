// The C functions of one curve. It is compiled once for each curve.
#include "api/gt_functions.inc"
#include "api/pairing_functions.inc"
#include "api/scalar_functions.inc"

#define PAIRING_GROUP g1
#include "api/group_functions.inc"
#undef PAIRING_GROUP

#define PAIRING_GROUP g2
#include "api/group_functions.inc"
#undef PAIRING_GROUP
