// The words of a search on a trie: edges, failure links and reports.
#pragma once

#include "algorithms/aho_corasick/trie_narrator.hpp"

namespace shiftscope::aho_corasick {

class SearchNarrator : public Narrator {
 public:
  SearchNarrator(const TrieNarrator& pictures, const AhoCorasick& loop);

  void explain(Frame& f, FellBack) const;
  void explain(Frame& f, Moved moved) const;
  void explain(Frame& f, Reported reported) const;
  /// The path under the text, the row of states and the matches so far, from the loop's variables.
  void showSearch(Frame& f, Index i, Index q, Index keyword) const;

 private:
  /// The path of the state that the search was in before T[i].
  void showLeft(Frame& f, Index q, Index i, bool stuck) const;
  [[nodiscard]] Index next(Index q, Symbol a) const;
  [[nodiscard]] Index stateAfter(Index i) const;
  /// `read` symbols have been read, and of the keywords that end there those up to `latest`.
  [[nodiscard]] std::vector<Occurrence> occurrencesIn(Span columns, Index read, Index latest) const;
  [[nodiscard]] std::string whyNotState(Index i, Index before, Index claimed) const;
  [[nodiscard]] std::string whyNotOutputs(Index q, const std::vector<Symbols>& claimed) const;

  const TrieNarrator& pictures_;
  const Trie& trie_;
  const Table& fail_;
  const std::vector<Symbols>& typed_;
  Index longest_;
};

}  // namespace shiftscope::aho_corasick
