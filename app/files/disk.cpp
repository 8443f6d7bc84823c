#include "files/disk.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <random>

#include "platform/file_system.hpp"
#include "platform/handle.hpp"
#include "platform/native_path.hpp"
#include "platform/platform.hpp"

namespace shiftscope {
namespace {

namespace fs = std::filesystem;

void closeUnlessStandard(std::FILE* file) {
  if (file != stdin) static_cast<void>(std::fclose(file));
}

[[noreturn]] void refuseWrite(const std::string& path, std::string_view cause) {
  throw SystemError(fmt::format("Cannot write “{}”: {}. Nothing was changed.", path, cause));
}

fs::file_status statusOf(const std::string& path) {
  std::error_code ignored;
  return fs::status(nativePath(path), ignored);
}

/// Renaming onto a link would replace the link, and not the file that it stands for.
std::string followLinks(const std::string& path) {
  constexpr int kMostLinks = 40;
  fs::path step = nativePath(path);
  for (int links = 0; links < kMostLinks; ++links) {
    std::error_code no_link;
    const fs::path next = fs::read_symlink(step, no_link);
    if (no_link) return utf8Path(step);
    step = step.parent_path() / next;
  }
  refuseWrite(path, "its links lead in a circle");
}

/// "a/b/" is "a/b".
fs::path withoutLastSlash(const fs::path& path) {
  return path.has_filename() ? path : path.parent_path();
}

}  // namespace

std::string readFile(const std::string& path, std::size_t limit) {
  const std::string name = path == "-" ? "standard input" : "“" + path + "”";
  const auto refuse = [&] {
    return InputError(fmt::format("Cannot read {}: {}. Check the name.", name,
                                  std::generic_category().message(errno)));
  };
  const auto too_large = [&] {
    return InputError(
        fmt::format("Cannot read {}: it is past the limit of {} MiB. Use a part of it.", name,
                    limit / kMebibyte));
  };
  const Handle<std::FILE, closeUnlessStandard> file(path == "-" ? stdin : openForReading(path));
  if (!file) throw refuse();
  std::string bytes;
  std::error_code unknown;
  if (const auto size = fs::file_size(nativePath(path), unknown); path != "-" && !unknown) {
    if (size > limit) throw too_large();
    bytes.reserve(size);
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
  for (const Renamed& file : renamed_) removeFile(file.part);
}

bool FileBatch::addPart(const std::string& target, std::string_view bytes) {
  const std::string part = joinPath(folderOf(target), ".shiftscope-" + randomName() + ".part");
  renamed_.push_back({part, target});
  try {
    if (writeLike(part, bytes, target)) return true;
  } catch (const std::system_error& error) {
    // A folder that takes no new file may still hold one that can be changed.
    if (error.code() != std::errc::permission_denied || !fileExists(target)) throw;
  }
  removeFile(part);
  renamed_.pop_back();
  return false;
}

void FileBatch::add(const std::string& path, std::string_view bytes) {
  if (progress_ && renamed_.empty() && direct_.empty()) progress_(0);
  if (isStream(path)) return direct_.push_back({writeStream, path, std::string(bytes)});
  const std::string target = followLinks(path);
  const std::string folder = folderOf(target);
  if (!isFolder(folder)) refuseWrite(path, "the folder “" + folder + "” does not exist");
  if (isFolder(target)) refuseWrite(path, "it is a folder");
  if (fileExists(target) && !isWritable(target)) refuseWrite(path, "it is read-only");
  try {
    if (!addPart(target, bytes)) direct_.push_back({overwrite, target, std::string(bytes)});
  } catch (const std::system_error& error) {
    refuseWrite(path, error.code().message());
  }
}

void FileBatch::commit() {
  if (progress_) progress_(1);
  const auto attempt = [](const std::string& target, const auto& write) {
    try {
      write();
    } catch (const std::system_error& error) {
      throw SystemError(fmt::format("Cannot write “{}”: {}.", target, error.code().message()));
    }
  };
  // These are the ones that can still fail.
  for (const Direct& file : direct_)
    attempt(file.target, [&] { file.write(file.target, file.bytes); });
  for (const Renamed& file : renamed_)
    attempt(file.target, [&] { renameOnto(file.part, file.target); });
  renamed_.clear();
  direct_.clear();
}

void writeFile(const std::string& path, std::string_view bytes, const Progress& progress) {
  FileBatch batch(progress);
  batch.add(path, bytes);
  batch.commit();
}

void makePrivateFolder(const std::string& path) {
  std::error_code ignored;
  if (fs::create_directories(nativePath(path), ignored))
    fs::permissions(nativePath(path), fs::perms::owner_all, ignored);
}

std::string randomName() {
  std::random_device source;
  return fmt::format("{:08x}{:08x}", source(), source());
}

bool fileExists(const std::string& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(nativePath(path), ignored));
}

bool isFolder(const std::string& path) { return fs::is_directory(statusOf(path)); }
bool isOrdinaryFile(const std::string& path) { return fs::is_regular_file(statusOf(path)); }

std::string endingOf(const std::string& path) {
  const auto dot = path.find_last_of("./\\");
  if (dot == std::string::npos || path[dot] != '.') return "";
  std::string ending = path.substr(dot);
  for (char& c : ending) c = static_cast<char>(foldAscii(static_cast<unsigned char>(c)));
  return ending;
}

std::string withoutEnding(const std::string& path) {
  return path.substr(0, path.size() - endingOf(path).size());
}

std::string fileNameOf(const std::string& path) {
  return utf8Path(withoutLastSlash(nativePath(path)).filename());
}

std::string folderOf(const std::string& path) {
  const fs::path folder = nativePath(path).parent_path();
  return folder.empty() ? "." : utf8Path(folder);
}

std::string joinPath(const std::string& folder, const std::string& name) {
  return utf8Path(nativePath(folder) / nativePath(name));
}

std::string fullPath(const std::string& path) {
  if (path.starts_with("~/")) return joinPath(homeFolder(), path.substr(2));
  return utf8Path(withoutLastSlash(nativePath(absolutePath(path))));
}

std::string unusedPath(const std::string& path) {
  std::string free = path;
  for (int copy = 2; fileExists(free); ++copy)
    free = fmt::format("{}-{}{}", withoutEnding(path), copy, endingOf(path));
  return free;
}

}  // namespace shiftscope
