#include "files/built_in/tours.hpp"

#include <algorithm>

#include "files/built_in/assets.hpp"
#include "files/built_in/translation.hpp"
#include "files/lessons/lesson_file.hpp"

namespace shiftscope {

std::span<const Tour> tours() {
  static const std::array all{Tour{"kmp", "Knuth–Morris–Pratt", assets::tour_kmp},
                              Tour{"rabin-karp", "Rabin–Karp", assets::tour_rabin_karp},
                              Tour{"boyer-moore", "Boyer–Moore", assets::tour_boyer_moore},
                              Tour{"keywords", "Many keywords", assets::tour_keywords},
                              Tour{"suffix-array", "Suffix arrays", assets::tour_suffix_array}};
  return all;
}

const Tour& findTour(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const Tour& tour : tours()) ids.push_back(tour.id);
  return tours()[choiceOf(id, ids, "The tour")];
}

Lesson lessonOf(const Tour& tour, const CoursePointer& course) {
  Lesson lesson = lessonFromJson(tour.json, std::string(tour.id));
  if (!course) return lesson;
  for (Exhibit& exhibit : lesson.exhibits) exhibit = translated(exhibit, course);
  return lesson;
}

const Tour* tourOf(const std::vector<Exhibit>& exhibits) {
  // Most lessons are told apart without reading any tour.
  if (exhibits.size() < 2 || exhibits.front().stops.empty() || exhibits.front().title.empty())
    return nullptr;
  for (const Tour& tour : tours()) {
    if (tour.json.find(exhibits.front().title) != std::string_view::npos &&
        lessonOf(tour, exhibits.front().problem.options.course).exhibits == exhibits)
      return &tour;
  }
  return nullptr;
}

}  // namespace shiftscope
