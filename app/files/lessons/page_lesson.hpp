// A lesson inside a copy of the program's web page. docs/files.md has the format.
#pragma once

#include <optional>
#include <string>

#include "lesson/lesson.hpp"

namespace shiftscope {

/// `page` holds no lesson yet. Throws InputError if its program could not read this one.
std::string pageWithLesson(std::string page, const Lesson& lesson);
/// The page without the lesson that it may hold. Throws an InputError for any other file.
std::string barePage(std::string bytes, const std::string& name);
/// The lesson's JSON; nothing for any other file.
std::optional<std::string_view> lessonInPage(std::string_view bytes);

}  // namespace shiftscope
