// What std::filesystem cannot do. Failures are thrown as std::system_error.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace shiftscope {

/// From the root, without "." or "..". The path itself if that cannot be worked out.
std::string absolutePath(const std::string& path);

/// Null, with `errno` set, on failure.
std::FILE* openForReading(const std::string& path);
bool isWritable(const std::string& path);

/// Whether the path names a device, a pipe, or a file that this process was given open.
bool isStream(const std::string& path);
void writeStream(const std::string& path, std::string_view bytes);

/// Writes a new file through to the disk, with the mode, owners and attributes of `model` if that
/// exists. Returns false if renaming it onto `model` would still lose any of those, or a link.
bool writeLike(const std::string& path, std::string_view bytes, const std::string& model);
void renameOnto(const std::string& path, const std::string& target);
/// Changes what a file holds and nothing else. A full disk leaves it as it was.
void overwrite(const std::string& path, std::string_view bytes);

/// A failure is passed over.
void removeFile(const std::string& path);

/// Held until it is destroyed, or until the process ends in any way.
using FileLock = std::shared_ptr<void>;
/// Creates the file if need be. Null if the lock is already held.
FileLock tryLock(const std::string& path);

/// The most that can be opened without stalling the window, in bytes.
std::size_t largestFile();

}  // namespace shiftscope
