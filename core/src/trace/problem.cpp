#include "shiftscope/problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/hashing.hpp"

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

void checkInAlphabet(const Input& input, const Text& text, std::string_view what, Field field) {
  const Slots slots(input);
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
  if (problem.pattern.empty()) {
    throw InputError("The pattern is empty. Give at least one symbol to search for.",
                     Field::Pattern);
  }
  checkLength(problem.text.size(), kMaxTextSymbols, "text", Field::Text);
  checkLength(std::ssize(problem.pattern), kMaxPatternSymbols, "pattern", Field::Pattern);
  checkLength(std::ssize(options.alphabet), kMaxAlphabetSymbols, "alphabet", Field::Alphabet);
  checkHashParameter(options.modulus, "modulus q", Field::Modulus);
  checkHashParameter(options.radix.value_or(1), "radix d", Field::Radix);
  if (std::ranges::any_of(problem.pattern, [&](Symbol c) { return problem.text.isBreak(c); })) {
    throw InputError("The pattern holds the mark between two records; no match may cross it.",
                     Field::Pattern);
  }

  text = options.ignore_case ? Text(folded(problem.text.view(), problem), problem.text.records())
                             : problem.text;
  pattern = folded(problem.pattern, problem);
  alphabet = distinctAlphabet(problem);
  if (!alphabet.empty()) {
    checkInAlphabet(*this, pattern, "pattern", Field::Pattern);
    checkInAlphabet(*this, text, "text", Field::Text);
  }
}

void check(const Problem& problem) {
  const Input input(problem);
  if (findAlgorithm(problem.algorithm).traits.hashes) static_cast<void>(Hasher(input));
}

bool readsWholeText(const Problem& problem) {
  const Algorithm& algorithm = findAlgorithm(problem.algorithm);
  return algorithm.traits.transitions || (algorithm.potential && chosen(problem, "stop") != "fit");
}

std::vector<std::string> remarks(const Problem& problem) {
  std::vector<std::string> found;
  const Symbols& pattern = problem.pattern;
  const auto unseen = [](Symbol c) { return c != U' ' && !invisibleName(c).empty(); };
  if (const auto hidden = std::ranges::find_if(pattern, unseen); hidden != pattern.end()) {
    found.push_back(fmt::format("The pattern holds a {} (U+{:04X}), which must match too.",
                                invisibleName(*hidden), std::uint32_t{*hidden}));
  } else if (pattern.size() > 1 && (pattern.back() == U' ' || pattern.front() == U' ')) {
    found.push_back(fmt::format("The pattern {} with a space, which must match too.",
                                pattern.back() == U' ' ? "ends" : "starts"));
  }
  // Remarks are made on every keystroke, so only the start of a book is looked at.
  const SymbolView opening = problem.text.view().substr(0, 100'000);
  if (pattern.find(U' ') != Symbols::npos && opening.find(Symbol{0xA0}) != SymbolView::npos) {
    found.emplace_back("The text holds a no-break space (U+00A0), which a space does not match.");
  }
  const Index q = findAlgorithm(problem.algorithm).traits.hashes ? modulusOf(problem) : 0;
  if (q != 0 && !isPrime(q))
    found.push_back(
        fmt::format("q = {} is not prime; a prime usually gives fewer spurious hits.", q));
  return found;
}

}  // namespace shiftscope
