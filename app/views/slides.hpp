// A problem of a lesson as a class sees it, a page for each stop.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

/// `place` says where the problem stands, such as "2 of 4". The tab that it opens in comes first.
/// With no stops that has its shifts and hits if it goes by those, or else its opening and its end.
/// A problem for practice starts with nothing solved.
void layOutSlides(const Exhibit& exhibit, const std::string& place, const Progress& progress,
                  const std::function<void(const Scene&)>& each);

}  // namespace shiftscope
