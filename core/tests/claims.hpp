// Reads the names and numbers in a sentence, and works out from the definitions what they must be.
#pragma once

#include <regex>

#include "variants.hpp"

namespace shiftscope::oracle {

inline std::string ascii(std::string text) {
  for (const auto& [from, to] : {std::pair{"−", "-"}, {"·", "*"}, {"π", "pi"}, {"δ", "delta"}}) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from))
      text.replace(at, std::string_view(from).size(), to);
  }
  // A single symbol is read without its quotes.
  static const std::regex quoted(R"((\[|\(|, |\] = )“(.)”)");
  return std::regex_replace(text, quoted, "$1$2");
}

/// A symbol that no pattern holds stands for "other".
inline Symbol symbolOf(const std::string& key) { return key == "other" ? 0 : fromUtf8(key).back(); }

/// An entry as a reader sees it: entry("pi", "5"), entry("delta", "3, a").
inline Index entry(const Problem& problem, const std::string& name, const std::string& key) {
  const SymbolView pattern = problem.pattern;
  const Index m = std::ssize(pattern);
  const int base = baseOf(problem);
  if (name == "Last")
    return lastPlace(pattern.substr(0, problem.algorithm == "horspool" ? m - 1 : m),
                     symbolOf(key)) +
           base;
  if (name == "shift") {
    const Index counted = problem.algorithm == "quick-search" ? m : m - 1;
    return counted - lastPlace(pattern.substr(0, counted), symbolOf(key));
  }
  const Index k = std::stoll(key);
  if (name == "delta")
    return longestPrefix(pattern, Symbols(pattern.substr(0, k)) + symbolOf(key), m);
  if (name == "sa") return Suffixes(problem).sa.at(k - base) + base;
  if (name == "lcp")
    return Suffixes(problem).lcp().at(k - base + (chosen(problem, "lcp") == "next" ? 1 : 0));
  if (name == "L") return Suffixes(problem).transform().at(k - base);
  if (name == "fail") return failureLinks(keywordsOf(problem)).at(k);
  if (name == "d2") return tables(problem).at("d2").at(k - 1);
  const std::map<std::string, std::string> ids{
      {"F", "failure"}, {"good", "good_suffix"}, {"prev", "previous"}};
  const Index value = tables(problem).at(ids.contains(name) ? ids.at(name) : name).at(k - base);
  if (name == "next" || name == "prev") return value + base;
  return layoutOf(problem) == "ends" ? value + base - 1 : value;
}

struct Claims {
  /// How many there were, by the table's name.
  std::map<std::string, int> counts;
  std::vector<std::string> untrue;

  void add(const std::string& name, const std::string& words, bool holds) {
    ++counts[name];
    if (!holds) untrue.push_back(words);
  }
};

/// Adds each "table[key] = value" of a text, and each jump that is worked out with `min`.
inline void checkTableClaims(const Problem& problem, const std::string& words, Claims& claims) {
  static const std::regex by_number(
      R"(\b(pi|F|next|good|prev|z|fail|d2|sa|lcp)[\[(](\d+)[\])] = (-?\d+)(?!\d| [-+]))");
  static const std::regex by_symbol(
      R"(\b(Last|shift|delta)[\[(]((?:\d+, )?[a-d]|other)[\])] = (-?\d+)(?!\d| [-+]))");
  static const std::regex jump(
      R"(i = (\d+) \+ (\d+) - min\((\d+)( - 1)?, (1 \+ )?\(?(-?\d+)\)?\) = (\d+))");
  static const std::regex last(R"(\bL\[(\d+)\] = (.))");
  const std::string text = ascii(words);
  if (std::smatch found; std::regex_search(text, found, last))
    claims.add("L", found.str(), entry(problem, "L", found.str(1)) == symbolOf(found.str(2)));
  for (const std::regex* form : {&by_number, &by_symbol}) {
    for (std::sregex_iterator it(text.begin(), text.end(), *form), end; it != end; ++it)
      claims.add(it->str(1), it->str(),
                 entry(problem, it->str(1), it->str(2)) == std::stoll(it->str(3)));
  }
  for (std::sregex_iterator it(text.begin(), text.end(), jump), end; it != end; ++it) {
    const auto at = [&](int k) { return std::stoll(it->str(k)); };
    const auto one_if = [&](int k) { return (*it)[k].matched ? 1 : 0; };
    claims.add("min", it->str(),
               at(1) + at(2) - std::min(at(3) - one_if(4), one_if(5) + at(6)) == at(7));
  }
}

}  // namespace shiftscope::oracle
