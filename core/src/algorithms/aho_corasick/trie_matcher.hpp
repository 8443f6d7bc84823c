// The pictures and words of a search on a trie with failure links. trie_building.cpp has those of
// preprocessing, and trie_searching.cpp those of the search.
#pragma once

#include "algorithms/aho_corasick/trie.hpp"
#include "algorithms/matcher.hpp"

namespace shiftscope {

class TrieMatcher : public Matcher {
 public:
  explicit TrieMatcher(const Input& given);

  struct Inserted {
    Index keyword;
  };
  struct Ended {
    Index keyword;
  };
  /// On the way to v's link, `stuck` has no edge for v's symbol.
  struct Shortened {
    Index v;
    Index stuck;
  };
  /// `x` is where the links from the parent have led.
  struct Linked {
    Index x;
  };
  struct Inherited {};
  struct FellBack {};
  /// `before` is the state before any failure link.
  struct Moved {
    Index before;
  };
  struct Reported {
    Index i;
    Index q;
  };

  void dress(Frame& f) const override;
  void explain(Frame& f, Inserted inserted) const;
  void explain(Frame& f, Ended ended) const;
  void explain(Frame& f, Shortened shortened) const;
  void explain(Frame& f, Linked linked) const;
  void explain(Frame& f, Inherited) const;
  void explain(Frame& f, FellBack) const;
  void explain(Frame& f, Moved moved) const;
  void explain(Frame& f, Reported reported) const;

 protected:
  [[nodiscard]] Variable keywordVariable(Index keyword) const;
  static Variable symbolVariable(Index symbol);
  /// The path under the text, the row of states and the matches so far, from the loop's variables.
  void showSearch(Frame& f, Index i, Index q, Index keyword) const;

  Trie trie;
  Table& fail;

 private:
  /// As typed.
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
  void showKeyword(Frame& f, Index keyword, Index q) const;
  /// Shows a state's string over that of a suffix.
  void showSuffix(Frame& f, Index v, Index suffix) const;
  void refute(Frame& f, Index v, Index claimed) const;

  [[nodiscard]] Index next(Index q, Symbol a) const;
  [[nodiscard]] Index stateAfter(Index i) const;
  /// `read` symbols have been read, and of the keywords that end there those up to `latest`.
  [[nodiscard]] std::vector<Find> findsIn(Span columns, Index read, Index latest, bool lit) const;
  [[nodiscard]] std::string whyNotState(Index i, Index before, Index claimed) const;
  [[nodiscard]] std::string whyNotOutputs(Index q, const std::vector<Symbols>& claimed) const;

  std::vector<Symbols> typed_;
  Index longest_;
};

}  // namespace shiftscope
