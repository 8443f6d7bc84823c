// Knuth's own table skips every border that is followed by the symbol that has just failed.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons, and only
// O(log m) of them on one text symbol.
//
//   P      G C A G  A G  A G
//   next  −1 0 0 −1 1 −1 1 −1 1
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "algorithms/kmp/next_search.hpp"

namespace shiftscope::borders::kmp_strong {

inline constexpr std::string_view kPreprocess = R"(
first   | next[{0|1}] ← {−1|0}, k ← {0|1}
place   > for j ← {1|2} to {m − 1|m}
equal   |   if P[k] = P[j]
inherit |     next[j] ← next[k]
else    |   else
entry   |     next[j] ← k
fall    |     repeat k ← next[k]
until   |     until k = {−1|0} or P[k] = P[j]
grow    |   k ← k + 1
last    | next[{m|m+1}] ← k
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kNextSearchCode});
  return code;
}

struct Weighed {};
struct Retried {};
struct Skipped {
  Index j, k;
};

class KmpStrong : public Matcher {
 public:
  explicit KmpStrong(const Input& given)
      : Matcher(given), next(*this, "Knuth's table"), border(m + 1, kNone) {}
  using Setup = NextSearch::Setup;
  using State = NextSearch::State;

  void prepare(auto& rec, Setup& setup) {
    Table& table = next.table;
    auto& [j, k] = setup;
    k = 0;
    rec.write("first", table, 0, -1, Entered{});
    for (j = 1; rec.test("place", j < m); ++j) {
      border[j] = k;
      if (rec.compare("equal", j, k, Weighed{})) {
        rec.write("inherit", table, j, table[k], Entered{});
      } else {
        rec.ran("else");
        rec.write("entry", table, j, k, Entered{});
        do {
          const Index before = std::exchange(k, table[k]);
          rec.slide("fall", std::max<Index>(k, 0), Skipped{j, before});
        } while (rec.guard("until", k >= 0) && !rec.compare("until", j, k, Retried{}));
      }
      ++k;
      rec.ran("grow");
    }
    border[m] = k;
    rec.write("last", table, m, k, Entered{});
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const { next.run(rec, state); }

  const NextSearch next;
  /// The longest border of each P[0..j): where plain KMP would fall back to.
  std::vector<Index> border;
};

}  // namespace shiftscope::borders::kmp_strong
