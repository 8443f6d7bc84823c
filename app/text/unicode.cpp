#include "text/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

/// Nothing below this combines with what stands before it, or changes under NFC.
constexpr Symbol kFirstMark = 0x300;
constexpr std::size_t kLongestCluster = 64;
constexpr auto kNfc = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);

const utf8proc_property_t& propertiesOf(Symbol symbol) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(symbol));
}

bool joinsPrevious(Symbol symbol) {
  if (symbol < kFirstMark) return false;
  // U+11A7 joins nothing, but utf8proc 2.8 would drop it after a syllable.
  if (symbol >= 0x1160 && symbol <= 0x11FF) return symbol != 0x11A7;
  const auto category = propertiesOf(symbol).category;
  return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

bool decomposes(Symbol symbol) {
  if (symbol < kFirstMark) return false;
  const utf8proc_property_t& properties = propertiesOf(symbol);
  return properties.decomp_seqindex != UINT16_MAX && properties.decomp_type == 0;
}

void appendComposed(Symbols& out, SymbolView cluster) {
  // No symbol comes apart into more than four.
  std::array<utf8proc_int32_t, 4 * kLongestCluster + 1> parts;
  const std::string bytes = toUtf8(cluster);
  const auto count = utf8proc_decompose(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                                        std::ssize(bytes), parts.data(), parts.size(), kNfc);
  out.append(parts.begin(),
             parts.begin() + utf8proc_normalize_utf32(parts.data(),
                                                      std::max<utf8proc_ssize_t>(count, 0), kNfc));
}

}  // namespace

bool isUtf8(std::string_view bytes) {
  const auto* at = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
  for (const auto* end = at + bytes.size(); at < end;) {
    utf8proc_int32_t symbol = 0;
    const utf8proc_ssize_t length = *at < 0x80 ? 1 : utf8proc_iterate(at, end - at, &symbol);
    if (length < 0) return false;
    at += length;
  }
  return true;
}

Symbols normalised(std::string_view utf8) {
  // Most texts need no change, and a cluster at a time needs no copies of a long one.
  Symbols in = fromUtf8(utf8);
  if (std::ranges::none_of(in, [](Symbol c) { return joinsPrevious(c) || decomposes(c); }))
    return in;
  Symbols out;
  out.reserve(in.size());
  for (std::size_t begin = 0, end = 0; begin < in.size(); begin = end) {
    end = begin + 1;
    while (end < in.size() && end - begin < kLongestCluster && joinsPrevious(in[end])) ++end;
    if (end == begin + 1 && !decomposes(in[begin])) {
      out += in[begin];
    } else {
      appendComposed(out, SymbolView(in).substr(begin, end - begin));
    }
  }
  return out;
}

Symbol foldCase(Symbol symbol) {
  if (symbol < 0x80) return foldAscii(symbol);
  const auto category = propertiesOf(symbol).category;
  // Going through upper case joins ς with σ, but would also join the dotless ı with i.
  if (symbol == U'ı' || category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LT)
    return symbol;
  return utf8proc_tolower(utf8proc_toupper(static_cast<utf8proc_int32_t>(symbol)));
}

std::size_t clusterLength(SymbolView symbols) {
  utf8proc_int32_t state = 0;
  std::size_t length = std::min<std::size_t>(symbols.size(), 1);
  while (length < symbols.size() &&
         !utf8proc_grapheme_break_stateful(static_cast<utf8proc_int32_t>(symbols[length - 1]),
                                           static_cast<utf8proc_int32_t>(symbols[length]), &state))
    ++length;
  return length;
}

bool leavesNoGlyph(Symbol symbol) { return symbol >= 0xAD && propertiesOf(symbol).ignorable != 0; }

std::string withoutDirectionMarks(std::string_view words) {
  Symbols symbols = fromUtf8(words);
  std::erase_if(symbols, isDirectionMark);
  return toUtf8(symbols);
}

bool isEmoji(SymbolView cluster) {
  constexpr Symbol kAsText = 0xFE0E;
  constexpr Symbol kAsEmoji = 0xFE0F;
  if (cluster.find(kAsText) != SymbolView::npos) return false;
  const Symbol first = cluster.front();
  const utf8proc_property_t& properties = propertiesOf(first);
  // The pictographs that are emoji unless told otherwise are the wide ones.
  const bool pictograph = properties.boundclass == UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC;
  return cluster.find(kAsEmoji) != SymbolView::npos ||
         (pictograph && (properties.charwidth == 2 || cluster.size() > 1)) ||
         (first >= 0x1F3FB && first <= 0x1F3FF) ||
         properties.boundclass == UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR;
}

bool mayRunLeftwards(SymbolView symbols) {
  return std::ranges::any_of(symbols, [](Symbol symbol) {
    if (symbol < 0x590) return false;
    const auto kind = propertiesOf(symbol).bidi_class;
    return kind == UTF8PROC_BIDI_CLASS_R || kind == UTF8PROC_BIDI_CLASS_AL ||
           kind == UTF8PROC_BIDI_CLASS_AN || kind == UTF8PROC_BIDI_CLASS_RLI ||
           kind == UTF8PROC_BIDI_CLASS_RLE || kind == UTF8PROC_BIDI_CLASS_RLO;
  });
}

bool needsShaping(SymbolView symbols) {
  return mayRunLeftwards(symbols) || std::ranges::any_of(symbols, [](Symbol c) {
           return joinsPrevious(c) || c == 0x200D || (c >= 0x1F1E6 && c <= 0x1F1FF);
         });
}

Symbols withoutNonCharacters(Symbols symbols) {
  std::ranges::replace_if(
      symbols,
      [](Symbol c) { return c == 0 || (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFEU) == 0xFFFE; },
      U'\uFFFD');
  return symbols;
}

bool isPartOfWord(Symbol symbol) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(symbol));
  // Below À there are only ordinals and the micro sign.
  if (symbol >= 0x80 && symbol < 0xC0) return false;
  return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
         category == UTF8PROC_CATEGORY_LO || category == UTF8PROC_CATEGORY_MN;
}

bool isCapital(Symbol symbol) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(symbol)) == UTF8PROC_CATEGORY_LU;
}

SymbolView withoutBlanks(SymbolView symbols) {
  while (!symbols.empty() && isBlank(symbols.front())) symbols.remove_prefix(1);
  while (!symbols.empty() && isBlank(symbols.back())) symbols.remove_suffix(1);
  return symbols;
}

}  // namespace shiftscope
