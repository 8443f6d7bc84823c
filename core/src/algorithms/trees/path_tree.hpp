// Strings as paths from a root: a trie, in which chains of nodes may be joined into one edge.
#pragma once

#include <algorithm>
#include <vector>

#include "narration/unset.hpp"
#include "shiftscope/step.hpp"
#include "words/listing.hpp"

namespace shiftscope::trees {

/// The body of a loop over the strings K.
inline constexpr std::string_view kInserting = R"(
root    |   q ← root, d ← 0
edge    >   while q has an edge for K[d{|+1}]
split   |     split it where K leaves it       @ compressed=on
descend |     q ← its end, d ← depth(q)
rest    >   if d < len(K)                      @ compressed=on
grow    |     q ← new leaf for the rest        @ compressed=on
rest    >   while d < len(K)                   @ compressed=off
grow    |     q ← new node, d ← d + 1          @ compressed=off
)";

/// An insertion has reached `node`, from `from` symbols down.
struct Descent {
  Index string;
  Index node;
  Index from;
};
struct Followed : Descent {};
struct Split : Descent {};
struct Grown : Descent {};

struct Inserting {
  Index string = kUnset;
  Index q = kUnset;
  Index d = kUnset;
};

class PathTree {
 public:
  struct Edge {
    Symbol first;
    Count to;
  };
  struct Node {
    Count parent = kNone;
    /// Its path spells this many symbols of this string.
    Count depth = 0;
    Count string = 0;
    Count lane = 0;
    Count made_at = 0;
    /// The string that ends in it.
    Count ends = kNone;
    /// In order.
    std::vector<Edge> edges;
  };
  /// A leaf with the nodes that lead to it from where it has branched off. A lane only ever grows
  /// at its end, so a picture that gives each a row holds still.
  struct Lane {
    Count leaf = 0;
    Count branches_from = 0;
    Count row = 0;
  };

  /// The root alone. The strings must outlive it.
  PathTree(std::vector<SymbolView> given, bool joins_chains);

  void insert(auto& rec, Inserting& at) {
    auto& [k, q, d] = at;
    const Index length = std::ssize(strings[k]);
    q = d = 0;
    rec.ran("root");
    for (Index next = 0; rec.test("edge", d < length && (next = child(q, strings[k][d])) > 0);) {
      const Index from = d;
      const Index reach = agreeing(next, k, d);
      const bool inside = reach < nodes_[next].depth;
      rec.count(reach - d + (inside && reach < length ? 1 : 0), 0);
      if (inside) {
        next = split(next, reach, rec.index());
        rec.edge("split", next, true, Split{{k, next, from}});
      }
      q = next;
      d = reach;
      inside ? rec.ran("descend") : rec.edge("descend", q, false, Followed{{k, q, from}});
    }
    known.push_back(static_cast<Count>(d));
    for (bool more = rec.test("rest", d < length); more;
         more = !compressed && rec.test("rest", d < length)) {
      const Index from = d;
      q = grow(q, k, compressed ? length : ++d, rec.index());
      rec.edge("grow", q, true, Grown{{k, q, from}});
    }
    nodes_[q].ends = static_cast<Count>(k);
  }
  /// Gives the lanes their rows, once every string is in.
  void finish();

  const Node& operator[](Index q) const { return nodes_[q]; }
  [[nodiscard]] Index size() const { return std::ssize(nodes_); }
  /// 0 where there is none, as no edge leads to the root.
  [[nodiscard]] Index child(Index q, Symbol first) const {
    const std::vector<Edge>& edges = nodes_[q].edges;
    const auto found = std::ranges::lower_bound(edges, first, {}, &Edge::first);
    return found != edges.end() && found->first == first ? found->to : 0;
  }
  /// The symbol that the path to a node has after `depth` others.
  [[nodiscard]] Symbol symbolAt(Index q, Index depth) const {
    return strings[nodes_[q].string][depth];
  }
  [[nodiscard]] Index rows() const { return std::ssize(lanes_); }
  [[nodiscard]] Index rowOf(Index q) const { return lanes_[nodes_[q].lane].row; }
  [[nodiscard]] const Lane& laneIn(Index row) const { return lanes_[by_row_[row]]; }
  /// The first row of the leaves below a node, and the one after their last.
  [[nodiscard]] std::pair<Index, Index> leavesOf(Index q) const;

  const std::vector<SymbolView> strings;
  const bool compressed;
  /// For each string, how much of it the tree spelled before.
  std::vector<Count> known;

 private:
  /// How deep a string agrees with the path to a node, given that it does for `depth` symbols.
  [[nodiscard]] Index agreeing(Index q, Index string, Index depth) const;
  /// Each returns the new node.
  Index split(Index q, Index depth, Index step);
  Index grow(Index q, Index string, Index depth, Index step);

  std::vector<Node> nodes_{{}};
  std::vector<Lane> lanes_{{}};
  std::vector<Count> by_row_;
};

}  // namespace shiftscope::trees
