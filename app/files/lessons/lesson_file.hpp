// The JSON that stores a lesson. docs/files.md has the format.
#pragma once

#include <string>
#include <string_view>

#include "files/disk.hpp"
#include "files/lessons/lesson_version.hpp"

namespace shiftscope {

inline constexpr std::size_t kMaxLessonFile = 96 * kMebibyte;

std::string lessonToJson(const Lesson& lesson);
/// Throws an InputError that says what is wrong with the file called `name`.
Lesson lessonFromJson(std::string_view json, const std::string& name);

}  // namespace shiftscope
