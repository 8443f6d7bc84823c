#pragma once

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// T[begin..end) matches one of `keywordsOf` the problem.
struct Occurrence {
  Index keyword = 0;
  Index begin = 0;
  Index end = 0;
  /// How many edits that takes; 0 for an exact match.
  Index distance = 0;
  bool operator==(const Occurrence&) const = default;
};

}  // namespace shiftscope
