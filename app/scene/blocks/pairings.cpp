#include "scene/blocks/pairings.hpp"

#include <algorithm>
#include <cmath>

#include "scene/stage/columns.hpp"

namespace shiftscope {
namespace {

constexpr double kCaption = 20;
constexpr double kApart = 3;

void drawPair(Sketch& sketch, Rect cell, const Pairing& pairing, Tone tone) {
  for (const std::string* symbol : {&pairing.upper, &pairing.lower}) {
    sketch.cell(cell, symbol->empty() ? "–" : *symbol, symbol->empty() ? Tone::Empty : tone);
    cell.y += cell.h + kApart;
  }
}

void drawWays(Sketch& sketch, const Rect& area, const Lattice& lattice, double side) {
  const Palette& palette = sketch.palette;
  const double pitch = std::min(std::floor(area.w / 3), 190 + side);
  const bool narrow = pitch < 170;
  const double type = narrow ? kSmallType : std::clamp(std::floor(side * 0.54), 15.0, 18.0);
  side = narrow ? 24 : side;
  Rect card{std::floor(area.centre().x - 1.5 * pitch) + 2.5, area.y + 1.5,
            pitch - (narrow ? 4 : 12), area.h - 3};
  for (const Pairing& way : lattice.pairings) {
    const bool taken = way.tone == Tone::Focus;
    sketch.add(Box{card, 8, taken ? palette.source.fill : palette.card, palette.penOf(way.tone)});
    const Rect cell{card.x + (narrow ? 4 : 32), card.centre().y - side - kApart / 2, side, side};
    drawPair(sketch, cell, way, Tone::Plain);
    for (const auto& [name, down] : {std::pair{"T", 0.5}, {"P", 1.6}}) {
      if (!narrow)
        sketch.text({cell.x - 9, cell.y + down * side}, name, {Face::SansBold, 14}, palette.muted,
                    Align::Right);
    }
    const double x = cell.right() + (narrow ? 4 : 14);
    const double room = card.right() - x - 2;
    sketch.text({x, card.centre().y - 1.4 * type}, way.source, {Face::Sans, type}, palette.muted,
                Align::Left, room);
    sketch.text({x, card.centre().y}, way.edit, {taken ? Face::SansBold : Face::Sans, type},
                palette.ink, Align::Left, room);
    sketch.text({x, card.centre().y + 1.4 * type}, way.sum,
                {taken ? Face::SansBold : Face::Sans, type}, palette.ink, Align::Left, room);
    card.x += pitch;
  }
}

void drawAlignment(Sketch& sketch, const Rect& area, const Lattice& lattice, double side,
                   const Look& look) {
  constexpr double kNamed = 52;
  const Index total = std::ssize(lattice.pairings);
  Columns columns = fitColumns(area.x, area.w, total, std::max(kNamed, side + 8), 20);
  columns.count = std::min(columns.count, total);
  columns.x += std::floor(std::max(area.right() - columns.right() - kGutter, 0.0) / 2);
  columns.first = look.firstShown(Action::ScrollTable, total, columns.count, total);
  if (columns.count < total)
    sketch.hotspot({area, Action::ScrollTable, columns.first, total - columns.count});
  for (const auto& [name, y] :
       {std::pair{"T", area.y + side / 2}, {"P", area.y + 1.5 * side + kApart}}) {
    drawRowName(sketch, columns, y, name, {Face::SansBold, 17});
    drawOverflow(sketch, columns, y, 0, total);
  }
  for (Index place = columns.first; place < columns.end(); ++place) {
    const Pairing& pairing = lattice.pairings[place];
    drawPair(sketch, columns.cell(place, area.y, side), pairing, pairing.tone);
    if (pairing.tone != Tone::Differ) continue;
    // Neighbours have no room for two names.
    const auto named = [&](Index other) {
      return columns.shows(other) && lattice.pairings[other].tone == Tone::Differ;
    };
    const bool room =
        columns.pitch >= kNamed || (columns.pitch >= 26 && !named(place - 1) && !named(place + 1));
    sketch.text({columns.middle(place), area.bottom() - kCaption / 2}, room ? pairing.edit : "≠",
                {Face::Sans, kSmallType}, sketch.palette.differ.words, Align::Centre);
  }
}

}  // namespace

Block pairingsBlock(const Lattice& lattice, const Look& look, double row, double width) {
  const double side = std::min(row, 40.0);
  return {width, 2 * side + kApart + kCaption, false,
          [&lattice, &look, side](Sketch& sketch, const Rect& area) {
            if (lattice.pairings.empty()) return;
            lattice.ways ? drawWays(sketch, area, lattice, side)
                         : drawAlignment(sketch, area, lattice, side, look);
          }};
}

}  // namespace shiftscope
