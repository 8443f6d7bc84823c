// Boyer–Moore with the last-occurrence rule alone: compare from the right, and on a mismatch line
// the text symbol up with its last place in the pattern.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
#pragma once

#include <algorithm>

#include "algorithms/boyer_moore/rules/last_places.hpp"

namespace shiftscope::jumps::boyer_moore {

inline constexpr std::string_view kSearch = R"(
        | i ← {m − 1|m}, j ← {m − 1|m}
turn    > while i {<|≤} n
compare |   if P[j] = T[i]
whole   |     if j = {0|1}
report  |       report shift i{| − 1}
resume  |       i ← i + m, j ← {m − 1|m}
advance |     else i ← i − 1, j ← j − 1
else    |   else
lookup  |     k ← Last(T[i])
jump    |     i ← i + m − min({j, 1 + k|j − 1, k})
restart |     j ← {m − 1|m}
)";

inline const Listing& listing() {
  static const Listing code({kLastPlacesCode}, {kSearch});
  return code;
}

enum : int { kLeftOfMismatch = 1, kRightOfMismatch, kNotInPattern };

/// Both at the mismatch of P[j].
struct Decided {
  Index j;
};
struct Jumped {
  Index j;
};
struct Resumed {};

class BoyerMoore : public Matcher {
 public:
  explicit BoyerMoore(const Input& given) : Matcher(given), last(*this, m, std::nullopt) {}
  using Setup = LastPlaces::Setup;
  struct State {
    Index i = 0;
    Index j = 0;
    Index k = kUnset;
  };

  void prepare(auto& rec, Setup& setup) const { last.prepare(rec, setup); }

  [[nodiscard]] State start() const { return {m - 1, m - 1}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, j, k] = state; rec.turn("turn", i < n);) {
      if (!rec.compare("compare", i, j, ComparedLeftwards{})) {
        rec.ran("else");
        k = last.table.of(T[i]);
        rec.lookup("lookup",
                   {.table = last.table, .entry = last.table.entryOf(T[i]), .rule = caseOf(j, k)},
                   Decided{j});
        rec.shift("jump", i - j + distance(j, k), 0, Jumped{j});
        i += m - std::min(j, 1 + k);
        j = m - 1;
        rec.ran("jump");
        rec.ran("restart");
      } else if (rec.test("whole", j == 0)) {
        rec.match("report", Found{});
        if (first_only) return;
        rec.shift("resume", i + 1, 0, Resumed{});
        i += m;
        j = m - 1;
        rec.ran("resume");
      } else {
        --i;
        --j;
        rec.ran("advance");
      }
    }
  }

  static Index distance(Index j, Index k) { return j + 1 - std::min(j, 1 + k); }
  static int caseOf(Index j, Index k) {
    if (k == kNone) return kNotInPattern;
    return k < j ? kLeftOfMismatch : kRightOfMismatch;
  }

  const LastPlaces last;
};

}  // namespace shiftscope::jumps::boyer_moore
