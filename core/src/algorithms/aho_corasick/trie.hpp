// The keywords' trie: its edges, and the keywords that each state reports.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "shiftscope/table.hpp"

namespace shiftscope {

class Trie {
 public:
  struct State {
    /// The state's string is this many symbols of this keyword.
    Count depth = 0;
    Count keyword = 0;
    /// The keyword that it reports first, and whether that is its whole string.
    Count output = kNone;
    bool ends_keyword = false;
    /// The steps that made it, gave it its own keyword, and gave it those that it inherits.
    Count made_at = 0;
    Count ended_at = 0;
    Count inherited_at = 0;
  };

  /// The root alone, with room for the input's keywords.
  explicit Trie(const Input& input);

  /// As they are compared.
  [[nodiscard]] const std::vector<SymbolView>& keywords() const { return keywords_; }
  /// How many states there will be.
  [[nodiscard]] Index capacity() const { return capacity_; }
  [[nodiscard]] Index size() const { return std::ssize(states_); }
  const State& operator[](Index q) const { return states_[q]; }
  [[nodiscard]] std::span<const Index> parents() const { return parents_; }
  /// What the path from the root spells, as it is compared.
  [[nodiscard]] SymbolView stringOf(Index q) const {
    return keywords_[states_[q].keyword].substr(0, states_[q].depth);
  }
  /// The symbol on the edge into a state other than the root.
  [[nodiscard]] Symbol symbolOf(Index q) const { return stringOf(q).back(); }
  /// In the order that they were made.
  [[nodiscard]] std::vector<Index> childrenOf(Index q) const;

  /// By state, where the edge for one symbol leads; 0 where there is none, as none leads to the
  /// root.
  struct Edges {
    const Trie& trie;
    const Count* row;
    Index first;
    Index operator[](Index q) const { return row != nullptr ? row[q] : trie.hashed(first + q); }
  };
  [[nodiscard]] Edges edgesOn(Symbol a) const {
    const Index first = slots_.of(a) * capacity_;
    return {*this, edges_.empty() ? nullptr : &edges_[first], first};
  }
  [[nodiscard]] Index child(Index q, Symbol a) const { return edgesOn(a)[q]; }
  /// The keyword that is reported after this one, wherever that is: its longest suffix among them.
  [[nodiscard]] Index outputAfter(Index keyword) const { return following_[keyword]; }
  [[nodiscard]] std::vector<Index> outputsOf(Index q) const;

  /// Adds the state for the next symbol of a keyword that has led to `q`, and returns it.
  Index grow(Index q, Index keyword, Index step);
  void endKeyword(Index q, Index keyword, Index step);
  /// Adds the outputs of `from` to those of `q`.
  void inherit(Index q, Index from, Index step);

 private:
  [[nodiscard]] Index hashed(Index cell) const;

  std::vector<SymbolView> keywords_;
  Slots slots_;
  Index capacity_;
  /// A cell for each symbol and state, unless that is too many; then only the edges are kept.
  std::vector<Count> edges_;
  std::unordered_map<Index, Count> hashed_;
  /// By state: its latest child, and the one that its parent had before it.
  std::vector<Count> last_child_{0};
  std::vector<Count> earlier_sibling_{0};
  std::vector<State> states_{{}};
  std::vector<Index> parents_{kNone};
  std::vector<Count> following_;
};

}  // namespace shiftscope
