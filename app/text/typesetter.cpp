#include "text/typesetter.hpp"

#include <fmt/format.h>
#include <fribidi.h>
#include <hb.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <span>
#include <unordered_map>

#include "platform/handle.hpp"
#include "platform/platform.hpp"
#include "shiftscope/keywords.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

constexpr std::size_t kMostCached = 8'192;

struct Item {
  std::size_t begin = 0;
  std::size_t end = 0;
  const Typeface* typeface = nullptr;
  hb_script_t script = HB_SCRIPT_COMMON;
  /// Odd for right to left.
  FriBidiLevel level = 0;
};

/// In a line that runs left to right.
std::vector<FriBidiLevel> levelsOf(SymbolView symbols) {
  std::vector<FriBidiLevel> levels(symbols.size());
  if (!mayRunLeftwards(symbols)) return levels;
  const std::vector<FriBidiChar> text(symbols.begin(), symbols.end());
  const auto length = static_cast<FriBidiStrIndex>(text.size());
  std::vector<FriBidiCharType> types(text.size());
  std::vector<FriBidiBracketType> brackets(text.size());
  fribidi_get_bidi_types(text.data(), length, types.data());
  fribidi_get_bracket_types(text.data(), length, types.data(), brackets.data());
  FriBidiParType base = FRIBIDI_PAR_LTR;
  if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), length, &base,
                                          levels.data()) == 0)
    throw std::bad_alloc();
  return levels;
}

std::vector<Item> itemsOf(SymbolView symbols, Face face) {
  const std::vector<FriBidiLevel> levels = levelsOf(symbols);
  std::vector<Item> items;
  for (std::size_t begin = 0, end = 0; begin < symbols.size(); begin = end) {
    end = begin + clusterLength(symbols.substr(begin));
    Item* const last = items.empty() ? nullptr : &items.back();
    Item item{
        begin, end,
        typefaceFor(symbols.substr(begin, end - begin), face, last ? last->typeface : nullptr),
        hb_unicode_script(hb_unicode_funcs_get_default(), symbols[begin]), levels[begin]};
    if (item.script == HB_SCRIPT_INHERITED) item.script = HB_SCRIPT_COMMON;
    const bool joins = last != nullptr && last->typeface == item.typeface &&
                       last->level == item.level &&
                       (last->script == item.script || last->script == HB_SCRIPT_COMMON ||
                        item.script == HB_SCRIPT_COMMON);
    if (!joins) {
      items.push_back(item);
      continue;
    }
    last->end = end;
    if (last->script == HB_SCRIPT_COMMON) last->script = item.script;
  }
  return items;
}

/// Rule L2 of the Unicode bidirectional algorithm.
void orderForTheEye(std::vector<Item>& items) {
  if (items.empty()) return;
  for (int level = std::ranges::max(items, {}, &Item::level).level; level > 0; --level) {
    const auto inside = [level](const Item& item) { return item.level >= level; };
    for (auto from = items.begin(), to = from; from != items.end(); from = to) {
      from = std::find_if(from, items.end(), inside);
      to = std::find_if_not(from, items.end(), inside);
      std::reverse(from, to);
    }
  }
}

