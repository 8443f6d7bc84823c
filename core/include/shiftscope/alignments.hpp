// The textbook figure's rows: each shift at which something was tested.
#pragma once

#include <optional>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

struct Comparison {
  Index place = 0;
  bool equal = false;
  /// Counted from 1 over the whole search.
  Index number = 0;
  Index step = 0;
};

struct Alignment {
  Index shift = 0;
  /// The step of its first comparison or hash test.
  Index step = 0;
  /// The length of the prefix that needed no comparison.
  Index known = 0;
  std::optional<Index> hash;
  std::vector<Comparison> comparisons;
  /// Match, Spurious or Plain.
  Tone outcome = Tone::Plain;
};

/// Up to `count` alignments from the `first` on (counted from 0), as they are at step `until`.
std::vector<Alignment> alignments(const Trace& trace, Index first, Index count, Index until);

/// What has happened at the shift that `step` stands at, tested or not.
Alignment currentAlignment(const Trace& trace, const Step& step);

}  // namespace shiftscope
