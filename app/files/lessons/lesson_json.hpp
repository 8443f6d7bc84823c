// A lesson with the "session" object that the program's own copies of it carry. Null means none.
#pragma once

#include "files/json_input.hpp"
#include "files/lessons/lesson_file.hpp"

namespace shiftscope {

std::string lessonToJson(const Lesson& lesson, const Json& session);
Lesson lessonFromJson(std::string_view json, const std::string& name, Json& session);

}  // namespace shiftscope
