// The parts of a frame that are the same for every algorithm.
#pragma once

#include "shiftscope/alignments.hpp"

namespace shiftscope {

/// The pattern under the text, with what the step's own numbers say.
Frame plainFrame(const Trace& trace, const Step& step);
/// Marks the pairs that were compared or known at this shift, beneath the step's own marks.
void markAlignment(Frame& frame, const Alignment& alignment, Index m);

void explainStart(Frame& frame, const Algorithm& algorithm, const Input& input);
void explainBegin(Frame& frame, const Algorithm& algorithm);
void explainEnd(Frame& frame, const Algorithm& algorithm, const Input& input);

}  // namespace shiftscope
