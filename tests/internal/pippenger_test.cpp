// Pippenger's method at every width of window. The points are known multiples of the generator, so the model gives the
// sum by one multiplication.
#include "internal/fixture.hpp"
#include "support/buffer.hpp"

namespace internal {
namespace {

class Buckets : public SubjectTest<BucketSubject> {
 protected:
  struct Term {
    long log;
    Integer scalar;
  };
  static constexpr long kLargestLog = 12;

  void choose(size_t index) {
    group = index;
    const Equation& curve = model.groups[group];
    generator = model.generator(group);
    const std::vector<ModelPoint> multiples = curve.multiples(generator, kLargestLog + 1);
    stored.clear();
    for (long log = -kLargestLog; log <= kLargestLog; ++log) {
      const ModelPoint point = log < 0 ? curve.negate(multiples[-log]) : multiples[log];
      // A point with z = 1 skips the shared inversion.
      stored.push_back(model.store_projective(group, point, curve.field.constant(1)));
      stored.push_back(model.store_projective(group, point, curve.field.constant(2 + random.below(model.p - 2))));
    }
  }

  // A last term makes the total a small multiple, which spares the model a long multiplication.
  void expect_sum(std::vector<Term> terms, int window, bool shorten = true) {
    SCOPED_TRACE("G" + std::to_string(group + 1) + ", window " + std::to_string(window));
    Integer total = 0;
    for (const Term& term : terms) {
      total = mod(total + term.log * term.scalar, model.r);
    }
    if (shorten && total > 1000) {
      terms.push_back({-1, total - 5});
      total = 5;
    }
    Words points;
    Words scalars;
    for (const Term& term : terms) {
      const Words& point = stored[2 * (term.log + kLargestLog) + random.index(2)];
      const Words scalar = to_words(term.scalar, model.subject.r.size());
      points.insert(points.end(), point.begin(), point.end());
      scalars.insert(scalars.end(), scalar.begin(), scalar.end());
    }
    const BucketFunctions& functions = subject.groups[group];
    support::Buffer scratch(functions.scratch_size(terms.size(), window), random.index(64));
    Words out(stored[0].size());
    functions.sum(out.data(), points.data(), scalars.data(), terms.size(), window, scratch);
    const Equation& curve = model.groups[group];
    EXPECT_EQ(curve.bytes_of(model.load_projective(group, out)), curve.bytes_of(curve.times(generator, total)));
  }

  long any_log() { return static_cast<long>(random.index(2 * kLargestLog + 1)) - kLargestLog; }

  size_t group = 0;
  ModelPoint generator;
  std::vector<Words> stored;
  const size_t bits = bit_length(model.r);
};

TEST_P(Buckets, NarrowWindows) {
  for (const size_t index : {0, 1}) {
    choose(index);
    for (int window = 1; window <= (index == 0 ? 10 : 6); ++window) {
      std::vector<Term> terms;
      for (const Integer& scalar : support::corner_values(model.r)) {
        terms.insert(terms.end(), {{any_log(), scalar}, {any_log(), random.below(model.r)}});
      }
      expect_sum(terms, window);
    }
  }
}

// A row costs as many additions as its largest digit, so these scalars have small digits of both signs. The exception
// is the top bit of r. Where the window divides the length of r, it carries into a row of its own.
TEST_P(Buckets, WideWindows) {
  choose(0);

  for (int window = 1; window <= subject.groups[0].widest_window; ++window) {
    std::vector<Term> terms = {{3, power_of_two(bits - 1)}, {-2, power_of_two(bits - 1)}};
    for (int i = 0; i < 8; ++i) {
      Integer scalar = 0;
      for (size_t row = 0; (row + 1) * window + 5 < bits; ++row) {
        scalar += (random.below(33) - 16) << row * window;
      }
      terms.push_back({any_log(), abs(scalar)});
    }
    expect_sum(terms, window, false);
  }
}

// Equal scalars put all the points into one bucket, where the batched additions must double and cancel.
TEST_P(Buckets, CollidingPoints) {
  const std::vector<std::vector<long>> patterns = {
      {3}, {3, -3}, {0}, {3, 0}, {0, 3}, {3, 3, -3, -3}, {1, 2, 2, 1}, {1, 2, -3, 0, 5}, {1, 1, 2, 0, 4, -8, 7}};
  for (const size_t index : {0, 1}) {
    choose(index);
    for (const std::vector<long>& pattern : patterns) {
      // The first round of the longer one overfills a batch. In base 8 the scalar has a digit of each sign.
      for (const size_t n : {131, 1100}) {
        std::vector<Term> terms;
        for (size_t i = 0; i < n; ++i) {
          terms.push_back({pattern[i % pattern.size()], 6});
        }
        expect_sum(terms, 3, false);
      }
    }
  }
}

TEST_P(Buckets, NoPointsToThree) {
  choose(0);
  std::vector<Term> terms;
  for (const long log : {5, 0, -5, 0}) {
    expect_sum(terms, 4, false);
    terms.push_back({log, 29});
  }
}

INSTANTIATE_ON(Buckets, subjects<BucketSubject>());

}  // namespace
}  // namespace internal
