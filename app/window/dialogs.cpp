#include "window/dialogs.hpp"

#include <fmt/core.h>

#include "platform/platform.hpp"
#include "shiftscope/exercise.hpp"
#include "state/actions.hpp"

namespace shiftscope {
namespace {

constexpr double kWidth = 620;

std::string withEnding(const std::string& path, const std::string& ending) {
  if (path.empty()) throw InputError("Give the file a name.");
  return fullPath(endingOf(path) == ending ? path : path + ending);
}

Index wholeIn(const std::string& typed, std::string_view what, Index low, Index high) {
  const auto value = parseNumber(typed);
  if (value && *value >= low && *value <= high) return *value;
  throw InputError(
      fmt::format("{} must be a whole number from {} to {}.", what, low, grouped(high)));
}

std::string startingFolder(const Workbench& bench) {
  return bench.settings.recent.empty() ? bench.desktop.pictures_folder
                                       : folderOf(bench.settings.recent.front());
}

}  // namespace

void Dialogs::drawOpen(Ui& ui) {
  Workbench& bench = ui.bench;
  if (bench.request == Panel::Open) {
    file_.reset(joinPath(startingFolder(bench), ""));
    if (hasFileChooser() && !ui.keyboard) file_.browse(false);
  }
  if (!ui.beginDialog(Panel::Open, "Open")) return;
  ui.paragraph(
      "A lesson, a picture that shiftscope exported, or a text or FASTA file to search. A file can "
      "also be dropped on the window.",
      kWidth, ui.palette().muted);
  const bool go = file_.drawField(ui, kWidth, false, ImGui::IsWindowAppearing());
  const auto check = [&] {
    if (!fileExists(fullPath(file_.path))) throw InputError("There is no such file.");
    if (isFolder(fullPath(file_.path))) throw InputError("That is a folder. Add the file's name.");
    return std::vector<std::string>{};
  };
  if (file_.drawButtons(ui, kWidth, "Open", go, check)) openFile(bench, file_.path);
  for (const std::string& path : bench.settings.recent) {
    if (ui.item(fileNameOf(path), kWidth, {.note = "recent"})) openFile(bench, path);
    ui.tip(path);
  }
  ImGui::EndPopup();
}

void Dialogs::drawSave(Ui& ui) {
  Workbench& bench = ui.bench;
  if (bench.request == Panel::Save) {
    file_.reset(bench.lesson_path.empty()
                    ? unusedPath(joinPath(startingFolder(bench), "lesson.shiftscope"))
                    : bench.lesson_path);
  }
  if (!ui.beginDialog(Panel::Save, "Save lesson")) return;
  ui.paragraph(fmt::format("{}, with options, titles and notes. Each opens at the step and in the "
                           "tab where it was left.",
                           counted(std::ssize(bench.lesson().slides), "problem")),
               kWidth, ui.palette().muted);
  const bool go = file_.drawField(ui, kWidth, true, ImGui::IsWindowAppearing());
  if (file_.drawButtons(ui, kWidth, "Save", go,
                        [&] { return std::vector{withEnding(file_.path, ".shiftscope")}; })) {
    saveLesson(bench, withEnding(file_.path, ".shiftscope"));
  }
  ImGui::EndPopup();
}

void Dialogs::drawWorksheet(Ui& ui) {
  constexpr std::array<std::string_view, 2> kPapers{"A4", "Letter"};
  Workbench& bench = ui.bench;
  if (bench.request == Panel::Worksheet) {
    worksheet_ = {.algorithm = bench.problem().algorithm,
                  .level = bench.level,
                  .letter = worksheet_.letter,
                  .index_base = bench.problem().options.index_base};
    seed_ = number(std::max<Index>(bench.seed, 1));
    file_.reset(
        unusedPath(joinPath(startingFolder(bench), worksheet_.algorithm + "-worksheet.pdf")));
  }
  if (!ui.beginDialog(Panel::Worksheet, "Worksheet: " + std::string(bench.algorithm().title)))
    return;
  ui.paragraph(
      "A page for each problem, to fill in by hand. The answer key goes beside it, with -answers "
      "added to its name.",
      kWidth, ui.palette().muted);
  formLabel(ui, "Level");
  worksheet_.level =
      static_cast<int>(
          ui.choice("level", kLevelLabels, worksheet_.level - 1).value_or(worksheet_.level - 1)) +
      1;
  formLabel(ui, "Paper");
  if (const auto paper = ui.choice("paper", kPapers, worksheet_.letter ? 1 : 0))
    worksheet_.letter = *paper == 1;
  formLabel(ui, "Count");
  count_ = ui.field("count", count_, {.width = 120}).changed.value_or(count_);
  formLabel(ui, "Seed");
  seed_ = ui.field("seed", seed_, {.width = 120}).changed.value_or(seed_);
  const bool go = file_.drawField(ui, kWidth, true, false);
  std::vector<std::string> paths;
  const auto targets = [&] {
    worksheet_.count = wholeIn(count_, "The count", 1, kMaxWorksheetProblems);
    worksheet_.seed = wholeIn(seed_, "The seed", 0, kLargestSeed);
    const std::string sheet = withEnding(file_.path, ".pdf");
    return paths = {sheet, withoutEnding(sheet) + "-answers.pdf"};
  };
  if (file_.drawButtons(ui, kWidth, "Write", go, targets))
    startWorksheet(bench, worksheet_, paths[0], paths[1]);
  ImGui::EndPopup();
}

void Dialogs::drawGoTo(Ui& ui) {
  constexpr std::array<std::string_view, 3> kKinds{"Step", "Text position", "Match number"};
  constexpr double kNarrow = 380;
  if (ui.bench.request == Panel::GoTo) {
    target_.clear();
    file_.reset("");
  }
  if (!ui.beginDialog(Panel::GoTo, "Go to")) return;
  const auto kind = ui.choice("kind", kKinds, destination_);
  destination_ = kind.value_or(destination_);
  const FieldResult result =
      ui.field("target", target_,
               {.width = kNarrow, .focus = ImGui::IsWindowAppearing() || kind.has_value()});
  target_ = result.changed.value_or(target_);
  file_.drawButtons(ui, kNarrow, "Go", result.entered, [&] {
    goTo(ui.bench, static_cast<Destination>(destination_), target_);
    return std::vector<std::string>{};
  });
  ImGui::EndPopup();
}

void Dialogs::draw(Ui& ui) {
  export_.draw(ui);
  drawOpen(ui);
  drawSave(ui);
  drawWorksheet(ui);
  drawGoTo(ui);
  drawLessonDialog(ui);
  drawKeysDialog(ui);
  drawHowItWorks(ui);
}

}  // namespace shiftscope
