#include "window/shell/glyphs.hpp"

#include <algorithm>
#include <cmath>

#include "paint/painter.hpp"
#include "text/built_in_fonts.hpp"
#include "text/typesetter.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// ImGui gives no symbol in this range a meaning of its own.
constexpr Symbol kFirstStandIn = 0x3100;
constexpr Symbol kLastStandIn = 0xD7FF;
constexpr std::array kFonts{Font{Face::Sans, 14}, Font{Face::SansBold, 14}, Font{Face::Mono, 15.5}};
/// ImGui sizes a font by its line, which is this many ems in Inter and in JetBrains Mono.
constexpr std::array kLineInEms{1.21, 1.21, 1.32};

/// White, so that ImGui can tint it; an emoji comes out in its own colours.
Image drawSymbol(Symbol symbol, Font font, float scale, float line) {
  constexpr float kAscent = 0.79F;
  std::string text = glyph(symbol);
  if (text.starts_with("U+")) {
    text = "[" + text.substr(2) + "]";
    font.size *= 0.75;
  }
  // An empty column on each side keeps its neighbours in the atlas from showing.
  Scene scene{std::max(textWidth(text, font), 3.0) + 2 / scale,
              std::ceil(line + 2 * scale) / scale};
  Label label{{1 / scale, 0, scene.width, font.size}, text, font, rgb(0xFFFFFF)};
  label.rect.y = std::floor(line * kAscent + 1) / scale - label.baseline();
  scene.shapes.emplace_back(std::move(label));
  return paint(scene, scale);
}

/// Returns whether the picture has colours of its own.
bool copyIntoAtlas(const Image& image, const ImFontAtlasCustomRect& rect, unsigned char* pixels,
                   Index stride) {
  bool coloured = false;
  for (Index y = 0; y < std::min<Index>(image.height, rect.Height); ++y) {
    for (Index x = 0; x < std::min<Index>(image.width, rect.Width); ++x) {
      const auto straight = straightColor(image.pixels[y * image.width + x]);
      coloured = coloured || (straight[3] > 200 && straight[0] + straight[1] + straight[2] < 700);
      unsigned char* out = pixels + 4 * ((rect.Y + y) * stride + rect.X + x);
      if (straight[3] > 0) std::ranges::copy(straight, out);
    }
  }
  return coloured;
}

}  // namespace

Glyphs::Glyphs() {
  // What the first frame shows, so that it need not be drawn twice.
  encode("–π·×");
}

Symbol Glyphs::encode(Symbol symbol) {
  if (symbol >= 0x20 && symbol < 0x7F) return symbol;
  const auto [entry, fresh] = stand_ins_.try_emplace(
      symbol, std::min<Symbol>(kFirstStandIn + static_cast<Symbol>(symbols_.size()), kLastStandIn));
  if (fresh && entry->second < kLastStandIn) symbols_ += symbol;
  return entry->second;
}

std::string Glyphs::encode(std::string_view utf8, bool keep_line_breaks) {
  std::string out;
  for (const Symbol symbol : fromUtf8(utf8)) {
    appendUtf8(out, symbol == U'\n' && keep_line_breaks ? symbol : encode(symbol));
  }
  return out;
}

std::string Glyphs::decode(std::string_view encoded) const {
  std::string out;
  for (const Symbol symbol : fromUtf8(encoded)) {
    const bool stands_in = symbol >= kFirstStandIn && symbol - kFirstStandIn < symbols_.size();
    appendUtf8(out, stands_in ? symbols_[symbol - kFirstStandIn] : symbol);
  }
  return out;
}

void Glyphs::update(float scale) {
  if (scale == scale_ && !stale()) return;
  scale_ = scale;
  drawn_ = symbols_.size();
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors;
  static constexpr std::array<ImWchar, 3> kAscii{0x20, 0x7E, 0};
  for (std::size_t k = 0; k < fonts_.size(); ++k) {
    ImFontConfig config;
    config.SizePixels =
        std::round(static_cast<float>(kFonts.at(k).size * kLineInEms.at(k)) * scale);
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.1F;
    config.FontDataOwnedByAtlas = false;
    const std::string_view file =
        std::array{fonts::sans_medium, fonts::sans_bold, fonts::mono}.at(k);
    fonts_.at(k) =
        atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                   config.SizePixels, &config, kAscii.data());
  }
  drawStandIns(scale);
  compat::uploadFonts();
}

void Glyphs::drawStandIns(float scale) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  struct Drawn {
    Image image;
    ImFont* font;
    ImWchar code;
    int rect;
  };
  std::vector<Drawn> all;
  for (std::size_t k = 0; k < fonts_.size(); ++k) {
    const float line = atlas.ConfigData[static_cast<int>(k)].SizePixels;
    for (const Symbol symbol : symbols_) {
      Image image = drawSymbol(symbol, kFonts.at(k), scale, line);
      const auto code = static_cast<ImWchar>(stand_ins_.at(symbol));
      const int rect = atlas.AddCustomRectFontGlyph(fonts_.at(k), code, image.width, image.height,
                                                    static_cast<float>(image.width - 2), {-1, 0});
      all.push_back({std::move(image), fonts_.at(k), code, rect});
    }
  }
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  atlas.GetTexDataAsRGBA32(&pixels, &width, &height);
  for (const Drawn& drawn : all) {
    if (!copyIntoAtlas(drawn.image, *atlas.GetCustomRectByIndex(drawn.rect), pixels, width))
      continue;
    drawn.font->Glyphs[drawn.font->IndexLookup[drawn.code]].Colored = 1;
  }
  // A symbol that is new to this frame is blank for one frame, not a question mark.
  for (ImFont* font : fonts_) font->FallbackGlyph = font->FindGlyph(' ');
}

}  // namespace shiftscope
