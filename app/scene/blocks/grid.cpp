#include "scene/blocks/grid.hpp"

#include <algorithm>
#include <cmath>

#include "scene/stage/columns.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kKeyHeight = 19;

/// Any table as a row of keys over rows of cells. It knows nothing of algorithms: `tableBlock` and
/// `sheetBlock` fill it in, and cells are worked out only for the columns in view.
struct Grid {
  std::string title;
  std::string key_name;
  std::function<std::string(Index)> key;
  /// Symbols as keys are set as large as the values.
  bool symbol_keys = false;
  Index columns = 0;
  double pitch = 0;
  /// The narrowest column in which the cells' words are legible.
  double words_pitch = 0;
  double row = 0;
  /// Rows that stay in view when the others scroll.
  Index fixed_rows = 0;
  Index most_rows = 7;
  std::vector<Track> rows;
  Index focus_column = 0;
  Index focus_row = 0;
  Index shifted_row = kNone;
  /// The last column stands apart, and the words that say why.
  bool parts_last = false;
  std::string last_note;
  /// The hotspot of a cell, less its rectangle.
  std::function<Hotspot(Index row, Index column)> spot;

  [[nodiscard]] Index shownRows() const { return std::min<Index>(std::ssize(rows), most_rows); }
  /// What a long name of a row needs beyond the gutter.
  [[nodiscard]] double indent() const {
    double widest = 0;
    for (std::size_t k = rows.size() - std::min<std::size_t>(rows.size(), 4); k < rows.size(); ++k)
      widest = std::max(widest, textWidth(rows[k].label, {Face::Mono, kSmallType}));
    return std::max(std::ceil(widest) - (kGutter - 15), 0.0);
  }
  /// The narrowest column in which both the cells' words and the last column's number are legible.
  [[nodiscard]] double leastPitch() const {
    const double for_keys =
        symbol_keys || columns <= 100
            ? 23
            : std::ceil(textWidth(key(columns - 1), {Face::Mono, kSmallType})) + 9;
    return std::max(for_keys, words_pitch);
  }
  [[nodiscard]] double top() const { return title.empty() ? 0 : kHeadingHeight; }
  [[nodiscard]] double arrowRoom() const { return shifted_row == kNone ? 0 : 10; }
  [[nodiscard]] double height() const {
    return top() + kKeyHeight + real(shownRows()) * row + arrowRoom();
  }
  [[nodiscard]] std::string heading() const {
    return last_note.empty() || title.empty() ? title : title + " (" + last_note + ")";
  }
};

void drawKeys(Sketch& sketch, const Grid& grid, const Columns& columns, double y) {
  drawRowName(sketch, columns, y, grid.key_name);
  for (Index column = columns.first; column < std::min(columns.end(), grid.columns); ++column) {
    const Font font = grid.symbol_keys ? Font{Face::MonoBold, 15} : Font{Face::Mono, kSmallType};
    sketch.text({columns.middle(column), y}, grid.key(column), font,
                grid.symbol_keys ? sketch.palette.ink : sketch.palette.muted, Align::Centre,
                columns.pitch - 3);
  }
}

void drawShiftArrows(Sketch& sketch, const Grid& grid, const Columns& columns, double y) {
  for (Index column = columns.first; column + 1 < std::min(columns.end(), grid.columns); ++column) {
    const Point from{columns.middle(column) + 4, y - 1};
    const Point to{columns.middle(column + 1) - 4, y + grid.arrowRoom() - 1};
    sketch.line({from, to}, {sketch.palette.muted, 1});
    sketch.arrowHead(from, to, sketch.palette.muted, 5);
  }
}

