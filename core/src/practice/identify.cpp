#include "shiftscope/identify.hpp"

#include <algorithm>
#include <set>

#include "practice/table_fit.hpp"
#include "shiftscope/keywords.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

/// Each course's, then each algorithm in both bases, plain and with one of its choices made. Of one
/// family of algorithms, or of all if that is empty.
std::vector<Convention> formsOf(Courses courses, std::string_view family) {
  std::vector<Convention> all;
  for (const auto& course : courses) {
    for (const Form& form : course->forms)
      all.push_back(
          {course, form.algorithm, course->base.value_or(findAlgorithm(form.algorithm).base)});
  }
  for (const Algorithm& algorithm : algorithms()) {
    for (const int base : {algorithm.base, 1 - algorithm.base}) {
      const Convention plain{nullptr, std::string(algorithm.id), base};
      all.push_back(plain);
      for (const Choice& choice : algorithm.choices) {
        for (std::size_t k = 1; choice.kind == Choice::Kind::Word && k < choice.values.size(); ++k)
          all.emplace_back(plain).choices.emplace(choice.name, choice.values[k].id);
      }
    }
  }
  std::erase_if(all, [&](const Convention& form) {
    const Algorithm& algorithm = findAlgorithm(form.algorithm);
    return algorithm.traits.hashes || algorithm.traits.indexes || algorithm.traits.approximate ||
           (!family.empty() && algorithm.family != family);
  });
  return all;
}

struct Candidate {
  Convention form;
  TableFit fit;
  TableShape shape = TableShape::ByPlace;
};

std::vector<Candidate> candidates(const std::vector<Convention>& forms,
                                  const std::vector<Symbols>& patterns, const TypedTable& typed) {
  const bool is_list = patterns.size() == 1 && patterns.front().find(U',') != Symbols::npos;
  std::vector<Candidate> all;
  for (const Convention& form : forms) {
    Problem problem = form.problem();
    problem.pattern = patterns.back();
    if (takesKeywords(findAlgorithm(form.algorithm)) &&
        (!is_list || parseKeywords(problem.pattern).size() > 1))
      setKeywords(problem, is_list ? parseKeywords(problem.pattern) : patterns);
    // Nobody types the start of an automaton with thousands of entries.
    if (findAlgorithm(form.algorithm).traits.transitions && problem.pattern.size() > 64) continue;
    const Trace trace(problem);
    for (const Table* table : trace.tables()) {
      for (TableFit& fit : fitsOf(*table, trace.input(), typed)) {
        Convention one = form;
        one.table = table->nameFor(table->info().shape == TableShape::StateBySymbol
                                       ? table->info().key + ", c"
                                   : table->bySymbol() ? "c"
                                                       : table->info().key);
        one.values = std::move(fit.values);
        one.entries = std::move(fit.names);
        all.push_back({std::move(one), std::move(fit), table->info().shape});
      }
    }
  }
  return all;
}

void addOnce(std::vector<Convention>& listed, const Convention& one) {
  const auto covers = [&](const Convention& other) {
    return other.algorithm == one.algorithm && other.base == one.base &&
           (other.course == one.course || (!one.course && !other.course->beside_plain));
  };
  if (std::ranges::none_of(listed, covers)) listed.push_back(one);
}

std::string differenceFrom(const Candidate& nearest) {
  const auto& [form, fit, shape] = nearest;
  for (std::size_t k = 0; k < fit.typed.size(); ++k) {
    if (const Index typed = fit.typed[k].value_or(form.values[k]); typed != form.values[k])
      return say(
          "The first entry that differs is {entry}: it is {own} there, and {typed} in yours.",
          {{"entry", form.entries[k]}, {"own", form.values[k]}, {"typed", typed}});
  }
  return say("That has {own|# entry|# entries}, and yours has {typed}.",
             {{"own", std::ssize(form.values)}, {"typed", std::ssize(fit.typed) + fit.extra}});
}

std::string askToTellApart(const std::vector<Convention>& begun) {
  const Convention& first = begun.front();
  for (std::size_t k = 0; k < first.values.size(); ++k) {
    std::set<Index> values;
    for (const Convention& one : begun) {
      if (k < one.values.size()) values.insert(one.values[k]);
    }
    if (values.size() == 1) continue;
    std::string list;
    for (const Index value : values) list += (list.empty() ? "" : " or ") + number(value);
    return say("Go on to entry number {k}, {entry}: {list} there tells these apart.",
               {{"k", static_cast<Index>(k + 1)}, {"entry", first.entries[k]}, {"list", list}});
  }
  return "Type the rest to be sure.";
}

