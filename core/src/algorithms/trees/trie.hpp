// A trie lets keywords that begin alike share a path, so one walk from a shift tries them all.
// Invariant: the path to q spells the text from shift s to i. Cost: n times the longest keyword at
// worst, since each walk starts afresh; Aho–Corasick's links remove that.
#pragma once

#include "algorithms/matcher.hpp"
#include "algorithms/trees/path_tree.hpp"

namespace shiftscope::trees::trie {

inline constexpr std::string_view kKeywords = "keyword > for K in keywords";
inline constexpr std::string_view kEnding = "end |   mark q as the end of K";
inline constexpr std::string_view kSearch = R"(
shift  > for s ← 0 to n − 1
root   |   q ← root
symbol >   for i ← s{| + 1} to {n − 1|n}
inside |     if inside the edge to q            @ compressed=on
along  |       break unless T[i] is next        @ compressed=on
pick   |     else q ← child for T[i], or break  @ compressed=on
pick   |     q ← child for T[i], or break       @ compressed=off
ends   |     if any keyword ends here
report |       report shift s
)";

inline const Listing& listing() {
  static const Listing code({kKeywords, kInserting, kEnding}, {kSearch});
  return code;
}

struct Ended : Descent {};
/// `from` is q as it was; `stuck` says that the walk ends.
struct Read {
  Index from;
  bool stuck;
};
struct Reported {};
/// The last walk has read this many symbols that the trie spells.
struct Moved {
  Index walked;
};

class KeywordTrie : public Matcher {
 public:
  explicit KeywordTrie(const Input& given)
      : Matcher(given), tree(comparedKeywords(given), has("compressed")) {}

  using Setup = Inserting;
  struct State {
    Index s = 0;
    Index i = kUnset;
    Index q = kUnset;
  };

  void prepare(auto& rec, Setup& setup) {
    for (Index k = 0; k < std::ssize(tree.strings); ++k) {
      setup.string = k;
      rec.test("keyword", true);
      tree.insert(rec, setup);
      rec.output("end", setup.q, Ended{{k, setup.q, 0}});
    }
    rec.test("keyword", false);
    tree.finish();
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [s, i, q] = state; rec.turn("shift", s < n); ++s) {
      q = 0;
      rec.ran("root");
      for (i = s; rec.test("symbol", i < n); ++i) {
        const Index from = q;
        const bool inside = tree.compressed && rec.test("inside", i - s < tree[q].depth);
        const Index next = follow(q, i - s, T[i]);
        q = next > 0 ? next : q;
        rec.transition(inside ? LineLabel("along") : "pick", i, q, s, Read{from, next == 0});
        if (next == 0) break;
        if (rec.test("ends", i + 1 - s == tree[q].depth && tree[q].ends != kNone)) {
          rec.matchKeyword("report", tree[q].ends, s, Reported{});
          if (first_only) return;
        }
      }
      if (s + 1 < n) rec.shift("shift", s + 1, 0, Moved{i - s});
    }
  }

  /// From `depth` symbols down the path to q: the node at or below the next symbol, or 0.
  [[nodiscard]] Index follow(Index q, Index depth, Symbol next) const {
    if (depth == tree[q].depth) return tree.child(q, next);
    return tree.symbolAt(q, depth) == next ? q : 0;
  }

  PathTree tree;
};

}  // namespace shiftscope::trees::trie
