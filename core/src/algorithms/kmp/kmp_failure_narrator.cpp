#include "algorithms/entries.hpp"
#include "algorithms/kmp/border_narrator.hpp"
#include "algorithms/kmp/kmp_failure.hpp"
#include "algorithms/kmp/period_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::borders::kmp_failure {
namespace {

class KmpFailureNarrator : public PeriodNarrator {
 public:
  explicit KmpFailureNarrator(const KmpFailure& loop)
      : PeriodNarrator(loop.input, loop.failure),
        failure_(loop.failure),
        borders_(*this, loop.failure) {
    borders_.defineBorderTable();
    borders_.defineFalling();
  }

  [[nodiscard]] std::vector<Variable> variables(const KmpFailure::State& v) const {
    return {place("i", v.i), place("j", v.j)};
  }
  void explain(Frame& f, FellBack) const {
    const std::string target =
        failure_.shown(0) == at(0)
            ? valueOf(failure_, f.step.entry)
            : say("{entry} + 1 = {j}",
                  {{"entry", failure_.nameOf(f.step.entry)}, {"j", at(f.step.value)}});
    borders_.tellFallBack(f, f.step.entry.place + 1, "j", target);
  }
  void explain(Frame& f, auto note) const { borders_.explain(f, note); }

 private:
  const Table& failure_;
  BorderNarrator borders_;
};

}  // namespace

Algorithm entry() {
  return {.id = "kmp-failure",
          .title = "Knuth–Morris–Pratt (F)",
          .course = "Goodrich–Tamassia",
          .base = 0,
          .idea =
              "First learn how P overlaps itself, as F(j), so that a mismatch moves j back but "
              "never i.",
          .how =
              "F(j) records the longest border of the prefix that ends at place j. Each turn of "
              "the loop makes one comparison and then "
              "advances i and j, falls back through the table, or advances i alone.",
          .cost = "Fewer than 2m comparisons for the table, and at most 2n in the search.",
          .room = kBorderRoom,
          .potential = Potential{"j", "j", true},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<KmpFailure, KmpFailureNarrator>,
          .family = kBorderFamily,
          .choices = {stopChoice()},
          .listing = &listing(),
          .counters = comparingCounters(),
          .tasks = comparingTasks,
          .layouts = {"ends"}};
}

}  // namespace shiftscope::borders::kmp_failure
