#include "cli/listings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/built_in/courses.hpp"
#include "files/built_in/examples.hpp"
#include "files/json_input.hpp"
#include "hints/hints.hpp"
#include "shiftscope/identify.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {
namespace {

Json algorithmItems() {
  Json items = Json::array();
  for (const Algorithm& a : algorithms()) {
    Json code = Json::array();
    for (const CodeLine& line : pseudocode(a, a.base)) code.push_back(line.text);
    items.push_back({{"id", a.id},
                     {"title", a.title},
                     {"course", a.course},
                     {"index_base", a.base},
                     {"code", code}});
  }
  return items;
}

Json exampleItems() {
  Json items = Json::array();
  for (const auto& [id, exhibit, general_notes] : examples())
    items.push_back({{"id", id},
                     {"title", exhibit.title},
                     {"algorithm", exhibit.problem.algorithm},
                     {"watch", exhibit.notes}});
  return items;
}

Json courseItems() {
  Json items = Json::array();
  for (const CoursePointer& course : courses()) {
    Json ids = Json::array();
    for (const Form& form : course->forms) ids.push_back(form.algorithm);
    items.push_back({{"id", course->id},
                     {"title", course->title},
                     {"algorithms", ids},
                     {"example", exampleOf(*course).id}});
  }
  return items;
}

Json mistakeItems() {
  Json items = Json::array();
  for (const Mistake& mistake : mistakes())
    items.push_back({{"id", mistake.id},
                     {"title", mistake.title},
                     {"algorithm", mistake.algorithm},
                     {"why", mistake.why}});
  return items;
}

std::string optionsFor(const Convention& one) {
  if (one.course) return fmt::format("--course {} -a {}", one.course->id, one.algorithm);
  std::string options = fmt::format("-a {} --index-base {}", one.algorithm, one.base);
  for (const auto& [name, value] : one.choices) options += fmt::format(" --{} {}", name, value);
  return options;
}

}  // namespace

void printList(const Arguments& arguments, bool json, std::ostream& out) {
  constexpr std::array<std::string_view, 4> kLists{"algorithms", "examples", "courses", "mistakes"};
  constexpr std::array kItems{algorithmItems, exampleItems, courseItems, mistakeItems};
  const std::size_t which = choiceOf(arguments.text("WORD"), kLists, "What to list");
  const Json items = kItems.at(which)();
  if (json) {
    out << dump(items, 2) << '\n';
    return;
  }
  std::size_t width = 22;
  for (const Json& item : items) width = std::max(width, textOr(item, "id", "").size() + 2);
  for (const Json& item : items)
    out << fmt::format("{:<{}}{}\n", textOr(item, "id", ""), width, textOr(item, "title", ""));
  if (kLists.at(which) == "courses") out << '\n' << kCourseDisclaimer << '\n';
}

void printIdentification(const Arguments& arguments, bool json, std::ostream& out,
                         std::ostream& notices) {
  if (!arguments.has("--pattern") || !arguments.has("--table"))
    throw InputError("Give the pattern and its table, such as -p ababa --table \"0 1 1 2 3\".");
  std::vector<Symbols> patterns;
  patterns.reserve(arguments.patterns.size());
  for (const std::string& typed : arguments.patterns) patterns.push_back(normalised(typed));
  if (const auto hint = hintFor({.pattern = patterns.back()}))
    notices << "Note: " << hint->message << '\n';
  const Identification found = identifyTyped(patterns, arguments.text("--table"), courses());
  const bool begun = !found.partial.empty();
  if (begun) (json ? notices : out) << "That is the start of a table. " << found.question << '\n';
  Json items = Json::array();
  for (const Convention& one : begun ? found.partial : found.fitting) {
    items.push_back({{"course", one.course ? Json(one.course->id) : Json()},
                     {"algorithm", one.algorithm},
                     {"index_base", one.base}});
    if (!one.choices.empty()) items.back()["choices"] = one.choices;
    if (begun) items.back()["partial"] = true;
    if (!json) out << fmt::format("{}\n  {}\n", one.describe(), optionsFor(one));
  }
  if (json) out << dump(items, 2) << '\n';
  if (json || !items.empty()) return;
  if (!found.nearest) {
    out << "No form gives that table, or one near it.\n";
    return;
  }
  out << fmt::format("No form gives that table. The nearest is {}.\n{}\n  {}\n",
                     found.nearest->describe(), found.difference, optionsFor(*found.nearest));
}

}  // namespace shiftscope
