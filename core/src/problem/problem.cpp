#include "shiftscope/problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/hashing.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

void checkLength(Index length, Index limit, std::string_view what, Field field) {
  if (length <= limit) return;
  throw InputError(fmt::format("The {} has {} symbols; the limit is {}. Use a shorter one.", what,
                               grouped(length), grouped(limit)),
                   field);
}

void checkHashParameter(Index value, std::string_view what, Field field) {
  if (value >= 1 && value <= kMaxHashParameter) return;
  throw InputError(fmt::format("The {} is {}; it must be from 1 to {}.", what, number(value),
                               grouped(kMaxHashParameter)),
                   field);
}

Symbols folded(SymbolView symbols, const Problem& problem) {
  Symbols out(symbols);
  if (problem.options.ignore_case) std::ranges::transform(out, out.begin(), problem.fold);
  return out;
}

Symbols distinctAlphabet(const Problem& problem) {
  const Symbols& given = problem.options.alphabet;
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (given.find(given[k]) == k) continue;
    throw InputError(
        fmt::format("The alphabet lists {} twice. Give each symbol once.", quote(given[k])),
        Field::Alphabet);
  }
  Symbols alphabet;
  for (const Symbol symbol : folded(given, problem)) {
    if (alphabet.find(symbol) == Symbols::npos) alphabet += symbol;
  }
  return alphabet;
}

void checkInAlphabet(const Input& input, const Slots& slots, const Text& text,
                     std::string_view what, Field field) {
  const SymbolView symbols = text.view();
  for (Index k = 0; k < text.size(); ++k) {
    if (slots.of(symbols[k]) != slots.other() || text.isBreak(symbols[k])) continue;
    throw InputError(
        fmt::format("The {} has {} at position {}, which is not in the alphabet {}. Add it to the "
                    "alphabet, or give no alphabet.",
                    what, quote(symbols[k]), k + input.base, quote(input.alphabet)),
        field);
  }
}

void checkKeywords(const Problem& problem, const std::vector<Symbols>& keywords) {
  const std::vector<Symbols> given = keywords.size() > 1 ? givenKeywords(problem) : keywords;
  if (const auto empty = std::ranges::find(given, U""); empty != given.end()) {
    const char* message = given.size() > 1
                              ? "Keyword {} is empty. Give it a symbol, or leave it out."
                          : findAlgorithm(problem.algorithm).traits.keywords
                              ? "The list of keywords is empty. Give at least one to search for."
                              : "The pattern is empty. Give at least one symbol to search for.";
    throw InputError(fmt::format(fmt::runtime(message), empty - given.begin() + 1), Field::Pattern);
  }
  Symbols all;
  for (const Symbols& keyword : keywords) all += keyword;
  if (keywords.size() > 1 && std::ssize(all) > kMaxKeywordSymbols) {
    throw InputError(
        fmt::format("The {} keywords have {} symbols together; the limit is {}. Use fewer.",
                    grouped(std::ssize(keywords)), grouped(std::ssize(all)),
                    grouped(kMaxKeywordSymbols)),
        Field::Pattern);
  }
  checkLength(std::ssize(std::ranges::max(keywords, {}, &Symbols::size)), kMaxPatternSymbols,
              keywords.size() > 1 ? "longest keyword" : "pattern", Field::Pattern);
  if (std::ranges::any_of(all, [&](Symbol c) { return problem.text.isBreak(c); })) {
    throw InputError("The pattern holds the mark between two records; no match may cross it.",
                     Field::Pattern);
  }
}

/// What is easily overlooked in a pattern, which a sentence calls `name`; else empty.
std::string remarkOn(const Symbols& pattern, const std::string& name) {
  const auto unseen = [](Symbol c) { return c != U' ' && !invisibleName(c).empty(); };
  if (const auto hidden = std::ranges::find_if(pattern, unseen); hidden != pattern.end()) {
    return fmt::format("The {} holds a {} (U+{:04X}), which must match too.", name,
                       invisibleName(*hidden), std::uint32_t{*hidden});
  }
  if (pattern.size() < 2 || (pattern.back() != U' ' && pattern.front() != U' ')) return "";
  return fmt::format("The {} {} with a space, which must match too.", name,
                     pattern.back() == U' ' ? "ends" : "starts");
}

/// Says which of the given keywords are not among those `used`; else empty.
std::string remarkOnUnused(const Problem& problem, const std::vector<Symbols>& used) {
  const std::vector<Symbols> given = givenKeywords(problem);
  if (given.size() == used.size()) return "";
  if (!findAlgorithm(problem.algorithm).traits.keywords) {
    return fmt::format("{} takes one pattern, so it searches for the first keyword alone, {}.",
                       wordingOf(problem).title, quote(problem.pattern));
  }
  return fmt::format("The keyword {} is repeated{}; a repeated keyword counts once.",
                     quote(*std::ranges::mismatch(given, used).in1),
                     given.size() > used.size() + 1 ? ", and there are more repeats" : "");
}

