// The naive matcher tries every shift and remembers nothing from one to the next.
// Invariant: every match left of shift s has been reported. Cost: (n − m + 1)·m at worst.
#include "algorithms/matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kSearch = R"(
for s ← 0 to n − m
  j ← {0|1}
  while j {<|≤} m and P[j] = T[s+j]
    j ← j + 1
  if j {=|>} m
    report shift s
)";
enum : Line { kNextShift = 1, kCompare = 3, kReport = 6 };

class Naive : public Matcher {
 public:
  using Matcher::Matcher;
  struct State {
    Index s = 0;
  };
  struct Compared {};
  struct Found {};
  struct Moved {};

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (Index s = from.s; s <= n - m && rec.turn(State{s}); ++s) {
      if (compareRightwards(rec, kCompare, s, 0, Compared{}) == m) {
        rec.match(kReport, Found{});
        if (first_only) return;
      }
      if (s < n - m) rec.shift(kNextShift, s + 1, 0, Moved{});
    }
  }

  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressRightwards(f.step);
    f.variables = {{"shift s", f.step.shift}, {"j", at(f.step.j)}};
  }
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, Moved) const {
    tellShift(f);
    f.reason =
        "The naive matcher always moves by one, forgets what it saw and starts again at the "
        "pattern's first symbol.";
  }
};

bool hasNearMiss(std::span<const Step> steps) {
  return std::ranges::any_of(steps, [](const Step& step) {
    return step.event == Event::Compare && !step.equal && step.j >= 2;
  });
}

}  // namespace

Algorithm naive() {
  return {.id = "naive",
          .title = "Naive",
          .course = "CLRS",
          .base = 1,
          .idea = "Try every shift in turn, comparing left to right until a symbol differs.",
          .how =
              "The pattern is laid under the text at each shift from 0 to n − m. Symbols are "
              "compared from the left; one difference rules the shift out. Nothing learned at one "
              "shift is used at the next, so a text symbol can be read up to m times.",
          .cost = "No preprocessing. At most (n − m + 1)·m comparisons; about n on ordinary text.",
          .search_code = kSearch,
          .traits = {.unit_shifts = true},
          .best = U"baa",
          .worst = U"aab",
          .bound = everyPairBound,
          .worth_solving = hasNearMiss,
          .make = makeEngine<Naive>};
}

}  // namespace shiftscope
