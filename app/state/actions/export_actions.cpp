#include "state/actions/export_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "export/command_words.hpp"
#include "export/png.hpp"
#include "files/built_in/examples.hpp"
#include "files/lessons/png_lesson.hpp"

namespace shiftscope {
namespace {

constexpr double kPictureScale = 2;

Scene sceneOnShow(const Workbench& bench) {
  constexpr double kMargin = 12;
  Scene scene = bench.picture(false).value();
  scene.crop(Rect{0, 0, scene.width, scene.height}.inset(-kMargin, -kMargin));
  return scene;
}

void copy(Workbench& bench, const std::string& text, std::string_view what, Markup markup) {
  constexpr std::array kNames{"text", "Markdown", "LaTeX"};
  bench.desktop.set_clipboard(text);
  bench.notices.say(
      fmt::format("Copied the {} as {}.", what, kNames.at(static_cast<std::size_t>(markup))));
}

std::string remarkIn(const std::string& printed) {
  constexpr std::string_view kNote = "Note: ";
  const std::size_t start = printed.rfind(kNote);
  if (start == std::string::npos) return "";
  return printed.substr(start + kNote.size(), printed.find('\n', start) - start - kNote.size());
}

Job::Finish announce(Workbench& bench, std::string words) {
  return [&bench, words = std::move(words)] { bench.notices.say(words); };
}

}  // namespace

std::string describeWriting(const Workbench& bench, std::vector<std::string> paths) {
  if (!bench.desktop.browser) return "Wrote " + describeFiles(paths);
  std::ranges::transform(paths, paths.begin(), fileNameOf);
  return fmt::format("Downloaded {}{}", paths.size() > 2 ? "a ZIP archive of " : "",
                     describeFiles(paths));
}

void startWriting(Workbench& bench, const std::string& label,
                  const std::function<std::string(const Progress&)>& write,
                  const std::function<Browser::Errand()>& errand,
                  const std::function<void(const std::string&)>& finish) {
  const auto work_here = [&bench, label, write, finish] {
    bench.jobs.task.start(label, [write, finish](const Progress& progress) -> Job::Finish {
      try {
        return [finish, remark = write(progress)] { finish(remark); };
      } catch (const OutOfTime&) {
        throw SystemError(
            "This site forbids the worker that longer exports need (worker-src blob:). "
            "Choose fewer steps, or use File, Save as web page and export from that file.");
      }
    });
  };
  if (!bench.desktop.browser) return work_here();
  bench.jobs.task.follow(label, [&](const Progress& report, const Job::End& end) {
    Browser::Errand given = errand();
    given.report = report;
    given.end = [end, finish, work_here](int status, const std::string& message) {
      if (status < 0) return end(work_here);
      end([=] { status == 0 ? finish(remarkIn(message)) : throw SystemError(message); });
    };
    return bench.desktop.browser->run(std::move(given));
  });
}

void copyPicture(Workbench& bench) {
  const Job::Work work = [&bench, scene = sceneOnShow(bench),
                          put = bench.desktop.copy_png](const Progress& progress) {
    // Slides are handed round, so a picture for them carries no notes and no answers.
    put(encodePng(paint(scene, kPictureScale), false), progress);
    return announce(bench, "Copied the picture. Paste it into your slides.");
  };
  bench.jobs.task.start("Copying the picture", work);
}

void savePicture(Workbench& bench) {
  const std::string step = bench.shown()->length() > 1
                               ? fmt::format("step-{}", bench.playback.position())
                               : std::string(infoOf(bench.shown()->view).id);
  std::string png = encodePng(paint(sceneOnShow(bench), kPictureScale), false);
  embedLesson(png, lessonToJson({{withoutOwnNotes(bench.snapshot())}}));
  const std::string path =
      unusedPath(joinPath(bench.desktop.pictures_folder,
                          fmt::format("shiftscope-{}-{}.png", bench.problem().algorithm, step)));
  writeFile(path, png);
  bench.settings.remember(path);
  bench.notices.say(fmt::format("{} the picture, with its input inside, as {}",
                                bench.desktop.browser ? "Downloaded" : "Saved", path));
}

void startExport(Workbench& bench, const ExportPlan& plan, const Study& study) {
  const std::vector<std::string> paths = exportPaths(plan, study);
  const Exhibit exhibit = bench.snapshot();
  const bool reopens = paths.size() == 1 && formatOf(plan.path) == Format::Png && plan.with_lesson;
  startWriting(
      bench, "Exporting",
      [plan, study, exhibit](const Progress& progress) {
        exportFiles(plan, study, exhibit, progress);
        return "";
      },
      [&] {
        return Browser::Errand{commandWords(plan, study.view), lessonToJson({{exhibit}})};
      },
      [&bench, paths, reopens](const std::string&) {
        if (reopens) bench.settings.remember(paths.front());
        bench.notices.say(describeWriting(bench, paths));
      });
}

void startWorksheet(Workbench& bench, const WorksheetPlan& plan, const std::string& path,
                    const std::string& answers_path) {
  startWriting(
      bench, "Writing the worksheet",
      [plan, path, answers_path](const Progress& progress) {
        return exportWorksheet(plan, path, answers_path, progress);
      },
      [&] {
        return Browser::Errand{commandWords(plan, path, answers_path),
                               plan.own.empty() ? "" : lessonToJson({plan.own})};
      },
      [&bench, path, answers_path](const std::string& remark) {
        bench.notices.say(fmt::format("{} and {}{}{}", describeWriting(bench, {path}),
                                      fileNameOf(answers_path), remark.empty() ? "" : ". ",
                                      remark));
      });
}

void copyTable(Workbench& bench, Markup markup) {
  const Study* study = bench.shown();
  if (study == nullptr) return;
  const bool steps = infoOf(study->view).glides;
  copy(bench,
       isCompared(study->view) && !study->lanes.empty()
           ? formatTable(totalsTable(study->lanes), markup)
           : tablesAsText(study->trace, steps ? bench.playback.position() : study->trace.size(),
                          markup),
       "table", markup);
}

void copyTrace(Workbench& bench, Markup markup) {
  if (const Study* study = bench.shown())
    copy(bench, traceAsText(study->trace, {0, study->trace.last().index}, markup), "trace", markup);
}

}  // namespace shiftscope
