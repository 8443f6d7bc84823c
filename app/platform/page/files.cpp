// The files lie in memory, with no devices, links or owners.
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "platform/file_system.hpp"
#include "platform/handle.hpp"
#include "platform/page/page.hpp"
#include "platform/system_error.hpp"

namespace shiftscope {
namespace {

void closeFile(std::FILE* file) { static_cast<void>(std::fclose(file)); }

void write(const std::string& path, std::string_view bytes) {
  const Handle<std::FILE, closeFile> file(std::fopen(path.c_str(), "wb"));
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size())
    throw std::system_error(errno, std::generic_category());
}

/// Has the page store the file, or hand it to the user.
void passOn(const std::string& path) {
  const std::string full = absolutePath(path);
  page::call(full.starts_with(page::kConfigFolder) ? "keep" : "download", full);
}

}  // namespace

std::string absolutePath(const std::string& path) {
  return (std::filesystem::current_path() / path).lexically_normal();
}

std::FILE* openForReading(const std::string& path) { return std::fopen(path.c_str(), "rb"); }
bool isWritable(const std::string&) { return true; }
bool isStream(const std::string&) { return false; }
void writeStream(const std::string& path, std::string_view bytes) { overwrite(path, bytes); }

bool writeLike(const std::string& path, std::string_view bytes, const std::string&) {
  write(path, bytes);
  return true;
}

void renameOnto(const std::string& path, const std::string& target) {
  std::filesystem::rename(path, target);
  passOn(target);
}

void overwrite(const std::string& path, std::string_view bytes) {
  write(path, bytes);
  passOn(path);
}

void removeFile(const std::string& path) {
  static_cast<void>(std::remove(path.c_str()));
  if (path.starts_with(page::kConfigFolder)) page::call("forget", path);
}

FileLock tryLock(const std::string& path) {
  if (!page::call("lock", path).get<bool>()) return nullptr;
  return {new std::string(path), [](const std::string* held) {
            page::call("unlock", *held);
            delete held;
          }};
}

// As opening.ts has it for a file that is not packed.
std::size_t largestFile() { return std::size_t{8} << 20U; }

}  // namespace shiftscope
