#pragma once

#include <array>
#include <string_view>

#include "scene/scene.hpp"
#include "shiftscope/frame.hpp"

namespace shiftscope {

struct Swatch {
  Color fill;
  Color edge;
  /// For words about this tone, on a card or on `fill`.
  Color words;
};

/// Hues come from Okabe and Ito's colour-blind-safe set. Every tone also has a line or a sign.
struct Palette {
  std::string_view id;
  Color page;
  Color card;
  Color border;
  Color ink;
  Color muted;
  Color accent;
  Color on_accent;
  /// Behind explanations and hovered controls.
  Color well;
  Swatch plain, passed, equal, differ, known, match, spurious, focus, source;
  std::array<Color, 4> series;

  [[nodiscard]] const Swatch& of(Tone tone) const;
  [[nodiscard]] Pen penOf(Tone tone, bool strong = false) const;
};

/// Light, dark and print.
const std::array<Palette, 3>& palettes();
/// Throws an InputError that lists the themes.
const Palette& findPalette(std::string_view id);

}  // namespace shiftscope
