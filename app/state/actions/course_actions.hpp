// Following a course. Each problem has its own; the settings hold the one for new problems.
#pragma once

#include "files/built_in/examples.hpp"
#include "shiftscope/identify.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// The course of the problem on show, or else the one that is remembered.
CoursePointer courseInUse(const Workbench& bench);
/// Remembers it, and shows the same text and pattern in its form. Null is no course.
void chooseCourse(Workbench& bench, const CoursePointer& course);
/// Shows the table of this pattern in a form that `identify` has found.
void followConvention(Workbench& bench, const Convention& convention, const Symbols& pattern);
/// An example in the course's form of its algorithm. Where its notes speak of its own form, it gets
/// only the course's names and base.
Exhibit inCourse(const Example& stock, const CoursePointer& course);
/// Takes back the choices that `inCourse` has held against the course.
void releaseChoices(Problem& problem);

void setChoice(Workbench& bench, const Choice& choice, std::string_view value,
               std::string_view gesture = "");

}  // namespace shiftscope
