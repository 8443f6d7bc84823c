// Sunday's Quick Search lets the text symbol just after the window decide every move, since the
// next window must cover it.
// Invariant: no match starts left of shift s. Cost: about n/(m + 1) at best, (n − m + 1)·m at
// worst.
//
//   P = GCAGAGAG      shift: A 2, C 7, G 1, others 9
#pragma once

#include "algorithms/boyer_moore/rules/last_places.hpp"

namespace shiftscope::jumps::quick_search {

inline constexpr std::string_view kPreprocess = R"(
place  > for j ← {0|1} to {m − 1|m}
occurs |   shift[P[j]] ← m{| + 1} − j
others > for c not in P
absent |   shift[c] ← m + 1
)";
inline constexpr std::string_view kSearch = R"(
        | s ← 0
turn    > while s ≤ n − m
start   |   j ← {0|1}
compare |   while j {<|≤} m and P[j] = T[s+j]
advance |     j ← j + 1
whole   |   if j {=|>} m
report  |     report shift s
last    >   if s = n − m
stop    |     stop
lookup  |   d ← shift[T[{s+m|s+m+1}]]             @ entries=moves
lookup  |   d ← m{| + 1} − Last(T[{s+m|s+m+1}])  @ entries=places
jump    |   s ← s + d
)";

inline const Listing& listing() {
  static const Listing code({{kPreprocess, "entries=moves"}, {kLastPlacesCode, "entries=places"}},
                            {kSearch});
  return code;
}

struct Compared {};
struct Decided {};
struct Jumped {};

class QuickSearch : public Matcher {
 public:
  explicit QuickSearch(const Input& given) : Matcher(given), last(*this, m) {}
  using Setup = LastPlaces::Setup;
  struct State {
    Index s = 0;
    Index j = kUnset;
    Index d = kUnset;
  };

  void prepare(auto& rec, Setup& setup) const { last.prepare(rec, setup); }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, j, d] = state; rec.turn("turn", s <= n - m);) {
      j = 0;
      rec.ran("start");
      compareRightwards(rec, s, j, Compared{});
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      rec.ran("last");
      if (s == n - m) return rec.ran("stop");
      d = last.moveFor(T[s + m]);
      rec.lookup("lookup", {last.table, last.table.entryOf(T[s + m]), s + m, d <= m ? 1 : 2},
                 Decided{});
      rec.shift("jump", s + d, 0, Jumped{});
      s += d;
      rec.ran("jump");
    }
  }

  const LastPlaces last;
};

}  // namespace shiftscope::jumps::quick_search
