#include "algorithms/aho_corasick/trie.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/matcher.hpp"

namespace shiftscope {
namespace {

/// The empty one among them.
Index countPrefixes(std::vector<SymbolView> keywords) {
  std::ranges::sort(keywords);
  Index count = 1;
  SymbolView before;
  for (const SymbolView keyword : keywords) {
    count += keyword.end() - std::ranges::mismatch(keyword, before).in1;
    before = keyword;
  }
  return count;
}

}  // namespace

Trie::Trie(const Input& input)
    : keywords_(comparedKeywords(input)),
      slots_(input),
      capacity_(countPrefixes(keywords_)),
      following_(keywords_.size(), kNone) {
  constexpr Index kMostCells = 8'000'000;
  if (const Index cells = (slots_.other() + 1) * capacity_; cells <= kMostCells)
    edges_.resize(cells);
}

Index Trie::hashed(Index cell) const {
  const auto found = hashed_.find(cell);
  return found == hashed_.end() ? 0 : found->second;
}

std::vector<Index> Trie::childrenOf(Index q) const {
  std::vector<Index> children;
  for (Index state = last_child_[q]; state > 0; state = earlier_sibling_[state])
    children.push_back(state);
  std::ranges::reverse(children);
  return children;
}

std::vector<Index> Trie::outputsOf(Index q) const {
  std::vector<Index> outputs;
  for (Index k = states_[q].output; k != kNone; k = outputAfter(k)) outputs.push_back(k);
  return outputs;
}

Index Trie::grow(Index q, Index keyword, Index step) {
  const Index made = size();
  states_.push_back({.depth = states_[q].depth + 1,
                     .keyword = static_cast<Count>(keyword),
                     .made_at = static_cast<Count>(step)});
  parents_.push_back(q);
  last_child_.push_back(0);
  earlier_sibling_.push_back(std::exchange(last_child_[q], static_cast<Count>(made)));
  const Index cell = slots_.of(symbolOf(made)) * capacity_ + q;
  (edges_.empty() ? hashed_[cell] : edges_[cell]) = static_cast<Count>(made);
  return made;
}

void Trie::endKeyword(Index q, Index keyword, Index step) {
  states_[q].output = static_cast<Count>(keyword);
  states_[q].ends_keyword = true;
  states_[q].ended_at = static_cast<Count>(step);
}

void Trie::inherit(Index q, Index from, Index step) {
  State& state = states_[q];
  (state.ends_keyword ? following_[state.output] : state.output) = states_[from].output;
  state.inherited_at = static_cast<Count>(step);
}

}  // namespace shiftscope
