// The process, its console and its folders.
#include "platform/windows/windows.hpp"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <shlobj.h>

#include <atomic>
#include <iostream>

#include "platform/platform.hpp"

namespace shiftscope {
namespace {

std::atomic<bool> interrupt_seen = false;

bool isConsole(DWORD stream) {
  DWORD mode = 0;
  return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

/// A console takes UTF-16 whatever its code page is.
class ConsoleBuffer : public std::streambuf {
 public:
  explicit ConsoleBuffer(DWORD stream) : console_(GetStdHandle(stream)) {}

 private:
  int overflow(int byte) override {
    if (byte == traits_type::eof()) return 0;
    pending_ += static_cast<char>(byte);
    if (byte == '\n') sync();
    return byte;
  }
  int sync() override {
    const std::wstring text = windows::wide(pending_);
    pending_.clear();
    DWORD written = 0;
    WriteConsoleW(console_, text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
    return 0;
  }

  HANDLE console_;
  std::string pending_;
};

/// Empty if there is none.
std::string knownFolder(const KNOWNFOLDERID& id) {
  wchar_t* path = nullptr;
  const HRESULT result = SHGetKnownFolderPath(id, 0, nullptr, &path);
  const Handle<wchar_t, CoTaskMemFree> owner(path);
  return SUCCEEDED(result) ? windows::narrow(path) : "";
}

}  // namespace

std::wstring windows::wide(std::string_view utf8) {
  std::wstring text(utf8.size(), 0);
  text.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), static_cast<int>(utf8.size()),
                                  text.data(), static_cast<int>(text.size())));
  return text;
}

std::string windows::narrow(std::wstring_view text) {
  std::string utf8(3 * text.size(), 0);
  utf8.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                  utf8.data(), static_cast<int>(utf8.size()), nullptr, nullptr));
  return utf8;
}

HWND& windows::mainWindow() {
  static HWND window = nullptr;
  return window;
}

void prepareProcess() {
  if (GetEnvironmentVariableW(windows::kConsoleVariable, nullptr, 0) != 0)
    AttachConsole(ATTACH_PARENT_PROCESS);
  // Pipes and files get the same bytes as on any other system.
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  // The streams are flushed after all else has been destroyed.
  if (isConsole(STD_OUTPUT_HANDLE)) std::cout.rdbuf(new ConsoleBuffer(STD_OUTPUT_HANDLE));
  if (isConsole(STD_ERROR_HANDLE)) std::cerr.rdbuf(new ConsoleBuffer(STD_ERROR_HANDLE));
}

std::vector<std::string> commandLineWords(int, char**) {
  int count = 0;
  const Handle<wchar_t*, LocalFree> given(CommandLineToArgvW(GetCommandLineW(), &count));
  std::vector<std::string> words;
  for (int k = 1; k < count; ++k) words.push_back(windows::narrow(given.get()[k]));
  return words;
}

bool errorsGoToTerminal() { return isConsole(STD_ERROR_HANDLE); }

void showIfErrorsGoNowhere(const std::string& message) {
  if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN)
    MessageBoxW(nullptr, windows::wide(message).c_str(), L"shiftscope", MB_ICONERROR);
}

void catchInterrupts() {
  static const BOOL caught = SetConsoleCtrlHandler(
      [](DWORD event) -> BOOL {
        interrupt_seen = true;
        // When its console is closed, the process ends as soon as this returns.
        if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) Sleep(4'000);
        return TRUE;
      },
      TRUE);
  static_cast<void>(caught);
}

bool interrupted() { return interrupt_seen; }

bool usesCommandKey() { return false; }
std::string_view keyOnThisSystem(std::string_view key) { return key; }

std::string programPath() {
  std::wstring path(32'768, 0);
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return windows::narrow(path);
}

std::string homeFolder() { return knownFolder(FOLDERID_Profile); }

std::string documentsFolder() {
  const std::string documents = knownFolder(FOLDERID_Documents);
  return documents.empty() ? homeFolder() : documents;
}

std::string configFolder() { return knownFolder(FOLDERID_RoamingAppData) + "\\shiftscope"; }

std::string picturesFolder() {
  const std::string pictures = knownFolder(FOLDERID_Pictures);
  return pictures.empty() ? homeFolder() : pictures;
}

std::string fontAdvice() {
  return "Add the fonts for its language in Settings, under Optional features.";
}

}  // namespace shiftscope
