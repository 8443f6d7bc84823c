// Tables and sheets: rows of cells under a row of keys.
#pragma once

#include "scene/blocks/blocks.hpp"

namespace shiftscope {

/// The value at the frame's step, unless Practice has put its own there, in the tone that is lit.
Cell tableCell(const Table& table, const Frame& frame, const Look& look, Index heading,
               Index place);
/// Without its rectangle.
Hotspot entrySpot(const Trace& trace, const Table& table, Entry entry);

/// The blocks keep references to the frame and the look. `row` is the height of a table's row.
Block tableBlock(const Trace& trace, const Table& table, const Frame& frame, const Look& look,
                 double row, Index most_rows = 7);
Block sheetBlock(const Sheet& sheet, int base, const Look& look, double row);

}  // namespace shiftscope
