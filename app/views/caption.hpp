// The words above a picture that a class sees.
#pragma once

#include "lesson/lesson.hpp"
#include "scene/palette.hpp"

namespace shiftscope {

/// The problem's title, and what and where it is. The scene is as high as those need.
Scene layOutTitle(std::string_view title, std::string_view details, const Palette& palette,
                  double width);

/// A stop's caption, whole. The scene has the height of the longest among `stops`, so the picture
/// under it never moves; that is 0 if none has one. `screen` is the size of both together.
Scene layOutCaption(std::string_view caption, const std::vector<Stop>& stops,
                    const Palette& palette, Point screen);

}  // namespace shiftscope
