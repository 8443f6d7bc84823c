#include "window/desktop/glfw_events.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "platform/window_system.hpp"

namespace shiftscope {
namespace {

using Queue = InputQueue;

Symbol signOn(int scancode) {
  const char* name = glfwGetKeyName(GLFW_KEY_UNKNOWN, scancode);
  const Symbols printed = fromUtf8(name != nullptr ? name : "");
  return printed.size() == 1 ? printed[0] : 0;
}

}  // namespace

GlfwEvents::GlfwEvents(GLFWwindow* window, InputQueue& queue, std::function<void()> repaint)
    : window_(window), queue_(queue), repaint_(std::move(repaint)) {
  glfwSetWindowUserPointer(window, this);
  watchKeysAndMouse();
  glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) push(w, Queue::Drop{paths[0]});
  });
  // A modifier that is let go in another window sends nothing to this one.
  glfwSetWindowFocusCallback(window, [](GLFWwindow* w, int) { push(w, Queue::Key{}); });
  glfwSetWindowCloseCallback(window, [](GLFWwindow* w) {
    push(w, Queue::Close{[w] {
           if (glfwGetWindowAttrib(w, GLFW_ICONIFIED) == GLFW_TRUE) glfwRestoreWindow(w);
         }});
  });
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) {
    push(w, Queue::Redraw{});
    if (of(w) != nullptr && of(w)->repaint_) of(w)->repaint_();
  });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { push(w, Queue::Redraw{}); });
  glfwSetWindowContentScaleCallback(window,
                                    [](GLFWwindow* w, float, float) { push(w, Queue::Redraw{}); });
}

GlfwEvents::~GlfwEvents() { glfwSetWindowUserPointer(window_, nullptr); }

void GlfwEvents::watchKeysAndMouse() {
  glfwSetKeyCallback(window_, [](GLFWwindow* w, int key, int code, int action, int mods) {
    // A held key must not run on after it is let go, however slow the frames are.
    if (of(w) == nullptr || (action == GLFW_REPEAT && !of(w)->queue_.empty())) return;
    const Stroke stroke = strokeOf(keyAsRemapped(key, code), mods, [code] { return signOn(code); });
    push(w, Queue::Key{stroke, action != GLFW_RELEASE});
  });
  glfwSetCharCallback(window_,
                      [](GLFWwindow* w, unsigned symbol) { push(w, Queue::Character{symbol}); });
  glfwSetCursorPosCallback(window_, move);
  glfwSetCursorEnterCallback(window_, [](GLFWwindow* w, int entered) {
    if (entered == 0 && of(w) != nullptr && !of(w)->queue_.mouse_down)
      push(w, Queue::Move{Queue::kAway});
  });
  glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int mods) {
    if (button != GLFW_MOUSE_BUTTON_LEFT || of(w) == nullptr) return;
    if (of(w)->queue_.empty() && of(w)->queue_.mouse.x < 0) {
      double x = 0;
      double y = 0;
      glfwGetCursorPos(w, &x, &y);
      move(w, x, y);
    }
    push(w, Queue::Button{action == GLFW_PRESS, mods});
  });
  glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) {
    push(w, Queue::Wheel{x, y});
  });
}

GlfwEvents* GlfwEvents::of(GLFWwindow* window) {
  return static_cast<GlfwEvents*>(glfwGetWindowUserPointer(window));
}

void GlfwEvents::push(GLFWwindow* window, InputQueue::Event event) {
  if (of(window) != nullptr) of(window)->queue_.push(std::move(event));
}

void GlfwEvents::move(GLFWwindow* window, double x, double y) {
  int width = 0;
  int pixels = 0;
  glfwGetWindowSize(window, &width, nullptr);
  glfwGetFramebufferSize(window, &pixels, nullptr);
  const double density = real(pixels) / std::max(width, 1);
  push(window, Queue::Move{{static_cast<float>(x * density), static_cast<float>(y * density)}});
}

}  // namespace shiftscope
