#include "hints/stray_symbols.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hints/exercise_text.hpp"
#include "shiftscope/algorithm.hpp"

namespace shiftscope {
namespace {

bool holds(SymbolView text, SymbolView part) { return text.find(part) != SymbolView::npos; }

/// `message` has a {} for the fields that differ.
Hint replacing(const Problem& problem, Symbols text, Symbols pattern, std::string_view message,
               std::string remedy) {
  const bool in_text = text != problem.text.view();
  const char* fields = !in_text                     ? "pattern"
                       : pattern != problem.pattern ? "text and the pattern"
                                                    : "text";
  return {in_text ? Field::Text : Field::Pattern, fmt::format(fmt::runtime(message), fields),
          std::move(remedy),
          [text = std::move(text), pattern = std::move(pattern)](Problem& mended) {
            mended.text = text;
            mended.pattern = pattern;
          }};
}

SymbolView withoutLabel(SymbolView symbols, Field field) {
  const SymbolView inner = withoutBlanks(symbols);
  const FieldLabel label = labelAt(inner, 0);
  const SymbolView rest = withoutBlanks(inner.substr(label.end));
  return label.field == field && !rest.empty() ? rest : symbols;
}

/// Without what stands between its symbols, if the same does between all; else empty.
Symbols closedUp(SymbolView symbols) {
  symbols = withoutBlanks(symbols);
  for (const SymbolView gap : {U" ", U"  ", U", ", U"\t", U"\u00A0"}) {
    Symbols closed;
    Symbols again;
    for (std::size_t k = 0; k < symbols.size() && !isBlank(symbols[k]); k += gap.size() + 1) {
      again.append(closed.empty() ? U"" : gap).push_back(symbols[k]);
      closed += symbols[k];
    }
    if (closed.size() > 1 && again == symbols) return closed;
  }
  return {};
}

}  // namespace

SymbolView withoutQuotes(SymbolView symbols) {
  SymbolView inner = withoutBlanks(symbols);
  // The sentence's own sign may follow the closing quote.
  if (inner.ends_with(U'.') || inner.ends_with(U',')) inner.remove_suffix(1);
  for (const SymbolView pair :
       {U"“”", U"\"\"", U"‘’", U"''", U"„“", U"””", U"«»", U"``", U"「」"}) {
    if (inner.size() > 2 && inner.front() == pair[0] && inner.find(pair[1], 1) == inner.size() - 1)
      return inner.substr(1, inner.size() - 2);
  }
  return symbols;
}

std::optional<Hint> wrapping(const Problem& problem) {
  const SymbolView text = problem.text.view();
  const SymbolView pattern = problem.pattern;
  const SymbolView bare_text = withoutQuotes(withoutLabel(text, Field::Text));
  // A pattern that occurs as it stands is meant as it stands.
  const bool meant = !pattern.empty() && holds(text, pattern);
  const SymbolView bare_pattern = meant && holds(bare_text, pattern)
                                      ? pattern
                                      : withoutQuotes(withoutLabel(pattern, Field::Pattern));
  if ((bare_text == text && bare_pattern == pattern) || (meant && !holds(bare_text, bare_pattern)))
    return std::nullopt;
  const bool labelled =
      withoutLabel(text, Field::Text) != text ||
      (bare_pattern != pattern && withoutLabel(pattern, Field::Pattern) != pattern);
  return replacing(problem, Symbols(bare_text), Symbols(bare_pattern),
                   labelled ? "A label seems to have come along with the {}. It is searched too, "
                              "and counts in every shift."
                            : "Quotes seem to have come along with the {}. They are searched too, "
                              "and count in every shift.",
                   labelled ? "Remove the label" : "Remove the quotes");
}

std::optional<Hint> spacing(const Problem& problem) {
  const SymbolView text = problem.text.view();
  const Symbols closed_text = closedUp(text);
  const Symbols closed_pattern = closedUp(problem.pattern);
  const bool text_is_spaced =
      closed_text.size() >= 3 &&
      (!closed_pattern.empty() || std::ranges::none_of(problem.pattern, isBlank));
  const bool pattern_is_spaced =
      !closed_pattern.empty() &&
      (text_is_spaced || (std::ranges::none_of(withoutBlanks(text), isBlank) &&
                          (!text.empty() || closed_pattern.size() >= 3)));
  if (!text_is_spaced && !pattern_is_spaced) return std::nullopt;
  return replacing(problem, text_is_spaced ? closed_text : Symbols(text),
                   pattern_is_spaced ? closed_pattern : problem.pattern,
                   "The symbols of the {} are spaced out. Each space is a symbol, so shifts, "
                   "tables and hashes all differ.",
                   "Remove the spaces");
}

std::optional<Hint> strayAmongDigits(const Problem& problem) {
  if (!findAlgorithm(problem.algorithm).offers("modulus") || chosen(problem, "values") != "auto" ||
      !problem.options.alphabet.empty())
    return std::nullopt;
  Symbols text(problem.text.view());
  Symbols pattern = problem.pattern;
  Symbols strays = text + pattern;
  std::erase_if(strays, isDigit);
  const auto is_stray = [](Symbol c) {
    return !invisibleName(c).empty() || c == U'.' || c == U',';
  };
  std::erase_if(text, is_stray);
  std::erase_if(pattern, is_stray);
  if (strays.empty() || pattern.empty() || !std::ranges::all_of(strays, is_stray) ||
      2 * strays.size() > text.size() + pattern.size())
    return std::nullopt;
  const std::string_view unseen = invisibleName(strays[0]);
  const std::string name = unseen.empty() ? quote(strays[0]) : std::string(unseen);
  return replacing(
      problem, text, pattern,
      fmt::format("A {} in the {{}} has switched the digits to their character codes{}.", name,
                  chosen(problem, "radix").empty() ? ", so d = 256" : ""),
      "Keep only the digits");
}

}  // namespace shiftscope
