// Products, inverses, Frobenius maps and square roots in Fp, Fe and Fk, against polynomials on GMP.
#include "internal/fixture.hpp"

namespace internal {
namespace {

class Extensions : public SubjectTest<FieldSubject> {
 protected:
  struct Level {
    const Field& field;
    const FieldFunctions& functions;
  };

  // Without a twist, Fe is Fk.
  [[nodiscard]] std::vector<Level> levels() const {
    if (model.d == 1) {
      return {{model.fp, subject.fp}, {model.fk, subject.fk}};
    }
    return {{model.fp, subject.fp}, {model.fe, subject.fe}, {model.fk, subject.fk}};
  }

  // The element whose stored coefficient i is stored(i). Carries and lazy sums depend on that form.
  template <class Stored>
  Coefficients with_stored(const Field& field, Stored stored) const {
    Integer all = 0;
    for (size_t i = field.degree(); i-- > 0;) {
      all = (all << 64 * model.limbs) + stored(i);
    }
    return model.load(to_words(all, field.degree() * model.limbs));
  }

  // 0, 1, -1, and the stored p - 1 in patterns that leave nothing to cancel at some level of the tower.
  [[nodiscard]] std::vector<Coefficients> extremes(const Field& field) const {
    std::vector<Coefficients> all = {field.constant(0), field.constant(1), field.constant(-1)};
    const size_t n = field.degree();
    const auto add = [&](auto is_set) {
      all.push_back(with_stored(field, [&](size_t i) { return is_set(i) ? model.p - 1 : Integer(0); }));
    };
    add([](size_t /*i*/) { return true; });
    add([](size_t i) { return i % 2 == 0; });
    add([](size_t i) { return i % 2 == 1; });
    add([n](size_t i) { return 2 * i >= n; });
    add([n](size_t i) { return i + 1 == n; });
    return all;
  }

  // The extremes, then `count` each with random and with edge coefficients.
  std::vector<Coefficients> operands(const Field& field, size_t count) {
    std::vector<Coefficients> all = extremes(field);
    const std::vector<Integer> edges = edge_values(model.p);
    for (size_t round = 0; round < rounds(count); ++round) {
      all.push_back(field.random(random));
      all.push_back(with_stored(field, [&](size_t /*i*/) { return edges[random.index(edges.size())]; }));
    }
    return all;
  }

  // A residue and a non-residue of the subfield of this degree, from traces.
  void add_from_subfield(std::vector<Coefficients>& all, const Field& field, size_t degree) {
    for (int symbol = 0; symbol != -1;) {
      Coefficients conjugate = field.random(random);
      Coefficients trace = field.constant(0);
      for (size_t i = 0; i < field.degree(); i += degree) {
        trace = field.add(trace, conjugate);
        conjugate = model.frobenius(conjugate, degree);
      }
      Coefficients norm = trace;
      for (size_t i = 1; i < degree; ++i) {
        norm = field.mul(trace, model.frobenius(norm));
      }
      symbol = mpz_legendre(norm[0].get_mpz_t(), model.p.get_mpz_t());
      if (symbol == -1) {
        all.insert(all.end(), {trace, field.mul(trace, trace)});
      }
    }
  }

