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
        "3: there is none, so move past it. After a match, move by 1.",
        "P is compared from the right, and the text symbol that differs decides each move.");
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
                                              {"symbol", quote(T[i])},

                                              {"distance", by},
                                              {"case", f.step.rule},
                                              {"from", f.shift},
                                              {"to", f.shift + by}};
    last_.showDecider(f, i);
    last_.showLiningUp(f, i, k);
    if (k > j) showMove(f, input, {f.shift, {}}, 1, "the smallest step");
    f.evidence = Span{i, i + 1};
    f.headline = say(k == kNone ? "Case 3: {entry}, since P has no {symbol}."
                     : k < j    ? "Case 1: {entry} lies left of the mismatch."
                                : "Case 2: {entry} lies right of the mismatch.",
                     values);
    f.reason = say(
        k == kNone
            ? "No shift that covers this {symbol} can match, so P will move {j} − {k} = {distance}."
        : k < j ? "Move {j} − {k} = {distance} is the first that puts {symbol} under the text's "
                  "{symbol}."
                : "Lining up that {symbol} would move P backwards, so P will move just 1.",
        values);
    f.working = say("shift {from} → {to}: j = {j}, {entry}, case {case}", values);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index j = jumped.j;
    const Index i = f.shift - f.step.value + j;
    const Index k = table_.of(T[i]);
    const std::initializer_list<Named> values{
        {"symbol", quote(T[i])}, {"i", at(i)}, {"j", at(j)},
        {"k", operand(at(k))},   {"m", m},     {"new", at(f.shift + m - 1)}};
    last_.showLanding(f, i, i + 1);
    if (k > j) {
      f.lower.value().marks.clear();
      f.reason =
          say("P's last {symbol}, P[{k}], lay right of the mismatch, so lining up would go "
              "backwards and 1 is taken instead.",
              values);
      return;
    }
    f.reason = together(
        {say(k == kNone ? "P has passed {symbol}, and" : "{symbol} now stands under {symbol}, and",
             values),
         say(input.base == 0 ? "i = {i} + {m} − min({j}, 1 + {k}) = {new}."
                             : "i = {i} + {m} − min({j} − 1, {k}) = {new}.",
             values)});
  }
  void explain(Frame& f, Resumed) const {
    const std::initializer_list<Named> values{{"from", f.shift - 1}, {"to", f.shift}};
    f.reason = "After a match no symbol has failed, so the table cannot help and the move is 1.";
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
          "Compare from the right, and after a mismatch line the text symbol up with its last "
          "place in P.",
      .how =
          "Last(c) is the last place of c in the pattern. When a text symbol differs there are "
          "three cases: (1) its last place is left of j, so line the two up; (2) it is right "
          "of j, so move by one; (3) it has none, so move past it. With a large alphabet most "
          "of the text is never read.",
      .cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.",
      .room = kJumpRoom,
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
