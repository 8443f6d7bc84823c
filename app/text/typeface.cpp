#include "text/typeface.hpp"

#include <hb-ot.h>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "platform/handle.hpp"
#include "text/built_in_fonts.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

Typeface load(FontFile file, int number, bool built_in) {
  const Handle<hb_blob_t, hb_blob_destroy> blob(
      hb_blob_create(file.bytes.data(), static_cast<unsigned>(file.bytes.size()),
                     HB_MEMORY_MODE_READONLY, nullptr, nullptr));
  const Handle<hb_face_t, hb_face_destroy> face(hb_face_create(blob.get(), file.index));
  const auto has_table = [&](const char* tag) {
    const Handle<hb_blob_t, hb_blob_destroy> table(
        hb_face_reference_table(face.get(), hb_tag_from_string(tag, -1)));
    return hb_blob_get_length(table.get()) > 0;
  };
  hb_font_t* shaper = hb_font_create(face.get());
  hb_font_make_immutable(shaper);
  return {file,   shaper,   static_cast<double>(hb_face_get_upem(face.get())),
          number, built_in, has_table("CBDT") || has_table("sbix") || has_table("COLR")};
}

/// In the order of Face.
const std::array<Typeface, 4>& builtIn() {
  static const std::array all{load({fonts::sans}, 0, true), load({fonts::sans_bold}, 1, true),
                              load({fonts::mono}, 2, true), load({fonts::mono_bold}, 3, true)};
  return all;
}

const Typeface* fromSystem(SymbolView symbols, FontKind kind, bool bold) {
  static std::mutex mutex;
  static auto& loaded = *new std::map<std::pair<const char*, int>, Typeface>;
  const std::lock_guard lock(mutex);
  const std::optional<FontFile> file = systemFontFor(symbols, kind, bold);
  if (!file) return nullptr;
  const auto [entry, fresh] = loaded.try_emplace({file->bytes.data(), file->index});
  if (fresh) entry->second = load(*file, static_cast<int>(builtIn().size() + loaded.size()), false);
  return &entry->second;
}

const Typeface* withAll(SymbolView symbols, Face face) {
  const auto own = static_cast<std::size_t>(face);
  // The other family, in the same weight, comes second.
  for (const std::size_t k : {own, own ^ 2U}) {
    if (builtIn()[k].has(symbols)) return &builtIn()[k];
  }
  return fromSystem(symbols, isMono(face) ? FontKind::Mono : FontKind::Sans, isBold(face));
}

}  // namespace

bool Typeface::has(SymbolView symbols) const {
  return std::ranges::all_of(symbols, [this](Symbol symbol) {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(shaper, symbol, &glyph) != 0;
  });
}

std::vector<Layer> layersOf(const Typeface& typeface, std::uint32_t glyph) {
  hb_face_t* face = hb_font_get_face(typeface.shaper);
  unsigned count = hb_ot_color_glyph_get_layers(face, glyph, 0, nullptr, nullptr);
  std::vector<hb_ot_color_layer_t> found(count);
  hb_ot_color_glyph_get_layers(face, glyph, 0, &count, found.data());
  std::vector<Layer> layers;
  for (const hb_ot_color_layer_t& layer : found) {
    hb_color_t color = 0;
    unsigned colors = 1;
    hb_ot_color_palette_get_colors(face, 0, layer.color_index, &colors, &color);
    layers.push_back({layer.glyph});
    if (colors == 0) continue;
    layers.back().color = {hb_color_get_red(color) / 255.0, hb_color_get_green(color) / 255.0,
                           hb_color_get_blue(color) / 255.0, hb_color_get_alpha(color) / 255.0};
  }
  return layers;
}

const Typeface* typefaceFor(SymbolView cluster, Face face, const Typeface* previous) {
  const Typeface* own = &builtIn()[static_cast<std::size_t>(face)];
  Symbols drawn(cluster);
  std::erase_if(drawn, leavesNoGlyph);
  const bool follows = previous != nullptr && !previous->built_in && !previous->coloured;
  if (drawn.empty() || drawn == U" ") return follows && previous->has(drawn) ? previous : own;
  if (systemLettering() != nullptr) return isEmoji(cluster) ? nullptr : withAll(drawn, face);
  if (isEmoji(cluster)) {
    if (const Typeface* emoji = fromSystem(drawn.substr(0, 1), FontKind::Emoji, false))
      return emoji;
  }
  const Typeface* whole = withAll(drawn, face);
  return whole != nullptr || drawn.size() == 1 ? whole : withAll(drawn.substr(0, 1), face);
}

}  // namespace shiftscope
