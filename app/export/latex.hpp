#pragma once

#include <string>
#include <string_view>

namespace shiftscope {

/// Text as LaTeX prints it. A symbol that pdflatex lacks is set as itself by lualatex and xelatex,
/// and as its code by pdflatex.
std::string escapeLatex(std::string_view text);
/// Whether escaped text holds such a symbol.
bool needsUnicodeEngine(std::string_view latex);

inline constexpr std::string_view kUnicodeEngineNote =
    "% Some symbols need lualatex and a font that has them; pdflatex prints their codes instead.\n";

}  // namespace shiftscope
