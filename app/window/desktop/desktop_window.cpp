#include "window/desktop/desktop_window.hpp"

#include <GLFW/glfw3.h>

#include <cstdlib>

#include "files/disk.hpp"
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
  const char* places_file = std::getenv("SHIFTSCOPE_PLACES");
  std::string written;
  while (!window.bench().requests.quitting() && !interrupted()) {
    if (GlfwDisplay::wasWoken()) window.input().push(InputQueue::Redraw{});
    const double wait = window.turn().value_or(kLongestWait);
    if (const auto places = places_file != nullptr ? window.places() : std::nullopt;
        places && *places != written)
      writeFile(places_file, written = *places);
    wait > 0 ? glfwWaitEventsTimeout(std::min(wait, kLongestWait)) : glfwPollEvents();
  }
  window.store(Workbench::Moment::Closing);
}

}  // namespace shiftscope
