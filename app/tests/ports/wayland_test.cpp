// The window under Weston at 200%, on two screens of 900 × 560 logical pixels that Weston shows as
// X windows. GLFW_FOLDER names a GLFW that has Wayland.
#include "window/driver.hpp"

namespace shiftscope {
namespace {

class Weston : public Window {
 protected:
  void SetUp() override {
    // Weston takes its layout from the X server.
    outputOf({"setxkbmap", "us", "-option", "caps:escape"});
    const std::string ini =
        home.write("weston.ini", "[shell]\nstartup-animation=none\npanel-position=none\n");
    weston_.emplace(session + Words{"weston", "--backend=x11-backend.so", "--use-pixman",
                                    "--width=900", "--height=560", "--scale=2", "--output-count=2",
                                    "--socket=wayland", "--config=" + ini});
    ASSERT_TRUE(eventually([&] { return fileExists(home / "wayland"); }));
    std::istringstream log(weston_->outputSoFar());
    for (std::string line; std::getline(log, line);) {
      if (line.find("window id") != std::string::npos)
        screens_.push_back(line.substr(line.rfind(' ') + 1));
    }
    ASSERT_EQ(screens_.size(), 2);
    outputOf(
        {"xdotool", "windowmove", screens_[0], "0", "0", "windowmove", screens_[1], "1800", "0"});
  }
  /// Weston opens a window on the screen that has the pointer.
  void startOn(int screen) {
    point({screen * 1'800.0 + 800, 500});
    point({screen * 1'800.0 + 900, 600});
    outputOf({"xdotool", "windowfocus", "--sync", screens_.at(screen)});
    client_.emplace(session + Words{"WAYLAND_DEBUG=client",
                                    std::string("LD_LIBRARY_PATH=") + std::getenv("GLFW_FOLDER"),
                                    "env", "-u", "DISPLAY", SHIFTSCOPE_PROGRAM, "--step", "0"});
    ASSERT_TRUE(said("step 0 of"));
  }
  /// Waits for words in the protocol's log, which has each title.
  testing::AssertionResult said(const std::string& words) const {
    if (eventually([&] { return client_->outputSoFar().find(words) != std::string::npos; }))
      return testing::AssertionSuccess();
    const std::string log = client_->outputSoFar();
    return testing::AssertionFailure()
           << log.substr(log.size() - std::min<std::size_t>(log.size(), 1'500));
  }
  static bool presentsOn(int screen) {
    return pixels(Rect{screen * 1'800.0 + 2, 2, 1, 1}) == "\xFF\xFF\xFF";
  }

  const Words session{"env", "XDG_RUNTIME_DIR=" + home.path, "HOME=" + home.path,
                      "XDG_CONFIG_HOME=" + home.path, "WAYLAND_DISPLAY=wayland"};
  std::vector<std::string> screens_;
  std::optional<Process> weston_;
  std::optional<Process> client_;
};

TEST_F(Weston, OpensWithinTheScreenWithItsAppId) {
  startOn(0);
  EXPECT_TRUE(said("set_app_id(\"shiftscope\")"));
  ASSERT_TRUE(said("set_buffer_scale(2)"));
  ASSERT_TRUE(eventually([&] { return loadSettings(config).window_width > 0; }));
  EXPECT_LE(loadSettings(config).window_width, 900);
  EXPECT_LE(loadSettings(config).window_height, 560);
}

TEST_F(Weston, PresentsOnItsOwnScreenAndComesBack) {
  for (const int screen : {1, 0}) {
    startOn(screen);
    for (const char* leave : {"Escape", "66"}) {
      keys({"F5"});
      ASSERT_TRUE(eventually([&] { return presentsOn(screen); })) << screen;
      EXPECT_FALSE(presentsOn(1 - screen));
      keys({leave});
      ASSERT_TRUE(eventually([&] { return !presentsOn(screen); }));
    }
    keys({"Right"});
    ASSERT_TRUE(said("step 1 of"));
    keys({"Left", "ctrl+q"});
    EXPECT_EQ(client_->finish(), 0);
  }
}

TEST_F(Weston, CopiesThePicture) {
  startOn(0);
  keys({"shift+s"});
  EXPECT_TRUE(eventually([&] {
    Process paste(session + Words{"wl-paste", "--list-types"});
    paste.finish();
    return paste.output == "image/png\n";
  }));
}

}  // namespace
}  // namespace shiftscope
