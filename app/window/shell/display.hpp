// What a window is drawn on: GLFW's window on a desktop, or a canvas in a page.
#pragma once

#include <string>
#include <utility>

#include "files/config/settings.hpp"
#include "state/host/desktop.hpp"

namespace shiftscope {

/// Its OpenGL context is current for as long as it lives.
class Display {
 public:
  Display() = default;
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  virtual ~Display() = default;

  virtual Desktop services() = 0;
  /// Width and height.
  [[nodiscard]] virtual std::pair<int, int> pixels() const = 0;
  /// Pixels for each logical pixel, as the system asks.
  [[nodiscard]] virtual float contentScale() const = 0;
  /// Whether the controls are laid out for a phone.
  [[nodiscard]] virtual bool compact() const { return false; }
  [[nodiscard]] virtual bool hidden() const = 0;
  /// One of ImGui's shapes.
  virtual void setPointer(int shape) = 0;
  virtual void setTitle(const std::string& title) = 0;
  virtual void setFullScreen(bool wanted) = 0;
  /// Writes the size that the window has when it is not full screen.
  virtual void keepSize(Settings& settings) const = 0;
  /// Puts what has been drawn on show.
  virtual void swap() = 0;
};

}  // namespace shiftscope
