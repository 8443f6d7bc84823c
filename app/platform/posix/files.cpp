#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <filesystem>
#include <optional>
#include <system_error>

#include "platform/file_system.hpp"
#include "platform/native_path.hpp"
#include "platform/posix/posix.hpp"

namespace shiftscope {
namespace {

namespace fs = std::filesystem;
using Status = struct stat;

void require(bool done) {
  if (!done) throw std::system_error(errno, std::generic_category());
}

class Descriptor {
 public:
  Descriptor(const std::string& path, int flags, mode_t mode = 0)
      : number(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, mode)) {
    require(number >= 0);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(number); }

  const int number;
};

void writeAll(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    require(written >= 0);
    bytes.remove_prefix(written);
  }
}

/// Some file systems cannot be asked to flush.
void flush(int file) { require(fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP); }

/// The N of a path that leads to /dev/fd/N, as /dev/stdout does.
std::optional<int> givenDescriptor(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::error_code error;
  fs::path step = fs::absolute(nativePath(path), error);
  for (int links = 0; links < kMostLinks && !error; ++links) {
    if (fs::equivalent(step.parent_path(), "/dev/fd", error)) {
      const std::string name = step.filename();
      int number = 0;
      const auto [end, failure] = std::from_chars(name.data(), name.data() + name.size(), number);
      return failure == std::errc() && *end == 0 ? std::optional(number) : std::nullopt;
    }
    step = step.parent_path() / fs::read_symlink(step, error);
  }
  return std::nullopt;
}

}  // namespace

std::string absolutePath(const std::string& path) {
  std::error_code error;
  const std::filesystem::path full = std::filesystem::absolute(path, error);
  return error ? path : full.lexically_normal().string();
}

std::FILE* openForReading(const std::string& path) { return std::fopen(path.c_str(), "rbe"); }

bool isWritable(const std::string& path) { return access(path.c_str(), W_OK) == 0; }

bool isStream(const std::string& path) {
  std::error_code ignored;
  return givenDescriptor(path) || fs::is_other(nativePath(path), ignored);
}

void writeStream(const std::string& path, std::string_view bytes) {
  // Opening it again would start at the beginning of a file that the shell appends to.
  if (const auto given = givenDescriptor(path)) return writeAll(*given, bytes);
  writeAll(Descriptor(path, O_WRONLY).number, bytes);
}

bool writeLike(const std::string& path, std::string_view bytes, const std::string& model) {
  Status old{};
  const bool replaces = stat(model.c_str(), &old) == 0;
  const Descriptor file(path, O_WRONLY | O_CREAT | O_EXCL, replaces ? 0600 : 0666);
  writeAll(file.number, bytes);
  bool alike = true;
  if (replaces) {
    // A file system without owners or modes refuses these calls, so only the outcome counts.
    [[maybe_unused]] const int refused = fchown(file.number, old.st_uid, old.st_gid);
    const bool attributes = posix::copyAttributes(model, file.number);
    fchmod(file.number, old.st_mode & 07777U);
    Status made{};
    alike = attributes && old.st_nlink <= 1 && fstat(file.number, &made) == 0 &&
            made.st_uid == old.st_uid && made.st_gid == old.st_gid && made.st_mode == old.st_mode;
  }
  flush(file.number);
  return alike;
}

void renameOnto(const std::string& path, const std::string& target) {
  require(std::rename(path.c_str(), target.c_str()) == 0);
}

void overwrite(const std::string& path, std::string_view bytes) {
  const Descriptor file(path, O_WRONLY);
  const off_t old_size = lseek(file.number, 0, SEEK_END);
  require(old_size >= 0);
  // The part that needs new room goes first, while it can still be taken back.
  const std::size_t overlap = std::min<std::size_t>(old_size, bytes.size());
  try {
    writeAll(file.number, bytes.substr(overlap));
    flush(file.number);
  } catch (const std::system_error&) {
    require(ftruncate(file.number, old_size) == 0);
    throw;
  }
  require(lseek(file.number, 0, SEEK_SET) == 0);
  writeAll(file.number, bytes.substr(0, overlap));
  require(ftruncate(file.number, std::ssize(bytes)) == 0);
  flush(file.number);
}

void removeFile(const std::string& path) { unlink(path.c_str()); }

FileLock tryLock(const std::string& path) {
  auto file = std::make_shared<Descriptor>(path, O_RDWR | O_CREAT, 0600);
  // Where the file system has no locks, work that may be in use is offered rather than hidden.
  const bool held = flock(file->number, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  return held ? nullptr : file;
}

}  // namespace shiftscope
