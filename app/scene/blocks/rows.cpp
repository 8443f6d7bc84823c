#include "scene/blocks/rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "scene/blocks/grid.hpp"
#include "scene/blocks/row_window.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

class RowsDrawing {
 public:
  RowsDrawing(Sketch& sketch, const Trace& trace, const Frame& frame, const Look& look,
              const RowsPlan& plan, Point corner)
      : sketch_(sketch),
        trace_(trace),
        frame_(frame),
        rows_(frame.rows.value()),
        look_(look),
        plan_(plan),
        corner_(corner) {
    const auto scrolled = look.scrolled.find(Action::ScrollTableRows);
    lines_ =
        linesOf(rows_, plan.lines,
                scrolled == look.scrolled.end() ? std::nullopt : std::optional(scrolled->second));
    first_ = look.firstShown(Action::ScrollTable,
                             std::min(following(rows_.depth, plan.count), rows_.depth), plan.count,
                             rows_.longest);
    for (const RowLine& line : lines_) {
      if (!line.folded) shown_.emplace(line.begin, rows_.row(line.begin));
    }
  }

  void draw() {
    drawBand();
    drawHeadings();
    for (const bool lit : {false, true}) {
      for (const auto& [r, row] : shown_) {
        if (rows_.branch && lit == (toneOf(r, row.from) != Tone::Plain)) drawBranch(r, row);
      }
    }
    for (const RowLine& line : lines_)
      line.folded ? drawFold(line) : drawRow(line.begin, shown_.at(line.begin));
    if (const auto past = rows_.notes.find(rows_.count);
        past != rows_.notes.end() && plan_.foot > 0)
      drawNote(past->second, corner_.y + plan_.height() - plan_.foot / 2 - 1);
    offerScrolling();
  }

 private:
  [[nodiscard]] Index end() const { return first_ + plan_.count; }
  /// The right edge of the last column that this step has.
  [[nodiscard]] double used() const {
    RowsPlan::Column last = plan_.symbols;
    for (std::size_t k = 0; k < rows_.after.size(); ++k)
      last = rows_.after[k].label.empty() ? last : plan_.after[k];
    return last.x + last.width;
  }
  [[nodiscard]] double headings() const { return corner_.y + plan_.pitch / 2; }
  /// Of the row's line, or of the fold that holds it.
  [[nodiscard]] double middleOf(Index row) const {
    const auto line = std::ranges::upper_bound(lines_, row, {}, &RowLine::end);
    return std::round(headings() + real(line - lines_.begin() + 1) * plan_.pitch);
  }
  [[nodiscard]] Rect cellAt(const RowsPlan::Column& column, double y) const {
    return {corner_.x + column.x, y - plan_.box / 2, column.width, plan_.box};
  }
  [[nodiscard]] double nodeAt(Index depth) const {
    return std::round(corner_.x + plan_.symbols.x +
                      real(depth - first_) * (plan_.cell + plan_.node) + plan_.node / 2) +
           0.5;
  }
  [[nodiscard]] Rect symbolAt(Index depth, double y) const {
    return cellAt({plan_.symbols.x + real(depth - first_) * (plan_.cell + plan_.node) + plan_.node,
                   plan_.cell - 1},
                  y);
  }
  [[nodiscard]] Tone toneOf(Index row, Index depth) const {
    Tone tone = depth >= rows_.ignored_from ? Tone::Passed : Tone::Plain;
    if (rows_.band.tone != Tone::Plain && !rows_.branch)
      tone = rows_.band.holds(row)     ? (depth < rows_.agreed ? Tone::Known : tone)
             : rows_.former.holds(row) ? tone
                                       : Tone::Passed;
    const auto marks = rows_.marks.find(row);
    return marks == rows_.marks.end() ? tone : toneAt(marks->second, depth, tone);
  }

  /// Only what is lit or still to be filled has a box.
  void put(const Rect& rect, const std::string& words, Tone tone, Face face = Face::Mono) {
    if ((tone != Tone::Plain && tone != Tone::Passed) || words.starts_with("U+"))
      return sketch_.cell(rect, words, tone);
    sketch_.text(rect.centre(), words, {tone == Tone::Passed ? Face::Mono : face, plan_.type},
                 tone == Tone::Passed ? sketch_.palette.passed.words : sketch_.palette.ink,
                 Align::Centre, rect.w);
  }
  void drawDots(double x, double y, Align align) {
    sketch_.text({x, y}, "…", {Face::Sans, kSmallType}, sketch_.palette.muted, align);
  }

