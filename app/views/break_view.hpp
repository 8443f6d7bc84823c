// Break it: the verdict on edited code, and its run beside the right one.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutBreak(const Study& study, Index position, const Look& look);

/// What Practice says around the picture of an input that a student has tried.
struct BreakQuestion {
  std::string prompt;
  std::string feedback;
  Tone mood = Tone::Plain;
  /// Null before the first try.
  const Breaking* tried = nullptr;
};
Scene layOutBreakQuestion(const Problem& problem, const BreakQuestion& question, const Look& look);

}  // namespace shiftscope
