// Sellers' algorithm finds the pieces of the text that at most k edits turn the pattern into.
// Invariant: D[j][i] is the fewest edits from P's first j symbols to a piece that ends with the
// text's i-th symbol. The top row is 0, so that piece may start anywhere. Cost: n·m cells.
//
//           a c g t
//         0 0 0 0 0
//       c 1 1 0 1 1
//       t 2 2 1 1 1      "ct" ends after c, g or t with one edit
#pragma once

#include <algorithm>

#include "algorithms/edits/edit_columns.hpp"
#include "algorithms/matcher.hpp"

namespace shiftscope::sellers {

inline constexpr std::string_view kPreprocess = R"(
left > for j ← 0 to m: D[j][0] ← j
top  > for i ← 1 to n: D[0][i] ← 0      @ align=search
top  > for i ← 1 to n: D[0][i] ← i      @ align=whole
)";
inline constexpr std::string_view kSearch = R"(
column   > for i ← 1 to n
row      >   for j ← 1 to m
differs  |     c ← 0 if P[j{−1|}] = T[i{−1|}], else 1
cell     |     D[j][i] ← min(D[j−1][i−1] + c, D[j−1][i] + 1, D[j][i−1] + 1)
close    >   if D[m][i] ≤ k             @ align=search
back     |     trace back to the top row       @ align=search
report   |     report that shift   @ align=search
distance > trace back from D[m][n]      @ align=whole
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch});
  return code;
}

struct LeftColumn {};
struct TopRow {};
struct Filled {};
/// The column between two records.
struct Restarted {};
struct Found {
  Index end;
};
struct Aligned {};

class Sellers : public Matcher {
 public:
  explicit Sellers(const Input& given)
      : Matcher(given),
        whole(has("align", "whole")),
        k(whole ? 0 : std::stoll(chosen(given.problem, "edits"))) {}

  struct Setup {
    Index j = kUnset;
    Index i = kUnset;
  };
  struct State {
    Index i = 1;
    Index j = kUnset;
    Index c = kUnset;
  };

  void prepare(auto& rec, Setup& setup) const {
    setup.j = m;
    rec.fill("left", m + 1, 0, LeftColumn{});
    setup.i = n;
    rec.fill("top", n, 0, TopRow{});
  }

  static State start() { return {}; }
  /// The search begins by filling 2m columns again.
  static constexpr bool kSlowToResume = true;
  void search(auto& rec, State& state) const {
    auto& [i, j, c] = state;
    EditColumns table = columnsUpTo(i - 1);
    for (; rec.turn("column", i <= n); ++i) {
      rec.comeTo(i - 1);
      if (table.isBorder(i)) {
        table.fillBorder(i);
        rec.read("row", 0, Restarted{});
        continue;
      }
      const EditColumns::Value* left = table.column(i - 1);
      EditColumns::Value* cells = table.open(i);
      const Symbol symbol = T[i - 1];
      int value = cells[0];
      for (j = 1; rec.test("row", j <= m); ++j) {
        c = P[j - 1] == symbol ? 0 : 1;
        rec.ran("differs");
        value = std::min(std::min(left[j - 1] + static_cast<int>(c), left[j] + 1), value + 1);
        cells[j] = static_cast<EditColumns::Value>(value);
        rec.cell("cell", i - 1, j - 1, value, Filled{});
      }
      if (whole || !rec.test("close", value <= k)) continue;
      const Index begin = table.traceBack(i, [](Index, Index, Way) {});
      rec.ran("back");
      rec.matchKeyword("report", 0, begin, Found{i});
      if (first_only) return;
    }
    if (whole && i > n) rec.length("distance", table.at(m, n), Aligned{});
  }

  /// With all that tracing back from column i, or from a later one, comes through.
  [[nodiscard]] EditColumns columnsUpTo(Index i, Index more = 0) const {
    EditColumns table(input, whole, m + k + 2 + more);
    table.reach(i);
    return table;
  }

  const bool whole;
  const Index k;
};

}  // namespace shiftscope::sellers
