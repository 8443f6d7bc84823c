// Symbols, and how they and numbers are spelled for a reader.
#pragma once

#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>

namespace shiftscope {

using Index = std::int64_t;
/// A Unicode code point. Callers normalise their text to NFC first.
using Symbol = char32_t;
using Symbols = std::u32string;
using SymbolView = std::u32string_view;

/// Stands between two records of a text, so that no match can cross it.
inline constexpr Symbol kRecordBreak = 0x1E;

void appendUtf8(std::string& out, Symbol symbol);
std::string toUtf8(SymbolView symbols);
/// Bytes that are not UTF-8 become U+FFFD.
Symbols fromUtf8(std::string_view bytes);

/// What a symbol that leaves no ink is called; empty for all others.
std::string_view invisibleName(Symbol c);
/// A symbol as a cell shows it: a space is ␣, a zero-width space is U+200B.
std::string glyph(Symbol symbol);
/// Symbols as a sentence shows them: visible, left to right, the middle cut past `most`.
std::string spell(SymbolView symbols, Index most = 16);
std::string spell(Symbol symbol);
/// `spell` between quotation marks.
std::string quote(SymbolView symbols);
std::string quote(Symbol symbol);

/// With a real minus sign.
std::string number(Index value);
/// As an exponent.
std::string raised(Index value);
/// With thousands separators.
std::string grouped(Index value);
/// "1 match", "2 matches". The plural defaults to the noun and an s.
std::string counted(Index count, std::string_view noun, std::string_view plural = {});

}  // namespace shiftscope
