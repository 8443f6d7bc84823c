// The marks on a frame that are the same for every algorithm.
#pragma once

#include "shiftscope/alignments.hpp"

namespace shiftscope {

/// The pattern under the text, with what the step's own numbers say.
Frame plainFrame(const Trace& trace, const Step& step);
/// Sets `finds` from the occurrences, once the frame has those.
void spellFinds(Frame& frame);
/// Marks the pairs that were compared or known at this shift, beneath the step's own marks.
void markAlignment(Frame& frame, const Alignment& alignment, Index m);

/// Makes room for this many columns in front of the text.
void moveRight(Frame& frame, Index columns);

/// The same for the pattern's copy, in preprocessing.
void markCopy(Frame& frame, const Trace& trace);
/// Adds to a move where the pattern was, what was compared there and the entries that were read.
void showCause(Frame& frame, const Trace& trace);

}  // namespace shiftscope
