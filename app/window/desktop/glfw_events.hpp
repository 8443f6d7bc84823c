#pragma once

#include <functional>

#include "window/shell/input.hpp"

struct GLFWwindow;

namespace shiftscope {

/// Passes a window's events to the queue for as long as it lives.
class GlfwEvents {
 public:
  /// `repaint`, if set, is called where the system wants a new picture at once.
  GlfwEvents(GLFWwindow* window, InputQueue& queue, std::function<void()> repaint);
  GlfwEvents(const GlfwEvents&) = delete;
  GlfwEvents& operator=(const GlfwEvents&) = delete;
  ~GlfwEvents();

 private:
  static GlfwEvents* of(GLFWwindow* window);
  static void push(GLFWwindow* window, InputQueue::Event event);
  static void move(GLFWwindow* window, double x, double y);
  void watchKeysAndMouse();

  GLFWwindow* window_;
  InputQueue& queue_;
  std::function<void()> repaint_;
};

}  // namespace shiftscope