  [[nodiscard]] Rect frameOf(Span rows, double width) const {
    const double top = middleOf(rows.begin) - plan_.pitch / 2;
    return {corner_.x - 3, top, width, middleOf(rows.end - 1) + plan_.pitch / 2 - top};
  }

  void drawBand() {
    const Palette& palette = sketch_.palette;
    const Span& band = rows_.band;
    if (band.tone == Tone::Plain || rows_.count == 0) return;
    const Rect frame = frameOf(band, used() + 6);
    if (band.begin < band.end) sketch_.add(Box{frame, 6, palette.well, {palette.accent, 1.6}});
    if (rows_.former.begin == rows_.former.end) {
      if (band.begin == band.end) sketch_.fill({frame.x, frame.y - 2, frame.w, 2}, palette.accent);
      return;
    }
    // It ends where its arrows start.
    const auto arrows =
        std::ranges::find_if(plan_.after, [](const auto& column) { return column.arrows > 0; });
    sketch_.add(Box{
        frameOf(rows_.former, arrows == plan_.after.end() ? frame.w : arrows->x - arrows->arrows)
            .inset(2, 0),
        6,
        {},
        {palette.ink, 1.3, true}});
  }

  void drawHeadings() {
    const auto name = [&](const RowsPlan::Column& column, const std::string& words) {
      sketch_.text(cellAt(column, headings()).centre(), words, {Face::MonoBold, plan_.type},
                   sketch_.palette.muted, Align::Centre, column.width);
    };
    name(plan_.key, rows_.key);
    for (std::size_t k = 0; k < rows_.before.size(); ++k)
      name(plan_.before[k], rows_.before[k].label);
    for (std::size_t k = 0; k < rows_.after.size(); ++k) name(plan_.after[k], rows_.after[k].label);
    const SymbolView head = rows_.head.symbols.view();
    if (head.empty()) return;
    sketch_.text({symbolAt(first_, 0).x - 5, headings()}, rows_.head.label,
                 {Face::SansBold, std::min(plan_.type + 1, 18.0)}, sketch_.palette.accent,
                 Align::Right);
    for (Index depth = first_; depth < std::min<Index>(end(), std::ssize(head)); ++depth)
      sketch_.cell(symbolAt(depth, headings() - 1), glyph(head[depth]),
                   toneAt(rows_.head.marks, depth));
    if (std::ssize(head) > end())
      drawDots(symbolAt(end() - 1, 0).right() + 2, headings(), Align::Left);
  }

  void drawFold(const RowLine& line) {
    const std::string words = "… " + counted(line.end - line.begin, "row");
    const Font font{Face::Sans, kSmallType};
    const Rect rect{corner_.x + plan_.symbols.x, middleOf(line.begin) - 8,
                    textWidth(words, font) + 4, 16};
    if (rows_.branch)
      sketch_.fill(rect, rows_.band.holds(line.begin) ? sketch_.palette.well : sketch_.palette.card,
                   3);
    sketch_.text(rect.centre(), words, font, sketch_.palette.muted, Align::Centre);
    if (const auto note = rows_.notes.lower_bound(line.begin);
        note != rows_.notes.end() && note->first < line.end)
      drawNote(note->second, middleOf(line.begin));
  }

  void drawNote(const std::string& words, double y) {
    if (plan_.notes.width == 0) return;
    sketch_.text({corner_.x + used() + 10, y}, words, {Face::MonoBold, plan_.note_type},
                 sketch_.palette.accent, Align::Left, plan_.width() - used() - 10);
  }

