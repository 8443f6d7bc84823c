#include "algorithms/boyer_moore/horspool.hpp"
#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::jumps::horspool {
namespace {

class HorspoolNarrator : public Narrator {
 public:
  explicit HorspoolNarrator(const Horspool& loop) : Narrator(loop.input), last_(*this, loop.last) {
    defineRule(
        worded("Compare from the right. After a mismatch or a match, move «entries=moves:by the "
               "entry|up to the last place» of the text "
               "symbol over the pattern's last place."),
        "P is compared from the right, and the text symbol over P's last place decides each move.");
  }

  [[nodiscard]] std::vector<Variable> variables(const LastPlaces::Setup& v) const {
    return last_.variables(v);
  }
  [[nodiscard]] std::vector<Variable> variables(const Horspool::State& v) const {
    return {place("i", v.i), amount("k", v.k), amount("d", v.d)};
  }
  void explain(Frame& f, Decided) const { last_.tellTableJump(f, f.shift + m - 1); }
  void explain(Frame& f, Jumped) const {
    last_.tellTableLanding(f, f.shift - f.step.value + m - 1);
  }
  void explain(Frame& f, auto note) const { last_.explain(f, note); }

 private:
  LastPlacesNarrator last_;
};

}  // namespace

Algorithm entry() {
  return {
      .id = "horspool",
      .title = "Horspool",
      .course = "Levitin",
      .base = 0,
      .idea =
          "Compare from the right, and let the text symbol over P's last place decide each move.",
      .how =
          "Wherever the mismatch was, and also after a match, the pattern moves until the text "
          "symbol over its last place meets that symbol's nearest earlier place in the "
          "pattern. The table leaves the last place out, so every move is at least 1.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .room = kJumpRoom,
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<2>,
      .make = makeEngine<Horspool, HorspoolNarrator>,
      .family = kJumpFamily,
      .choices = {entriesChoice()},
      .listing = &listing(),
      .counters = comparingCounters(),
      .tasks = comparingTasks};
}

}  // namespace shiftscope::jumps::horspool
