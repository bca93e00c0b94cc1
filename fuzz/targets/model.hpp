// What the targets that compare with GMP share.
#pragma once

#include "support/curve.hpp"
#include "targets/target.hpp"

namespace fuzz {

using harness::Source;
using support::Bytes;
using support::Coefficients;
using support::Curve;
using support::Element;
using support::Integer;

// The cases of a target, as a table of functions. One that is listed twice is chosen twice as often.
using Case = void (*)(const Curve&, Source&);

template <const auto& Cases>
constexpr Target target_of(const char* name, void (*plant)(Subject&, const std::string&)) {
  return {name, [](const Subject&) { return std::size(Cases); },
          [](const Subject& subject, size_t index, Source& source) { Cases[index](curve_of(subject.curve), source); },
          plant};
}

inline Bytes draw_bytes(Source& source, size_t length) {
  Bytes bytes(length);
  source.bytes(bytes.data(), length);
  return bytes;
}

inline Element draw_element(const Curve& curve, const support::Group& group, Source& source) {
  Element out(group);
  if (&group == &curve.gt) {
    source.gt(curve.api, out);
  } else {
    source.point(curve.api, &group == &curve.g1 ? curve.api.g1 : curve.api.g2, out);
  }
  return out;
}

// An integer below the modulus whose limbs invite long carries: runs of ones and zeros, and the modulus's own limbs.
inline Integer draw_integer(Source& source, const Integer& modulus) {
  Integer value = 0;
  for (size_t i = mpz_size(modulus.get_mpz_t()); i-- > 0;) {
    const uint8_t code = source.byte();
    const uint64_t own = mpz_getlimbn(modulus.get_mpz_t(), static_cast<mp_size_t>(i));
    const uint64_t bit = uint64_t{1} << code % 64;
    const uint64_t plain[] = {0, ~uint64_t{0}, own, own - 1, own + 1, ~own, own / 2, 1};
    const uint64_t limb = code < 128   ? plain[code % 8]
                          : code < 192 ? (source.byte() % 2 == 0 ? bit - 1 : 0 - bit)
                                       : support::to_integer(draw_bytes(source, 8)).get_ui();
    value = (value << 64) + limb;
  }
  mpz_fdiv_r_2exp(value.get_mpz_t(), value.get_mpz_t(), support::bit_length(modulus));
  return value % modulus;
}

inline Coefficients draw_coefficients(Source& source, const support::Field& field) {
  Coefficients out(field.degree());
  for (Integer& coefficient : out) coefficient = draw_integer(source, field.p());
  return out;
}

// Runs `compute` on the back end in use and on the portable one.
template <class Compute>
void require_as_portable(const std::string& name, Compute compute) {
  const libpairing::Backend backend = libpairing::active_backend();
  const Element here = compute();
  libpairing::force_backend(libpairing::Backend::kPortable);
  const bool same = backend == libpairing::Backend::kPortable || here == compute();
  libpairing::force_backend(backend);
  require(same, name + " gives what the portable back end gives");
}

}  // namespace fuzz
