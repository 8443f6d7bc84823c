// Shapes single lines of text, which is never read as markup. Lengths are in ems, so that widths
// scale exactly with the zoom. Safe to use from any thread.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"
#include "text/typeface.hpp"

namespace shiftscope {

struct Glyph {
  /// In its typeface; the symbol itself in a run that has none.
  std::uint32_t number = 0;
  /// From the left end of the baseline, with y downwards.
  double x = 0;
  double y = 0;
  /// Where in the run's text the symbols that it draws begin.
  std::size_t cluster = 0;
};

/// Of one typeface, script and direction.
struct GlyphRun {
  /// Null for symbols that no font has, which are each `kMissingWidth` wide.
  const Typeface* typeface = nullptr;
  Symbols text;
  bool leftwards = false;
  /// From left to right.
  std::vector<Glyph> glyphs;
  /// Set in place of the typeface and the glyphs where the system draws the run.
  struct Lettered {
    SystemText text;
    double x = 0;
    double width = 0;
  };
  std::optional<Lettered> lettered;
};
inline constexpr double kMissingWidth = 1;

struct ShapedLine {
  /// From left to right.
  std::vector<GlyphRun> runs;
  double width = 0;
};

std::shared_ptr<const ShapedLine> shaped(const std::string& text, Face face);
double textWidth(const std::string& text, Font font);

struct Ink {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
};
/// About the glyph's origin.
Ink inkOf(const Typeface& typeface, std::uint32_t glyph);

/// Says which font to install if none has a symbol of the pattern or of the text's opening; else
/// empty.
std::string missingFontRemark(const Problem& problem);

}  // namespace shiftscope
