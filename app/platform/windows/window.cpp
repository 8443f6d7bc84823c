#include <GLFW/glfw3.h>

#include "platform/platform.hpp"
#include "platform/window_system.hpp"
#include "platform/windows/windows.hpp"

extern "C" HWND glfwGetWin32Window(GLFWwindow* window);

namespace shiftscope {
namespace {

WNDPROC glfw_procedure = nullptr;

/// GLFW puts a full screen above all other windows, each time that it places one. Alt+Tab could
/// then not bring slides in front of a presentation.
LRESULT CALLBACK stayAmongOthers(HWND window, UINT message, WPARAM first, LPARAM second) {
  const LRESULT result = CallWindowProcW(glfw_procedure, window, message, first, second);
  if (message == WM_WINDOWPOSCHANGED &&
      (GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST) != 0) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the system's constant is a number
    SetWindowPos(window, HWND_NOTOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
  }
  return result;
}

}  // namespace

void setMainWindow(GLFWwindow* window) { windows::mainWindow() = glfwGetWin32Window(window); }

void setSystemHints() {
  // The window keeps its size to the eye when it moves to a screen with other pixels.
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
}

void attachWindowSystem(GLFWwindow* window, int width, int height) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the system gives it as a number
  glfw_procedure = reinterpret_cast<WNDPROC>(SetWindowLongPtrW(
      glfwGetWin32Window(window), GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(stayAmongOthers)));
  // GLFW has scaled a size that was in pixels already, and Windows may have put it over an edge.
  glfwSetWindowSize(window, width, height);
  if (GLFWmonitor* screen = glfwGetPrimaryMonitor()) {
    int left = 0;
    int top = 0;
    int room_width = 0;
    int room_height = 0;
    int title_bar = 0;
    glfwGetMonitorWorkarea(screen, &left, &top, &room_width, &room_height);
    glfwGetWindowFrameSize(window, nullptr, &title_bar, nullptr, nullptr);
    glfwSetWindowPos(window, left + (room_width - width) / 2,
                     top + (room_height + title_bar - height) / 2);
  }
  glfwShowWindow(window);
}

void detachWindowSystem() { windows::mainWindow() = nullptr; }

bool windowSizesArePixels() { return true; }

std::pair<int, int> roomOn(GLFWmonitor* screen) {
  int width = 0;
  int height = 0;
  glfwGetMonitorWorkarea(screen, nullptr, nullptr, &width, &height);
  return {width, height - GetSystemMetrics(SM_CYCAPTION) - 2 * GetSystemMetrics(SM_CYSIZEFRAME)};
}

bool resizingHoldsEvents() { return true; }
GLFWmonitor* screenOfWindow() { return nullptr; }
void awaitWindowSystem() {}
/// The system remaps scan codes before GLFW sees them.
int keyAsRemapped(int key, int) { return key; }

}  // namespace shiftscope
