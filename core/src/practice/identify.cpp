#include "shiftscope/identify.hpp"

#include <algorithm>

#include "words/sentence.hpp"

namespace shiftscope {
namespace {

/// The ways in which a table can be written out in a row: by place, or by symbol in the order of
/// the alphabet or of the pattern.
std::vector<std::vector<Entry>> rowsOf(const Table& table, SymbolView pattern) {
  std::vector<Entry> listed;
  if (table.info().shape == TableShape::ByPlace) {
    for (Index place = 0; place < table.info().places; ++place) listed.push_back({0, place});
    return {listed};
  }
  if (table.info().shape != TableShape::BySymbol) return {};
  std::vector<Entry> as_met;
  for (Index slot = 0; slot <= table.slots().other(); ++slot) listed.push_back({slot, 0});
  for (const Symbol symbol : pattern) {
    if (std::ranges::count(as_met, table.entryOf(symbol)) == 0)
      as_met.push_back(table.entryOf(symbol));
  }
  as_met.push_back(listed.back());
  return {listed, as_met};
}

/// With whether its last entry may be left out.
using Candidate = std::pair<Convention, bool>;

void addTables(std::vector<Candidate>& all, const Convention& form, SymbolView pattern) {
  // Their tables have two dimensions, or there is none.
  const Traits& traits = findAlgorithm(form.algorithm).traits;
  if (traits.transitions || traits.hashes) return;
  Problem problem = form.problem();
  problem.pattern = pattern;
  const Trace trace(problem);
  for (const Table* table : trace.tables()) {
    for (const std::vector<Entry>& row : rowsOf(*table, pattern)) {
      Convention one = form;
      one.table = table->nameFor(table->info().key);
      for (const Entry entry : row) {
        one.values.push_back(table->shown(table->at(entry)));
        one.entries.push_back(table->nameOf(entry));
      }
      all.emplace_back(std::move(one), table->bySymbol() || table->info().ends_past_pattern);
    }
  }
}

/// Of one family of algorithms, or of all if that is empty.
std::vector<Candidate> candidates(SymbolView pattern, Courses courses, std::string_view family) {
  const auto wanted = [&](std::string_view id) {
    return family.empty() || findAlgorithm(id).family == family;
  };
  std::vector<Candidate> all;
  for (const auto& course : courses) {
    for (const Form& form : course->forms) {
      const int base = course->base.value_or(findAlgorithm(form.algorithm).base);
      if (wanted(form.algorithm)) addTables(all, {course, form.algorithm, base}, pattern);
    }
  }
  for (const Algorithm& algorithm : algorithms()) {
    for (const int base : {algorithm.base, 1 - algorithm.base}) {
      if (wanted(algorithm.id)) addTables(all, {nullptr, std::string(algorithm.id), base}, pattern);
    }
  }
  return all;
}

/// How many entries differ, are missing or are too many.
Index distance(const Candidate& candidate, const std::vector<Index>& table) {
  const std::vector<Index>& values = candidate.first.values;
  const std::size_t shared = std::min(values.size(), table.size());
  auto count = static_cast<Index>(std::max(values.size(), table.size()) - shared);
  if (candidate.second && values.size() > table.size()) --count;
  for (std::size_t k = 0; k < shared; ++k) count += values[k] != table[k] ? 1 : 0;
  return count;
}

std::string differenceFrom(const Convention& nearest, const std::vector<Index>& table) {
  const auto [own, typed] = std::ranges::mismatch(nearest.values, table);
  if (own == nearest.values.end() || typed == table.end())
    return say("That has {own|# entry|# entries}, and yours has {typed}.",
               {{"own", std::ssize(nearest.values)}, {"typed", std::ssize(table)}});
  return say(
      "The first entry that differs is {entry}: it is {own} there, and {typed} in yours.",
      {{"entry", nearest.entries[own - nearest.values.begin()]}, {"own", *own}, {"typed", *typed}});
}

}  // namespace

Problem Convention::problem() const {
  Problem set{.algorithm = algorithm, .options = {.course = course}};
  if (baseOf(set) != base) set.options.index_base = base;
  return set;
}

std::string Convention::describe() const {
  return say(course ? "{table} in {course}: {title}, indices from {base}"
                    : "{table} in {title}, indices from {base}",
             {{"table", table},
              {"course", course ? course->title : ""},
              {"title", wordingOf(problem()).title},
              {"base", base}});
}

std::vector<Index> parseTable(std::string_view typed, Index pattern_length) {
  if (std::ranges::count(typed, '=') == 1) typed.remove_prefix(typed.find('=') + 1);
  const auto is_digit = [](Symbol c) { return c >= U'0' && c <= U'9'; };
  const auto is_dash = [](Symbol c) {
    return c == U'-' || c == U'−' || (c >= 0x2010 && c <= 0x2015);
  };
  Symbols text = fromUtf8(typed);
  // A name may come first, and may hold a digit, as d2 does.
  if (!text.empty() && foldAscii(text[0]) >= U'a' && foldAscii(text[0]) <= U'z')
    text.erase(0, text.find_first_of(U" :=\t"));
  std::vector<Index> numbers;
  std::vector<Index> digits;
  bool apart = false;
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (!is_digit(text[k])) continue;
    const bool negative = k > 0 && is_dash(text[k - 1]);
    const Index digit = text[k] - U'0';
    digits.push_back(negative ? -digit : digit);
    if (k == 0 || !is_digit(text[k - 1])) {
      apart = apart || (!numbers.empty() && !(negative && is_digit(text[k - 2])));
      numbers.push_back(digits.back());
    } else if (std::abs(numbers.back()) <= kMaxTextSymbols) {
      numbers.back() = 10 * numbers.back() + (numbers.back() < 0 ? -digit : digit);
    }
  }
  if (numbers.empty())
    throw InputError("The table holds no number. Give its entries in order, such as 0 1 1 2 3.");
  return apart || pattern_length == 1 ? numbers : digits;
}

