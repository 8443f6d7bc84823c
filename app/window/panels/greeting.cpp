#include "window/panels/greeting.hpp"

#include "state/actions/tour_actions.hpp"
#include "state/commands/commands.hpp"

namespace shiftscope {

void drawGreeting(Ui& ui, const Rect& line) {
  constexpr std::string_view kQuestion = "New here?";
  Workbench& bench = ui.bench;
  const bool tight = ui.narrow();
  if (!tight) ui.text({line.x, line.centre().y}, kQuestion, ui.palette().ink, Face::SansBold);
  ui.moveTo({tight ? line.x : line.x + ui.widthOf(kQuestion, Face::SansBold) + 12, line.y + 1});
  const auto offer = [&](std::string_view label, bool lit) {
    const bool taken =
        ui.button(label, {.width = tight ? line.w / 3 - 3 : 0, .height = line.h - 2, .lit = lit});
    ui.sameLine(4);
    return taken;
  };
  ImGui::PushID("greeting");
  if (offer("Learn KMP", true)) learn(bench, findTour("kmp"));
  if (offer(tight ? "Type my own" : "Type my own problem", false)) runCommand(bench, "text");
  if (offer(tight ? "My course" : "Pick my course", false)) runCommand(bench, "course");
  ImGui::PopID();
  ImGui::NewLine();
}

}  // namespace shiftscope
