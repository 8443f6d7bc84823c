#include "text/typesetter.hpp"

#include <fmt/core.h>
#include <pango/pangocairo.h>

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>

#include "platform/handle.hpp"

namespace shiftscope {
namespace {

/// All text is shaped at this size and scaled. Widths then scale exactly with the zoom, and
/// fontconfig, which takes milliseconds for each new size, is asked once for each face.
constexpr double kShapingSize = 64;
constexpr std::size_t kMostCached = 8'192;

struct Line {
  Handle<PangoLayout, g_object_unref> layout;
  double width = 0;
  std::vector<Outline> outlines;
};

class Typesetter {
 public:
  Typesetter()
      : fonts_(newFontMap()),
        context_(pango_font_map_create_context(fonts_.get())),
        plain_(pango_attr_list_new()) {
    const Handle<cairo_font_options_t, cairo_font_options_destroy> options(
        cairo_font_options_create());
    cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context_.get(), options.get());
    pango_context_set_round_glyph_positions(context_.get(), FALSE);
    pango_context_set_base_dir(context_.get(), PANGO_DIRECTION_LTR);
    pango_context_set_language(context_.get(), pango_language_from_string("en"));
    // Ligatures would join "->" or "==" in a user's text into one sign.
    pango_attr_list_insert(plain_.get(), pango_attr_font_features_new("liga=0,calt=0"));
  }

  const Line& line(const std::string& text, Face face) {
    auto& cache = caches_[static_cast<std::size_t>(face)];
    if (const auto known = cache.find(text); known != cache.end()) return known->second;
    if (cache.size() >= kMostCached) cache.clear();
    return cache.emplace(text, shape(text, face)).first->second;
  }

  [[nodiscard]] PangoFont* font(Index number) const { return used_[number].get(); }

 private:
  /// FreeType with fontconfig on every system, so that all find the same fonts.
  static PangoFontMap* newFontMap() {
    PangoFontMap* fonts = pango_cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT);
    return fonts != nullptr ? fonts : pango_cairo_font_map_new();
  }

  Index numberOf(PangoFont* wanted) {
    const auto known =
        std::ranges::find_if(used_, [&](const auto& one) { return one.get() == wanted; });
    if (known != used_.end()) return known - used_.begin();
    used_.emplace_back(g_object_ref(wanted));
    return std::ssize(used_) - 1;
  }

  std::vector<Outline> outlinesIn(PangoLayout* layout) {
    constexpr double kEm = kShapingSize * PANGO_SCALE;
    std::vector<Outline> outlines;
    int pen = 0;
    for (const GSList* link = pango_layout_get_line_readonly(layout, 0)->runs; link != nullptr;
         link = link->next) {
      const auto& run = *static_cast<const PangoGlyphItem*>(link->data);
      for (const PangoGlyphInfo& info : std::span(run.glyphs->glyphs, run.glyphs->num_glyphs)) {
        if (info.attr.is_color != 0 || (info.glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0) return {};
        if (info.glyph != PANGO_GLYPH_EMPTY) {
          outlines.push_back(
              {numberOf(run.item->analysis.font),
               info.glyph,
               {(pen + info.geometry.x_offset) / kEm, info.geometry.y_offset / kEm}});
        }
        pen += info.geometry.width;
      }
    }
    return outlines;
  }

  Line shape(const std::string& text, Face face) {
    const Handle<PangoFontDescription, pango_font_description_free> font(
        pango_font_description_new());
    const std::string family = isMono(face)
                                   ? std::string(kMonoFamily) + "," + kSansFamily + ",monospace"
                                   : std::string(kSansFamily) + "," + kMonoFamily + ",sans-serif";
    pango_font_description_set_family(font.get(), family.c_str());
    pango_font_description_set_absolute_size(font.get(), kShapingSize * PANGO_SCALE);
    if (isBold(face))
      pango_font_description_set_weight(font.get(),
                                        isMono(face) ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_SEMIBOLD);

    Line shaped{Handle<PangoLayout, g_object_unref>(pango_layout_new(context_.get()))};
    PangoLayout* layout = shaped.layout.get();
    pango_layout_set_font_description(layout, font.get());
    pango_layout_set_attributes(layout, plain_.get());
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, text.c_str(), -1);
    int width = 0;
    pango_layout_get_size(layout, &width, nullptr);
    shaped.width = static_cast<double>(width) / PANGO_SCALE;
    shaped.outlines = outlinesIn(layout);
    return shaped;
  }

  Handle<PangoFontMap, g_object_unref> fonts_;
  Handle<PangoContext, g_object_unref> context_;
  Handle<PangoAttrList, pango_attr_list_unref> plain_;
  std::vector<Handle<PangoFont, g_object_unref>> used_;
  std::array<std::unordered_map<std::string, Line>, 4> caches_;
};

Typesetter& typesetter() {
  thread_local Typesetter instance;
  return instance;
}

}  // namespace

double textWidth(const std::string& text, Font font) {
  return typesetter().line(text, font.face).width * font.size / kShapingSize;
}

void showText(cairo_t* cairo, const std::string& text, Font font, Point origin) {
  PangoLayout* layout = typesetter().line(text, font.face).layout.get();
  cairo_save(cairo);
  cairo_translate(cairo, origin.x, origin.y);
  cairo_scale(cairo, font.size / kShapingSize, font.size / kShapingSize);
  cairo_move_to(cairo, 0, 0);
  pango_cairo_show_layout_line(cairo, pango_layout_get_line_readonly(layout, 0));
  cairo_restore(cairo);
  cairo_new_path(cairo);
}

std::string missingFontRemark(const Problem& problem) {
  for (const Symbol symbol : problem.pattern + Symbols(problem.text.view().substr(0, 200))) {
    if (symbol < 0x80 || pango_layout_get_unknown_glyphs_count(
                             typesetter().line(glyph(symbol), Face::Mono).layout.get()) == 0)
      continue;
    return fmt::format(
        "No installed font has U+{:04X}, so its code is drawn. Install the Noto fonts "
        "(fonts-noto-core, fonts-noto-cjk, fonts-noto-color-emoji).",
        std::uint32_t{symbol});
  }
  return "";
}

const std::vector<Outline>& outlinesOf(const std::string& text, Face face) {
  return typesetter().line(text, face).outlines;
}

Rect inkOf(const Outline& outline, double em) {
  PangoRectangle ink;
  pango_font_get_glyph_extents(typesetter().font(outline.font), outline.glyph, &ink, nullptr);
  const double unit = em / (kShapingSize * PANGO_SCALE);
  return {ink.x * unit, ink.y * unit, ink.width * unit, ink.height * unit};
}

void fillOutline(cairo_t* cairo, const Outline& outline, double em) {
  const cairo_glyph_t glyph{outline.glyph, 0, 0};
  cairo_set_scaled_font(
      cairo, pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(typesetter().font(outline.font))));
  cairo_glyph_path(cairo, &glyph, 1);
  // Scaling the path and not the font spares FreeType a new size.
  const Handle<cairo_path_t, cairo_path_destroy> path(cairo_copy_path(cairo));
  cairo_new_path(cairo);
  cairo_scale(cairo, em / kShapingSize, em / kShapingSize);
  cairo_append_path(cairo, path.get());
  cairo_fill(cairo);
}

}  // namespace shiftscope
