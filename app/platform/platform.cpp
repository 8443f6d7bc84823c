#include "platform/platform.hpp"

#include <gio/gio.h>
#include <glib/gstdio.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

#include "files/disk.hpp"
#include "platform/glib_text.hpp"

namespace shiftscope {
namespace {

std::atomic<bool> interrupt_seen = false;

bool onPath(const char* program) { return !takeString(g_find_program_in_path(program)).empty(); }

/// A program that prints the chosen path; empty where the desktop has none. No shell is involved,
/// and scripts get the suggestion as data, never as part of their text.
std::vector<std::string> chooserCommand(bool saving, const std::string& suggestion) {
#if defined(__APPLE__)
  return {"osascript",
          "-e",
          "on run argv",
          "-e",
          saving ? "POSIX path of (choose file name default name (item 1 of argv))"
                 : "POSIX path of (choose file)",
          "-e",
          "end run",
          fileNameOf(suggestion)};
#elif defined(_WIN32)
  return {"powershell", "-NoProfile", "-STA", "-Command",
          std::string("[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false); Add-Type "
                      "-AssemblyName System.Windows.Forms; "
                      "$d = New-Object Windows.Forms.") +
              (saving ? "Save" : "Open") +
              "FileDialog; $d.FileName = $env:SHIFTSCOPE_SUGGESTION; if ($d.ShowDialog() -eq 'OK') "
              "{ $d.FileName }"};
#else
  if (onPath("zenity")) {
    std::vector<std::string> command{"zenity", "--file-selection", "--filename=" + suggestion};
    if (saving) command.emplace_back("--save");
    return command;
  }
  if (onPath("kdialog"))
    return {"kdialog", saving ? "--getsavefilename" : "--getopenfilename", fullPath(suggestion)};
  return {};
#endif
}

void endProcess(GSubprocess* process) {
  g_subprocess_force_exit(process);
  g_object_unref(process);
}

}  // namespace

void prepareProcess() {
#ifdef _WIN32
  _setmode(_fileno(stdin), _O_BINARY);
#else
  // A file size limit should fail the write, so that its draft is removed, and not end the process.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
}

std::vector<std::string> commandLineWords([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef _WIN32
  const Handle<char*, g_strfreev> words(g_win32_get_command_line());
  return {words.get() + 1, words.get() + g_strv_length(words.get())};
#else
  return {argv + 1, argv + argc};
#endif
}

bool errorsGoToTerminal() { return isatty(2) != 0; }

void catchInterrupts() {
  for (const int signal : {SIGINT, SIGTERM})
    static_cast<void>(std::signal(signal, [](int) { interrupt_seen = true; }));
}

bool interrupted() { return interrupt_seen; }

std::string configFolder() {
  if (kMacConventions) return joinPath(g_get_home_dir(), "Library/Application Support/shiftscope");
  return joinPath(g_get_user_config_dir(), "shiftscope");
}

std::string picturesFolder() {
  constexpr int kWritable = 2;
  const char* pictures = g_get_user_special_dir(G_USER_DIRECTORY_PICTURES);
  if (pictures != nullptr && g_access(pictures, kWritable) == 0) return pictures;
  return g_access(".", kWritable) == 0 ? takeString(g_get_current_dir()) : g_get_home_dir();
}

bool hasFileChooser() {
  static const bool found = [] {
    const auto command = chooserCommand(false, "");
    return !command.empty() && onPath(command.front().c_str());
  }();
  return found;
}

std::optional<std::string> chooseFile(bool saving, const std::string& suggestion,
                                      const Progress& progress) {
  const std::vector<std::string> command = chooserCommand(saving, suggestion);
  if (command.empty()) return std::nullopt;
  std::vector<const char*> words;
  words.reserve(command.size() + 1);
  for (const std::string& word : command) words.push_back(word.c_str());
  words.push_back(nullptr);
  const Handle<GSubprocessLauncher, g_object_unref> launcher(
      g_subprocess_launcher_new(static_cast<GSubprocessFlags>(G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                                              G_SUBPROCESS_FLAGS_STDERR_SILENCE)));
  g_subprocess_launcher_setenv(launcher.get(), "SHIFTSCOPE_SUGGESTION", suggestion.c_str(), TRUE);
  const Handle<GSubprocess, endProcess> process(
      g_subprocess_launcher_spawnv(launcher.get(), words.data(), nullptr));
  if (!process)
    throw SystemError("Cannot start " + command.front() + ". Type the file's path instead.");
  // The identifier goes when the process ends. A path is far less than a pipe holds.
  while (g_subprocess_get_identifier(process.get()) != nullptr) {
    progress(0);
    g_usleep(50'000);
  }
  char* output = nullptr;
  g_subprocess_communicate_utf8(process.get(), nullptr, nullptr, &output, nullptr, nullptr);
  std::string path = takeString(output);
  path.erase(path.find_last_not_of("\r\n") + 1);
  return path.empty() ? std::nullopt : std::optional(path);
}

}  // namespace shiftscope
