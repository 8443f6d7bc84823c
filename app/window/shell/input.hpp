// Keys and mouse. Events are queued and handed out in order, one press or release a frame, since
// ImGui 1.86 samples their state and would miss a quick tap. Each goes to a command or to ImGui,
// never to both.
#pragma once

#include <deque>
#include <string>
#include <variant>

#include "window/shell/keyboard.hpp"
#include "window/shell/touch.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

class InputQueue {
 public:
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
  /// In the framebuffer's pixels.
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
  struct Close {
    /// Called if there is a question to answer first.
    std::function<void()> raise;
  };
  struct Redraw {};
  using Event = std::variant<Key, Lift, Character, Move, Button, Wheel, Touch, Drop, Close, Redraw>;

  static inline const ImVec2 kAway{-1e6F, -1e6F};

  explicit InputQueue(Ui& ui);
  InputQueue(const InputQueue&) = delete;
  InputQueue& operator=(const InputQueue&) = delete;
  ~InputQueue() = default;

  void push(auto event) { events_.emplace_back(std::move(event)); }
  [[nodiscard]] bool empty() const { return events_.empty(); }
  /// Whether anything has happened that needs a frame.
  [[nodiscard]] bool pending() const { return !events_.empty() || pause_ > 0; }
  /// Call before each frame.
  void dispatch();
  /// Leaves the field, menu or dialog that has the keyboard.
  void leaveAll();

  /// In the framebuffer's pixels.
  ImVec2 mouse{-FLT_MAX, -FLT_MAX};
  bool mouse_down = false;

 private:
  void handle(const Key& event);
  void handle(const Lift& event);
  void handle(const Character& event);
  void handle(const Move& event);
  void handle(const Button& event);
  void handle(const Wheel& event);
  void handle(const Touch& event);
  void handle(const Drop& event);
  void handle(const Close& event);
  void handle(const Redraw&) {}
  void tap(const Stroke& stroke);
  void navigate(const Stroke& stroke);
  void shortcut(const std::string& name);
  static const char* readClipboard();

  Ui& ui_;
  std::deque<Event> events_;
  /// Frames to draw before the next event.
  int pause_ = 0;
  int modifiers_ = 0;
  Stroke last_stroke_;
  Finger finger_;
  /// Since the last frame.
  bool moved_ = false;
  bool typed_ = false;
  std::string pasted_;
};

}  // namespace shiftscope
