// Many additions of public affine points with one inversion, at six products each.
#pragma once

#include <cstddef>
#include <cstdint>

#include "group/points.hpp"

namespace libpairing::inline PAIRING_ISA {

// An affine point, or none.
template <class F>
struct Slot {
  Affine<F> point;
  bool filled;
};

// Queues additions that touch different slots. It lives in the caller's scratch.
template <class G>
class AffineBatch {
  using F = typename G::F;

 public:
  static constexpr size_t kCapacity = 512;

  // After the next flush, `target` holds the sum of the two points and `source` is empty.
  void merge_vartime(Slot<F>& target, Slot<F>& source) {
    if (!source.filled) return;
    source.filled = false;
    const Affine<F>& p = target.point;
    const Affine<F>& q = source.point;
    if (!target.filled) {
      target = {q, true};
      return;
    }
    denominators_[size_] = q.x - p.x;
    numerators_[size_] = q.y - p.y;
    if (is_zero(denominators_[size_]).declassify("the points are public")) {
      // No point of the group has order 2, so the two are either opposite or equal.
      target.filled = is_zero(numerators_[size_]).declassify("the points are public");
      if (!target.filled) return;
      denominators_[size_] = linear<2>(p.y);
      numerators_[size_] = linear<3, 1>(sqr(p.x), G::table_entry(G::Tables::kEquation, 0));
    }
    pairs_[size_++] = {&target.point, &source.point};
    if (size_ == kCapacity) flush();
  }

  PAIRING_NOINLINE void flush() {
    if (size_ > 0) invert_each(denominators_, products_, size_);
    // Three passes, so that neighbouring products are independent and the processor overlaps them.
    Value<F>* const slopes = numerators_;
    Value<F>* const new_x = products_;
    for (size_t i = 0; i < size_; i++) reduce_into(slopes[i], numerators_[i] * denominators_[i]);
    for (size_t i = 0; i < size_; i++) new_x[i] = reduce(square(slopes[i])) - (pairs_[i].p->x + pairs_[i].q->x);
    for (size_t i = 0; i < size_; i++) {
      Affine<F>& p = *pairs_[i].p;
      p = {new_x[i], reduce(slopes[i] * (p.x - new_x[i])) - p.y};
    }
    size_ = 0;
  }

  void clear() { size_ = 0; }

 private:
  struct Pair {
    Affine<F>* p;
    const Affine<F>* q;
  };
  Value<F> numerators_[kCapacity], denominators_[kCapacity], products_[kCapacity];
  Pair pairs_[kCapacity];
  size_t size_;
};

}  // namespace libpairing::inline PAIRING_ISA