std::string nameOfPattern(const std::vector<Symbols>& keywords, std::size_t k) {
  return keywords.size() == 1 ? "pattern" : "keyword " + quote(keywords[k]);
}

}  // namespace

Text::Text(Symbols symbols, std::vector<Record> records)
    : data_(std::make_shared<const Data>(Data{std::move(symbols), std::move(records)})) {}

const Record* Text::recordAt(Index position) const {
  const auto after = std::ranges::upper_bound(records(), position, {}, &Record::start);
  return after == records().begin() ? nullptr : &*std::prev(after);
}

bool Text::operator==(const Text& other) const {
  return data_ == other.data_ || (view() == other.view() && records() == other.records());
}

Symbol foldAscii(Symbol symbol) {
  return symbol >= U'A' && symbol <= U'Z' ? symbol + (U'a' - U'A') : symbol;
}

Input::Input(Problem given) : problem(std::move(given)) {
  const Options& options = problem.options;
  base = baseOf(problem);
  checkChoices(options);
  if (base != 0 && base != 1) throw InputError("The index base must be 0 or 1.");
  const std::vector<Symbols> keywords = keywordsOf(problem);
  checkKeywords(problem, keywords);
  checkLength(problem.text.size(), kMaxTextSymbols, "text", Field::Text);
  checkTextLength(problem);
  if (const auto own = findAlgorithm(problem.algorithm).check) own(problem);
  checkLength(std::ssize(options.alphabet), kMaxAlphabetSymbols, "alphabet", Field::Alphabet);
  checkHashParameter(options.modulus, "modulus q", Field::Modulus);
  checkHashParameter(options.radix.value_or(1), "radix d", Field::Radix);

  text = options.ignore_case ? Text(folded(problem.text.view(), problem), problem.text.records())
                             : problem.text;
  pattern = folded(problem.pattern, problem);
  for (std::size_t k = 1; k < keywords.size(); ++k)
    more_patterns.push_back(folded(keywords[k], problem));
  alphabet = distinctAlphabet(problem);
  if (!alphabet.empty()) {
    const Slots slots(*this);
    for (std::size_t k = 0; k < keywords.size(); ++k)
      checkInAlphabet(*this, slots, folded(keywords[k], problem), nameOfPattern(keywords, k),
                      Field::Pattern);
    checkInAlphabet(*this, slots, text, "text", Field::Text);
  }
}

void checkTextLength(const Problem& problem, Index most_indexed) {
  const Algorithm& algorithm = findAlgorithm(problem.algorithm);
  const Index own =
      algorithm.longest_text != nullptr ? algorithm.longest_text(problem) : kMaxTextSymbols;
  const Index limit = algorithm.traits.indexes ? std::min(own, most_indexed) : own;
  if (problem.text.size() <= limit) return;
  throw InputError(
      fmt::format("The text has {} symbols; the limit for “{}” is {}{}. Use a shorter one, or {}.",
                  grouped(problem.text.size()), wordingOf(problem).title, grouped(limit),
                  limit < own ? " here" : "",
                  limit < own ? "the desktop program" : "another algorithm"),
      Field::Text);
}

void check(const Problem& problem) {
  const Input input(problem);
  if (findAlgorithm(problem.algorithm).traits.hashes) static_cast<void>(Hasher(input));
}

bool readsWholeText(const Problem& problem) {
  const Algorithm& algorithm = findAlgorithm(problem.algorithm);
  return algorithm.traits.transitions ||
         (algorithm.offers("z-over") && chosen(problem, "z-over") == "joined") ||
         (algorithm.potential && chosen(problem, "stop") != "fit");
}

std::vector<std::string> remarks(const Problem& problem) {
  const std::vector<Symbols> keywords = keywordsOf(problem);
  std::vector<std::string> found{remarkOnUnused(problem, keywords), ""};
  for (std::size_t k = 0; k < keywords.size() && found.back().empty(); ++k)
    found.back() = remarkOn(keywords[k], nameOfPattern(keywords, k));
  std::erase(found, "");
  const auto spaced = [](const Symbols& keyword) { return keyword.find(U' ') != Symbols::npos; };
  // Remarks are made on every keystroke, so only the start of a book is looked at.
  const SymbolView opening = problem.text.view().substr(0, 100'000);
  if (std::ranges::any_of(keywords, spaced) && opening.find(Symbol{0xA0}) != SymbolView::npos) {
    found.emplace_back("The text holds a no-break space (U+00A0), which a space does not match.");
  }
  const Algorithm& algorithm = findAlgorithm(problem.algorithm);
  if (algorithm.traits.indexes && opening.find(U'$') < problem.text.view().size() - 1 &&
      (!algorithm.offers("end-mark") || chosen(problem, "end-mark") == kOn)) {
    found.emplace_back("The text has a $ of its own. Only the $ added at its end is the end mark.");
  }
  const Index q = algorithm.traits.hashes ? modulusOf(problem) : 0;
  if (q != 0 && !isPrime(q))
    found.push_back(
        fmt::format("q = {} is not prime; a prime usually gives fewer spurious hits.", q));
  return found;
}

}  // namespace shiftscope
