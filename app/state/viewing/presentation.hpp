// Whether a class is watching.
#pragma once

#include <functional>
#include <utility>

namespace shiftscope {

class Presentation {
 public:
  using Act = std::function<void()>;

  void start() { on_ = true; }
  void stop() { on_ = blanked_ = false; }
  [[nodiscard]] bool on() const { return on_; }

  /// It shows black until the next key or click. Only a presentation can.
  void blank() { blanked_ = on_; }
  /// Returns whether it was black, in which case that key or click does nothing else.
  bool unblank() { return std::exchange(blanked_, false); }
  [[nodiscard]] bool blanked() const { return blanked_; }

  /// For what a class should not see.
  void afterwards(Act act) { afterwards_ = std::move(act); }
  /// What is now due, once; else null.
  Act takeDue() { return on_ ? Act() : std::exchange(afterwards_, {}); }

 private:
  bool on_ = false;
  bool blanked_ = false;
  Act afterwards_;
};

}  // namespace shiftscope
