#pragma once

#include <string>

#include "export/reel.hpp"

namespace shiftscope {

std::string encodeTikz(const Reel& reel, const Progress& progress);

}  // namespace shiftscope
