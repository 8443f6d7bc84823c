#include "scene/words/edit_panel.hpp"

#include <algorithm>
#include <cmath>

#include "scene/words/code_panel.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

struct CodeRow {
  int line = 0;
  std::string text;
  bool numbered = false;
  /// It says what is no longer there.
  bool remark = false;
};

}  // namespace

void drawEditedCode(Sketch& sketch, const Rect& area, const std::vector<EditedLine>& lines, int lit,
                    int faulty, const Look& look) {
  constexpr double kMargin = 35;
  const Palette& palette = sketch.palette;
  const double width = area.w - kMargin - 8;
  const double room = area.h - kHeadingHeight - 4;
  Font font{Face::Mono,
            std::clamp(std::floor(room / real(std::ssize(lines) + 1) / 1.45), kSmallType, 16.0)};
  for (const EditedLine& line : lines)
    font.size = std::clamp(std::floor(font.size * width / (textWidth(line.text, font) + 1)),
                           kSmallType, font.size);
  std::vector<CodeRow> rows;
  for (int line = 1; line <= std::ssize(lines); ++line) {
    const EditedLine& one = lines[line - 1];
    const std::size_t first = rows.size();
    for (std::string& row :
         wrapStatement(toUtf8(fromUtf8(one.text).substr(0, kMaxCodeLineSymbols)), font, width))
      rows.push_back({line, std::move(row), rows.size() == first});
    // The field is higher than a row.
    if (line == look.typed_line && rows.size() == first + 1) rows.push_back({line});
    if (!one.was.empty()) rows.push_back({line, "was " + one.was, false, true});
    for (const std::string& gone : one.gone) rows.push_back({line, "gone: " + gone, false, true});
  }
  const Index total = std::ssize(rows);
  const double pitch =
      std::clamp(std::floor(room / real(std::max<Index>(total, 1))), 19.0, 2 * font.size);
  const Index count = std::min(fitting(room, pitch), total);
  const int wanted = look.typed_line > 0 ? look.typed_line : faulty > 0 ? faulty : lit;
  const Index focus = std::ranges::find(rows, wanted, &CodeRow::line) - rows.begin();
  const Index first = look.firstShown(Action::ScrollCode, following(focus, count), count, total);

  sketch.text({area.x + 8, area.y + 9},
              look.live && !look.concealed ? "Edit any line" : "The edited code",
              {Face::SansBold, 15}, palette.muted);
  const double top = area.y + kHeadingHeight + 4;
  for (Index k = first; k < first + count; ++k) {
    const CodeRow& row = rows[k];
    const Rect box{area.x, top + real(k - first) * pitch, area.w - 4, pitch};
    const bool changed = lines[row.line - 1].changed || row.remark || row.line == faulty;
    const bool runs = row.line == lit && !row.remark;
    if (changed || runs) sketch.fill(box, changed ? palette.differ.fill : palette.focus.fill);
    if (runs) sketch.fill({box.x, box.y, 4, box.h}, palette.focus.edge);
    if (row.numbered)
      sketch.text({box.x + 27, box.centre().y}, number(row.line), {Face::Mono, kSmallType},
                  changed ? palette.ink : palette.muted, Align::Right);
    if (row.remark) {
      const Font small{Face::Sans, kSmallType};
      sketch.text({box.right() - 6, box.centre().y}, shortened(row.text, small, box.w - 12), small,
                  palette.differ.words, Align::Right);
    } else {
      sketch.text({box.x + kMargin, box.centre().y}, shortened(row.text, font, width + 4), font,
                  palette.ink);
    }
    if (!look.concealed)
      sketch.hotspot(
          {{box.x, box.y, box.w, row.line == look.typed_line && row.numbered ? 2 * pitch : pitch},
           Action::EditLine,
           row.line});
  }
  if (count == total) return;
  const double height = real(count) * pitch;
  sketch.fill({area.right() - 2, top + height * real(first) / real(total), 4,
               height * real(count) / real(total)},
              palette.muted, 2);
  sketch.hotspot({area, Action::ScrollCode, first, total - count});
}

}  // namespace shiftscope
