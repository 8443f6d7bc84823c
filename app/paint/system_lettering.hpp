#pragma once

#include <cairo.h>

#include "platform/system_fonts.hpp"

namespace shiftscope {

/// Lays the system's picture of the text at the origin, in the current colour. `em` and `width` are
/// in the current units.
void showSystemText(cairo_t* cairo, const SystemText& text, double em, double width);

}  // namespace shiftscope
