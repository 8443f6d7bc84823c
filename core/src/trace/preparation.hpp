// Preprocessing, kept whole. It writes the tables, so unlike the search it cannot be run again.
#pragma once

#include <deque>

#include "trace/debugger.hpp"

namespace shiftscope {

class Preparation {
 public:
  /// Holds the start, whose variables are `unset`.
  explicit Preparation(std::span<const std::byte> unset);

  void keep(const Pause& pause);
  /// The lines that have run after the last step, and so lead into the search.
  void finish(const std::vector<int>& lines) { leading_on_ = lines; }

  [[nodiscard]] Pause at(Index step) const;
  [[nodiscard]] const std::vector<int>& leadingOn() const { return leading_on_; }

 private:
  /// An automaton can have two million steps, so they share the storage of their parts.
  struct Kept {
    Note note;
    std::size_t lines_end = 0;
    bool awaits_line = false;
  };
  [[nodiscard]] Snapshot snapshot(std::size_t ordinal) const;

  /// How many words of a snapshot the variables take.
  std::size_t words_;
  std::deque<Kept> steps_;
  /// For each step, the snapshots at its event and after it.
  std::deque<Index> snapshots_;
  std::vector<int> lines_;
  std::vector<int> leading_on_;
};

}  // namespace shiftscope
