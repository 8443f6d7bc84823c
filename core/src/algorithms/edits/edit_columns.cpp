#include "algorithms/edits/edit_columns.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace shiftscope::sellers {

EditColumns::EditColumns(const Input& input, bool whole, Index kept)
    : text_(input.text.view()),
      pattern_(input.pattern),
      whole_(whole),
      breaks_(!whole && !input.text.records().empty()),
      rows_(std::ssize(pattern_) + 1),
      mask_(static_cast<Index>(
                std::bit_ceil(static_cast<std::uint64_t>((whole ? input.text.size() : kept) + 1))) -
            1),
      cells_((mask_ + 1) * rows_) {
  fillBorder(0);
}

void EditColumns::fillBorder(Index i) {
  Value* cells = open(i);
  std::iota(cells, cells + rows_, Value{0});
}

void EditColumns::reach(Index i) {
  const Index start = whole_ ? 0 : std::max<Index>(i - mask_ - 2 * rows_, 0);
  if (i < latest_ - mask_ || start > latest_) fillBorder(start);
  while (latest_ < i) {
    const Index next = latest_ + 1;
    if (isBorder(next)) {
      fillBorder(next);
      continue;
    }
    const Value* left = column(latest_);
    Value* cells = open(next);
    for (Index j = 1; j < rows_; ++j) {
      const int change = pattern_[j - 1] == text_[next - 1] ? 0 : 1;
      cells[j] =
          static_cast<Value>(std::min({left[j - 1] + change, left[j] + 1, cells[j - 1] + 1}));
    }
  }
}

}  // namespace shiftscope::sellers
