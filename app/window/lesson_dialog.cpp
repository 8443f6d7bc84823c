#include <fmt/core.h>

#include "state/commands.hpp"
#include "window/dialogs.hpp"

namespace shiftscope {
namespace {

constexpr double kListWidth = 360;
constexpr double kWordsWidth = 440;

void drawProblems(Ui& ui) {
  Workbench& bench = ui.bench;
  ImGui::BeginChild("problems", ui.px({kListWidth, 220}), 0, ImGuiWindowFlags_NavFlattened);
  for (Index k = 0; k < std::ssize(bench.lesson().slides); ++k) {
    const Slide& slide = bench.lesson().slides[k];
    const std::string name =
        slide.title.empty() ? fmt::format("{}: {}", findAlgorithm(slide.problem.algorithm).title,
                                          spell(slide.problem.pattern))
                            : slide.title;
    if (ui.item(fmt::format("{}. {}", k + 1, name), kListWidth - 16,
                {.keeps_open = true, .current = k == bench.lesson().current}))
      bench.turnTo(k);
  }
  ImGui::EndChild();
  for (const auto& [id, label] : {std::pair{"add-problem", "Add a copy"},
                                  {"remove-problem", "Remove"},
                                  {"problem-earlier", "Earlier"},
                                  {"problem-later", "Later"}}) {
    ui.command(id, label);
    ui.sameLine(4);
  }
  ImGui::NewLine();
}

void drawWords(Ui& ui) {
  const auto edit = [&](const char* id, std::string Slide::*words, double height) {
    const auto typed = ui.field(id, ui.bench.slide().*words,
                                {.width = kWordsWidth, .height = height, .face = Face::Sans})
                           .changed;
    if (typed)
      ui.bench.changeLesson([&](Lesson& lesson) { lesson.slides[lesson.current].*words = *typed; },
                            id);
  };
  ui.heading("Title");
  edit("title", &Slide::title, 0);
  ui.heading("Notes (Enter starts a new line)");
  edit("notes", &Slide::notes, 174);
}

}  // namespace

void drawLessonDialog(Ui& ui) {
  constexpr double kWidth = kListWidth + 16 + kWordsWidth;
  if (!ui.beginDialog(Panel::Lesson, "Lesson")) return;
  ui.paragraph(
      "A lesson is a lecture's problems in order. Add a copy, close this, and change its input or "
      "choose an example. "
      "N and Shift+N move between the problems.",
      kWidth, ui.palette().muted);
  ImGui::BeginGroup();
  drawProblems(ui);
  ImGui::EndGroup();
  ui.sameLine(16);
  ImGui::BeginGroup();
  drawWords(ui);
  ImGui::EndGroup();
  ui.command("save", "Save lesson…", {.width = 120});
  ui.sameLine(0);
  closeButton(ui, kWidth - 120);
  ImGui::EndPopup();
}

}  // namespace shiftscope
