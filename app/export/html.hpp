// Fills assets/player.html. Each distinct shape is stored once, and a frame lists its shapes.
#pragma once

#include <string>

#include "export/reel.hpp"

namespace shiftscope {

std::string encodeHtml(const Reel& reel, const Exhibit& exhibit, const Progress& progress);

}  // namespace shiftscope
