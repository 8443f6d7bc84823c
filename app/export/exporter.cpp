#include "export/exporter.hpp"

#include <fmt/format.h>

#include "export/gif.hpp"
#include "export/html.hpp"
#include "export/pdf.hpp"
#include "export/png.hpp"
#include "export/svg.hpp"
#include "export/tikz.hpp"
#include "files/built_in/examples.hpp"
#include "files/lessons/png_lesson.hpp"

namespace shiftscope {
namespace {

std::string encodePicture(const ExportPlan& plan, const Scene& scene, const Exhibit& exhibit) {
  if (formatOf(plan.path) == Format::Svg) return encodeSvg(scene, plan.scale);
  std::string png = encodePng(paint(scene, plan.scale), plan.transparent);
  if (plan.with_lesson) embedLesson(png, lessonToJson({{exhibit}}));
  return png;
}

std::string encodeFilm(const ExportPlan& plan, const Reel& reel, const Exhibit& exhibit,
                       const Progress& progress) {
  switch (formatOf(plan.path)) {
    case Format::Gif: return encodeGif(reel, plan.scale, plan.seconds_per_step, progress);
    case Format::Html: return encodeHtml(reel, exhibit, progress);
    case Format::Tikz: return encodeTikz(reel, progress);
    default: break;
  }
  const std::string title = exhibit.title.empty() ? reel.study().trace.title() : exhibit.title;
  return encodePdf(title, kPointsPerPixel * plan.scale, [&](const PageSink& page) {
    reel.play(progress, [&](Index, const Scene& scene) { page(scene); });
  });
}

bool isPicture(Format format) { return format == Format::Png || format == Format::Svg; }

}  // namespace

void checkScale(double scale) {
  if (!(scale >= kSmallestScale && scale <= kLargestScale)) {
    throw InputError(
        fmt::format("The scale must be from {} to {}.", kSmallestScale, kLargestScale));
  }
}

Format formatOf(const std::string& path) {
  return static_cast<Format>(choiceOf(endingOf(path), kEndings, "The file's ending"));
}

std::string describeFiles(const std::vector<std::string>& paths) {
  if (paths.size() == 1) return paths.front();
  return fmt::format("{} files, {} to {}", paths.size(), paths.front(), fileNameOf(paths.back()));
}

std::vector<std::string> exportPaths(const ExportPlan& plan, const Study& study) {
  const Format format = formatOf(plan.path);
  if (format == Format::Lesson) return {plan.path};
  const std::vector<Index> positions = positionsOf(study, plan.range);
  if (!isPicture(format) || (!plan.series && positions.size() == 1)) return {plan.path};
  const std::string stem = withoutEnding(plan.path);
  const std::size_t digits = std::max<std::size_t>(number(study.length() - 1).size(), 3);
  std::vector<std::string> paths;
  paths.reserve(positions.size());
  for (const Index position : positions)
    paths.push_back(
        fmt::format("{}-{:0{}}{}", stem, position, digits, plan.path.substr(stem.size())));
  return paths;
}

std::vector<std::string> exportFiles(const ExportPlan& plan, const Study& study,
                                     const Exhibit& given, const Progress& progress) {
  checkScale(plan.scale);
  const Format format = formatOf(plan.path);
  Exhibit exhibit = plan.with_notes ? given : withoutOwnNotes(given);
  if (!plan.with_notes && format == Format::Html) exhibit.notes.clear();
  std::vector<std::string> paths = exportPaths(plan, study);
  FileBatch batch(progress);
  if (format == Format::Lesson) {
    batch.add(plan.path, lessonToJson({{exhibitAt(exhibit, study, plan.range.first)}}));
  } else {
    const Reel reel(study, positionsOf(study, plan.range), *plan.palette,
                    plan.transparent && format != Format::Gif, progress);
    if (isPicture(format)) {
      reel.play(progress, [&](Index frame, const Scene& scene) {
        batch.add(paths[frame],
                  encodePicture(plan, scene, exhibitAt(exhibit, study, reel.position(frame))));
      });
    } else {
      batch.add(plan.path, encodeFilm(plan, reel, exhibit, progress));
    }
  }
  batch.commit();
  return paths;
}

std::string exportWorksheet(const WorksheetPlan& plan, const std::string& path,
                            const std::string& answers_path, const Progress& progress) {
  if (!answers_path.empty() && fullPath(path) == fullPath(answers_path)) {
    throw InputError("The worksheet and its answers have the same file name. Give each its own.");
  }
  FileBatch batch(progress);
  const Worksheet made = layOutWorksheet(plan);
  const Index pages = std::ssize(made.sheets) * (answers_path.empty() ? 1 : 2);
  Index done = 0;
  for (const bool answers : {false, true}) {
    const std::string& target = answers ? answers_path : path;
    if (answers && target.empty()) continue;
    if (endingOf(target) != ".pdf")
      throw InputError("A worksheet is a PDF, so “" + target + "” must end in .pdf.");
    const std::string title =
        (plan.own.empty() ? wordingOf({.algorithm = plan.algorithm, .options = plan.options}).title
                          : "Lesson") +
        (answers ? ": answers" : ": worksheet");
    batch.add(target, encodePdf(title, kPointsPerPixel, [&](const PageSink& page) {
                for (const Scene& scene : made.pages(answers)) {
                  if (progress) progress(real(done++) / real(pages));
                  page(scene);
                }
              }));
  }
  batch.commit();
  return made.remark;
}

}  // namespace shiftscope
