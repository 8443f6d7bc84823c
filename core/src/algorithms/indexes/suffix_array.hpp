// A suffix array lists the text's suffixes in order, so those that start with P are neighbours.
// Invariants: after a round, equal ranks mean equal first k symbols; in a search, the rows above lo
// are too early and those from hi on are not. Cost: O(n log n) once, then O(m log n) for a search.
//
//   ratatat   sa   5   3     1       0        6  4    2
//                  at  atat  atatat  ratatat  t  tat  tatat
//             lcp  0   2     4       0        0  1    3
#pragma once

#include <algorithm>

#include "algorithms/indexes/doubling.hpp"
#include "algorithms/indexes/text_index.hpp"

namespace shiftscope::indexes::suffix_array {

inline constexpr std::string_view kPreprocess = R"(
order  > sort sa by first symbols
first  > rank by those, k ← 1
tied   > while two ranks are equal
each   >   for i in sa
pair   |     pair[i] ← rank[i], rank[i+k]
sort   >   sort sa by pair
row    >   for i in sa
rank   |     rank[i] ← place of its pair
double |   k ← 2k
none   > h ← 0
suffix > for i ← {0|1} to {n − 1|n}
above  |   r ← row of i, j ← sa[r−1]
extend >   while T[i+h] = T[j+h]
longer |     h ← h + 1
store  |   lcp[r] ← h                   @ lcp≠next
store  |   lcp[r−1] ← h                 @ lcp=next
drop   >   h ← max(h − 1, 0)
)";
inline constexpr std::string_view kSearch = R"(
       | lo ← {0|1}, hi ← n{| + 1}
halve  > while lo < hi
middle |   mid ← ⌊(lo + hi)/2⌋
before |   if suffix sa[mid] < P
down   |     lo ← mid + 1
up     |   else hi ← mid
again  > first ← lo, hi ← n{| + 1}
halve2 > while lo < hi
middle2|   mid ← ⌊(lo + hi)/2⌋
starts |   if P begins suffix sa[mid]
down2  |     lo ← mid + 1
up2    |   else hi ← mid
)";

inline const Listing& listing() {
  static const Listing code({kPreprocess}, {kSearch, kReporting});
  return code;
}

// Rounds count from 0, the one by first symbols.
struct Sorted {
  Index round;
};
struct Paired {
  Index round;
  Index row;
};
struct Ranked {
  Index round;
  Index row;
};
/// All of a round's ranks at once.
struct RoundDone {
  Index round;
};
struct AllDiffer {};
struct Carried {
  Index i;
  Index h;
};
struct Extended {
  Index i;
  Index h;
};
struct Measured {
  Index i;
};
struct AllMeasured {};
struct Repeated {};
struct Probed {};
struct Compared {};
/// From the rows [lo, hi), by a suffix of which `agreed` symbols equal the pattern's.
struct Halved {
  Index lo;
  Index hi;
  Index agreed;
};
struct Restarted {};

class SuffixArray : public TextIndex {
 public:
  explicit SuffixArray(const Input& given)
      : TextIndex(given, chosen(given.problem, "end-mark") == kOn),
        doubling(text.keys, kLongestInFull + 1),
        lcp(addTable({.id = "lcp",
                      .title = "Longest common prefixes",
                      .notation = "lcp[·]",
                      .key = "r",
                      .places = rows,
                      .keys_rows = true,
                      .first_place = has("lcp", "before") ? 0 : 1,
                      .key_offset = has("lcp", "next") ? -1 : 0})) {}

  struct Setup {
    Index k = kUnset;
    Index i = kUnset;
    Index r = kUnset;
    Index j = kUnset;
    Index h = kUnset;
  };
  struct State {
    Count lo = 0;
    Count hi = 0;
    Count mid = kNone;
    Count first = kNone;
    Count r = kNone;
  };

  void prepare(auto& rec, Setup& setup) {
    if (in_full) rec.sort("order", rows, Sorted{0});
    setup.k = 1;
    rec.fill("first", in_full ? rows : 2 * rows, 0, RoundDone{0});
    for (Index round = 1; doubling.tied(); ++round) {
      rec.test("tied", true);
      rec.progress(kSortingShare * doubling.shareDone());
      doubling.nextRound();
      in_full ? stepThrough(rec, setup, round) : rec.fill("sort", 3 * rows, 0, RoundDone{round});
      setup.k *= 2;
      rec.ran("double");
    }
    std::vector<Count> order;
    doubling.handOver(order, row_of);
    sa.fill(std::move(order), rec.index());
    rec.fill("tied", 0, 0, AllDiffer{});
    setup.h = 0;
    rec.ran("none");
    in_full ? kasai(rec, setup) : kasaiAtOnce(rec);
    rec.progress(1);
    rec.fill("suffix", 0, 0, Repeated{});
  }

