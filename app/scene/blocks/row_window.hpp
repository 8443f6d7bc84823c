// Which of many rows are on show.
#pragma once

#include <optional>
#include <vector>

#include "shiftscope/frame.hpp"

namespace shiftscope {

/// One row, or a fold that stands for rows [begin, end).
struct RowLine {
  Index begin = 0;
  Index end = 0;
  bool folded = false;
};

/// At most `most` lines that cover all the rows. They run on from `scrolled` if that is set. Else
/// they hold the rows in play, with the rows between folded where those are far apart.
std::vector<RowLine> linesOf(const Rows& rows, Index most, std::optional<Index> scrolled);

}  // namespace shiftscope
