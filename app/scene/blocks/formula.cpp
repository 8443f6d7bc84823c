#include "scene/blocks/formula.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kSmallestType = kSmallType;

/// Without the spaces that keep each number under its name.
std::string unpadded(const std::string& line) {
  std::string out;
  for (const char c : line) {
    if (c == ')' && out.ends_with(' ')) out.pop_back();
    if (c != ' ' || !(out.empty() || out.ends_with(' ') || out.ends_with('('))) out += c;
  }
  return out;
}

/// Breaks only before a sign that stands between two terms.
std::vector<std::string> rowsOf(std::string line, Font font, double width) {
  std::vector<std::string> rows;
  while (textWidth(line, font) > width) {
    std::size_t cut = 0;
    for (const char* sign : {" = ", " + ", " mod "}) {
      for (auto at = line.find(sign, 3); at != std::string::npos; at = line.find(sign, at + 1)) {
        if (textWidth(line.substr(0, at), font) <= width) cut = std::max(cut, at);
      }
    }
    if (cut == 0) break;
    rows.push_back(line.substr(0, cut));
    line = " " + line.substr(cut);
  }
  rows.push_back(line);
  return rows;
}

void drawFormula(Sketch& sketch, const Formula& formula, const Rect& area, double pitch) {
  if (formula.lines.empty()) return;
  const double width = area.w - 20;
  // One size for all lines keeps each number under its name.
  Font font{Face::Mono, std::floor(pitch * 0.66)};
  for (const std::string& line : formula.lines)
    font.size = std::min(font.size, std::floor(font.size * width / textWidth(line, font)));
  const bool aligned = font.size >= kSmallestType;
  if (!aligned) font.size = kSmallestType;
  std::vector<std::pair<std::string, std::size_t>> rows;
  for (std::size_t k = 0; k < formula.lines.size(); ++k) {
    const std::string& line = formula.lines[k];
    for (std::string& row : rowsOf(aligned ? line : unpadded(line), font, width))
      rows.emplace_back(row, k);
  }
  pitch = std::min(pitch, (area.h - kHeadingHeight) / real(std::ssize(rows)));
  double widest = textWidth(formula.title, {Face::SansBold, kSmallType});
  for (const auto& [row, k] : rows) widest = std::max(widest, textWidth(row, font));
  const double left = area.x + std::max(std::floor((area.w - widest) / 2), 0.0);
  sketch.heading({left, area.y}, formula.title, area.w);
  double y = area.y + kHeadingHeight + pitch / 2;
  for (const auto& [row, k] : rows) {
    font.face = k + 1 == formula.lines.size() ? Face::MonoBold : Face::Mono;
    sketch.text({left, y}, row, font, k == 0 ? sketch.palette.muted : sketch.palette.ink,
                Align::Left, width);
    y += pitch;
  }
}

}  // namespace

Block formulaBlock(const Formula& formula, const Look& look, double row) {
  const double pitch = std::min(row - 2, 32.0);
  const double rows = look.width < 600 ? 6 : 3;
  return {400, kHeadingHeight + rows * pitch, true,
          [&formula, pitch](Sketch& sketch, const Rect& area) {
            drawFormula(sketch, formula, area, pitch);
          }};
}

}  // namespace shiftscope
