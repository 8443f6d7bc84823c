#pragma once

#include "views/views.hpp"

namespace shiftscope {

Scene layOutHashLab(const Study& study, Index position, const Look& look);

}  // namespace shiftscope
