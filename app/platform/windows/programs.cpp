#include "platform/programs.hpp"

#include <array>
#include <chrono>
#include <mutex>

#include "platform/system_error.hpp"
#include "platform/windows/windows.hpp"

namespace shiftscope {
namespace {

using KernelObject = Handle<void, CloseHandle>;

/// As the C runtime reads a command line.
std::wstring quotedArgument(const std::string& word) {
  std::wstring quoted = L"\"";
  std::size_t slashes = 0;
  for (const wchar_t c : windows::wide(word)) {
    if (c == L'"') quoted.append(slashes + 1, L'\\');
    slashes = c == L'\\' ? slashes + 1 : 0;
    quoted += c;
  }
  return quoted.append(slashes, L'\\') + L'"';
}

struct ProgramPipe {
  explicit ProgramPipe(std::size_t size) {
    HANDLE out = nullptr;
    HANDLE in = nullptr;
    if (CreatePipe(&out, &in, nullptr, static_cast<DWORD>(size)) == 0)
      throw SystemError("Cannot make a pipe for the program.");
    reading.reset(out);
    writing.reset(in);
  }
  /// Returns whether anything was there.
  bool drainInto(std::string& bytes) const {
    DWORD count = 0;
    if (PeekNamedPipe(reading.get(), nullptr, 0, nullptr, &count, nullptr) == 0 || count == 0)
      return false;
    std::string more(count, 0);
    if (ReadFile(reading.get(), more.data(), count, &count, nullptr) == 0) return false;
    bytes.append(more, 0, count);
    return true;
  }
  KernelObject reading;
  KernelObject writing;
};

KernelObject startInJob(const std::vector<std::string>& words, HANDLE job,
                        std::array<KernelObject, 3> streams) {
  std::wstring line;
  for (const std::string& word : words) line += (line.empty() ? L"" : L" ") + quotedArgument(word);
  // Or a program that starts meanwhile would inherit these pipes.
  static std::mutex starting;
  const std::lock_guard lock(starting);
  const std::array<KernelObject, 3> given = std::move(streams);
  for (const KernelObject& stream : given)
    SetHandleInformation(stream.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  STARTUPINFOW setup{.cb = sizeof setup,
                     .dwFlags = STARTF_USESTDHANDLES,
                     .hStdInput = given[0].get(),
                     .hStdOutput = given[1].get(),
                     .hStdError = given[2].get()};
  PROCESS_INFORMATION child{};
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE,
                     CREATE_SUSPENDED | DETACHED_PROCESS, nullptr, nullptr, &setup, &child) == 0) {
    const DWORD failure = GetLastError();
    throw NotStarted("Cannot start “" + words.front() + "”: " +
                     (failure == ERROR_FILE_NOT_FOUND || failure == ERROR_PATH_NOT_FOUND
                          ? "there is no such program."
                          : "it is no program that Windows can run."));
  }
  const KernelObject thread(child.hThread);
  AssignProcessToJobObject(job, child.hProcess);
  ResumeThread(child.hThread);
  return KernelObject(child.hProcess);
}

}  // namespace

Ran runWithinLimits(const Invocation& invocation, const std::atomic<bool>& abandoned) {
  using std::chrono::steady_clock;
  const std::string& program = invocation.words.front();
  const std::size_t length = program.find_last_not_of(". ") + 1;
  for (const char* ending : {".bat", ".cmd"}) {
    if (length >= 4 && _strnicmp(program.c_str() + length - 4, ending, 4) == 0)
      throw NotStarted("“" + program +
                       "” needs a shell, and none is used. Name the program that it starts.");
  }
  // Closing the job ends every process in it, even if this one is ended first.
  const KernelObject job(CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
  // The whole input fits into its pipe, so writing it does not wait.
  ProgramPipe input(invocation.input.size() + 4'096);
  ProgramPipe output(1 << 20);
  ProgramPipe errors(1 << 16);
  DWORD written = 0;
  if (!invocation.input.empty())
    WriteFile(input.writing.get(), invocation.input.data(),
              static_cast<DWORD>(invocation.input.size()), &written, nullptr);
  input.writing.reset();
  const KernelObject process =
      startInJob(invocation.words, job.get(),
                 {std::move(input.reading), std::move(output.writing), std::move(errors.writing)});

  const auto deadline = steady_clock::now() + std::chrono::duration<double>(invocation.seconds);
  Ran ran;
  for (bool busy = false; ran.end == Ran::End::Exited && !abandoned;) {
    const bool ended = WaitForSingleObject(process.get(), busy ? 0 : 10) == WAIT_OBJECT_0;
    busy = output.drainInto(ran.output);
    busy = errors.drainInto(ran.errors) || busy;
    if (ended && !busy) break;
    if (ran.output.size() + ran.errors.size() > kMostProgramOutput) ran.end = Ran::End::Flooded;
    if (!ended && steady_clock::now() > deadline) ran.end = Ran::End::TimedOut;
  }
  DWORD status = 0;
  GetExitCodeProcess(process.get(), &status);
  std::array<FILETIME, 4> times{};
  GetProcessTimes(process.get(), times.data(), &times[1], &times[2], &times[3]);
  TerminateJobObject(job.get(), 1);
  TerminateProcess(process.get(), 1);
  ran.seconds = 1e-7 * (static_cast<double>(times[2].dwLowDateTime) + times[3].dwLowDateTime);
  ran.status = static_cast<int>(status);
  // An exception's code, or that of abort().
  if (ran.end == Ran::End::Exited && (status >= 0xC0000000 || status == 3)) {
    ran.end = Ran::End::Crashed;
    ran.cause = status == EXCEPTION_ACCESS_VIOLATION ? "Access violation"
                : status == 3                        ? "Aborted"
                                                     : "Exception " + std::to_string(status);
  }
  return ran;
}

}  // namespace shiftscope
