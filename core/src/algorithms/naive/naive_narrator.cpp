#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/naive/naive.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::naive {
namespace {

class NaiveNarrator : public Narrator {
 public:
  explicit NaiveNarrator(const Naive& loop) : Narrator(loop.input) {
    defineRule("At every shift from 0 to n − m, compare from the left until a pair differs.",
               "Every shift is tried in turn.");
  }

  [[nodiscard]] std::vector<Variable> variables(const Naive::State& v) const {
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
        say("Nothing is remembered from shift {last}, so comparing starts again at P[{first}].",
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
          .make = makeEngine<Naive, NaiveNarrator>,
          .family = kEveryShiftFamily,
          .listing = &listing(),
          .counters = comparingCounters(),
          .tasks = comparingTasks};
}

}  // namespace shiftscope::naive
