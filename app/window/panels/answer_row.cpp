#include "window/panels/answer_row.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shiftscope {
namespace {

/// Typing goes to the answer whenever no field has the keyboard, so this only shows it.
void drawAnswer(Ui& ui, Quiz& quiz, double width) {
  const Question* question = quiz.asking();
  if (question != nullptr && question->kind == AnswerKind::Verdict) {
    for (const auto& [label, key] :
         {std::pair{"Match", "m"}, {"Spurious hit", "s"}, {"Neither", "n"}}) {
      if (*key == 's' && !quiz.trace().algorithm().counts(&Counters::spurious)) continue;
      const bool typed =
          !quiz.typed().empty() && foldAscii(quiz.typed()[0]) == static_cast<Symbol>(*key);
      if (ui.button(label, {.chosen = typed, .tip = fmt::format("Or type {} and Enter", key)})) {
        quiz.setTyped(key);
        quiz.submit();
      }
      ui.sameLine(4);
    }
    return;
  }
  constexpr double kStopWidth = 68;
  const bool may_stop = question != nullptr && question->kind == AnswerKind::Shift;
  if (may_stop) width -= kStopWidth + 4;
  if (ImGui::InvisibleButton("box", ui.px({width, kControlHeight}))) ui.answer_touched = true;
  const Rect box = ui.last();
  ui.name("answer", box);
  if (ui.typed_before.empty()) ui.typing_at = {box.x, box.bottom()};
  const bool live = question != nullptr && ui.typed_before.empty();
  ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                      Ui::color(live ? ui.palette().accent : ui.palette().border),
                                      ui.px(6), 0, ui.px(live ? 2 : 1));
  if (question != nullptr && quiz.typed().empty()) {
    ui.text({box.x + 10, box.centre().y},
            question->kind != AnswerKind::Shift ? "Type your answer"
            : ui.touched                        ? "Type, or drag P"
                                                : "Type, drag or ← →",
            ui.palette().muted, Face::Sans, width - 16);
  } else if (question != nullptr) {
    Symbols tail = fromUtf8(quiz.typed());
    tail.erase(0, std::max<Index>(std::ssize(tail) - fitting(width - 30, 9.4), 0));
    ui.text({box.x + 10, box.centre().y}, toUtf8(tail) + "_", ui.palette().ink, Face::Mono);
  }
  ui.sameLine(4);
  if (!may_stop) return;
  if (ui.button("It stops", {.width = kStopWidth, .tip = "Or type stop and Enter"})) {
    quiz.setTyped(std::string(kStopAnswer));
    quiz.submit();
  }
  ui.sameLine(4);
}

}  // namespace

void drawAnswerRow(Ui& ui, Quiz& quiz, const Rect& area) {
  constexpr double kButton = 66;
  const double field = std::min(area.w - kButton - 4, 280.0);
  ui.moveTo({area.centre().x - (field + kButton + 4) / 2, area.centre().y - kControlHeight / 2});
  ImGui::PushID("answer");
  drawAnswer(ui, quiz, field);
  ui.command("check", quiz.asking() != nullptr ? "Check" : "Next", {.width = kButton, .lit = true});
  ImGui::PopID();
}

}  // namespace shiftscope
