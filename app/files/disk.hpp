// Reading and writing whole files. Paths are UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "platform/file_system.hpp"
#include "platform/system_error.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

/// "-" is standard input. Stops reading, and throws InputError, past `limit` bytes.
std::string readFile(const std::string& path, std::size_t limit);

/// Files that appear together or not at all. Until `commit` they lie under other names.
class FileBatch {
 public:
  /// `progress` is called before anything is written, so that the caller can catch interrupts from
  /// then on, and for a last chance to cancel.
  explicit FileBatch(Progress progress = {}) : progress_(std::move(progress)) {}
  FileBatch(const FileBatch&) = delete;
  FileBatch& operator=(const FileBatch&) = delete;
  ~FileBatch();

  /// Both throw SystemError.
  void add(const std::string& path, std::string_view bytes);
  void commit();

 private:
  struct Renamed {
    std::string part;
    std::string target;
  };
  /// A device, a pipe, or a file that a new one could not stand in for.
  struct Direct {
    void (*write)(const std::string&, std::string_view);
    std::string target;
    std::string bytes;
  };
  /// Returns false where the target has to be written in place.
  bool addPart(const std::string& target, std::string_view bytes);

  Progress progress_;
  std::vector<Renamed> renamed_;
  std::vector<Direct> direct_;
};

void writeFile(const std::string& path, std::string_view bytes, const Progress& progress = {});
/// With its parents, and for its owner alone. A failure shows when a file is written there.
void makePrivateFolder(const std::string& path);
/// Sixteen hexadecimal digits that no other process will come up with.
std::string randomName();

bool fileExists(const std::string& path);
bool isFolder(const std::string& path);
bool isOrdinaryFile(const std::string& path);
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
