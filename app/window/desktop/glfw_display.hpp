// The desktop's window with its OpenGL context.
#pragma once

#include <map>
#include <string>

#include "files/settings.hpp"

struct GLFWcursor;
struct GLFWwindow;

namespace shiftscope {

class Display {
 public:
  /// Throws SystemError where there is no display or no OpenGL 3.3.
  explicit Display(const Settings& settings);
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  ~Display();

  [[nodiscard]] GLFWwindow* window() const { return window_; }
  /// Pixels for each logical pixel, as the desktop asks.
  [[nodiscard]] float contentScale() const;
  /// One of ImGui's shapes.
  void setPointer(int shape);
  void setTitle(const std::string& title);
  void setFullScreen(bool wanted);
  /// Writes the size that the window has when it is not full screen.
  void keepSize(Settings& settings) const;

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
