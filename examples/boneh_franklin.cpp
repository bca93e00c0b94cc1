// Boneh and Franklin's identity-based encryption, as a key encapsulation: anyone can make a key for a name, and an
// authority gives the owner of that name the means to recover it.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "curve.hpp"

namespace {

using pairing::bytes_of;
using pairing::G1;
using pairing::G2;
using pairing::Scalar;

template <class Curve>
G2<Curve> point_of(std::string_view name) {
  return G2<Curve>::hash(bytes_of(name), bytes_of("EXAMPLE-BONEH-FRANKLIN-NAME")).value();
}

// The key depends on the capsule as well as on the shared element.
template <class Curve>
Scalar<Curve> derive_key(const pairing::Gt<Curve>& shared, pairing::Bytes capsule) {
  auto secret = shared.encode();
  std::vector<std::uint8_t> input(capsule.begin(), capsule.end());
  input.insert(input.end(), secret.begin(), secret.end());
  auto key = Scalar<Curve>::hash(input, bytes_of("EXAMPLE-BONEH-FRANKLIN-KEY")).value();
  pairing::wipe(secret);
  pairing::wipe(input);
  return key;
}

template <class Curve>
class Authority {
 public:
  [[nodiscard]] G1<Curve> public_key() const { return G1<Curve>::mul_generator(master_); }
  [[nodiscard]] G2<Curve> private_key(std::string_view name) const { return master_ * point_of<Curve>(name); }

 private:
  Scalar<Curve> master_ = Scalar<Curve>::random().value();
};

template <class Curve>
struct Encapsulation {
  std::array<std::uint8_t, G1<Curve>::kCompressedBytes> capsule;  // to send
  Scalar<Curve> key;                                              // to keep
};

// For the master secret s and a fresh t, the sender finds e(t sP, H(name)), and sends tP.
// The authority's key must not be the identity: refuse that when you receive it.
template <class Curve>
Encapsulation<Curve> encapsulate(const G1<Curve>& authority, std::string_view name) {
  const auto t = Scalar<Curve>::random().value();
  const auto capsule = G1<Curve>::mul_generator(t).encode_compressed();
  return {capsule, derive_key(pairing::pair(t * authority, point_of<Curve>(name)), capsule)};
}

// The receiver finds the same element as e(tP, s H(name)).
template <class Curve>
pairing::Result<Scalar<Curve>> decapsulate(const G2<Curve>& private_key, pairing::Bytes capsule) {
  const auto point = G1<Curve>::decode_compressed(capsule);
  if (!point) {
    return {{}, point.status()};
  }
  if (point->is_identity()) {  // It would give a key that anyone can compute.
    return {{}, PAIRING_BAD_ARGUMENT};
  }
  return {derive_key(pairing::pair(*point, private_key), capsule), PAIRING_OK};
}

template <class Curve>
bool deliver() {
  const Authority<Curve> authority;
  const auto [capsule, key] = encapsulate(authority.public_key(), "room 12");
  const auto owner = authority.private_key("room 12");
  const auto neighbour = authority.private_key("room 13");
  return decapsulate(owner, capsule).value() == key && decapsulate(neighbour, capsule).value() != key &&
         !decapsulate(owner, G1<Curve>::identity().encode_compressed());
}

}  // namespace

int main() try {
  const bool delivered = deliver<ExampleCurve>();
  std::printf("the owner of the name, and no other, recovers the key: %s\n", delivered ? "yes" : "NO");
  return delivered ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const pairing::Error& error) {
  std::puts(error.what());
  return EXIT_FAILURE;
}
