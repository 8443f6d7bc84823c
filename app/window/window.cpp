#include "window/window.hpp"

#include <backends/imgui_impl_opengl3.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "files/built_in/examples.hpp"
#include "platform/opengl.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/recovery.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// ImGui settles a change, such as a menu's size, over this many frames.
constexpr int kSettlingFrames = 3;
constexpr double kFrameSeconds = 1.0 / 60;
constexpr double kProgressSeconds = 0.1;
/// Writing a lesson with a long text holds the window up, so it is done less often.
constexpr double kLargeDraftSeconds = 5;
/// How long after the last frame the state is stored.
constexpr double kIdleSeconds = 0.5;

double secondsNow() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

Window::ImGuiSession::ImGuiSession() {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.LogFilename = nullptr;
  // A blinking cursor would need frames while nothing happens.
  io.ConfigInputTextCursorBlink = false;
  io.ConfigMacOSXBehaviors = usesCommandKey();
  ImGui_ImplOpenGL3_Init(kShaderVersion);
}

Window::ImGuiSession::~ImGuiSession() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

Window::Window(Display& display, const Launch& launch, const Settings& settings)
    : display_(display),
      bench_(openingLesson(settings.course), settings, display.services()),
      ui_(bench_, glyphs_),
      input_(ui_),
      screen_(bench_.desktop.wake),
      owed_(kSettlingFrames),
      drawn_at_(secondsNow()) {
  start(bench_, launch);
}

std::optional<double> Window::turn() {
  if (input_.pending() || glyphs_.stale()) owed_ = kSettlingFrames;
  storeIfDue();
  const double passed = secondsNow() - drawn_at_;
  const std::optional<double> next = nextFrame();
  if (next && *next <= passed) {
    drawNow();
    return 0;
  }
  if (stored_at_rest_ && !next) return std::nullopt;
  return std::min(next.value_or(1e9) - passed, kIdleSeconds);
}

std::optional<double> Window::nextFrame() const {
  if (owed_ > 0) return 0;
  if (display_.hidden()) return std::nullopt;
  std::optional<double> next = ui_.tipDelay();
  if (const auto change = bench_.playback.nextChange())
    next = std::min(next.value_or(1e9), std::max(*change, kFrameSeconds));
  if (bench_.jobs.busy().running()) next = std::min(next.value_or(1e9), kProgressSeconds);
  return next;
}

void Window::store(Workbench::Moment moment) {
  display_.keepSize(bench_.settings);
  const std::optional<Notice> before = bench_.notices.current();
  bench_.remember(moment);
  if (bench_.notices.current() != before) owed_ = 1;
  unstored_since_.reset();
}

std::optional<std::string> Window::places() {
  if (!ui_.places.wanted()) owed_ = kSettlingFrames;
  ui_.places.want();
  if (owed_ > 0 || input_.pending()) return std::nullopt;
  return ui_.places.lines();
}

void Window::storeIfDue() {
  const double now = secondsNow();
  if (!stored_at_rest_ && now - drawn_at_ >= kIdleSeconds && !bench_.playback.playing()) {
    store(Workbench::Moment::AtRest);
    stored_at_rest_ = true;
  } else if (unstored_since_ &&
             now - *unstored_since_ >=
                 (isQuickToStore(bench_.lesson()) ? kIdleSeconds : kLargeDraftSeconds)) {
    store(Workbench::Moment::Busy);
  }
}

void Window::drawNow() {
  // A change to full screen in mid-frame asks for a picture too.
  if (std::exchange(drawing_, true)) return;
  const double now = secondsNow();
  drawFrame(now - std::exchange(drawn_at_, now));
  unstored_since_ = unstored_since_.value_or(now);
  stored_at_rest_ = drawing_ = false;
}

void Window::drawFrame(double seconds) {
  owed_ = std::max(owed_ - 1, 0);
  const bool tip_was_waiting = ui_.tipDelay().has_value();
  bench_.advance(seconds);
  input_.dispatch();
  display_.setFullScreen(bench_.presentation.on());
  const auto [width, height] = display_.pixels();
  if (width <= 0 || height <= 0) return;

  // A large window gets a larger picture. The controls follow the zoom only while they still fit.
  ui_.compact = display_.compact();
  const double grown = std::floor(8 * std::min(width / 1'440.0, height / 800.0)) / 8;
  const double fitting_scale = ui_.compact ? std::min(width / 320.0, height / 280.0)
                                           : std::min(width / 1'020.0, height / 620.0);
  const double zoom = std::min(std::max<double>(display_.contentScale(), grown), fitting_scale) *
                      real(bench_.settings.zoom) / 100;
  const auto scale = static_cast<float>(
      std::floor(16 * (bench_.presentation.on() && !ui_.compact ? fitting_scale
                                                                : std::min(zoom, fitting_scale))) /
      16);
  glyphs_.update(scale);
  const bool navigating =
      ImGui::GetFrameCount() > 0 && ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  ImGui::GetIO().ConfigFlags = navigating || bench_.requests.any() || bench_.prompt()
                                   ? ImGuiConfigFlags_NavEnableKeyboard
                                   : 0;
  compat::beginFrame(seconds, {static_cast<float>(width), static_cast<float>(height)}, input_.mouse,
                     input_.mouse_down);
  ui_.beginFrame(scale);
  screen_.draw(ui_, zoom);
  ui_.endFrame();
  if (tip_was_waiting && !ui_.tipDelay()) owed_ = kSettlingFrames;
  ImGui::Render();
  display_.setPointer(ImGui::GetMouseCursor());
  // Frames that only hand queued events to ImGui need not be seen.
  if (input_.pending() && secondsNow() - shown_at_ < 3 * kFrameSeconds) return;
  if (!display_.hidden()) show(width, height);
}

void Window::show(int width, int height) {
  const ImVec4 page = ImGui::ColorConvertU32ToFloat4(Ui::color(bench_.palette().page));
  glViewport(0, 0, width, height);
  glClearColor(page.x, page.y, page.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  display_.swap();
  shown_at_ = secondsNow();
  display_.setTitle(windowTitle(bench_));
}

}  // namespace shiftscope
