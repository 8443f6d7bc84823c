// What the command line asks about: a lesson with its overrides, and steps of it.
#pragma once

#include <ostream>

#include "cli/arguments.hpp"
#include "export/reel.hpp"

namespace shiftscope {

/// Whether the command line names any part of a problem.
bool givesProblem(const Arguments& arguments);

/// The example or lesson that is named, or else `base`, with the options laid over its current
/// problem. Notices about files go to `notices`.
Lesson lessonOf(const Arguments& arguments, Lesson base, std::ostream& notices);

/// A number, "last", "match" or "spurious".
Index parseStep(const std::string& word, const Study& study);
/// "A:B" or "all". An end past the last step is taken as the last step.
StepRange parseSteps(const std::string& words, const Study& study);
/// Checked ids from a list with commas.
std::vector<std::string> parseAlgorithms(std::string_view list);

inline constexpr Index kLargestSeed = 999'999'999'999'999'999;

}  // namespace shiftscope
