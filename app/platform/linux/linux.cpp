// The desktop's services come from its own small programs, so that no toolkit is linked in.
#include <dlfcn.h>
#include <sys/xattr.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "platform/platform.hpp"
#include "platform/posix/posix.hpp"

namespace shiftscope {
namespace {

/// 0 on Wayland.
unsigned long x11_window = 0;

std::string configHome() {
  const std::string named = posix::variable("XDG_CONFIG_HOME");
  return named.empty() ? homeFolder() + "/.config" : named;
}

/// Empty where the desktop has none.
std::string chooserProgram() {
  const bool kde = posix::variable("XDG_CURRENT_DESKTOP").find("KDE") != std::string::npos;
  for (const char* program : {kde ? "kdialog" : "zenity", "zenity", "kdialog"}) {
    if (posix::onPath(program)) return program;
  }
  return "";
}

std::vector<std::string> chooserCommand(const FileQuery& query) {
  const std::string start = query.saving ? query.start : query.start + "/";
  const std::string parent = std::to_string(x11_window);
  std::vector<std::string> words;
  if (chooserProgram() == "kdialog") {
    words = {"kdialog", "--title", query.title,
             query.saving ? "--getsavefilename" : "--getopenfilename", start};
    if (x11_window != 0) words.insert(words.end(), {"--attach", parent});
    return words;
  }
  words = {"zenity", "--file-selection", "--title=" + query.title, "--filename=" + start};
  if (query.saving) words.insert(words.end(), {"--save", "--confirm-overwrite"});
  // zenity stays above the window that this variable names.
  if (x11_window != 0) words.insert(words.begin(), {"env", "WINDOWID=" + parent});
  return words;
}

}  // namespace

bool posix::copyAttributes(const std::string& model, int file) {
  constexpr std::size_t kMostAttributeBytes = 65'536;
  // The folder may have given the new file an access list that the old one does not have.
  fremovexattr(file, "system.posix_acl_access");
  std::string names(kMostAttributeBytes, 0);
  names.resize(std::max<ssize_t>(listxattr(model.c_str(), names.data(), names.size()), 0));
  std::istringstream each(names);
  std::string value(kMostAttributeBytes, 0);
  for (std::string name; std::getline(each, name, '\0');) {
    // The system labels files itself.
    if (name.starts_with("security.")) continue;
    const ssize_t size = getxattr(model.c_str(), name.c_str(), value.data(), value.size());
    if (size < 0 || fsetxattr(file, name.c_str(), value.data(), size, 0) != 0) return false;
  }
  return true;
}

bool usesCommandKey() { return false; }
std::string_view keyOnThisSystem(std::string_view key) { return key; }

std::string programPath() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown);
}

std::string configFolder() { return configHome() + "/shiftscope"; }

std::string picturesFolder() {
  constexpr std::string_view kKey = "XDG_PICTURES_DIR=\"";
  constexpr std::string_view kHome = "$HOME";
  std::ifstream folders(configHome() + "/user-dirs.dirs");
  std::string pictures;
  for (std::string line; std::getline(folders, line);) {
    if (line.starts_with(kKey)) pictures = line.substr(kKey.size(), line.rfind('"') - kKey.size());
  }
  if (pictures.starts_with(kHome)) pictures.replace(0, kHome.size(), homeFolder());
  return posix::writableFolder(pictures);
}

std::string fontAdvice() {
  return "Install the Noto fonts (fonts-noto-core, fonts-noto-cjk, fonts-noto-color-emoji).";
}

void setMainWindow(GLFWwindow* window) {
  // A GLFW that is built for Wayland alone does not have this function.
  using Query = unsigned long (*)(GLFWwindow*);
  if (const auto query = reinterpret_cast<Query>(dlsym(RTLD_DEFAULT, "glfwGetX11Window")))
    x11_window = query(window);
}

bool hasFileChooser() {
  static const bool found = !chooserProgram().empty();
  return found;
}

std::optional<std::string> chooseFile(const FileQuery& query, const Progress& progress) {
  constexpr int kCancelled = 1;
  const auto [status, path] = posix::runProgram(chooserCommand(query), "", progress);
  if (status != 0 && status != kCancelled)
    throw SystemError("The desktop's file dialog (" + chooserProgram() + ") failed.");
  return status == 0 && !path.empty() ? std::optional(path) : std::nullopt;
}

void copyPng(std::string_view png, const Progress& progress) {
  const auto copies = [&](const char* display, const std::vector<std::string>& words) {
    return !posix::variable(display).empty() && posix::onPath(words.front()) &&
           posix::runProgram(words, png, progress).status == 0;
  };
  const auto x11 = [&] {
    return copies("DISPLAY", {"xclip", "-selection", "clipboard", "-target", "image/png"});
  };
  const auto wayland = [&] {
    return copies("WAYLAND_DISPLAY", {"wl-copy", "--type", "image/png"});
  };
  // A Wayland desktop passes the clipboard on between its two kinds of window.
  if (x11_window != 0 ? x11() || wayland() : wayland() || x11()) return;
  throw SystemError(std::string("Cannot copy the picture without a working ") +
                    (x11_window != 0 ? "xclip" : "wl-copy (wl-clipboard)") +
                    ". Install it, or use Save picture.");
}

}  // namespace shiftscope
