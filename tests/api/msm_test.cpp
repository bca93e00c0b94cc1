// Multi-scalar multiplication, in constant time and by Pippenger's method. Every point is a known multiple of the
// generator, so GMP gives the multiple that a sum must be.
#include <limits>

#include "fixture.hpp"

namespace api {
namespace {

struct Terms {
  std::vector<Integer> logs, scalars;

  void add(const Integer& log, const Integer& scalar) {
    logs.push_back(log);
    scalars.push_back(scalar);
  }
};

class Msm : public CurveTest {
 protected:
  enum class Methods { kBoth, kVartime };

  void expect_sum(const PointGroup& group, const Terms& terms, Methods methods = Methods::kBoth) const {
    const size_t n = terms.logs.size();
    SCOPED_TRACE(group.name + ", n = " + std::to_string(n));
    Integer total = 0;
    for (size_t i = 0; i < n; ++i) {
      total += terms.logs[i] * terms.scalars[i];
    }
    const Element expected = group.at(total);
    const Buffer points = group.array(terms.logs);
    const Buffer scalars = curve.scalars.array(terms.scalars);

    if (methods == Methods::kBoth) {
      Element out(group);
      expect_within_stack([&] { group.points.msm(out, points, scalars, n); }, stack_limit());
      EXPECT_EQ(out, expected) << "msm";
    }
    Element out(group);
    Buffer scratch(group.points.msm_scratch_size(n), n % 8);
    expect_within_stack(
        [&] { EXPECT_EQ(group.points.msm_vartime(out, points, scalars, n, scratch, scratch.size()), PAIRING_OK); },
        stack_limit());
    EXPECT_EQ(out, expected) << "msm_vartime";
  }

  Terms random_terms(size_t n) {
    Terms terms;
    for (size_t i = 0; i < n; ++i) {
      terms.add(2 + i % 1000, random_scalar());
    }
    return terms;
  }

  // Keeps the highest and lowest bits of a scalar. The windows between them are empty, and so cost little.
  [[nodiscard]] Integer sparse(const Integer& scalar) const {
    const size_t shift = bit_length(curve.r) - 8;
    return (scalar >> shift << shift) + scalar % 256;
  }

