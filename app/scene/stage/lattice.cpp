#include "scene/stage/lattice.hpp"

#include <algorithm>
#include <cmath>

namespace shiftscope {
namespace {

/// Across the gap between two cells, and clear of their digits.
void drawArrow(Sketch& sketch, const Rect& cell, const Lattice::Arrow& arrow) {
  const double reach = std::clamp(std::min(cell.w, cell.h) * 0.3, 6.0, 11.0);
  const Point middle{arrow.right > 0 ? cell.x - 2 : cell.right() - std::max(cell.w * 0.16, 4.0),
                     arrow.down > 0 ? cell.y - kBetweenLatticeRows / 2 : cell.centre().y};
  const Point along{real(arrow.right) * reach, real(arrow.down) * reach};
  const Point from{middle.x - along.x, middle.y - along.y};
  const Point tip{middle.x + along.x, middle.y + along.y};
  const Color color = arrow.taken ? sketch.palette.ink : sketch.palette.muted;
  sketch.line({from, {middle.x + along.x / 2, middle.y + along.y / 2}},
              {color, arrow.taken ? 2.4 : 1});
  sketch.arrowHead(from, tip, color, arrow.taken ? reach + 1 : 5.5);
}

}  // namespace

void drawLattice(Sketch& sketch, const Columns& columns, double y, double height, Index rows,
                 const Frame& frame, const Look& look) {
  const Lattice& lattice = frame.lattice.value();
  const double pitch = height + kBetweenLatticeRows;
  const Index total = std::ssize(frame.tracks);
  const Index top = look.firstShown(Action::ScrollTableRows,
                                    std::clamp(following(lattice.row, rows), lattice.row + 1 - rows,
                                               std::max<Index>(lattice.row - 1, 0)),
                                    rows, total);
  const double numbers = 8 * real(std::ssize(number(total - 1))) + 10;
  const double side = std::min(height + 2, kGutter + columns.indent - numbers - 8);
  for (Index row = top; row < top + rows; ++row) {
    const Rect lead = columns.cell(columns.first - 1, y + real(row - top) * pitch, height);
    Track track = frame.tracks[row];
    track.label.clear();
    track.columns = std::min(track.columns, columns.end());
    drawTrack(sketch, columns, lead.y, height, track);
    sketch.text({lead.x - 5, lead.centre().y}, number(row), {Face::Mono, kSmallType},
                sketch.palette.muted, Align::Right);
    const Rect symbol{lead.x - numbers - side, lead.y, side, height};
    if (row == 0) {
      sketch.text(symbol.centre(), "P", {Face::SansBold, 16}, sketch.palette.muted, Align::Centre);
    } else {
      sketch.cell(symbol, glyph(lattice.symbols[row - 1]),
                  lattice.ways && row == lattice.row ? Tone::Focus : Tone::Plain);
    }
  }
  for (const Lattice::Arrow& arrow : lattice.arrows) {
    if (arrow.row - arrow.down >= top && arrow.row < top + rows &&
        arrow.column - arrow.right >= columns.first - 1 && arrow.column < columns.end())
      drawArrow(sketch, columns.cell(arrow.column, y + real(arrow.row - top) * pitch, height),
                arrow);
  }
  if (rows == total) return;
  const Rect area{columns.x - columns.pitch, y, columns.right() - columns.x + columns.pitch,
                  real(rows) * pitch};
  sketch.hotspot({area, Action::ScrollTableRows, top, total - rows});
  // A bar says which of the rows these are.
  const double share = area.h / real(total);
  sketch.fill({area.right() + 5, y, 3, area.h - kBetweenLatticeRows}, sketch.palette.border, 1.5);
  sketch.fill({area.right() + 5, y + real(top) * share, 3,
               std::max(real(rows) * share - kBetweenLatticeRows, 3.0)},
              sketch.palette.muted, 1.5);
}

}  // namespace shiftscope
