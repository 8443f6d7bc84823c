// A second marker. It reads a question as a student does, and takes the answer, and what is wrong
// with any other, from the definitions.
#pragma once

#include "edit_oracle.hpp"
#include "index_marking.hpp"

namespace shiftscope::oracle {

template <class CausesOf>
Solution numeric(Index answer, CausesOf causes) {
  return {number(answer), false, [=](const std::string& given) { return causes(valueOf(given)); }};
}

inline Causes asBorder(SymbolView head, Index length, Index longest) {
  const bool proper = length >= 0 && length < std::ssize(head);
  const bool border = proper && head.ends_with(head.substr(0, length));
  return {{"cannot be negative", length < 0},
          {"must be shorter", length >= std::ssize(head)},
          {"a prefix here but not a suffix", proper && !border},
          {"does have a prefix", length == 0 && longest > 0},
          {"a longer one exists", border && length < longest},
          {"not the longest", border && length < longest}};
}

inline Causes asNext(SymbolView pattern, Index j, Index length, Index right) {
  Causes causes = asBorder(pattern.substr(0, j), length, right);
  causes["Nothing comes before"] = j == 0;
  causes["No entry is below"] = length < -1;
  causes["Only the first entry"] = length == -1 && j > 0;
  causes["gives up too much"] = length >= -1 && length < right;
  causes["would fail just as"] =
      length >= 0 && length < j && j < std::ssize(pattern) && pattern[length] == pattern[j];
  return causes;
}

/// Of `symbol`, among the first `counted` places of the pattern.
inline Causes asLastPlace(SymbolView pattern, Index counted, Symbol symbol, Index place) {
  const bool within = place >= 0 && place < counted;
  return {{"stands for no place", !within && place != -1},
          {"last place is left out", place == counted && counted < std::ssize(pattern)},
          {"for absent symbols", place == -1},
          {"symbols that have no place", within && symbol == 0},
          {"which is not", within && pattern[place] != symbol},
          {"further right", within && pattern[place] == symbol}};
}

inline Causes asGoodSuffix(SymbolView pattern, Index j, Index move) {
  const Index m = std::ssize(pattern);
  if (move < 1 || move > m) return {{"A move is from 1 to m = " + number(m), true}};
  bool agrees = true;
  for (Index k = std::max(j + 1, move); k < m; ++k)
    agrees = agrees && pattern[k - move] == pattern[k];
  const bool repeats = j >= move && pattern[j - move] == pattern[j];
  return {{"is known to hold", !agrees},
          {"has just failed", repeats},
          {"a shorter one fits", agrees && !repeats}};
}

/// The state that stands for the longest suffix of `read`; `states` are their strings.
inline Solution state(const std::vector<Symbols>& states, const Symbols& read) {
  return numeric(longestSuffix(states, read), [=](Index given) -> Causes {
    if (given < 0 || given >= std::ssize(states))
      return {{"The states are 0 to " + number(std::ssize(states) - 1), true}};
    const bool ends = read.ends_with(states[given]);
    return {{"means that", !ends},
            {"does not end in that", !ends},
            {"A longer", ends},
            {"a longer proper suffix", ends},
            {"last resort", given == 0},
            {"which is shorter", states[given].size() > read.size()},
            {"by convention", read.empty()},
            {"still to be read",
             !read.empty() && read.substr(0, read.size() - 1).ends_with(states[given])}};
  });
}

inline Solution prefixLength(const Symbols& pattern, const Symbols& rest) {
  const Index right = commonPrefix(pattern, rest);
  const auto most = static_cast<Index>(std::min(pattern.size(), rest.size()));
  return numeric(right, [=](Index given) -> Causes {
    return {{"A length here is from 0 to " + number(most), given < 0 || given > most},
            {"is not the prefix", given > right},
            {"The match goes on", given < right}};
  });
}

inline Solution bits(const Problem& problem, const std::function<bool(Index)>& is_zero) {
  std::string right;
  for (Index j = 0; j < std::ssize(problem.pattern); ++j) right += is_zero(j) ? '0' : '1';
  return {right, false, [=, base = baseOf(problem)](const std::string& given) {
            Causes causes;
            for (Index j = 0; j < std::ssize(right); ++j)
              causes["Bit " + number(j + base) + " is"] = given[j] != right[j];
            return causes;
          }};
}

inline Solution tableEntry(const Problem& problem, const std::string& name,
                           const std::string& key) {
  const Symbols pattern = problem.pattern;
  const Index m = std::ssize(pattern);
  const int base = baseOf(problem);
  const std::vector<Symbols> states = trieStrings(keywordsOf(problem));
  if (name == "mask") return bits(problem, [&](Index j) { return pattern[j] == symbolOf(key); });
  if (name == "delta") return state(states, states.at(std::stoll(key)) + symbolOf(key));
  if (name == "fail") return state(states, Symbols(states.at(std::stoll(key))).erase(0, 1));
  if (name == "z") return prefixLength(pattern, pattern.substr(std::stoll(key) - base));
  const Index right = entry(problem, name, key);
  const Index counted = problem.algorithm == "horspool" ? m - 1 : m;
  return numeric(right, [=](Index given) {
    if (name == "Last" || name == "shift")
      return asLastPlace(pattern, counted, symbolOf(key),
                         name == "Last" ? given - base : counted - given);
    const Index j = std::stoll(key) - base;
    if (name == "next") return asNext(pattern, j, given - base, right - base);
    if (name == "good") return asGoodSuffix(pattern, j, given);
    return asBorder(pattern.substr(0, j + 1), given, right);
  });
}

/// Exercises hash digits.
inline Index decimalHash(const Problem& problem, SymbolView window) {
  return hash(window, U'0', 10, problem.options.modulus);
}

inline Solution hashValue(const Problem& problem, SymbolView window) {
  const Index q = problem.options.modulus;
  const Index right = decimalHash(problem, window);
  return numeric(right, [=, digits = toUtf8(window)](Index given) -> Causes {
    const bool congruent = (given - right) % q == 0;
    return {{"lies in 0.." + number(q - 1), given < 0 || given >= q},
            {"left negative", given < 0 && congruent},
            {"not reduced yet", given >= q && congruent},
            {"Read “" + digits + "”", !congruent},
            {"Work out 10 · (", !congruent}};
  });
}

inline Solution verdict(const Problem& problem, Index s) {
  const SymbolView window = problem.text.view().substr(s, problem.pattern.size());
  const bool hashes = problem.algorithm == "rabin-karp";
  const bool match = window == problem.pattern;
  const bool hit = hashes && decimalHash(problem, window) == decimalHash(problem, problem.pattern);
  const Index differs = s + commonPrefix(window, problem.pattern) + baseOf(problem);
  return {match ? "match"
          : hit ? "spurious"
                : "neither",
          false, [=](const std::string& given) -> Causes {
            return {{"no symbol of the pattern differs", match},
                    {"no match: T[" + number(differs) + "]", !match && given == "match"},
                    {"Only an algorithm that hashes", !hashes && given == "spurious"},
                    {"this window's differs from p", hashes && !hit},
                    {"hash equals p", hit}};
          }};
}

/// How far the algorithm moves the pattern from shift s, by its rule.
inline Index moveFrom(const Problem& problem, Index s) {
  const SymbolView pattern = problem.pattern;
  const SymbolView rest = problem.text.view().substr(s);
  const Index m = std::ssize(pattern);
  const std::string& id = problem.algorithm;
  if (id.starts_with("kmp")) {
    const Index k = commonPrefix(pattern, rest);
    return k - tables(id == "kmp-strong" ? id : "kmp-next", pattern).at("next").at(k);
  }
  if (id == "horspool") return m - 1 - lastPlace(pattern.substr(0, m - 1), rest[m - 1]);
  if (id == "quick-search") return std::ssize(rest) == m ? 1 : m - lastPlace(pattern, rest[m]);
  Index j = m - 1;
  while (j >= 0 && pattern[j] == rest[j]) --j;
  const Index bad = j < 0 ? 1 : std::max<Index>(1, j - lastPlace(pattern, rest[j]));
  return id == "boyer-moore" ? bad : std::max(bad, goodSuffix(pattern, j));
}

inline Solution nextShift(const Problem& problem, Index from) {
  const SymbolView text = problem.text.view();
  const Index m = std::ssize(problem.pattern);
  const Index right = from + moveFrom(problem, from);
  // These stop when the text is read, and the others when the pattern no longer fits under it.
  const bool stops = problem.algorithm.starts_with("kmp")
                         ? std::max(from + commonPrefix(problem.pattern, text.substr(from)),
                                    right) >= std::ssize(text)
                         : right + m > std::ssize(text);
  const Numbers all = matches(text, problem.pattern);
  const auto next = std::ranges::upper_bound(all, from);
  const Index match = next == all.end() ? kNone : *next;
  return {number(right), stops, [=, base = baseOf(problem)](const std::string& typed) -> Causes {
            if (typed == "stop") return {{"does not stop yet", !stops}};
            const Index given = valueOf(typed);
            const bool skips = match != kNone && match < given;
            return {{"the search stops here", stops},
                    {"only moves right", given <= from},
                    {"can go further", given > from && given < right},
                    {"would skip the match at " + number(match) + ".", skips},
                    {"That is too far", given > right && !skips},
                    {"how far the pattern moves", given == right - from},
                    {"above the pattern's first symbol", given == right + base},
                    {"above the pattern's last symbol", given == right + m - 1 + base}};
          }};
}

inline Solution keywordsEnding(const Problem& problem, SymbolView read) {
  std::vector<Symbols> ending = keywordsOf(problem);
  std::erase_if(ending, [&](const Symbols& keyword) { return !read.ends_with(keyword); });
  std::ranges::sort(ending, std::greater{}, &Symbols::size);
  return {toUtf8(writeKeywords(ending)), false, [=](const std::string& given) -> Causes {
            return {{"“x” is not one of the keywords", given.ends_with('x')},
                    {"ends in another keyword too",
                     parseKeywords(fromUtf8(given)).size() < ending.size()}};
          }};
}

inline Solution solveEdits(const Problem& problem, const std::string& prompt) {
  std::smatch found;
  std::regex_search(prompt, found, std::regex(R"(D\[(\d+)\]\[(\d+)|(is|from) column (\d+))"));
  const Index i = std::stoll(found[found[1].matched ? 2 : 4]);
  const auto causes_in = [=](Index j) -> Causes {
    const bool equal = problem.pattern[j - 1] == problem.text.view()[i - 1];
    return {{"symbols are equal", equal}, {"symbols differ", !equal}};
  };
  if (found[1].matched) {
    const Index j = std::stoll(found[1]);
    return {number(cellOf(problem, j, i)), false, [=](const std::string&) { return causes_in(j); }};
  }
  if (found[3] == "from") {
    return {wayBack(problem, i).rows, false, [](const std::string& given) -> Causes {
              return {{"second row must be P", given.ends_with('7')},
                      {"first row must be", given.starts_with('7')}};
            }};
  }
  std::string column;
  for (Index j = 1; j <= std::ssize(problem.pattern); ++j)
    column += (j > 1 ? " " : "") + number(cellOf(problem, j, i));
  return {column, false, [=](const std::string& given) {
            return causes_in(given.starts_with(column) ? std::ssize(problem.pattern) : 1);
          }};
}

/// Throws on a prompt that it cannot read, so that a new kind of question is not passed over.
inline Solution solve(const Problem& problem, const std::string& prompt) {
  static const std::regex kinds(
      R"(What is (\w+)[\[(](.+)[\])]\?|(at shift|Is shift|position|reads T|reading T|at T) ?\[?(\d+)|T\[(\d+)\] = . leaves|hash (.) of)");
  if (problem.algorithm == "sellers") return solveEdits(problem, prompt);
  if (!findAlgorithm(problem.algorithm).editable) return solveIndexed(problem, prompt).value();
  const std::string words = ascii(prompt);
  std::smatch found;
  if (!std::regex_search(words, found, kinds)) throw std::invalid_argument(prompt);
  if (found[1].matched) return tableEntry(problem, found[1], found[2]);
  const Symbols text(problem.text.view());
  const Symbols& pattern = problem.pattern;
  const int base = baseOf(problem);
  if (found[6].matched)
    return hashValue(problem, found[6] == "p" ? pattern : text.substr(0, pattern.size()));
  if (found[5].matched)
    return hashValue(problem, text.substr(std::stoll(found[5]) - base + 1, pattern.size()));
  const Index at = std::stoll(found[4]);
  if (found[3] == "at shift") return nextShift(problem, at);
  if (found[3] == "Is shift") return verdict(problem, at);
  if (found[3] == "position") return prefixLength(pattern, text.substr(at - base));
  const Symbols read = text.substr(0, at - base + 1);
  if (found[3] == "at T") return keywordsEnding(problem, read);
  if (found[3] == "reads T") return state(trieStrings(keywordsOf(problem)), read);
  return bits(problem, [&](Index j) { return read.ends_with(pattern.substr(0, j + 1)); });
}

}  // namespace shiftscope::oracle
