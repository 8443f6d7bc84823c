#include "algorithms/trees/path_tree.hpp"

#include <utility>

namespace shiftscope::trees {

PathTree::PathTree(std::vector<SymbolView> given, bool joins_chains)
    : strings(std::move(given)), compressed(joins_chains) {}

Index PathTree::agreeing(Index q, Index string, Index depth) const {
  const SymbolView label = strings[nodes_[q].string].substr(depth, nodes_[q].depth - depth);
  return depth + (std::ranges::mismatch(label, strings[string].substr(depth)).in1 - label.begin());
}

Index PathTree::split(Index q, Index depth, Index step) {
  const auto made = static_cast<Count>(size());
  Node& parent = nodes_[nodes_[q].parent];
  std::ranges::lower_bound(parent.edges, symbolAt(q, parent.depth), {}, &Edge::first)->to = made;
  nodes_.push_back({.parent = std::exchange(nodes_[q].parent, made),
                    .depth = static_cast<Count>(depth),
                    .string = nodes_[q].string,
                    .lane = nodes_[q].lane,
                    .made_at = static_cast<Count>(step),
                    .edges = {{symbolAt(q, depth), static_cast<Count>(q)}}});
  return made;
}

Index PathTree::grow(Index q, Index string, Index depth, Index step) {
  const auto made = static_cast<Count>(size());
  std::vector<Edge>& edges = nodes_[q].edges;
  Count lane = nodes_[q].lane;
  if (!edges.empty()) {
    lane = static_cast<Count>(lanes_.size());
    lanes_.push_back({.branches_from = static_cast<Count>(q)});
  }
  lanes_[lane].leaf = made;
  const Symbol first = strings[string][nodes_[q].depth];
  edges.insert(std::ranges::lower_bound(edges, first, {}, &Edge::first), {first, made});
  nodes_.push_back({.parent = static_cast<Count>(q),
                    .depth = static_cast<Count>(depth),
                    .string = static_cast<Count>(string),
                    .lane = lane,
                    .made_at = static_cast<Count>(step)});
  return made;
}

void PathTree::finish() {
  // One repeated letter makes a tree as deep as the text is long, so this does not recurse.
  for (std::vector<Count> waiting{0}; !waiting.empty();) {
    const Node& node = nodes_[waiting.back()];
    waiting.pop_back();
    for (std::size_t k = node.edges.size(); k-- > 0;) waiting.push_back(node.edges[k].to);
    if (!node.edges.empty()) continue;
    lanes_[node.lane].row = static_cast<Count>(by_row_.size());
    by_row_.push_back(node.lane);
  }
}

std::pair<Index, Index> PathTree::leavesOf(Index q) const {
  Index first = q;
  while (!nodes_[first].edges.empty()) first = nodes_[first].edges.front().to;
  while (!nodes_[q].edges.empty()) q = nodes_[q].edges.back().to;
  return {rowOf(first), rowOf(q) + 1};
}

}  // namespace shiftscope::trees
