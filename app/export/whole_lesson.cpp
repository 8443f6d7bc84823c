#include "export/whole_lesson.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "export/pdf.hpp"
#include "files/built_in/examples.hpp"
#include "files/lessons/page_lesson.hpp"
#include "platform/platform.hpp"
#include "views/slides.hpp"

namespace shiftscope {
namespace {

void checkEach(const std::vector<Exhibit>& exhibits) {
  for (std::size_t k = 0; k < exhibits.size(); ++k) {
    try {
      check(exhibits[k].problem);
    } catch (const InputError& error) {
      throw InputError(fmt::format("Problem {} cannot be run. {}", k + 1, error.what()));
    }
  }
}

}  // namespace

std::string installedPage() {
  if (programPath().empty()) return "";
  const std::string folder = folderOf(programPath());
  for (const std::string& path : {joinPath(folder, "shiftscope.html"),
                                  joinPath(folderOf(folder), "share/shiftscope/shiftscope.html")}) {
    if (isOrdinaryFile(path)) return path;
  }
  return "";
}

std::string readBarePage(const std::string& path) {
  return barePage(readFile(path, kMaxLessonFile), fileNameOf(path));
}

void exportPage(const std::string& path, const std::string& page, std::vector<Exhibit> exhibits,
                bool with_notes, const Progress& progress) {
  if (!with_notes) std::ranges::transform(exhibits, exhibits.begin(), withoutOwnNotes);
  writeFile(path, pageWithLesson(page, {std::move(exhibits)}), progress);
}

void exportSlides(const std::string& path, const std::vector<Exhibit>& exhibits,
                  const Progress& progress) {
  checkEach(exhibits);
  const auto pages = [&](const PageSink& page) {
    for (Index k = 0; k < std::ssize(exhibits); ++k) {
      const Progress report = [&](double) {
        if (progress) progress(real(k) / real(std::ssize(exhibits)));
      };
      Exhibit exhibit = exhibits[k];
      // An example's title can be the answer.
      if (exhibit.drill != Drill::None) dropStockWords(exhibit);
      layOutSlides(exhibit, fmt::format("{} of {}", k + 1, exhibits.size()), report,
                   [&](const Scene& scene) {
                     report(0);
                     page(scene);
                   });
    }
  };
  writeFile(path, encodePdf(withoutEnding(fileNameOf(path)), kPointsPerPixel, pages), progress);
}

WorksheetPlan worksheetOf(std::vector<Exhibit> exhibits, bool letter) {
  checkEach(exhibits);
  std::ranges::for_each(exhibits, dropStockWords);
  return {.letter = letter, .own = std::move(exhibits)};
}

}  // namespace shiftscope
