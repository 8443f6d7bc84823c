// Programs to start, for tests and benchmarks.
#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "outside.hpp"

extern char** environ;

namespace shiftscope {

/// Started without a shell, with its output and errors in one file. Ended with the object.
class Process {
 public:
  explicit Process(Words command) {
    std::vector<char*> words(command.size() + 1);
    for (std::size_t k = 0; k < command.size(); ++k) words[k] = command[k].data();
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, (folder_ / "output").c_str(),
                                     O_WRONLY | O_CREAT | O_APPEND, 0600);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    const int failure = posix_spawnp(&process_, words[0], &files, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    if (failure != 0) throw SystemError("Cannot start " + command.front());
  }
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() {
    if (process_ == 0) return;
    kill(process_, SIGTERM);
    waitpid(process_, nullptr, 0);
  }

  [[nodiscard]] std::string id() const { return std::to_string(process_); }
  [[nodiscard]] std::string outputSoFar() const { return folder_.read("output"); }

  /// Waits for the end and returns the exit status, or −1 after a signal.
  int finish() {
    int status = 0;
    waitpid(process_, &status, 0);
    process_ = 0;
    output = outputSoFar();
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  std::string output;

 private:
  Scratch folder_;
  pid_t process_ = 0;
};

/// Throws, with what the program printed, if it fails.
inline std::string outputOf(const Words& command) {
  Process process(command);
  if (process.finish() != 0) throw SystemError(command.front() + " failed: " + process.output);
  return process.output;
}

}  // namespace shiftscope
