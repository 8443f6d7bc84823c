// The lessons of assets/tours, which teach an algorithm from nothing.
#pragma once

#include <span>
#include <string_view>

#include "files/built_in/courses.hpp"
#include "lesson/lesson.hpp"

namespace shiftscope {

struct Tour {
  std::string_view id;
  std::string_view title;
  /// A lesson that follows no course.
  std::string_view json;
};

std::span<const Tour> tours();
/// Throws an InputError that lists the ids.
const Tour& findTour(std::string_view id);
/// In the course's forms, names and indices, with the same numbers of steps to look at.
Lesson lessonOf(const Tour& tour, const CoursePointer& course);
/// The tour that these problems are, unchanged, or null.
const Tour* tourOf(const std::vector<Exhibit>& exhibits);

}  // namespace shiftscope
