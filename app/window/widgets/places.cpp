#include "window/widgets/places.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>

namespace shiftscope {

void Places::add(std::string_view name, const Rect& rect) {
  if (!wanted_ || name.empty()) return;
  const ImVec2 centre{static_cast<float>(rect.centre().x), static_cast<float>(rect.centre().y)};
  if (!ImGui::IsRectVisible(centre, {centre.x + 1, centre.y + 1})) return;
  std::string line =
      fmt::format("{:.0f} {:.0f} {:.0f} {:.0f} {}", rect.x, rect.y, rect.w, rect.h, name);
  std::ranges::replace(line, '\n', ' ');
  lines_ += line + '\n';
}

}  // namespace shiftscope
