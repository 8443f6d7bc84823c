#include <GLFW/glfw3.h>

#include "platform/window_system.hpp"

namespace shiftscope {

/// macOS gives a 3.3 context only as forward-compatible.
void setSystemHints() { glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE); }
void attachWindowSystem(GLFWwindow*, int, int) {}
void detachWindowSystem() {}
bool windowSizesArePixels() { return false; }

std::pair<int, int> roomOn(GLFWmonitor* screen) {
  constexpr int kTitleBar = 28;
  int width = 0;
  int height = 0;
  glfwGetMonitorWorkarea(screen, nullptr, nullptr, &width, &height);
  return {width, height - kTitleBar};
}

bool resizingHoldsEvents() { return true; }
GLFWmonitor* screenOfWindow() { return nullptr; }
void awaitWindowSystem() {}
/// The system remaps keys before GLFW sees them.
int keyAsRemapped(int key, int) { return key; }

}  // namespace shiftscope
