// The real program in a window of 1280 × 720, driven with xdotool and read through its title, its
// pixels and the files that it writes.
#pragma once

#include <thread>

#include "files/document.hpp"
#include "files/settings.hpp"
#include "state/workbench.hpp"
#include "support.hpp"

namespace shiftscope {

class Window : public testing::Test {
 protected:
  void start(const Words& arguments = {}) {
    if (!fileExists(config)) saveSettings(config, {.window_width = 1'280, .window_height = 720});
    outputOf({"xdotool", "mousemove", "1279", "0"});
    program_.emplace(Words{"env", "-C", home.path, "HOME=" + home.path,
                           "XDG_CONFIG_HOME=" + home.path, "LANG=C.UTF-8", SHIFTSCOPE_PROGRAM} +
                     arguments);
    id_ = outputOf({"timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name",
                    " shiftscope$"});
    id_.pop_back();
    outputOf({"xdotool", "windowmove", id_, "0", "0", "windowfocus", "--sync", id_});
  }
  /// Returns the exit status.
  int quit() {
    keys({"ctrl+q"});
    return program_.value().finish();
  }

  static void keys(const Words& names) { outputOf(Words{"xdotool", "key"} + names); }
  /// Holds the program while the keys are pressed, so that they all arrive before one frame.
  void keysAtOnce(const Words& names) const {
    const pid_t process = std::stoi(program_.value().id());
    kill(process, SIGSTOP);
    keys(names);
    kill(process, SIGCONT);
  }
  static void type(std::string text) {
    // xdotool types a line feed as a key that keyboards do not have.
    std::ranges::replace(text, '\n', '\r');
    outputOf({"xdotool", "type", "--", text});
  }
  static void point(Point at) {
    outputOf({"xdotool", "mousemove", number(std::llround(at.x)), number(std::llround(at.y))});
  }
  static void click(Point at) {
    point(at);
    outputOf({"xdotool", "click", "1"});
  }
  /// Holds the button until `done`, so that no frame is missed however slow the machine is.
  static void drag(Point from, Point to, const std::function<void()>& done) {
    point(from);
    outputOf({"xdotool", "mousedown", "1"});
    point(to);
    done();
    outputOf({"xdotool", "mouseup", "1"});
  }

  static bool eventually(const std::function<bool()>& holds) {
    for (int tries = 0; tries < 600 && !HasFailure(); ++tries) {
      if (holds()) return true;
      std::this_thread::sleep_for(std::chrono::milliseconds(30));
    }
    return false;
  }
  [[nodiscard]] std::string title() const { return outputOf({"xdotool", "getwindowname", id_}); }
  testing::AssertionResult shows(const std::string& words) const {
    if (eventually([&] { return title().find(words) != std::string::npos; }))
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << "the title is " << title();
  }
  /// Waits for the state that the program stores when it comes to rest.
  [[nodiscard]] bool stores(const std::function<bool(const Slide&)>& holds) const {
    return eventually([&] { return fileExists(lastLessonPath(config)) && holds(stored()); });
  }
  [[nodiscard]] Slide stored() const { return loadLesson(lastLessonPath(config)).slides.at(0); }

  /// The red, green and blue of a part of the screen.
  static std::string pixels(const std::string& geometry) {
    const Scratch folder;
    outputOf({"import", "-silent", "-window", "root", "-crop", geometry, "-depth", "8",
              "rgb:" + folder / "shot"});
    return folder.read("shot");
  }

  /// Where on the screen the picture of a slide has a hotspot.
  static Point placeOf(const Slide& slide, Action action, Index value, double height = 552) {
    Workbench bench({{slide}}, {}, {});
    bench.room = {0, 0, 1'256, height};
    const Scene scene = bench.picture().value();
    for (const Hotspot& spot : scene.hotspots) {
      if (spot.action == action && spot.value == value)
        return {spot.rect.centre().x + 12, spot.rect.centre().y + 106};
    }
    throw std::logic_error("the picture has no such hotspot");
  }

  Scratch home;
  const std::string config = home / "shiftscope";

 private:
  std::optional<Process> program_;
  std::string id_;
};

}  // namespace shiftscope
