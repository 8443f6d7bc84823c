#include "files/texts/string_list.hpp"

#include <algorithm>
#include <charconv>

#include "text/unicode.hpp"

namespace shiftscope {
namespace {

class ListReader {
 public:
  explicit ListReader(SymbolView source) : rest_(source) {}

  std::optional<std::vector<Symbols>> read() {
    skipBlanks();
    if (const std::size_t sign = rest_.find(U'='); sign < rest_.find_first_of(U"\n\"'[({"))
      rest_.remove_prefix(sign + 1);
    // As in {"keywords": [ … ]}.
    ListReader keyed = *this;
    const bool in_object = keyed.take(U"{") && keyed.string() && keyed.take(U":");
    if (in_object) *this = keyed;
    if (!take(U"[({")) return std::nullopt;
    std::vector<Symbols> strings;
    while (const auto next = string()) {
      strings.push_back(normalised(toUtf8(*next)));
      if (!take(U",")) break;
    }
    if (!take(U"])}") || (in_object && !take(U"}"))) return std::nullopt;
    take(U";");
    skipBlanks();
    return rest_.empty() ? std::optional(strings) : std::nullopt;
  }

 private:
  void skipBlanks() {
    for (;;) {
      rest_.remove_prefix(std::min(rest_.find_first_not_of(U" \t\n"), rest_.size()));
      if (!rest_.starts_with(U'#') && !rest_.starts_with(U"//")) return;
      rest_.remove_prefix(std::min(rest_.find(U'\n'), rest_.size()));
    }
  }

  bool take(SymbolView any) {
    skipBlanks();
    if (rest_.empty() || any.find(rest_.front()) == SymbolView::npos) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::optional<Symbols> string() {
    skipBlanks();
    const std::size_t open = rest_.find_first_not_of(U"ubr");
    if (open > 2 || (rest_[open] != U'"' && rest_[open] != U'\'')) return std::nullopt;
    const Symbol mark = rest_[open];
    const bool raw = rest_.substr(0, open).find(U'r') != SymbolView::npos;
    rest_.remove_prefix(open + 1);
    Symbols value;
    while (!rest_.empty() && rest_.front() != U'\n') {
      const Symbol next = rest_.front();
      rest_.remove_prefix(1);
      if (next == mark) return value;
      next == U'\\' && !raw && !rest_.empty() ? unescape(value) : value.push_back(next);
    }
    return std::nullopt;
  }

  void unescape(Symbols& value) {
    constexpr SymbolView kLetters = U"ntrbf\\/\"'";
    constexpr SymbolView kMeant = U"\n\t\r\b\f\\/\"'";
    const Symbol letter = rest_.front();
    const std::size_t count = letter == U'x' ? 2 : letter == U'u' ? 4 : letter == U'U' ? 8 : 0;
    const std::string digits = toUtf8(rest_.substr(1, count));
    std::uint32_t code = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    if (count > 0 && end == digits.data() + count && code <= 0x10FFFF) {
      // JSON writes a symbol beyond U+FFFF as two halves.
      if (code >> 10U == 0x37 && !value.empty() && value.back() >> 10U == 0x36) {
        value.back() = 0x10000 + ((value.back() & 0x3FFU) << 10U | (code & 0x3FFU));
      } else {
        value += static_cast<Symbol>(code);
      }
      rest_.remove_prefix(count + 1);
    } else if (const std::size_t known = kLetters.find(letter); known != SymbolView::npos) {
      value += kMeant[known];
      rest_.remove_prefix(1);
    } else {
      value += U'\\';
    }
  }

  SymbolView rest_;
};

}  // namespace

std::optional<std::vector<Symbols>> readStringList(SymbolView source) {
  return ListReader(source).read();
}

}  // namespace shiftscope
