#include "files/built_in/examples.hpp"

#include "files/built_in/assets.hpp"
#include "files/json_input.hpp"

namespace shiftscope {
namespace {

/// The file is a lesson whose problems also have an id.
std::vector<Example> readExamples() {
  Lesson lesson = lessonFromJson(assets::examples_json, "examples.json");
  const Json problems = parseJson(assets::examples_json)["problems"];
  std::vector<Example> all;
  all.reserve(lesson.exhibits.size());
  for (Exhibit& exhibit : lesson.exhibits) {
    const Json& json = problems[all.size()];
    all.push_back(
        {textOr(json, "id", ""), std::move(exhibit), textOr(json, "notes_in_any_course", "")});
  }
  return all;
}

}  // namespace

const std::vector<Example>& examples() {
  static const std::vector<Example> all = readExamples();
  return all;
}

const Example& exampleOf(const Course& course) { return findExample("course-" + course.id); }

Lesson openingLesson(std::string_view course) {
  const CoursePointer known = courseIfKnown(course);
  return {{(known ? exampleOf(*known) : findExample(kOpeningExample)).exhibit}};
}

bool isStock(const Exhibit& exhibit) {
  return std::ranges::any_of(examples(), [&](const Example& example) {
    return example.exhibit.title == exhibit.title && !exhibit.notes.empty() &&
           (example.exhibit.notes == exhibit.notes || example.notes_in_any_course == exhibit.notes);
  });
}

void dropStockWords(Exhibit& exhibit) {
  if (isStock(exhibit)) exhibit.title = exhibit.notes = "";
  if (exhibit.title.starts_with(kExerciseTitle)) exhibit.title = "";
}

bool hasOwnWords(Exhibit exhibit) {
  dropStockWords(exhibit);
  return !exhibit.title.empty() || !exhibit.notes.empty();
}

Exhibit withoutOwnNotes(Exhibit exhibit) {
  if (!isStock(exhibit)) exhibit.notes.clear();
  return exhibit;
}

const Example& findExample(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const Example& example : examples()) ids.push_back(example.id);
  return examples()[choiceOf(id, ids, "The example")];
}

}  // namespace shiftscope
