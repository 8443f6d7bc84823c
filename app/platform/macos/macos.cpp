// Scripts get users' text as arguments, never as part of their source.
#include <copyfile.h>
#include <fcntl.h>
#include <mach-o/dyld.h>
#include <unistd.h>

#include "platform/native_path.hpp"
#include "platform/platform.hpp"
#include "platform/posix/posix.hpp"

namespace shiftscope {

bool posix::copyAttributes(const std::string& model, int file) {
  const int from = open(model.c_str(), O_RDONLY | O_CLOEXEC);
  if (from < 0) return false;
  const bool copied = fcopyfile(from, file, nullptr, COPYFILE_ACL | COPYFILE_XATTR) == 0;
  close(from);
  return copied;
}

bool usesCommandKey() { return true; }
/// Minimize and Hide.
std::string_view keyOnThisSystem(std::string_view key) {
  return key == "Ctrl+M" || key == "Ctrl+H" ? "" : key;
}

std::string programPath() {
  std::string path(4'096, 0);
  auto size = static_cast<std::uint32_t>(path.size());
  std::error_code unknown;
  if (_NSGetExecutablePath(path.data(), &size) != 0) return "";
  return std::filesystem::canonical(path.c_str(), unknown);
}

std::string configFolder() { return homeFolder() + "/Library/Application Support/shiftscope"; }

std::string picturesFolder() { return posix::writableFolder(homeFolder() + "/Pictures"); }

std::string fontAdvice() { return "Add a font for its script in Font Book."; }

void setMainWindow(GLFWwindow*) {}

bool hasFileChooser() { return true; }

std::optional<std::string> chooseFile(const FileQuery& query, const Progress& progress) {
  const std::filesystem::path start = nativePath(query.start);
  const std::string dialog =
      query.saving ? "choose file name default name (item 3 of argv)" : std::string("choose file");
  const auto [status, path] = posix::runProgram(
      {"osascript", "-e", "on run argv", "-e",
       "POSIX path of (" + dialog +
           " with prompt (item 1 of argv) default location (POSIX file (item 2 of argv)))",
       "-e", "end run", query.title, utf8Path(query.saving ? start.parent_path() : start),
       utf8Path(start.filename())},
      "", progress);
  return status == 0 && !path.empty() ? std::optional(path) : std::nullopt;
}

void copyPng(std::string_view png, const Progress& progress) {
  const std::string script =
      "ObjC.import('AppKit'); const board = $.NSPasteboard.generalPasteboard; board.clearContents;"
      "board.setDataForType($.NSFileHandle.fileHandleWithStandardInput.readDataToEndOfFile,"
      "'public.png')";
  if (posix::runProgram({"osascript", "-l", "JavaScript", "-e", script}, png, progress).status != 0)
    throw SystemError("Cannot copy the picture. Use Save picture.");
}

}  // namespace shiftscope
