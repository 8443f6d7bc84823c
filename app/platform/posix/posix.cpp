#include "platform/posix/posix.hpp"

#include <fcntl.h>
#include <pwd.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <sstream>
#include <thread>

#include "platform/handle.hpp"
#include "platform/native_path.hpp"
#include "platform/platform.hpp"

extern char** environ;

namespace shiftscope {
namespace {

std::atomic<bool> interrupt_seen = false;

void closeFile(std::FILE* file) { static_cast<void>(std::fclose(file)); }

pid_t spawn(std::vector<std::string> words, int input, int output) {
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t k = 0; k < words.size(); ++k) arguments[k] = words[k].data();
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  // In a group of its own, a program that keeps the clipboard outlives Ctrl+C in our terminal.
  posix_spawnattr_t settings;
  posix_spawnattr_init(&settings);
  posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETPGROUP);
  pid_t process = 0;
  const int failure =
      posix_spawnp(&process, arguments[0], &files, &settings, arguments.data(), environ);
  posix_spawnattr_destroy(&settings);
  posix_spawn_file_actions_destroy(&files);
  if (failure != 0) {
    throw SystemError("Cannot start " + words.front() + ": " +
                      std::generic_category().message(failure) + ".");
  }
  return process;
}

int awaitEnd(pid_t process, const Progress& progress) {
  int status = 0;
  try {
    while (waitpid(process, &status, WNOHANG) == 0) {
      if (progress) progress(0);
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
  } catch (...) {
    kill(-process, SIGKILL);
    waitpid(process, &status, 0);
    throw;
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace

namespace posix {

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool onPath(const std::string& program) {
  std::istringstream folders(variable("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (access((nativePath(folder) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

std::string writableFolder(const std::string& wanted) {
  std::error_code ignored;
  for (const std::string& folder : {wanted, utf8Path(std::filesystem::current_path(ignored))}) {
    if (access(folder.c_str(), W_OK) == 0) return folder;
  }
  return homeFolder();
}

Ending runProgram(const std::vector<std::string>& words, std::string_view input,
                  const Progress& progress) {
  // Unlike pipes, files neither fill up nor wait for a child that stays in the background.
  const Handle<std::FILE, closeFile> in(std::tmpfile());
  const Handle<std::FILE, closeFile> out(std::tmpfile());
  if (!in || !out ||
      (!input.empty() && std::fwrite(input.data(), input.size(), 1, in.get()) != 1) ||
      std::fflush(in.get()) != 0 || lseek(fileno(in.get()), 0, SEEK_SET) != 0) {
    throw SystemError("Cannot write a temporary file for " + words.front() + ". Is the disk full?");
  }
  Ending ending{awaitEnd(spawn(words, fileno(in.get()), fileno(out.get())), progress)};
  std::rewind(out.get());
  for (int byte = 0; (byte = std::fgetc(out.get())) != EOF;)
    ending.output += static_cast<char>(byte);
  if (ending.output.ends_with('\n')) ending.output.pop_back();
  return ending;
}

}  // namespace posix

void prepareProcess() {
  // A file size limit should fail the write, so that its draft is removed, and not end the process.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
}

std::vector<std::string> commandLineWords(int argc, char** argv) { return {argv + 1, argv + argc}; }

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

void showIfErrorsGoNowhere(const std::string&) {}

void catchInterrupts() {
  // Without SA_RESTART, a write that waits for a pipe's reader fails instead of waiting on.
  struct sigaction noting {};
  noting.sa_handler = [](int) { interrupt_seen = true; };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction before {};
    sigaction(signal, nullptr, &before);
    // nohup has asked for the work to go on.
    if (signal != SIGHUP || before.sa_handler != SIG_IGN) sigaction(signal, &noting, nullptr);
  }
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
}

bool interrupted() { return interrupt_seen; }

std::string documentsFolder() { return homeFolder(); }

std::string homeFolder() {
  if (std::string home = posix::variable("HOME"); !home.empty()) return home;
  const passwd* user = getpwuid(getuid());
  return user != nullptr ? user->pw_dir : "/";
}

}  // namespace shiftscope
