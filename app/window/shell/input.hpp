// Keys and mouse. Events are queued and handed out in order, one press or release a frame, since
// ImGui 1.86 samples their state and would miss a quick tap. Each goes to a command or to ImGui,
// never to both.
#pragma once

#include <deque>
#include <string>
#include <variant>

#include "window/shell/keyboard.hpp"
#include "window/widgets/ui.hpp"

struct GLFWwindow;

namespace shiftscope {

class InputQueue {
 public:
  InputQueue(GLFWwindow* window, Ui& ui);
  InputQueue(const InputQueue&) = delete;
  InputQueue& operator=(const InputQueue&) = delete;
  ~InputQueue();

  /// Whether anything has happened that needs a frame.
  [[nodiscard]] bool pending() const { return !events_.empty() || pause_ > 0; }
  /// Call before each frame.
  void dispatch();

  /// In the framebuffer's pixels.
  ImVec2 mouse{-FLT_MAX, -FLT_MAX};
  bool mouse_down = false;
  /// Called where the system wants a new picture at once, as it does while resizing the window.
  std::function<void()> repaint;

 private:
  struct Key {
    Stroke stroke;
    bool down = false;
  };
  /// The end of a tap that ImGui has seen.
  struct Lift {
    int key;
  };
  struct Character {
    Symbol symbol;
  };
  struct Move {
    ImVec2 to;
  };
  struct Button {
    bool down;
    int modifiers;
  };
  struct Wheel {
    double x, y;
  };
  struct Drop {
    std::string path;
  };
  struct Close {};
  struct Redraw {};
  using Event = std::variant<Key, Lift, Character, Move, Button, Wheel, Drop, Close, Redraw>;

  static void push(GLFWwindow* window, Event event);
  void handle(const Key& event);
  void handle(const Lift& event);
  void handle(const Character& event);
  void handle(const Move& event);
  void handle(const Button& event);
  void handle(const Wheel& event);
  void handle(const Drop& event);
  void handle(const Close& event);
  void handle(const Redraw&) {}
  void tap(const Stroke& stroke);
  void navigate(const Stroke& stroke);
  void shortcut(const std::string& name);
  static const char* readClipboard();

  GLFWwindow* window_;
  Ui& ui_;
  std::deque<Event> events_;
  /// Frames to draw before the next event.
  int pause_ = 0;
  int modifiers_ = 0;
  Stroke last_stroke_;
  /// Since the last frame.
  bool moved_ = false;
  bool typed_ = false;
  std::string pasted_;
};

}  // namespace shiftscope