constexpr hb_feature_t featureOf(hb_tag_t tag, std::uint32_t value) {
  return {tag, value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
}

void append(ShapedLine& line, SymbolView symbols, const Item& item, Face face) {
  // Ligatures would join "->" or "==" in a user's text into one sign. Other scripts need theirs.
  // The last two are Inter's own: an l with a tail and an I with bars, which look alike without.
  static constexpr std::array kFeatures{
      featureOf(HB_TAG('l', 'i', 'g', 'a'), 0), featureOf(HB_TAG('c', 'a', 'l', 't'), 0),
      featureOf(HB_TAG('c', 'v', '0', '5'), 1), featureOf(HB_TAG('c', 'v', '0', '8'), 1)};
  GlyphRun& run = line.runs.emplace_back();
  run = {item.typeface, Symbols(symbols.substr(item.begin, item.end - item.begin)),
         item.level % 2 != 0};
  if (item.typeface == nullptr && systemLettering() != nullptr) {
    const SystemText text{withoutDirectionMarks(toUtf8(run.text)), isBold(face), run.leftwards};
    run.lettered = {text, line.width, systemLettering()->width(text)};
    line.width += run.lettered->width;
    return;
  }
  if (item.typeface == nullptr) {
    for (std::size_t k = 0; k < run.text.size(); ++k) {
      if (leavesNoGlyph(run.text[k])) continue;
      run.glyphs.push_back({run.text[k], line.width, 0, k});
      line.width += kMissingWidth;
    }
    return;
  }
  const Handle<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
  hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const std::uint32_t*>(symbols.data()),
                      static_cast<int>(symbols.size()), static_cast<unsigned>(item.begin),
                      static_cast<int>(run.text.size()));
  hb_buffer_set_direction(buffer.get(), run.leftwards ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_set_script(buffer.get(), item.script);
  hb_buffer_set_language(buffer.get(), hb_language_from_string("en", -1));
  const bool plain =
      item.typeface->built_in || item.script == HB_SCRIPT_COMMON || item.script == HB_SCRIPT_LATIN;
  const bool inter = item.typeface->isInter();
  hb_shape(item.typeface->shaper, buffer.get(), kFeatures.data(),
           inter                               ? 4
           : plain && !item.typeface->coloured ? 2
                                               : 0);
  unsigned count = 0;
  const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
  const double em = item.typeface->em;
  run.glyphs.reserve(count);
  for (unsigned k = 0; k < count; ++k) {
    run.glyphs.push_back({glyphs[k].codepoint, line.width + places[k].x_offset / em,
                          -places[k].y_offset / em, glyphs[k].cluster - item.begin});
    line.width += places[k].x_advance / em;
  }
}

ShapedLine shapeLine(const Symbols& symbols, Face face) {
  std::vector<Item> items = itemsOf(symbols, face);
  orderForTheEye(items);
  ShapedLine line;
  for (const Item& item : items) append(line, symbols, item, face);
  return line;
}

}  // namespace

std::shared_ptr<const ShapedLine> shaped(const std::string& text, Face face) {
  static std::mutex mutex;
  static std::array<std::unordered_map<std::string, std::shared_ptr<const ShapedLine>>, 4> caches;
  const std::lock_guard lock(mutex);
  auto& cache = caches[static_cast<std::size_t>(face)];
  if (const auto known = cache.find(text); known != cache.end()) return known->second;
  if (cache.size() >= kMostCached) cache.clear();
  return cache.emplace(text, std::make_shared<ShapedLine>(shapeLine(fromUtf8(text), face)))
      .first->second;
}

double textWidth(const std::string& text, Font font) {
  return shaped(text, font.face)->width * font.size;
}

Ink inkOf(const Typeface& typeface, std::uint32_t glyph) {
  hb_glyph_extents_t ink{};
  hb_font_get_glyph_extents(typeface.shaper, glyph, &ink);
  const double em = typeface.em;
  return {ink.x_bearing / em, -ink.y_bearing / em, ink.width / em, -ink.height / em};
}

std::string missingFontRemark(const Problem& problem) {
  if (systemLettering() != nullptr) return "";
  const Symbols patterns = writeKeywords(keywordsOf(problem));
  for (const Symbol symbol : patterns + Symbols(problem.text.view().substr(0, 200))) {
    if (symbol < 0x80) continue;
    const auto line = shaped(glyph(symbol), Face::Mono);
    if (std::ranges::count(line->runs, nullptr, &GlyphRun::typeface) > 0) {
      return fmt::format("No installed font has U+{:04X}, so its code is drawn. {}",
                         std::uint32_t{symbol}, fontAdvice());
    }
  }
  return "";
}

}  // namespace shiftscope
