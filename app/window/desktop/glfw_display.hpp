// The desktop's window with its OpenGL context.
#pragma once

#include <map>
#include <string>

#include "window/shell/display.hpp"

struct GLFWcursor;
struct GLFWwindow;

namespace shiftscope {

class GlfwDisplay : public Display {
 public:
  /// Throws SystemError where there is no display or no OpenGL 3.3.
  explicit GlfwDisplay(const Settings& settings);
  GlfwDisplay(const GlfwDisplay&) = delete;
  GlfwDisplay& operator=(const GlfwDisplay&) = delete;
  ~GlfwDisplay() override;

  [[nodiscard]] GLFWwindow* window() const { return window_; }
  /// Whether another thread has asked for a frame since the last call.
  static bool wasWoken();

  Desktop services() override;
  [[nodiscard]] std::pair<int, int> pixels() const override;
  [[nodiscard]] float contentScale() const override;
  [[nodiscard]] bool hidden() const override;
  void setPointer(int shape) override;
  void setTitle(const std::string& title) override;
  void setFullScreen(bool wanted) override;
  void keepSize(Settings& settings) const override;
  void swap() override;

 private:
  struct Place {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
  };
  GLFWwindow* window_ = nullptr;
  std::string title_;
  bool full_screen_ = false;
  Place windowed_;
  int pointer_shape_ = 0;
  /// GLFW destroys them when it ends.
  std::map<int, GLFWcursor*> pointers_;
};

}  // namespace shiftscope
