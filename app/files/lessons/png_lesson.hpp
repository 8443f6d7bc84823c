// The lesson inside a PNG: a text chunk with the keyword "shiftscope".
#pragma once

#include <string>
#include <string_view>

namespace shiftscope {

bool isPng(std::string_view bytes);
/// With its length and checksum.
std::string pngChunk(std::string_view type, std::string_view body);
/// Puts the JSON into the PNG, right after its header.
void embedLesson(std::string& png, std::string_view json);
/// Throws an InputError where the picture called `name` is damaged or has no lesson.
std::string embeddedLesson(std::string_view png, const std::string& name);

}  // namespace shiftscope
