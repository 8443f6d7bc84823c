#include "algorithms/boyer_moore/levitin.hpp"
#include "algorithms/boyer_moore/rules/good_suffix_narrator.hpp"
#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"
#include "shiftscope/course.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::jumps::levitin {
namespace {

class LevitinNarrator : public Narrator {
 public:
  explicit LevitinNarrator(const Levitin& loop)
      : Narrator(loop.input),
        loop_(loop),
        table_(loop.last.table),
        good_(loop.suffix.good),
        last_(*this, loop.last),
        suffix_(*this, loop.suffix) {
    defineRule(
        say("Compare from the right. When k symbols have matched and the text symbol c differs, "
            "let d1 = max({bad} − k, 1). Move by d1 if k = 0, else by the larger of d1 and d2(k). "
            "After a match, move by d2(m−1).",
            {{"bad", table_.nameFor("c")}}),
        "P is compared from the right, and after a mismatch the longer of d1 and d2 is taken.");
  }

  [[nodiscard]] std::vector<Variable> variables(const GoodSuffixRule::Setup& v) const {
    return suffix_.variables(v, last_.variables(v));
  }
  [[nodiscard]] std::vector<Variable> variables(const Levitin::State& v) const {
    return {place("i", v.i), amount("k", v.k), amount("d1", v.d1)};
  }
  void explain(Frame& f, BadSymbol step) const {
    const Index i = f.shift + m - 1 - step.k;
    const std::initializer_list<Named> values{{"entry", last_.entryFor(i)},
                                              {"t", f.step.value},
                                              {"k", step.k},
                                              {"d1", loop_.byTable(i, step.k)},
                                              {"symbol", quote(T[i])}};
    last_.showDecider(f, i);
    const Index place = loop_.last.lastPlace(T[i]);
    last_.showLiningUp(f, i, place);
    if (f.step.value <= step.k) showMove(f, input, {f.shift, {}}, 1, "the smallest step");
    f.evidence = Span{i, i + 1};
    f.headline = say("{entry}, so d1 = max({t} − {k}, 1) = {d1}.", values);
    f.reason = say(place == kNone
                       ? "With k = {k} matched, move {d1} passes {symbol}, which no move lines up."
                   : f.step.value > step.k
                       ? "With k = {k} matched, move {d1} is the first with {symbol} underneath."
                       : "The {symbol} that the table counts lies right of the mismatch, so only "
                         "move 1 is safe.",
                   values);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index k = jumped.k;
    const Index j = m - 1 - k;
    const Index from = f.shift - f.step.value;
    const std::initializer_list<Named> values{
        {"k", k},
        {"d1", loop_.byTable(from + j, k)},
        {"good", k > 0 ? valueOf(good_, loop_.suffix.entryOf(j)) : ""},
        {"from", from},
        {"to", f.shift}};
    last_.showLanding(f, from + j, from + m);
    f.reason =
        say(k == 0 ? "Nothing had matched, so the move is d1 = {d1}."
                   : "After k = {k} matched, the move is the longer of d1 = {d1} and {good}.",
            values);
    f.lit.push_back({&table_, table_.entryOf(T[from + j]), Tone::Focus, T[from + j]});
    if (k > 0) f.lit.push_back({&good_, loop_.suffix.entryOf(j), Tone::Focus, {}});
    if (k > 0 && loop_.suffix.goodMove(j) > loop_.byTable(from + j, k))
      f.above = {{{from + j + 1, from + m, Tone::Equal}, "good suffix"}};
    f.working = say(k == 0 ? "shift {from} → {to}: k = 0, d1 = {d1}"
                           : "shift {from} → {to}: k = {k}, d1 = {d1}, {good}",
                    values);
  }
  void explain(Frame& f, Resumed) const {
    f.lit.push_back({&good_, loop_.suffix.entryOf(0), Tone::Focus, {}});
    suffix_.tellResuming(f);
  }
  void explain(Frame& f, auto note) const { passOn(f, note, last_, suffix_); }

 private:
  const Levitin& loop_;
  const Table& table_;
  const Table& good_;
  LastPlacesNarrator last_;
  GoodSuffixNarrator suffix_;
};

}  // namespace

bool suits(const Problem& problem) {
  // A single symbol has no d2.
  return layoutOf(problem) == "matched" && chosen(problem, "good-table") == "linear" &&
         chosen(problem, "bad-symbol") == "last" && chosen(problem, "good-suffix") == "strong" &&
         chosen(problem, "galil") == kOff && problem.pattern.size() != 1;
}

void adapt(Wording& wording) {
  wording.how =
      "The bad-symbol move d1 is Horspool's entry for the text symbol that failed, less the k "
      "symbols that had matched. The good-suffix move d2(k) lines those k symbols up with their "
      "next occurrence that follows another symbol, or else with a prefix.";
  wording.cost = "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.";
  wording.listing = &listing();
}

std::unique_ptr<Engine> make(const Input& input) {
  return makeEngine<Levitin, LevitinNarrator>(input);
}

}  // namespace shiftscope::jumps::levitin
