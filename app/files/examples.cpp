#include "files/examples.hpp"

#include "files/assets.hpp"
#include "files/json_input.hpp"

namespace shiftscope {
namespace {

/// The file is a lesson whose problems also have an id.
std::vector<Example> readExamples() {
  Lesson lesson = lessonFromJson(assets::examples_json, "examples.json");
  const Json problems = parseJson(assets::examples_json)["problems"];
  std::vector<Example> all;
  all.reserve(lesson.slides.size());
  for (Slide& slide : lesson.slides)
    all.push_back({textOr(problems[all.size()], "id", ""), std::move(slide)});
  return all;
}

}  // namespace

const std::vector<Example>& examples() {
  static const std::vector<Example> all = readExamples();
  return all;
}

Lesson openingLesson() { return {{findExample(kOpeningExample).slide}}; }

bool isStock(const Slide& slide) {
  return std::ranges::any_of(examples(), [&](const Example& example) {
    return example.slide.title == slide.title && example.slide.notes == slide.notes;
  });
}

void dropStockWords(Slide& slide) {
  if (isStock(slide)) slide.title = slide.notes = "";
  if (slide.title.starts_with(kExerciseTitle)) slide.title = "";
}

bool hasOwnWords(Slide slide) {
  dropStockWords(slide);
  return !slide.title.empty() || !slide.notes.empty();
}

const Example& findExample(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const Example& example : examples()) ids.push_back(example.id);
  return examples()[choiceOf(id, ids, "The example")];
}

}  // namespace shiftscope
