// The columns that the text, the pattern and all rows beneath them share.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"

namespace shiftscope {

/// Left of the first column, for the rows' names.
inline constexpr double kGutter = 62;
/// Right of the last, for the sign that a row goes on.
inline constexpr double kOverflowMargin = 14;
inline constexpr double kRulerHeight = 18;

struct Columns {
  /// The left edge of the gutter.
  double x = 0;
  double pitch = 0;
  /// Positions are taken from here, so they stay small however long the text is.
  Index first = 0;
  Index count = 0;
  /// Room for the names of rows, left of `x`.
  double indent = 0;
  /// Room for words, right of the last column.
  double spare = 0;
  /// Tracks also have the column before the first, between their names and the rest.
  bool lead = false;

  [[nodiscard]] Index end() const { return first + count; }
  [[nodiscard]] bool shows(Index column) const { return column >= first && column < end(); }
  [[nodiscard]] double gap() const { return pitch >= 30 ? 4 : 2; }
  [[nodiscard]] double left(Index column) const {
    return x + kGutter + real(column - first) * pitch;
  }
  [[nodiscard]] double middle(Index column) const { return left(column) + (pitch - gap()) / 2; }
  [[nodiscard]] double right() const { return left(end()) - gap(); }
  [[nodiscard]] Rect cell(Index column, double y, double height) const {
    return {left(column), y, pitch - gap(), height};
  }
  /// The part of columns [begin, stop) that is on show; its width is 0 if none is.
  [[nodiscard]] Rect span(Index begin, Index stop, double y, double height) const;
};

/// All `total` columns if they fit at `narrowest` or wider; otherwise a comfortable window of them.
Columns fitColumns(double x, double width, Index total, double widest, double narrowest = 18);

/// Gives up the first of them to a column that leads.
Columns withLead(Columns columns);

void drawRuler(Sketch& sketch, const Columns& columns, double y, Index length, int base,
               Index focus);
void drawRowName(Sketch& sketch, const Columns& columns, double middle, std::string_view name,
                 Font font = {Face::Mono, kSmallType});
/// "…" at each end where a row of columns [begin, stop) goes on out of sight.
void drawOverflow(Sketch& sketch, const Columns& columns, double middle, Index begin, Index stop);
/// A ruler and the plain text under it; returns the height.
double drawText(Sketch& sketch, const Columns& columns, double y, double height,
                const Input& input);
/// A row of values with its name, and its cells' captions beneath.
void drawTrack(Sketch& sketch, const Columns& columns, double y, double height, const Track& track);

}  // namespace shiftscope
