#include "window/dialogs/prompt_dialog.hpp"

#include "window/shell/imgui_compat.hpp"

namespace shiftscope {

void drawPrompt(Ui& ui) {
  constexpr double kWidth = 480;
  constexpr double kNarrowest = 92;
  Workbench& bench = ui.bench;
  if (!bench.prompt()) return;
  const Prompt prompt = *bench.prompt();
  if (!ui.beginPrompt(prompt.title, kWidth)) return;
  ui.paragraph(prompt.words, kWidth, ui.palette().ink);
  ImGui::Spacing();
  const auto width_of = [&](const Prompt::Answer& answer) {
    return std::max(ui.buttonWidth(answer.label), kNarrowest);
  };
  double left = ui.fit(kWidth) + kControlGap;
  for (const Prompt::Answer& answer : prompt.answers) left -= width_of(answer) + kControlGap;
  const bool in_a_row = left >= 0;
  if (in_a_row) ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui.px(left));
  std::optional<std::size_t> chosen;
  for (std::size_t k = 0; k < prompt.answers.size(); ++k) {
    if (k > 0 && in_a_row) ui.sameLine();
    if (ui.button(
            prompt.answers[k].label,
            {.width = in_a_row ? width_of(prompt.answers[k]) : ui.fit(kWidth), .lit = k == 0}))
      chosen = k;
    if (k == 0 && ImGui::IsWindowAppearing()) compat::focusLast();
  }
  if (ui.confirm) chosen = 0;
  if (ui.escape) chosen = prompt.answers.size() - 1;
  if (chosen) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  if (chosen) bench.answer(*chosen);
}

}  // namespace shiftscope
