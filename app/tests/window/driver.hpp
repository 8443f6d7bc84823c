// The real program in a window of 1280 × 720, driven with xdotool and read through its title, its
// pixels and the files that it writes. Its controls are found by name.
#pragma once

#include <fmt/format.h>
#include <pwd.h>

#include <sstream>
#include <thread>

#include "files/config/settings.hpp"
#include "files/document.hpp"
#include "posix/process.hpp"
#include "state/workbench.hpp"
#include "support.hpp"

namespace shiftscope {

/// Empty unless the scenarios are to run the Windows program, under Wine.
inline std::string windowsProgram() {
  const char* path = std::getenv("WINDOWS_PROGRAM");
  return path != nullptr ? path : "";
}

inline std::string windowsProfile() {
  return std::getenv("WINEPREFIX") + ("/drive_c/users/" + std::string(getpwuid(getuid())->pw_name));
}

class Window : public testing::Test {
 protected:
  Window() {
    if (windowsProgram().empty()) return;
    // The folders that Windows names become this test's own.
    for (const auto& [name, own] :
         {std::pair{"/AppData/Roaming", home.path}, {"/Pictures", home.path}}) {
      std::filesystem::remove_all(windowsProfile() + name);
      std::filesystem::create_directory_symlink(own, windowsProfile() + name);
    }
  }

  void start(const Words& arguments = {}) {
    if (!fileExists(config)) saveSettings(config, {.window_width = 1'280, .window_height = 720});
    outputOf({"xdotool", "mousemove", "1279", "0"});
    ++starts_;
    program_ = std::make_unique<Process>(
        Words{"env", "-C", home.path, "HOME=" + home.path, "XDG_CONFIG_HOME=" + home.path,
              "LANG=C.UTF-8", "NO_AT_BRIDGE=1", "SHIFTSCOPE_PLACES=" + places_ / number(starts_)} +
        environment +
        (windowsProgram().empty() ? Words{SHIFTSCOPE_PROGRAM} : Words{"wine", windowsProgram()}) +
        arguments);
    id_ = find({"--all", "--pid", program_->id(), "--name", " shiftscope$"});
    outputOf({"xdotool", "windowmove", id_, "0", "0", "windowfocus", "--sync", id_});
  }
  static std::string find(const Words& wanted) {
    const std::string ids =
        outputOf(Words{"timeout", "60", "xdotool", "search", "--sync", "--onlyvisible"} + wanted);
    return ids.substr(0, ids.find('\n'));
  }
  [[nodiscard]] unsigned long id() const { return std::stoul(id_); }
  /// Leaves the window running, so that a second can be started.
  std::unique_ptr<Process> setAside() { return std::move(program_); }
  /// Both return the exit status.
  int finish() { return program_->finish(); }
  int quit() {
    keys({"ctrl+q"});
    return finish();
  }
  /// Types a path into the desktop's own dialog.
  void pickInDialog(const std::string& name, const std::string& path) const {
    outputOf({"xdotool", "windowfocus", "--sync", find({"--name", name})});
    std::string typed = path;
    if (windowsProgram().empty()) {
      keys({"ctrl+l", "ctrl+a"});
    } else {
      keys({"Home", "shift+End"});
      std::ranges::replace(typed.insert(0, "Z:"), '/', '\\');
    }
    type(typed);
    // The dialog ignores Enter while it is still looking the name up.
    EXPECT_TRUE(eventually([&] {
      if (Process({"xdotool", "search", "--onlyvisible", "--name", name}).finish() != 0)
        return true;
      keys({"Return"});
      return false;
    }));
    outputOf({"xdotool", "windowfocus", "--sync", id_});
  }
  /// Waits for a dialog to dim the window, or to have gone.
  [[nodiscard]] static bool asks(bool wanted = true) {
    const Color page = palettes()[0].page;
    return eventually([&] { return (background().front() != char(page.r)) == wanted; });
  }

  static void keys(const Words& names) { outputOf(Words{"xdotool", "key"} + names); }
  /// Holds the program while the keys are pressed, so that they all arrive before one frame.
  void keysAtOnce(const Words& names) const {
    const pid_t process = std::stoi(program_->id());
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
  void click(const std::string& name) const { click(placeOf(name).centre()); }
  /// Holds the button until `done`, so that no frame is missed however slow the machine is.
  static void drag(Point from, Point to, const std::function<void()>& done) {
    point(from);
    outputOf({"xdotool", "mousedown", "1"});
    point(to);
    done();
    outputOf({"xdotool", "mouseup", "1"});
  }

  static bool eventually(const std::function<bool()>& holds) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(25);
    while (std::chrono::steady_clock::now() < end && !HasFailure()) {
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
  [[nodiscard]] bool stores(const std::function<bool(const Exhibit&)>& holds) const {
    return eventually([&] { return fileExists(lastSessionPath(config)) && holds(stored()); });
  }
  [[nodiscard]] Exhibit stored() const {
    return loadLesson(lastSessionPath(config)).exhibits.at(0);
  }

  /// The red, green and blue of a part of the screen.
  static std::string pixels(const Rect& part) {
    const Scratch folder;
    outputOf({"import", "-silent", "-window", "root", "-crop",
              fmt::format("{:.0f}x{:.0f}+{:.0f}+{:.0f}", part.w, part.h, part.x, part.y), "-depth",
              "8", "rgb:" + folder / "shot"});
    return folder.read("shot");
  }
  [[nodiscard]] std::string pixels(const std::string& name) const { return pixels(placeOf(name)); }
  static std::string background() { return pixels(Rect{2, 2, 1, 1}); }

  /// Where a control is now: a command or a field by its id, or anything by its label.
  [[nodiscard]] std::optional<Rect> placeNow(const std::string& name) const {
    if (!fileExists(places_ / number(starts_))) return std::nullopt;
    std::istringstream lines(places_.read(number(starts_)));
    std::optional<Rect> topmost;
    Rect rect;
    for (std::string own;
         lines >> rect.x >> rect.y >> rect.w >> rect.h && std::getline(lines, own);) {
      if (own == " " + name) topmost = rect;
    }
    return topmost;
  }
  /// Waits for it to be on show.
  [[nodiscard]] Rect placeOf(const std::string& name) const {
    std::optional<Rect> place;
    eventually([&] { return (place = placeNow(name)).has_value(); });
    if (!place) throw std::logic_error("the window has no " + name);
    return *place;
  }

  Words environment;
  Scratch home;
  const std::string config = home / "shiftscope";

 private:
  /// Has a file for each start.
  Scratch places_;
  Index starts_ = 0;
  std::unique_ptr<Process> program_;
  std::string id_;
};

}  // namespace shiftscope
