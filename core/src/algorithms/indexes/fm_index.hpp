// The FM-index keeps the last column L of the text's sorted rotations. A symbol of L stands just
// before its row's start, and equal symbols keep their order from L to the first column.
// Invariant: the rows from top to bottom are those that start with the end of P read so far.
// Cost: O(n log n) once, then a step for each symbol of P, however long the text is.
//
//   abaaba$   first  $ a a a a b b
//             L      a b b a $ a a      "a" has rows 1 to 4; their two b's lead to rows 5 and 6
#pragma once

#include <algorithm>

#include "algorithms/indexes/doubling.hpp"
#include "algorithms/indexes/text_index.hpp"

namespace shiftscope::indexes::fm_index {

inline constexpr std::string_view kPreprocess = R"(
sort   > sort the rotations of T
row    > for r ← {0|1} to {n − 1|n}
last   |   L[r] ← row r, last symbol
symbol > for c in the symbols of T
count  |   C[c] ← how many are less
occ    |   Occ(c, ·) ← running count of c
)";
inline constexpr std::string_view kSearch = R"(
       | top ← {0|1}, bottom ← n{ − 1|}                      @ range=closed
       | top ← {0|1}, bottom ← n{| + 1}                      @ range=half-open
symbol > for j ← {m − 1|m} down to {0|1}
take   |   c ← P[j]
top    |   top ← C[c] + Occ(c, top−1){| + 1}                 @ occ=through
top    |   top ← C[c] + Occ(c, top){| + 1}                   @ occ=before
bottom |   bottom ← C[c] + Occ(c, bottom){ − 1|}             @ occ=through range=closed
bottom |   bottom ← C[c] + Occ(c, bottom+1){ − 1|}           @ occ=before range=closed
bottom |   bottom ← C[c] + Occ(c, bottom−1){| + 1}           @ occ=through range=half-open
bottom |   bottom ← C[c] + Occ(c, bottom){| + 1}             @ occ=before range=half-open
empty  >   stop if top > bottom                              @ range=closed
empty  >   stop if top = bottom                              @ range=half-open
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch, kReporting});
  return code;
}

struct Sorted {};
struct Last {};
struct AllLast {};
/// Of the symbol that starts this row and none above.
struct Counted {
  Index row;
};
struct AllCounted {};
struct Taken {};
/// From the rows [top, bottom).
struct Mapped {
  Index top;
  Index bottom;
};

class FmIndex : public TextIndex {
 public:
  explicit FmIndex(const Input& given)
      : TextIndex(given, true),
        last(addTable({.id = "bwt",
                       .title = "Last column (the Burrows–Wheeler transform)",
                       .notation = "L[·]",
                       .key = "r",
                       .places = rows,
                       .keys_rows = true,
                       .holds_symbols = true})) {}

  struct Setup {
    Index r = kUnset;
    /// A row that starts with c.
    Index c = kUnset;
  };
  struct State {
    Count j = 0;
    Count top = 0;
    /// The row after the range.
    Count bottom = 0;
    /// Which symbol of the pattern c is.
    Count c = kNone;
    Count r = kNone;
  };

  void prepare(auto& rec, Setup& setup) {
    Doubling doubling(text.keys, 0);
    for (; doubling.tied(); doubling.nextRound()) rec.progress(doubling.shareDone());
    std::vector<Count> order;
    doubling.handOver(order, row_of);
    sa.fill(std::move(order), rec.index());
    rec.sort("sort", rows * (3 * std::ssize(doubling.rounds()) - 1), Sorted{});

    std::vector<Count> column(rows);
    sources_.resize(rows);
    for (Count row = 0; row < rows; ++row) {
      column[row] = static_cast<Count>(text.shown.view()[placeBefore(row)]);
      sources_[row_of[placeBefore(row)]] = row;
    }
    for (Index row = 0; row < rows; row = smaller(keyOf(row) + 1)) ++symbols;
    rec.progress(1);
    if (!in_full) {
      last.fill(std::move(column), rec.index());
      rec.fill("last", rows, 0, AllLast{});
      return rec.fill("count", rows + symbols, 0, AllCounted{});
    }
    for (Index row = 0; row < rows; ++row) {
      setup.r = row;
      rec.test("row", true);
      rec.write("last", last, row, column[row], Last{});
    }
    rec.test("row", false);
    for (Index row = 0; row < rows; row = smaller(keyOf(row) + 1)) {
      setup.c = row;
      rec.test("symbol", true);
      rec.fill("count", 1, row, Counted{row});
      rec.fill("occ", smaller(keyOf(row) + 1) - row, row, Counted{row});
    }
    rec.test("symbol", false);
  }

  [[nodiscard]] State start() const {
    return {.j = static_cast<Count>(m - 1), .bottom = static_cast<Count>(rows)};
  }
  void search(auto& rec, State& state) const {
    auto& [j, top, bottom, c, r] = state;
    for (; r == kNone && rec.turn("symbol", j >= 0); --j) {
      c = j;
      rec.read("take", 3, Taken{});
      const Mapped from{top, bottom};
      top = static_cast<Count>(mapped(text.pattern[c], top));
      rec.ran("top");
      bottom = static_cast<Count>(mapped(text.pattern[c], bottom));
      rec.narrow("bottom", bottom - top, true, from);
      if (rec.test("empty", top == bottom)) return;
    }
    if (j < 0) report(rec, top, bottom, r);
  }

  /// Where a row's last symbol stands in the text.
  [[nodiscard]] Index placeBefore(Index row) const { return (sa[row] == 0 ? rows : sa[row]) - 1; }
  [[nodiscard]] Symbol keyOf(Index row) const { return text.keys[sa[row]]; }
  /// C: how many of the text's symbols are less.
  [[nodiscard]] Index smaller(Symbol key) const {
    Index low = 0;
    for (Index high = rows; low < high;) {
      const Index middle = (low + high) / 2;
      keyOf(middle) < key ? low = middle + 1 : high = middle;
    }
    return low;
  }
  /// C, plus how often the symbol is in L above `row`. A table of Occ would take a row for each
  /// symbol, so its counts are found in the symbol's sorted rows.
  [[nodiscard]] Index mapped(Symbol key, Index row) const {
    return std::lower_bound(sources_.begin() + smaller(key), sources_.begin() + smaller(key + 1),
                            row) -
           sources_.begin();
  }

  /// The row that has this row's first symbol last.
  [[nodiscard]] Index sourceOf(Index row) const { return sources_[row]; }

  Table& last;
  /// How many different ones the text has.
  Index symbols = 0;

 private:
  std::vector<Count> sources_;
};

}  // namespace shiftscope::indexes::fm_index
