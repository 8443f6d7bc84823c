// Shapes lines of text with Pango. Each thread has its own fonts and cache.
#pragma once

#include <string>

#include "scene/scene.hpp"
#include "shiftscope/problem.hpp"

struct _cairo;  // Cairo's own name for cairo_t

namespace shiftscope {

inline constexpr const char* kSansFamily = "Inter";
inline constexpr const char* kMonoFamily = "JetBrains Mono";

/// The text is never read as markup.
double textWidth(const std::string& text, Font font);
/// Draws in the current colour from the left end of the baseline.
void showText(_cairo* cairo, const std::string& text, Font font, Point origin);

/// Says which font to install if none has a symbol of the pattern or of the text's opening; else
/// empty.
std::string missingFontRemark(const Problem& problem);

/// One glyph of a line, placed in ems from the left end of the baseline.
struct Outline {
  Index font = 0;
  std::uint32_t glyph = 0;
  Point at;
};
/// Empty for a line with an emoji or a missing glyph, which only `showText` can draw. Valid until
/// another line is measured or drawn.
const std::vector<Outline>& outlinesOf(const std::string& text, Face face);
/// Both about the origin, at `em` units to the em.
Rect inkOf(const Outline& outline, double em);
void fillOutline(_cairo* cairo, const Outline& outline, double em);

}  // namespace shiftscope
