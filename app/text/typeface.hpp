// The fonts that text is set in: the built-in ones, and the system's for what those lack.
#pragma once

#include <array>
#include <vector>

#include "platform/system_fonts.hpp"
#include "text/font.hpp"

struct hb_font_t;

namespace shiftscope {

/// Lives until the process ends, and can be used from any thread.
struct Typeface {
  FontFile file;
  hb_font_t* shaper = nullptr;
  /// The shaper's units to the em.
  double em = 1;
  /// Differs for each typeface.
  int number = 0;
  bool built_in = false;
  /// Its glyphs are pictures or have layers, so they are more than outlines.
  bool coloured = false;

  [[nodiscard]] bool has(SymbolView symbols) const;
  [[nodiscard]] bool isInter() const {
    return built_in && number <= static_cast<int>(Face::SansBold);
  }
};

/// One outline of a glyph that is made of several, as Windows's emoji are.
struct Layer {
  std::uint32_t glyph = 0;
  /// Red, green, blue and alpha from 0 to 1; not set for the colour of the text.
  std::optional<std::array<double, 4>> color;
};
/// From the bottom up; empty for any other glyph.
std::vector<Layer> layersOf(const Typeface& typeface, std::uint32_t glyph);

/// For what a reader takes as one character. `previous`, which may be null, is kept for a space.
/// Null if no font has the cluster's first symbol, or if the system's lettering is to draw it.
const Typeface* typefaceFor(SymbolView cluster, Face face, const Typeface* previous);

}  // namespace shiftscope
