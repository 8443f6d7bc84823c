#include "window/window.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "files/examples.hpp"
#include "platform/platform.hpp"
#include "platform/window_system.hpp"
#include "state/document_actions.hpp"
#include "window/desktop/glfw_display.hpp"
#include "window/screen.hpp"
#include "window/shell/imgui_compat.hpp"
#include "window/shell/input.hpp"

namespace shiftscope {
namespace {

/// ImGui settles a change, such as a menu's size, over this many frames.
constexpr int kSettlingFrames = 3;
constexpr double kFrameSeconds = 1.0 / 60;
constexpr double kProgressSeconds = 0.1;
/// Writing a lesson with a long text holds the window up, so it is done less often.
constexpr double kLargeDraftSeconds = 5;
/// How soon a signal is noticed, and how long after the last event the state is stored.
constexpr double kIdleSeconds = 0.5;

std::atomic<bool> woken = false;

void wake() {
  woken = true;
  glfwPostEmptyEvent();
}

struct ImGuiSession {
  ImGuiSession() {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    // A blinking cursor would need frames while nothing happens.
    io.ConfigInputTextCursorBlink = false;
    io.ConfigMacOSXBehaviors = usesCommandKey();
    ImGui_ImplOpenGL3_Init("#version 330 core");
  }
  ImGuiSession(const ImGuiSession&) = delete;
  ImGuiSession& operator=(const ImGuiSession&) = delete;
  ~ImGuiSession() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
  }
};

Desktop desktopOf(GLFWwindow* window) {
  const auto read = [window] {
    const char* text = glfwGetClipboardString(window);
    // xclip answers a request for text with the picture that it holds.
    return std::string(text != nullptr && !std::string_view(text).starts_with("\x89PNG") ? text
                                                                                         : "");
  };
  const auto write = [window](const std::string& text) {
    glfwSetClipboardString(window, text.c_str());
  };
  return {wake,           read,
          write,          picturesFolder(),
          configFolder(), hasFileChooser() ? chooseFile : nullptr,
          copyPng};
}

class Window {
 public:
  Window(const Launch& launch, const Settings& settings)
      : display_(settings),
        bench_(openingLesson(), settings, desktopOf(display_.window())),
        ui_(bench_, glyphs_),
        input_(display_.window(), ui_),
        screen_(wake) {
    start(bench_, launch);
  }

  void run() {
    catchInterrupts();
    if (resizingHoldsEvents()) input_.repaint = [this] { drawNow(); };
    while (!bench_.quitting && !interrupted()) {
      if (woken.exchange(false) || input_.pending() || glyphs_.stale()) owed_ = kSettlingFrames;
      storeIfDue();
      const double wait = nextFrame().value_or(1e9) - (glfwGetTime() - drawn_at_);
      if (wait > 0) {
        glfwWaitEventsTimeout(std::min(wait, kIdleSeconds));
        continue;
      }
      drawNow();
      glfwPollEvents();
    }
    store(Workbench::Moment::Closing);
  }

 private:
  [[nodiscard]] bool hidden() const {
    return glfwGetWindowAttrib(display_.window(), GLFW_ICONIFIED) == GLFW_TRUE;
  }

  /// Seconds from the last frame to the next; nothing while there is no reason to draw.
  [[nodiscard]] std::optional<double> nextFrame() const {
    if (owed_ > 0) return 0;
    if (hidden()) return std::nullopt;
    std::optional<double> next = ui_.tipDelay();
    if (const auto change = bench_.playback.nextChange())
      next = std::min(next.value_or(1e9), std::max(*change, kFrameSeconds));
    if (bench_.busyJob().running()) next = std::min(next.value_or(1e9), kProgressSeconds);
    return next;
  }

  void store(Workbench::Moment moment) {
    display_.keepSize(bench_.settings);
    const std::optional<Notice> before = bench_.notice;
    bench_.remember(moment);
    if (bench_.notice != before) owed_ = 1;
    unstored_since_.reset();
  }

  void storeIfDue() {
    const double now = glfwGetTime();
    if (!stored_at_rest_ && now - drawn_at_ >= kIdleSeconds && !bench_.playback.playing()) {
      store(Workbench::Moment::AtRest);
      stored_at_rest_ = true;
    } else if (unstored_since_ &&
               now - *unstored_since_ >=
                   (isQuickToStore(bench_.lesson()) ? kIdleSeconds : kLargeDraftSeconds)) {
      store(Workbench::Moment::Busy);
    }
  }

  void drawNow() {
    // A change to full screen in mid-frame asks for a picture too.
    if (std::exchange(drawing_, true)) return;
    const double now = glfwGetTime();
    drawFrame(now - std::exchange(drawn_at_, now));
    unstored_since_ = unstored_since_.value_or(now);
    stored_at_rest_ = drawing_ = false;
  }

  void drawFrame(double seconds) {
    owed_ = std::max(owed_ - 1, 0);
    const bool tip_was_waiting = ui_.tipDelay().has_value();
    bench_.advance(seconds);
    input_.dispatch();
    display_.setFullScreen(bench_.presenting);
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(display_.window(), &width, &height);
    if (width <= 0 || height <= 0) return;

    // A large window gets a larger picture. The controls follow the zoom only while they still fit.
    const double grown = std::floor(8 * std::min(width / 1'440.0, height / 800.0)) / 8;
    const double room = std::min(width / 1'020.0, height / 620.0);
    const double zoom = std::min(std::max<double>(display_.contentScale(), grown), room) *
                        real(bench_.settings.zoom) / 100;
    const auto scale =
        static_cast<float>(std::floor(16 * (bench_.presenting ? room : std::min(zoom, room))) / 16);
    glyphs_.update(scale);
    const bool navigating =
        ImGui::GetFrameCount() > 0 && ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    ImGui::GetIO().ConfigFlags = navigating || bench_.request != Request::None || bench_.prompt()
                                     ? ImGuiConfigFlags_NavEnableKeyboard
                                     : 0;
    compat::beginFrame(seconds, {static_cast<float>(width), static_cast<float>(height)},
                       input_.mouse, input_.mouse_down);
    ui_.beginFrame(scale);
    screen_.draw(ui_, zoom);
    ui_.endFrame();
    if (tip_was_waiting && !ui_.tipDelay()) owed_ = kSettlingFrames;
    ImGui::Render();
    display_.setPointer(ImGui::GetMouseCursor());
    // Frames that only hand queued events to ImGui need not be seen.
    if (input_.pending() && glfwGetTime() - shown_at_ < 3 * kFrameSeconds) return;
    if (!hidden()) show(width, height);
  }

  void show(int width, int height) {
    const ImVec4 page = ImGui::ColorConvertU32ToFloat4(Ui::color(bench_.palette().page));
    glViewport(0, 0, width, height);
    glClearColor(page.x, page.y, page.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(display_.window());
    shown_at_ = glfwGetTime();
    display_.setTitle(windowTitle(bench_));
  }

  Display display_;
  ImGuiSession session_;
  Workbench bench_;
  Glyphs glyphs_;
  Ui ui_;
  InputQueue input_;
  Screen screen_;
  int owed_ = kSettlingFrames;
  double shown_at_ = -1;
  double drawn_at_ = glfwGetTime();
  /// When the first frame was drawn whose edits may not have been stored.
  std::optional<double> unstored_since_;
  bool drawing_ = false;
  bool stored_at_rest_ = true;
};

}  // namespace

void openWindow(const Launch& launch) { Window(launch, loadSettings(configFolder())).run(); }

}  // namespace shiftscope