  void drawRow(Index r, const Row& row) {
    const double y = middleOf(r);
    // The rows keep their numbers, and what they hold glides there.
    const double gliding = row.was == kNone ? y : y + look_.drift * (y - middleOf(row.was));
    if (!rows_.key.empty())
      sketch_.text(cellAt(plan_.key, y).centre(), number(r + trace_.input().base),
                   {Face::Mono, plan_.note_type}, sketch_.palette.muted, Align::Centre);
    for (std::size_t k = 0; k < rows_.before.size(); ++k)
      drawValue(rows_.before[k], plan_.before[k], r, gliding);
    for (std::size_t k = 0; k < rows_.after.size(); ++k)
      drawValue(rows_.after[k], plan_.after[k], r, gliding);
    if (const auto note = rows_.notes.find(r); note != rows_.notes.end()) drawNote(note->second, y);
    if (isSpelled(r)) {
      drawSymbols(r, row, gliding);
    } else {
      const double base = std::round(y + plan_.pitch / 2 - 4) + 0.5;
      sketch_.line({{symbolAt(first_, y).x, base}, {symbolAt(end() - 1, y).right(), base}},
                   {sketch_.palette.plain.edge, 1});
    }
    for (const RowNode& node : row.nodes) drawNode(r, node, y);
  }

  /// In Practice, not before its entry has been found.
  [[nodiscard]] bool isSpelled(Index r) const {
    const auto entry = rows_.spelled_by != nullptr && look_.entry
                           ? look_.entry(*rows_.spelled_by, {0, r})
                           : std::nullopt;
    return !entry || (!entry->text.empty() && entry->tone != Tone::Differ);
  }

  void drawValue(const RowColumn& column, const RowsPlan::Column& place, Index r, double y) {
    Cell cell = column.cell ? column.cell(r) : Cell{};
    if (const Table* table = column.table) {
      const Index entry = r - table->info().key_offset;
      if (entry < table->info().first_place || entry >= table->info().places) return;
      const Cell own = std::exchange(cell, tableCell(*table, frame_, look_, 0, entry));
      if (cell.tone == Tone::Plain) cell.tone = cell.text.empty() ? Tone::Empty : own.tone;
      if (cell.text.empty() && !own.text.empty()) cell = {own.text, Tone::Passed};
      Hotspot spot = entrySpot(trace_, *table, {0, entry});
      spot.rect = cellAt(place, y);
      sketch_.hotspot(std::move(spot));
    }
    put(cellAt(place, y), cell.text, cell.tone);
    const Index target = column.target ? column.target(r) : kNone;
    if (target == kNone) return;
    const Point from{corner_.x + place.x - place.arrows - 2, y};
    const Point to{corner_.x + place.x - 2, middleOf(target)};
    const Point bend{to.x - place.arrows * 0.6, to.y};
    const Color color = sketch_.palette.focus.edge;
    sketch_.add(Path{
        {from, {from.x + place.arrows * 0.5, y}, bend, {to.x - 5, to.y}}, {color, 1.8}, {}, true});
    sketch_.arrowHead(bend, to, color, 8);
  }

  void drawSymbols(Index r, const Row& row, double y) {
    const Index length = std::ssize(row.symbols) + std::ssize(row.wrapped);
    // What a path shares is drawn faintly where the row that has it is out of sight.
    const bool recalls = row.parent != kNone && (!shown_.contains(row.parent) || row.from >= end());
    const Index begin = std::max(first_, recalls ? 0 : row.from);
    for (Index depth = begin; depth < std::min(end(), length); ++depth) {
      const Index wrapped = depth - std::ssize(row.symbols);
      put(symbolAt(depth, y), glyph(wrapped < 0 ? row.symbols[depth] : row.wrapped[wrapped]),
          depth < row.from ? Tone::Passed : toneOf(r, depth),
          rows_.ignored_from < kMaxTextSymbols ? Face::MonoBold : Face::Mono);
    }
    if (length > 0 && first_ > (recalls ? 0 : row.from))
      drawDots(corner_.x + plan_.symbols.x - 1, y, Align::Right);
    if (length > end())
      drawDots(symbolAt(end() - 1, y).right() + 2 + (rows_.branch ? plan_.node : 0), y,
               Align::Left);
  }

