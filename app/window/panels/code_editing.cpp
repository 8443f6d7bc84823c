#include "window/panels/code_editing.hpp"

#include <algorithm>
#include <utility>

#include "state/actions/code_actions.hpp"
#include "state/commands/commands.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

void drawInputChoice(Ui& ui) {
  constexpr std::array<std::string_view, 2> kInputs{"Smallest input", "My input"};
  const std::size_t own = ui.bench.exhibit().study.own_input ? 1 : 0;
  if (ui.choice("input", kInputs, own).value_or(own) != own) runCommand(ui.bench, "own-input");
  ui.tip(tipOf("own-input"));
}

void drawMistakeMenu(Ui& ui, const Rect& anchor) {
  constexpr double kMistakeWidth = 320;
  if (!ui.beginMenu(Request::SetupMenu, anchor)) return;
  const Problem problem = ui.bench.problem();
  const Mistake* made = mistakeIn(problem);
  for (const Mistake& mistake : mistakes()) {
    if (listingWith(mistake, problem).empty()) continue;
    if (ui.item(mistake.title, kMistakeWidth, {.current = &mistake == made}))
      ui.bench.attempt([&] { makeMistake(ui.bench, mistake); });
  }
  if (ui.compact) {
    ImGui::Separator();
    drawInputChoice(ui);
    ui.commandItem("ask-break", kMistakeWidth);
  }
  ImGui::EndPopup();
}

}  // namespace

void drawBreakToolbar(Ui& ui, const Rect& area) {
  const char* mistakes = ui.narrow() ? "Mistakes" : "Classic mistakes";
  if (!ui.compact) {
    drawInputChoice(ui);
    ui.sameLine(16);
    ui.command("ask-break", "Ask in Practice");
  }
  ui.moveTo({area.right() - ui.buttonWidth(mistakes, true) - ui.buttonWidth("Add a line") -
                 ui.buttonWidth("Restore") - 8,
             area.y});
  ui.command("setup", mistakes, {.opens_menu = true});
  const Rect menu = ui.last();
  ui.sameLine(4);
  ui.command("add-line", "Add a line");
  ui.sameLine(4);
  ui.command("restore-code", "Restore");
  drawMistakeMenu(ui, menu);
}

void CodeField::draw(Ui& ui, const Rect& row) {
  Workbench& bench = ui.bench;
  const int line = bench.viewport.typedLine();
  bench.requests.take(Request::CodeField);
  const bool arrives = std::exchange(focused_, line) != line;
  ui.moveTo({row.x, row.centre().y - kControlHeight / 2});
  ImGui::PushID(line);
  if (arrives) kept_indent_.clear();
  const std::string own = codeLine(bench, line).erase(0, kept_indent_.size());
  const FieldResult result =
      ui.field("code", own, {.width = row.w, .focus = arrives, .appends = true});
  const bool active = ImGui::IsItemActive();
  const bool left = ImGui::IsItemDeactivated();
  ImGui::PopID();
  bench.attempt([&] {
    if (result.changed) {
      kept_indent_ += lostIndent(own, *result.changed);
      typeCodeLine(bench, line, kept_indent_ + *result.changed);
    }
    const bool several = result.changed && result.changed->find('\n') != std::string::npos;
    const int by = !active                               ? 0
                   : compat::pressed(ImGuiKey_DownArrow) ? 1
                   : compat::pressed(ImGuiKey_UpArrow)   ? -1
                                                         : 0;
    if (by != 0) startTyping(bench, line + by);
    if (left || result.entered || several) stopTyping(bench);
  });
}

}  // namespace shiftscope
