// Edit distances from their definition, with no table of the algorithm's.
#pragma once

#include "oracle.hpp"

namespace shiftscope::oracle {

/// The fewest edits from one word to the other, by their first symbols.
inline Index editDistance(SymbolView from, SymbolView to) {
  std::vector<Numbers> known(from.size() + 1, Numbers(to.size() + 1, kNone));
  const std::function<Index(std::size_t, std::size_t)> rest = [&](std::size_t a, std::size_t b) {
    if (a == from.size() || b == to.size())
      return static_cast<Index>(from.size() - a + to.size() - b);
    if (known[a][b] == kNone)
      known[a][b] = std::min({rest(a + 1, b + 1) + (from[a] == to[b] ? 0 : 1), rest(a + 1, b) + 1,
                              rest(a, b + 1) + 1});
    return known[a][b];
  };
  return rest(0, 0);
}

/// D[j][i]: the closest piece of the text that ends there, or its whole beginning.
inline Index cellOf(const Problem& problem, Index j, Index i) {
  const SymbolView part = SymbolView(problem.pattern).substr(0, j);
  const SymbolView text = problem.text.view().substr(0, i);
  Index fewest = editDistance(part, text);
  for (Index start = 1; start <= i && chosen(problem, "align") != "whole"; ++start)
    fewest = std::min(fewest, editDistance(part, text.substr(start)));
  return fewest;
}

struct WayBack {
  Index start = 0;
  /// The text's row, a space and the pattern's.
  std::string rows;
};

/// Prefers the diagonal, then up, then left.
inline WayBack wayBack(const Problem& problem, Index i) {
  const SymbolView text = problem.text.view();
  Symbols upper;
  Symbols lower;
  for (Index j = std::ssize(problem.pattern);
       j > 0 || (i > 0 && chosen(problem, "align") == "whole");) {
    const Index here = cellOf(problem, j, i);
    const bool diagonal =
        j > 0 && i > 0 &&
        cellOf(problem, j - 1, i - 1) + (problem.pattern[j - 1] == text[i - 1] ? 0 : 1) == here;
    const bool up = !diagonal && j > 0 && cellOf(problem, j - 1, i) + 1 == here;
    upper.insert(0, 1, up ? U'-' : text[--i]);
    lower.insert(0, 1, diagonal || up ? problem.pattern[--j] : U'-');
  }
  return {i, toUtf8(upper + U" " + lower)};
}

}  // namespace shiftscope::oracle
