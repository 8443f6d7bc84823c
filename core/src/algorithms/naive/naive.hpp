// The naive matcher tries every shift and remembers nothing from one to the next.
// Invariant: every match left of shift s has been reported. Cost: (n − m + 1)·m at worst.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope::naive {

inline constexpr std::string_view kSearch = R"(
shift   > for s ← 0 to n − m
start   |   j ← {0|1}
compare |   while j {<|≤} m and P[j] = T[s+j]
advance |     j ← j + 1
whole   |   if j {=|>} m
report  |     report shift s
)";

inline const Listing& listing() {
  static const Listing code({}, {kSearch});
  return code;
}

struct Compared {};
struct Found {};
struct Moved {};

class Naive : public Matcher {
 public:
  using Matcher::Matcher;

  struct State {
    Index s = 0;
    Index j = kUnset;
  };

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, j] = state; rec.turn("shift", s <= n - m); ++s) {
      j = 0;
      rec.ran("start");
      compareRightwards(rec, s, j, Compared{});
      if (rec.test("whole", j == m)) {
        rec.match("report", Found{});
        if (first_only) return;
      }
      if (s < n - m) rec.shift("shift", s + 1, 0, Moved{});
    }
  }
};

}  // namespace shiftscope::naive