/// With `any_distance`, some form is the nearest however far it is.
Identification judge(const std::vector<Candidate>& all, bool any_distance) {
  Identification found;
  for (const Candidate& one : all) {
    if (one.fit.wrong + one.fit.extra == 0)
      addOnce(one.fit.missing == 0 ? found.fitting : found.partial, one.form);
  }
  if (!found.fitting.empty()) found.partial.clear();
  if (!found.partial.empty()) found.question = askToTellApart(found.partial);
  if (all.empty() || !found.fitting.empty() || (!found.partial.empty() && !any_distance))
    return found;
  const Candidate& nearest =
      *std::ranges::min_element(all, {}, [](const Candidate& one) { return one.fit.faults(); });
  const TableFit& fit = nearest.fit;
  const auto right =
      std::ranges::count_if(fit.typed, [](TypedValue value) { return value.has_value(); }) -
      fit.wrong;
  if (!any_distance && right < 2 * fit.faults()) return found;
  found.nearest = nearest.form;
  found.difference = differenceFrom(nearest);
  return found;
}

TypedTable rowOfNumbers(const std::vector<Index>& numbers) {
  TypedTable typed;
  for (const Index value : numbers) typed.row.runs.push_back(fromUtf8(number(value)));
  // One run alone would be read digit by digit.
  if (numbers.size() == 1) typed.row.runs.emplace_back();
  return typed;
}

}  // namespace

Problem Convention::problem() const {
  Problem set{.algorithm = algorithm, .options = {.choices = choices, .course = course}};
  if (baseOf(set) != base) set.options.index_base = base;
  return set;
}

std::string Convention::describe() const {
  std::string made;
  for (const auto& [name, value] : choices) {
    const Choice& choice = *findChoice(name);
    made +=
        say("; {title}: {label}",
            {{"title", std::string(choice.title)},
             {"label",
              std::string(std::ranges::find(choice.values, value, &Choice::Value::id)->label)}});
  }
  return say(course ? "{table} in {course}: {title}, indices from {base}"
                    : "{table} in {title}, indices from {base}",
             {{"table", table},
              {"course", course ? course->title : ""},
              {"title", wordingOf(problem()).title},
              {"base", base}}) +
         made;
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
  return judge(candidates(formsOf(courses, ""), {Symbols(pattern)}, rowOfNumbers(table)), true);
}

Identification identifyTyped(const std::vector<Symbols>& patterns, std::string_view typed,
                             Courses courses) {
  Symbols symbols;
  for (const Symbols& pattern : patterns) symbols += pattern;
  return judge(candidates(formsOf(courses, ""), patterns, readTypedTable(typed, symbols)), false);
}

std::string otherConvention(const Trace& trace, const Question& question,
                            const std::vector<Index>& given, Courses courses) {
  if (question.table == nullptr || question.table->bySymbol() ||
      question.table->info().keys_nodes || given.empty())
    return "";
  const Table& asked = *question.table;
  std::vector<Convention> forms = formsOf(courses, trace.algorithm().family);
  // The likeliest slip is the course's own other table, and then one in the same base.
  std::ranges::stable_sort(forms, {}, [&](const Convention& one) {
    return std::tuple(!one.course || one.course != trace.problem().options.course,
                      !one.choices.empty(), one.base != trace.input().base);
  });
  for (const auto& [one, fit, shape] :
       candidates(forms, {trace.input().pattern}, rowOfNumbers({0}))) {
    if (shape != TableShape::ByPlace ||
        question.entry.place + std::ssize(given) > std::ssize(one.values) ||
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

std::pair<std::vector<Index>, bool> checkTable(const Convention& form, SymbolView pattern,
                                               std::string_view typed) {
  std::vector<Candidate> all =
      candidates({form}, {Symbols(pattern)}, readTypedTable(typed, pattern));
  std::erase_if(all, [&](const Candidate& one) { return one.form.table != form.table; });
  // Some forms have no table for one symbol, or for very many.
  if (all.empty()) return {{}, true};
  const Candidate& nearest =
      *std::ranges::min_element(all, {}, [](const Candidate& one) { return one.fit.faults(); });
  return {nearest.form.values, nearest.fit.faults() == 0};
}

}  // namespace shiftscope