  [[nodiscard]] State start() const { return {.hi = static_cast<Count>(rows)}; }
  void search(auto& rec, State& state) const {
    auto& [lo, hi, mid, first, r] = state;
    if (first == kNone) {
      while (rec.turn("halve", lo < hi)) halve(rec, state, "middle", "before", "down", "up");
      if (lo < hi) return;
      first = lo;
      hi = static_cast<Count>(rows);
      rec.narrow("again", hi - lo, false, Restarted{});
    }
    while (r == kNone && rec.turn("halve2", lo < hi))
      halve(rec, state, "middle2", "starts", "down2", "up2");
    if (lo == hi) report(rec, first, lo, r);
  }

  /// Where a suffix stands to the pattern, given how many of their symbols agree: before it,
  /// starting with it, or after it.
  [[nodiscard]] std::strong_ordering sideOf(Index start, Index agreed) const {
    if (agreed == m) return std::strong_ordering::equal;
    if (start + agreed == rows) return std::strong_ordering::less;
    return text.keys[start + agreed] <=> text.pattern[agreed];
  }

  Doubling doubling;
  Table& lcp;
  /// The first row with the greatest entry of lcp.
  Index longest_repeat = 0;

 private:
  static constexpr double kSortingShare = 0.9;

  void stepThrough(auto& rec, Setup& setup, Index round) const {
    for (Index row = 0; row < rows; ++row) {
      setup.i = doubling.rounds()[round - 1].rows[row].start;
      rec.test("each", true);
      rec.fill("pair", 1, 0, Paired{round, row});
    }
    rec.test("each", false);
    rec.sort("sort", rows, Sorted{round});
    for (Index row = 0; row < rows; ++row) {
      const Doubling::Kept& kept = doubling.rounds()[round].rows[row];
      setup.i = kept.start;
      rec.test("row", true);
      rec.fill("rank", 1, kept.rank, Ranked{round, row});
    }
    rec.test("row", false);
  }

  void kasai(auto& rec, Setup& setup) {
    auto& [k, i, r, j, h] = setup;
    for (Index start = 0; start < rows; ++start) {
      i = start;
      rec.test("suffix", true);
      r = row_of[i];
      j = r > 0 ? sa[r - 1] : kUnset;
      h > 0 ? rec.slide("above", h, Carried{i, h}) : rec.ran("above");
      while (rec.guard("extend", r > 0 && std::max(i, j) + h < rows) &&
             rec.compared("extend", i + h, j + h, text.keys[i + h] == text.keys[j + h],
                          Extended{i, h})) {
        ++h;
        rec.ran("longer");
      }
      if (r >= lcp.info().first_place) {
        // Only some courses have the top row's entry, so it is not counted.
        rec.count(0, r == 0 ? -1 : 0);
        rec.write("store", lcp, r, h, Measured{i});
      } else {
        rec.fill("extend", 0, 0, Measured{i});
      }
      if (std::pair(h, longest_repeat) > std::pair(lcp[longest_repeat], r)) longest_repeat = r;
      h = std::max<Index>(h - 1, 0);
      rec.ran("drop");
    }
  }

  void kasaiAtOnce(auto& rec) {
    std::vector<Count> lengths(rows);
    const Index comparisons = commonPrefixes(text.keys, sa, row_of, lengths);
    longest_repeat = std::ranges::max_element(lengths) - lengths.begin();
    lcp.fill(std::move(lengths), rec.index());
    rec.count(comparisons, 0);
    rec.fill("store", rows - 1, 0, AllMeasured{});
  }

  /// A turn of either search. The second lets the rows that start with the pattern go by as well.
  void halve(auto& rec, State& state, LineLabel middle, LineLabel test, LineLabel down,
             LineLabel up) const {
    auto& [lo, hi, mid, first, r] = state;
    mid = (lo + hi) / 2;
    rec.lookup(middle, {sa, {0, mid}}, Probed{});
    const Index i = sa[mid];
    Index j = 0;
    while (j < m && i + j < rows &&
           rec.compared(test, i + j, j, text.keys[i + j] == text.pattern[j], Compared{}))
      ++j;
    const Halved halved{lo, hi, j};
    const bool early = first == kNone ? std::is_lt(sideOf(i, j)) : std::is_lteq(sideOf(i, j));
    early ? lo = mid + 1 : hi = mid;
    rec.narrow(early ? down : up, hi - lo, false, halved);
  }
};

}  // namespace shiftscope::indexes::suffix_array
