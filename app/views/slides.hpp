// A problem of a lesson as a class sees it, a page for each stop.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

/// `study` is of the exhibit's problem, and `place` says where that stands, such as "2 of 4". With
/// no stops it has its shifts and hits if it goes by those, or else its opening and its end. A
/// problem for practice has only its start.
void layOutSlides(const Exhibit& exhibit, const Study& study, const std::string& place,
                  const std::function<void(const Scene&)>& each);

}  // namespace shiftscope