  // One in every few scalars is an edge: those carry out of the top window, or fill every window.
  Terms terms_with_edges(size_t n) {
    const std::vector<Integer> edges = {curve.r - 1, power_of_two(bit_length(curve.r) - 1) - 1, curve.r / 2, 0, 1};
    Terms terms = random_terms(n);
    for (size_t i = 0; i < edges.size() && 2 * i < n; ++i) {
      terms.scalars[2 * i] = edges[i];
    }
    return terms;
  }
};

TEST_P(Msm, NoPointsToThree) {
  for (const PointGroup* group : curve.point_groups()) {
    for (size_t n = 0; n <= 3; ++n) {
      expect_sum(*group, random_terms(n));
    }
  }
}

TEST_P(Msm, SizesAroundTheBatches) {
  for (const PointGroup* group : curve.point_groups()) {
    const size_t largest = rounds(group->cost, 0, 65);
    for (const size_t n : {4, 5, 8, 9, 16, 17, 32, 33, 65}) {
      if (n <= largest) {
        expect_sum(*group, terms_with_edges(n));
      }
    }
  }
}

// Buckets are used from 16 points on. The width of a window follows the logarithm of n, so sizes that grow by half meet
// every width up to the largest size.
TEST_P(Msm, WindowWidths) {
  for (const PointGroup* group : curve.point_groups()) {
    const size_t largest_dense = rounds(group->cost, 0, 1000);
    const size_t largest = rounds(group->cost / 40, 16, 20000);
    for (size_t n = 16; n <= largest; n += n / 2) {
      Terms terms = terms_with_edges(n);
      for (size_t i = 0; i < n && n > largest_dense; ++i) {
        terms.scalars[i] = sparse(terms.scalars[i]);
      }
      expect_sum(*group, terms, Methods::kVartime);
    }
  }
}

// Equal scalars put equal and opposite points into one bucket, where a batch of affine additions must double or cancel.
TEST_P(Msm, RepeatedOppositeAndIdentityPoints) {
  const std::vector<std::vector<int>> patterns = {
      {3, 3, -3, 0, 3, -3, 0, 3}, {3}, {3, -3}, {0}, {1, 1, 2, 4, -8, 0, 5}};
  for (const PointGroup* group : curve.point_groups()) {
    for (const std::vector<int>& pattern : sample(patterns, group->cost, 1)) {
      const auto repeated = [&](size_t n, const Integer& scalar) {
        Terms terms;
        for (size_t i = 0; i < n; ++i) {
          terms.add(pattern[i % pattern.size()], scalar);
        }
        return terms;
      };
      expect_sum(*group, repeated(rounds(group->cost, 4, 8), random_scalar()));
      expect_sum(*group, repeated(rounds(group->cost / 30, 70, 1200), 11), Methods::kVartime);
    }
  }
}

TEST_P(Msm, OutputMayBeOneOfThePoints) {
  for (const PointGroup* group : curve.point_groups()) {
    const size_t n = rounds(4 * group->cost, 2, 20);
    std::vector<Integer> logs(n, 3);
    logs.back() = 5;
    const Buffer scalars = curve.scalars.array(std::vector<Integer>(n, 7));
    const Element expected = group->at(7 * (3 * n + 2));
    Buffer scratch(group->points.msm_scratch_size(n));
    for (const size_t index : sample<size_t>({n - 1, 0}, group->cost, 1)) {
      Buffer points = group->array(logs);
      uint8_t* out = points.data() + index * group->api.size;
      group->points.msm(out, points, scalars, n);
      EXPECT_EQ(group->api.equal(out, expected), 1) << group->name << ", out = points[" << index << "]";

      points = group->array(logs);
      out = points.data() + index * group->api.size;
      EXPECT_EQ(group->points.msm_vartime(out, points, scalars, n, scratch, scratch.size()), PAIRING_OK);
      EXPECT_EQ(group->api.equal(out, expected), 1) << group->name << ", vartime, out = points[" << index << "]";
    }
  }
}

TEST_P(Msm, VartimeRefusesTooLittleScratchAndTooManyPoints) {
  constexpr size_t kLargest = std::numeric_limits<size_t>::max();
  for (const PointGroup* group : curve.point_groups()) {
    SCOPED_TRACE(group->name);
    const Buffer points = group->array({1, 2});
    const Buffer scalars = curve.scalars.array({3, 4});
    Buffer scratch(group->points.msm_scratch_size(2));
    ASSERT_GT(scratch.size(), 0U);
    const auto expect_status = [&](size_t n, void* memory, size_t size, pairing_status status) {
      Element out(*group);
      EXPECT_EQ(group->points.msm_vartime(out, points, scalars, n, memory, size), status) << "n = " << n;
      EXPECT_EQ(out, group->identity());
    };
    expect_status(0, nullptr, 0, PAIRING_OK);
    expect_status(2, scratch, scratch.size() - 1, PAIRING_BAD_ARGUMENT);
    expect_status(2, scratch, 0, PAIRING_BAD_ARGUMENT);
    expect_status(2, nullptr, scratch.size(), PAIRING_BAD_ARGUMENT);
    ASSERT_EQ(group->points.msm_scratch_size(kLargest), 0U);
    expect_status(kLargest, scratch, kLargest, PAIRING_BAD_ARGUMENT);
  }
}

// A size that wrapped round would be small, and the caller would hand over too little.
TEST_P(Msm, ScratchSizeNeverWrapsRound) {
  for (const PointGroup* group : curve.point_groups()) {
    size_t before = 1;
    for (int bit = 0; bit < std::numeric_limits<size_t>::digits; ++bit) {
      const size_t size = group->points.msm_scratch_size(size_t{1} << bit);
      EXPECT_TRUE(size == 0 ? bit > 24 : before != 0 && size >= before) << group->name << ", n = 2^" << bit;
      before = size;
    }
  }
}

INSTANTIATE_ON_CURVES(Msm);

}  // namespace
}  // namespace api
