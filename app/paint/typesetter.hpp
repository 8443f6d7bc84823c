// Shapes lines of text with Pango. Each thread has its own fonts and cache.
#pragma once

#include <string>

#include "scene/scene.hpp"

struct _cairo;  // NOLINT(bugprone-reserved-identifier): Cairo's own name for cairo_t

namespace shiftscope {

inline constexpr const char* kSansFamily = "Inter";
inline constexpr const char* kMonoFamily = "JetBrains Mono";

/// The text is never read as markup.
double textWidth(const std::string& text, Font font);
/// Draws in the current colour from the left end of the baseline.
void showText(_cairo* cairo, const std::string& text, Font font, Point origin);

}  // namespace shiftscope
