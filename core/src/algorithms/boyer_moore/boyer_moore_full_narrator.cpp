#include <algorithm>

#include "algorithms/boyer_moore/boyer_moore_full.hpp"
#include "algorithms/boyer_moore/levitin.hpp"
#include "algorithms/boyer_moore/rules/bad_character_narrator.hpp"
#include "algorithms/boyer_moore/rules/good_suffix_narrator.hpp"
#include "algorithms/entries.hpp"
#include "algorithms/kmp/border_narrator.hpp"
#include "problem/flag_choice.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::jumps::boyer_moore_full {
namespace {

class BoyerMooreFullNarrator : public Narrator {
 public:
  explicit BoyerMooreFullNarrator(const BoyerMooreFull& loop)
      : Narrator(loop.input),
        loop_(loop),
        good_(loop.suffix.good),
        by_symbol_(loop.last.in_use),
        by_suffix_(loop.suffix.in_use),
        galil_(loop.galil),
        last_(*this, loop.last),
        suffix_(*this, loop.suffix),
        bad_(last_, loop.bad),
        borders_(*this, loop.failure) {
    if (loop.by_failure) borders_.defineBorderTable();
    const char* bad = !by_symbol_                    ? "1"
                      : has("bad-symbol", "nearest") ? "b (which lines up the nearest c left of j)"
                                                     : "j − {last}";
    const std::initializer_list<Named> values{
        {"bad", say(bad, {{"last", loop_.last.table.nameFor("c")}})},
        {"good", good_.nameFor("j")},
        {"period", good_.nameOf({0, 0})}};
    defineRule(
        together(
            {"Compare from the right.",
             say(by_symbol_ && by_suffix_
                     ? "When a text symbol c differs from P[j], move by the larger of the "
                       "bad-character rule's {bad} and the good-suffix rule's {good}."
                 : by_symbol_ ? "When a text symbol c differs from P[j], move by the bad-character "
                                "rule's {bad}, and at least by 1."
                 : by_suffix_ ? "When a text symbol differs from P[j], move by the good-suffix "
                                "rule's {good}."
                              : "After a mismatch, move by 1.",
                 values),
             say(by_suffix_ ? "After a match, move by {period}."
                 : galil_   ? "After a match, move by the pattern's period g."
                            : "After a match, move by 1.",
                 values),
             galil_
                 ? "The places before low are then known to match, and are skipped (Galil's rule)."
                 : ""}),
        by_symbol_ && by_suffix_
            ? "P is compared from the right, and after a mismatch the longer of two rules' moves "
              "is taken."
            : "P is compared from the right, and moves as far as the chosen rule allows.");
  }

  [[nodiscard]] std::vector<Variable> variables(const BoyerMooreFull::Setup& v) const {
    std::vector<Variable> all = suffix_.variables(v, last_.variables(v));
    if (loop_.by_failure && !by_symbol_) all.push_back(place("j", v.j));
    if (loop_.by_failure) all.push_back(place("i", v.i));
    return all;
  }
  [[nodiscard]] std::vector<Variable> variables(const BoyerMooreFull::State& v) const {
    std::vector all{amount("s", v.s), place("j", v.j)};
    if (by_symbol_) all.push_back(amount("b", v.b));
    if (by_suffix_ || galil_) all.push_back(amount("g", v.g > 0 ? v.g : kUnset));
    if (galil_) all.push_back(place("low", v.low));
    return all;
  }

