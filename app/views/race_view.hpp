// Algorithms under one text, each given the same number of comparisons.
#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutRace(const Study& study, Index clock, const Look& look);

}  // namespace shiftscope
