// The picture of a PathTree, and the words for inserting a string into it.
#pragma once

#include <functional>

#include "algorithms/trees/path_tree.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::trees {

class PathNarrator : public Narrator {
 public:
  /// Sets a frame up with the tree as it is at the frame's step, and the string being inserted.
  using Stage = std::function<void(Frame&, Index string)>;
  /// `shown` are the tree's strings as a reader sees them.
  PathNarrator(const Narrator& owner, const PathTree& tree, std::function<SymbolView(Index)> shown,
               Stage stage);

  /// The nodes that there are at a step, without labels. `style` then has its say on each.
  [[nodiscard]] Rows treeAt(Index step, std::function<void(Index q, RowNode&)> style) const;
  /// Marks symbols [begin, end) of the path to a node, in whichever rows they are drawn.
  void markPath(Rows& rows, Index q, Span symbols) const;
  /// Lights a node and keeps it in view.
  void markNode(Rows& rows, Index q, Tone tone) const;
  /// What the path to a node spells.
  [[nodiscard]] SymbolView pathOf(Index q) const {
    return shown_(tree_[q].string).substr(0, tree_[q].depth);
  }
  [[nodiscard]] Variable stringVariable(Index string) const;
  /// For a walk that cannot go on from `depth` symbols down the path to q: marks what could.
  void markDeadEnd(Rows& rows, Index q, Index depth, Index step) const;

  void explain(Frame& f, Followed note) const;
  void explain(Frame& f, Split note) const;
  void explain(Frame& f, Grown note) const;
  /// A whole insertion, which has shared the string's known part.
  void showInserted(Frame& f, Descent note) const;

 private:
  /// The string over the tree, with its path as far as the step has come.
  Rows& showDescent(Frame& f, Descent note, Tone tone) const;
  /// At an insertion's first step: how much of the string the tree has.
  void ask(Frame& f, Index string) const;

  const PathTree& tree_;
  std::function<SymbolView(Index)> shown_;
  Stage stage_;
};

/// The tree spells the first `spelled` of these symbols, and not as many as are `given`.
std::string whyNotSpelled(SymbolView symbols, Index spelled, Index given);
Choice compressedChoice(bool usual);

}  // namespace shiftscope::trees
