#include "algorithms/boyer_moore/boyer_moore.hpp"
#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"
#include "algorithms/entries.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::jumps::boyer_moore {
namespace {

class BoyerMooreNarrator : public Narrator {
 public:
  explicit BoyerMooreNarrator(const BoyerMoore& loop)
      : Narrator(loop.input), table_(loop.last.table), last_(*this, loop.last) {
    defineRule(
        "Compare from the right. When T[i] differs from P[j], find the last place of T[i] in P. "
        "Case 1: it is left of j, so line the two up. Case 2: it is right of j, so move by 1. Case "
        "3: there is none, so move past it. After a match, move by 1.");
  }

  [[nodiscard]] std::vector<Variable> variables(const LastPlaces::Setup& v) const {
    return last_.variables(v);
  }
  [[nodiscard]] std::vector<Variable> variables(const BoyerMoore::State& v) const {
    return {place("i", v.i), place("j", v.j), place("k", v.k)};
  }
  void explain(Frame& f, Decided decided) const {
    const Index j = decided.j;
    const Index i = f.shift + j;
    const Index k = f.step.value;
    const Index by = BoyerMoore::distance(j, k);
    const std::initializer_list<Named> values{{"entry", last_.entryFor(i)},
                                              {"j", at(j)},
                                              {"k", operand(at(k))},
                                              {"failed", t(i)},
                                              {"symbol", quote(T[i])},
                                              {"lined", k == kNone ? "" : p(k)},
                                              {"distance", by},
                                              {"case", f.step.rule},
                                              {"from", f.shift},
                                              {"to", f.shift + by}};
    last_.showDecider(f, i);
    f.ghosts = {last_.ghostFor(f, i, by, say("case {case}: move {distance}", values))};
    if (f.step.rule == kLeftOfMismatch) {
      f.headline =
          say("Case 1: {entry} is left of the mismatch at j = {j}, so line them up.", values);
      f.reason =
          say("A match needs {symbol} under {failed}. The nearest is {lined}, so the pattern "
              "will move {j} − {k} = {distance:place}.",
              values);
    } else if (f.step.rule == kRightOfMismatch) {
      f.headline =
          say("Case 2: {entry} is right of the mismatch at j = {j}, so move by one.", values);
      f.reason =
          say("Lining {lined} up with {failed} would move the pattern backwards. The table holds "
              "only the last {symbol}, so it cannot vouch for more than a move of one.",
              values);
    } else {
      f.headline = say("Case 3: {failed} is not in the pattern, so move past it.", values);
      f.reason =
          say("{entry} says so. No shift that covers this symbol can match, so the pattern will "
              "move {j} − {k} = {distance:place}.",
              values);
    }
    f.working = say("shift {from} → {to}: j = {j}, {entry}, case {case}", values);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index j = jumped.j;
    const Index i = f.shift - f.step.value + j;
    const Index k = table_.of(T[i]);
    const std::initializer_list<Named> values{{"entry", last_.entryFor(i)},
                                              {"lower", p(j)},
                                              {"upper", t(i)},
                                              {"i", at(i)},
                                              {"j", at(j)},
                                              {"k", operand(at(k))},
                                              {"m", m},
                                              {"new", at(f.shift + m - 1)}};
    last_.tellLanding(
        f, i,
        together(
            {say(k > j        ? "{lower} differed from {upper}, whose last place, {entry}, lay "
                                "further right."
                 : k == kNone ? "{lower} differed from {upper}, which the pattern lacks."
                              : "{lower} differed from {upper}. {entry}, so the move is {j} − {k}.",
                 values),
             say(input.base == 0 ? "The new i = {i} + {m} − min({j}, 1 + {k}) = {new}."
                                 : "The new i = {i} + {m} − min({j} − 1, {k}) = {new}.",
                 values)}));
  }
  void explain(Frame& f, Resumed) const {
    const std::initializer_list<Named> values{
        {"from", f.shift - 1}, {"to", f.shift}, {"table", table_.nameFor("c")}};
    f.reason = say(
        "Shift {from} was a match. No symbol has failed, so there is no c to look up in {table}, "
        "and the move is one. i goes from P's first place to its new last place, m further on.",
        values);
    f.working = say("shift {from} → {to}: a match, so move by 1", values);
    tellShift(f);
  }
  void explain(Frame& f, auto note) const { last_.explain(f, note); }

 private:
  const Table& table_;
  LastPlacesNarrator last_;
};

}  // namespace

Algorithm entry() {
  return {
      .id = "boyer-moore",
      .title = "Boyer–Moore (Last)",
      .course = "Goodrich–Tamassia",
      .base = 0,
      .idea =
          "Compare from the right; on a mismatch, jump so that the text symbol meets its last "
          "place in the pattern.",
      .how =
          "Last(c) is the last place of c in the pattern. When a text symbol differs there are "
          "three cases: (1) its last place is left of j, so line the two up; (2) it is right "
          "of j, so move by one; (3) it has none, so move past it. With a large alphabet most "
          "of the text is never read.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .room = {.brackets_above = 1, .ghosts = 1, .feedback_ghosts = 2},
      .best = U"bbb",
      .worst = U"baa",
      .bound = everyPairBound,
      .worth_solving = meetsEveryCase<3>,
      .make = makeEngine<BoyerMoore, BoyerMooreNarrator>,
      .family = kJumpFamily,
      .listing = &listing(),
      .counters = comparingCounters(),
      .tasks = comparingTasks};
}

}  // namespace shiftscope::jumps::boyer_moore
