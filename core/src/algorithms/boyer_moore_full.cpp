// Boyer–Moore with both rules: move by the larger of the bad-character and the strong good-suffix
// shift. Galil's rule skips, after a match, the prefix that is known to match again.
// Invariant: no match starts left of shift s. Cost: O(n) with Galil's rule or without a match.
//
//   P            G C A G A G A G
//   good_suffix  7 7 7 2 7 4 7 1
#include "algorithms/jump_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
for each place j: Last(P[j]) ← j
Last(any other symbol) ← {−1|0}
for d ← 1 to m
  reuse what shorter moves showed
  match P with P moved d, leftwards
  if they differ at j: offer d to j
  else offer d to every j {<|≤} d
good[j] is the first offer to j
)";
constexpr std::string_view kSearch = R"(
s ← 0, low ← {0|1}
while s ≤ n − m
  j ← {m − 1|m}
  while j ≥ low and P[j] = T[s+j]
    j ← j − 1
  if j < low: report shift s
    s ← s + good[{0|1}]
    Galil: low ← m − good[{0|1}]{| + 1}
  else bad ← j − Last(T[s+j])
    s ← s + max(good[j], bad)
    low ← {0|1}
)";
enum : Line {
  kOccurs = 1,
  kAbsent = 2,
  kReuse = 4,
  kSelfCompare = 5,
  kOfferOne = 6,
  kOfferAll = 7,
  kCompare = 12,
  kReport = 14,
  kResume = 15,
  kGalil = 16,
  kBad = 17,
  kJump = 18
};
enum : int { kGoodSuffixWins = 1, kBadCharacterWins };

class BoyerMooreFull : public JumpMatcher {
 public:
  explicit BoyerMooreFull(const Input& given)
      : JumpMatcher(given, std::ssize(given.pattern), std::nullopt),
        good_(addTable({.id = "good_suffix",
                        .title = "Good-suffix shifts",
                        .notation = "good[·]",
                        .key = "j",
                        .definition =
                            "The shortest move after which the pattern agrees with the symbols "
                            "right of j and does not put P[j] at place j again.",
                        .places = m})),
        galil_(given.problem.options.galil) {
    good_.refute = [this](Frame& f, Entry entry, Index claimed) {
      refute(f, entry.place, claimed);
    };
  }
  using JumpMatcher::explain;
  struct State {
    Index s = 0;
    Index low = 0;
  };
  struct Reused {
    Index d;
  };
  struct SelfCompared {};
  struct Offered {};
  struct Compared {
    Index low;
  };
  struct BadCharacter {
    Index j;
  };
  struct Decided {};
  struct Jumped {
    Index i;
  };
  struct Found {};
  struct Period {};
  struct Resumed {};