void drawGrid(Sketch& sketch, const Grid& grid, const Rect& area, const Look& look) {
  const double available = area.w - kGutter - grid.indent() - kOverflowMargin;
  // Narrower cells are better than scrolling, as long as they are still legible.
  const double snug = std::floor(available / real(grid.columns));
  const bool squeezes = snug >= grid.leastPitch() && !grid.symbol_keys &&
                        !look.scrolled.contains(Action::ScrollTable);
  const double pitch = squeezes ? std::min(snug, grid.pitch) : grid.pitch;
  Columns columns{area.x + grid.indent(), pitch, 0, std::max<Index>(fitting(available, pitch), 1),
                  grid.indent()};
  columns.first = look.firstShown(Action::ScrollTable, following(grid.focus_column, columns.count),
                                  columns.count, grid.columns);
  const Index moving = grid.shownRows() - grid.fixed_rows;
  const Index total = std::ssize(grid.rows) - grid.fixed_rows;
  const Index top =
      look.firstShown(Action::ScrollTableRows,
                      std::min(following(grid.focus_row, moving), grid.focus_row), moving, total);
  std::string title = grid.heading();
  if (total > moving) {
    title +=
        " (rows " + number(top + 1) + "–" + number(top + moving) + " of " + number(total) + ")";
    sketch.hotspot({area, Action::ScrollTableRows, top, total - moving});
  }
  if (grid.columns > columns.count) {
    // Where both scroll, the wheel moves the rows over their names and the columns over the cells.
    sketch.hotspot({{area.x + kGutter, area.y, area.w - kGutter, area.h},
                    Action::ScrollTable,
                    columns.first,
                    grid.columns - columns.count});
  }
  sketch.heading({area.x, area.y}, title, area.w);
  if (const Index last = grid.columns - 1; grid.parts_last && columns.shows(last)) {
    const double x = columns.left(last) - columns.gap() / 2;
    sketch.line({{x, area.y + grid.top()}, {x, area.y + grid.height()}},
                {sketch.palette.ink, 1.2, true});
  }
  drawKeys(sketch, grid, columns, area.y + grid.top() + 7);

  double y = area.y + grid.top() + kKeyHeight;
  for (Index shown = 0; shown < grid.shownRows(); ++shown, y += grid.row) {
    const Index row = shown < grid.fixed_rows ? shown : shown + top;
    if (row == grid.shifted_row) {
      drawShiftArrows(sketch, grid, columns, y - 1);
      y += grid.arrowRoom();
    }
    drawTrack(sketch, columns, y, grid.row - 3, grid.rows[row]);
    if (!grid.spot || row < grid.fixed_rows) continue;
    for (Index column = columns.first; column < std::min(columns.end(), grid.columns); ++column) {
      Hotspot spot = grid.spot(row - grid.fixed_rows, column);
      spot.rect = columns.cell(column, y, grid.row - 3);
      sketch.hotspot(std::move(spot));
    }
  }
}

Block gridBlock(Grid grid, const Look& look) {
  grid.pitch = std::max(grid.pitch, grid.leastPitch());
  const double width = kGutter + grid.indent() + real(grid.columns) * grid.pitch + kOverflowMargin;
  const double height = grid.height();
  const double least = std::max(textWidth(grid.heading(), {Face::SansBold, 13}) + 4, 170.0);
  const double pitch = grid.pitch;
  return {std::max(width, least), height, false,
          [grid = std::move(grid), &look](Sketch& sketch, const Rect& area) {
            drawGrid(sketch, grid, area, look);
          },
          pitch};
}

/// Several headings can share the slot of all other symbols; a lit symbol picks its own.
bool lights(const Lit& lit, const Table& table, Index heading) {
  if (!table.bySymbol()) return true;
  const auto& headings = table.slots().headings();
  if (headings[heading].slot != lit.entry.slot) return false;
  if (!lit.symbol || headings[heading].symbol == lit.symbol) return true;
  return !headings[heading].symbol &&
         std::ranges::find(headings, lit.symbol, &Slots::Heading::symbol) == headings.end();
}

Entry entryAt(const Table& table, Index heading, Index place) {
  return {table.bySymbol() ? table.slots().headings()[heading].slot : 0, place};
}

/// The heading and place of the first lit entry, or of the end of the table in the search.
std::pair<Index, Index> focusOf(const Table& table, const Frame& frame) {
  const auto lit = std::ranges::find(frame.lit, &table, &Lit::table);
  if (lit == frame.lit.end()) {
    if (table.info().keys_nodes && frame.tree) return {0, frame.tree->current};
    const Index place =
        frame.step.phase == Phase::Preprocess ? frame.focus : frame.focus - frame.shift;
    return {0, std::max<Index>(place, 0)};
  }
  Index heading = 0;
  while (heading + 1 < std::ssize(table.slots().headings()) && !lights(*lit, table, heading))
    ++heading;
  return {heading, std::max<Index>(lit->entry.place, 0)};
}

}  // namespace

Cell tableCell(const Table& table, const Frame& frame, const Look& look, Index heading,
               Index place) {
  const Entry entry = entryAt(table, heading, place);
  Cell cell{table.textAt(entry, frame.tables_at)};
  if (cell.text.empty()) cell.tone = Tone::Empty;
  if (look.entry) cell = look.entry(table, entry).value_or(cell);
  for (const Lit& lit : frame.lit) {
    const bool here = lit.table == &table && (lit.entry.place == place || lit.entry.place == kNone);
    if (here && lights(lit, table, heading)) cell.tone = lit.tone;
  }
  // An entry that is asked for may still hold an earlier value.
  const bool asked =
      cell.text.empty() ||
      (frame.mood != Tone::Match && frame.step.phase == Phase::Preprocess && !look.entry &&
       frame.step.index + 1 == table.writtenAt(entry, frame.step.index + 1));
  if (look.concealed && cell.tone == Tone::Focus && asked) cell.text = "?";
  return cell;
}

