// What a picture depends on besides the step: size, theme, and how the viewer has left it.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "scene/palette.hpp"
#include "shiftscope/table.hpp"

namespace shiftscope {

class Passage;

struct Look {
  const Palette* palette = palettes().data();
  double width = 1280;
  /// A view that needs more returns a taller scene.
  double height = 720;
  /// Parts that the viewer has scrolled, by their scroll action; the others follow the step.
  std::map<Action, Index> scrolled;
  /// How many columns right of its place the pattern is drawn, while it slides or is dragged.
  double drift = 0;
  std::set<int> breakpoints;
  /// The prefix whose chain of borders is shown; 0 for the one in play.
  Index chain = 0;
  /// The line of edited code that is being typed in; 0 for none.
  int typed_line = 0;
  bool pseudocode = true;
  /// The picture is in the window, where its terms and its panel can be opened.
  bool live = false;
  bool alignments = false;
  /// A table that is one row of values goes without its title, since the row has its name.
  bool brief = false;
  /// Set where the text is also shown as lines to read.
  const Passage* passage = nullptr;
  /// A figure to be studied has all of a tree's links, however many they are.
  bool every_link = false;
  /// In practice, nothing that lies ahead may show.
  bool concealed = false;
  /// Replaces what a table's cell holds.
  std::function<std::optional<Cell>(const Table&, Entry)> entry;

  /// The first of `total` things to show where `count` fit; `follow` unless scrolled.
  [[nodiscard]] Index firstShown(Action part, Index follow, Index count, Index total) const {
    const auto chosen = scrolled.find(part);
    return std::max<Index>(
        std::min(chosen == scrolled.end() ? follow : chosen->second, total - count), 0);
  }
};

/// `Look::drift` when a move of `moved` columns is `share` of the way through, eased at both ends.
constexpr double driftLeft(Index moved, double share) {
  return -real(moved) * (1 - share * share * (3 - 2 * share));
}

/// Where a window of `count` starts so that it holds `focus`. It moves half a window at a time, and
/// depends on nothing else, so stepping back gives the earlier picture.
constexpr Index following(Index focus, Index count) {
  const Index half = count / 2 > 0 ? count / 2 : 1;
  return focus < count - count / 4 ? 0 : (focus - count / 4) / half * half;
}

}  // namespace shiftscope
