// Every form that an algorithm's choices and layouts make, and the shifts that Boyer–Moore's rules
// try by their definitions.
#pragma once

#include "index_oracle.hpp"
#include "shiftscope/course.hpp"

namespace shiftscope::oracle {

inline Options optionsWith(std::initializer_list<std::pair<const char*, const char*>> values) {
  Options options;
  for (const auto& [name, value] : values) choose(options, *findChoice(name), value);
  return options;
}

inline std::vector<Options> variantsOf(const std::string& algorithm) {
  std::vector<Options> all{{}};
  for (const Choice& choice : findAlgorithm(algorithm).choices) {
    const std::vector<Options> before = all;
    for (const Choice::Value& value : choice.values) {
      const bool is_default =
          choice.kind != Choice::Kind::Number &&
          (choice.usual.empty() ? &value == choice.values.data() : value.id == choice.usual);
      // These two do not suit every text.
      if (is_default || value.id == "digits" || value.id == "alphabet") continue;
      for (Options options : before) {
        if (choice.name == "period" && !(options.galil && options.choices["good-suffix"] == kOff))
          continue;
        if (choice.name == "good-table" && options.choices.contains("good-suffix") &&
            options.choices["good-suffix"] == kOff)
          continue;
        choose(options, choice, value.id);
        all.push_back(options);
      }
    }
  }
  for (const std::string_view layout : findAlgorithm(algorithm).layouts) {
    const Course course{.title = "Laid out",
                        .forms = {{algorithm, "", {{"layout", std::string(layout)}}}}};
    all.push_back({.course = std::make_shared<Course>(course)});
  }
  return all;
}

inline Problem inVariant(Problem problem, const Options& variant) {
  Options& options = problem.options;
  options.galil = variant.galil;
  options.values = variant.values;
  const auto edits = options.choices.extract("edits");
  options.choices = variant.choices;
  if (edits) options.choices[edits.key()] = edits.mapped();
  options.course = variant.course;
  if (chosen(problem, "modulus") == "none") options.radix = 2;
  if (chosen(problem, "powers") == "rising" && !options.radix)
    options.radix = options.modulus + 1 + options.modulus * 2;
  if (chosen(problem, "powers") == "rising" && options.modulus % 2 == 1) options.radix = 4;
  return problem;
}

/// The least move that agrees with what is right of place j.
inline Index weakGoodSuffix(SymbolView pattern, Index j) {
  for (Index d = 1;; ++d) {
    bool fits = true;
    for (Index k = std::max(j + 1, d); k < std::ssize(pattern); ++k)
      fits = fits && pattern[k - d] == pattern[k];
    if (fits) return d;
  }
}

inline Tables tables(const Problem& problem) {
  if (findAlgorithm(problem.algorithm).traits.indexes) return indexTables(problem);
  const SymbolView pattern = problem.pattern;
  const Index m = std::ssize(pattern);
  Tables all = tables(problem.algorithm, pattern);
  if (chosen(problem, "first-entry") == "start") all["next"][0] = 0;
  if (chosen(problem, "z-over") == "joined") all["z"][0] = m + 1 + problem.text.size();
  if (chosen(problem, "z-first") == "zero") all["z"][0] = 0;
  for (auto& [name, row] : all) {
    for (Index& bit : row) bit = chosen(problem, "bits") == "and" ? 1 - bit : bit;
  }
  if (chosen(problem, "entries") == "places") {
    all.clear();
    for (const Symbol c : pattern)
      all["last " + toUtf8(Symbols{c})] = {
          lastPlace(pattern.substr(0, problem.algorithm == "horspool" ? m - 1 : m), c)};
  }
  if (problem.algorithm != "boyer-moore-full") return all;
  if (chosen(problem, "period") == "failure" && chosen(problem, "good-suffix") == kOff)
    all.merge(tables("kmp-failure", pattern));
  if (chosen(problem, "layout") == "matched" && m > 1) {
    all = tables("horspool", pattern);
    for (Index k = 1; k < m; ++k) all["d2"].push_back(goodSuffix(pattern, m - 1 - k));
  }
  for (Index j = 0; j < m; ++j) {
    if (chosen(problem, "good-suffix") == "weak")
      all["good_suffix"][j] = weakGoodSuffix(pattern, j);
    if (chosen(problem, "bad-symbol") == "nearest")
      all["previous"].push_back(lastPlace(pattern.substr(0, j), pattern[j]));
  }
  std::erase_if(all, [&](const auto& table) {
    return chosen(problem, table.first.starts_with("last") ? "bad-symbol"
                           : table.first == "good_suffix"  ? "good-suffix"
                                                           : "") == kOff;
  });
  return all;
}

inline Numbers boyerMooreShifts(const Problem& problem) {
  const SymbolView text = problem.text.view();
  const SymbolView pattern = problem.pattern;
  const Index m = std::ssize(pattern);
  const std::string bad = chosen(problem, "bad-symbol");
  const std::string good = chosen(problem, "good-suffix");
  Numbers shifts;
  for (Index s = 0; s + m <= std::ssize(text);) {
    shifts.push_back(s);
    Index j = m - 1;
    while (j >= 0 && pattern[j] == text[s + j]) --j;
    if (j < 0 && problem.options.first) break;
    Index move = 1;
    if (j < 0 && (good != kOff || problem.options.galil)) move = weakGoodSuffix(pattern, -1);
    if (j >= 0 && good != kOff)
      move = good == "weak" ? weakGoodSuffix(pattern, j) : goodSuffix(pattern, j);
    if (j >= 0 && bad != kOff)
      move =
          std::max(move, j - lastPlace(pattern.substr(0, bad == "nearest" ? j : m), text[s + j]));
    s += move;
  }
  return shifts;
}

/// The shifts at which the search compares.
inline Numbers shiftsTried(const Trace& trace) {
  Numbers shifts;
  for (const Step& step : stepsOf(trace)) {
    const bool compares = step.phase == Phase::Search && step.event == Event::Compare;
    if (compares && (shifts.empty() || shifts.back() != step.shift)) shifts.push_back(step.shift);
  }
  return shifts;
}

}  // namespace shiftscope::oracle