  void prepare(auto& rec) {
    fillTable(rec, kOccurs, kAbsent);
    // agree[d] symbols match from the right when P is moved by d. This is the Z algorithm on the
    // reversed pattern, and [left, right) is its box.
    std::vector<Index> agree(m + 1, 0);
    Index left = 0;
    Index right = 0;
    Index offered_below = 0;
    for (Index d = 1; d <= m; ++d) {
      Index k = d < right ? std::min(agree[d - left], right - d) : 0;
      if (d < right && (k > 0 || d + k < right)) rec.slide(kReuse, k, Reused{d});
      if (d + k >= right) {
        while (d + k < m && rec.compare(kSelfCompare, m - 1 - k, m - 1 - k - d, SelfCompared{}))
          ++k;
        left = d;
        right = d + k;
      }
      agree[d] = k;
      if (d + k < m) {
        offer(rec, kOfferOne, m - 1 - k, d);
      } else {
        for (; offered_below < d; ++offered_below) offer(rec, kOfferAll, offered_below, d);
      }
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State from) const {
    for (auto [s, low] = from; s <= n - m && rec.turn(State{s, low});) {
      const Index j = compareLeftwards(rec, kCompare, s, low, Compared{low});
      if (j < low) {
        rec.match(kReport, Found{});
        if (first_only) return;
        rec.lookup(kResume, {good_, {0, 0}}, Period{});
        s += good_[0];
        low = galil_ ? m - good_[0] : 0;
        rec.shift(galil_ ? kGalil : kResume, s, low, Resumed{});
        continue;
      }
      const Index i = s + j;
      const Index bad = j - table.of(T[i]);
      rec.lookup(kBad, {table, table.entryOf(T[i])}, BadCharacter{j});
      rec.lookup(kJump, {.table = good_, .entry = {0, j}, .rule = winner(good_[j], bad)},
                 Decided{});
      s += std::max(good_[j], bad);
      low = 0;
      rec.shift(kJump, s, 0, Jumped{i});
    }
  }

  void explain(Frame& f, Reused reused) const {
    const Index k = f.step.known;
    showCopy(f, reused.d, {m - reused.d - k, m - reused.d});
    f.focus = m - 1 - k;
    f.headline = fmt::format("Move the copy by {}: {} known to agree.", reused.d,
                             counted(k, "symbol is", "symbols are"));
    f.reason =
        "This part of the pattern repeats one that a shorter move has already compared, so that "
        "result is reused.";
    f.variables = {{"d", reused.d}};
  }
  void explain(Frame& f, SelfCompared) const {
    const Index d = f.step.i - f.step.j;
    showCopy(f, d, {f.step.j + 1, m - d});
    tellComparison(f);
    f.reason = f.step.equal ? fmt::format("With the copy moved by {}, the suffix {} occurs again.",
                                          d, suffix(f.step.i))
                            : fmt::format(
                                  "So a move of {} suits a mismatch at place {}, unless a shorter "
                                  "one already does.",
                                  d, at(f.step.i));
    f.variables = {{"d", d}, {"j", at(f.step.i)}};
  }
  void explain(Frame& f, Offered) const {
    const Index j = f.step.entry.place;
    const Index d = f.step.value;
    showCopy(f, d, {std::max<Index>(j + 1 - d, 0), m - d});
    if (j >= d) f.pairs.push_back({j - d, j - d + 1, Tone::Differ});
    f.upper.marks.push_back({j, j + 1, Tone::Focus});
    if (j + 1 < m) f.above = {{{j + 1, m, Tone::Source}, "good suffix"}};
    f.headline = fmt::format("{} = {}.", good_.nameOf(f.step.entry), d);
    f.reason = whyGood(j);
    f.variables = {{"d", d}, {"j", at(j)}};
  }

  void explain(Frame& f, Compared compared) const {
    tellComparison(f);
    f.reason =
        f.step.equal && f.step.j == compared.low && compared.low > 0
            ? fmt::format(
                  "The {} to the left matched at the last shift, so Galil's rule stops here.",
                  counted(compared.low, "symbol"))
            : progressLeftwards(f.step);
    bracketSkipped(f, compared.low);
    f.variables = {{"shift s", f.shift}, {"j", at(f.step.j)}, {"low", at(compared.low)}};
  }
  void explain(Frame& f, BadCharacter step) const {
    const Index i = f.shift + step.j;
    const Index l = f.step.value;
    const Index bad = step.j - l;
    showDecider(f, i);
    f.ghosts = {badGhost(f, step.j)};
    f.ghosts[0].chosen = false;
    f.headline = fmt::format("The bad-character rule proposes {} {} {} = {}.", at(step.j),
                             at(l) < 0 ? "+" : "−", std::abs(at(l)), number(bad));
    if (l == kNone) {
      f.reason = fmt::format("{} is not in the pattern, so the pattern may move past it.", t(i));
    } else {
      f.reason = fmt::format("That would put {} under {}{}.", p(l), t(i),
                             bad < 0 ? ", but it is a move backwards" : "");
    }
    f.variables = {{"shift s", f.shift}, {"j", at(step.j)}, {"bad", bad}};
  }
  void explain(Frame& f, Decided) const {
    const Index j = f.step.entry.place;
    const Index good = f.step.value;
    const Index bad = j - table.of(T[f.shift + j]);
    const Index again = std::max<Index>(j + 1 - good, 0);
    Ghost by_suffix{.shift = f.shift + good,
                    .label = fmt::format("good suffix: {}", good),
                    .chosen = good >= bad,
                    .marks = {{again, m - good, Tone::Source}}};
    f.ghosts = {badGhost(f, j), by_suffix};
    f.ghosts[0].chosen = bad >= good;
    f.lit.push_back({&table, table.entryOf(T[f.shift + j]), Tone::Source, T[f.shift + j]});
    if (j + 1 < m)
      f.above = {{{f.shift + j + 1, f.shift + m, Tone::Source},
                  "good suffix " + spell(part(j + 1, m), 9)}};
    if (again < m - good) {
      f.below = {{{f.shift + again, f.shift + m - good, Tone::Source},
                  j + 1 >= good ? "occurs again" : "its end is a prefix"}};
    }
    f.headline =
        fmt::format("The good-suffix rule proposes {} = {}. Move by max({}, {}) = {}.",
                    good_.nameOf(f.step.entry), good, good, number(bad), std::max(good, bad));
    f.reason = whyGood(j) + " Both rules are safe, so the longer move wins.";
    f.variables = {
        {"shift s", f.shift, f.shift + std::max(good, bad)}, {"good[j]", good}, {"bad", bad}};
  }
  void explain(Frame& f, Jumped jumped) const { tellLanding(f, jumped.i); }
  void explain(Frame& f, Found) const { tellMatch(f); }
  void explain(Frame& f, Period) const {
    const Index period = f.step.value;
    f.ghosts = {{.shift = f.shift + period,
                 .label = fmt::format("move {}", period),
                 .chosen = true,
                 .marks = {{0, m - period, Tone::Source}}}};
    f.headline = fmt::format("After a match, move by {} = {}.", good_.nameOf(f.step.entry), period);
    f.reason = "That is the pattern's period: the shortest move after which it agrees with itself.";
    f.variables = {{"shift s", f.shift, f.shift + period}};
  }
  void explain(Frame& f, Resumed) const {
    const Index known = f.step.known;
    f.reason =
        known > 0
            ? fmt::format(
                  "By Galil's rule the prefix {} is known to match here and will not be compared.",
                  prefix(known))
            : "Comparing starts afresh from the right.";
    tellShift(f);
    bracketSkipped(f, known);
  }

 private:
  void offer(auto& rec, Line line, Index j, Index d) {
    if (good_[j] == 0) rec.write(line, good_, j, d, Offered{});
  }
  static int winner(Index good, Index bad) {
    if (good == bad) return 0;
    return good > bad ? kGoodSuffixWins : kBadCharacterWins;
  }
  [[nodiscard]] std::string suffix(Index from) const { return quote(part(from, m)); }
  [[nodiscard]] Ghost badGhost(const Frame& f, Index j) const {
    const Index bad = j - table.of(T[f.shift + j]);
    return ghostFor(f, f.shift + j, bad, "bad character: " + number(bad));
  }
  static void bracketSkipped(Frame& f, Index length) {
    if (length > 0)
      f.below = {{{f.shift, f.shift + length, Tone::Known}, "skipped by Galil's rule"}};
  }

  [[nodiscard]] std::string whyGood(Index j) const {
    const Index d = good_[j];
    if (j == m - 1)
      return fmt::format(
          "Nothing has matched yet; a move of {} is the shortest that takes {} away from this "
          "place.",
          d, quote(P[j]));
    if (d <= j + 1)
      return fmt::format("The suffix {} occurs again {} further left, and not after {}.",
                         suffix(j + 1), counted(d, "place"), quote(P[j]));
    if (d < m)
      return fmt::format(
          "The suffix {} has no other useful occurrence, but its end {} starts the pattern.",
          suffix(j + 1), prefix(m - d));
    return fmt::format(
        "The suffix {} has no other useful occurrence and no end of it starts the pattern.",
        suffix(j + 1));
  }
  void refute(Frame& f, Index j, Index d) const {
    if (d < 1 || d > m) {
      f.reason = fmt::format("A move is from 1 to m = {}.", m);
      return;
    }
    showCopy(f, d, {});
    for (Index k = m - 1; k > j && k >= d; --k) {
      if (P[k] == P[k - d]) continue;
      f.pairs = {{k - d, k - d + 1, Tone::Differ}};
      f.reason = fmt::format("That move puts {} where the text is known to hold {}.", p(k - d),
                             quote(P[k]));
      return;
    }
    f.reason =
        j >= d && P[j - d] == P[j]
            ? fmt::format("That move puts {} at place {} again, which has just failed.",
                          quote(P[j]), at(j))
            : "That move fits, but a shorter one fits too, and skipping it could lose a match.";
  }

  Table& good_;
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
          .preprocess_code = kPreprocess,
          .search_code = kSearch,
          .room = {.brackets_above = 1, .brackets_below = 1, .ghosts = 2, .copy = true},
          .traits = {.galil = true},
          .best = U"bbb",
          .worst = U"aaa",
          .bound = bound,
          .worth_solving = meetsEveryCase<2>,
          .make = makeEngine<BoyerMooreFull>};
}

}  // namespace shiftscope
