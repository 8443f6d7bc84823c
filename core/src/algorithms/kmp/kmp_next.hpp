// Knuth–Morris–Pratt with the plain next table: next[j] is the place after the longest border of
// P[0..j). It makes the same comparisons as the form with π.
//
//   P      a b a b a a
//   next  −1 0 0 1 2 3 1
#pragma once

#include <algorithm>
#include <utility>

#include "algorithms/kmp/next_search.hpp"

namespace shiftscope::borders::kmp_next {

inline constexpr std::string_view kPreprocess = R"(
first | next[{0|1}] ← {−1|0}, k ← {−1|0}
place > for j ← {1|2} to {m|m + 1}
stuck |   while k {≥|>} 0 and P[k] ≠ P[j−1]
fall  |     k ← next[k]
grow  |   k ← k + 1
entry |   next[j] ← k
)";

/// With a first entry that is P's first place, the loops have to stop there themselves.
inline constexpr std::string_view kPreprocessFromStart = R"(
first | next[{0|1}] ← {0|1}, k ← {0|1}
place > for j ← {1|2} to {m|m + 1}
stuck |   while k > {0|1} and P[k] ≠ P[j−1]
fall  |     k ← next[k]
equal |   if j > {1|2} and P[k] = P[j−1]
grow  |     k ← k + 1
entry |   next[j] ← k
)";
inline constexpr std::string_view kSearchFromStart = R"(
           | j ← {0|1}
symbol     > for i ← {0|1} to {n − 1|n}
fits       |   stop if i − j > n − m    @ stop=fit
stuck      |   while j > {0|1} and P[j] ≠ T[i]
fall       |     j ← next[j]
still-fits |     stop if i − j > n − m  @ stop=fit
equal      |   if P[j] = T[i]
grow       |     j ← j + 1
whole      |   if j {=|>} m
report     |     report shift i − m{ + 1|}
resume     |     j ← next[j]
)";

inline const Listing& listing() {
  static const Listing code(
      {{kPreprocess, "first-entry=before"}, {kPreprocessFromStart, "first-entry=start"}},
      {{kNextSearchCode, "first-entry=before"}, {kSearchFromStart, "first-entry=start"}});
  return code;
}

struct Fell {
  Index i, before;
};

class KmpNext : public Matcher {
 public:
  explicit KmpNext(const Input& given)
      : Matcher(given),
        next(*this, "Places to try next"),
        from_start(has("first-entry", "start")) {}
  using Setup = NextSearch::Setup;
  using State = NextSearch::State;

  void prepare(auto& rec, Setup& setup) {
    if (from_start) return prepareFromStart(rec, setup);
    Table& table = next.table;
    auto& [j, k] = setup;
    k = -1;
    rec.write("first", table, 0, -1, Entered{});
    for (j = 1; rec.test("place", j <= m); ++j) {
      while (rec.guard("stuck", k >= 0) && !rec.compare("stuck", j - 1, k, SelfCompared{})) {
        const Index before = std::exchange(k, table[k]);
        rec.slide("fall", std::max<Index>(k, 0), Fell{j - 1, before});
      }
      ++k;
      rec.ran("grow");
      rec.write("entry", table, j, k, Entered{});
    }
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    from_start ? searchByBorders(next, next.table, 0, rec, state) : next.run(rec, state);
  }

  const NextSearch next;
  const bool from_start;

 private:
  void prepareFromStart(auto& rec, Setup& setup) {
    Table& table = next.table;
    auto& [j, k] = setup;
    k = 0;
    rec.write("first", table, 0, 0, Entered{});
    for (j = 1; rec.test("place", j <= m); ++j) {
      while (rec.guard("stuck", k > 0) && !rec.compare("stuck", j - 1, k, SelfCompared{})) {
        const Index before = std::exchange(k, table[k]);
        rec.slide("fall", k, Fell{j - 1, before});
      }
      if (k > 0 ? rec.confirms("equal")
                : rec.guard("equal", j > 1) && rec.compare("equal", j - 1, 0, SelfCompared{})) {
        ++k;
        rec.ran("grow");
      }
      rec.write("entry", table, j, k, Entered{});
    }
  }
};

}  // namespace shiftscope::borders::kmp_next
