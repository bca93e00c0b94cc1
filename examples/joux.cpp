// Joux's key agreement: three parties reach one key after a single broadcast each. Like plain Diffie-Hellman it
// authenticates nobody, so a real protocol signs the broadcasts.
#include <cstdio>
#include <cstdlib>

#include "curve.hpp"

namespace {

using pairing::bytes_of;
using pairing::G1;
using pairing::G2;
using pairing::Scalar;

template <class Curve>
struct Broadcast {
  G1<Curve> in_g1;
  G2<Curve> in_g2;
};

template <class Curve>
class Party {
 public:
  [[nodiscard]] Broadcast<Curve> broadcast() const {
    return {G1<Curve>::mul_generator(secret_), G2<Curve>::mul_generator(secret_)};
  }

  // With secrets a, b and c, each party finds e(bP, cQ)^a = e(P, Q)^abc, and hashes it to a key.
  [[nodiscard]] pairing::Result<Scalar<Curve>> key(const Broadcast<Curve>& left, const Broadcast<Curve>& right) const {
    const auto shared = pairing::pair(secret_ * left.in_g1, right.in_g2);
    if (shared.is_one()) {  // Someone sent the identity, which would make the key public.
      return {{}, PAIRING_BAD_ARGUMENT};
    }
    auto bytes = shared.encode();
    auto key = Scalar<Curve>::hash(bytes, bytes_of("EXAMPLE-JOUX-KEY"));
    pairing::wipe(bytes);
    return key;
  }

 private:
  Scalar<Curve> secret_ = Scalar<Curve>::random().value();
};

template <class Curve>
bool agree() {
  const Party<Curve> a;
  const Party<Curve> b;
  const Party<Curve> c;
  const Party<Curve> outsider;
  const auto key = a.key(b.broadcast(), c.broadcast()).value();
  return key == b.key(c.broadcast(), a.broadcast()).value() && key == c.key(a.broadcast(), b.broadcast()).value() &&
         key != outsider.key(b.broadcast(), c.broadcast()).value() && !a.key(b.broadcast(), Broadcast<Curve>{});
}

}  // namespace

int main() try {
  const bool agreed = agree<ExampleCurve>();
  std::printf("three parties, and only they, share a key: %s\n", agreed ? "yes" : "NO");
  return agreed ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const pairing::Error& error) {
  std::puts(error.what());
  return EXIT_FAILURE;
}
