#include "window/dialogs/identify_dialog.hpp"

#include "state/actions/course_actions.hpp"
#include "window/dialogs/dialogs.hpp"
#include "window/dialogs/path_row.hpp"

namespace shiftscope {

void IdentifyDialog::search() {
  found_ = {};
  error_.clear();
  if (table_.empty()) return;
  try {
    const Symbols pattern = normalised(pattern_);
    found_ = identify(pattern, parseTable(table_, std::ssize(pattern)), courses());
  } catch (const InputError& error) {
    error_ = error.what();
  }
}

void IdentifyDialog::draw(Ui& ui) {
  constexpr double kWidth = 620;
  if (ui.bench.requests.waiting() == Request::Identify) {
    pattern_ = toUtf8(ui.bench.problem().pattern);
    search();
  }
  if (!ui.beginDialog(Request::Identify, "Which course is this?")) return;
  ui.paragraph(
      "Type a pattern and its table from your notes, such as 0 1 1 2 3. Then choose a form that "
      "gives it.",
      kWidth, ui.palette().muted);
  const double field = ui.fit(kWidth) - kFormLabel - kControlGap;
  formLabel(ui, "Pattern");
  const FieldResult pattern =
      ui.field("pattern", pattern_, {.width = field, .focus = ImGui::IsWindowAppearing()});
  formLabel(ui, "Table");
  const FieldResult table = ui.field(
      "table", table_, {.width = field, .focus = pattern.entered, .wrong = !error_.empty()});
  pattern_ = pattern.changed.value_or(pattern_);
  table_ = table.changed.value_or(table_);
  if (pattern.changed || table.changed) search();

  if (const auto hint = hintFor({.pattern = normalised(pattern_)}); hint && found_.nearest)
    ui.paragraph(hint->message, kWidth, ui.palette().focus.words);
  if (!error_.empty()) ui.paragraph(error_, kWidth, ui.palette().differ.words);
  if (found_.nearest)
    ui.paragraph("No form gives that table. The nearest is below. " + found_.difference, kWidth,
                 ui.palette().ink);
  for (const Convention& one : found_.nearest ? std::vector{*found_.nearest} : found_.fitting) {
    if (ui.item(one.describe(), kWidth, {})) {
      followConvention(ui.bench, one, normalised(pattern_));
      ImGui::CloseCurrentPopup();
    }
  }
  closeButton(ui, kWidth);
  ImGui::EndPopup();
}

}  // namespace shiftscope
