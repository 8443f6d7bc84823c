#pragma once

#include "platform/page/page.hpp"
#include "window/shell/input.hpp"

namespace shiftscope {

/// Queues a key as the page describes it. Returns false for one that is left to the browser.
bool takeKey(const page::Value& key, InputQueue& queue, const Ui& ui);
/// Queues `name`, such as "Backspace", as if it had been pressed with these of GLFW's modifiers.
void pressNamed(const std::string& name, int modifiers, InputQueue& queue);

}  // namespace shiftscope
