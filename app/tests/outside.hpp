// A folder to work in and programs to start, for tests and benchmarks.
#pragma once

#include <gio/gio.h>

#include <csignal>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "files/disk.hpp"
#include "platform/glib_text.hpp"

namespace shiftscope {

using Words = std::vector<std::string>;

class Scratch {
 public:
  Scratch() : path(takeString(g_dir_make_tmp("shiftscope-XXXXXX", nullptr))) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
  }

  std::string operator/(const std::string& name) const { return joinPath(path, name); }
  [[nodiscard]] std::string read(const std::string& name) const {
    return readFile(*this / name, 200 * kMebibyte);
  }
  [[nodiscard]] std::string write(const std::string& name, std::string_view bytes) const {
    writeFile(*this / name, bytes);
    return *this / name;
  }
  [[nodiscard]] std::set<std::string> names() const {
    std::set<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(path))
      found.insert(entry.path().filename());
    return found;
  }

  const std::string path;
};

/// Started without a shell, with its output and errors in one pipe. Ended with the object.
class Process {
 public:
  explicit Process(const Words& command) {
    std::vector<const char*> words(command.size() + 1);
    for (std::size_t k = 0; k < command.size(); ++k) words[k] = command[k].c_str();
    process_.reset(g_subprocess_newv(words.data(),
                                     static_cast<GSubprocessFlags>(G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                                                   G_SUBPROCESS_FLAGS_STDERR_MERGE),
                                     nullptr));
    if (!process_) throw SystemError("Cannot start " + command.front());
  }
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() {
    g_subprocess_send_signal(process_.get(), SIGTERM);
    g_subprocess_wait(process_.get(), nullptr, nullptr);
  }

  [[nodiscard]] std::string id() const { return g_subprocess_get_identifier(process_.get()); }

  /// Waits for the end and returns the exit status, or −1 after a signal.
  int finish() {
    char* text = nullptr;
    g_subprocess_communicate_utf8(process_.get(), nullptr, nullptr, &text, nullptr, nullptr);
    output = takeString(text);
    return g_subprocess_get_if_exited(process_.get()) != FALSE
               ? g_subprocess_get_exit_status(process_.get())
               : -1;
  }

  std::string output;

 private:
  Handle<GSubprocess, g_object_unref> process_;
};

/// Throws, with what the program printed, if it fails.
inline std::string outputOf(const Words& command) {
  Process process(command);
  if (process.finish() != 0) throw SystemError(command.front() + " failed: " + process.output);
  return process.output;
}

inline Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace shiftscope
