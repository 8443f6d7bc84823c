// Finding steps. Each function that can come up empty returns nothing then.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shiftscope/trace.hpp"

namespace shiftscope {

/// A move is a shift in the search, or for an index a narrowing or a match. In preprocessing it is
/// a table entry or hash.
std::optional<Index> nextMove(const Trace& trace, Index from);
std::optional<Index> previousMove(const Trace& trace, Index from);
/// A hit is a match or a spurious hit.
std::optional<Index> nextHit(const Trace& trace, Index from);
std::optional<Index> previousHit(const Trace& trace, Index from);
/// `ordinal` counts from 1.
std::optional<Index> stepOfMatch(const Trace& trace, Index ordinal);
std::optional<Index> stepOfSpuriousHit(const Trace& trace, Index ordinal);
/// The first step with the pattern at or past `shift`, or else the last step. An index is at a
/// shift only in the step that reports a match there, here and in the next two.
Index stepOfShift(const Trace& trace, Index shift);
/// The step that settles a shift: its last comparison, hash test or hit.
Index stepSettling(const Trace& trace, Index shift);
/// The first step at which the pattern reaches the text's symbol at `position`.
Index stepOfPosition(const Trace& trace, Index position);

struct TimelineMark {
  Index step = 0;
  bool spurious = false;
};
/// Exact for short traces; to the nearest checkpoint for long ones.
std::vector<TimelineMark> timelineMarks(const Trace& trace);

/// A step named by what the algorithm has done by then, which does not depend on how finely a run
/// is divided into steps.
struct Bookmark {
  Phase phase = Phase::Preprocess;
  /// In this phase: comparisons, entries written, hashes worked out or tested, and transitions.
  Index operations = 0;
  /// For an index, its narrowings and matches.
  Index shift = 0;
  std::string event = "start";
  /// How many earlier steps agree with this one in all of the above.
  Index repeat = 0;
  bool operator==(const Bookmark&) const = default;
};

Bookmark bookmarkOf(const Trace& trace, Index step);
/// The step itself, or the first one with as much done.
Index stepOf(const Trace& trace, const Bookmark& bookmark);

}  // namespace shiftscope
