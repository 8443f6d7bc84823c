#include "scene/words/passage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "scene/stage/columns.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr Index kBlock = 1'024;
constexpr Index kRows = 3;
constexpr Font kFont{Face::Sans, 14.5};
constexpr double kRowHeight = 20;

Passage::Place after(Passage::Place place, SymbolView symbols) {
  const auto last = symbols.rfind(U'\n');
  if (last == SymbolView::npos) return {place.line, place.column + std::ssize(symbols)};
  return {place.line + std::ranges::count(symbols, U'\n'),
          static_cast<Index>(symbols.size() - last)};
}

std::string readable(SymbolView text, Index begin, Index end) {
  Symbols part(text.substr(begin, end - begin));
  std::ranges::replace_if(
      part, [](Symbol c) { return c < 0x20 || c == 0x2028 || c == 0x2029; }, U' ');
  return toUtf8(part);
}

/// Where a row that starts at `begin` ends: at a line break, or else after the last space that
/// fits.
Index rowEnd(SymbolView text, Index begin, double width) {
  constexpr Index kMostSymbols = 300;
  const Index limit = std::min<Index>(std::ssize(text), begin + kMostSymbols);
  Index after_space = begin;
  double used = 0;
  for (Index end = begin; end < limit; ++end) {
    if (text[end] == U'\n') return end;
    used += textWidth(readable(text, end, end + 1), kFont);
    if (used > width && end > begin) return after_space > begin ? after_space : end;
    if (text[end] == U' ') after_space = end + 1;
  }
  return limit;
}

bool runsRightToLeft(SymbolView row) {
  const auto* const letter = std::find_if(row.data(), row.data() + row.size(), [](Symbol c) {
    return c >= 0xC0 || (foldAscii(c) >= U'a' && foldAscii(c) <= U'z');
  });
  return letter != row.data() + row.size() && *letter >= 0x590 && *letter < 0x900;
}

void drawRow(Sketch& sketch, const Rect& area, SymbolView text, Span row, Span marked) {
  const Palette& palette = sketch.palette;
  const Index from = std::clamp(marked.begin, row.begin, row.end);
  const Index to = std::clamp(marked.end, from, row.end);
  const bool leftwards = runsRightToLeft(text.substr(row.begin, row.end - row.begin));
  const auto piece = [&](Index begin, Index end) {
    if (!leftwards || begin == end) return readable(text, begin, end);
    // An ordinary space at the end would be moved to the wrong side.
    Symbols words = fromUtf8(readable(text, begin, end));
    std::ranges::replace(words, U' ', U'\u00A0');
    return toUtf8(U"\u2067" + words + U"\u2069");
  };
  const std::array pieces{piece(row.begin, from), piece(from, to), piece(to, row.end)};
  double used = 0;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    if (pieces[k].empty()) continue;
    const double width = std::min(textWidth(pieces[k], kFont), std::max(area.w - used, 1.0));
    const Rect rect{leftwards ? area.right() - used - width : area.x + used, area.y, width, area.h};
    if (k == 1) sketch.add(Box{rect.inset(-0.5, 1), 3, palette.focus.fill, {palette.focus.edge}});
    sketch.text({rect.x, rect.centre().y}, pieces[k], kFont, palette.ink, Align::Left, width + 0.1);
    used += width;
  }
}

}  // namespace

std::shared_ptr<const Passage> Passage::of(const Text& text) {
  constexpr Index kReadableOnStage = 40;
  const SymbolView sample = text.view().substr(0, 2'000);
  const Index gaps = std::ranges::count(sample, U' ') + std::ranges::count(sample, U'\n');
  const bool has_lines = sample.find(U'\n') != SymbolView::npos;
  // Chinese and Thai have no spaces, but far more kinds of symbol than any sequence.
  const bool has_words = (gaps >= 3 && 5 * gaps < 2 * std::ssize(sample)) ||
                         std::set(sample.begin(), sample.end()).size() > 30;
  const bool wanted = has_lines || (has_words && text.size() > kReadableOnStage);
  return wanted && text.records().empty() ? std::make_shared<Passage>(text) : nullptr;
}

Passage::Passage(Text text) : text_(std::move(text)), places_(1) {
  for (Index start = 0; start + kBlock <= text_.size(); start += kBlock)
    places_.push_back(after(places_.back(), text_.view().substr(start, kBlock)));
}

Passage::Place Passage::placeOf(Index position) const {
  const Index block = position / kBlock;
  return after(places_[block], text_.view().substr(block * kBlock, position % kBlock));
}

std::vector<Span> Passage::rowsAround(Index position, double width) const {
  const SymbolView text = text_.view();
  // Wrapping starts a few lines back. In a very long line it starts at a fixed place, so that the
  // rows stay still from step to step.
  Index begin = position;
  const Index earliest = std::max<Index>(position / kBlock - 1, 0) * kBlock;
  for (Index lines = 0; begin > earliest; --begin) {
    if (text[begin - 1] == U'\n' && ++lines == kRows) break;
  }
  std::vector<Span> rows;
  Index current = 0;
  while (begin < text_.size() && (begin <= position || std::ssize(rows) < current + kRows)) {
    if (begin <= position) current = std::ssize(rows);
    const Index end = rowEnd(text, begin, width);
    rows.push_back({begin, end});
    begin = end + (end < text_.size() && text[end] == U'\n' ? 1 : 0);
  }
  const Index count = std::min<Index>(kRows, std::ssize(rows));
  const Index first = std::clamp<Index>(current - 1, 0, std::ssize(rows) - count);
  return {rows.begin() + first, rows.begin() + first + count};
}

double Passage::height(double width) const {
  return kHeadingHeight + kRowHeight * real(std::ssize(rowsAround(0, width - kGutter - 20)));
}

void Passage::draw(Sketch& sketch, const Rect& area, const Frame& frame, Index m) const {
  const bool searching = frame.step.phase == Phase::Search;
  const Index position = searching ? std::clamp<Index>(frame.shift, 0, text_.size() - 1) : 0;
  const Place place = placeOf(position);
  const bool marks = searching && frame.step.event != Event::Done;
  sketch.heading({area.x, area.y},
                 marks ? fmt::format("The {} at line {}, column {}",
                                     frame.keywords.empty() ? "pattern is" : "path starts",
                                     grouped(place.line), grouped(place.column))
                       : std::string(searching ? "The text where the search ended" : "The text"),
                 area.w);
  Rect rect{area.x + kGutter, area.y + kHeadingHeight, area.w - kGutter, kRowHeight};
  for (const Span& row : rowsAround(position, rect.w - 20)) {
    if (const Place start = placeOf(row.begin); start.column == 1) {
      sketch.text({rect.x - 10, rect.centre().y}, number(start.line), {Face::Mono, kSmallType},
                  sketch.palette.muted, Align::Right, kGutter - 10);
    }
    drawRow(sketch, rect, text_.view(), row,
            marks ? Span{position, position + (!frame.keywords.empty() && frame.lower
                                                   ? frame.lower->symbols.size()
                                                   : m)}
                  : Span{});
    rect.y += kRowHeight;
  }
}

}  // namespace shiftscope
