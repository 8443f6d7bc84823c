#include "window/desktop/desktop_window.hpp"

#include <GLFW/glfw3.h>

#include "platform/window_system.hpp"
#include "window/desktop/glfw_display.hpp"
#include "window/desktop/glfw_events.hpp"
#include "window/window.hpp"

namespace shiftscope {

void openWindow(const Launch& launch) {
  // How soon a signal is noticed.
  constexpr double kLongestWait = 0.5;
  const Settings settings = loadSettings(configFolder());
  GlfwDisplay display(settings);
  Window window(display, launch, settings);
  std::function<void()> repaint;
  if (resizingHoldsEvents()) repaint = [&] { window.drawNow(); };
  const GlfwEvents events(display.window(), window.input(), repaint);
  catchInterrupts();
  while (!window.bench().requests.quitting() && !interrupted()) {
    if (GlfwDisplay::wasWoken()) window.input().push(InputQueue::Redraw{});
    const double wait = window.turn().value_or(kLongestWait);
    wait > 0 ? glfwWaitEventsTimeout(std::min(wait, kLongestWait)) : glfwPollEvents();
  }
  window.store(Workbench::Moment::Closing);
}

}  // namespace shiftscope
