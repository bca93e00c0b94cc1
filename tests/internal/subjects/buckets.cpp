// Pippenger's method on one curve and back end, with the window as an argument.
#include "group/pippenger.hpp"
#include "internal/subjects/instance.hpp"

namespace internal {
namespace {

template <class G>
constexpr BucketFunctions kFunctions = {Pippenger<G>::kWidestWindow, Pippenger<G>::scratch_size,
                                        Pippenger<G>::sum_vartime};

}  // namespace

extern constinit const BucketSubject PAIRING_SUBJECT = {
    kInstance, {kFunctions<G1<ThisArithmetic>>, kFunctions<G2<ThisArithmetic>>}};

}  // namespace internal
