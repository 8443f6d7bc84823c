// What the process and the desktop do differently on each system.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "platform/system_error.hpp"
#include "shiftscope/problem.hpp"

struct GLFWwindow;

namespace shiftscope {

/// Whether shortcuts take Command where other systems have Ctrl.
bool usesCommandKey();
/// A key as the commands spell it. Where the system keeps it for itself, this is the key that
/// stands in for it, or empty.
std::string_view keyOnThisSystem(std::string_view key);

void prepareProcess();
/// The arguments after the program's name, as UTF-8.
std::vector<std::string> commandLineWords(int argc, char** argv);
bool errorsGoToTerminal();
/// Shows the message in a box of the system's, if the process has no standard error.
void showIfErrorsGoNowhere(const std::string& message);

/// From now on Ctrl+C, a hang-up and a request to terminate only set `interrupted`.
void catchInterrupts();
bool interrupted();

/// Of the running program's file; empty where that is not known.
std::string programPath();
std::string homeFolder();
/// Where this system's users keep their own files.
std::string documentsFolder();
std::string configFolder();
/// The Pictures folder; where there is none, the working folder or else the home folder.
std::string picturesFolder();

/// A sentence on how to get fonts for more scripts.
std::string fontAdvice();

/// Names the window that the desktop's dialogs and the clipboard's contents belong to.
void setMainWindow(GLFWwindow* window);

struct FileQuery {
  std::string title;
  bool saving = false;
  /// A folder to open from, or the path to suggest for saving.
  std::string start;
};

bool hasFileChooser();
/// Shows the desktop's own dialog and waits for it, calling `progress` so that it can be cancelled.
/// The dialog asks before it gives a file to replace. Nothing if the user chose nothing.
std::optional<std::string> chooseFile(const FileQuery& query, const Progress& progress);

/// Puts a PNG on the clipboard, where it outlives the program. Throws SystemError.
void copyPng(std::string_view png, const Progress& progress);

}  // namespace shiftscope
