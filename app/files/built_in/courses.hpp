// The courses of assets/courses.json.
#pragma once

#include <memory>
#include <vector>

#include "shiftscope/course.hpp"

namespace shiftscope {

using CoursePointer = std::shared_ptr<const Course>;

inline constexpr std::string_view kNoCourse = "none";
inline constexpr std::string_view kCourseDisclaimer =
    "The courses are named only to identify their conventions. The words and the pseudocode are "
    "shiftscope's own.";

const std::vector<CoursePointer>& courses();
/// Null for kNoCourse. Throws an InputError that lists the ids.
CoursePointer findCourse(std::string_view id);
/// Null for an id that is not known.
CoursePointer courseIfKnown(std::string_view id);
/// Its KMP, or else its first algorithm.
const std::string& firstAlgorithm(const Course& course);

}  // namespace shiftscope
