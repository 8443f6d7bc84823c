#include "shiftscope/symbols.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shiftscope {
namespace {

constexpr Symbol kReplacement = 0xFFFD;

constexpr bool within(Symbol symbol, Symbol low, Symbol high) {
  return low <= symbol && symbol <= high;
}

bool isRightToLeft(Symbol c) {
  return within(c, 0x590, 0x8FF) || within(c, 0xFB1D, 0xFDFF) || within(c, 0xFE70, 0xFEFC) ||
         within(c, 0x10800, 0x10FFF) || within(c, 0x1E800, 0x1EFFF);
}

/// Marks that would otherwise sit on the quotation mark or the cell's edge.
bool needsCarrier(Symbol c) {
  return within(c, 0x300, 0x36F) || within(c, 0x1AB0, 0x1AFF) || within(c, 0x1DC0, 0x1DFF) ||
         within(c, 0x20D0, 0x20FF) || within(c, 0xFE20, 0xFE2F);
}

/// Reads the sequence at the start of `bytes` and removes it.
Symbol takeSymbol(std::string_view& bytes) {
  const auto lead = static_cast<unsigned char>(bytes.front());
  bytes.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacement;
  const int following = 1 + static_cast<int>(lead >= 0xE0) + static_cast<int>(lead >= 0xF0);
  Symbol symbol = lead & (0x3FU >> following);
  for (int k = 0; k < following; ++k) {
    if (bytes.empty() || (bytes.front() & 0xC0) != 0x80) return kReplacement;
    symbol = symbol << 6U | (static_cast<unsigned char>(bytes.front()) & 0x3FU);
    bytes.remove_prefix(1);
  }
  const bool overlong = (following == 2 && symbol < 0x800) || (following == 3 && symbol < 0x10000);
  return overlong || symbol > 0x10FFFF || within(symbol, 0xD800, 0xDFFF) ? kReplacement : symbol;
}

}  // namespace

void appendUtf8(std::string& out, Symbol symbol) {
  if (symbol < 0x80) {
    out += static_cast<char>(symbol);
    return;
  }
  const int following = 1 + static_cast<int>(symbol >= 0x800) + static_cast<int>(symbol >= 0x10000);
  out += static_cast<char>((0xFF80U >> following) | symbol >> (6 * following));
  for (int k = following - 1; k >= 0; --k) {
    out += static_cast<char>(0x80U | (symbol >> (6 * k) & 0x3FU));
  }
}

std::string toUtf8(SymbolView symbols) {
  std::string out;
  out.reserve(symbols.size());
  for (const Symbol symbol : symbols) appendUtf8(out, symbol);
  return out;
}

Symbols fromUtf8(std::string_view bytes) {
  Symbols out;
  out.reserve(std::ranges::count_if(bytes, [](char byte) { return (byte & 0xC0) != 0x80; }));
  while (!bytes.empty()) out += takeSymbol(bytes);
  return out;
}

std::string_view invisibleName(Symbol c) {
  if (c == U' ') return "space";
  if (c == U'\t') return "tab";
  if (c == U'\n' || c == 0x2028 || c == 0x2029) return "line break";
  if (c == U'\r') return "carriage return";
  if (c < 0x20 || within(c, 0x7F, 0x9F)) return "control character";
  if (c == 0xA0 || c == 0x202F) return "no-break space";
  if (c == 0xAD) return "soft hyphen";
  if (within(c, 0x2000, 0x200A) || c == 0x205F || c == 0x3000 || c == 0x1680) {
    return "typographic space";
  }
  if (within(c, 0x200B, 0x200D) || within(c, 0x2060, 0x2064) || c == 0xFEFF || c == 0x34F ||
      c == 0x180E || within(c, 0xE0000, 0xE007F)) {
    return "zero-width character";
  }
  if (within(c, 0x200E, 0x200F) || within(c, 0x202A, 0x202E) || within(c, 0x2066, 0x2069) ||
      c == 0x61C) {
    return "direction mark";
  }
  if (within(c, 0xFE00, 0xFE0F) || within(c, 0xE0100, 0xE01EF)) return "variation selector";
  if ((c & 0xFFFEU) == 0xFFFE) return "non-character";
  return {};
}

std::string glyph(Symbol symbol) {
  if (symbol == U' ') return "␣";
  if (symbol == U'\t') return "⇥";
  if (symbol == U'\n') return "↵";
  if (symbol == kRecordBreak) return "¦";
  if (!invisibleName(symbol).empty()) return fmt::format("U+{:04X}", std::uint32_t{symbol});
  std::string out = needsCarrier(symbol) ? "◌" : "";
  appendUtf8(out, symbol);
  return out;
}

std::string spell(Symbol symbol) {
  std::string drawn = glyph(symbol);
  if (drawn.starts_with("U+")) return "‹" + drawn + "›";
  // An isolate keeps the symbol from pulling the numbers around it to its other side.
  if (isRightToLeft(symbol)) return toUtf8(Symbols{0x2066, symbol, 0x2069});
  return drawn;
}

std::string spell(SymbolView symbols, Index most) {
  if (std::ssize(symbols) > most) {
    const Index half = (most - 1) / 2;
    return spell(symbols.substr(0, half), most) + "…" +
           spell(symbols.substr(symbols.size() - half), most);
  }
  std::string out;
  for (const Symbol symbol : symbols) out += spell(symbol);
  return out;
}

std::string quote(SymbolView symbols) { return "“" + spell(symbols) + "”"; }
std::string quote(Symbol symbol) { return "“" + spell(symbol) + "”"; }

std::string number(Index value) {
  const std::string digits = std::to_string(value);
  return value < 0 ? "−" + digits.substr(1) : digits;
}

std::string raised(Index value) {
  constexpr SymbolView kDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  std::string out;
  for (const char digit : std::to_string(value)) appendUtf8(out, kDigits.at(digit - '0'));
  return out;
}

std::string grouped(Index value) {
  if (value < 0) return number(value);
  std::string digits = std::to_string(value);
  for (Index at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, 1, ',');
  return digits;
}

std::string counted(Index count, std::string_view noun, std::string_view plural) {
  if (count == 1) return fmt::format("1 {}", noun);
  return plural.empty() ? fmt::format("{} {}s", grouped(count), noun)
                        : fmt::format("{} {}", grouped(count), plural);
}

}  // namespace shiftscope
