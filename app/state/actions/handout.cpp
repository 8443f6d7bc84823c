#include "state/actions/handout.hpp"

#include <fmt/format.h>

#include "files/lessons/page_lesson.hpp"
#include "state/actions/document_actions.hpp"

namespace shiftscope {
namespace {

std::string handoutName(const Workbench& bench) {
  const std::string& own = bench.editor().file().path;
  return (own.empty() ? "lesson" : withoutEnding(fileNameOf(own))) + ".html";
}

void writeHandout(Workbench& bench, const std::string& path,
                  const std::function<std::string()>& source) {
  // Students start at the first problem, wherever the teacher has stopped.
  const Lesson lesson{bench.editor().isLesson() ? bench.lesson().exhibits
                                                : std::vector{bench.snapshot()}};
  const Job::Work work = [&bench, path, lesson, source](const Progress& progress) -> Job::Finish {
    writeFile(path, pageWithLesson(source(), lesson), progress);
    return [&bench, path] {
      bench.notices.say(fmt::format(
          "{} {}: the whole program with this lesson, notes included, in one file.{}",
          bench.desktop.browser ? "Downloaded" : "Wrote", path,
          bench.trial() && bench.editor().isLesson() ? " The temporary problem was left out."
                                                     : ""));
    };
  };
  bench.jobs.task.start("Writing the page", work);
}

void askWhere(Workbench& bench, const std::string& page) {
  const FileQuery query{"Save the lesson as a web page", true,
                        joinPath(startingFolder(bench), handoutName(bench))};
  const auto write = [&bench, page](const std::string& given) {
    const std::string path = fullPath(given + (endingOf(given) == ".html" ? "" : ".html"));
    // The dialog has asked about the name as it was given, but no other.
    if (path != fullPath(given) && fileExists(path))
      throw InputError(
          fmt::format("“{}” exists. To replace it, give its whole name.", fileNameOf(path)));
    writeHandout(bench, path, [page] { return page; });
  };
  askForPath(bench, {query, write});
}

void takePage(Workbench& bench, const std::string& path) {
  bench.desktop.page_copy.clear();
  const Job::Work read = [&bench, path = fullPath(path)](const Progress&) -> Job::Finish {
    return [&bench, path, page = barePage(readFile(path, kMaxLessonFile), fileNameOf(path))] {
      bench.desktop.page_copy = path;
      askWhere(bench, page);
    };
  };
  bench.jobs.task.start("Opening " + fileNameOf(path), read, Job::kNothingToCleanUp);
}

}  // namespace

void saveAsPage(Workbench& bench) {
  if (const auto& browser = bench.desktop.browser)
    return writeHandout(bench, handoutName(bench), browser->source);
  if (!bench.desktop.page_copy.empty())
    return takePage(bench, std::string(bench.desktop.page_copy));
  const auto choose = [&bench] {
    askForPath(bench, {{"Choose shiftscope.html", false, startingFolder(bench)},
                       [&bench](const std::string& path) { takePage(bench, path); }});
  };
  bench.ask({"Where is shiftscope.html?",
             "The web page is shiftscope for browsers, with your lesson inside. Choose a copy of "
             "it: the one on your course's site, an earlier handout, or the one that “./run web” "
             "makes. You then name the new page.",
             {{"Choose…", choose}, {"Cancel"}}});
}

}  // namespace shiftscope
