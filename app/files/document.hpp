// Opening a file by what it holds.
#pragma once

#include <variant>

#include "files/lesson.hpp"
#include "files/text_file.hpp"

namespace shiftscope {

/// From a lesson file or an exported PNG. Both throw InputError.
Lesson decodeLesson(std::string bytes, const std::string& name);
Lesson loadLesson(const std::string& path);

using Document = std::variant<Lesson, LoadedText>;
Document loadDocument(const std::string& path, const std::string& encoding = "");

}  // namespace shiftscope
