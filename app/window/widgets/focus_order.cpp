#include "window/widgets/focus_order.hpp"

#include <utility>

#include "window/shell/imgui_compat.hpp"

namespace shiftscope {

void FocusOrder::beginFrame() {
  if (stops_.empty()) focused_ = 0;
  stops_.clear();
  columns = 0;
  wanted_ = std::exchange(asked_, -1);
}

bool FocusOrder::next(bool tab_stop) {
  if (!compat::drawingPopup()) return false;
  stops_.push_back(tab_stop);
  if (std::ssize(stops_) - 1 != wanted_) return false;
  focused_ = wanted_;
  return true;
}

void FocusOrder::watchLast() {
  const bool has_keyboard = ImGui::IsItemFocused() || ImGui::IsItemActive();
  if (has_keyboard && compat::drawingPopup() && wanted_ < 0) focused_ = std::ssize(stops_) - 1;
}

bool FocusOrder::press(std::string_view key) {
  const Index count = std::ssize(stops_);
  Index by = 0;
  if (key == "Tab" || (columns > 0 && key == "Down")) by = 1;
  if (key == "Shift+Tab" || (columns > 0 && key == "Up")) by = -1;
  if (columns > 0 && (key == "Left" || key == "Right"))
    by = (key == "Left" ? -count : count) / columns;
  for (Index tries = 1; by != 0 && asked_ < 0 && tries <= count; ++tries) {
    const Index to = ((focused_ + by * tries) % count + count) % count;
    if (stops_[to]) asked_ = to;
  }
  return by != 0;
}

}  // namespace shiftscope
