#include "window/panels/compact_header.hpp"

#include <algorithm>

#include "state/commands/commands.hpp"
#include "window/panels/form_menus.hpp"
#include "window/panels/header.hpp"
#include "window/panels/menus.hpp"

namespace shiftscope {
namespace {

constexpr double kControlsApart = 6;
constexpr double kMenuWidth = 220;

void drawMainMenu(Ui& ui, const Rect& anchor) {
  for (const MenuEntry& entry : kMenuBar) entry.draw(ui, anchor);
  drawOptionsMenu(ui, anchor);
  if (!ui.beginMenu(Request::MainMenu, anchor)) return;
  for (const MenuEntry& entry : kMenuBar) {
    if (ui.item(entry.label, kMenuWidth, {.note = "›"})) runCommand(ui.bench, entry.command);
  }
  if (ui.item(optionsLabel(ui.bench.problem()), kMenuWidth, {.note = "›"}))
    runCommand(ui.bench, "options");
  ImGui::Separator();
  if (ui.item("Present", kMenuWidth, {})) runCommand(ui.bench, "present");
  ImGui::EndPopup();
}

void drawTabMenu(Ui& ui) {
  const auto* current = std::ranges::find_if(
      kTabs, [&](const char* id) { return findCommand(id).checked(ui.bench); });
  const std::string_view name = findCommand(current != kTabs.end() ? *current : kTabs[0]).name;
  if (ui.button(name, {.chosen = true, .opens_menu = true}))
    ui.bench.requests.open(Request::TabMenu);
  if (!ui.beginMenu(Request::TabMenu, ui.last())) return;
  for (const char* id : kTabs) ui.commandItem(id, kMenuWidth);
  ImGui::EndPopup();
}

}  // namespace

double drawCompactControls(Ui& ui, const Rect& row) {
  Workbench& bench = ui.bench;
  // A phone on its side has no height to spare.
  const bool one_row = ui.area.h < 500 && !ui.narrow();
  ui.moveTo({row.x, row.y});
  if (ui.button("Menu", {.width = ui.buttonWidth("Menu") - 6}))
    bench.requests.open(Request::MainMenu);
  const Rect menu = ui.last();
  drawMainMenu(ui, menu);
  ui.moveTo({menu.right() + kControlsApart, row.y});
  drawTabMenu(ui);
  const double left = ui.last().right() + kControlsApart;
  const double width = std::min(row.right() - left, one_row ? row.w / 4 : 260);
  ui.moveTo({left, row.y});
  ui.command("algorithm", bench.title(), {.width = width, .opens_menu = true});
  drawAlgorithmMenu(ui, ui.last());
  const Rect fields = one_row
                          ? Rect{left + width + 10, row.y, row.right() - left - width - 10, row.h}
                          : Rect{row.x, row.bottom() + kControlsApart, row.w, row.h};
  drawFields(ui, fields);
  return fields.bottom();
}

}  // namespace shiftscope
