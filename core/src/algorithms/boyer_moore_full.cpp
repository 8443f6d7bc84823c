// Boyer–Moore with both rules: move by the larger of the bad-character and the strong good-suffix
// shift. Galil's rule skips, after a match, the prefix that is known to match again.
// Invariant: no match starts left of shift s. Cost: O(n) with Galil's rule or without a match.
//
//   P            G C A G A G A G
//   good_suffix  7 7 7 2 7 4 7 1
#include "algorithms/good_suffix.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kSearch = R"(
s ← 0«galil:, low ← {0|1}»
while s ≤ n − m
  j ← {m − 1|m}
  while j ≥ «galil:low|{0|1}» and P[j] = T[s+j]
    j ← j − 1
  if j < «galil:low|{0|1}»
    report shift s«first:, stop»
    g ← good[{0|1}]
    s ← s + g«galil:, low ← m − g{| + 1}  ▹ Galil»
  else
    b ← j − Last(T[s+j])
    g ← good[j]
    s ← s + max(b, g)«galil:, low ← {0|1}»
)";
enum : Line {
  kWhile = 22,
  kFromRight,
  kCompare,
  kLeftwards,
  kIfAll,
  kReport,
  kPeriod,
  kResume,
  kElse,
  kBad,
  kGood,
  kJump
};
enum : int { kGoodSuffixWins = 1, kBadCharacterWins };

