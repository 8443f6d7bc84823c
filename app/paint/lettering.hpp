// Draws shaped text with Cairo, in the current colour.
#pragma once

#include <cairo.h>

#include "scene/scene.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {

/// From the left end of the baseline. A PDF gets the text with the glyphs.
void showText(cairo_t* cairo, const std::string& text, Font font, Point origin);
/// About the origin, at `em` units to the em.
void fillOutline(cairo_t* cairo, const Typeface& typeface, std::uint32_t glyph, double em);

}  // namespace shiftscope
