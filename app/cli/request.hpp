// What the command line asks about: a lesson with its overrides.
#pragma once

#include <ostream>

#include "cli/arguments.hpp"
#include "export/reel.hpp"
#include "files/texts/text_file.hpp"

namespace shiftscope {

/// The example or lesson that is named, or else `base`, with the options laid over its current
/// problem. Notices about files go to `notices`. A `stored` base keeps its algorithm under a
/// course.
Lesson lessonOf(const Arguments& arguments, Lesson base, std::ostream& notices,
                bool stored = false);
ReadAs readingOf(const Arguments& arguments);
KeywordFormat keywordFormatOf(const Arguments& arguments);
/// Only the algorithm, the course and the choices.
Problem formAskedFor(const Arguments& arguments, std::ostream& notices);

/// Checked ids from a list with commas.
std::vector<std::string> parseAlgorithms(std::string_view list);

/// That of --learn, in the course of --course. It removes those two.
Lesson takeTour(Arguments& arguments);

}  // namespace shiftscope
