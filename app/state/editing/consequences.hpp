// What a change of a problem does to the things that were said about it.
#pragma once

#include "lesson/lesson.hpp"

namespace shiftscope {

bool sameInput(const Problem& one, const Problem& other);
/// Those of the first one's algorithm.
bool sameChoices(const Problem& one, const Problem& other);
/// Mends what an exhibit says about a problem that has changed from `before`.
void outdate(Exhibit& exhibit, const Problem& before);

}  // namespace shiftscope
