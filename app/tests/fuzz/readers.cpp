// libFuzzer's entry: any bytes, as a text file, a sequence file, pasted input, pseudocode, a
// lesson, a PNG and a link. A reader may refuse them with an InputError; what it accepts must be
// usable and must survive being saved.
#include <cstdlib>

#include "cli/launching.hpp"
#include "cli/link_reading.hpp"
#include "files/document.hpp"
#include "files/lessons/png_lesson.hpp"
#include "files/texts/code_file.hpp"
#include "hints/hints.hpp"
#include "shiftscope/breaking.hpp"
#include "shiftscope/identify.hpp"
#include "shiftscope/keywords.hpp"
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

/// The bytes as a whole listing, and in the place of one line of an algorithm's.
void runAsCode(const std::string& bytes) {
  if (bytes.size() < 3) return;
  const auto pick = [&](std::size_t at, std::size_t count) {
    return static_cast<unsigned char>(bytes[at]) % count;
  };
  Problem problem{std::string(algorithms()[pick(0, algorithms().size())].id), U"abaabab", U"abab"};
  std::vector<std::string> lines = linesOf(listingOf(problem));
  std::string& line = lines[pick(1, lines.size())];
  line = line.substr(0, line.find_first_not_of(' ')) + toUtf8(fromUtf8(bytes.substr(2, 200)));
  std::string edited;
  for (const std::string& each : lines) edited += each + "\n";
  for (const std::string& code : {bytes, edited}) {
    refusalIsFine([&] {
      problem.edited_code = readCode(code, problem.algorithm);
      // The longer runs are the same code, and would leave the fuzzer few tries.
      if (Machine(problem.edited_code, problem).run({U"abaabab", {U"abab"}}, 5'000).halt ==
          Halt::Endless)
        return;
      const Breaking run(problem, true);
      for (const Index step : {Index{0}, run.opening(), run.size()}) {
        static_cast<void>(run.frame(step));
        static_cast<void>(run.tables(step));
      }
    });
  }
}

void readEveryWay(const std::string& bytes) {
  runAsCode(bytes);
  refusalIsFine([&] { decodeText(bytes, "text"); });
  for (const TextFormat format :
       {TextFormat::Fasta, TextFormat::Fastq, TextFormat::GenBank, TextFormat::Embl})
    refusalIsFine([&] { readSequences(bytes, format); });
  // A gzip header, so that the fuzzer reaches the stream behind it.
  refusalIsFine(
      [&] { decodeText(std::string("\x1F\x8B\x08\0\0\0\0\0\0\3", 10) + bytes, "packed"); });
  const Symbols pasted = normalised(bytes.substr(0, 300));
  const std::size_t cut =
      bytes.empty() ? 0 : std::min<std::size_t>(pasted.size(), bytes.back() & 15);
  Problem problem{"rabin-karp", pasted.substr(cut), pasted.substr(0, cut), {}, foldCase};
  if (const auto hint = hintFor(problem)) hint->mend(problem);
  Problem several{"aho-corasick", pasted.substr(cut), {}, {}, foldCase};
  const std::vector<Symbols> keywords = parseKeywords(pasted);
  if (parseKeywords(writeKeywords(keywords)) != keywords) std::abort();
  setKeywords(several, keywords);
  readKeywords(problem.text, "a.csv", KeywordFormat::Auto);
  if (const auto hint = hintFor(several)) hint->mend(several);
  refusalIsFine([&] { parseTable(bytes, 5); });
  refusalIsFine([&] { identifyTyped({U"ab1a"}, bytes.substr(0, 80), {}); });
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
