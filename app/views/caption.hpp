#pragma once

#include "scene/palette.hpp"

namespace shiftscope {

inline constexpr double kCaptionBand = 46;

/// The line above a presentation: the problem's title, and at the right what and where it is.
Scene layOutCaption(std::string_view title, std::string_view details, const Palette& palette,
                    double width);

}  // namespace shiftscope
