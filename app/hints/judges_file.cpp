#include "hints/judges_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

using Pieces = std::vector<SymbolView>;

/// Those that are not blank. None if all but the longest are more than keywords can be.
Pieces piecesBetween(SymbolView symbols, Symbol separator) {
  Pieces pieces;
  std::size_t total = 0;
  std::size_t longest = 0;
  while (!symbols.empty()) {
    const SymbolView piece = symbols.substr(0, symbols.find(separator));
    symbols.remove_prefix(std::min(piece.size() + 1, symbols.size()));
    if (!withoutBlanks(piece).empty()) pieces.push_back(withoutBlanks(piece));
    longest = std::max(longest, piece.size());
    total += piece.size();
    if (total - longest > kMaxKeywordSymbols) return {};
  }
  return pieces;
}

/// The numbers of a line that has nothing else.
std::vector<std::size_t> figuresIn(SymbolView line) {
  std::vector<std::size_t> figures;
  if (line.size() > 20 || line.find_first_not_of(U"0123456789 ") != SymbolView::npos) return {};
  for (const SymbolView digits : piecesBetween(line, U' ')) {
    if (digits.size() > 8) return {};
    figures.push_back(std::stoul(toUtf8(digits)));
  }
  return figures;
}

struct Parts {
  SymbolView text;
  Pieces keywords;
  /// The file says how many they are, or how long.
  bool counted = false;
};

/// `lines` are the others, in which the text stood at one end.
Parts withCounts(SymbolView text, Pieces lines) {
  // The number of cases.
  if (lines.size() > 2 && lines.front() == U"1" && !figuresIn(lines[1]).empty())
    lines.erase(lines.begin());
  const std::vector<std::size_t> figures = figuresIn(lines.front());
  Parts parts{text, lines};
  if (figures.empty() || lines.size() == 1) return parts;
  Pieces rest(lines.begin() + 1, lines.end());
  if (const Pieces words = piecesBetween(rest.front(), U' ');
      rest.size() == 1 && words.size() == figures.back())
    rest = words;
  const bool fits = std::ranges::all_of(figures, [&](std::size_t figure) {
    return figure == rest.size() || figure == text.size() || figure == rest.front().size();
  });
  return fits ? Parts{text, rest, true} : parts;
}

std::optional<Parts> partsOf(SymbolView file) {
  Pieces lines = piecesBetween(file, U'\n');
  if (lines.size() < 2) return std::nullopt;
  const auto longest = std::ranges::max_element(lines, {}, &SymbolView::size);
  const SymbolView text = *longest;
  const bool first = longest == lines.begin();
  const bool at_an_end = first || longest + 1 == lines.end() || !figuresIn(lines.front()).empty();
  lines.erase(longest);
  const Parts parts = withCounts(text, lines);
  const auto fits = [&](SymbolView keyword) {
    return keyword.size() < text.size() && std::ssize(keyword) <= kMaxPatternSymbols;
  };
  if (!at_an_end || !std::ranges::all_of(parts.keywords, fits)) return std::nullopt;
  if (parts.counted) return parts;
  // With no count it could be a title, a poem, or a sequence that is wrapped.
  const SymbolView one = parts.keywords.front();
  const bool spaced = text.find(U' ') != SymbolView::npos;
  const auto in_text = [&](Symbol c) { return text.find(c) != SymbolView::npos; };
  const auto is_short = [&](SymbolView keyword) { return 2 * keyword.size() <= text.size(); };
  const bool likely =
      parts.keywords.size() > 1
          ? !spaced && std::ranges::all_of(parts.keywords, is_short) &&
                text.find(one) != SymbolView::npos
          : text.find(one) != SymbolView::npos ||
                (!first && !spaced && is_short(one) && std::ranges::all_of(one, in_text));
  return likely ? std::optional(parts) : std::nullopt;
}

}  // namespace

std::optional<Hint> judgesFile(const Problem& problem) {
  if (problem.pattern.find(U'\n') != Symbols::npos) return std::nullopt;
  const std::optional<Parts> parts = partsOf(problem.text.view());
  if (!parts) return std::nullopt;
  const std::vector<Symbols> keywords(parts->keywords.begin(), parts->keywords.end());
  return Hint{
      Field::Text,
      fmt::format("This looks like a judge's input: a text of {} and {} {}.",
                  counted(std::ssize(parts->text), "symbol"),
                  keywords.size() > 1 ? "the keywords" : "the pattern", quoteKeywords(keywords, 3)),
      "Fill in the fields", [keywords, text = Text(Symbols(parts->text))](Problem& mended) {
        mended.text = text;
        setKeywords(mended, keywords);
        if (keywords.size() > 1) mended.algorithm = keywordAlgorithm().id;
      }};
}

}  // namespace shiftscope
