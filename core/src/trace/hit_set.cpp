#include "shiftscope/hit_set.hpp"

#include <algorithm>
#include <bit>

namespace shiftscope {

void HitSet::seal() {
  for (Index word = 0; word < std::ssize(words_); ++word) {
    if (word % kWordsPerBlock == 0) before_block_.push_back(total_);
    if (words_[word] != 0) total_ += std::popcount(words_[word]);
  }
}

Index HitSet::countBelow(Index shift) const {
  if (shift <= 0 || total_ == 0) return 0;
  const Index word = shift / kBits;
  if (word >= std::ssize(words_)) return total_;
  Index count = before_block_[word / kWordsPerBlock];
  for (Index k = word - word % kWordsPerBlock; k < word; ++k) count += std::popcount(words_[k]);
  return count + std::popcount(words_[word] & ((std::uint64_t{1} << (shift % kBits)) - 1));
}

Index HitSet::countIn(Index begin, Index end) const {
  return begin < end ? countBelow(end) - countBelow(begin) : 0;
}

Index HitSet::next(Index shift) const {
  shift = std::max<Index>(shift, 0);
  for (Index word = shift / kBits; word < std::ssize(words_); shift = ++word * kBits) {
    const std::uint64_t rest = words_[word] >> (shift % kBits);
    if (rest != 0) return shift + std::countr_zero(rest);
  }
  return -1;
}

Index HitSet::nth(Index rank) const {
  if (rank < 0 || rank >= total_) return -1;
  const Index block = std::ranges::upper_bound(before_block_, rank) - before_block_.begin() - 1;
  Index shift = next(block * kWordsPerBlock * kBits);
  for (Index seen = before_block_[block]; seen < rank; ++seen) shift = next(shift + 1);
  return shift;
}

std::vector<Index> HitSet::list() const {
  std::vector<Index> shifts;
  for (Index shift = next(0); shift >= 0; shift = next(shift + 1)) shifts.push_back(shift);
  return shifts;
}

}  // namespace shiftscope