  void explain(Frame& f, Compared compared) const {
    tellComparison(f);
    f.reason =
        f.step.equal && f.step.j == compared.low && compared.low > 0
            ? say("The last match vouches for {known}, so by Galil's rule shift {s} is a match.",
                  {{"known", prefix(compared.low)}, {"s", f.shift}})
            : progressLeftwards(f.step);
    bracketSkipped(f, compared.low);
  }
  void explain(Frame& f, Matched matched) const {
    tellMatch(f);
    if (matched.low == 0) return;
    f.reason = say("Only {rest} was compared, since {known} was known from the last match.",
                   {{"rest", quote(part(matched.low, m))}, {"known", prefix(matched.low)}});
    bracketSkipped(f, matched.low);
  }
  void explain(Frame& f, GoodSuffix) const {
    const Index j = f.step.entry.place;
    f.focus = f.shift + j;
    if (j + 1 < m) f.above = {{{f.focus + 1, f.shift + m, Tone::Equal}, "good suffix"}};
    f.headline =
        say("The good-suffix rule proposes {entry}.", {{"entry", valueOf(good_, f.step.entry)}});
    suffix_.showGood(f, j);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index j = jumped.j;
    const Index from = f.shift - f.step.value;
    const Index i = from + j;
    const Index bad = by_symbol_ ? j - loop_.bad.linedUp(i, j) : 0;
    const Index suffix_move = by_suffix_ ? good_[j] : 0;
    const std::initializer_list<Named> values{{"b", bad},
                                              {"g", suffix_move},
                                              {"from", from},
                                              {"to", f.shift},
                                              {"last", by_symbol_ ? bad_.source(i, j) : ""},
                                              {"good", valueOf(good_, {0, j})}};
    last_.showLanding(f, i, by_suffix_ ? from + m : i + 1);
    if (by_symbol_) f.above.front().label = bad_.source(i, j);
    if (bad < suffix_move && j + 1 < m) f.above = {{{i + 1, from + m, Tone::Equal}, "good suffix"}};
    f.reason =
        say(by_symbol_ && by_suffix_
                ? (bad == suffix_move
                       ? "The bad-character rule and the good-suffix rule both proposed {g}."
                       : "The bad-character rule proposed {b} and the good-suffix rule {g}, and "
                         "the longer is taken.")
            : by_suffix_  ? "The good-suffix rule gave {good}, the first move that fits."
            : !by_symbol_ ? "With both rules off, the move is always 1."
            : bad < 0     ? "{last} would lead backwards, so the move is 1."
                      : "{last} gave this move, the first that does not clash with that symbol.",
            values);
    f.working = say(by_symbol_ && by_suffix_ ? "shift {from} → {to}: {last}, so b = {b}; {good}"
                    : by_symbol_             ? "shift {from} → {to}: {last}, so b = {b}"
                    : by_suffix_             ? "shift {from} → {to}: {good}"
                                             : "shift {from} → {to}: a mismatch",
                    values);
  }
  void explain(Frame& f, Period) const {
    const Index period = loop_.suffix.period;
    showMove(f, input, {f.shift, {f.shift, f.shift + m}}, period,
             period < m ? "fits" : "moves past");
    f.headline =
        say("After a match, the move is {entry}.", {{"entry", valueOf(good_, f.step.entry)}});
    f.reason =
        say(period < m ? "Move {g} is the first that agrees with the match, since P begins and "
                         "ends in {border}."
                       : "No end of P is also its beginning, so no match can overlap this one.",
            {{"g", period}, {"border", prefix(m - period)}});
  }
  void explain(Frame& f, Resumed) const {
    if (by_suffix_ || galil_) {
      suffix_.tellResuming(f);
    } else {
      f.reason =
          "After a match no symbol has failed, and without the good-suffix rule the move is 1.";
      f.working = say("shift {from} → {to}: a match, so move by 1",
                      {{"from", f.shift - 1}, {"to", f.shift}});
      tellShift(f);
    }
    bracketSkipped(f, f.step.known);
  }
  void explain(Frame& f, auto note) const { passOn(f, note, last_, suffix_, bad_, borders_); }

 private:
  static void bracketSkipped(Frame& f, Index length) {
    if (length > 0)
      f.above = {{{f.shift, f.shift + length, Tone::Known}, "skipped by Galil's rule"}};
  }

