#include <algorithm>
#include <system_error>

#include "platform/file_system.hpp"
#include "platform/windows/windows.hpp"

namespace shiftscope {
namespace {

using windows::wide;

void require(bool done) {
  if (!done) throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

class File {
 public:
  File(const std::string& path, DWORD access, DWORD creation,
       DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)
      : handle(CreateFileW(wide(path).c_str(), access, sharing, nullptr, creation,
                           FILE_ATTRIBUTE_NORMAL, nullptr)) {
    require(handle != INVALID_HANDLE_VALUE);
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { CloseHandle(handle); }

  void write(std::string_view bytes) const {
    constexpr std::size_t kMostAtOnce = 1U << 24U;
    while (!bytes.empty()) {
      DWORD written = 0;
      require(WriteFile(handle, bytes.data(),
                        static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce)), &written,
                        nullptr) != 0);
      bytes.remove_prefix(written);
    }
  }
  void seek(std::size_t place) const {
    require(SetFilePointerEx(handle, {.QuadPart = static_cast<LONGLONG>(place)}, nullptr,
                             FILE_BEGIN) != 0);
  }
  [[nodiscard]] BY_HANDLE_FILE_INFORMATION facts() const {
    BY_HANDLE_FILE_INFORMATION known{};
    require(GetFileInformationByHandle(handle, &known) != 0);
    return known;
  }

  const HANDLE handle;
};

DWORD attributesOf(const std::string& path) { return GetFileAttributesW(wide(path).c_str()); }

/// True also on a file system that has none.
bool copyAccessList(const std::string& from, const std::string& to) {
  std::string list(65'536, 0);
  DWORD size = 0;
  return GetFileSecurityW(wide(from).c_str(), DACL_SECURITY_INFORMATION, list.data(),
                          static_cast<DWORD>(list.size()), &size) == 0 ||
         SetFileSecurityW(wide(to).c_str(), DACL_SECURITY_INFORMATION, list.data()) != 0;
}

}  // namespace

/// MinGW's std::filesystem takes \\server\share for a folder on the current drive.
std::string absolutePath(const std::string& path) {
  std::wstring full(32'768, 0);
  const DWORD length =
      GetFullPathNameW(wide(path).c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr);
  return length == 0 || length >= full.size() ? path : windows::narrow(full.substr(0, length));
}

std::FILE* openForReading(const std::string& path) { return _wfopen(wide(path).c_str(), L"rbN"); }

bool isWritable(const std::string& path) {
  return (attributesOf(path) & FILE_ATTRIBUTE_READONLY) == 0;
}

bool isStream(const std::string& path) {
  // NUL, CON and pipes all have full paths in the namespace of devices.
  return absolutePath(path).starts_with("\\\\.\\");
}

void writeStream(const std::string& path, std::string_view bytes) {
  File(path, GENERIC_WRITE, OPEN_EXISTING).write(bytes);
}

bool writeLike(const std::string& path, std::string_view bytes, const std::string& model) {
  const File file(path, GENERIC_WRITE, CREATE_NEW);
  file.write(bytes);
  require(FlushFileBuffers(file.handle) != 0);
  const DWORD attributes = attributesOf(model);
  if (attributes == INVALID_FILE_ATTRIBUTES) return true;
  SetFileAttributesW(wide(path).c_str(), attributes);
  return File(model, 0, OPEN_EXISTING).facts().nNumberOfLinks <= 1 &&
         (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0 && copyAccessList(model, path);
}

void renameOnto(const std::string& path, const std::string& target) {
  // ReplaceFile would leave a moment with no file. A virus scanner may hold either one briefly.
  constexpr int kTries = 20;
  for (int tries = 1; MoveFileExW(wide(path).c_str(), wide(target).c_str(),
                                  MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0;
       ++tries) {
    require(tries < kTries);
    Sleep(25);
  }
}

void overwrite(const std::string& path, std::string_view bytes) {
  const File file(path, GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING);
  // Setting the length takes the room, or fails with nothing changed.
  file.seek(bytes.size());
  require(SetEndOfFile(file.handle) != 0);
  file.seek(0);
  file.write(bytes);
  require(FlushFileBuffers(file.handle) != 0);
}

void removeFile(const std::string& path) { DeleteFileW(wide(path).c_str()); }

FileLock tryLock(const std::string& path) {
  try {
    return std::make_shared<File>(path, GENERIC_WRITE, OPEN_ALWAYS, FILE_SHARE_READ);
  } catch (const std::system_error& error) {
    if (error.code().value() != ERROR_SHARING_VIOLATION) throw;
    return nullptr;
  }
}

}  // namespace shiftscope
