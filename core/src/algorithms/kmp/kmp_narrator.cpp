#include "algorithms/entries.hpp"
#include "algorithms/kmp/border_narrator.hpp"
#include "algorithms/kmp/kmp.hpp"
#include "algorithms/kmp/period_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::borders::kmp {
namespace {

class KmpNarrator : public PeriodNarrator {
 public:
  explicit KmpNarrator(const Kmp& loop)
      : PeriodNarrator(loop.input, loop.pi), pi_(loop.pi), borders_(*this, loop.pi) {
    borders_.defineBorderTable();
    borders_.defineFalling();
  }

  [[nodiscard]] std::vector<Variable> variables(const Kmp::Setup& v) const {
    return {place("q", v.q), amount("k", v.k)};
  }
  [[nodiscard]] std::vector<Variable> variables(const Kmp::State& v) const {
    return {place("i", v.i), amount("q", v.q)};
  }
  void explain(Frame& f, FellBack) const {
    borders_.tellFallBack(f, f.step.entry.place + 1, "q", valueOf(pi_, f.step.entry));
  }
  void explain(Frame& f, auto note) const { borders_.explain(f, note); }

 private:
  const Table& pi_;
  BorderNarrator borders_;
};

}  // namespace

Algorithm entry() {
  return {.id = "kmp",
          .title = "Knuth–Morris–Pratt (π)",
          .course = "CLRS",
          .base = 1,
          .idea =
              "First learn how P overlaps itself, as π, so that no mismatch sends the search back "
              "in the text.",
          .how =
              "π gives, for each prefix of the pattern, the length of its longest border. When q "
              "symbols have matched and the next one differs, the pattern slides until that "
              "border of the matched part lines up. Those symbols need no second comparison, and "
              "no shorter slide could match.",
          .cost = "Fewer than 2m comparisons for π, and at most 2n in the search.",
          .room = kBorderRoom,
          .potential = Potential{"k", "q"},
          .best = U"bbb",
          .worst = U"aab",
          .bound = twiceTheTextBound,
          .worth_solving = fallsBackTwice,
          .make = makeEngine<Kmp, KmpNarrator>,
          .family = kBorderFamily,
          .choices = {stopChoice()},
          .listing = &listing(),
          .counters = comparingCounters(),
          .tasks = comparingTasks};
}

}  // namespace shiftscope::borders::kmp
