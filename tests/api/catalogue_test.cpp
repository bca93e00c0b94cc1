// pair_with: every kind, loop and final exponentiation against the known answers.
#include <iterator>

#include "fixture.hpp"

namespace api {
namespace {

// In the order of pairing_kind.
constexpr const char* kKindNames[] = {"weil", "tate", "ate", "twisted_ate", "optimal_ate", "optimal_twisted_ate"};
constexpr int kKinds = std::size(kKindNames);
constexpr int kLoops = PAIRING_BOXALL_NAF + 1;
constexpr int kFinals = PAIRING_FINAL_SCOTT + 1;

struct Choice {
  int kind, loop, final;

  bool operator==(const Choice&) const = default;
};

std::ostream& operator<<(std::ostream& out, const Choice& choice) {
  return out << "kind " << choice.kind << ", loop " << choice.loop << ", final exponentiation " << choice.final;
}

class Catalogue : public CurveTest {
 protected:
  [[nodiscard]] std::vector<int> kinds() const {
    std::vector<int> known;
    for (int kind = 0; kind < kKinds; ++kind) {
      if (curve.answers["cases"].items[0].has(kKindNames[kind])) {
        known.push_back(kind);
      }
    }
    return known;
  }

  // Each kind with each loop. Each final exponentiation ends one of those, and Scott's, the cheapest, all the others.
  // Weil must ignore its last argument, so it gets several, one of them out of range.
  [[nodiscard]] std::vector<Choice> covering() const {
    std::vector<Choice> choices;
    for (const int kind : kinds()) {
      for (int loop = 0; loop < kLoops; ++loop) {
        const int final = kind == PAIRING_OPTIMAL_ATE ? loop : kind == PAIRING_WEIL ? 2 * loop : PAIRING_FINAL_SCOTT;
        choices.push_back({kind, loop, final});
      }
    }
    return choices;
  }

  // `first`, and after it all other choices.
  [[nodiscard]] std::vector<Choice> completed(std::vector<Choice> first) const {
    for (const Choice& start : covering()) {
      for (int final = 0; final < kFinals; ++final) {
        const Choice choice = {start.kind, start.loop, final};
        if (std::find(first.begin(), first.end(), choice) == first.end()) {
          first.push_back(choice);
        }
      }
    }
    return first;
  }

  [[nodiscard]] Element pair_with(const Element& p, const Element& q, const Choice& choice,
                                  pairing_status expected = PAIRING_OK) const {
    Element out(curve.gt);
    pairing_status status = PAIRING_NO_ENTROPY;
    expect_within_stack(
        [&] {
          status = curve.api.pairing.pair_with(out, p, q, static_cast<pairing_kind>(choice.kind),
                                               static_cast<pairing_loop>(choice.loop),
                                               static_cast<pairing_final>(choice.final));
        },
        kPairWithStackLimit);
    EXPECT_EQ(status, expected) << choice;
    return out;
  }

  void expect_answers(const Json& answer, const std::vector<Choice>& choices) const {
    const Element p = curve.g1.at(to_integer(answer["a"].hex()));
    const Element q = curve.g2.at(to_integer(answer["b"].hex()));
    for (const Choice& choice : choices) {
      const bool scott = choice.final == PAIRING_FINAL_SCOTT && choice.kind != PAIRING_WEIL;
      const Coefficients value = curve.field.decode(answer[kKindNames[choice.kind]].hex());
      const Coefficients expected = curve.field.pow(value, scott ? curve.answers["scott_power"].integer() : 1);
      EXPECT_EQ(to_hex(pair_with(p, q, choice).encoded()), to_hex(curve.field.encode(expected))) << choice;
    }
  }
};

// On a curve of odd degree, the loops with signed digits fail here if they leave out the vertical line at a digit -1.
TEST_P(Catalogue, KnownAnswersOnRandomPoints) {
  ASSERT_EQ(kinds().size(), curve.twist_degree > 2 ? 6U : 4U);
  expect_answers(curve.answers["cases"].items.back(),
                 sample(completed(covering()), pairing_cost() / 3, covering().size()));
}

TEST_P(Catalogue, KnownAnswersOnTheGenerators) {
  expect_answers(
      curve.answers["cases"].items.front(),
      sample(completed({{PAIRING_OPTIMAL_ATE, PAIRING_MILLER_NAF, PAIRING_FINAL_SCOTT}}), 3 * pairing_cost(), 1));
}

// On the costliest curves each kind gets the identity on one side only.
TEST_P(Catalogue, IdentityGivesOne) {
  std::vector<Choice> each_kind;
  for (const int kind : kinds()) {
    each_kind.push_back({kind, kind % kLoops, PAIRING_FINAL_SCOTT});
  }
  const bool both_sides = rounds(3 * pairing_cost(), 0, 1) > 0;
  for (const Choice& choice : sample(completed(each_kind), 2 * pairing_cost(), each_kind.size())) {
    if (both_sides || choice.kind % 2 == 0) {
      EXPECT_EQ(pair_with(curve.g1.identity(), curve.g2.generator(), choice), curve.gt.identity()) << choice;
    }
    if (both_sides || choice.kind % 2 == 1) {
      EXPECT_EQ(pair_with(curve.g1.generator(), curve.g2.identity(), choice), curve.gt.identity()) << choice;
    }
  }
  const Choice choice = {PAIRING_OPTIMAL_ATE, PAIRING_BOXALL_NAF, PAIRING_FINAL_SCOTT};
  EXPECT_EQ(pair_with(curve.g1.identity(), curve.g2.identity(), choice), curve.gt.identity());
}

TEST_P(Catalogue, BadChoicesGiveTheirStatusAndOne) {
  const auto expect_refused = [&](const Choice& choice, pairing_status status) {
    EXPECT_EQ(pair_with(curve.g1.generator(), curve.g2.generator(), choice, status), curve.gt.identity()) << choice;
    EXPECT_EQ(pair_with(curve.g1.identity(), curve.g2.generator(), choice, status), curve.gt.identity()) << choice;
  };
  for (const Choice& past : std::vector<Choice>{{kKinds, kLoops, kFinals}, {-1, -1, -1}, {256, 256, 256}}) {
    expect_refused({past.kind, PAIRING_MILLER_NAF, PAIRING_FINAL_SCOTT}, PAIRING_BAD_ARGUMENT);
    expect_refused({PAIRING_ATE, past.loop, PAIRING_FINAL_SCOTT}, PAIRING_BAD_ARGUMENT);
    expect_refused({PAIRING_WEIL, past.loop, PAIRING_FINAL_SCOTT}, PAIRING_BAD_ARGUMENT);
    expect_refused({PAIRING_ATE, PAIRING_MILLER_NAF, past.final}, PAIRING_BAD_ARGUMENT);
  }
  if (curve.twist_degree < 3) {
    expect_refused({PAIRING_TWISTED_ATE, PAIRING_MILLER_NAF, PAIRING_FINAL_SCOTT}, PAIRING_UNSUPPORTED);
    expect_refused({PAIRING_OPTIMAL_TWISTED_ATE, PAIRING_BOXALL_BINARY, PAIRING_FINAL_NAIVE}, PAIRING_UNSUPPORTED);
  }
}

INSTANTIATE_ON_CURVES(Catalogue);

}  // namespace
}  // namespace api
