// The search loop j ← next[j], for a table that names the place to try when P[j] fails.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons.
#pragma once

#include "algorithms/kmp/border_matcher.hpp"

namespace shiftscope {

inline constexpr std::string_view kNextSearchCode = R"(
           | j ← {0|1}
symbol     > for i ← {0|1} to {n − 1|n}
fits       |   stop if i − j > n − m    @ stop=fit
stuck      |   while j {≥|>} 0 and P[j] ≠ T[i]
fall       |     j ← next[j]
still-fits |     stop if i − j > n − m  @ stop=fit
grow       |   j ← j + 1
whole      |   if j {=|>} m
report     |     report shift i − m{ + 1|}
resume     |     j ← next[j]
)";

class NextMatcher : public BorderMatcher {
 public:
  /// The definition may name the value `{none}`.
  NextMatcher(const Input& given, std::string title, std::string_view definition);
  using BorderMatcher::explain;
  struct Setup {
    Index j = kUnset;
    Index k = kUnset;
  };
  struct State {
    Index i = 0;
    Index j = 0;
  };
  struct Compared {};

  static State start() { return {}; }
  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return {place("j", v.j), place("k", v.k)};
  }
  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), place("j", v.j)};
  }
  void explain(Frame& f, Compared) const {
    tellSearchComparison(f, "j moves on to the next place.");
  }

 protected:
  /// The search. `fell` is the note of its look-ups.
  void follow(auto& rec, State& state, auto fell) const {
    for (auto& [i, j] = state; rec.turn("symbol", i < n); ++i) {
      if (overhangs(rec, "fits", i - j)) return;
      while (rec.guard("stuck", j >= 0) && !rec.compare("stuck", i, j, Compared{})) {
        const Index matched = std::exchange(j, table[j]);
        rec.lookup("fall", {table, {0, matched}}, fell);
        const LineLabel then = stops_to_fit ? LineLabel("still-fits")
                               : j < 0      ? LineLabel("grow")
                                            : "stuck";
        if (i - j < n) rec.shift(then, i - j, std::max<Index>(j, 0), Moved{matched});
        if (overhangs(rec, "still-fits", i - j)) return;
      }
      ++j;
      rec.ran("grow");
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
        j = table[m];
        rec.lookup("resume", {table, {0, m}}, fell);
        if (i + 1 < n) rec.shift("symbol", i + 1 - j, j, Moved{m});
      }
    }
  }

  [[nodiscard]] std::string entry(Index j) const { return valueOf(table, {0, j}); }
  /// A look-up of the search.
  void tellNext(Frame& f) const;
  /// The reason for the first entry, or for the one past the pattern's end.
  void tellOuterEntry(Frame& f) const;
  /// Says why `claimed` follows no border of P[0..j); false if it does, or is −1 after the first.
  bool refuteAsPlace(Frame& f, Index j, Index claimed) const;

  Table& table;
};

}  // namespace shiftscope
