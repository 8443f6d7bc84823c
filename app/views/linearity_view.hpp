#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutLinearity(const Study& study, Index position, const Look& look);

}  // namespace shiftscope
