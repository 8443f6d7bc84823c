#pragma once

#include <cstdint>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// A set of shifts at one bit each, so its size does not follow the number of hits.
class HitSet {
 public:
  explicit HitSet(Index shifts = 0) : words_(shifts / kBits + 1) {}

  void add(Index shift) { words_[shift >> 6] |= std::uint64_t{1} << (shift & 63); }
  /// Call once, after the last `add` and before any question.
  void seal();

  [[nodiscard]] Index size() const { return total_; }
  [[nodiscard]] bool contains(Index shift) const { return countIn(shift, shift + 1) > 0; }
  /// Members in [begin, end).
  [[nodiscard]] Index countIn(Index begin, Index end) const;
  /// The member that has `rank` smaller ones.
  [[nodiscard]] Index nth(Index rank) const;
  /// The first member at or after `shift`, or −1.
  [[nodiscard]] Index next(Index shift) const;
  [[nodiscard]] std::vector<Index> list() const;

 private:
  static constexpr Index kBits = 64;
  static constexpr Index kWordsPerBlock = 8;
  [[nodiscard]] Index countBelow(Index shift) const;

  std::vector<std::uint64_t> words_;
  std::vector<Index> before_block_;
  Index total_ = 0;
};

}  // namespace shiftscope