Identification identify(SymbolView pattern, const std::vector<Index>& table, Courses courses) {
  const std::vector<Candidate> all = candidates(pattern, courses, "");
  Identification found;
  for (const Candidate& candidate : all) {
    const Convention& one = candidate.first;
    const auto covers = [&](const Convention& other) {
      return other.algorithm == one.algorithm && other.base == one.base &&
             (!one.course || other.course == one.course);
    };
    if (distance(candidate, table) == 0 && std::ranges::none_of(found.fitting, covers))
      found.fitting.push_back(one);
  }
  if (!found.fitting.empty()) return found;
  const Convention& nearest = std::ranges::min_element(all, {}, [&](const Candidate& one) {
                                return distance(one, table);
                              })->first;
  return {{}, nearest, differenceFrom(nearest, table)};
}

std::string otherConvention(const Trace& trace, const Question& question,
                            const std::vector<Index>& given, Courses courses) {
  if (question.table == nullptr || question.table->bySymbol() || given.empty()) return "";
  const Table& asked = *question.table;
  std::vector<Candidate> all = candidates(trace.input().pattern, courses, trace.algorithm().family);
  // The likeliest slip is the course's own other table, and then one in the same base.
  std::ranges::stable_sort(all, {}, [&](const Candidate& one) {
    return std::pair(!one.first.course || one.first.course != trace.problem().options.course,
                     one.first.base != trace.input().base);
  });
  for (const auto& [one, open_ended] : all) {
    const bool by_symbol = open_ended && one.entries.back().find("other") != std::string::npos;
    if (by_symbol || question.entry.place + std::ssize(given) > std::ssize(one.values) ||
        !std::equal(given.begin(), given.end(), one.values.begin() + question.entry.place))
      continue;
    const std::string name = asked.nameFor(asked.info().key);
    return say(
        one.table == name
            ? "That is right for {other} in {source}; this asks for it as in {own}, from {base}."
            : "That is {other}, as in {source}; this asks for {name}.",
        {{"other", one.table},
         {"name", name},
         {"base", trace.input().base},
         {"source", one.course ? one.course->title
                               : wordingOf(one.problem()).title + ", from " + number(one.base)},
         {"own", wordingOf(trace.problem()).course}});
  }
  return "";
}

}  // namespace shiftscope
