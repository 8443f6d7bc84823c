// Reading and writing whole files. Paths are UTF-8.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace shiftscope {

/// A failure that is not the input's fault, such as a full disk or a missing display.
class SystemError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

/// "-" is standard input. Stops reading, and throws InputError, past `limit` bytes.
std::string readFile(const std::string& path, std::size_t limit);

/// Files that appear together or not at all. Until `commit` they lie under other names.
class FileBatch {
 public:
  FileBatch() = default;
  FileBatch(const FileBatch&) = delete;
  FileBatch& operator=(const FileBatch&) = delete;
  ~FileBatch();

  /// Both throw SystemError.
  void add(const std::string& path, std::string_view bytes);
  void commit();

 private:
  /// Each draft's name and the name it gets.
  std::vector<std::pair<std::string, std::string>> drafts_;
};

void writeFile(const std::string& path, std::string_view bytes);

bool fileExists(const std::string& path);
bool isFolder(const std::string& path);
/// With its dot, in lower case; empty if there is none.
std::string endingOf(const std::string& path);
std::string withoutEnding(const std::string& path);
std::string fileNameOf(const std::string& path);
std::string folderOf(const std::string& path);
std::string joinPath(const std::string& folder, const std::string& name);
/// From the root, with a leading "~/" standing for the home folder.
std::string fullPath(const std::string& path);
/// `path`, or else the first of name-2, name-3, … that is free.
std::string unusedPath(const std::string& path);

}  // namespace shiftscope
