// Shared by Linux and macOS.
#pragma once

#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope::posix {

/// Empty if it is not set.
std::string variable(const char* name);
bool onPath(const std::string& program);
/// `wanted` if it can be written to; else the working folder, or the home folder.
std::string writableFolder(const std::string& wanted);

struct Ending {
  /// −1 after a signal.
  int status = 0;
  /// Without its last line break.
  std::string output;
};
/// Runs a program without a shell. It is ended if `progress` throws.
Ending runProgram(const std::vector<std::string>& words, std::string_view input,
                  const Progress& progress);

/// Gives an open file the extended attributes of `model`, its access list among them. Each system
/// has its own.
bool copyAttributes(const std::string& model, int file);

}  // namespace shiftscope::posix
