#include <algorithm>

#include "files/text_file.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kBlanks = " \t";

std::string_view trimmed(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(kBlanks), line.size()));
  return line.substr(0, line.find_last_not_of(kBlanks) + 1);
}

/// Prose can start with ">" too. Its lines have spaces, which only bases may have here.
bool isSequence(std::string_view line) {
  const auto residue = [](char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '*' || c == '-';
  };
  return std::ranges::all_of(line, residue) ||
         line.find_first_not_of("ACGTUNacgtun \t") == std::string_view::npos;
}

}  // namespace

std::optional<Text> parseFasta(std::string_view text) {
  constexpr std::size_t kLongestName = 60;
  Symbols symbols;
  std::vector<Record> records;
  Index headers = 0;
  bool any_sequence = false;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    const std::string_view line = trimmed(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    if (line.empty() || line.starts_with(';')) continue;
    if (line.starts_with('>')) {
      if (++headers > kMaxRecords) continue;
      if (records.empty()) symbols.reserve(text.size());
      if (!records.empty()) symbols += kRecordBreak;
      const std::string_view title = trimmed(line.substr(1));
      const Symbols name =
          fromUtf8(title.substr(0, std::min(title.find_first_of(kBlanks), 4 * kLongestName)));
      records.push_back({toUtf8(name.substr(0, kLongestName)), std::ssize(symbols)});
      continue;
    }
    if (records.empty() || !isSequence(line)) return std::nullopt;
    any_sequence = true;
    for (const char residue : line) {
      if (residue != ' ' && residue != '\t') symbols += static_cast<Symbol>(residue);
    }
  }
  if (!any_sequence) return std::nullopt;
  if (headers > kMaxRecords)
    throw InputError("has more than the limit of " + grouped(kMaxRecords) +
                     " FASTA records. Use a part of it.");
  return Text(std::move(symbols), std::move(records));
}

}  // namespace shiftscope
