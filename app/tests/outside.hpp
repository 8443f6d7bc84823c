// A folder to work in, for tests and benchmarks.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "files/disk.hpp"
#include "platform/native_path.hpp"

namespace shiftscope {

using Words = std::vector<std::string>;

class Scratch {
 public:
  Scratch() { makePrivateFolder(path); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(nativePath(path), ignored);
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
    for (const auto& entry : std::filesystem::directory_iterator(nativePath(path)))
      found.insert(utf8Path(entry.path().filename()));
    return found;
  }

  const std::string path =
      joinPath(utf8Path(std::filesystem::temp_directory_path()), "shiftscope-" + randomName());
};

inline Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace shiftscope