  /// The line from where a row branches off to its end, and on that a box for each edge's symbols.
  void drawBranch(Index r, const Row& row) {
    const Index length = std::ssize(row.symbols);
    const Index begin = std::max(row.from, first_);
    const Index stop = std::min(length, end());
    if (begin >= stop) return;
    const double y = middleOf(r) + 0.5;
    const Pen pen{sketch_.palette.muted, 1.3};
    sketch_.line({{nodeAt(begin), y}, {nodeAt(stop), y}}, pen);
    if (row.parent != kNone && row.from >= first_) {
      const Tone tone = toneOf(r, row.from);
      const double x = nodeAt(row.from);
      sketch_.line({{x, middleOf(row.parent)}, {x, y}, {symbolAt(begin, y).x, y}},
                   tone == Tone::Plain ? pen : Pen{sketch_.palette.of(tone).edge, 2.6});
    }
    Index right = stop;
    const auto box_from = [&](Index left) {
      if (left < begin || left >= right) return;
      sketch_.add(Box{symbolAt(left, y).joined(symbolAt(right - 1, y)).inset(0, 1),
                      6,
                      sketch_.palette.well,
                      {sketch_.palette.muted}});
      right = left;
    };
    for (const RowNode& node : row.nodes) box_from(node.depth);
    box_from(begin);
    // Lit symbols of one edge are one piece.
    for (Index depth = begin + 1; depth < stop; ++depth) {
      const Tone tone = toneOf(r, depth);
      if (tone != Tone::Plain && tone == toneOf(r, depth - 1) &&
          std::ranges::count(row.nodes, depth, &RowNode::depth) == 0)
        sketch_.fill(symbolAt(depth - 1, y).joined(symbolAt(depth, y)).inset(4, 2),
                     sketch_.palette.of(tone).fill);
    }
  }

  void drawNode(Index r, const RowNode& node, double y) {
    if (node.depth < first_ || node.depth > end()) return;
    const Palette& palette = sketch_.palette;
    const auto lit = rows_.nodes.find({r, node.depth});
    const Tone tone = lit == rows_.nodes.end() ? Tone::Plain : lit->second;
    const Pen pen = tone == Tone::Plain ? Pen{palette.muted, 1.3}
                                        : Pen{palette.of(tone).edge, node.ends ? 1.8 : 2.5};
    const Rect centre{nodeAt(node.depth), y + 0.5};
    if (node.label.empty()) {
      const double radius = tone == Tone::Plain ? 4.5 : 6;
      sketch_.add(Box{centre.inset(-radius, -radius), radius,
                      tone == Tone::Plain ? palette.muted : palette.of(tone).fill, pen});
      return;
    }
    const Font font{tone == Tone::Plain ? Face::Mono : Face::MonoBold, plan_.type};
    const double half = (plan_.box + 1) / 2;
    Rect rect = centre.inset(-std::max(half, textWidth(node.label, font) / 2 + 5), -half);
    // Where only the leaves have labels, those stand after the last symbol.
    if (rows_.node_digits == 0) rect.x = centre.x - 2;
    sketch_.add(Box{rect, half, palette.of(tone).fill, pen});
    const double ring = half < 14 ? 3 : 4.5;
    if (node.ends) sketch_.add(Box{rect.inset(ring, ring), half - ring, {}, {pen.color, 1.2}});
    sketch_.text(rect.centre(), node.label, font, palette.ink, Align::Centre);
  }

  /// Where both scroll, the wheel moves the symbols over their heading and the rows elsewhere.
  void offerScrolling() {
    Rect area{corner_.x, corner_.y, plan_.width(), plan_.height()};
    if (std::ssize(shown_) < rows_.kept) {
      const Index top = shown_.begin()->first;
      sketch_.hotspot({area, Action::ScrollTableRows,
                       look_.firstShown(Action::ScrollTableRows, top, plan_.lines - 2, rows_.kept),
                       std::max<Index>(rows_.kept - plan_.lines + 2, 0)});
      area.h = plan_.pitch;
    }
    if (plan_.count < rows_.longest)
      sketch_.hotspot({area, Action::ScrollTable, first_, rows_.longest - plan_.count});
  }

  Sketch& sketch_;
  const Trace& trace_;
  const Frame& frame_;
  const Rows& rows_;
  const Look& look_;
  const RowsPlan& plan_;
  Point corner_;
  std::vector<RowLine> lines_;
  std::map<Index, Row> shown_;
  /// The first symbol on show.
  Index first_ = 0;
};

}  // namespace

Block rowsBlock(const Trace& trace, const Frame& frame, const Look& look, Space space) {
  const RowsPlan plan = planRows(frame.rows.value(), space);
  return {plan.width(), plan.height(), false,
          [&trace, &frame, &look, plan](Sketch& sketch, const Rect& area) {
            RowsDrawing(sketch, trace, frame, look, plan, {area.x, area.y}).draw();
          }};
}

}  // namespace shiftscope
