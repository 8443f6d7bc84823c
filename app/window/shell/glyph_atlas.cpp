// How the stand-ins' pictures get into Dear ImGui's atlas, which 1.92 fills as it goes.
#include <imgui_internal.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "window/shell/glyphs.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// Returns whether the picture has colours of its own.
bool copyInto(unsigned char* pixels, Index stride, const Image& image) {
  bool coloured = false;
  for (Index y = 0; y < image.height; ++y) {
    for (Index x = 0; x < image.width; ++x) {
      auto straight = straightColor(image.pixels[y * image.width + x]);
      coloured = coloured || (straight[3] > 200 && straight[0] + straight[1] + straight[2] < 700);
      if (straight[3] == 0) straight = {255, 255, 255, 0};
      std::ranges::copy(straight, pixels + 4 * (y * stride + x));
    }
  }
  return coloured;
}

}  // namespace

#if IMGUI_VERSION_NUM >= 19200

void Glyphs::addStandIns(Face face) {
  struct Source {
    const Glyphs* glyphs;
    Face face;
  };
  static std::array<Source, 3> sources;
  static ImFontLoader loader;
  loader.Name = "stand-ins";
  // Later versions add an argument, through which they may ask for the width alone.
  loader.FontBakedLoadGlyph = [](ImFontAtlas* atlas, ImFontConfig* config, ImFontBaked* baked,
                                 void*, ImWchar code, ImFontGlyph* glyph, auto... width_only) {
    const Source& source = *static_cast<const Source*>(config->FontData);
    const Glyphs& glyphs = *source.glyphs;
    if (!glyphs.standsIn(code)) return false;
    const Scene scene = glyphs.sceneOf({source.face, code});
    const float advance = std::round(static_cast<float>(scene.width) * glyphs.scale_) - 2;
    if (((width_only != nullptr && (*width_only = advance, true)) || ...)) return true;
    const Image image = paint(scene, glyphs.scale_);
    const ImFontAtlasRectId rect = ImFontAtlasPackAddRect(atlas, image.width, image.height);
    if (rect == ImFontAtlasRectId_Invalid) return false;
    std::vector<unsigned char> pixels(4 * image.pixels.size());
    glyph->Colored = copyInto(pixels.data(), image.width, image);
    glyph->Codepoint = code;
    glyph->Visible = true;
    glyph->AdvanceX = advance;
    glyph->X0 = -1;
    glyph->X1 = advance + 1;
    glyph->Y1 = static_cast<float>(image.height);
    glyph->PackId = rect;
    ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, config, glyph,
                                       ImFontAtlasPackGetRect(atlas, rect), pixels.data(),
                                       ImTextureFormat_RGBA32, 4 * image.width);
    return true;
  };
  // The font file has symbols of its own where the stand-ins are.
  static constexpr std::array<ImWchar, 3> kBeyondAscii{0x80, 0xFFFF, 0};
  ImGui::GetIO().Fonts->Sources.back().GlyphExcludeRanges =
      static_cast<ImWchar*>(ImMemdup(kBeyondAscii.data(), sizeof kBeyondAscii));
  ImFontConfig config;
  config.MergeMode = true;
  config.FontLoader = &loader;
  config.FontData = &(sources.at(static_cast<std::size_t>(face)) = {this, face});
  config.FontDataSize = sizeof(Source);
  config.FontDataOwnedByAtlas = false;
  ImGui::GetIO().Fonts->AddFont(&config);
}

void Glyphs::finishAtlas() {}

#else

void Glyphs::addStandIns(Face) {}

void Glyphs::finishAtlas() {
  // Every OpenGL 3.3 driver in use takes textures of this side.
  constexpr unsigned kLargestSide = 4'096;
  constexpr double kMostPixels = 0.6 * kLargestSide * kLargestSide;
  constexpr std::size_t kMostUnused = 400;
  if (pictures_.size() > used_.size() + kMostUnused)
    std::erase_if(pictures_, [&](const auto& entry) { return !used_.contains(entry.first); });
  for (const Key& key : used_) pictures_.try_emplace(key);
  double area = 0;
  double widest = 1;
  for (const auto& [key, picture] : pictures_) {
    const Scene scene = sceneOf(key);
    area += (scene.width * scale_ + 1) * (scene.height * scale_ + 1);
    widest = std::max(widest, scene.width * scale_ + 8);
  }
  // Thousands of symbols on a very large screen are drawn softer, in steps of a quarter.
  const auto sharpness = static_cast<float>(std::clamp(
      std::floor(4 * std::min(std::sqrt(kMostPixels / (area + 1)), kLargestSide / widest)) / 4,
      0.25, 1.0));

  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.TexDesiredWidth = static_cast<int>(std::clamp(
      std::bit_ceil(static_cast<unsigned>(std::max({std::sqrt(area), widest, 300.0 * scale_}))),
      512U, kLargestSide));
  std::vector<int> rects;
  for (auto& [key, picture] : pictures_) {
    if (picture.image.pixels.empty() || picture.sharpness != sharpness)
      picture = {paint(sceneOf(key), scale_ * sharpness), sharpness};
    rects.push_back(atlas.AddCustomRectRegular(picture.image.width, picture.image.height));
  }
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  atlas.GetTexDataAsRGBA32(&pixels, &width, &height);
  auto rect_number = rects.begin();
  for (const auto& [key, picture] : pictures_) {
    const ImFontAtlasCustomRect* rect = atlas.GetCustomRectByIndex(*rect_number++);
    if (!rect->IsPacked()) continue;
    ImVec2 from;
    ImVec2 to;
    atlas.CalcCustomRectUV(rect, &from, &to);
    const float right = static_cast<float>(picture.image.width) / sharpness - 1;
    ImFont& owner = *font(key.first);
    owner.AddGlyph(nullptr, static_cast<ImWchar>(key.second), -1, 0, right,
                   static_cast<float>(picture.image.height) / sharpness, from.x, from.y, to.x, to.y,
                   right - 1);
    owner.Glyphs.back().Colored =
        copyInto(pixels + 4 * (Index{rect->Y} * width + rect->X), width, picture.image);
  }
  for (ImFont* each : fonts_) {
    // A symbol that is new to this frame is blank for one frame, not a question mark.
    each->FallbackChar = ' ';
    each->BuildLookupTable();
  }
  compat::uploadFonts();
}

#endif

}  // namespace shiftscope
