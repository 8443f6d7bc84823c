// What the states of a run stand for, read off the trie that its code has built.
#pragma once

#include <map>
#include <optional>

#include "shiftscope/breaking.hpp"

namespace shiftscope {

class StatePaths {
 public:
  explicit StatePaths(const Breaking::Run& run);

  /// The symbols from the root to a state; nothing if no edges lead there.
  [[nodiscard]] std::optional<Symbols> stringOf(Index state) const;

  struct Path {
    Index state = 0;
    Symbols symbols;
    /// Where it starts, if it ends at the last symbol that the search has taken in.
    Index shift = 0;
  };
  /// That of the search's state once a step is done.
  [[nodiscard]] Path at(Index step) const;

 private:
  const Breaking::Run& run_;
  std::map<Index, Symbols> strings_{{0, {}}};
};

}  // namespace shiftscope
