#include "scene/words/wrapping.hpp"

#include <algorithm>

#include "text/typesetter.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

bool isWrittenWithoutSpaces(Symbol symbol) {
  return (symbol >= 0x2E80 && symbol <= 0x9FFF) || (symbol >= 0xF900 && symbol <= 0xFAFF) ||
         (symbol >= 0xFF00 && symbol <= 0xFF65) || (symbol >= 0x20000 && symbol <= 0x3FFFF);
}

bool mayEndLineBetween(Symbol before, Symbol after) {
  constexpr SymbolView kNeverFirst = U" ,.;:?!)]，。、；：？！）》」』】”’…ー";
  constexpr SymbolView kNeverLast = U"([（《「『【“‘";
  if (before == U' ') return true;
  return (isWrittenWithoutSpaces(before) || isWrittenWithoutSpaces(after)) &&
         kNeverFirst.find(after) == SymbolView::npos && kNeverLast.find(before) == SymbolView::npos;
}

/// Up to the first place where a line may end.
std::size_t firstPiece(SymbolView symbols) {
  std::size_t end = clusterLength(symbols);
  while (end < symbols.size() && !mayEndLineBetween(symbols[end - 1], symbols[end]))
    end += clusterLength(symbols.substr(end));
  return end;
}

std::string withoutLastSpaces(SymbolView symbols) {
  return toUtf8(symbols.substr(0, symbols.find_last_not_of(U' ') + 1));
}

/// How many symbols the first line takes; at least one character's.
std::size_t firstLine(SymbolView symbols, Font font, double width) {
  const auto fits = [&](std::size_t length) {
    return textWidth(withoutLastSpaces(symbols.substr(0, length)), font) <= width;
  };
  const auto next = fits(firstPiece(symbols)) ? firstPiece : clusterLength;
  std::size_t end = next(symbols);
  while (end < symbols.size()) {
    const std::size_t further = end + next(symbols.substr(end));
    if (!fits(further)) break;
    end = further;
  }
  return end;
}

}  // namespace

std::vector<std::string> wrapWhole(std::string_view words, Font font, double width) {
  Symbols symbols = fromUtf8(words);
  for (Symbol& symbol : symbols) symbol = symbol < U' ' && symbol != U'\n' ? U' ' : symbol;
  std::vector<std::string> lines;
  for (SymbolView rest = symbols; !rest.empty();) {
    const SymbolView paragraph = rest.substr(0, rest.find(U'\n'));
    const std::size_t length = paragraph.empty() ? 0 : firstLine(paragraph, font, width);
    if (length > 0) lines.push_back(withoutLastSpaces(paragraph.substr(0, length)));
    rest.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return lines;
}

}  // namespace shiftscope
