// One step: as the window shows it, as a figure, and for the back of the room.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutFull(const Study& study, Index position, const Look& look);
Scene layOutStage(const Study& study, Index position, const Look& given);
Scene layOutPresentation(const Study& study, Index position, const Look& given);
/// The full view of a frame that practice has prepared, with the score in place of the variables.
Scene layOutQuestion(const Trace& trace, const Frame& frame, const std::vector<Variable>& score,
                     const Look& look);

}  // namespace shiftscope
