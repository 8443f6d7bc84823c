#include "views/caption.hpp"

#include <algorithm>
#include <cmath>

#include "scene/sketch.hpp"
#include "scene/words/wrapping.hpp"
#include "shiftscope/keywords.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kNarrowScreen = 640;
constexpr double kCaptionIndent = 14;

double sideMargin(double width) { return width < kNarrowScreen ? 12 : 20; }

double captionSize(bool narrow, Reader reader) {
  return reader == Reader::Class ? (narrow ? 17 : 21) : (narrow ? 15 : 17);
}

/// Returns where they end.
double drawRows(Sketch& sketch, Point corner, const std::vector<std::string>& rows, Font font) {
  for (const std::string& row : rows) {
    sketch.text({corner.x, corner.y + lineHeight(font) / 2}, row, font, sketch.palette.ink);
    corner.y += lineHeight(font);
  }
  return corner.y;
}

}  // namespace

TitleBand titleBand(const std::string& title, const Problem& problem, View view,
                    const std::string& place) {
  // Edited code may run on another input than the problem's.
  const std::string untitled = view == View::Break ? std::string(infoOf(view).title)
                                                   : "Find " + quoteKeywords(keywordsOf(problem));
  return {title.empty() ? untitled : title,
          (isCompared(view) ? std::string(infoOf(view).title) : wordingOf(problem).title) +
              (place.empty() ? "" : "  ·  " + place)};
}

Scene layOutTitle(std::string_view title, std::string_view details, const Palette& palette,
                  double width) {
  constexpr double kLowest = 46;
  constexpr std::size_t kMostRows = 2;
  const double margin = sideMargin(width);
  const bool narrow = width < kNarrowScreen;
  Sketch sketch(palette, width, 0);
  sketch.scene.background = palette.card;
  double available = width - 2 * margin;
  if (!narrow) {
    available -= margin + sketch
                              .text({width - margin, kLowest / 2}, details, {Face::Sans, 19},
                                    palette.muted, Align::Right, width / 2)
                              .w;
  }
  Font font{Face::SansBold, 24};
  if (narrow || textWidth(std::string(title), font) > available) font.size = 19;
  std::vector<std::string> rows = wrapWhole(title.substr(0, 2'000), font, available);
  // From the back of a room, a title that is cut reads better than one in small type.
  if (rows.size() > kMostRows) {
    sketch.scene.cut.emplace_back(title);
    rows.resize(kMostRows);
    rows.back() = shortened(rows.back() + "…", font, available);
  }
  const double padding = narrow ? 6 : (kLowest - lineHeight(font)) / 2;
  double y = drawRows(sketch, {margin, padding}, rows, font);
  if (narrow) {
    sketch.text({margin, y + 10}, details, {Face::Sans, 15}, palette.muted, Align::Left, available);
    y += 20;
  }
  sketch.scene.height = std::max(std::round(y + padding), kLowest);
  sketch.fill({margin, sketch.scene.height - 1, width - 2 * margin, 1}, palette.border);
  return std::move(sketch.scene);
}

CaptionBand::CaptionBand(std::vector<Stop> stops, Point screen, Reader reader)
    : stops_(std::move(stops)),
      screen_(screen),
      reader_(reader),
      font_{Face::Sans, captionSize(screen.x < kNarrowScreen, reader)} {
  constexpr double kSmallestCaption = 14;
  for (;; font_.size -= 1) {
    Index rows = 0;
    for (const Stop& stop : stops_) rows = std::max<Index>(rows, std::ssize(rowsOf(stop.caption)));
    height_ = real(rows) * lineHeight(font_);
    if (height_ <= screen.y / 5 || font_.size <= kSmallestCaption) break;
  }
}

std::vector<std::string> CaptionBand::rowsOf(std::string_view caption) const {
  return wrapWhole(caption, font_, screen_.x - 2 * sideMargin(screen_.x) - kCaptionIndent);
}

Scene CaptionBand::layOut(std::string_view caption, const Palette& palette) const {
  constexpr double kPadding = 8;
  const double margin = sideMargin(screen_.x);
  Sketch sketch(palette, screen_.x, height_ > 0 ? std::ceil(height_) + 2 * kPadding : 0);
  sketch.scene.background = palette.card;
  sketch.scene.description = caption;
  const double bottom =
      drawRows(sketch, {margin + kCaptionIndent, kPadding}, rowsOf(caption), font_);
  if (bottom > kPadding) sketch.fill({margin, kPadding, 4, bottom - kPadding}, palette.accent, 2);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
