#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutGrowth(const Study& study, Index position, const Look& look);

}  // namespace shiftscope
