// Brackets, ghosts and frames: what a step draws around the stage's cells to say why.
#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

inline constexpr double kAboveHeight = 22;
/// A bracket below takes one lane and a ghost takes two.
inline constexpr double kLaneHeight = 17;

/// Words next to a run of cells, on whichever side has room.
void drawBeside(Sketch& sketch, const Columns& columns, const Rect& cells, std::string_view words,
                Font font, Color color, bool prefer_left = false);
void drawWindow(Sketch& sketch, const Columns& columns, double y, double height,
                const Span& window);
void drawBracketsAbove(Sketch& sketch, const Columns& columns, double bottom,
                       const std::vector<Bracket>& brackets);
/// The frame's brackets and ghosts, from `top` down.
void drawBelow(Sketch& sketch, const Columns& columns, double top, const Frame& frame,
               SymbolView pattern);

}  // namespace shiftscope
