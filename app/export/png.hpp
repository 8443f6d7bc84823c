#pragma once

#include <string>

#include "paint/painter.hpp"

namespace shiftscope {

std::string encodePng(const Image& image, bool transparent);

}  // namespace shiftscope
