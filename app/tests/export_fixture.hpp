#pragma once

#include "support.hpp"

namespace shiftscope {

inline constexpr const char* kHostile = "</script>&%s\\$_";

class Export : public testing::Test {
 protected:
  void write(const std::string& name, const Words& options) {
    printed(Words{"export", "-o", folder / name} + options);
  }
  std::string bytes(const std::string& name, const Words& options) {
    write(name, options);
    return folder.read(name);
  }

  Scratch folder;
  const Words kmp{"--example", "kmp-ababaca"};
  const Words hostile{"-t", kHostile, "-p", kHostile, "--title", kHostile, "--notes", "{{data}}"};
};

inline Index occurrences(std::string_view text, std::string_view part) {
  Index count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

}  // namespace shiftscope
