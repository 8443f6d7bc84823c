// shiftscope.com. A console does not wait for a program that has a window, nor lend it its streams.
// It prefers this name to shiftscope.exe, so this runs that program with its own streams, and
// waits.
#include <cstdio>
#include <string>

#include "platform/windows/windows.hpp"

int main() {
  std::wstring program(32'768, 0);
  program.resize(GetModuleFileNameW(nullptr, program.data(), static_cast<DWORD>(program.size())));
  program.replace(program.size() - 3, 3, L"exe");
  SetEnvironmentVariableW(shiftscope::windows::kConsoleVariable, L"1");
  // Ctrl+C reaches the program too, which cleans up and ends.
  SetConsoleCtrlHandler([](DWORD) -> BOOL { return TRUE; }, TRUE);
  STARTUPINFOW streams{.cb = sizeof streams,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                       .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                       .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION child{};
  if (CreateProcessW(program.c_str(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr,
                     nullptr, &streams, &child) == 0) {
    std::fputs("shiftscope: Cannot start shiftscope.exe. It must be in the same folder.\n", stderr);
    return 1;
  }
  WaitForSingleObject(child.hProcess, INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(child.hProcess, &status);
  return static_cast<int>(status);
}
