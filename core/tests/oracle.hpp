// Matches and tables straight from their definitions, with no regard for speed.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "shiftscope/keywords.hpp"
#include "shiftscope/random.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope::oracle {

using Numbers = std::vector<Index>;
/// "pi" for a table by place, "delta a" for one symbol's part of a table by symbol.
using Tables = std::map<std::string, Numbers>;

inline Numbers matches(SymbolView text, SymbolView pattern) {
  Numbers shifts;
  for (Index s = 0; s + std::ssize(pattern) <= std::ssize(text); ++s) {
    if (text.substr(s, pattern.size()) == pattern) shifts.push_back(s);
  }
  return shifts;
}

/// The longest prefix of `pattern`, no longer than `most`, that ends `read` and is accepted.
inline Index longestPrefix(SymbolView pattern, SymbolView read, Index most, auto accept) {
  Index k = std::min<Index>(most, std::ssize(pattern));
  while (k >= 0 && !(read.ends_with(pattern.substr(0, k)) && accept(k))) --k;
  return k;
}
inline Index longestPrefix(SymbolView pattern, SymbolView read, Index most) {
  return longestPrefix(pattern, read, most, [](Index) { return true; });
}

inline Index lastPlace(SymbolView pattern, Symbol symbol) {
  Index last = -1;
  for (Index j = 0; j < std::ssize(pattern); ++j) last = pattern[j] == symbol ? j : last;
  return last;
}

inline Index goodSuffix(SymbolView pattern, Index j) {
  for (Index d = 1;; ++d) {
    bool fits = j < d || pattern[j - d] != pattern[j];
    for (Index k = std::max(j + 1, d); k < std::ssize(pattern); ++k)
      fits = fits && pattern[k - d] == pattern[k];
    if (fits) return d;
  }
}

inline Index commonPrefix(SymbolView a, SymbolView b) {
  return std::ranges::mismatch(a, b).in1 - a.begin();
}

/// Every prefix of a keyword once, in the order that writing the keywords out first shows them.
inline std::vector<Symbols> trieStrings(const std::vector<Symbols>& keywords) {
  std::vector<Symbols> strings;
  for (const Symbols& keyword : keywords) {
    for (std::size_t length = 0; length <= keyword.size(); ++length) {
      if (std::ranges::count(strings, keyword.substr(0, length)) == 0)
        strings.push_back(keyword.substr(0, length));
    }
  }
  return strings;
}

/// Which of them is the longest suffix of `read`.
inline Index longestSuffix(const std::vector<Symbols>& strings, SymbolView read) {
  for (;; read.remove_prefix(1)) {
    if (const auto found = std::ranges::find(strings, read); found != strings.end())
      return found - strings.begin();
  }
}

inline Numbers failureLinks(const std::vector<Symbols>& keywords) {
  const std::vector<Symbols> strings = trieStrings(keywords);
  Numbers links;
  for (const Symbols& string : strings)
    links.push_back(string.empty() ? 0 : longestSuffix(strings, string.substr(1)));
  return links;
}

/// Each keyword's number and shift, by where it ends and then the longest first.
inline std::vector<std::pair<Index, Index>> occurrences(const Problem& problem) {
  const std::vector<Symbols> keywords = keywordsOf(problem);
  std::vector<std::pair<Index, Index>> all;
  for (Index k = 0; k < std::ssize(keywords); ++k) {
    for (const Index shift : matches(problem.text.view(), keywords[k])) all.emplace_back(k, shift);
  }
  std::ranges::sort(all, {}, [&](const auto& one) {
    return std::pair(one.second + std::ssize(keywords[one.first]), one.second);
  });
  if (problem.options.first && all.size() > 1) all.resize(1);
  return all;
}

inline Tables tables(std::string_view algorithm, SymbolView pattern) {
  const Index m = std::ssize(pattern);
  Tables all;
  if (algorithm == "aho-corasick") all["fail"] = failureLinks({Symbols(pattern)});
  for (Index j = 0; j <= m; ++j) {
    const SymbolView head = pattern.substr(0, j);
    if (j > 0 && algorithm == "kmp") all["pi"].push_back(longestPrefix(pattern, head, j - 1));
    if (j > 0 && algorithm == "kmp-failure")
      all["failure"].push_back(longestPrefix(pattern, head, j - 1));
    if (algorithm == "kmp-next") all["next"].push_back(longestPrefix(pattern, head, j - 1));
    if (algorithm == "kmp-strong") {
      all["next"].push_back(longestPrefix(
          pattern, head, j - 1, [&](Index k) { return j == m || pattern[k] != pattern[j]; }));
    }
    if (j < m && algorithm == "boyer-moore-full")
      all["good_suffix"].push_back(goodSuffix(pattern, j));
    if (j < m && algorithm == "z") all["z"].push_back(commonPrefix(pattern, pattern.substr(j)));
  }
  for (Index first = 0; first < m; ++first) {
    const Symbol c = pattern[first];
    if (static_cast<Index>(pattern.find(c)) != first) continue;
    const std::string key = " " + toUtf8(Symbols{c});
    if (algorithm.starts_with("boyer-moore")) all["last" + key] = {lastPlace(pattern, c)};
    if (algorithm == "horspool")
      all["shift" + key] = {m - 1 - lastPlace(pattern.substr(0, m - 1), c)};
    if (algorithm == "quick-search") all["shift" + key] = {m - lastPlace(pattern, c)};
    for (Index q = 0; q <= m && algorithm == "automaton"; ++q) {
      all["delta" + key].push_back(longestPrefix(pattern, Symbols(pattern.substr(0, q)) + c, m));
    }
    for (Index j = 0; j < m && algorithm == "shift-or"; ++j)
      all["mask" + key].push_back(pattern[j] == c ? 0 : 1);
  }
  return all;
}

