// Breaks people's own words into lines, in any script.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/font.hpp"

namespace shiftscope {

/// Nothing is cut: a line also ends between two Chinese or Japanese characters, and inside a word
/// that is wider than `width`.
std::vector<std::string> wrapWhole(std::string_view words, Font font, double width);

}  // namespace shiftscope
