// The naive matcher tries every shift and remembers nothing from one to the next.
// Invariant: every match left of shift s has been reported. Cost: (n − m + 1)·m at worst.
#include "algorithms/matcher.hpp"

namespace shiftscope::naive {
namespace {

constexpr std::string_view kSearch = R"(
shift   > for s ← 0 to n − m
start   |   j ← {0|1}
compare |   while j {<|≤} m and P[j] = T[s+j]
advance |     j ← j + 1
whole   |   if j {=|>} m
report  |     report shift s
)";

const Listing& listing() {
  static const Listing code({}, {kSearch});
  return code;
}

class Naive : public Matcher {
 public:
  explicit Naive(const Input& given) : Matcher(given) {
    defineRule("At every shift from 0 to n − m, compare from the left until a pair differs.");
  }
  struct State {
    Index s = 0;
    Index j = kUnset;
  };
  struct Compared {};
  struct Found {};
  struct Moved {};

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, j] = state; rec.turn("shift", s <= n - m); ++s) {
      j = 0;
      rec.ran("start");
      compareRightwards(rec, s, j, Compared{});
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      if (s < n - m) rec.shift("shift", s + 1, 0, Moved{});
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {amount("s", v.s), place("j", v.j)};
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressRightwards(f.step);
    if (f.step.equal && f.step.j < m - 1) return;
    f.working = say(
        f.step.equal ? "shift {s}: all {count} equal, a match"
                     : "shift {s}: {lower} ≠ {upper}, after {count:comparison}",
        {{"s", f.shift}, {"count", f.step.j + 1}, {"lower", p(f.step.j)}, {"upper", t(f.step.i)}});
  }
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, Moved) const {
    f.reason =
        say("Shift {last} is settled. The naive matcher remembers nothing of it, so it cannot rule "
            "the next shift out: it moves by one and starts again at P[{first}].",
            {{"last", f.shift - 1}, {"first", at(0)}});
    tellShift(f);
  }
};

bool hasNearMiss(std::span<const Step> steps) {
  return std::ranges::any_of(steps, [](const Step& step) {
    return step.event == Event::Compare && !step.equal && step.j >= 2;
  });
}

}  // namespace

Algorithm entry() {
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
          .room = {.ghosts = 1},
          .traits = {.unit_shifts = true},
          .best = U"baa",
          .worst = U"aab",
          .bound = everyPairBound,
          .worth_solving = hasNearMiss,
          .make = makeEngine<Naive>,
          .family = kEveryShiftFamily,
          .listing = &listing()};
}

}  // namespace shiftscope::naive
