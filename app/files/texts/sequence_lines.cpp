#include "files/texts/sequence_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

namespace shiftscope {

std::string_view trimmed(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(kBlanks), line.size()));
  return line.substr(0, line.find_last_not_of(kBlanks) + 1);
}

bool isResidue(char c) {
  return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '*' || c == '-' || c == '.' ||
         c == '~';
}

Index declaredLength(std::string_view title, bool with_unit) {
  Index before = 0;
  while (!title.empty()) {
    std::string word(title.substr(0, title.find_first_of(" \t;,")));
    title.remove_prefix(std::min(word.size() + 1, title.size()));
    if (word.empty()) continue;
    for (char& c : word) c = static_cast<char>(foldAscii(static_cast<unsigned char>(c)));
    if (with_unit && before > 0 && (word == "bp" || word == "aa" || word == "bp.")) return before;
    const bool named = word.starts_with("length=") || word.starts_with("len=");
    before = 0;
    const char* end = word.data() + word.size();
    if (std::from_chars(word.data() + (named ? word.find('=') + 1 : 0), end, before).ptr != end)
      before = 0;
    if (named) return before;
  }
  return 0;
}

bool Lines::next() {
  line_ = std::exchange(glued_, {});
  for (indent_ = 0; line_.empty() && !rest_.empty(); ++number_) {
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
    while (line_.starts_with(kByteOrderMark)) line_.remove_prefix(kByteOrderMark.size());
    indent_ = line_.find_first_not_of(kBlanks);
    line_ = trimmed(line_);
  }
  return !line_.empty();
}

void Lines::breakAt(std::size_t byte) {
  glued_ = trimmed(line_.substr(byte));
  line_ = trimmed(line_.substr(0, byte));
  if (glued_.starts_with(kByteOrderMark)) glued_.remove_prefix(kByteOrderMark.size());
  if (line_.ends_with(kByteOrderMark)) line_.remove_suffix(kByteOrderMark.size());
}

Sequences Lines::fault(TextFormat format, std::string_view is) const {
  constexpr std::size_t kMostShown = 30;
  Symbols shown = fromUtf8(line_.substr(0, 4 * kMostShown + 4));
  if (shown.size() > kMostShown) shown = shown.substr(0, kMostShown) + U"…";
  std::string words;
  for (const Symbol symbol : shown) words += symbol == U' ' ? " " : spell(symbol);
  return {.format = format, .fault = fmt::format("line {}, “{}”, {}", grouped(number_), words, is)};
}

void Records::close() {
  if (!begun() || length() >= declared_ || short_ones_++ > 0) return;
  first_short_ =
      fmt::format("{} has {} of the {} that it declares", quote(fromUtf8(records_.back().name)),
                  grouped(length()), counted(declared_, "symbol"));
}

Sequences Records::finish(TextFormat format) {
  close();
  if (short_ones_ > 1)
    first_short_ += fmt::format(", and {} more fall short", grouped(short_ones_ - 1));
  return {.format = format,
          .text = Text(std::move(symbols_), std::move(records_)),
          .shortfall = first_short_};
}

void Records::begin(std::string_view title, Index declared) {
  constexpr std::size_t kLongestName = 60;
  if (std::ssize(records_) == kMaxRecords)
    throw InputError("has more than the limit of " + grouped(kMaxRecords) +
                     " records. Use a part of it.");
  close();
  declared_ = declared;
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
