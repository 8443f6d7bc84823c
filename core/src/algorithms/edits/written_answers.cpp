#include "algorithms/edits/written_answers.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "words/sentence.hpp"

namespace shiftscope::sellers {
namespace {

constexpr SymbolView kApart = U" ,;/\t\n";
constexpr SymbolView kGaps = U"-_–−";

std::vector<Symbols> wordsOf(std::string_view typed) {
  std::vector<Symbols> words{U""};
  for (const Symbol symbol : fromUtf8(typed)) {
    kApart.find(symbol) == SymbolView::npos ? void(words.back() += symbol)
                                            : void(words.emplace_back());
  }
  std::erase(words, U"");
  return words;
}

std::optional<std::vector<Index>> numbersIn(std::string_view typed, Index count) {
  std::vector<Symbols> words = wordsOf(typed);
  // Single digits need nothing between them.
  if (words.size() == 1 && std::ssize(words[0]) >= count && count > 1) {
    const Symbols digits = std::exchange(words, {}).front();
    for (const Symbol digit : digits) words.push_back({digit});
  }
  std::vector<Index> numbers;
  for (const Symbols& word : words) {
    const std::string digits = toUtf8(word);
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), numbers.emplace_back());
    if (error != std::errc{} || end != digits.data() + digits.size()) return std::nullopt;
  }
  return numbers;
}

bool isGap(Symbol symbol) { return kGaps.find(symbol) != SymbolView::npos; }

Symbols withoutGaps(Symbols row) {
  std::erase_if(row, isGap);
  return row;
}

}  // namespace

Written writtenColumn(Index top, std::vector<Index> values, std::vector<std::string> reasons) {
  std::string example;
  for (const Index value : values) example += (example.empty() ? "" : " ") + number(value);
  const Index m = std::ssize(values);
  const auto flaw = [top, m, values = std::move(values), reasons = std::move(reasons)](
                        std::string_view typed) -> std::optional<std::string> {
    std::vector<Index> given = numbersIn(typed, m).value_or(std::vector<Index>{});
    // The top row's cell may come first.
    if (std::ssize(given) == m + 1 && given.front() == top) given.erase(given.begin());
    if (std::ssize(given) != m) return std::nullopt;
    const Index j = std::ranges::mismatch(given, values).in1 - given.begin();
    if (j == m) return "";
    return say("Row {j} is not {given}. {why}",
               {{"j", j + 1}, {"given", given[j]}, {"why", reasons[j]}});
  };
  return {example, say("Answer with {m:number}, for rows 1 to {m}.", {{"m", m}}), flaw};
}

std::optional<Written> writtenAlignment(const Input& input, Index end, bool whole,
                                        const std::vector<Pairing>& best) {
  const SymbolView text = input.text.view().substr(0, end);
  const Symbols near =
      input.pattern + Symbols(text.substr(whole ? 0 : std::max<Index>(end - std::ssize(best), 0)));
  if (text.empty() || near.find_first_of(Symbols(kApart) + Symbols(kGaps)) != Symbols::npos ||
      std::ranges::any_of(near, [](Symbol c) { return glyph(c) != toUtf8(Symbols{c}); }))
    return std::nullopt;
  const Index fewest = std::ranges::count(best, Tone::Differ, &Pairing::tone);
  const auto flaw = [&input, text, whole,
                     fewest](std::string_view typed) -> std::optional<std::string> {
    std::vector<Symbols> rows = wordsOf(typed);
    if (rows.size() != 2) return std::nullopt;
    for (Symbols& row : rows) {
      if (input.problem.options.ignore_case)
        std::ranges::transform(row, row.begin(), input.problem.fold);
    }
    if (withoutGaps(rows[1]) != input.pattern) return "Without its gaps, the second row must be P.";
    const Symbols piece = withoutGaps(rows[0]);
    if (whole ? piece != text : !text.ends_with(piece))
      return whole ? "Without its gaps, the first row must be the text."
                   : "Without its gaps, the first row must be a piece of the text that ends in "
                     "this column.";
    if (rows[0].size() != rows[1].size())
      return "The two rows must be equally long, with - for each gap.";
    Index edits = 0;
    for (std::size_t place = 0; place < rows[0].size(); ++place)
      edits += rows[0][place] != rows[1][place] || isGap(rows[0][place]) ? 1 : 0;
    if (edits <= fewest) return "";
    return say("That takes {edits:edit}, and {fewest} will do.",
               {{"edits", edits}, {"fewest", fewest}});
  };
  return Written{spellAlignment(best),
                 "Answer with the text's row, a space and P's row, with - for each gap.", flaw};
}

std::string spellAlignment(const std::vector<Pairing>& pairings) {
  std::string upper;
  std::string lower;
  for (const Pairing& one : pairings) {
    upper += one.upper.empty() ? "-" : one.upper;
    lower += one.lower.empty() ? "-" : one.lower;
  }
  return upper + " " + lower;
}

}  // namespace shiftscope::sellers
