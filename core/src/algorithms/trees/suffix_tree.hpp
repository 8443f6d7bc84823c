// A suffix tree is the trie of all the text's suffixes, so every piece of the text is a path from
// its root, and the leaves below that path say where the piece occurs.
// Invariant: the search's path spells P as far as it is read. Cost: O(n²) at worst to build it by
// insertion, then a step for each symbol of P and each match.
#pragma once

#include "algorithms/indexes/text_index.hpp"
#include "algorithms/trees/path_tree.hpp"

namespace shiftscope::trees::suffix_tree {

/// At worst, building takes n²/2 comparisons, and without compression as many nodes.
inline constexpr Index kLongestText = 20'000;
inline constexpr Index kLongestUncompressed = 300;

inline constexpr std::string_view kSuffixes = "suffix > for K in suffixes, longest first";
inline constexpr std::string_view kReading = R"(
leaf > for r in the leaves, in order
read |   sa[r] ← where its suffix starts
)";
inline constexpr std::string_view kSearch = R"(
       | q ← root
symbol > for j ← {0|1} to {m − 1|m}
inside |   if inside the edge to q              @ compressed=on
along  |     stop unless P[j] is next           @ compressed=on
pick   |   else q ← child for P[j], or stop     @ compressed=on
pick   |   q ← child for P[j], or stop          @ compressed=off
below  > find the rows of leaves below q
)";

inline const Listing& listing() {
  static const Listing code({kSuffixes, kInserting, kReading}, {kSearch, indexes::kReporting});
  return code;
}

/// A whole suffix at once.
struct Inserted : Descent {};
struct ReadOff {};
struct AllReadOff {};
struct Walked {
  Index from;
  bool stuck;
};
struct Collected {};

class SuffixTree : public indexes::TextIndex {
 public:
  explicit SuffixTree(const Input& given)
      : TextIndex(given, true), tree(suffixesOf(text.keys), has("compressed")) {}

  struct Setup : Inserting {
    Index r = kUnset;
  };
  struct State {
    Count j = 0;
    Count q = 0;
    /// The rows of the leaves below q, once the pattern is spelled.
    Count begin = kNone;
    Count end = kNone;
    Count r = kNone;
  };

  void prepare(auto& rec, Setup& setup) {
    for (Index i = 0; i < rows; ++i) {
      rec.progress(static_cast<double>(i) / static_cast<double>(rows));
      setup.string = i;
      rec.test("suffix", true);
      if (in_full) {
        tree.insert(rec, setup);
        continue;
      }
      Tally tally{rec.index()};
      tree.insert(tally, setup);
      rec.count(tally.comparisons, 0);
      rec.fill("grow", tally.entries, setup.q, Inserted{{i, setup.q, 0}});
    }
    rec.test("suffix", false);
    tree.finish();
    rec.progress(1);
    readOff(rec, setup);
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    auto& [j, q, begin, end, r] = state;
    for (; begin == kNone && rec.turn("symbol", j < m); ++j) {
      const Index from = q;
      if (tree.compressed && rec.test("inside", j < tree[q].depth)) {
        const bool equal = tree.symbolAt(q, j) == text.pattern[j];
        if (!rec.compared("along", tree[q].string + j, j, equal, Walked{from, !equal})) return;
        continue;
      }
      const Index next = tree.child(q, text.pattern[j]);
      q = next > 0 ? static_cast<Count>(next) : q;
      rec.narrow("pick", q, true, Walked{from, next == 0});
      if (next == 0) return;
    }
    if (j < m) return;
    if (begin == kNone) {
      const auto [first, after] = tree.leavesOf(q);
      begin = static_cast<Count>(first);
      end = static_cast<Count>(after);
      rec.narrow("below", end - begin, false, Collected{});
    }
    report(rec, begin, end, r);
  }

  PathTree tree;

 private:
  /// Takes an insertion's calls in the place of the recorder, and only counts.
  struct Tally {
    Index step = 0;
    Index comparisons = 0;
    Index entries = 0;
    static void ran(LineLabel) {}
    static bool test(LineLabel, bool holds) { return holds; }
    void count(Index compared, Index) { comparisons += compared; }
    void edge(LineLabel, Index, bool made, auto) { entries += made ? 1 : 0; }
    [[nodiscard]] Index index() const { return step; }
  };

  static std::vector<SymbolView> suffixesOf(SymbolView keys) {
    std::vector<SymbolView> suffixes;
    for (; !keys.empty(); keys.remove_prefix(1)) suffixes.push_back(keys);
    return suffixes;
  }

  void readOff(auto& rec, Setup& setup) {
    std::vector<Count> order(rows);
    row_of.resize(rows);
    for (Count row = 0; row < rows; ++row) {
      order[row] = tree[tree.laneIn(row).leaf].ends;
      row_of[order[row]] = row;
    }
    if (!in_full) {
      sa.fill(std::move(order), rec.index());
      return rec.fill("read", rows, 0, AllReadOff{});
    }
    for (Index row = 0; row < rows; ++row) {
      setup.r = row;
      rec.test("leaf", true);
      rec.write("read", sa, row, order[row], ReadOff{});
    }
    rec.test("leaf", false);
  }
};

}  // namespace shiftscope::trees::suffix_tree
