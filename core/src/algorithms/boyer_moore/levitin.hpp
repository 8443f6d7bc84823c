// Boyer–Moore with both rules in Levitin's layout: Horspool's table t1, and the good-suffix moves
// d2 by the number of matched symbols. It makes the same moves as the layout with Last.
#pragma once

#include <algorithm>
#include <memory>

#include "algorithms/boyer_moore/rules/good_suffix.hpp"

namespace shiftscope::jumps::levitin {

inline constexpr std::string_view kSearch = R"(
         | i ← {m − 1|m}
turn     > while i {<|≤} n
start    |   k ← 0
compare  |   while k < m and P[{m−1−k|m−k}] = T[i−k]
advance  |     k ← k + 1
whole    |   if k = m
report   |     report shift i − m{ + 1|}
resume   |     i ← i + d2(m−1)
else     |   else
bad      |     d1 ← max(shift[T[i−k]] − k, 1)
at-once  |     if k = 0
jump-bad |       i ← i + d1
jump     |     else i ← i + max(d1, d2(k))
)";
/// The strong rule, with the entries keyed by how many symbols have matched.
inline constexpr std::string_view kByCountCode = R"(
differs |   if k > 0 and d + k < m and d2(k) is empty
offer   |     d2(k) ← d
border  >   while d + k = m and j {<|≤} min(d, m − 1)
empty   |     if d2({m−1−j|m−j}) is empty
fill    |       d2({m−1−j|m−j}) ← d
next    |     j ← j + 1
)";

inline const Listing& listing() {
  static const Listing code({kShiftsToLastCode, kAgreeCode, kByCountCode}, {kSearch});
  return code;
}

/// These two follow a mismatch after `k` symbols.
struct BadSymbol {
  Index k;
};
struct Jumped {
  Index k;
};
struct Resumed {};

class Levitin : public Matcher {
 public:
  explicit Levitin(const Input& given)
      : Matcher(given), last(*this, m - 1, m - 1), suffix(*this, true) {}
  using Setup = GoodSuffixRule::Setup;
  struct State {
    Index i = 0;
    Index k = kUnset;
    Index d1 = kUnset;
  };

  void prepare(auto& rec, Setup& v) {
    last.prepare(rec, v);
    suffix.prepare(rec, v);
  }

  [[nodiscard]] State start() const { return {m - 1}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, k, d1] = state; rec.turn("turn", i < n);) {
      compareLeftwards(rec, m, i, k);
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
        rec.shift("resume", i + suffix.period - m + 1, 0, Resumed{});
        i += suffix.period;
        rec.ran("resume");
        continue;
      }
      rec.ran("else");
      d1 = byTable(i - k, k);
      rec.lookup("bad", {last.table, last.table.entryOf(T[i - k])}, BadSymbol{k});
      const LineLabel line = rec.test("at-once", k == 0) ? LineLabel("jump-bad") : "jump";
      const Index move = k == 0 ? d1 : std::max(d1, suffix.goodMove(m - 1 - k));
      rec.shift(line, i + move - m + 1, 0, Jumped{k});
      i += move;
      rec.ran(line);
    }
  }

  [[nodiscard]] Index byTable(Index i, Index k) const {
    return std::max<Index>(last.table.of(T[i]) - k, 1);
  }

  const LastPlaces last;
  GoodSuffixRule suffix;
};

// It has no entry of its own; that of boyer-moore-full calls these.
/// Whether the problem asks for this layout, and has no choice that it cannot show.
bool suits(const Problem& problem);
void adapt(Wording& wording);
std::unique_ptr<Engine> make(const Input& input);

}  // namespace shiftscope::jumps::levitin
