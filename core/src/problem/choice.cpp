#include "shiftscope/choice.hpp"

#include <algorithm>
#include <charconv>

#include "problem/flag_choice.hpp"
#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

const std::vector<Choice>& commonChoices() {
  static const std::vector<Choice> all{
      flagChoice<&Options::first>("first", "Stop at the first match", "Stop at the first match",
                                  "Find every match.", "Stop at the first match."),
      flagChoice<&Options::ignore_case>("ignore-case", "Ignore case",
                                        "Treat upper and lower case as equal", "", "Ignore case."),
      {.name = "index-base",
       .title = "Indices from",
       .help = "Where indices start; the course's own unless given",
       .values = {{"", "As the course"}, {"0", "0"}, {"1", "1"}},
       .read = [](const Options& o) { return o.index_base ? number(*o.index_base) : ""; },
       .write =
           [](Options& o, std::string_view value) {
             o.index_base = value.empty() ? std::nullopt : std::optional(value == "1" ? 1 : 0);
             return true;
           }}};
  return all;
}

std::string_view defaultOf(const Choice& choice) {
  return choice.kind == Choice::Kind::Number || !choice.usual.empty() ? choice.usual
                                                                      : choice.values.front().id;
}

/// The algorithm's own declaration of a choice, or else the first.
const Choice& declaredBy(const Algorithm& algorithm, const Choice& choice) {
  const auto own = std::ranges::find(algorithm.choices, choice.name, &Choice::name);
  return own == algorithm.choices.end() ? choice : *own;
}

bool isEveryonesDefault(const Choice& choice, std::string_view value) {
  return std::ranges::all_of(algorithms(), [&](const Algorithm& algorithm) {
    return defaultOf(declaredBy(algorithm, choice)) == value;
  });
}

void checkValue(const Choice& choice, std::string_view value) {
  if (value.empty() || std::ranges::count(choice.values, value, &Choice::Value::id) > 0) return;
  Index whole = 0;
  const bool is_number = choice.kind == Choice::Kind::Number;
  const char* end = value.data() + value.size();
  if (is_number && std::from_chars(value.data(), end, whole).ptr == end && whole >= choice.least &&
      whole <= kMaxHashParameter)
    return;
  std::string words;
  for (const Choice::Value& each : choice.values)
    words.append(words.empty() ? "" : ", ").append(each.id);
  throw InputError(
      say(!is_number ? "{name} cannot be {value}. Choose one of: {words}."
          : words.empty()
              ? "{name} is {value}; it must be a whole number from {least} to {most}."
              : "{name} is {value}; it must be a whole number from {least} to {most}, or "
                "{words}.",
          {{"name", std::string(choice.name)},
           {"value", quote(fromUtf8(value))},
           {"words", words},
           {"least", choice.least},
           {"most", grouped(kMaxHashParameter)}}),
      choice.field);
}

}  // namespace

const std::vector<const Choice*>& choices() {
  static const std::vector<const Choice*> all = [] {
    std::vector<const Choice*> found;
    for (const Choice& choice : commonChoices()) found.push_back(&choice);
    for (const Algorithm& algorithm : algorithms()) {
      for (const Choice& choice : algorithm.choices) {
        if (std::ranges::count(found, choice.name, &Choice::name) == 0) found.push_back(&choice);
      }
    }
    return found;
  }();
  return all;
}

const Choice* findChoice(std::string_view name) {
  const auto found = std::ranges::find(choices(), name, &Choice::name);
  return found == choices().end() ? nullptr : *found;
}

bool uses(const Problem& problem, const Choice& choice) {
  return std::ranges::count(commonChoices(), choice.name, &Choice::name) > 0 ||
         findAlgorithm(problem.algorithm).offers(choice.name);
}

std::string given(const Options& options, const Choice& choice) {
  if (const auto set = options.choices.find(choice.name); set != options.choices.end())
    return set->second;
  return choice.read != nullptr ? choice.read(options) : "";
}

std::string chosen(const Problem& problem, std::string_view name) {
  const Choice* choice = findChoice(name);
  if (std::string value = choice != nullptr ? given(problem.options, *choice) : ""; !value.empty())
    return value;
  if (const Form* form = formOf(problem); form != nullptr && form->choices.contains(name))
    return form->choices.find(name)->second;
  return std::string(
      choice != nullptr ? defaultOf(declaredBy(findAlgorithm(problem.algorithm), *choice)) : "");
}

void choose(Options& options, const Choice& choice, std::string_view value) {
  checkValue(choice, value);
  const std::string name(choice.name);
  options.choices.erase(name);
  const bool held = choice.write != nullptr && choice.write(options, value);
  if (!held && choice.write != nullptr) choice.write(options, "");
  // The default is worth noting only where it overrides the course.
  const bool overrides =
      options.course && std::ranges::any_of(options.course->forms, [&](const Form& form) {
        return form.choices.contains(name);
      });
  if (!value.empty() && (isEveryonesDefault(choice, value) ? overrides : !held))
    options.choices.emplace(name, value);
}

void checkChoices(const Options& options) {
  for (const auto& [name, value] : options.choices) {
    const Choice* choice = findChoice(name);
    if (choice == nullptr)
      throw InputError(say("There is no choice called {name}.", {{"name", quote(fromUtf8(name))}}));
    checkValue(*choice, value);
  }
}

}  // namespace shiftscope
