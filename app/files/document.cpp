#include "files/document.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "files/lessons/page_lesson.hpp"
#include "files/lessons/png_lesson.hpp"
#include "files/texts/encoding.hpp"

namespace shiftscope {

Lesson decodeLesson(std::string bytes, const std::string& name) {
  if (isPng(bytes)) return lessonFromJson(embeddedLesson(bytes, name), name);
  Utf8Text json;
  try {
    json = toUtf8Text(std::move(bytes), "");
  } catch (const InputError&) {
    throw InputError(
        "“" + name +
        "” is not a lesson. Open a .shiftscope file, or a PNG that shiftscope exported.");
  }
  // A lesson's positions and tables would be silently wrong if its code page were guessed wrong.
  if (!json.guess.empty() && !json.guess.starts_with("UTF-16")) {
    throw InputError("“" + name +
                     "” is damaged or not UTF-8. Save the lesson as UTF-8 and open it again.");
  }
  return lessonFromJson(lessonInPage(json.text).value_or(json.text), name);
}

Lesson loadLesson(const std::string& path) {
  return decodeLesson(readFile(path, kMaxLessonFile), fileNameOf(path));
}

std::string fingerprintOf(std::string_view bytes) {
  return fmt::format("{}-{:08x}", bytes.size(),
                     crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

LoadedLesson loadLessonFile(const std::string& path) {
  std::string bytes = readFile(path, kMaxLessonFile);
  LessonFile file;
  if (endingOf(path) == ".shiftscope" && isOrdinaryFile(path) && !isPng(bytes) &&
      !lessonInPage(bytes))
    file = {fullPath(path), fingerprintOf(bytes)};
  return {decodeLesson(std::move(bytes), fileNameOf(path)), file};
}

Document loadDocument(const std::string& path, const ReadAs& as) {
  const std::string ending = endingOf(path);
  if (ending == ".shiftscope" || ending == ".png") return loadLessonFile(path);
  std::string bytes = readFile(path, kMaxTextFile);
  const std::string_view opening = std::string_view(bytes).substr(0, 200);
  const bool renamed_lesson =
      opening.starts_with('{') && opening.find("\"shiftscope-lesson\"") != std::string_view::npos;
  if (isPng(bytes) || renamed_lesson || lessonInPage(bytes))
    return LoadedLesson{decodeLesson(std::move(bytes), fileNameOf(path))};
  return decodeText(std::move(bytes), fileNameOf(path), as);
}

}  // namespace shiftscope
