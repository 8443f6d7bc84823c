#include "paint/lettering.hpp"

#include <cairo-ft.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "paint/system_lettering.hpp"
#include "platform/handle.hpp"
#include "platform/system_error.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

/// Glyphs are loaded at one size and scaled, which spares FreeType a new size for each zoom.
constexpr double kLoadedSize = 64;

/// Cairo 1.16 aborts if one thread drops a sized font just as another takes it up. A context drops
/// its fonts when it is restored, so each use runs from a save to a restore under this lock.
std::unique_lock<std::recursive_mutex> lockSizedFonts() {
  static auto& mutex = *new std::recursive_mutex;
  return std::unique_lock(mutex);
}

cairo_font_face_t* cairoFace(const Typeface& typeface) {
  static std::mutex mutex;
  static auto& faces = *new std::map<int, cairo_font_face_t*>;
  const std::lock_guard lock(mutex);
  cairo_font_face_t*& known = faces[typeface.number];
  if (known != nullptr) return known;
  // Cairo locks each face but not the library, so each face gets its own.
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  const std::string_view bytes = typeface.file.bytes;
  if (FT_Init_FreeType(&library) != 0 ||
      FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                         static_cast<FT_Long>(bytes.size()), typeface.file.index, &face) != 0)
    throw SystemError("An installed font is damaged, so this text cannot be drawn.");
  return known = cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING);
}

void select(cairo_t* cairo, const Typeface& typeface) {
  const Handle<cairo_font_options_t, cairo_font_options_destroy> options(
      cairo_font_options_create());
  cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options(cairo, options.get());
  cairo_set_font_face(cairo, cairoFace(typeface));
  cairo_set_font_size(cairo, kLoadedSize);
}

/// A box with the symbol's code in it.
void showMissing(cairo_t* cairo, const Glyph& glyph) {
  constexpr double kSide = kMissingWidth * kLoadedSize;
  const double left = glyph.x * kLoadedSize;
  cairo_set_line_width(cairo, kSide / 24);
  cairo_set_dash(cairo, nullptr, 0, 0);
  cairo_rectangle(cairo, left + 0.06 * kSide, -0.84 * kSide, 0.88 * kSide, 0.96 * kSide);
  cairo_stroke(cairo);
  const std::string code = fmt::format("{:0{}X}", glyph.number, glyph.number > 0xFFFF ? 6 : 4);
  const Font font{Face::MonoBold, kSide * (code.size() > 4 ? 0.42 : 0.48)};
  for (const std::size_t row : {0, 1}) {
    const std::string digits = code.substr(row * code.size() / 2, code.size() / 2);
    showText(cairo, digits, font,
             {left + (kSide - textWidth(digits, font)) / 2, kSide * (row == 0 ? -0.4 : 0.02)});
  }
}

/// Cairo would leave such a glyph out of a PDF. Returns false for any other.
bool showLayers(cairo_t* cairo, const Typeface& typeface, const Glyph& glyph) {
  const std::vector<Layer> layers = layersOf(typeface, glyph.number);
  for (const auto& [outline, color] : layers) {
    cairo_save(cairo);
    if (color) cairo_set_source_rgba(cairo, (*color)[0], (*color)[1], (*color)[2], (*color)[3]);
    cairo_translate(cairo, glyph.x * kLoadedSize, glyph.y * kLoadedSize);
    fillOutline(cairo, typeface, outline, kLoadedSize);
    cairo_restore(cairo);
  }
  return !layers.empty();
}

void showRun(cairo_t* cairo, const GlyphRun& run) {
  std::vector<cairo_glyph_t> glyphs;
  // How many glyphs begin at each symbol.
  std::map<std::size_t, int> counts;
  for (const Glyph& glyph : run.glyphs) {
    if (isDirectionMark(run.text[glyph.cluster])) continue;
    if (run.typeface->coloured && showLayers(cairo, *run.typeface, glyph)) continue;
    glyphs.push_back({glyph.number, glyph.x * kLoadedSize, glyph.y * kLoadedSize});
    ++counts[glyph.cluster];
  }
  // Cairo takes a noncharacter for invalid UTF-8, and draws nothing more.
  const Symbols symbols = withoutNonCharacters(run.text);
  std::string text;
  std::vector<cairo_text_cluster_t> clusters;
  for (auto at = counts.begin(); at != counts.end(); ++at) {
    const std::size_t end = std::next(at) == counts.end() ? symbols.size() : std::next(at)->first;
    const std::string part =
        withoutDirectionMarks(toUtf8(SymbolView(symbols).substr(at->first, end - at->first)));
    clusters.push_back({static_cast<int>(part.size()), at->second});
    text += part;
  }
  select(cairo, *run.typeface);
  cairo_show_text_glyphs(
      cairo, text.data(), static_cast<int>(text.size()), glyphs.data(),
      static_cast<int>(glyphs.size()), clusters.data(), static_cast<int>(clusters.size()),
      run.leftwards ? CAIRO_TEXT_CLUSTER_FLAG_BACKWARD : cairo_text_cluster_flags_t{});
}

}  // namespace

void showText(cairo_t* cairo, const std::string& text, Font font, Point origin) {
  const auto line = shaped(text, font.face);
  const auto lock = lockSizedFonts();
  cairo_save(cairo);
  cairo_translate(cairo, origin.x, origin.y);
  cairo_scale(cairo, font.size / kLoadedSize, font.size / kLoadedSize);
  for (const GlyphRun& run : line->runs) {
    if (run.lettered) {
      cairo_save(cairo);
      cairo_translate(cairo, run.lettered->x * kLoadedSize, 0);
      showSystemText(cairo, run.lettered->text, kLoadedSize, run.lettered->width * kLoadedSize);
      cairo_restore(cairo);
    } else if (run.typeface == nullptr) {
      for (const Glyph& glyph : run.glyphs) showMissing(cairo, glyph);
    } else if (!run.glyphs.empty()) {
      showRun(cairo, run);
    }
  }
  cairo_restore(cairo);
  cairo_new_path(cairo);
}

void fillOutline(cairo_t* cairo, const Typeface& typeface, std::uint32_t glyph, double em) {
  const cairo_glyph_t placed{glyph, 0, 0};
  const auto lock = lockSizedFonts();
  cairo_save(cairo);
  select(cairo, typeface);
  cairo_glyph_path(cairo, &placed, 1);
  const Handle<cairo_path_t, cairo_path_destroy> path(cairo_copy_path(cairo));
  cairo_new_path(cairo);
  cairo_scale(cairo, em / kLoadedSize, em / kLoadedSize);
  cairo_append_path(cairo, path.get());
  cairo_fill(cairo);
  cairo_restore(cairo);
}

}  // namespace shiftscope
