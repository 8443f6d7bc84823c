// A page cannot read the device's fonts, but it can draw with them on a canvas.
#include "platform/page/page.hpp"
#include "platform/system_fonts.hpp"

namespace shiftscope {
namespace {

page::Value described(const SystemText& text) {
  return {{"words", text.words}, {"bold", text.bold}, {"leftwards", text.leftwards}};
}

double width(const SystemText& text) { return page::call("measureText", described(text)); }

void draw(const SystemText& text, const SystemLettering::Sheet& sheet) {
  page::call("drawText", described(text),
             page::Value{{"address", page::addressOf(sheet.pixels)},
                         {"width", sheet.width},
                         {"height", sheet.height},
                         {"left", sheet.left},
                         {"baseline", sheet.baseline},
                         {"em", sheet.em},
                         {"ink", sheet.ink}});
}

}  // namespace

std::optional<FontFile> systemFontFor(SymbolView, FontKind, bool) { return std::nullopt; }

const SystemLettering* systemLettering() {
  static constexpr SystemLettering kCanvas{width, draw};
  return &kCanvas;
}

}  // namespace shiftscope
