#include "window/dialogs/stop_dialog.hpp"

#include "state/actions/stop_actions.hpp"

namespace shiftscope {

void StopDialog::draw(Ui& ui) {
  constexpr double kDialogSize = 620;
  constexpr double kButtonSize = 110;
  Workbench& bench = ui.bench;
  const auto stops = [&]() -> const auto& { return bench.editor().now().prepared().stops; };
  // While a long text is being worked out again, the new stop has no place yet.
  if (bench.requests.waiting() == Request::Stop)
    stop_ = stopOnShow(bench).value_or(stops().size() - 1);
  if (!ui.beginDialog(Request::Stop, "Stop at step " + grouped(bench.playback.position()))) return;
  // Undo may have taken it back.
  bool done = stop_ >= stops().size();
  ui.heading("Caption for the class, if you want one");
  const FieldResult typed = ui.field(
      "caption", done ? "" : stops()[stop_].caption,
      {.width = ui.fit(kDialogSize), .face = Face::Sans, .focus = ImGui::IsWindowAppearing()});
  if (typed.changed && !done) bench.attempt([&] { setCaption(bench, stop_, *typed.changed); });
  const Notice notice =
      bench.notices.current().value_or(Notice{"Page Down plays on from stop to stop."});
  ui.paragraph(notice.text, kDialogSize,
               notice.error ? ui.palette().differ.words : ui.palette().muted);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() +
                       ui.px(ui.fit(kDialogSize) - 2 * kButtonSize - kControlGap));
  if (ui.button("Remove stop", {.width = kButtonSize}) && !done) {
    removeStop(bench, stop_);
    done = true;
  }
  ui.sameLine();
  done |= ui.button("Done", {.width = kButtonSize, .lit = true}) || typed.entered || ui.confirm;
  if (done) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace shiftscope
