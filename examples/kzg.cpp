// The polynomial commitment of Kate, Zaverucha and Goldberg: one point commits to a polynomial, and one more
// proves its value anywhere.
#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "curve.hpp"

namespace {

template <class Curve>
class Kzg {
 public:
  using Scalar = pairing::Scalar<Curve>;
  using G1 = pairing::G1<Curve>;
  using G2 = pairing::G2<Curve>;
  using Polynomial = std::vector<Scalar>;  // lowest power first

  struct Opening {
    Scalar value;
    G1 proof;
  };

  // The trusted setup. Whoever learns tau can prove anything; here it is wiped as it leaves scope.
  explicit Kzg(std::size_t coefficients) {
    const Scalar tau = Scalar::random().value();
    tau_in_g2_ = G2::mul_generator(tau);
    for (Scalar power(1); powers_.size() < coefficients; power *= tau) {
      powers_.push_back(G1::mul_generator(power));
    }
  }

  // f(tau) P. Use msm in place of msm_vartime if the polynomial is a secret.
  [[nodiscard]] G1 commit(Polynomial f) const {
    if (f.size() < powers_.size()) {
      f.resize(powers_.size());
    }
    return G1::msm_vartime(powers_, f).value();
  }

  // Horner's rule gives f(z), and on the way the coefficients of (f(X) - f(z)) / (X - z). The proof commits to those.
  [[nodiscard]] Opening open(const Polynomial& f, const Scalar& z) const {
    Polynomial quotient(f.size());
    Scalar value;
    for (std::size_t i = f.size(); i-- > 0;) {
      quotient[i] = value;
      value = value * z + f[i];
    }
    return {value, commit(quotient)};
  }

  // e(commitment - value P, Q) = e(proof, (tau - z) Q), with the multiple of z moved to G1, where it is cheaper.
  [[nodiscard]] bool verify(const G1& commitment, const Scalar& z, const Opening& opening) const {
    const G1 left = commitment - G1::mul_generator(opening.value) + z * opening.proof;
    return pairing::pair_check<Curve>(std::array{left, -opening.proof}, std::array{G2::generator(), tau_in_g2_});
  }

 private:
  std::vector<G1> powers_;
  G2 tau_in_g2_;
};

template <class Curve>
bool prove_a_value() {
  using Scalar = pairing::Scalar<Curve>;
  const Kzg<Curve> kzg(8);
  const std::vector f{Scalar(3), Scalar(1), Scalar(4), Scalar(1), Scalar(5)};
  const Scalar z(10);

  const auto commitment = kzg.commit(f);
  const auto opening = kzg.open(f, z);
  const bool sound = opening.value == Scalar(51413) && kzg.verify(commitment, z, opening) &&
                     !kzg.verify(commitment, z, {Scalar(51414), opening.proof});
  std::printf("%s: f(10) = 51413 is accepted and f(10) = 51414 refused: %s\n", Curve::kName, sound ? "yes" : "NO");
  return sound;
}

}  // namespace

int main() try {
  return prove_a_value<ExampleCurve>() ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const pairing::Error& error) {
  std::puts(error.what());
  return EXIT_FAILURE;
}
