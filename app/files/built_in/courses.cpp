#include "files/built_in/courses.hpp"

#include <algorithm>

#include "files/built_in/assets.hpp"
#include "files/json_input.hpp"
#include "lesson/lesson.hpp"

namespace shiftscope {
namespace {

CoursePointer courseFromJson(const Json& json) {
  Course course{.id = json.at("id"),
                .title = json.at("title"),
                .adds_preprocessing = json.value("adds_preprocessing", false),
                .beside_plain = json.value("beside_plain", false)};
  if (json.contains("base")) course.base = json.at("base").get<int>();
  for (const Json& each : json.at("forms")) {
    Form& form = course.forms.emplace_back(Form{each.at("algorithm"), each.value("title", "")});
    for (const auto& [key, into] : {std::pair{"choices", &form.choices}, {"names", &form.names}}) {
      for (const auto& item : partOf(each, key, Json::value_t::object).items())
        into->emplace(item.key(), item.value());
    }
  }
  return std::make_shared<const Course>(std::move(course));
}

}  // namespace

const std::vector<CoursePointer>& courses() {
  static const std::vector<CoursePointer> all = [] {
    std::vector<CoursePointer> read;
    for (const Json& json : parseOwnJson(assets::courses_json))
      read.push_back(courseFromJson(json));
    return read;
  }();
  return all;
}

CoursePointer courseIfKnown(std::string_view id) {
  const auto found = std::ranges::find_if(
      courses(), [&](const CoursePointer& course) { return course->id == id; });
  return found == courses().end() ? nullptr : *found;
}

CoursePointer findCourse(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const CoursePointer& course : courses()) ids.push_back(course->id);
  ids.push_back(kNoCourse);
  Symbols lower = fromUtf8(id);
  std::ranges::transform(lower, lower.begin(), foldAscii);
  return courseIfKnown(ids[choiceOf(toUtf8(lower), ids, "The course")]);
}

const std::string& firstAlgorithm(const Course& course) {
  const auto kmp = std::ranges::find_if(course.forms, [](const Form& form) {
    return findAlgorithm(form.algorithm).potential.has_value();
  });
  return (kmp == course.forms.end() ? course.forms.front() : *kmp).algorithm;
}

}  // namespace shiftscope
