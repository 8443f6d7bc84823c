// The program on a display: when to draw, and when to store. The display's own loop drives it.
#pragma once

#include <optional>

#include "state/host/launch.hpp"
#include "window/screen.hpp"
#include "window/shell/display.hpp"
#include "window/shell/input.hpp"

namespace shiftscope {

class Window {
 public:
  Window(Display& display, const Launch& launch, const Settings& settings);

  [[nodiscard]] Workbench& bench() { return bench_; }
  [[nodiscard]] const Ui& ui() const { return ui_; }
  [[nodiscard]] InputQueue& input() { return input_; }

  /// Stores and draws what is due. Returns the seconds until there is more to do, which is 0 after
  /// a frame; nothing if only an event can bring more.
  std::optional<double> turn();
  void drawNow();
  void store(Workbench::Moment moment);
  /// The lines of `Places`; nothing while the controls may still move.
  std::optional<std::string> places();

 private:
  struct ImGuiSession {
    ImGuiSession();
    ImGuiSession(const ImGuiSession&) = delete;
    ImGuiSession& operator=(const ImGuiSession&) = delete;
    ~ImGuiSession();
  };

  /// Seconds from the last frame to the next; nothing while there is no reason to draw.
  [[nodiscard]] std::optional<double> nextFrame() const;
  void storeIfDue();
  void drawFrame(double seconds);
  void show(int width, int height);

  Display& display_;
  ImGuiSession session_;
  Workbench bench_;
  Glyphs glyphs_;
  Ui ui_;
  InputQueue input_;
  Screen screen_;
  int owed_;
  double shown_at_ = -1;
  double drawn_at_;
  /// When the first frame was drawn whose edits may not have been stored.
  std::optional<double> unstored_since_;
  bool drawing_ = false;
  bool stored_at_rest_ = true;
};

}  // namespace shiftscope
