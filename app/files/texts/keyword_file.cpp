#include "files/texts/keyword_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/disk.hpp"
#include "files/texts/string_list.hpp"
#include "shiftscope/keywords.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

using KeywordRow = std::vector<Symbols>;

/// Those that are not empty.
KeywordRow linesIn(const Text& file) {
  KeywordRow lines(1);
  for (const Symbol symbol : file.view()) {
    if (symbol != U'\n' && !file.isBreak(symbol)) {
      lines.back() += symbol;
    } else if (!lines.back().empty()) {
      lines.emplace_back();
    }
  }
  if (lines.back().empty()) lines.pop_back();
  return lines;
}

/// Returns whether there were any. "C#" has none, and a list of hashtags has none either.
bool dropComments(KeywordRow& lines) {
  const auto is_tag = [](const Symbols& line) {
    return line.front() == U'#' && line.find(U' ') == Symbols::npos;
  };
  const SymbolView signs =
      2 * std::ranges::count_if(lines, is_tag) > std::ssize(lines) ? U"|" : U"#|";
  KeywordRow kept;
  bool found = false;
  for (const SymbolView line : lines) {
    std::size_t sign = line.find_first_of(signs);
    while (sign != SymbolView::npos && sign > 0 && !isBlank(line[sign - 1]))
      sign = line.find_first_of(signs, sign + 1);
    found |= sign != SymbolView::npos;
    if (const SymbolView rest = withoutBlanks(line.substr(0, sign)); !rest.empty())
      kept.emplace_back(rest);
  }
  if (!found || kept.empty()) return false;
  lines = std::move(kept);
  return true;
}

KeywordRow fieldsOf(SymbolView line, Symbol delimiter) {
  KeywordRow fields(1);
  bool quoted = false;
  for (std::size_t k = 0; k < line.size(); ++k) {
    if (quoted && line.substr(k).starts_with(U"\"\"")) {
      fields.back() += line[++k];
    } else if (line[k] == U'"' && (quoted || withoutBlanks(fields.back()).empty())) {
      quoted = !quoted;
    } else if (line[k] == delimiter && !quoted) {
      fields.emplace_back();
    } else {
      fields.back() += line[k];
    }
  }
  for (Symbols& field : fields) field = Symbols(withoutBlanks(field));
  return fields;
}

bool isFigure(const Symbols& field) {
  return !field.empty() && field.find_first_not_of(U"0123456789.,-%") == Symbols::npos;
}

bool namesAColumn(Symbols field) {
  constexpr std::array<SymbolView, 12> kNames{U"keyword", U"word",     U"pattern", U"term",
                                              U"name",    U"key",      U"phrase",  U"string",
                                              U"motif",   U"sequence", U"关键词",  U"词语"};
  std::ranges::transform(field, field.begin(), foldAscii);
  if (field.ends_with(U's')) field.pop_back();
  return std::ranges::count(kNames, field) > 0;
}

std::optional<KeywordFile> readTable(const KeywordRow& lines, bool named_csv) {
  for (const Symbol delimiter : {U'\t', U';', U','}) {
    std::vector<KeywordRow> rows;
    for (const Symbols& line : lines) rows.push_back(fieldsOf(line, delimiter));
    const KeywordRow& first = rows.front();
    const auto figures = [](const KeywordRow& row) {
      return std::any_of(row.begin() + 1, row.end(), isFigure);
    };
    const bool even = std::ranges::all_of(
        rows, [&](const KeywordRow& row) { return row.size() == first.size(); });
    const bool has_header = namesAColumn(first.front()) || (first.size() > 1 && !figures(first) &&
                                                            (named_csv || figures(rows.back())));
    const bool is_table = first.size() == 1 ? delimiter == U',' && named_csv && has_header
                          : named_csv
                              ? true
                              : even && (has_header || figures(first) || delimiter == U'\t');
    if (!is_table) continue;
    KeywordFile read{
        .form = has_header ? "a table's first column, under the header " + quote(first.front())
                           : "a table's first column",
        .evident = true};
    for (std::size_t k = has_header ? 1 : 0; k < rows.size(); ++k)
      read.keywords.push_back(rows[k].front());
    return read;
  }
  return std::nullopt;
}

bool areWords(const KeywordRow& keywords) {
  constexpr std::size_t kLongestWord = 30;
  return keywords.size() > 2 && std::ranges::all_of(keywords, [](const Symbols& keyword) {
           return keyword.size() <= kLongestWord && std::ranges::count(keyword, U' ') <= 1 &&
                  !isFigure(keyword);
         });
}

KeywordFile detectList(const Text& file, bool named_csv) {
  if (auto strings = readStringList(file.view())) return {*strings, "a list of strings", true};
  KeywordRow lines = linesIn(file);
  const bool commented = dropComments(lines);
  if (lines.size() > 1) {
    if (auto table = readTable(lines, named_csv)) return *table;
  }
  if (lines.size() == 1 && lines.front().find_first_of(U",;，、；") != Symbols::npos) {
    if (const KeywordRow parts = parseKeywords(lines.front()); parts.size() > 1)
      return {parts, "one line with commas", areWords(parts)};
  }
  return {lines, commented ? "lines, without their comments" : "", areWords(lines)};
}

}  // namespace

std::string KeywordFile::notice(const std::string& name) const {
  return fmt::format("“{}” was read as {}: {}{}{}.", name, form.empty() ? "a keyword a line" : form,
                     counted(std::ssize(keywords), "keyword"), keywords.empty() ? "" : ", ",
                     keywords.empty() ? "" : quoteKeywords(keywords, 3));
}

KeywordFile readKeywords(const Text& file, const std::string& name, KeywordFormat format) {
  if (format == KeywordFormat::Lines || !file.records().empty()) return {linesIn(file)};
  KeywordFile read = detectList(file, endingOf(name) == ".csv" || endingOf(name) == ".tsv");
  std::erase(read.keywords, U"");
  return read;
}

}  // namespace shiftscope
