#include "shiftscope/hashing.hpp"

#include <fmt/format.h>

namespace shiftscope {
namespace {

Index firstNonDigit(const Text& text) {
  const SymbolView symbols = text.view();
  for (Index k = 0; k < text.size(); ++k) {
    if ((symbols[k] < U'0' || symbols[k] > U'9') && !text.isBreak(symbols[k])) return k;
  }
  return kNone;
}

void checkDigits(const Text& text, std::string_view what, int base) {
  const Index k = firstNonDigit(text);
  if (k == kNone) return;
  throw InputError(fmt::format("The {} has {} at position {}, which is not a digit. Set the "
                               "symbol values to codes, alphabet or auto.",
                               what, quote(text.view()[k]), k + base),
                   Field::Values);
}

Values chooseValues(const Input& input) {
  const Values asked = input.problem.options.values;
  if (asked == Values::Digits) {
    checkDigits(input.pattern, "pattern", input.base);
    checkDigits(input.text, "text", input.base);
  }
  if (asked == Values::Alphabet && input.alphabet.empty()) {
    throw InputError(
        "Symbol values by alphabet need an alphabet. Give one, or choose other values.",
        Field::Values);
  }
  if (asked != Values::Auto) return asked;
  if (!input.alphabet.empty()) return Values::Alphabet;
  const bool digits = firstNonDigit(input.pattern) == kNone && firstNonDigit(input.text) == kNone;
  return digits ? Values::Digits : Values::Codes;
}

}  // namespace

bool isPrime(Index value) {
  for (Index divisor = 2; divisor * divisor <= value; ++divisor) {
    if (value % divisor == 0) return false;
  }
  return value >= 2;
}

Hasher::Hasher(const Input& input) : values_(chooseValues(input)), m_(std::ssize(input.pattern)) {
  Index natural_radix = 256;
  if (values_ == Values::Digits) {
    zero_ = U'0';
    natural_radix = 10;
  } else if (values_ == Values::Alphabet) {
    slots_ = Slots(input);
    natural_radix = std::ssize(input.alphabet);
  }
  d_ = input.problem.options.radix.value_or(natural_radix);
  setModulus(input.problem.options.modulus);
}

void Hasher::setModulus(Index modulus) {
  q_ = modulus;
  h_ = 1 % q_;
  for (Index k = 1; k < m_; ++k) h_ = h_ * d_ % q_;
}

Hasher Hasher::withModulus(Index modulus) const {
  Hasher changed = *this;
  changed.setModulus(modulus);
  return changed;
}

Index Hasher::of(SymbolView symbols) const {
  Index hash = 0;
  for (const Symbol symbol : symbols) hash = append(hash, value(symbol));
  return hash;
}

}  // namespace shiftscope
