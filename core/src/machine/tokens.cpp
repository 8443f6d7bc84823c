#include "machine/tokens.hpp"

#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"
#include "words/listing.hpp"

namespace shiftscope {
namespace machine {
namespace {

bool isDigitOfCode(Symbol c) { return c >= U'0' && c <= U'9'; }
bool isLetterOfCode(Symbol c) {
  return (foldAscii(c) >= U'a' && foldAscii(c) <= U'z') || c == U'_' || (c >= U'Α' && c <= U'ω');
}

using Spelling = std::pair<SymbolView, std::string_view>;
/// The longer of two that begin alike comes first.
constexpr std::array<Spelling, 20> kSigns{
    {{U"<-", "←"},  {U":=", "←"},  {U"!=", "≠"},   {U"<>", "≠"},  {U"<=", "≤"},
     {U">=", "≥"},  {U"==", "="},  {U"&&", "and"}, {U"||", "or"}, {U"...", "…"},
     {U"..", ".."}, {U"-", "−"},   {U"–", "−"},    {U"*", "·"},   {U"×", "·"},
     {U"⋅", "·"},   {U"!", "not"}, {U"⟵", "←"},    {U"⩽", "≤"},   {U"⩾", "≥"}}};
constexpr std::array<Spelling, 5> kSpeltWords{
    {{U"pi", "π"}, {U"delta", "δ"}, {U"Sigma", "Σ"}, {U"sigma", "Σ"}, {U"div", "/"}}};

}  // namespace

std::vector<std::string> tokensOf(std::string_view line) {
  const Symbols symbols = fromUtf8(line);
  std::vector<std::string> tokens;
  for (SymbolView rest = symbols; !rest.empty();) {
    const Symbol c = rest.front();
    if (c == U'▹' || c == U'▷' || c == U'#' || rest.starts_with(U"//")) break;
    std::size_t length = 1;
    if (isDigitOfCode(c) || isLetterOfCode(c)) {
      while (length < rest.size() &&
             (isDigitOfCode(rest[length]) || (isLetterOfCode(c) && isLetterOfCode(rest[length]))))
        ++length;
      const auto* word = std::ranges::find(kSpeltWords, rest.substr(0, length), &Spelling::first);
      tokens.push_back(word != kSpeltWords.end() ? std::string(word->second)
                                                 : toUtf8(rest.substr(0, length)));
    } else if (c > U' ' && invisibleName(c).empty()) {
      const auto* sign = std::ranges::find_if(
          kSigns, [&](const Spelling& one) { return rest.starts_with(one.first); });
      if (sign != kSigns.end()) length = sign->first.size();
      tokens.push_back(sign != kSigns.end() ? std::string(sign->second)
                                            : toUtf8(rest.substr(0, 1)));
    }
    rest.remove_prefix(length);
  }
  return tokens;
}

bool Tokens::atName() const {
  constexpr std::array<std::string_view, 21> kReserved{
      "and", "or", "not",  "mod",    "if",    "else", "for",    "while", "to", "down", "is",
      "in",  "do", "then", "repeat", "until", "stop", "report", "AND",   "OR", "Σ"};
  return !ended() && isLetterOfCode(fromUtf8(next()).front()) &&
         std::ranges::count(kReserved, next()) == 0;
}

std::size_t Tokens::matched(std::string_view phrase) const {
  std::size_t count = 0;
  for (; !phrase.empty(); ++count) {
    const std::string_view word = phrase.substr(0, phrase.find(' '));
    if (at_ + count == all_.size() || all_[at_ + count] != word) return 0;
    phrase.remove_prefix(std::min(word.size() + 1, phrase.size()));
  }
  return count;
}

bool Tokens::take(std::string_view phrase) {
  const std::size_t count = matched(phrase);
  at_ += count;
  return count > 0;
}

void Tokens::expect(std::string_view phrase) {
  if (!take(phrase)) refuse("“" + std::string(phrase) + "”");
}

void Tokens::splitArrow() {
  if (!at("←") || at_ + 1 == all_.size() || all_[at_ + 1].front() > '9') return;
  all_[at_] = "−";
  all_.insert(all_.begin() + static_cast<Index>(at_), "<");
}

void Tokens::refuse(const std::string& expected) const {
  throw CodeError(line, "expected " + expected + ", but " +
                            (ended() ? "the line ends" : "found " + quote(fromUtf8(next()))));
}

}  // namespace machine

CodeError::CodeError(int number, const std::string& cause)
    : InputError("Line " + std::to_string(number) + ": " + cause + "."), line(number) {}

std::string listingOf(const Problem& problem) {
  std::string code;
  const Pseudocode own(problem, baseOf(problem));
  for (const CodeLine& line : own.lines()) code += line.text + "\n";
  return code;
}

std::vector<std::string> linesOf(std::string_view code) {
  std::vector<std::string> lines;
  while (!code.empty()) {
    const std::string_view line = code.substr(0, code.find('\n'));
    lines.emplace_back(line);
    code.remove_prefix(std::min(line.size() + 1, code.size()));
  }
  return lines;
}

std::string plainFormOfLine(std::string_view line) {
  std::string plain(line.substr(0, line.find_first_not_of(' ')));
  for (const std::string& token : machine::tokensOf(line)) plain += token + " ";
  return plain;
}

}  // namespace shiftscope
