// Putting a built-in problem into a course's notation, so that its words stay true.
#pragma once

#include "files/built_in/courses.hpp"
#include "lesson/lesson.hpp"

namespace shiftscope {

/// The course's form of this algorithm, or one of its family; null if it has neither.
const Form* kinIn(const Course& course, const Algorithm& algorithm);
/// Courses write KMP in different forms, which make the same comparisons. Null for any other
/// algorithm, whose kin differ in more than notation.
const Form* sameInOtherForm(const Course& course, const Algorithm& algorithm);

/// Has a problem follow a course, but keep each choice that the course would make otherwise.
Problem heldAgainst(const Problem& own, const CoursePointer& course);

/// The stops are at the same moments, and a classic mistake is the same mistake. In the captions,
/// T[k], P[k], the tables' names and their entries with or without “= value” are the course's.
Exhibit translated(const Exhibit& own, const CoursePointer& course);

}  // namespace shiftscope
