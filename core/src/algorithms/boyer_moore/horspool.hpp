// Horspool lets one text symbol decide every move: the one over the pattern's last place.
// Invariant: no match starts left of shift s. Cost: about n/m at best, (n − m + 1)·m at worst.
//
//   P = GCAGAGAG      shift: A 1, C 6, G 2, others 8
#pragma once

#include "algorithms/boyer_moore/rules/last_places.hpp"

namespace shiftscope::jumps::horspool {

inline constexpr std::string_view kSearch = R"(
        | i ← {m − 1|m}
turn    > while i {<|≤} n
start   |   k ← 0
compare |   while k < m and P[{m−1−k|m−k}] = T[i−k]
advance |     k ← k + 1
whole   |   if k = m
report  |     report shift i − m{ + 1|}
lookup  |   d ← shift[T[i]]            @ entries=moves
lookup  |   d ← m{ − 1|} − Last(T[i])  @ entries=places
jump    |   i ← i + d
)";

inline const Listing& listing() {
  static const Listing code(
      {{kShiftsToLastCode, "entries=moves"}, {kPlacesBeforeLastCode, "entries=places"}}, {kSearch});
  return code;
}

struct Decided {};
struct Jumped {};

class Horspool : public Matcher {
 public:
  explicit Horspool(const Input& given) : Matcher(given), last(*this, m - 1) {}
  using Setup = LastPlaces::Setup;
  struct State {
    Index i = 0;
    Index k = kUnset;
    Index d = kUnset;
  };

  void prepare(auto& rec, Setup& setup) const { last.prepare(rec, setup); }

  [[nodiscard]] State start() const { return {m - 1}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, k, d] = state; rec.turn("turn", i < n);) {
      compareLeftwards(rec, m, i, k);
      if (rec.test("whole", k == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      d = last.moveFor(T[i]);
      rec.lookup("lookup",
                 {.table = last.table, .entry = last.table.entryOf(T[i]), .rule = d < m ? 1 : 2},
                 Decided{});
      rec.shift("jump", i + d - m + 1, 0, Jumped{});
      i += d;
      rec.ran("jump");
    }
  }

  const LastPlaces last;
};

}  // namespace shiftscope::jumps::horspool