class BoyerMooreFull : public GoodSuffixMatcher {
 public:
  explicit BoyerMooreFull(const Input& given)
      : GoodSuffixMatcher(given), galil_(given.problem.options.galil) {
    defineRule(
        say("Compare from the right. When a text symbol c differs from P[j], move by the larger of "
            "the bad-character rule's j − {last} and the good-suffix rule's {good}. After a match, "
            "move by {period}.",
            {{"last", table.nameFor("c")},
             {"good", good.nameFor("j")},
             {"period", good.nameOf({0, 0})}}));
  }
  using GoodSuffixMatcher::explain;
  using GoodSuffixMatcher::variables;
  struct State {
    Index s = 0;
    Index j = kUnset;
    // Narrow, to fit a checkpoint.
    Count low = 0;
    Count g = 0;
    Index b = kUnset;
  };
  struct Compared {
    Index low;
  };
  /// These three follow a mismatch at place `j`.
  struct BadCharacter {
    Index j;
  };
  struct GoodSuffix {};
  struct Jumped {
    Index j;
  };
  struct Period {};
  struct Resumed {};

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, j, low, g, b] = state; rec.turn(kWhile, s <= n - m);) {
      j = m - 1;
      rec.ran(kFromRight);
      while (rec.guard(kCompare, j >= low) && rec.compare(kCompare, s + j, j, Compared{low})) {
        --j;
        rec.ran(kLeftwards);
      }
      if (rec.test(kIfAll, j < low)) {
        rec.match(kReport, Found{});
        if (first_only) return;
        g = static_cast<Count>(good[0]);
        rec.lookup(kPeriod, {good, {0, 0}}, Period{});
        rec.shift(kResume, s + g, galil_ ? m - g : 0, Resumed{});
        s += g;
        low = galil_ ? static_cast<Count>(m - g) : 0;
        rec.ran(kResume);
        continue;
      }
      rec.ran(kElse);
      b = j - table.of(T[s + j]);
      rec.lookup(kBad, {table, table.entryOf(T[s + j])}, BadCharacter{j});
      g = static_cast<Count>(good[j]);
      rec.lookup(kGood, {.table = good, .entry = {0, j}, .rule = winner(g, b)}, GoodSuffix{});
      rec.shift(kJump, s + std::max<Index>(b, g), 0, Jumped{j});
      s += std::max<Index>(b, g);
      low = 0;
      rec.ran(kJump);
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    std::vector all{amount("s", v.s), place("j", v.j), amount("b", v.b),
                    amount("g", v.g > 0 ? v.g : kUnset)};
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
    bracketSkipped(f, compared.low);
  }
  void explain(Frame& f, BadCharacter step) const {
    const Index i = f.shift + step.j;
    const Index last = f.step.value;
    const Index bad = step.j - last;
    const std::initializer_list<Named> values{{"j", at(step.j)},
                                              {"entry", entryFor(i)},
                                              {"last", operand(at(last))},
                                              {"b", bad},
                                              {"failed", t(i)},
                                              {"symbol", quote(T[i])},
                                              {"lined", last == kNone ? "" : p(last)}};
    showDecider(f, i);
    f.ghosts = {badGhost(f, f.shift, step.j)};
    f.headline = say("{entry}, so the bad-character rule proposes b = {j} − {last} = {b}.", values);
    f.reason =
        say(last == kNone ? "The mismatch is at {failed}. The pattern has no {symbol}, so no match "
                            "can cover it and the pattern may move past it."
            : bad > 0     ? "The mismatch is at {failed}. A match needs {symbol} there, and this "
                            "move brings the pattern's last one, {lined}, under it."
                          : "The mismatch is at {failed}. The pattern's last {symbol}, {lined}, is "
                            "already right of it, so this would be a move backwards and is of no use.",
            values);
  }
  void explain(Frame& f, GoodSuffix) const {
    const Index j = f.step.entry.place;
    bracketGoodSuffix(f, f.shift, j);
    f.focus = f.shift + j;
    f.headline =
        say("The good-suffix rule proposes g = {entry}.", {{"entry", valueOf(good, f.step.entry)}});
    f.reason = whyGood(j);
    f.ghosts = {goodGhost(f.shift, j)};
    showRejected(f, f.shift, j);
  }
  void explain(Frame& f, Jumped jumped) const {
    const Index j = jumped.j;
    const Index from = f.shift - f.step.value;
    const Index bad = j - table.of(T[from + j]);
    const std::initializer_list<Named> values{{"lower", p(j)},
                                              {"upper", t(from + j)},
                                              {"b", bad},
                                              {"g", good[j]},
                                              {"from", from},
                                              {"to", f.shift},
                                              {"j", at(j)},
                                              {"last", entryFor(from + j)},
                                              {"good", valueOf(good, {0, j})}};
    const std::string cause =
        together({say("{lower} differed from {upper}. The bad-character rule proposed {b}, from "
                      "{last}, and the good-suffix rule {good}.",
                      values),
                  say(bad == good[j]  ? "They agree."
                      : bad > good[j] ? "Neither skips a match, so the longer, {b}, is taken."
                                      : "Neither skips a match, so the longer, {g}, is taken.",
                      values)});
    tellLanding(f, from + j, cause);
    if (bad < good[j]) bracketGoodSuffix(f, from, j);
    if (bad != good[j] && bad > 0) {
      f.ghosts = {bad < good[j] ? badGhost(f, from, j) : goodGhost(from, j)};
      f.ghosts[0].name = "shorter";
    }
    f.working = say("shift {from} → {to}: {last}, so b = {b}; {good}", values);
  }
  void explain(Frame& f, Period) const {
    const Index period = f.step.value;
    const std::initializer_list<Named> values{{"entry", valueOf(good, f.step.entry)},
                                              {"g", period},
                                              {"border", prefix(m - period)},
                                              {"from", f.shift},
                                              {"to", f.shift + period}};
    f.ghosts = {{.shift = f.shift + period,
                 .label = say("move {g}", values),
                 .chosen = true,
                 .marks = {{0, m - period, Tone::Source}},
                 .name = "next"}};
    f.headline = say("After a match, the move is {entry}.", values);
    f.reason = say(
        period < m
            ? "All of the pattern has matched, so all of it is the good suffix. Its end {border} "
              "is also its beginning, and a move of {g} is the shortest that lines the two up."
            : "All of the pattern has matched, so all of it is the good suffix. No end of it is "
              "also its beginning, so no match can overlap this one.",
        values);
    f.working = say("shift {from} → {to}: a match, {entry}", values);
  }
  void explain(Frame& f, Resumed) const {
    const Index known = f.step.known;
    f.reason =
        together({say(f.step.value < m
                          ? "Shift {from} was a match, and it ends in the pattern's own beginning "
                            "{border}. {entry} is the shortest move that lines the two up."
                          : "Shift {from} was a match. No end of it begins the pattern, so {entry} "
                            "moves past it.",
                      {{"from", f.shift - f.step.value},
                       {"border", prefix(m - f.step.value)},
                       {"entry", valueOf(good, {0, 0})}}),
                  known > 0 ? say("By Galil's rule, {border} is not compared again.",
                                  {{"border", prefix(known)}})
                            : ""});
    tellShift(f);
    bracketSkipped(f, known);
  }

 private:
  static int winner(Index by_suffix, Index by_character) {
    if (by_suffix == by_character) return 0;
    return by_suffix > by_character ? kGoodSuffixWins : kBadCharacterWins;
  }
  [[nodiscard]] Ghost badGhost(const Frame& f, Index from, Index j) const {
    const Index bad = j - table.of(T[from + j]);
    Ghost ghost =
        ghostFor(f, from + j, from + bad - f.shift, say("bad character: move {b}", {{"b", bad}}));
    ghost.chosen = false;
    ghost.name = "proposed";
    if (from != f.shift) ghost.lined_up = kNone;
    return ghost;
  }
  [[nodiscard]] Ghost goodGhost(Index from, Index j) const {
    return {.shift = from + good[j],
            .label = say("good suffix: move {g}", {{"g", good[j]}}),
            .marks = {{std::max<Index>(j + 1 - good[j], 0), m - good[j], Tone::Source},
                      {j - good[j], j + 1 - good[j], Tone::Focus}},
            .name = "proposed"};
  }
  static void bracketSkipped(Frame& f, Index length) {
    if (length > 0)
      f.above = {{{f.shift, f.shift + length, Tone::Known}, "skipped by Galil's rule"}};
  }

  bool galil_;
};

Bound bound(const Problem& problem) {
  return problem.options.galil ? Bound{"O(n)", std::nullopt} : everyPairBound(problem);
}

}  // namespace

Algorithm boyerMooreFull() {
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
          .preprocess_code = kBothTablesCode,
          .search_code = kSearch,
          .room = {.brackets_above = 1, .ghosts = 2, .copy = true},
          .traits = {.galil = true},
          .best = U"bbb",
          .worst = U"aaa",
          .bound = bound,
          .worth_solving = meetsEveryCase<2>,
          .make = makeEngine<BoyerMooreFull>};
}

}  // namespace shiftscope
