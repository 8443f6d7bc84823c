#include "algorithms/boyer_moore/quick_search.hpp"
#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::jumps::quick_search {
namespace {

class QuickSearchNarrator : public Narrator {
 public:
  explicit QuickSearchNarrator(const QuickSearch& loop)
      : Narrator(loop.input), last_(*this, loop.last) {
    defineRule(
        worded("Compare from the left. After a mismatch or a match, move «entries=moves:by the "
               "entry|up to the last place» of the text "
               "symbol just after the pattern; stop if there is none."),
        "P is compared from the left, and the text symbol just after P decides each move.");
  }

  [[nodiscard]] std::vector<Variable> variables(const LastPlaces::Setup& v) const {
    return last_.variables(v);
  }
  [[nodiscard]] std::vector<Variable> variables(const QuickSearch::State& v) const {
    return {amount("s", v.s), place("j", v.j), amount("d", v.d)};
  }
  void explain(Frame& f, Compared) const {
    tellComparison(f);
    f.reason = progressRightwards(f.step);
  }
  void explain(Frame& f, Decided) const { last_.tellTableJump(f, f.step.i); }
  void explain(Frame& f, Jumped) const { last_.tellTableLanding(f, f.shift - f.step.value + m); }
  void explain(Frame& f, auto note) const { last_.explain(f, note); }

 private:
  LastPlacesNarrator last_;
};

}  // namespace

Algorithm entry() {
  return {
      .id = "quick-search",
      .title = "Quick Search",
      .course = "Sunday",
      .base = 0,
      .idea = "Compare from the left; then the text symbol just after the window decides the move.",
      .how =
          "Any move of up to m places brings the symbol after the window under the pattern. So "
          "the pattern moves until that symbol meets its last place in the pattern, or by "
          "m + 1 if it has none. The search stops where the text has no such symbol.",
      .cost =
          "O(m + |Σ|) preprocessing. About n/(m + 1) comparisons at best, (n − m + 1)·m at worst.",
      .room = kJumpRoom,
      .best = U"bbb",
      .worst = U"aaa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<QuickSearch, QuickSearchNarrator>,
      .family = kJumpFamily,
      .choices = {entriesChoice()},
      .listing = &listing(),
      .counters = comparingCounters(),
      .tasks = comparingTasks};
}

}  // namespace shiftscope::jumps::quick_search
