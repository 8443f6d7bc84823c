// All that differs between Linux, macOS and Windows.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

#ifdef __APPLE__
/// macOS gives a 3.3 context only as forward-compatible, and uses Command where others use Ctrl.
inline constexpr bool kMacConventions = true;
#else
inline constexpr bool kMacConventions = false;
#endif

void prepareProcess();
/// The arguments after the program's name, as UTF-8.
std::vector<std::string> commandLineWords(int argc, char** argv);
bool errorsGoToTerminal();

/// From now on Ctrl+C and a request to terminate only set `interrupted`.
void catchInterrupts();
bool interrupted();

std::string configFolder();
/// The Pictures folder; where there is none, the working folder or else the home folder.
std::string picturesFolder();

bool hasFileChooser();
/// Shows the desktop's own dialog and waits for it, calling `progress` so that it can be cancelled.
/// Nothing if the user chose nothing.
std::optional<std::string> chooseFile(bool saving, const std::string& suggestion,
                                      const Progress& progress);

}  // namespace shiftscope
