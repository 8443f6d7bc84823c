#include "window/dialogs/lesson_dialog.hpp"

#include <fmt/format.h>

#include "state/actions/lesson_actions.hpp"
#include "state/commands/commands.hpp"
#include "window/dialogs/path_row.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

constexpr double kListWidth = 360;
constexpr double kWordsWidth = 440;

void drawExhibits(Ui& ui) {
  Workbench& bench = ui.bench;
  compat::beginList("problems", ui.px({ui.fit(kListWidth), ui.compact ? 140.0 : 220.0}));
  ui.scrollBySwipe();
  for (Index k = 0; k < std::ssize(bench.lesson().exhibits); ++k) {
    const Exhibit& exhibit = bench.lesson().exhibits[k];
    if (ui.item(fmt::format("{}. {}", k + 1, nameOf(exhibit)), ui.fit(kListWidth) - 16,
                {.keeps_open = true, .current = k == bench.lesson().current}))
      bench.turnTo(k);
  }
  ImGui::EndChild();
  for (const auto& [id, label] : {std::pair{"add-problem", "Add"},
                                  {"remove-problem", "Remove"},
                                  {"problem-earlier", "Earlier"},
                                  {"problem-later", "Later"}}) {
    ui.command(id, label);
    ui.sameLine(4);
  }
  ImGui::NewLine();
}

void drawWords(Ui& ui) {
  const auto edit = [&](const char* id, std::string Exhibit::*words, double height) {
    const auto typed = ui.field(id, ui.bench.editor().now().prepared().*words,
                                {.width = ui.fit(kWordsWidth),
                                 .height = height,
                                 .face = Face::Sans,
                                 .focus = height == 0 && ImGui::IsWindowAppearing()})
                           .changed;
    if (typed) ui.bench.attempt([&] { setWords(ui.bench, words, *typed); });
  };
  ui.heading("Title");
  edit("title", &Exhibit::title, 0);
  ui.heading("Notes (for you: not presented or handed out)");
  edit("notes", &Exhibit::notes, 174);
}

}  // namespace

void drawLessonDialog(Ui& ui) {
  const double width = ui.compact ? ui.fit(kWordsWidth) : kListWidth + 16 + kWordsWidth;
  if (!ui.beginDialog(Request::Lesson, "Titles and notes")) return;
  ImGui::BeginGroup();
  drawExhibits(ui);
  ImGui::EndGroup();
  if (!ui.compact) ui.sameLine(16);
  ImGui::BeginGroup();
  drawWords(ui);
  ImGui::EndGroup();
  const auto& notice = ui.bench.notices.current();
  ImGui::Dummy(ui.px({width - 90, kControlHeight}));
  if (notice) {
    ui.text({ui.last().x, ui.last().centre().y}, notice->text,
            notice->error ? ui.palette().differ.words : ui.palette().muted, Face::Sans,
            ui.last().w);
  }
  ui.sameLine(0);
  closeButton(ui, 90);
  ImGui::EndPopup();
}

}  // namespace shiftscope
