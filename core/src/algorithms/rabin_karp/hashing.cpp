#include "shiftscope/hashing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <utility>

#include "algorithms/rabin_karp/hash_choices.hpp"

namespace shiftscope {
namespace {

/// In the order of Values.
constexpr std::array<std::string_view, 5> kValuesNames{"auto", "digits", "codes", "alphabet",
                                                       "letters"};

Values valuesCalled(std::string_view name) {
  return static_cast<Values>(
      name.empty() ? 0 : std::ranges::find(kValuesNames, name) - kValuesNames.begin());
}

Index wholeOf(std::string_view digits) { return std::stoll(std::string(digits)); }

bool isDigit(Symbol c) { return c >= U'0' && c <= U'9'; }
bool isLetter(Symbol c) { return foldAscii(c) >= U'a' && foldAscii(c) <= U'z'; }

Index firstMisfit(const Text& text, auto fits) {
  const SymbolView symbols = text.view();
  for (Index k = 0; k < text.size(); ++k) {
    if (!fits(symbols[k]) && !text.isBreak(symbols[k])) return k;
  }
  return kNone;
}

void checkKind(const Input& input, bool (*fits)(Symbol), std::string_view kind) {
  for (const auto& [text, what] :
       {std::pair{Text(input.pattern), "pattern"}, {input.text, "text"}}) {
    const Index k = firstMisfit(text, fits);
    if (k == kNone) continue;
    throw InputError(fmt::format("The {} has {} at position {}, which is not {}. Set the "
                                 "symbol values to codes, alphabet or auto.",
                                 what, quote(text.view()[k]), k + input.base, kind),
                     Field::Values);
  }
}

Values chooseValues(const Input& input) {
  const Values asked = valuesCalled(chosen(input.problem, "values"));
  if (asked == Values::Digits) checkKind(input, isDigit, "a digit");
  if (asked == Values::Letters) checkKind(input, isLetter, "a letter from a to z");
  if (asked == Values::Alphabet && input.alphabet.empty()) {
    throw InputError(
        "Symbol values by alphabet need an alphabet. Give one, or choose other values.",
        Field::Values);
  }
  if (asked != Values::Auto) return asked;
  if (!input.alphabet.empty()) return Values::Alphabet;
  const bool digits =
      firstMisfit(input.pattern, isDigit) == kNone && firstMisfit(input.text, isDigit) == kNone;
  return digits ? Values::Digits : Values::Codes;
}

/// By the extended Euclidean algorithm; 0 where there is none.
Index inverseOf(Index value, Index modulus) {
  std::pair<Index, Index> rests{modulus, value % modulus};
  std::pair<Index, Index> factors{0, 1};
  while (rests.second != 0) {
    factors = {factors.second, factors.first - rests.first / rests.second * factors.second};
    rests = {rests.second, rests.first % rests.second};
  }
  return rests.first == 1 ? (factors.first + modulus) % modulus : 0;
}

}  // namespace

std::vector<Choice> hashChoices() {
  const Choice radix{
      .name = "radix",
      .letter = "d",
      .title = "Radix d",
      .help = "Rabin-Karp's d",
      .kind = Choice::Kind::Number,
      .field = Field::Radix,
      .read = [](const Options& o) { return o.radix ? std::to_string(*o.radix) : ""; },
      .write =
          [](Options& o, std::string_view value) {
            o.radix = value.empty() ? std::nullopt : std::optional(wholeOf(value));
            return true;
          }};
  const Choice modulus{.name = "modulus",
                       .letter = "q",
                       .title = "Modulus q",
                       .help = "Rabin-Karp's q, or none for no modulus; 13 unless given",
                       .kind = Choice::Kind::Number,
                       .values = {{"none", "No modulus"}},
                       .usual = "13",
                       .field = Field::Modulus,
                       .read =
                           [](const Options& o) {
                             return o.modulus != Options{}.modulus ? std::to_string(o.modulus) : "";
                           },
                       .write =
                           [](Options& o, std::string_view value) {
                             o.modulus = value.empty() || value == "none" ? Options{}.modulus
                                                                          : wholeOf(value);
                             return value != "none";
                           }};
  const Choice values{
      .name = "values",
      .title = "Symbol values",
      .help = "Rabin-Karp's symbol values",
      .values = {{"auto", "Auto"},
                 {"digits", "Digits"},
                 {"codes", "Codes"},
                 {"alphabet", "Alphabet"},
                 {"letters", "a = 1"}},
      .field = Field::Values,
      .read =
          [](const Options& o) {
            return std::string(o.values != Values::Auto
                                   ? kValuesNames.at(static_cast<std::size_t>(o.values))
                                   : "");
          },
      // The member keeps to the values that the first lesson format can store.
      .write =
          [](Options& o, std::string_view value) {
            o.values = valuesCalled(value);
            return o.values != Values::Letters;
          }};
  const Choice powers{
      .name = "powers",
      .title = "Powers of d",
      .help = "Whether a window's first symbol has the highest power of d, or the lowest",
      .values = {{"falling", "Falling"},
                 {"rising", "Rising", "The powers of d rise from a window's first symbol."}}};
  return {radix, modulus, values, powers};
}

bool isPrime(Index value) {
  for (Index divisor = 2; divisor * divisor <= value; ++divisor) {
    if (value % divisor == 0) return false;
  }
  return value >= 2;
}

std::string_view describe(Values values) {
  switch (values) {
    case Values::Digits: return "A symbol's value is its digit.";
    case Values::Alphabet: return "A symbol's value is its place in the alphabet, from 0.";
    case Values::Letters: return "A letter's value is 1 for a or A, up to 26 for z or Z.";
    default: return "A symbol's value is its code point.";
  }
}

Index modulusOf(const Problem& problem) {
  const std::string modulus = chosen(problem, "modulus");
  return modulus == "none" ? 0 : wholeOf(modulus);
}

Hasher::Hasher(const Input& input)
    : values_(chooseValues(input)),
      m_(std::ssize(input.pattern)),
      rising_(chosen(input.problem, "powers") == "rising") {
  Index natural_radix = values_ == Values::Letters ? 26 : 256;
  if (values_ == Values::Digits) {
    zero_ = U'0';
    natural_radix = 10;
  } else if (values_ == Values::Alphabet) {
    slots_ = Slots(input);
    natural_radix = std::ssize(input.alphabet);
  }
  const std::string radix = chosen(input.problem, "radix");
  d_ = radix.empty() ? natural_radix : wholeOf(radix);
  setModulus(modulusOf(input.problem));
  if (exact()) checkRange(input);
  if (const Index shared = std::gcd(d(), q()); rising_ && !exact() && shared > 1) {
    throw InputError(
        fmt::format("Rising powers roll by dividing by d = {0}, which has no inverse mod q = {1}: "
                    "both are multiples of {2}. Choose a q that shares no factor with d.",
                    d_, q_, shared),
        Field::Modulus);
  }
}

void Hasher::checkRange(const Input& input) const {
  constexpr Index kLargest = std::numeric_limits<Index>::max();
  const auto grown = [&](Index hash, Index addend) {
    if (hash <= (kLargest - addend) / d()) return hash * d() + addend;
    throw InputError(fmt::format("With no modulus, {} in base d = {} give a number past 2⁶³ − 1. "
                                 "Give a q, such as 1000000007, or use a shorter pattern.",
                                 counted(m_, "symbol"), d_),
                     Field::Modulus);
  };
  for (Index k = 1, weight = 1; k < m_; ++k) weight = grown(weight, 0);
  for (const SymbolView symbols : {SymbolView(input.pattern), input.text.view()}) {
    const Index n = std::ssize(symbols);
    // From the end that has the highest power, which needs no division.
    const auto nth = [&](Index k) { return value(symbols[rising_ ? n - 1 - k : k]); };
    for (Index k = 0, hash = 0; k < n && n >= m_; ++k)
      hash = grown(hash - (k >= m_ ? nth(k - m_) * h() : 0), nth(k));
  }
}

void Hasher::setModulus(Index modulus) {
  q_ = modulus;
  h_ = reduced(1);
  for (Index k = 1; k < m_; ++k) h_ = reduced(h_ * d_);
  inverse_ = exact() ? 0 : inverseOf(d(), modulus);
}

Hasher Hasher::withModulus(Index modulus) const {
  Hasher changed = *this;
  changed.setModulus(modulus);
  return changed;
}

Index Hasher::of(SymbolView symbols) const {
  Index hash = 0;
  for (std::size_t k = 0; k < symbols.size(); ++k)
    hash = append(hash, value(symbols[rising_ ? symbols.size() - 1 - k : k]));
  return hash;
}

Index Hasher::rollRising(Index hash, Symbol leaving, Symbol entering) const {
  if (exact()) return (hash - value(leaving)) / d() + value(entering) * h();
  const auto rest = static_cast<std::uint64_t>(hash + q() - value(leaving) % q()) % q_;
  return static_cast<Index>(
      (rest * inverse_ % q_ + static_cast<std::uint64_t>(value(entering)) * h_) % q_);
}

}  // namespace shiftscope
