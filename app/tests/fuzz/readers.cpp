// libFuzzer's entry: any bytes, as a text file, a FASTA file, a lesson, a PNG and a link. A reader
// may refuse them with an InputError; what it accepts must be usable and must survive being saved.
#include <cstdlib>

#include "cli/launching.hpp"
#include "files/document.hpp"
#include "files/png_lesson.hpp"
#include "views/views.hpp"

namespace shiftscope {
namespace {

void refusalIsFine(const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError&) {
    return;
  }
}

void use(const Lesson& lesson) {
  if (lessonFromJson(lessonToJson(lesson), "saved") != lesson) std::abort();
  const Exhibit& exhibit = lesson.exhibits[lesson.current];
  const Study shown{View::Full, Trace(exhibit.problem, {.step_limit = 100'000})};
  static_cast<void>(shown.trace.frame(positionOf(exhibit, shown)));
}

void readEveryWay(const std::string& bytes) {
  refusalIsFine([&] { decodeText(bytes, "text"); });
  refusalIsFine([&] { parseFasta(bytes); });
  refusalIsFine([&] { use(decodeLesson(bytes, "lesson")); });
  if (const Launch launch = launchOfLink(bytes, ""); launch.lesson)
    refusalIsFine([&] { use(*launch.lesson); });
  // The fuzzer cannot guess checksums, so the bytes also go in as a chunk's well-framed body.
  refusalIsFine([&] {
    std::string png = "\x89PNG\r\n\x1A\n";
    png +=
        pngChunk(bytes.size() % 2 == 0 ? "iTXt" : "zTXt", std::string("shiftscope") + '\0' + bytes);
    embeddedLesson(png, "picture");
  });
}

}  // namespace
}  // namespace shiftscope

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  shiftscope::readEveryWay({data, size});
  return 0;
}
