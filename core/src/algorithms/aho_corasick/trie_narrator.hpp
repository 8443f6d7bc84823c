// The pictures of a trie that both phases draw.
#pragma once

#include <vector>

#include "algorithms/aho_corasick/aho_corasick.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::aho_corasick {

class TrieNarrator : public Narrator {
 public:
  TrieNarrator(const Narrator& owner, const AhoCorasick& loop);

  /// As they were typed.
  [[nodiscard]] const std::vector<Symbols>& keywords() const { return typed_; }
  [[nodiscard]] SymbolView stringOf(Index q) const;
  [[nodiscard]] std::vector<Symbols> outputsOf(Index q) const;
  /// With the states that there are at step `grown`, and all else as it is at `step`.
  [[nodiscard]] Tree treeAt(Index grown, Index step) const;
  /// Puts a state's string under the upper strip, so that it ends before column `end`.
  void showPath(Frame& f, Index q, Index end) const;
  /// Shows a state's string alone, and lights the state.
  void showState(Frame& f, Index q) const;
  /// Lights the failure links that lead from one state to another, as what a step rests on.
  void lightLinks(Frame& f, Index from, Index to) const;

 private:
  const Trie& trie_;
  const Table& fail_;
  std::vector<Symbols> typed_;
};

}  // namespace shiftscope::aho_corasick
