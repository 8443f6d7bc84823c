// Brackets and frames: what a step draws around the stage's cells to say why.
#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

inline constexpr double kAboveHeight = 24;

/// Words next to a run of cells, on whichever side has room.
void drawBeside(Sketch& sketch, const Columns& columns, const Rect& cells, std::string_view words,
                Font font, Color color);
void drawWindow(Sketch& sketch, const Columns& columns, double y, double height,
                const Span& window);
void drawBracketsAbove(Sketch& sketch, const Columns& columns, double bottom,
                       const std::vector<Bracket>& brackets);
/// The first of them, at `top`.
void drawBracketBelow(Sketch& sketch, const Columns& columns, double top,
                      const std::vector<Bracket>& brackets);

}  // namespace shiftscope
