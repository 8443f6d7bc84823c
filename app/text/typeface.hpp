// The fonts that text is set in: the built-in ones, and the system's for what those lack.
#pragma once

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
};

/// For what a reader takes as one character. `previous`, which may be null, is kept for a space.
/// Null if no font has the cluster's first symbol.
const Typeface* typefaceFor(SymbolView cluster, Face face, const Typeface* previous);

}  // namespace shiftscope
