// Pairings, their products and their two halves. A function over spans needs its curve named: pair_check<Curve>(p, q).
#ifndef PAIRING_WRAPPER_PAIRINGS_HPP
#define PAIRING_WRAPPER_PAIRINGS_HPP

#include <cstdint>
#include <span>
#include <vector>

#include <pairing/wrapper/common.hpp>
#include <pairing/wrapper/gt.hpp>
#include <pairing/wrapper/point.hpp>

namespace pairing {

// A product of pairings before its final exponentiation; by default the empty one.
template <class Curve>
class Miller : public detail::Value<typename Curve::PairingApi::Struct> {
  using Api = typename Curve::PairingApi;

 public:
  Miller() { Api::kMillerOne(this->get()); }

  Miller operator*(const Miller& b) const { return detail::call<Miller>(Api::kMillerMul, this->get(), b.get()); }
  Miller& operator*=(const Miller& b) { return *this = *this * b; }
};

// A G2 point made ready for many pairings. It lives on the heap.
template <class Curve>
class Prepared {
  using Api = typename Curve::PairingApi;

 public:
  // The memory has the size that the library asks for, so the call cannot fail.
  explicit Prepared(const G2<Curve>& q) : memory_(Api::kPreparedSize()) {
    [[maybe_unused]] const pairing_status status = Api::kPrepare(memory_.data(), memory_.size(), q.get());
  }
  // There is no move: assigning by one would free the old memory unwiped.
  Prepared(const Prepared&) = default;
  Prepared& operator=(const Prepared&) = default;
  ~Prepared() { wipe(memory_); }

  // The memory, for calls to the C API.
  [[nodiscard]] const void* get() const { return memory_.data(); }

 private:
  std::vector<std::uint8_t> memory_;
};

template <class Curve>
Gt<Curve> pair(const G1<Curve>& p, const G2<Curve>& q) {
  return detail::call<Gt<Curve>>(Curve::PairingApi::kPair, p.get(), q.get());
}

template <class Curve>
Result<Gt<Curve>> pair_with(const G1<Curve>& p, const G2<Curve>& q, pairing_kind kind, pairing_loop loop,
                            pairing_final final_exponentiation) {
  return detail::call<Gt<Curve>>(Curve::PairingApi::kPairWith, p.get(), q.get(), kind, loop, final_exponentiation);
}

template <class Curve>
Result<Gt<Curve>> pair_product(std::span<const G1<Curve>> p, std::span<const G2<Curve>> q) {
  return detail::call_on_arrays<Gt<Curve>>(Curve::PairingApi::kPairProduct, p, q);
}

// False also when the lengths differ.
template <class Curve>
[[nodiscard]] bool pair_check(std::span<const G1<Curve>> p, std::span<const G2<Curve>> q) {
  return p.size() == q.size() && Curve::PairingApi::kPairCheck(detail::structs(p), detail::structs(q), p.size()) != 0;
}

template <class Curve>
Result<Miller<Curve>> miller_loop(std::span<const G1<Curve>> p, std::span<const G2<Curve>> q) {
  return detail::call_on_arrays<Miller<Curve>>(Curve::PairingApi::kMillerLoop, p, q);
}

template <class Curve>
Result<Miller<Curve>> miller_loop(std::span<const G1<Curve>> p, std::span<const Prepared<Curve>> q) {
  if (p.size() != q.size()) {
    return {Miller<Curve>(), PAIRING_BAD_ARGUMENT};
  }
  std::vector<const void*> memories;
  memories.reserve(q.size());
  for (const Prepared<Curve>& prepared : q) {
    memories.push_back(prepared.get());
  }
  return detail::call<Miller<Curve>>(Curve::PairingApi::kMillerLoopPrepared, detail::structs(p), memories.data(),
                                     p.size());
}

template <class Curve>
Gt<Curve> final_exp(const Miller<Curve>& a) {
  return detail::call<Gt<Curve>>(Curve::PairingApi::kFinalExp, a.get());
}

}  // namespace pairing

#endif  // PAIRING_WRAPPER_PAIRINGS_HPP
