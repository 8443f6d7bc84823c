#pragma once

#include "lesson/lesson.hpp"

namespace shiftscope {

/// The newest that can be read.
inline constexpr int kLessonVersion = 3;

/// The oldest version of the format whose readers show this lesson as it is.
int versionOf(const Lesson& lesson);

}  // namespace shiftscope
