#include "window/dialogs/dialogs.hpp"

#include <fmt/format.h>

#include "platform/platform.hpp"
#include "shiftscope/exercise.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/export_actions.hpp"
#include "state/actions/navigation_actions.hpp"
#include "window/dialogs/help_dialogs.hpp"
#include "window/dialogs/lesson_dialog.hpp"
#include "window/dialogs/prompt_dialog.hpp"

namespace shiftscope {
namespace {

constexpr double kDialogWidth = 620;

Index wholeIn(const std::string& typed, std::string_view what, Index low, Index high) {
  const auto value = parseNumber(typed);
  if (value && *value >= low && *value <= high) return *value;
  throw InputError(
      fmt::format("{} must be a whole number from {} to {}.", what, low, grouped(high)));
}

}  // namespace

void Dialogs::drawPath(Ui& ui) {
  Workbench& bench = ui.bench;
  if (!bench.requests.pathPrompt()) return;
  const auto [query, chosen] = *bench.requests.pathPrompt();
  if (bench.requests.waiting() == Request::Path)
    file_.reset(query.saving ? query.start : joinPath(query.start, ""));
  if (!ui.beginDialog(Request::Path, query.title)) return;
  ui.paragraph(
      bench.desktop.browser
          ? "It goes to the browser's downloads."
          : "The desktop's own dialog is not to be had. Install zenity or kdialog to browse, or "
            "type the file's path.",
      kDialogWidth, ui.palette().muted);
  const bool go = file_.drawField(ui, kDialogWidth, std::nullopt, ImGui::IsWindowAppearing());
  const auto targets = [&, saving = query.saving] {
    if (file_.path.empty()) throw InputError("Give the file a name.");
    return saving ? std::vector{fullPath(file_.path)} : std::vector<std::string>{};
  };
  if (file_.drawButtons(ui, kDialogWidth, query.saving ? "Save" : "Open", go, targets))
    bench.attempt([&, take = chosen] { take(fullPath(file_.path)); });
  ImGui::EndPopup();
}

void Dialogs::drawWorksheet(Ui& ui) {
  Workbench& bench = ui.bench;
  if (bench.requests.waiting() == Request::Worksheet) {
    const Options& now = bench.problem().options;
    worksheet_ = {.algorithm = bench.problem().algorithm,
                  .level = bench.exercises.level(),
                  .letter = worksheet_.letter,
                  .options = {.index_base = now.index_base,
                              .galil = now.galil,
                              .choices = now.choices,
                              .course = now.course}};
    seed_ = number(std::max<Index>(bench.exercises.seed(), 1));
    file_.reset(
        unusedPath(joinPath(startingFolder(bench), worksheet_.algorithm + "-worksheet.pdf")));
  }
  if (!ui.beginDialog(Request::Worksheet, "Worksheet: " + bench.title())) return;
  ui.paragraph(
      "A page for each new problem that the seed gives, to fill in by hand. The answer key goes "
      "beside it, with -answers added to its name.",
      kDialogWidth, ui.palette().muted);
  formLabel(ui, "Level");
  worksheet_.level =
      static_cast<int>(
          ui.choice("level", kLevelLabels, worksheet_.level - 1).value_or(worksheet_.level - 1)) +
      1;
  paperRow(ui, worksheet_.letter);
  formLabel(ui, "Count");
  count_ = ui.field("count", count_, {.width = 120}).changed.value_or(count_);
  formLabel(ui, "Seed");
  seed_ = ui.field("seed", seed_, {.width = 120}).changed.value_or(seed_);
  const bool go = file_.drawField(ui, kDialogWidth, "Write the worksheet", false);
  std::vector<std::string> paths;
  const auto targets = [&] {
    worksheet_.count = wholeIn(count_, "The count", 1, kMaxWorksheetProblems);
    worksheet_.seed = wholeIn(seed_, "The seed", 0, kLargestSeed);
    return paths = file_.sheetAndKey();
  };
  if (file_.drawButtons(ui, kDialogWidth, "Write", go, targets))
    startWorksheet(bench, worksheet_, paths[0], paths[1]);
  ImGui::EndPopup();
}

void Dialogs::drawGoTo(Ui& ui) {
  constexpr std::array<std::string_view, 3> kKinds{"Step", "Text position", "Match number"};
  constexpr double kNarrow = 380;
  if (ui.bench.requests.waiting() == Request::GoTo) {
    target_.clear();
    file_.reset("");
  }
  if (!ui.beginDialog(Request::GoTo, "Go to")) return;
  const auto kind = ui.choice("kind", kKinds, destination_);
  destination_ = kind.value_or(destination_);
  const FieldResult result =
      ui.field("target", target_,
               {.width = ui.fit(kNarrow), .focus = ImGui::IsWindowAppearing() || kind.has_value()});
  target_ = result.changed.value_or(target_);
  file_.drawButtons(ui, kNarrow, "Go", result.entered, [&] {
    goTo(ui.bench, static_cast<Destination>(destination_), target_);
    return std::vector<std::string>{};
  });
  ImGui::EndPopup();
}

void Dialogs::draw(Ui& ui) {
  export_.draw(ui);
  handout_.draw(ui);
  drawPath(ui);
  drawWorksheet(ui);
  drawGoTo(ui);
  identify_.draw(ui);
  check_.draw(ui);
  drawLessonDialog(ui);
  stop_.draw(ui);
  drawKeysDialog(ui);
  drawHowItWorks(ui);
  drawPrompt(ui);
}

}  // namespace shiftscope
