// The search loop j ← next[j], for a table that names the place to try when P[j] fails.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "algorithms/kmp/borders.hpp"

namespace shiftscope::borders {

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

/// A table has been given this entry.
struct Entered {};

class NextSearch {
 public:
  NextSearch(Matcher& owner, std::string title)
      : table(owner.addTable({.id = "next",
                              .title = std::move(title),
                              .notation = "next[·]",
                              .key = "j",
                              .places = owner.m + 1,
                              .holds_places = true,
                              .ends_past_pattern = true})),
        stop(owner),
        n(owner.n),
        m(owner.m),
        first_only(owner.first_only) {}
  struct Setup {
    Index j = kUnset;
    Index k = kUnset;
  };
  struct State {
    Index i = 0;
    Index j = 0;
  };

  void run(auto& rec, State& state) const {
    for (auto& [i, j] = state; rec.turn("symbol", i < n); ++i) {
      if (stop.overhangs(rec, "fits", i - j)) return;
      while (rec.guard("stuck", j >= 0) && !rec.compare("stuck", i, j, Compared{})) {
        const Index matched = std::exchange(j, table[j]);
        rec.lookup("fall", {table, {0, matched}}, FellBack{});
        const LineLabel then = stop.to_fit ? LineLabel("still-fits")
                               : j < 0     ? LineLabel("grow")
                                           : "stuck";
        if (i - j < n) rec.shift(then, i - j, std::max<Index>(j, 0), Moved{matched});
        if (stop.overhangs(rec, "still-fits", i - j)) return;
      }
      ++j;
      rec.ran("grow");
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
        j = table[m];
        rec.lookup("resume", {table, {0, m}}, FellBack{});
        if (i + 1 < n) rec.shift("symbol", i + 1 - j, j, Moved{m});
      }
    }
  }

  Table& table;

  const StopRule stop;
  const Index n;
  const Index m;
  const bool first_only;
};

}  // namespace shiftscope::borders
