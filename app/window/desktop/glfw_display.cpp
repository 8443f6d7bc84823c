#include "window/desktop/glfw_display.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui.h>

#include <algorithm>
#include <atomic>
#include <span>
#include <tuple>
#include <utility>

#include "export/whole_lesson.hpp"
#include "files/disk.hpp"
#include "paint/painter.hpp"
#include "platform/platform.hpp"
#include "platform/window_system.hpp"
#include "scene/icon.hpp"

namespace shiftscope {
namespace {

constexpr int kNarrowest = 800;
constexpr int kLowest = 500;

std::atomic<bool> woken = false;

void wake() {
  woken = true;
  glfwPostEmptyEvent();
}

[[noreturn]] void giveUp(const std::string& what) {
  const char* detail = nullptr;
  glfwGetError(&detail);
  const std::string cause = detail != nullptr ? " (" + std::string(detail) + ")" : "";
  glfwTerminate();
  throw SystemError(what + cause +
                    ". “shiftscope export” makes the same pictures without it: try “shiftscope "
                    "export --example kmp-ababaca -o step.png”.");
}

/// The size to open at: the stored one, or a comfortable one, within the screen.
std::pair<int, int> openingSize(const Settings& settings) {
  int width = static_cast<int>(settings.window_width);
  int height = static_cast<int>(settings.window_height);
  int room_width = 1'440;
  int room_height = 900;
  float scale = 1;
  if (GLFWmonitor* monitor = glfwGetPrimaryMonitor()) {
    std::tie(room_width, room_height) = roomOn(monitor);
    if (windowSizesArePixels()) glfwGetMonitorContentScale(monitor, &scale, nullptr);
  }
  if (width == 0 || height == 0) {
    width = static_cast<int>(1'440 * std::max(scale, 1.0F));
    height = static_cast<int>(900 * std::max(scale, 1.0F));
  }
  if (scale > 1) {
    // The size may have been stored on a screen with larger pixels.
    width = std::max(width, static_cast<int>(1'100 * scale));
    height = std::max(height, static_cast<int>(680 * scale));
  }
  return {std::min(std::max(width, kNarrowest), room_width),
          std::min(std::max(height, kLowest), room_height)};
}

/// The one that the window is on, which is the projector if it was dragged there.
GLFWmonitor* monitorAt(int x, int y) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, count)) {
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitor, &left, &top);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode != nullptr && x >= left && x < left + mode->width && y >= top &&
        y < top + mode->height)
      return monitor;
  }
  return glfwGetPrimaryMonitor();
}

/// X11 and Windows take the icon from the window; other desktops, from the installed files.
void setIcon(GLFWwindow* window) {
  const Image image = paint(iconScene(), 1);
  std::vector<unsigned char> bytes;
  for (const std::uint32_t pixel : image.pixels) {
    std::ranges::copy(straightColor(pixel), std::back_inserter(bytes));
  }
  const GLFWimage icon{image.width, image.height, bytes.data()};
  glfwSetWindowIcon(window, 1, &icon);
}

}  // namespace

GlfwDisplay::GlfwDisplay(const Settings& settings) {
  if (glfwInit() == GLFW_FALSE) giveUp("There is no display to open a window on");
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  // The projector keeps its picture while the teacher uses the other screen.
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
  setSystemHints();
  const auto [width, height] = openingSize(settings);
  window_ = glfwCreateWindow(width, height, "shiftscope", nullptr, nullptr);
  if (window_ == nullptr) giveUp("This display has no OpenGL 3.3");
  glfwMakeContextCurrent(window_);
  if (gladLoadGL(glfwGetProcAddress) == 0) giveUp("OpenGL could not be loaded");
  glfwSwapInterval(1);
  setIcon(window_);
  setMainWindow(window_);
  glfwSetWindowSizeLimits(window_, std::min(width, kNarrowest), std::min(height, kLowest),
                          GLFW_DONT_CARE, GLFW_DONT_CARE);
  attachWindowSystem(window_, width, height);
}

GlfwDisplay::~GlfwDisplay() {
  detachWindowSystem();
  glfwTerminate();
}

bool GlfwDisplay::wasWoken() { return woken.exchange(false); }

Desktop GlfwDisplay::services() {
  const auto read = [this] {
    const char* text = glfwGetClipboardString(window_);
    // xclip answers a request for text with the picture that it holds.
    const bool usable = text != nullptr && !std::string_view(text).starts_with("\x89PNG");
    return std::string(usable ? text : "");
  };
  return {.wake = wake,
          .clipboard = read,
          .set_clipboard =
              [this](const std::string& text) { glfwSetClipboardString(window_, text.c_str()); },
          .pictures_folder = picturesFolder(),
          .config_folder = configFolder(),
          .choose_file = hasFileChooser() ? chooseFile : nullptr,
          .copy_png = copyPng,
          .installed_page = installedPage()};
}

std::pair<int, int> GlfwDisplay::pixels() const {
  std::pair size{0, 0};
  glfwGetFramebufferSize(window_, &size.first, &size.second);
  return size;
}

bool GlfwDisplay::hidden() const {
  return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE;
}

void GlfwDisplay::swap() { glfwSwapBuffers(window_); }

float GlfwDisplay::contentScale() const {
  float scale = 1;
  glfwGetWindowContentScale(window_, &scale, nullptr);
  return scale >= 0.5F && scale <= 8 ? scale : 1;
}

void GlfwDisplay::setPointer(int shape) {
  if (std::exchange(pointer_shape_, shape) == shape) return;
  static const std::map<int, int> shapes{{ImGuiMouseCursor_TextInput, GLFW_IBEAM_CURSOR},
                                         {ImGuiMouseCursor_Hand, GLFW_HAND_CURSOR},
                                         {ImGuiMouseCursor_ResizeEW, GLFW_HRESIZE_CURSOR}};
  GLFWcursor*& pointer = pointers_[shape];
  if (pointer == nullptr && shapes.contains(shape))
    pointer = glfwCreateStandardCursor(shapes.at(shape));
  glfwSetCursor(window_, pointer);
}

void GlfwDisplay::setTitle(const std::string& title) {
  if (title != title_) glfwSetWindowTitle(window_, (title_ = title).c_str());
}

void GlfwDisplay::setFullScreen(bool wanted) {
  if (wanted == full_screen_) return;
  full_screen_ = wanted;
  if (wanted) {
    glfwGetWindowPos(window_, &windowed_.x, &windowed_.y);
    glfwGetWindowSize(window_, &windowed_.width, &windowed_.height);
    GLFWmonitor* monitor = screenOfWindow();
    if (monitor == nullptr)
      monitor = monitorAt(windowed_.x + windowed_.width / 2, windowed_.y + windowed_.height / 2);
    if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr)
      glfwSetWindowMonitor(window_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
  } else {
    glfwSetWindowMonitor(window_, nullptr, windowed_.x, windowed_.y, windowed_.width,
                         windowed_.height, GLFW_DONT_CARE);
  }
  // On Wayland a picture of the new size before the answer is a fatal error.
  awaitWindowSystem();
}

void GlfwDisplay::keepSize(Settings& settings) const {
  Place place = windowed_;
  if (!full_screen_) glfwGetWindowSize(window_, &place.width, &place.height);
  if (place.width <= 0 || place.height <= 0) return;
  settings.window_width = place.width;
  settings.window_height = place.height;
}

}  // namespace shiftscope
