#include "text/unicode.hpp"

#include <algorithm>

#include "platform/glib_text.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

/// Nothing below this combines with what stands before it, or changes under NFC.
constexpr Symbol kFirstMark = 0x300;

bool joinsPrevious(Symbol symbol) {
  const bool hangul_tail = symbol >= 0x1160 && symbol <= 0x11FF;
  return symbol >= kFirstMark && (hangul_tail || g_unichar_ismark(symbol) != FALSE);
}

bool changesAlone(Symbol symbol) {
  gunichar first = 0;
  gunichar second = 0;
  gunichar again = 0;
  if (symbol < kFirstMark || g_unichar_decompose(symbol, &first, &second) == FALSE) return false;
  return second == 0 || g_unichar_compose(first, second, &again) == FALSE;
}

}  // namespace

bool isUtf8(std::string_view bytes) {
  // GLib stops at a zero byte, which is a symbol like any other here.
  for (const char* end = nullptr; g_utf8_validate_len(bytes.data(), bytes.size(), &end) == FALSE;) {
    if (*end != 0) return false;
    bytes.remove_prefix(end - bytes.data() + 1);
  }
  return true;
}

Symbols normalised(std::string_view utf8) {
  // GLib's normaliser is quadratic and copies its input twice, so it gets one cluster at a time.
  constexpr std::size_t kLongestCluster = 64;
  Symbols in = fromUtf8(utf8);
  const auto settled = [](Symbol symbol) {
    return !joinsPrevious(symbol) && !changesAlone(symbol);
  };
  if (std::ranges::all_of(in, settled)) return in;
  Symbols out;
  out.reserve(in.size());
  for (std::size_t begin = 0, end = 0; begin < in.size(); begin = end) {
    end = begin + 1;
    while (in[begin] != 0 && end < in.size() && end - begin < kLongestCluster &&
           joinsPrevious(in[end]))
      ++end;
    if (end == begin + 1 && !changesAlone(in[begin])) {
      out += in[begin];
    } else {
      out += fromUtf8(takeString(g_utf8_normalize(
          toUtf8(SymbolView(in).substr(begin, end - begin)).c_str(), -1, G_NORMALIZE_NFC)));
    }
  }
  return out;
}

Symbol foldCase(Symbol symbol) {
  if (symbol < 0x80) return foldAscii(symbol);
  // Going through upper case joins ς with σ, but would also join the dotless ı with i.
  return symbol == U'ı' ? symbol : g_unichar_tolower(g_unichar_toupper(symbol));
}

}  // namespace shiftscope
