#include "practice/typed_table.hpp"

#include <algorithm>
#include <array>

#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

constexpr SymbolView kTableDashes = U"-−‐‑‒–—―";
constexpr SymbolView kBetweenEntries = U" \t\r\n\u00A0,;|&\\{}[]()，、；";
constexpr SymbolView kAroundKeys = U"\"'“”‘’ ";
constexpr SymbolView kAfterLabels = U"=:→：";

bool isIn(SymbolView set, Symbol symbol) { return set.find(symbol) != SymbolView::npos; }
bool isTableDigit(Symbol c) { return c >= U'0' && c <= U'9'; }

bool isRun(SymbolView word) {
  return !word.empty() && std::ranges::all_of(word, [](Symbol c) {
    return isTableDigit(c) || isIn(kTableDashes, c);
  });
}

Symbols bareKey(SymbolView key) {
  const std::size_t begin = key.find_first_not_of(kAroundKeys);
  return Symbols(begin == SymbolView::npos
                     ? key.substr(0, 1)
                     : key.substr(begin, key.find_last_not_of(kAroundKeys) + 1 - begin));
}

/// Takes "[a][0] =" or " =" from the front, and gives the keys in the brackets.
std::optional<std::vector<Symbols>> takeLabelEnd(SymbolView& rest) {
  std::vector<Symbols> keys;
  SymbolView after = rest;
  while (after.starts_with(U'[') || after.starts_with(U'(')) {
    const std::size_t close = after.find_first_of(U"])");
    if (close == SymbolView::npos) return std::nullopt;
    const SymbolView inside = after.substr(1, close - 1);
    const std::size_t comma = inside.find(U',', 1);
    keys.push_back(bareKey(inside.substr(0, comma)));
    if (comma != SymbolView::npos) keys.push_back(bareKey(inside.substr(comma + 1)));
    after.remove_prefix(close + 1);
  }
  after.remove_prefix(std::min(after.find_first_not_of(U' '), after.size()));
  if (after.empty() || !isIn(kAfterLabels, after.front())) return std::nullopt;
  rest = after.substr(1);
  return keys;
}

std::vector<TypedGroup> groupsIn(SymbolView rest, SymbolView symbols) {
  std::vector<TypedGroup> groups(1);
  const Symbols ends = Symbols(kBetweenEntries).append(kAfterLabels);
  while (!rest.empty()) {
    const std::size_t length = std::min(rest.find_first_of(ends), rest.size());
    Symbols word = bareKey(rest.substr(0, length));
    rest.remove_prefix(std::max<std::size_t>(length, 1));
    if (length == 0) continue;
    if (word.size() > 1 && word.ends_with(U'.') && isTableDigit(word[word.size() - 2]))
      word.pop_back();
    if (const auto keys = takeLabelEnd(rest)) {
      groups.push_back({keys->empty() ? std::vector{word} : *keys});
    } else if (isRun(word)) {
      groups.back().runs.push_back(word);
    } else if (isIn(symbols, word.front()) && isRun(word.substr(1))) {
      groups.push_back({{word.substr(0, 1)}, {word.substr(1)}});
    } else {
      groups.push_back({{word}});
    }
  }
  return groups;
}

/// Pairs a row of labels with the row of values that follows it.
void pairWithHeadings(std::vector<TypedGroup>& groups, const auto& is_label) {
  TypedGroup last = groups.back();
  std::vector<TypedGroup> headings;
  for (const TypedGroup& group : groups) {
    if (is_label(group)) headings.push_back({group.keys});
    if (is_label(group) && !group.runs.empty() && &group != &groups.back()) return;
  }
  if (headings.size() < 2 || last.runs.size() != headings.size()) return;
  for (std::size_t k = 0; k < headings.size(); ++k) headings[k].runs = {last.runs[k]};
  groups = std::move(headings);
}

}  // namespace

bool meansOtherSymbols(Symbols key) {
  constexpr std::array<SymbolView, 12> kWords{U"other",   U"others", U"else", U"rest",
                                              U"default", U"*",      U"?",    U"autre",
                                              U"autres",  U"sonst",  U"otro", U"其他"};
  std::ranges::transform(key, key.begin(), foldAscii);
  return std::ranges::count(kWords, key) > 0;
}

std::vector<TypedValue> TypedGroup::values(bool digit_by_digit) const {
  std::vector<TypedValue> all;
  for (const Symbols& run : runs) {
    for (std::size_t k = 0; k < run.size();) {
      const Index sign = isTableDigit(run[k]) ? 1 : -1;
      k += sign < 0 ? 1 : 0;
      TypedValue value;
      for (; k < run.size() && isTableDigit(run[k]) && !(value && digit_by_digit); ++k)
        value = std::clamp<Index>(10 * value.value_or(0) + sign * (run[k] - U'0'), -kMaxSteps,
                                  kMaxSteps);
      all.push_back(value);
    }
  }
  return all;
}

TypedTable readTypedTable(std::string_view typed, SymbolView symbols) {
  Symbols text = fromUtf8(typed);
  for (const SymbolView arrow : {U"->", U"=>"}) {
    for (auto at = text.find(arrow); at != Symbols::npos; at = text.find(arrow))
      text.replace(at, 2, U"=");
  }
  std::vector<TypedGroup> groups = groupsIn(text, symbols);
  // Anything else in front of numbers is the table's name.
  const auto is_label = [&](const TypedGroup& group) {
    return !group.keys.empty() && std::ranges::all_of(group.keys, [&](const Symbols& key) {
      return isRun(key) || meansOtherSymbols(key) || (key.size() == 1 && isIn(symbols, key[0]));
    });
  };
  while (groups.size() > 1 && groups.back().runs.empty()) groups.pop_back();
  TypedTable table;
  const auto with_values =
      std::ranges::count_if(groups, [](const TypedGroup& group) { return !group.runs.empty(); });
  const auto labels = std::ranges::count_if(groups, is_label);
  const TypedGroup last = groups.back();
  pairWithHeadings(groups, is_label);
  Symbols spelled;
  for (const TypedGroup& group : groups) {
    if (group.keys.empty() || group.runs.empty() || labels == 0) continue;
    table.labelled.push_back(group);
    spelled += group.keys.front();
  }
  if (labels == 0 || (labels == 1 && with_values == 1 && last.runs.size() > 1))
    table.row.runs = last.runs;
  // The pattern, written over its table.
  for (const TypedGroup& group : table.labelled) {
    if (spelled == symbols && labels > 1 && group.runs.size() == 1)
      table.row.runs.push_back(group.runs.front());
  }
  const auto has_number = [](const TypedGroup& group) {
    return std::ranges::any_of(group.values(false),
                               [](TypedValue value) { return value.has_value(); });
  };
  if (!has_number(table.row) && std::ranges::none_of(table.labelled, has_number))
    throw InputError("The table holds no number. Give its entries in order, such as 0 1 1 2 3.");
  return table;
}

}  // namespace shiftscope
