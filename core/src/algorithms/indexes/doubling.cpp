#include "algorithms/indexes/doubling.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace shiftscope::indexes {

Doubling::Doubling(SymbolView keys, Index kept_rows)
    : kept_rows_(kept_rows),
      order_(keys.size()),
      rank_(keys.size()),
      heads_(keys.size() + 1),
      spare_(keys.size()) {
  std::vector<Count> rank_of(keys.empty() ? 0 : std::ranges::max(keys) + 1);
  for (const Symbol key : keys) ++rank_of[key];
  Count ranks = 0;
  Count row = 0;
  for (Count& entry : rank_of) {
    if (entry == 0) continue;
    heads_[++ranks] = row;
    row += std::exchange(entry, ranks);
  }
  std::vector<Count> free(heads_.begin(), heads_.begin() + ranks + 1);
  for (Count i = 0; i < std::ssize(keys); ++i) {
    rank_[i] = rank_of[keys[i]];
    order_[free[rank_[i]]++] = i;
  }
  keep(0, ranks);
}

void Doubling::nextRound() {
  const auto n = static_cast<Count>(order_.size());
  const Count k = 1 << (rounds_.size() - 1);
  // The last order sorts the second halves, so one stable pass by the first halves is left.
  for (Count i = n - k; i < n; ++i) spare_[heads_[rank_[i]]++] = i;
  for (const Count later : order_) {
    if (later >= k) spare_[heads_[rank_[later - k]]++] = later - k;
  }
  order_.swap(spare_);

  Count ranks = 0;
  std::pair<Count, Count> before;
  for (Count row = 0; row < n; ++row) {
    const Count i = order_[row];
    const std::pair<Count, Count> pair{rank_[i], i + k < n ? rank_[i + k] : 0};
    if (std::exchange(before, pair) != pair) heads_[++ranks] = row;
    spare_[i] = ranks;
  }
  rank_.swap(spare_);
  keep(k, ranks);
}

void Doubling::keep(Index k, Index ranks) {
  const Index n = std::ssize(order_);
  Round& round = rounds_.emplace_back(Round{.ranks = ranks});
  for (Index row = 0; row < std::min(n, kept_rows_); ++row) {
    const Count i = order_[row];
    round.rows.push_back({i, spare_[i], i + k < n ? spare_[i + k] : 0, rank_[i]});
  }
  std::ranges::sort(round.rows, {}, [](const Kept& one) { return std::pair(one.rank, one.start); });
}

double Doubling::shareDone() const {
  return static_cast<double>(rounds_.size()) /
         static_cast<double>(std::bit_width(order_.size()) + 1);
}

void Doubling::handOver(std::vector<Count>& order, std::vector<Count>& row_of) {
  for (Count& rank : rank_) --rank;
  order = std::move(order_);
  row_of = std::move(rank_);
  heads_ = std::vector<Count>();
  spare_ = std::vector<Count>();
}

Index commonPrefixes(SymbolView keys, const Table& sa, const std::vector<Count>& row_of,
                     std::vector<Count>& lengths) {
  const Index n = std::ssize(keys);
  Index comparisons = 0;
  for (Index i = 0, h = 0; i < n; ++i, h = std::max<Index>(h - 1, 0)) {
    if (row_of[i] == 0) continue;
    const Index j = sa[row_of[i] - 1];
    for (; std::max(i, j) + h < n; ++h) {
      ++comparisons;
      if (keys[i + h] != keys[j + h]) break;
    }
    lengths[row_of[i]] = static_cast<Count>(h);
  }
  return comparisons;
}

}  // namespace shiftscope::indexes
