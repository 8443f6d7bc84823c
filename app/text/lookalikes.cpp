#include "text/lookalikes.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "text/unicode.hpp"

namespace shiftscope {
namespace {

struct Twins {
  Disguise disguise;
  SymbolView odd;
  /// One for each, or one for all.
  SymbolView plain;
};

constexpr std::array kTwins{
    Twins{Disguise::OtherScript, U"асеорхуіјѕԁԛԝһАВСЕНІЈКМОРЅТХУ",
          U"aceopxyijsdqwhABCEHIJKMOPSTXY"},
    Twins{Disguise::OtherScript, U"ονΑΒΕΗΙΚΜΝΟΡΤΧΥΖɑɡ", U"ovABEHIKMNOPTXYZag"},
    Twins{Disguise::Quote, U"‘’‚‛′ʼ´", U"'"},
    Twins{Disguise::Quote, U"“”„‟″«»", U"\""},
    Twins{Disguise::Cedilla, U"şţŞŢ", U"șțȘȚ"},
    Twins{Disguise::Dash, U"‐‑‒–—―−", U"-"},
};

/// Its compatibility form, as NFKC has it.
Symbols compatible(Symbol symbol) {
  std::array<utf8proc_int32_t, 20> parts{};
  int boundary = 0;
  const auto count = utf8proc_decompose_char(
      static_cast<utf8proc_int32_t>(symbol), parts.data(), parts.size(),
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), &boundary);
  return normalised(
      toUtf8(Symbols(parts.begin(), parts.begin() + std::max<utf8proc_ssize_t>(count, 0))));
}

}  // namespace

Plain plainFormOf(Symbol symbol) {
  if (symbol < 0xA0) return {};
  for (const auto& [disguise, odd, plain] : kTwins) {
    if (const auto at = odd.find(symbol); at != SymbolView::npos)
      return {disguise, {plain[plain.size() == 1 ? 0 : at]}};
  }
  if (leavesNoGlyph(symbol)) return {Disguise::Unseen, {}};
  const utf8proc_property_t& properties =
      *utf8proc_get_property(static_cast<utf8proc_int32_t>(symbol));
  if (properties.category == UTF8PROC_CATEGORY_ZS) return {Disguise::Space, U" "};
  if (properties.decomp_type == UTF8PROC_DECOMP_TYPE_FONT ||
      properties.decomp_type == UTF8PROC_DECOMP_TYPE_WIDE)
    return {Disguise::Styled, compatible(symbol)};
  if ((symbol >= 0xFB00 && symbol <= 0xFB06) || symbol == U'ĳ' || symbol == U'Ĳ' || symbol == U'…')
    return {Disguise::Ligature, compatible(symbol)};
  return {};
}

}  // namespace shiftscope