  // Those operands, X, and elements of every subfield. In Fp, also a root of unity of each order 2^i.
  std::vector<Coefficients> with_subfields(const Field& field, size_t count) {
    std::vector<Coefficients> all = operands(field, count);
    all.push_back(field.x());
    for (size_t degree = 1; degree <= field.degree(); ++degree) {
      if (field.degree() % degree == 0) {
        add_from_subfield(all, field, degree);
      }
    }
    if (field.degree() == 1) {
      const Integer order = model.p - 1;
      all.push_back(field.pow(all[all.size() - 2], order >> mpz_scan1(order.get_mpz_t(), 0)));
      while (all.back() != field.constant(1)) {
        all.push_back(field.mul(all.back(), all.back()));
      }
    }
    return all;
  }
};

TEST_P(Extensions, ProductAndSquare) {
  for (const auto& [field, functions] : levels()) {
    const std::vector<Coefficients> all = operands(field, 200 / field.degree());
    const size_t paired = extremes(field).size();
    for (size_t i = 0; i < all.size(); ++i) {
      SCOPED_TRACE("degree " + std::to_string(field.degree()) + ", operand " + std::to_string(i));
      ASSERT_EQ(model.call(functions.square, all[i]), field.mul(all[i], all[i]));
      for (size_t j = 0; j <= (i < paired ? paired : 0); ++j) {
        const Coefficients& b = all[j > 0 ? j - 1 : random.index(all.size())];
        ASSERT_EQ(model.call(functions.multiply, all[i], b), field.mul(all[i], b));
      }
    }
  }
}

// The coefficients outside the support hold other values, which must not count.
TEST_P(Extensions, SparseProduct) {
  const std::vector<Coefficients> all = operands(model.fk, 3);
  const std::vector<Coefficients> terms = operands(model.fe, 3);
  for (const auto& [support, multiply] : subject.sparse_products) {
    for (size_t round = 0; round < 2 * all.size(); ++round) {
      std::vector<Coefficients> given;
      std::vector<Coefficients> meant;
      for (size_t power = 0; power < model.d; ++power) {
        const bool read = (support >> power & 1) != 0;
        const Coefficients& term = terms[round % 2 == 0 ? round / 2 : random.index(terms.size())];
        given.push_back(read ? term : model.fe.random(random));
        meant.push_back(read ? term : model.fe.constant(0));
      }
      const Coefficients& a = all[round / 2];
      ASSERT_EQ(model.call(multiply, a, model.from_blocks(given)), model.fk.mul(a, model.from_blocks(meant)))
          << "support " << support << ", round " << round;
    }
  }
}

TEST_P(Extensions, Inverse) {
  for (const auto& [field, functions] : levels()) {
    for (const Coefficients& a : with_subfields(field, 3)) {
      const Coefficients inverse = model.call(functions.inverse, a);
      if (a == field.constant(0)) {
        ASSERT_EQ(inverse, a);
      } else {
        ASSERT_EQ(field.mul(inverse, a), field.constant(1)) << testing::PrintToString(a);
      }
    }
  }
}

TEST_P(Extensions, EveryPowerOfFrobenius) {
  for (const auto& [field, functions] : levels()) {
    if (field.degree() == 1) {
      continue;
    }
    for (const Coefficients& a : {field.random(random), extremes(field)[3]}) {
      Coefficients image = a;
      for (int power = 0; power <= model.subject.k + 1; ++power) {
        ASSERT_EQ(model.call(functions.frobenius, a, power), image) << "power " << power;
        image = model.frobenius(image);
      }
    }
  }
}

// For a non-residue a, the root is that of z a, with one z for the whole field. That z is then a non-residue, so a root
// of a or of z a proves which of the two a is.
TEST_P(Extensions, SquareRoot) {
  for (const auto& [field, functions] : levels()) {
    if (functions.square_root == nullptr) {
      continue;
    }
    Coefficients z;
    for (const Coefficients& a : with_subfields(field, 1 + 8 / field.degree())) {
      SCOPED_TRACE(testing::PrintToString(a));
      bool is_square = false;
      const Coefficients root =
          model.call([&, f = functions.square_root](Out out, In in) { is_square = f(out, in); }, a);
      const Coefficients square = field.mul(root, root);
      if (!is_square && z.empty()) {
        z = field.mul(square, field.inverse(a));
        ASSERT_FALSE(field.is_square(z));
      }
      ASSERT_EQ(square, is_square ? a : field.mul(z, a));
      ASSERT_TRUE(is_square || a != field.constant(0));
      ASSERT_EQ(functions.is_square(model.store(a).data()), is_square);
    }
    EXPECT_FALSE(z.empty()) << "no non-residue was met";
  }
}

INSTANTIATE_ON(Extensions, subjects<FieldSubject>());

}  // namespace
}  // namespace internal
