// Opening a file by what it holds.
#pragma once

#include <variant>

#include "files/lessons/lesson_file.hpp"
#include "files/texts/text_file.hpp"

namespace shiftscope {

/// From a lesson file, an exported PNG or a saved web page. Both throw InputError.
Lesson decodeLesson(std::string bytes, const std::string& name);
Lesson loadLesson(const std::string& path);

/// The file that a lesson is saved to.
struct LessonFile {
  /// Empty while there is none.
  std::string path;
  /// Of the bytes that were last read from it or written to it.
  std::string fingerprint;
  bool operator==(const LessonFile&) const = default;
};
std::string fingerprintOf(std::string_view bytes);

struct LoadedLesson {
  Lesson lesson;
  /// Set only for an ordinary .shiftscope file.
  LessonFile file;
};
LoadedLesson loadLessonFile(const std::string& path);

using Document = std::variant<LoadedLesson, LoadedText>;
Document loadDocument(const std::string& path, const ReadAs& as = {});

}  // namespace shiftscope
