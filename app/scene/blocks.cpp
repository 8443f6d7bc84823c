#include "scene/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {

Block formulaBlock(const Formula& formula, double row) {
  constexpr double kLines = 3;
  const double pitch = row - 2;
  return {
      400, kHeadingHeight + kLines * pitch, true,
      [&formula, pitch](Sketch& sketch, const Rect& area) {
        sketch.heading({area.x, area.y}, formula.title, area.w);
        // One size for all lines keeps each number under its name.
        Font font{Face::Mono, std::floor(pitch * 0.66)};
        for (const std::string& line : formula.lines) {
          font.size =
              std::min(font.size, std::floor(font.size * (area.w - 20) / textWidth(line, font)));
        }
        double y = area.y + kHeadingHeight + pitch / 2;
        for (const std::string& line : formula.lines) {
          font.face = &line == &formula.lines.back() ? Face::MonoBold : Face::Mono;
          sketch.text({area.x + 16, y}, line, font,
                      &line == formula.lines.data() ? sketch.palette.muted : sketch.palette.ink);
          y += pitch;
        }
      }};
}

std::vector<Block> blocksOf(const Trace& trace, const Frame& frame, const Look& look, double row) {
  std::vector<Block> blocks;
  for (const Table* table : trace.tables())
    blocks.push_back(tableBlock(trace, *table, frame, look, row));
  if (frame.sheet) blocks.push_back(sheetBlock(*frame.sheet, trace.input().base, look, row));
  if (frame.graph) blocks.push_back(graphBlock(*frame.graph, row));
  if (frame.formula) blocks.push_back(formulaBlock(*frame.formula, row));
  return blocks;
}

double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch) {
  constexpr double kBetween = 14;
  double x = 0;
  double y = 0;
  double row_height = 0;
  for (const Block& block : blocks) {
    if (x > 0 && x + block.width > width) {
      y += row_height + kCardGap;
      x = row_height = 0;
    }
    const double given = block.stretches ? width - x : std::min(block.width, width);
    if (sketch != nullptr) block.draw(*sketch, {corner.x + x, corner.y + y, given, block.height});
    x += given + kBetween;
    row_height = std::max(row_height, block.height);
  }
  return y + row_height;
}

}  // namespace shiftscope
