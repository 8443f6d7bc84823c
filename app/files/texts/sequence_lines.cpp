#include "files/texts/sequence_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shiftscope {

std::string_view trimmed(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(kBlanks), line.size()));
  return line.substr(0, line.find_last_not_of(kBlanks) + 1);
}

bool isResidue(char c) {
  return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '*' || c == '-' || c == '.' ||
         c == '~';
}

bool Lines::next() {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
    while (line_.starts_with(kMark)) line_.remove_prefix(kMark.size());
    line_ = trimmed(line_);
  }
  return !line_.empty();
}

Sequences Lines::fault(TextFormat format, std::string_view is) const {
  constexpr std::size_t kMostShown = 30;
  Symbols shown = fromUtf8(line_.substr(0, 4 * kMostShown + 4));
  if (shown.size() > kMostShown) shown = shown.substr(0, kMostShown) + U"…";
  std::string words;
  for (const Symbol symbol : shown) words += symbol == U' ' ? " " : spell(symbol);
  return {.format = format, .fault = fmt::format("line {}, “{}”, {}", grouped(number_), words, is)};
}

void Records::begin(std::string_view title) {
  constexpr std::size_t kLongestName = 60;
  if (std::ssize(records_) == kMaxRecords)
    throw InputError("has more than the limit of " + grouped(kMaxRecords) +
                     " records. Use a part of it.");
  if (begun()) symbols_ += kRecordBreak;
  title = trimmed(title);
  const Symbols name =
      fromUtf8(title.substr(0, std::min(title.find_first_of(" \t;"), 4 * kLongestName)));
  records_.push_back({toUtf8(name.substr(0, kLongestName)), std::ssize(symbols_)});
}

void Records::add(std::string_view line) {
  for (const char c : line) {
    if (isResidue(c)) symbols_ += static_cast<Symbol>(c);
  }
  if (std::ssize(symbols_) > kMaxTextSymbols)
    throw InputError(fmt::format("has more than the limit of {} symbols. Use a part of it.",
                                 grouped(kMaxTextSymbols)));
}

}  // namespace shiftscope