  const BoyerMooreFull& loop_;
  const Table& good_;
  bool by_symbol_;
  bool by_suffix_;
  bool galil_;
  LastPlacesNarrator last_;
  GoodSuffixNarrator suffix_;
  BadCharacterNarrator bad_;
  borders::BorderNarrator borders_;
};

Bound bound(const Problem& problem) {
  const bool linear = chosen(problem, "galil") == kOn && chosen(problem, "good-suffix") == "strong";
  return linear ? Bound{"O(n)", std::nullopt} : everyPairBound(problem);
}

std::vector<Choice> rules() {
  return {
      flagChoice<&Options::galil>("galil", "Galil's rule", "Use Galil's rule in boyer-moore-full",
                                  "Do not use Galil's rule.", "Use Galil's rule."),
      {.name = "bad-symbol",
       .title = "Bad character",
       .help = "Boyer-Moore lines up a symbol's last place, or its nearest left of the mismatch",
       .values = {{"last", "Last place"}, {"nearest", "Nearest"}, {kOff, "Off"}}},
      {.name = "good-suffix",
       .title = "Good suffix",
       .help = "Boyer-Moore's strong rule avoids the symbol that failed; the weak one does not",
       .values = {{"strong", "Strong", "The good-suffix rule is the strong one."},
                  {"weak", "Weak", "The good-suffix rule is the weak one."},
                  {kOff, "Off"}}},
      {.name = "good-table",
       .title = "Its table",
       .help =
           "The good-suffix table is built in linear time, or entry by entry from its definition",
       .values = {{"linear", "In linear time"}, {"definition", "By definition"}}},
      {.name = "period",
       .title = "Galil's period",
       .help = "Without the good-suffix rule, the period is given, or found with KMP's table",
       .values = {{"given", "Given"}, {"failure", "From F"}}}};
}

void adapt(const Problem& problem, Wording& wording) {
  if (levitin::suits(problem)) return levitin::adapt(wording);
  const auto worded = [&](std::string_view words) { return withChoices(words, problem); };
  wording.title = worded(
      "Boyer–Moore («bad-symbol=off:«good-suffix=off:no rule|good suffix»|«good-suffix=off:bad "
      "character|both rules»»)");
  if (chosen(problem, "bad-symbol") == kOff || chosen(problem, "good-suffix") == kOff)
    wording.idea =
        "Compare from the right, and after a mismatch move as far as the symbols seen prove safe.";
  wording.how = worded(
      "«bad-symbol=off:|The bad-character rule lines the failed text symbol up with its "
      "«bad-symbol=nearest:nearest place left of the mismatch|last place in the pattern». »"
      "«good-suffix=off:|The good-suffix rule lines the matched suffix up with its next "
      "occurrence«good-suffix=strong: that follows another symbol», or else with a prefix. »"
      "Galil's rule adds that after a match the overlap with it need not be compared again.");
  if (chosen(problem, "good-suffix") != "strong")
    wording.cost =
        "O(m + |Σ|) preprocessing. About n/m comparisons at best, (n − m + 1)·m at worst.";
}

std::unique_ptr<Engine> make(const Input& input) {
  return levitin::suits(input.problem) ? levitin::make(input)
                                       : makeEngine<BoyerMooreFull, BoyerMooreFullNarrator>(input);
}

}  // namespace

Algorithm entry() {
  return {.id = "boyer-moore-full",
          .title = "Boyer–Moore (both rules)",
          .course = "Boyer and Moore",
          .base = 0,
          .idea = "Compare from the right, and after a mismatch take the longer of two safe moves.",
          .how =
              "The bad-character rule lines the failed text symbol up with its last place in the "
              "pattern. The good-suffix rule lines the matched suffix up with its next occurrence "
              "that follows another symbol, or else with a prefix. Galil's rule adds that after a "
              "match the overlap with it need not be compared again.",
          .cost =
              "O(m + |Σ|) preprocessing. About n/m comparisons at best. (n − m + 1)·m when nearly "
              "every shift matches, which Galil's rule brings down to O(n).",
          .room = kJumpRoom,
          .traits = {.galil = true},
          .best = U"bbb",
          .worst = U"aaa",
          .bound = bound,
          .worth_solving = meetsEveryCase<2>,
          .make = make,
          .family = kJumpFamily,
          .choices = rules(),
          .adapt = adapt,
          .listing = &listing(),
          .counters = comparingCounters(),
          .tasks = comparingTasks,
          .layouts = {"matched"}};
}

}  // namespace shiftscope::jumps::boyer_moore_full
