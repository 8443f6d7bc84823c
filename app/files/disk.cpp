#include "files/disk.hpp"

#include <fmt/core.h>
#include <glib.h>
#include <glib/gstdio.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>

#include "platform/glib_text.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

void closeUnlessStandard(std::FILE* file) {
  if (file != stdin) static_cast<void>(std::fclose(file));
}

[[noreturn]] void refuseWrite(const std::string& path, std::string_view cause) {
  throw SystemError(fmt::format("Cannot write “{}”: {}. Nothing was changed.", path, cause));
}

/// Renaming onto a link would replace the link, and not the file that it stands for.
std::string followLinks(const std::string& path) {
  std::error_code error;
  const auto real =
      std::filesystem::canonical(std::u8string(path.begin(), path.end()), error).u8string();
  return error ? path : std::string(real.begin(), real.end());
}

}  // namespace

std::string readFile(const std::string& path, std::size_t limit) {
  const std::string name = path == "-" ? "standard input" : "“" + path + "”";
  const auto refuse = [&] {
    return InputError(fmt::format("Cannot read {}: {}. Check the name.", name, g_strerror(errno)));
  };
  const auto too_large = [&] {
    return InputError(
        fmt::format("Cannot read {}: it is past the limit of {} MiB. Use a part of it.", name,
                    limit / kMebibyte));
  };
  const Handle<std::FILE, closeUnlessStandard> file(path == "-" ? stdin
                                                                : g_fopen(path.c_str(), "rb"));
  if (!file) throw refuse();
  std::string bytes;
  if (GStatBuf status; path != "-" && g_stat(path.c_str(), &status) == 0) {
    if (static_cast<std::size_t>(status.st_size) > limit) throw too_large();
    bytes.reserve(status.st_size);
  }
  std::array<char, 65'536> chunk{};
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    if (bytes.size() + count > limit) throw too_large();
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw refuse();
  return bytes;
}

FileBatch::~FileBatch() {
  for (const auto& draft : drafts_) g_remove(draft.first.c_str());
}

void FileBatch::add(const std::string& path, std::string_view bytes) {
  constexpr int kWritable = 2;
  const std::string target = followLinks(path);
  const std::string folder = folderOf(target);
  if (!isFolder(folder)) refuseWrite(path, "the folder “" + folder + "” does not exist");
  int mode = 0666;
  if (GStatBuf status; g_stat(target.c_str(), &status) == 0) {
    if (g_file_test(target.c_str(), G_FILE_TEST_IS_REGULAR) == FALSE)
      refuseWrite(path, "it is not an ordinary file");
    if (g_access(target.c_str(), kWritable) != 0) refuseWrite(path, g_strerror(errno));
    mode = static_cast<int>(status.st_mode & 0777U);
  }
  const std::string draft = joinPath(
      folder, fmt::format(".shiftscope-{:08x}{:08x}.part", g_random_int(), g_random_int()));
  drafts_.emplace_back(draft, target);
  GError* raw = nullptr;
  g_file_set_contents_full(draft.c_str(), bytes.data(), std::ssize(bytes),
                           G_FILE_SET_CONTENTS_DURABLE, mode, &raw);
  if (const GlibError error{raw}) {
    // GLib's message names the draft; the cause comes last.
    const std::string_view message = error->message;
    refuseWrite(path, message.substr(message.rfind(": ") + 2));
  }
}

void FileBatch::commit() {
  for (const auto& [draft, target] : drafts_) {
    if (g_rename(draft.c_str(), target.c_str()) != 0) {
      throw SystemError(fmt::format("Cannot write “{}”: {}.", target, g_strerror(errno)));
    }
  }
  drafts_.clear();
}

void writeFile(const std::string& path, std::string_view bytes) {
  FileBatch batch;
  batch.add(path, bytes);
  batch.commit();
}

bool fileExists(const std::string& path) {
  return g_file_test(path.c_str(),
                     static_cast<GFileTest>(G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK)) != FALSE;
}

bool isFolder(const std::string& path) {
  return g_file_test(path.c_str(), G_FILE_TEST_IS_DIR) != FALSE;
}

std::string endingOf(const std::string& path) {
  const auto dot = path.find_last_of("./\\");
  return dot == std::string::npos || path[dot] != '.'
             ? ""
             : takeString(g_ascii_strdown(path.c_str() + dot, -1));
}

std::string withoutEnding(const std::string& path) {
  return path.substr(0, path.size() - endingOf(path).size());
}
std::string fileNameOf(const std::string& path) {
  return takeString(g_path_get_basename(path.c_str()));
}
std::string folderOf(const std::string& path) {
  return takeString(g_path_get_dirname(path.c_str()));
}

std::string joinPath(const std::string& folder, const std::string& name) {
  return takeString(g_build_filename(folder.c_str(), name.c_str(), nullptr));
}

std::string fullPath(const std::string& path) {
  if (path.starts_with("~/")) return joinPath(g_get_home_dir(), path.substr(2));
  return takeString(g_canonicalize_filename(path.c_str(), nullptr));
}

std::string unusedPath(const std::string& path) {
  std::string free = path;
  for (int copy = 2; fileExists(free); ++copy)
    free = fmt::format("{}-{}{}", withoutEnding(path), copy, endingOf(path));
  return free;
}

}  // namespace shiftscope
