#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// In the course that is in use, once nothing is lost by it.
void learn(Workbench& bench, const Tour& tour);
/// The tour that is open, at the same stop, in another course.
void reopenTour(Workbench& bench, const CoursePointer& course);

/// "Learn: Rabin–Karp · 3 of 18", which counts the stops that have been reached.
std::string progressInTour(const Workbench& bench);

}  // namespace shiftscope
