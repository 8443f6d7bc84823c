// One GLFW may have X11, Wayland or both, so its native handles are looked up by name.
#include <GLFW/glfw3.h>
#include <dlfcn.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include <algorithm>
#include <map>
#include <memory>
#include <span>

#include "platform/linux/wayland.hpp"
#include "platform/window_system.hpp"
// Last, because it defines None and Status as macros.
#include <X11/XKBlib.h>

namespace shiftscope {
namespace {

Display* x11_display = nullptr;
std::unique_ptr<Wayland> wayland;

/// Null where GLFW does not have the function, or runs on the other system.
template <class Result, class... Arguments>
Result* native(const char* function, Arguments... arguments) {
  const auto found = reinterpret_cast<Result* (*)(Arguments...)>(dlsym(RTLD_DEFAULT, function));
  return found != nullptr ? found(arguments...) : nullptr;
}

}  // namespace

void setSystemHints() {
  glfwWindowHintString(GLFW_X11_CLASS_NAME, kApplicationId);
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, kApplicationId);
  // GLFW 3.4's hint, by number: the library that runs may be newer than the headers.
  constexpr int kWaylandAppId = 0x00026001;
  glfwWindowHintString(kWaylandAppId, kApplicationId);
  glfwGetError(nullptr);
}

void attachWindowSystem(GLFWwindow* window, int, int) {
  x11_display = native<Display>("glfwGetX11Display");
  if (auto* display = native<wl_display>("glfwGetWaylandDisplay"))
    wayland =
        std::make_unique<Wayland>(display, native<wl_surface>("glfwGetWaylandWindow", window));
}

void detachWindowSystem() {
  wayland.reset();
  x11_display = nullptr;
}

bool windowSizesArePixels() { return native<wl_display>("glfwGetWaylandDisplay") == nullptr; }

std::pair<int, int> roomOn(GLFWmonitor* screen) {
  int width = 0;
  int height = 0;
  glfwGetMonitorWorkarea(screen, nullptr, nullptr, &width, &height);
  if (windowSizesArePixels()) return {width, height};
  // Wayland tells the whole screen in pixels, and nothing of panels or frames.
  float scale = 1;
  glfwGetMonitorContentScale(screen, &scale, nullptr);
  const int density = std::max(static_cast<int>(scale), 1);
  return {width / density - 16, height / density - 72};
}

bool resizingHoldsEvents() { return false; }

GLFWmonitor* screenOfWindow() {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, wayland ? count : 0)) {
    if (wayland->isOn(native<wl_output>("glfwGetWaylandMonitor", monitor))) return monitor;
  }
  return nullptr;
}

void awaitWindowSystem() {
  if (wayland) wayland->awaitAnswers();
}

int keyAsRemapped(int key, int scancode) {
  static const std::map<unsigned long, int> keys{{XKB_KEY_Escape, GLFW_KEY_ESCAPE},
                                                 {XKB_KEY_BackSpace, GLFW_KEY_BACKSPACE},
                                                 {XKB_KEY_Return, GLFW_KEY_ENTER},
                                                 {XKB_KEY_Tab, GLFW_KEY_TAB},
                                                 {XKB_KEY_Caps_Lock, GLFW_KEY_CAPS_LOCK},
                                                 {XKB_KEY_Control_L, GLFW_KEY_LEFT_CONTROL},
                                                 {XKB_KEY_Control_R, GLFW_KEY_RIGHT_CONTROL},
                                                 {XKB_KEY_Alt_L, GLFW_KEY_LEFT_ALT},
                                                 {XKB_KEY_Super_L, GLFW_KEY_LEFT_SUPER}};
  unsigned long meaning = wayland ? wayland->meaningOf(scancode) : 0;
  if (x11_display != nullptr)
    meaning = XkbKeycodeToKeysym(x11_display, static_cast<KeyCode>(scancode), 0, 0);
  const auto found = keys.find(meaning);
  return found != keys.end() ? found->second : key;
}

}  // namespace shiftscope
