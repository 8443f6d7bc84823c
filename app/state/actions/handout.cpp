#include "state/actions/handout.hpp"

#include <fmt/format.h>

#include "export/whole_lesson.hpp"
#include "files/lessons/page_lesson.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/export_actions.hpp"

namespace shiftscope {
namespace {

std::vector<Exhibit> exhibitsToGive(const Workbench& bench) {
  return bench.editor().isLesson() ? bench.lesson().exhibits : std::vector{bench.snapshot()};
}

std::string reportOf(const Workbench& bench, const std::string& path, std::string_view holds) {
  return fmt::format(
      "{}: {}.{}", describeWriting(bench, {path}), holds,
      bench.trial() && bench.editor().isLesson() ? " The temporary problem was left out." : "");
}

/// `copy` is where the page lies, which a page does not need to be told.
void writePage(Workbench& bench, const std::string& copy, const std::string& path,
               bool with_notes) {
  const auto source =
      bench.desktop.browser ? bench.desktop.browser->source : [copy] { return readBarePage(copy); };
  const std::string report =
      reportOf(bench, path,
               with_notes ? "the program with this lesson and your notes"
                          : "the program with this lesson, without your notes");
  // A copy that turns out to be damaged is not tried again.
  bench.desktop.page_copy.clear();
  const Job::Work work = [&bench, copy, path, with_notes, source, report,
                          exhibits =
                              exhibitsToGive(bench)](const Progress& progress) -> Job::Finish {
    exportPage(path, source(), exhibits, with_notes, progress);
    return [&bench, copy, report] {
      bench.desktop.page_copy = copy;
      bench.notices.say(report);
    };
  };
  bench.jobs.task.start("Writing the page", work);
}

}  // namespace

std::string handoutName(const Workbench& bench) {
  const std::string& own = bench.editor().file().path;
  return own.empty() ? "lesson" : withoutEnding(fileNameOf(own));
}

void saveAsPage(Workbench& bench, const std::string& path, bool with_notes) {
  const std::string copy =
      bench.desktop.page_copy.empty() ? bench.desktop.installed_page : bench.desktop.page_copy;
  if (bench.desktop.browser || !copy.empty()) return writePage(bench, copy, path, with_notes);
  const auto choose = [&bench, path, with_notes] {
    askForPath(bench, {{"Choose shiftscope.html", false, startingFolder(bench)},
                       [&bench, path, with_notes](const std::string& chosen) {
                         writePage(bench, fullPath(chosen), path, with_notes);
                       }});
  };
  bench.ask(
      {"Where is shiftscope.html?",
       "This program was built without the web page that lessons are put into. In a checkout, "
       "“./run web” makes it. Or choose a copy: the one on your course's site, or an earlier "
       "handout.",
       {{"Choose…", choose}, {"Cancel"}}});
}

void saveSlides(Workbench& bench, const std::string& path) {
  const std::vector<Exhibit> exhibits = exhibitsToGive(bench);
  startWriting(
      bench, "Writing the PDF",
      [path, exhibits](const Progress& progress) {
        exportSlides(path, exhibits, progress);
        return "";
      },
      [&] {
        return Browser::Errand{{"handout", "--output=" + path}, lessonToJson({exhibits})};
      },
      [&bench, report = reportOf(bench, path, "a page for each stop")](const std::string&) {
        bench.notices.say(report);
      });
}

void saveOwnWorksheet(Workbench& bench, const std::string& path, const std::string& answers_path,
                      bool letter) {
  startWorksheet(bench, worksheetOf(exhibitsToGive(bench), letter), path, answers_path);
}

}  // namespace shiftscope
