#include "window/panels/hint_bar.hpp"

#include <algorithm>

namespace shiftscope {

Rect drawHintButtons(Ui& ui, const Rect& line) {
  const std::string remedy = ui.bench.hint() != nullptr ? ui.bench.hint()->remedy : "";
  const double width = ui.buttonWidth(remedy) + ui.buttonWidth("Leave it") + 4;
  ui.fill(line.inset(-2, 0), ui.palette().focus.fill, 5);
  ImGui::PushID("hint");
  ui.moveTo({line.right() - width, line.bottom() - 23});
  ui.command("mend", remedy, {.height = 22, .lit = true});
  ui.sameLine(4);
  if (ui.button("Leave it", {.height = 22, .flat = true, .tip = "The input is meant as it is"}))
    ui.bench.dismissHint();
  ImGui::PopID();
  return {line.x + 6, line.y, std::max(line.w - width - 14, 0.0), line.h};
}

}  // namespace shiftscope