/// The value of a window in base d, mod q, by doubling so that nothing overflows.
inline Index hash(SymbolView window, Symbol zero, Index d, Index q) {
  Index total = 0;
  for (const Symbol symbol : window) {
    Index product = 0;
    for (int bit = 32; bit >= 0; --bit) product = (2 * product + (d >> bit & 1) * total) % q;
    total = (product + symbol - zero) % q;
  }
  return total;
}

inline Tables tablesOf(const Trace& trace) {
  Tables all;
  for (const Table* table : trace.tables()) {
    const SymbolView keys = table->slots().keys();
    for (Index slot = 0; slot < std::max<Index>(std::ssize(keys), 1); ++slot) {
      const std::string key =
          table->info().id + (keys.empty() ? "" : " " + toUtf8(keys.substr(slot, 1)));
      for (Index place = 0; place < table->info().places; ++place) {
        all[key].push_back(place < table->info().first_place
                               ? table->at({slot, place})
                               : table->valueAt({slot, place}, trace.size()).value_or(-99));
      }
    }
  }
  return all;
}

inline std::vector<Step> stepsOf(const Trace& trace) {
  std::vector<Step> steps;
  trace.visit(0, [&](const Step& step) {
    steps.push_back(step);
    return true;
  });
  return steps;
}

inline std::vector<std::pair<Index, Index>> reportsOf(const Trace& trace) {
  std::vector<std::pair<Index, Index>> reports;
  for (const Step& step : stepsOf(trace)) {
    if (step.event == Event::Match) reports.emplace_back(step.keyword, step.reported());
  }
  return reports;
}

inline std::vector<Symbols> allStrings(SymbolView alphabet, Index shortest, Index longest) {
  std::vector<Symbols> all{U""};
  for (std::size_t k = 0; std::ssize(all[k]) < longest; ++k) {
    for (const Symbol symbol : alphabet) all.push_back(all[k] + symbol);
  }
  std::erase_if(all, [&](const Symbols& s) { return std::ssize(s) < shortest; });
  return all;
}

/// Small, rich in repeats, and with every option drawn at random.
inline Problem randomProblem(const std::string& algorithm, Random& random) {
  const SymbolView alphabet = SymbolView(U"abcd").substr(0, random.between(2, 4));
  Problem problem{algorithm};
  problem.pattern = random.symbols(alphabet, random.between(1, 8));
  Symbols text;
  for (Index piece = random.below(9); piece > 0; --piece) {
    text += random.below(2) == 0 ? random.symbols(alphabet, 2)
                                 : problem.pattern.substr(random.below(2));
  }
  problem.text = text;
  problem.options.first = random.below(4) == 0;
  problem.options.index_base = static_cast<int>(random.below(2));
  problem.options.modulus = random.between(1, 14);
  problem.options.galil = random.below(2) == 0;
  if (random.below(3) == 0) problem.options.alphabet = U"dcba";
  return problem;
}

/// Adds up to four keywords, most of them parts of an earlier one or of the text.
inline Problem withKeywords(Problem problem, Random& random) {
  for (Index more = random.below(5); more > 0; --more) {
    const std::vector<Symbols> given = givenKeywords(problem);
    const Symbols source = random.below(2) == 0
                               ? given[random.below(std::ssize(given))]
                               : Symbols(problem.text.view()) + random.symbols(U"ab", 3);
    problem.more_patterns.push_back(
        source.substr(random.below(std::ssize(source)), random.between(1, 5)));
  }
  return problem;
}

inline std::string describe(const Problem& problem) {
  std::string words = problem.algorithm + (problem.options.course ? " laid out" : "") +
                      (problem.options.galil ? " galil" : "");
  for (const auto& [name, value] : problem.options.choices)
    words.append(" ").append(name).append("=").append(value);
  return words + " T=" + spell(problem.text.view(), 99) +
         " P=" + spell(writeKeywords(givenKeywords(problem)), 99);
}

}  // namespace shiftscope::oracle
