// Boyer–Moore with both rules: move by the larger of the bad-character and the strong good-suffix
// shift. Galil's rule skips, after a match, the prefix that is known to match again.
// Invariant: no match starts left of shift s. Cost: O(n) with Galil's rule or without a match.
//
//   P            G C A G A G A G
//   good_suffix  7 7 7 2 7 4 7 1
#pragma once

#include <algorithm>

#include "algorithms/boyer_moore/rules/bad_character.hpp"
#include "algorithms/boyer_moore/rules/good_suffix.hpp"
#include "algorithms/kmp/kmp_failure.hpp"

namespace shiftscope::jumps::boyer_moore_full {

inline constexpr std::string_view kSearch = R"(
          | s ← 0                                       @ galil=off
          | s ← 0, low ← {0|1}                          @ galil=on
turn      > while s ≤ n − m
start     |   j ← {m − 1|m}
compare   |   while j ≥ {0|1} and P[j] = T[s+j]         @ galil=off
compare   |   while j ≥ low and P[j] = T[s+j]           @ galil=on
advance   |     j ← j − 1
whole     |   if j < {0|1}                              @ galil=off
whole     |   if j < low                                @ galil=on
report    |     report shift s
period    |     g ← good[{0|1}]                         @ good-suffix≠off
resume    |     s ← s + g                               @ galil=off good-suffix≠off
resume    |     s ← s + 1                               @ galil=off good-suffix=off
resume    |     s ← s + g, low ← m − g{| + 1}  ▹ Galil  @ galil=on
else      |   else
bad       |     b ← j − Last(T[s+j])                    @ bad-symbol≠off
backwards |     while b < 0                             @ bad-symbol=nearest
nearer    |       b ← j − prev[j−b]                     @ bad-symbol=nearest
good      |     g ← good[j]                             @ good-suffix≠off
jump      |     s ← s + max(b, g)                       @ galil=off bad-symbol≠off good-suffix≠off
jump      |     s ← s + max(b, 1)                       @ galil=off bad-symbol≠off good-suffix=off
jump      |     s ← s + g                               @ galil=off bad-symbol=off good-suffix≠off
jump      |     s ← s + 1                               @ galil=off bad-symbol=off good-suffix=off
jump      |     s ← s + max(b, g), low ← {0|1}          @ galil=on bad-symbol≠off good-suffix≠off
jump      |     s ← s + max(b, 1), low ← {0|1}          @ galil=on bad-symbol≠off good-suffix=off
jump      |     s ← s + g, low ← {0|1}                  @ galil=on bad-symbol=off good-suffix≠off
jump      |     s ← s + 1, low ← {0|1}                  @ galil=on bad-symbol=off good-suffix=off
)";

inline const Listing& listing() {
  static const Listing code(
      {{kLastPlacesCode, "bad-symbol≠off"},
       {kEarlierPlacesCode, "bad-symbol=nearest"},
       {borders::kmp_failure::kPreprocess, "good-suffix=off galil=on period=failure"},
       {kPeriodCode, "good-suffix=off galil=on"},
       {kDefinedCode, "good-suffix≠off good-table=definition"},
       {kAgreeCode, "good-suffix≠off good-table=linear"},
       {kStrongRuleCode, "good-suffix=strong good-table=linear"},
       {kWeakRuleCode, "good-suffix=weak good-table=linear"}},
      {kSearch});
  return code;
}

enum : int { kGoodSuffixWins = 1, kBadCharacterWins };

struct Compared {
  Index low;
};
/// These two follow a mismatch at place `j`.
struct GoodSuffix {};
struct Jumped {
  Index j;
};
struct Period {};
struct Matched {
  Index low;
};
struct Resumed {};

class BoyerMooreFull : public Matcher {
 public:
  explicit BoyerMooreFull(const Input& given)
      : Matcher(given),
        last(*this, m, std::nullopt, !has("bad-symbol", kOff)),
        suffix(*this, false),
        bad(*this, last),
        galil(has("galil")),
        by_failure(galil && !suffix.in_use && has("period", "failure")),
        failure(addTable(borders::kmp_failure::failureTable(m, false), by_failure)) {}
  struct Setup : GoodSuffixRule::Setup {
    Index i = kUnset;
  };
  struct State {
    Index s = 0;
    Index j = kUnset;
    // Narrow, to fit a checkpoint.
    Count low = 0;
    Count g = 0;
    Index b = kUnset;
  };

  void prepare(auto& rec, Setup& v) {
    bad.prepare(rec, v);
    if (by_failure) borders::kmp_failure::buildFailure(rec, failure, v.i, v.j);
    suffix.prepare(rec, v);
  }

  [[nodiscard]] State start() const {
    return {.g = suffix.in_use ? 0 : static_cast<Count>(galil ? suffix.period : 1)};
  }
  void search(auto& rec, State& state) const {
    for (auto& [s, j, low, g, b] = state; rec.turn("turn", s <= n - m);) {
      j = m - 1;
      rec.ran("start");
      while (rec.guard("compare", j >= low) && rec.compare("compare", s + j, j, Compared{low})) {
        --j;
        rec.ran("advance");
      }
      if (rec.test("whole", j < low)) {
        rec.match("report", Matched{low});
        if (first_only) return;
        if (suffix.in_use) {
          g = static_cast<Count>(suffix.good[0]);
          rec.lookup("period", {suffix.good, {0, 0}}, Period{});
        }
        rec.shift("resume", s + g, galil ? m - g : 0, Resumed{});
        s += g;
        low = galil ? static_cast<Count>(m - g) : 0;
        rec.ran("resume");
        continue;
      }
      rec.ran("else");
      if (last.in_use) bad.propose(rec, s + j, j, b);
      if (suffix.in_use) {
        g = static_cast<Count>(suffix.good[j]);
        rec.lookup("good", {.table = suffix.good, .entry = {0, j}, .rule = winner(g, b)},
                   GoodSuffix{});
      }
      // Without its rule, b stays unset, which is below any move.
      const Index move = std::max<Index>(b, suffix.in_use ? g : 1);
      rec.shift("jump", s + move, 0, Jumped{j});
      s += move;
      low = 0;
      rec.ran("jump");
    }
  }

  const LastPlaces last;
  GoodSuffixRule suffix;
  const BadCharacterRule bad;
  const bool galil;
  /// The period is found with KMP's table, whose comparisons count.
  const bool by_failure;
  Table& failure;

 private:
  static int winner(Index good_move, Index bad_move) {
    if (good_move == bad_move) return 0;
    return good_move > bad_move ? kGoodSuffixWins : kBadCharacterWins;
  }
};

}  // namespace shiftscope::jumps::boyer_moore_full
