// The program's paths are UTF-8 on every system.
#pragma once

#include <filesystem>
#include <string>

namespace shiftscope {

inline std::filesystem::path nativePath(const std::string& path) {
  return std::u8string(path.begin(), path.end());
}

inline std::string utf8Path(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

}  // namespace shiftscope
