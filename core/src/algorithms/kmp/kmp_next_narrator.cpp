#include "algorithms/entries.hpp"
#include "algorithms/kmp/kmp_next.hpp"
#include "algorithms/kmp/next_narrator.hpp"
#include "algorithms/kmp/period_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::borders::kmp_next {
namespace {

class KmpNextNarrator : public PeriodNarrator {
 public:
  explicit KmpNextNarrator(const KmpNext& loop)
      : PeriodNarrator(loop.input, loop.next.table),
        table_(loop.next.table),
        next_(*this, table_,
              worded("The place to try when P[j] fails: the one after the longest border of the "
                     "symbols before j, whatever it holds. The first entry is "
                     "«first-entry=start:never read|{none}».")) {
    next_.borders.defineFalling(
        "This is the plain rule: fall back to the place after the longest border of what has "
        "matched, even if it holds the symbol that has just failed.");
    table_.refute = [this](Frame& f, Entry entry, Index claimed) {
      if (next_.refuteAsPlace(f, entry.place, claimed)) return;
      f.reason =
          say(claimed < 0
                  ? "Only the first entry can be {none}. The empty border is always there to try."
                  : "That follows a border of {before}, but not the longest.",
              {{"none", at(-1)}, {"before", prefix(entry.place)}});
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const auto& v) const { return next_.variables(v); }
  void explain(Frame& f, Fell fell) const {
    next_.borders.tellSlide(f, fell.i, fell.before, table_[fell.before]);
  }
  void explain(Frame& f, Entered) const { next_.tellEntry(f); }
  void explain(Frame& f, FellBack) const { next_.tellNext(f); }
  void explain(Frame& f, auto note) const { passOn(f, note, next_, next_.borders); }

 private:
  Table& table_;
  NextNarrator next_;
};

}  // namespace

Algorithm entry() {
  return {
      .id = "kmp-next",
      .title = "Knuth–Morris–Pratt (next)",
      .course = "Morris and Pratt",
      .base = 0,
      .idea =
          "First note, as next[j], which place to try when P[j] fails, so that the search never "
          "goes back.",
      .how =
          "When P[j] differs from a text symbol, the symbols before j have matched. Their longest "
          "border can stay matched, so the place after it is tried against the same text symbol. "
          "Where the first place fails, the pattern moves past that symbol.",
      .cost = "Fewer than 2m comparisons for the table, and at most 2n in the search.",
      .room = kBorderRoom,
      .potential = Potential{"k", "j", true},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = fallsBackTwice,
      .make = makeEngine<KmpNext, KmpNextNarrator>,
      .family = kBorderFamily,
      .choices =
          {stopChoice(),
           {.name = "first-entry",
            .title = "First entry",
            .help =
                "Whether next starts with the place before the pattern, or with its first place",
            .values = {{"before", "Before P"},
                       {"start", "P's first place",
                        "The first entry of next is the pattern's first place."}}}},
      .listing = &listing(),
      .counters = comparingCounters(),
      .tasks = comparingTasks};
}

}  // namespace shiftscope::borders::kmp_next
