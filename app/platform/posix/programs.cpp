#include "platform/programs.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <thread>
#include <utility>

#include "platform/handle.hpp"
#include "platform/system_error.hpp"

extern char** environ;

namespace shiftscope {
namespace {

void closeInput(std::FILE* file) { static_cast<void>(std::fclose(file)); }

/// A process with its own group, and the pipes of its output and its errors.
class Child {
 public:
  Child() = default;
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (process_ != 0) end();
    for (const int pipe : {pipes[0].fd, pipes[1].fd, open_ends_[0], open_ends_[1]}) {
      if (pipe >= 0) close(pipe);
    }
  }

  void start(const Invocation& invocation) {
    // Or a program that starts meanwhile would inherit these files.
    static std::mutex starting;
    const std::lock_guard lock(starting);
    const Handle<std::FILE, closeInput> input(std::tmpfile());
    const std::string& bytes = invocation.input;
    if (!input || std::fwrite(bytes.data(), 1, bytes.size(), input.get()) != bytes.size() ||
        std::fflush(input.get()) != 0 || lseek(fileno(input.get()), 0, SEEK_SET) != 0)
      throw SystemError("Cannot write a temporary file for the program's input. Is the disk full?");
    for (const std::size_t k : {0, 1}) {
      std::array<int, 2> ends{};
      if (pipe(ends.data()) != 0)
        throw SystemError("Too many files are open to start the program.");
      for (const int one : ends) fcntl(one, F_SETFD, FD_CLOEXEC);
      pipes.at(k).fd = ends[0];
      open_ends_.at(k) = ends[1];
    }
    const int failure = launch(invocation.words, fileno(input.get()));
    for (int& one : open_ends_) close(std::exchange(one, -1));
    if (failure != 0)
      throw NotStarted("Cannot start “" + invocation.words.front() +
                       "”: " + std::generic_category().message(failure) + ".");
  }

  /// It stays a zombie, so that its group's number is not given out again.
  [[nodiscard]] bool hasEnded() const {
    siginfo_t news{};
    return waitid(P_PID, process_, &news, WEXITED | WNOHANG | WNOWAIT) != 0 || news.si_pid != 0;
  }

  /// Ends all that it has started too. Returns its status and its seconds.
  std::pair<int, double> end() {
    kill(-process_, SIGKILL);
    kill(process_, SIGKILL);
    int status = 0;
    rusage used{};
    while (wait4(process_, &status, 0, &used) < 0 && errno == EINTR) continue;
    process_ = 0;
    return {status, static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                        1e-6 * static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec)};
  }

  std::array<pollfd, 2> pipes{{{-1, POLLIN, 0}, {-1, POLLIN, 0}}};

 private:
  int launch(std::vector<std::string> words, int input) {
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t k = 0; k < words.size(); ++k) arguments[k] = words[k].data();
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, open_ends_[0], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, open_ends_[1], STDERR_FILENO);
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_t settings;
    posix_spawnattr_init(&settings);
    posix_spawnattr_setsigdefault(&settings, &all);
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    const int failure =
        posix_spawnp(&process_, arguments[0], &files, &settings, arguments.data(), environ);
    posix_spawnattr_destroy(&settings);
    posix_spawn_file_actions_destroy(&files);
    if (failure != 0) process_ = 0;
    return failure;
  }

  pid_t process_ = 0;
  std::array<int, 2> open_ends_{-1, -1};
};

/// Returns whether anything was there to read.
bool readPipes(Child& child, Ran& ran, int milliseconds) {
  if (poll(child.pipes.data(), child.pipes.size(), milliseconds) <= 0) return false;
  for (pollfd& one : child.pipes) {
    if (one.revents == 0) continue;
    std::array<char, 16'384> bytes{};
    const ssize_t count = read(one.fd, bytes.data(), bytes.size());
    if (count > 0)
      (&one == child.pipes.data() ? ran.output : ran.errors).append(bytes.data(), count);
    if (count == 0) close(std::exchange(one.fd, -1));
  }
  return true;
}

}  // namespace

Ran runWithinLimits(const Invocation& invocation, const std::atomic<bool>& abandoned) {
  using std::chrono::steady_clock;
  Child child;
  child.start(invocation);
  const auto deadline = steady_clock::now() + std::chrono::duration<double>(invocation.seconds);
  Ran ran;
  for (int naps = 0; ran.end == Ran::End::Exited && !abandoned;) {
    const bool ended = child.hasEnded();
    const bool open = child.pipes[0].fd >= 0 || child.pipes[1].fd >= 0;
    if (!readPipes(child, ran, open && !ended ? 10 : 0) && ended) break;
    if (!open) std::this_thread::sleep_for(std::chrono::microseconds(++naps < 50 ? 50 : 5'000));
    if (ran.output.size() + ran.errors.size() > kMostProgramOutput) ran.end = Ran::End::Flooded;
    if (!ended && steady_clock::now() > deadline) ran.end = Ran::End::TimedOut;
  }
  const auto [status, seconds] = child.end();
  ran.seconds = seconds;
  ran.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  if (ran.end == Ran::End::Exited && WIFSIGNALED(status)) {
    ran.end = Ran::End::Crashed;
    ran.cause = strsignal(WTERMSIG(status));
  }
  return ran;
}

}  // namespace shiftscope
