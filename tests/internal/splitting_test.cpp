// The parts of a scalar add up to it and fit their stated length, and so do their signed digits.
#include "internal/fixture.hpp"

namespace internal {
namespace {

class Splitting : public CurveTest {
 protected:
  // As docs/formats.md defines the endomorphisms.
  [[nodiscard]] Integer eigenvalue(size_t group) const {
    const Integer& r = model.r;
    if (group == 1 || model.d >= 3) {
      Integer power;
      mpz_powm_ui(power.get_mpz_t(), model.p.get_mpz_t(), group == 1 ? 1 : model.k / model.d, r.get_mpz_t());
      return power;
    }
    const int middle = model.groups[0].a[0] == 0 ? 1 : 0;  // of the polynomial T^2 + middle T + 1
    const Integer root = support::square_root(r + middle - 4, r);
    return std::min(mod((root - middle) * (r + 1) / 2, r), mod((-root - middle) * (r + 1) / 2, r));
  }

  [[nodiscard]] Integer evaluate(const std::vector<Integer>& parts, const Integer& lambda) const {
    Integer total = 0;
    for (size_t j = parts.size(); j-- > 0;) {
      total = mod(total * lambda + parts[j], model.r);
    }
    return total;
  }

  // Both sides of the first, the last and some other steps of each rounded quotient.
  void add_boundaries(std::vector<Integer>& scalars, const LatticeSubject& lattice) {
    const size_t length = subject.r.size() + 1;
    const Integer half = power_of_two(64 * length - 1);
    for (int i = 0; i < lattice.dimension; ++i) {
      const Integer multiplier = from_words({lattice.rounding + i * length, length});
      const Integer steps = ((model.r - 1) * multiplier + half) / (2 * half);
      for (size_t round = 0; steps > 0 && round < rounds(6); ++round) {
        const Integer step = round < 2 ? round * (steps - 1) : runs_below(steps, random);
        const Integer below = ((2 * step + 1) * half - 1) / multiplier;
        scalars.insert(scalars.end(), {below, below + 1});
      }
    }
  }

  // Part j is largest at a corner of the cell, where each basis vector enters by almost a half with the sign of its
  // entry j. Random scalars come nowhere near those corners.
  void add_corners(std::vector<Integer>& scalars, const LatticeSubject& lattice, const Integer& lambda) const {
    const size_t length = lattice.part_limbs;
    const auto basis = [&](int i, int j) {
      return from_signed_words({lattice.basis + (i * lattice.dimension + j) * length, length});
    };
    for (int j = 0; j < lattice.dimension; ++j) {
      std::vector<Integer> corner(lattice.dimension);
      for (int l = 0; l < lattice.dimension; ++l) {
        for (int i = 0; i < lattice.dimension; ++i) {
          corner[l] += sgn(basis(i, j)) * basis(i, l);
        }
        corner[l] = corner[l] * 511 / 1024;
      }
      const Integer scalar = evaluate(corner, lambda);
      scalars.insert(scalars.end(), {scalar, mod(-scalar, model.r)});
    }
  }

  // The digits that a multiplication reads must make up the whole part.
  static void expect_digits(const LatticeSubject& lattice, const Words& words, int j, const Integer& part, int window) {
    Integer total = 0;
    for (int index = (lattice.part_bits - 1) / window; index >= 0; --index) {
      const long digit = lattice.digit(words.data(), j, window, index);
      ASSERT_LE(std::abs(digit), 1 << (window - 1));
      total = (total << window) + digit;
    }
    ASSERT_EQ(total, part) << "window " << window;
  }
};

TEST_P(Splitting, PartsAreShortAndAddUp) {
  for (const size_t group : {0, 1}) {
    const LatticeSubject& lattice = subject.lattices[group];
    const Integer lambda = eigenvalue(group);
    const Integer limit = power_of_two(lattice.part_bits - 1);
    std::vector<Integer> scalars = support::corner_values(model.r);
    add_boundaries(scalars, lattice);
    add_corners(scalars, lattice, lambda);
    for (int n = 0; model.r < 1000 && n < model.r; ++n) {
      scalars.emplace_back(n);
    }

    Integer largest = 0;
    for (size_t i = 0; i < scalars.size(); ++i) {
      SCOPED_TRACE("G" + std::to_string(group + 1) + ", " + scalars[i].get_str());
      const size_t length = lattice.part_limbs;
      Words words(lattice.dimension * length);
      lattice.split(words.data(), to_words(scalars[i], subject.r.size()).data());
      std::vector<Integer> parts;
      for (int j = 0; j < lattice.dimension; ++j) {
        parts.push_back(from_signed_words({&words[j * length], length}));
        ASSERT_TRUE(-limit <= parts[j] && parts[j] < limit) << "part " << j << " is " << parts[j];
        ASSERT_NO_FATAL_FAILURE(expect_digits(lattice, words, j, parts[j], 1 + (i + j) % 8));
        largest = std::max<Integer>(largest, abs(parts[j]));
      }
      ASSERT_EQ(evaluate(parts, lambda), scalars[i]);
    }
    EXPECT_GE(4 * largest, limit) << "no scalar came near the bound";
  }
}

INSTANTIATE_ON(Splitting, addresses(curve_subjects()));

}  // namespace
}  // namespace internal
