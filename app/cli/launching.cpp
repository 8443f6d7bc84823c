#include "cli/launching.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "cli/request.hpp"
#include "files/built_in/examples.hpp"
#include "files/built_in/tours.hpp"
#include "shiftscope/exercise.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

/// The lesson that the options are laid over when they name no example.
Lesson windowBase(Arguments& arguments, Launch& launch, std::ostream& notices) {
  const bool own_input =
      arguments.has("--text") || arguments.has("--pattern") || arguments.has("--text-file");
  if (arguments.has("--learn")) {
    if (arguments.values.size() == (arguments.has("--present") ? 2 : 1))
      launch.tour = &findTour(arguments.text("--learn"));
    launch.stored = {takeTour(arguments)};
    return launch.stored->lesson;
  }
  const CoursePointer course = own_input ? nullptr : courseIfKnown(arguments.text("--course"));
  Lesson base{{(course ? exampleOf(*course) : findExample(kExampleUnderOptions)).exhibit}};
  Exhibit& exhibit = base.exhibits.front();
  if (arguments.has("--seed")) {
    launch.seed = arguments.whole("--seed", 0, 0, kLargestSeed);
    launch.level = static_cast<int>(arguments.whole("--level", 2, 1, kExerciseLevels));
    std::ostringstream said_later;
    exhibit = exerciseExhibit(formAskedFor(arguments, said_later), *launch.seed, launch.level,
                              Drill::Predict);
  }
  if (arguments.has("--lesson")) {
    launch.stored = loadLessonFile(launch.path = arguments.text("--lesson"));
    return launch.stored->lesson;
  }
  if (!arguments.has("WORD")) return base;
  launch.path = arguments.text("WORD");
  if (!fileExists(launch.path))
    throw InputError(
        fmt::format("“{}” is neither a command nor a file. See “shiftscope --help”.", launch.path));
  Document document;
  try {
    document = loadDocument(launch.path, readingOf(arguments));
  } catch (const InputError& error) {
    launch.failure = error.what();
    throw;
  }
  if (const auto* loaded = std::get_if<LoadedLesson>(&document)) {
    if (!arguments.has("--example")) launch.stored = *loaded;
    return loaded->lesson;
  }
  const auto& loaded = std::get<LoadedText>(document);
  launch.path_is_text = true;
  notices << loaded.notice
          << (loaded.guess.empty() && !loaded.doubts_format
                  ? ""
                  : " To change it, use File, Reopen as.");
  exhibit.problem.text = loaded.text;
  dropStockWords(exhibit);
  return base;
}

}  // namespace

void layOptionsOver(Arguments arguments, Launch& launch) {
  arguments.refuseBoth("--example", "--lesson");
  std::ostringstream notices;
  Lesson lesson = windowBase(arguments, launch, notices);
  arguments.values.erase("--lesson");
  const bool has_algorithm = launch.stored || lesson.exhibits.front().problem.options.course;
  lesson = lessonOf(arguments, std::move(lesson), notices, has_algorithm);
  Exhibit& exhibit = lesson.exhibits[lesson.current];
  if (launch.path.empty()) check(exhibit.problem);
  if (arguments.has("--step")) {
    const Study shown = study(exhibit.view, Trace(exhibit.problem), exhibit.study);
    exhibit = exhibitAt(exhibit, shown, parseStep(arguments.text("--step"), shown));
  }
  launch.lesson = std::move(lesson);
  launch.notice = notices.str();
  if (launch.path.empty() && isOrdinaryFile(arguments.text("--text-file"))) {
    launch.path = arguments.text("--text-file");
    launch.path_is_text = true;
  }
  if (launch.path.empty() && isOrdinaryFile(arguments.text("--pattern-file")) &&
      takesKeywords(findAlgorithm(launch.lesson->exhibits.front().problem.algorithm))) {
    launch.path = arguments.text("--pattern-file");
    launch.path_is_text = true;
    launch.read_as.keywords = keywordFormatOf(arguments);
  }
  launch.follows_course =
      !launch.stored && std::ranges::all_of(arguments.values, [](const auto& given) {
        return given.first == "WORD" || given.first.starts_with("--text") ||
               given.first.starts_with("--pattern");
      });
}

}  // namespace shiftscope