Hotspot entrySpot(const Trace& trace, const Table& table, Entry entry) {
  return {{},
          Action::TableEntry,
          entry.place,
          entry.slot,
          table.nameOf(entry) + ": " + table.info().definition,
          std::ranges::find(trace.tables(), &table) - trace.tables().begin()};
}

Block tableBlock(const Trace& trace, const Table& table, const Frame& frame, const Look& look,
                 double row, Index most_rows) {
  const TableInfo& info = table.info();
  const auto& headings = table.slots().headings();
  const auto [lit_heading, lit_place] = focusOf(table, frame);
  const Index number_of_table = std::ranges::find(trace.tables(), &table) - trace.tables().begin();
  const auto spot = [&trace, &table](Index heading, Index place) {
    return entrySpot(trace, table, entryAt(table, heading, place));
  };
  Grid grid{.title = look.brief && (info.shape == TableShape::BySymbol ||
                                    (!table.bySymbol() && !info.keys_nodes))
                         ? ""
                         : info.title,
            .key_name = info.key,
            .pitch = std::round(row * 1.3),
            .row = row,
            .most_rows = most_rows};

  // One value for each symbol: the symbols are the columns.
  if (info.shape == TableShape::BySymbol) {
    grid.key = [&headings](Index heading) { return headings[heading].label; };
    grid.symbol_keys = true;
    grid.columns = std::ssize(headings);
    grid.pitch = std::max(grid.pitch, 48.0);
    grid.focus_column = lit_heading;
    grid.rows = {{table.nameFor(info.key), grid.columns,
                  [&](Index heading) { return tableCell(table, frame, look, heading, 0); }}};
    grid.spot = [spot](Index, Index heading) { return spot(heading, 0); };
    return gridBlock(std::move(grid), look);
  }

  // Otherwise the places are the columns, with a row for each symbol or one under the pattern.
  grid.key = [&table](Index place) { return number(table.shownPlace(place)); };
  grid.columns = info.places;
  grid.focus_column = lit_place;
  grid.focus_row = lit_heading;
  grid.spot = spot;
  grid.parts_last = info.ends_past_pattern;
  if (info.ends_past_pattern && !look.brief)
    grid.last_note = info.key + " = " + grid.key(info.places - 1) + " serves after a match";
  if (table.bySymbol()) {
    grid.row = std::max(row - 4, 21.0);
    grid.pitch = std::round(grid.row * 1.25);
    for (Index heading = 0; heading < std::ssize(headings); ++heading) {
      grid.rows.push_back({headings[heading].label, grid.columns, [&, heading](Index place) {
                             return tableCell(table, frame, look, heading, place);
                           }});
    }
  } else {
    const SymbolView pattern = trace.problem().pattern;
    // A second table by place does without a copy of the pattern.
    const bool repeats =
        look.brief && number_of_table > 0 && !trace.tables()[number_of_table - 1]->bySymbol();
    grid.fixed_rows = info.keys_count || repeats ? 0 : 1;
    if (info.keys_nodes && frame.tree) {
      grid.rows = {{"edge", grid.columns, [&tree = *frame.tree](Index state) {
                      const TreeNode node = tree.node(state);
                      return node.grown ? Cell{node.label} : Cell{"", Tone::Empty};
                    }}};
    } else if (grid.fixed_rows > 0) {
      grid.rows = {{"P[" + info.key + "]", trace.m(),
                    [pattern](Index place) { return Cell{glyph(pattern[place])}; }}};
    }
    grid.rows.push_back({table.nameFor(info.key), grid.columns,
                         [&](Index place) { return tableCell(table, frame, look, 0, place); }});
  }
  return gridBlock(std::move(grid), look);
}

Block sheetBlock(const Sheet& sheet, int base, const Look& look, double row) {
  row = std::max(row - 4, 21.0);
  constexpr double kMostSqueezed = 0.8;
  double widest = 0;
  for (Index column = 0; column < std::ssize(sheet.keys); ++column) {
    for (const std::string& words : {sheet.keys[column], sheet.rows.front().cell(column).text,
                                     sheet.rows.back().cell(column).text})
      widest = std::max(widest, std::ceil(textWidth(words, {Face::Mono, kSmallType})));
  }
  return gridBlock({.title = sheet.title,
                    .key_name = sheet.keys.empty() ? "j" : "",
                    .key =
                        [base, &sheet](Index place) {
                          return sheet.keys.empty() ? number(place + base) : sheet.keys.at(place);
                        },
                    .columns = sheet.rows.front().columns,
                    .pitch = std::max(std::round(row * 1.25), widest + 9),
                    .words_pitch = widest * kMostSqueezed + 6,
                    .row = row,
                    .rows = sheet.rows,
                    .focus_column = sheet.focus,
                    .shifted_row = sheet.shifted_row},
                   look);
}

}  // namespace shiftscope
