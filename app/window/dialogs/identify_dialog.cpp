#include "window/dialogs/identify_dialog.hpp"

#include "state/actions/course_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "window/dialogs/dialogs.hpp"
#include "window/dialogs/path_row.hpp"

namespace shiftscope {

void IdentifyDialog::search() {
  found_ = {};
  error_.clear();
  if (table_.empty()) return;
  try {
    found_ = identifyTyped({normalised(pattern_)}, table_, courses());
  } catch (const InputError& error) {
    error_ = error.what();
  }
}

void IdentifyDialog::draw(Ui& ui) {
  constexpr double kWidth = 620;
  constexpr Index kMostOffered = 8;
  if (ui.bench.requests.waiting() == Request::Identify) {
    pattern_ = fieldText(ui.bench, Field::Pattern);
    search();
  }
  if (!ui.beginDialog(Request::Identify, "Which course is this?")) return;
  ui.paragraph(
      "Type a pattern and its table from your notes, such as “0 1 1 2 3” or “O=2 T=1 H=5”.", kWidth,
      ui.palette().muted);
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

  const bool fits_none =
      found_.fitting.empty() && found_.partial.empty() && !table_.empty() && error_.empty();
  if (const auto hint = hintFor({.pattern = normalised(pattern_)}); hint && fits_none)
    ui.paragraph(hint->message, kWidth, ui.palette().focus.words);
  if (!error_.empty()) ui.paragraph(error_, kWidth, ui.palette().differ.words);
  const std::string verdict =
      found_.nearest ? "No form gives that table, but this one is near. " + found_.difference
      : fits_none    ? "No form gives that table, or one near it."
      : !found_.partial.empty() ? "That is the start of a table. " + found_.question
      : found_.fitting.empty()  ? ""
                                : "Choose the form to follow.";
  if (!verdict.empty()) ui.paragraph(verdict, kWidth, ui.palette().ink);
  std::vector<Convention> offered = found_.partial.empty() ? found_.fitting : found_.partial;
  if (found_.nearest) offered = {*found_.nearest};
  const Index more = std::ssize(offered) - kMostOffered;
  if (more > 0) offered.resize(kMostOffered);
  for (const Convention& one : offered) {
    if (ui.button(one.describe(), {.width = ui.fit(kWidth), .icon = Icon::Next})) {
      followConvention(ui.bench, one, normalised(pattern_));
      ImGui::CloseCurrentPopup();
    }
  }
  if (more > 0) ui.paragraph("And " + number(more) + " more.", kWidth, ui.palette().muted);
  closeButton(ui, kWidth);
  ImGui::EndPopup();
}

}  // namespace shiftscope
