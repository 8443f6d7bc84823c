// What building a suffix array does for each symbol: prefix doubling, and Kasai's method.
#pragma once

#include <vector>

#include "shiftscope/table.hpp"

namespace shiftscope::indexes {

class Doubling {
 public:
  /// A row as a round has left it. Ranks count from 1, and 0 stands for nothing.
  struct Kept {
    Count start = 0;
    Count first = 0;
    Count second = 0;
    Count rank = 0;
  };
  struct Round {
    /// The first rows. Those of one rank stand by their starts, so that no tie changes its order.
    std::vector<Kept> rows;
    Index ranks = 0;
  };

  /// Does the first round, which sorts by first symbols.
  Doubling(SymbolView keys, Index kept_rows);

  [[nodiscard]] bool tied() const { return rounds_.back().ranks < std::ssize(order_); }
  /// Sorts by twice as many symbols as the last round did.
  void nextRound();
  /// A guess from 0 to 1, by the most rounds that there can be.
  [[nodiscard]] double shareDone() const;
  /// Once nothing is tied: the suffix array, and for each start its row. Only `rounds` is left.
  void handOver(std::vector<Count>& order, std::vector<Count>& row_of);
  [[nodiscard]] const std::vector<Round>& rounds() const { return rounds_; }

 private:
  void keep(Index k, Index ranks);

  Index kept_rows_;
  std::vector<Count> order_;
  std::vector<Count> rank_;
  /// By rank, the first row that has it.
  std::vector<Count> heads_;
  std::vector<Count> spare_;
  std::vector<Round> rounds_;
};

/// Kasai's method, with no steps. Fills `lengths`, and returns how many comparisons that took.
Index commonPrefixes(SymbolView keys, const Table& sa, const std::vector<Count>& row_of,
                     std::vector<Count>& lengths);

}  // namespace shiftscope::indexes
