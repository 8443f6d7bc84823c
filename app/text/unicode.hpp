// The Unicode tables that the core does without.
#pragma once

#include <string_view>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

bool isUtf8(std::string_view bytes);
/// UTF-8 as symbols in NFC.
Symbols normalised(std::string_view utf8);
/// One symbol to one symbol, so that positions never move.
Symbol foldCase(Symbol symbol);
/// A letter, or a mark that belongs to one.
bool isPartOfWord(Symbol symbol);
bool isCapital(Symbol symbol);
constexpr bool isBlank(Symbol c) { return c == U' ' || c == U'\t' || c == U'\n' || c == 0xA0; }
SymbolView withoutBlanks(SymbolView symbols);

/// Of the first of what a reader takes as characters.
std::size_t clusterLength(SymbolView symbols);
/// Such as a joiner or a direction mark, which no font needs to have.
bool leavesNoGlyph(Symbol symbol);
/// Those that the program puts around a user's symbols, and that nobody wants to copy.
constexpr bool isDirectionMark(Symbol symbol) { return symbol >= 0x2066 && symbol <= 0x2069; }
std::string withoutDirectionMarks(std::string_view words);
bool isEmoji(SymbolView cluster);
bool mayRunLeftwards(SymbolView symbols);
/// Whether the symbols read wrongly when they are set one by one from the left.
bool needsShaping(SymbolView symbols);
/// With U+FFFD for zero and for the code points that are reserved never to be characters.
Symbols withoutNonCharacters(Symbols symbols);

}  // namespace shiftscope
