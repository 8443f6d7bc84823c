// The words of a trie's preprocessing: its states, then their links and what those pass on.
#pragma once

#include "algorithms/aho_corasick/trie_narrator.hpp"

namespace shiftscope::aho_corasick {

class BuildingNarrator : public Narrator {
 public:
  BuildingNarrator(const TrieNarrator& pictures, const AhoCorasick& loop);

  void explain(Frame& f, Inserted inserted) const;
  void explain(Frame& f, Ended ended) const;
  void explain(Frame& f, Shortened shortened) const;
  void explain(Frame& f, Linked linked) const;
  void explain(Frame& f, Inherited) const;
  void refute(Frame& f, Index v, Index claimed) const;

 private:
  void showKeyword(Frame& f, Index keyword, Index q) const;
  /// Shows a state's string over that of a suffix.
  void showSuffix(Frame& f, Index v, Index suffix) const;

  const TrieNarrator& pictures_;
  const Trie& trie_;
  const Table& fail_;
  const std::vector<Symbols>& typed_;
};

}  // namespace shiftscope::aho_corasick
