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
    defineRule(together(
        {"Compare from the right.",
         say(by_symbol_ && by_suffix_
                 ? "When a text symbol c differs from P[j], move by the larger of the "
                   "bad-character rule's {bad} and the good-suffix rule's {good}."
             : by_symbol_ ? "When a text symbol c differs from P[j], move by the bad-character "
                            "rule's {bad}, and at least by 1."
             : by_suffix_
                 ? "When a text symbol differs from P[j], move by the good-suffix rule's {good}."
                 : "After a mismatch, move by 1.",
             values),
         say(by_suffix_ ? "After a match, move by {period}."
             : galil_   ? "After a match, move by the pattern's period g."
                        : "After a match, move by 1.",
             values),
         galil_ ? "The places before low are then known to match, and are skipped (Galil's rule)."
                : ""}));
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
    f.reason = f.step.equal && f.step.j == compared.low && compared.low > 0
                   ? say("The {low:symbol} to the left agreed at the last match, so by Galil's "
                         "rule comparing stops here: shift {s} is a match.",
                         {{"low", compared.low}, {"s", f.shift}})
                   : progressLeftwards(f.step);
    if (f.step.j > compared.low && compared.low > 0)
      f.reason = together({f.reason, say("{known} is known from the last match.",
                                         {{"known", prefix(compared.low)}})});
    bracketSkipped(f, compared.low);
  }
  void explain(Frame& f, Matched matched) const {
    tellMatch(f);
    if (matched.low == 0) return;
    f.reason =
        say("{rest} was compared and agreed. {known} was known from the last match, so by Galil's "
            "rule it was not compared again.",
            {{"rest", quote(part(matched.low, m))}, {"known", prefix(matched.low)}});
    bracketSkipped(f, matched.low);
  }
  void explain(Frame& f, GoodSuffix) const {
    const Index j = f.step.entry.place;
    suffix_.bracketGoodSuffix(f, f.shift, j);
    f.focus = f.shift + j;
    f.headline = say("The good-suffix rule proposes g = {entry}.",
                     {{"entry", valueOf(good_, f.step.entry)}});
    f.reason = suffix_.whyGood(j);
    f.ghosts = {goodGhost(f.shift, j)};
    suffix_.showRejected(f, f.shift, j);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index j = jumped.j;
    const Index from = f.shift - f.step.value;
    const Index i = from + j;
    const Index bad = by_symbol_ ? j - loop_.bad.linedUp(i, j) : 0;
    const Index suffix_move = by_suffix_ ? good_[j] : 0;
    const std::initializer_list<Named> values{{"lower", p(j)},
                                              {"upper", t(i)},
                                              {"i", at(i)},
                                              {"b", bad},
                                              {"g", suffix_move},
                                              {"from", from},
                                              {"to", f.shift},
                                              {"last", by_symbol_ ? bad_.source(i, j) : ""},
                                              {"good", valueOf(good_, {0, j})},
                                              {"lined", bad > 0 && bad <= j ? p(j - bad) : ""}};
    const char* rules =
        by_symbol_ && by_suffix_
            ? "The bad-character rule proposed {b}, from {last}, and the good-suffix rule {good}."
        : by_symbol_ ? "The bad-character rule proposed {b}, from {last}."
        : by_suffix_ ? "The good-suffix rule gives {good}."
                     : "With both rules off, the move is 1.";
    const char* verdict = bad == suffix_move ? "They agree."
                          : bad > suffix_move
                              ? "Neither skips a match, so the longer, {b}, is taken."
                              : "Neither skips a match, so the longer, {g}, is taken.";
    if (!by_symbol_ || !by_suffix_)
      verdict = bad < 0 ? "That leads backwards, so the move is 1." : "";
    const bool lined_up = bad == f.step.value && bad <= j;
    f.focus = i;
    f.reason = together({say("{lower} differed from {upper}.", values), say(rules, values),
                         say(verdict, values),
                         say(lined_up      ? "{lined} now stands under T[{i}]."
                             : f.shift > i ? "The pattern is now past T[{i}]."
                                           : "",
                             values)});
    tellShift(f);
    if (by_symbol_) f.above = {{{i, i + 1, Tone::Focus}, bad_.source(i, j)}};
    if (lined_up && f.lower) f.lower->marks.push_back({j - bad, j - bad + 1, Tone::Focus});
    if (by_suffix_ && bad < suffix_move) suffix_.bracketGoodSuffix(f, from, j);
    if (by_suffix_ && bad != suffix_move && bad > 0) {
      f.ghosts = {bad < suffix_move ? bad_.badGhost(f, from, j, j - bad) : goodGhost(from, j)};
      f.ghosts[0].name = "shorter";
    }
    f.working = say(by_symbol_ && by_suffix_ ? "shift {from} → {to}: {last}, so b = {b}; {good}"
                    : by_symbol_             ? "shift {from} → {to}: {last}, so b = {b}"
                    : by_suffix_             ? "shift {from} → {to}: {good}"
                                             : "shift {from} → {to}: a mismatch",
                    values);
  }
  void explain(Frame& f, Period) const {
    const std::initializer_list<Named> values{{"entry", valueOf(good_, f.step.entry)},
                                              {"g", loop_.suffix.period},
                                              {"border", prefix(m - loop_.suffix.period)}};
    f.ghosts = {{.shift = f.shift + loop_.suffix.period,
                 .label = say("move {g}", values),
                 .chosen = true,
                 .marks = {{0, m - loop_.suffix.period, Tone::Source}},
                 .name = "next"}};
    f.headline = say("After a match, the move is {entry}.", values);
    f.reason = say(
        loop_.suffix.period < m
            ? "All of the pattern has matched, so all of it is the good suffix. Its end {border} "
              "is also its beginning, and a move of {g} is the shortest that lines the two up."
            : "All of the pattern has matched, so all of it is the good suffix. No end of it is "
              "also its beginning, so no match can overlap this one.",
        values);
  }
  void explain(Frame& f, Resumed) const {
    if (by_suffix_ || galil_) {
      suffix_.tellResuming(f);
    } else {
      f.reason =
          say("Shift {from} was a match. No symbol has failed and the good-suffix rule is off, so "
              "the move is one.",
              {{"from", f.shift - 1}});
      f.working = say("shift {from} → {to}: a match, so move by 1",
                      {{"from", f.shift - 1}, {"to", f.shift}});
      tellShift(f);
    }
    bracketSkipped(f, f.step.known);
  }
  void explain(Frame& f, auto note) const { passOn(f, note, last_, suffix_, bad_, borders_); }

 private:
  [[nodiscard]] Ghost goodGhost(Index from, Index j) const {
    return {.shift = from + good_[j],
            .label = say("good suffix: move {g}", {{"g", good_[j]}}),
            .marks = {{std::max<Index>(j + 1 - good_[j], 0), m - good_[j], Tone::Source},
                      {j - good_[j], j + 1 - good_[j],
                       has("good-suffix", "weak") ? Tone::Plain : Tone::Focus}},
            .name = "proposed"};
  }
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
        "Compare from the right; on a mismatch, move as far as what has been seen proves safe.";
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
          .idea =
              "Compare from the right; on a mismatch, two rules each propose a safe move and the "
              "longer one wins.",
          .how =
              "The bad-character rule lines the failed text symbol up with its last place in the "
              "pattern. The good-suffix rule lines the matched suffix up with its next occurrence "
              "that follows another symbol, or else with a prefix. Galil's rule adds that after a "
              "match the overlap with it need not be compared again.",
          .cost =
              "O(m + |Σ|) preprocessing. About n/m comparisons at best. (n − m + 1)·m when nearly "
              "every shift matches, which Galil's rule brings down to O(n).",
          .room = {.brackets_above = 1, .ghosts = 2, .copy = true, .feedback_ghosts = 2},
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
