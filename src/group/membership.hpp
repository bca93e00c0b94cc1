// Whether a point or a field element is in its group of order r. The curve program proves each test sound.
#pragma once

#include "extension/cyclotomic.hpp"
#include "group/points.hpp"
#include "group/program.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class G>
Mask is_on_curve(const Affine<typename G::F>& p) {
  return equal(sqr(p.y), G::right_side(p.x));
}

// For a point on the curve. Points of the group never meet the exceptions of the addition formulas, so (0 : 0 : 0) is
// rightly refused.
template <class G>
Mask is_in_group(const Affine<typename G::F>& p) {
  if constexpr (G::Tables::kPrimeOrder) {
    return ~Mask();
  } else {
    return G::is_identity(run_program<G, G::Tables::kMembership>(G::projective(p)));
  }
}

template <class Arithmetic>
Mask is_in_gt(const typename Cyclotomic<Arithmetic>::Element& a) {
  using Group = Cyclotomic<Arithmetic>;
  return Group::contains(a) & equal(run_program<Group, Arithmetic::Curve::kGtMembership>(a), Group::identity());
}

}  // namespace libpairing::inline PAIRING_ISA
