// The second marker's part for indexes and trees.
#pragma once

#include "solution.hpp"

namespace shiftscope::oracle {

inline Solution indexEntry(const Problem& problem, const std::string& name, Index key) {
  const Suffixes all(problem);
  const Index base = baseOf(problem);
  const Index right = entry(problem, name, number(key));
  if (name == "L") {
    return {glyph(static_cast<Symbol>(right)), false,
            [whole = all.sa[key - base] == 0](const std::string&) -> Causes {
              return {{"the text itself", whole}, {"just before its start", !whole}};
            }};
  }
  return {number(right), false, [=](const std::string& typed) -> Causes {
            const Index given = valueOf(typed);
            const bool top = key == base && chosen(problem, "lcp") != "next";
            if (name == "lcp")
              return {{"none above", top},
                      {"cannot be negative", given < 0},
                      {"share more", given < right},
                      {"share less", given > right}};
            const Index row = std::ranges::find(all.sa, given - base) - all.sa.begin();
            return {{"The suffixes start at", row == all.size()},
                    {"further up", row < key - base},
                    {"further down", row > key - base}};
          }};
}

/// How many of these symbols begin one of the strings.
inline Solution spelled(const std::vector<Symbols>& strings, const Symbols& symbols) {
  Index most = 0;
  for (const Symbols& string : strings) most = std::max(most, commonPrefix(symbols, string));
  return {number(most), false, [=](const std::string& typed) -> Causes {
            const Index given = valueOf(typed);
            return {{" has ", given < 0 || given > std::ssize(symbols)},
                    {"goes on further", given < most},
                    {"No path", given > most}};
          }};
}

inline Solution halving(const Problem& problem, bool second, Index lo, Index hi, Index mid) {
  const Numbers rows = Suffixes(problem).rows();
  const Index row = mid - baseOf(problem);
  const bool down = row < rows[second ? 1 : 0];
  return {number(down ? mid + 1 : lo) + ", " + number(down ? hi : mid), false,
          [=](const std::string&) -> Causes {
            return {{"sorts before P", row < rows[0]},
                    {"sorts after P", row >= rows[1]},
                    {"begins with P", rows[0] <= row && row < rows[1]},
                    {"lo goes past mid", down},
                    {"hi becomes mid", !down}};
          }};
}

inline Solution backwardRange(const Problem& problem, Index length) {
  const Numbers rows = Suffixes(problem).rows(std::ssize(problem.pattern) - length);
  const Index top = rows[0] + baseOf(problem);
  const Index count = rows[1] - rows[0];
  const Index bottom = top + count - (chosen(problem, "range") == "closed" ? 1 : 0);
  return {count == 0 ? "none" : number(top) + ", " + number(bottom), false,
          [=](const std::string& given) -> Causes {
            return {{"no row is left", count == 0},
                    {"L has " + number(count) + " “", count > 0},
                    {"The range starts after", given != "none" && valueOf(given) != top}};
          }};
}

/// The questions about indexes and trees; nothing for any other.
inline std::optional<Solution> solveIndexed(const Problem& problem, const std::string& prompt) {
  std::smatch found;
  const auto asks = [&](const char* form) {
    return std::regex_search(prompt, found, std::regex(form));
  };
  const auto at = [&](int k) { return std::stoll(found[k]); };
  if (asks(R"(What is (sa|lcp|L)\[(\d+))")) return indexEntry(problem, found[1], at(2));
  if (asks(R"((end|row) has lo = (\d+), hi = (\d+) and mid = (\d+))"))
    return halving(problem, found[1] == "end", at(2), at(3), at(4));
  if (asks("rows begin with “(.*)”\\? ")) return backwardRange(problem, found.length(1));
  if (asks(R"(spell from shift (\d+))"))
    return spelled(keywordsOf(problem), Symbols(problem.text.view().substr(at(1))));
  const Suffixes all(problem);
  if (asks("“(.*)” is inserted next")) {
    std::vector<Symbols> strings = keywordsOf(problem);
    if (problem.algorithm != "trie") strings.clear();
    for (Index i = 0; problem.algorithm != "trie" && i < all.size(); ++i)
      strings.push_back(all.text.substr(i));
    strings.erase(std::ranges::find(strings, fromUtf8(found.str(1))), strings.end());
    return spelled(strings, fromUtf8(found.str(1)));
  }
  if (asks(R"(suffix (\d+) get, by its first (\d+))")) {
    const Index i = at(1) - baseOf(problem);
    bool tied = false;
    for (Index other = 0; other < i; ++other)
      tied |= all.piece(other, at(2)) == all.piece(i, at(2));
    return Solution{
        number(all.rank(i, at(2))), false, [=](const std::string&) -> Causes {
          return {{"equals the one above", tied}, {"differs from the one above", !tied}};
        }};
  }
  if (!asks("How many leaves")) return std::nullopt;
  const Index count = all.rows()[1] - all.rows()[0];
  return Solution{number(count), false, [=](const std::string& given) -> Causes {
                    return {{"No path", count == 0},
                            {"Only the leaves", valueOf(given) > count},
                            {"Every leaf counts", valueOf(given) < count}};
                  }};
}

}  // namespace shiftscope::oracle
