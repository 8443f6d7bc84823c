#include "files/config/drafts.hpp"

#include <algorithm>

#include "platform/native_path.hpp"

namespace shiftscope {
namespace {

namespace fs = std::filesystem;

std::string lockPath(const std::string& draft) { return withoutEnding(draft) + ".lock"; }

bool inUse(const std::string& draft) {
  try {
    return fileExists(lockPath(draft)) && !tryLock(lockPath(draft));
  } catch (const std::system_error&) {
    return false;
  }
}

}  // namespace

Drafts::Drafts(std::string folder)
    : folder_(std::move(folder)), own_(joinPath(folder_, randomName() + ".shiftscope")) {}

Drafts::~Drafts() {
  if (!lock_) return;
  lock_.reset();
  removeFile(lockPath(own_));
}

Draft Drafts::keep(const Session& session) {
  makePrivateFolder(folder_);
  try {
    if (!lock_) lock_ = tryLock(lockPath(own_));
  } catch (const std::system_error& error) {
    throw SystemError("Cannot write in “" + folder_ + "”: " + error.code().message() + ".");
  }
  saveSession(own_, session);
  return {own_};
}

void Drafts::discardOwn() {
  if (!lock_) return;
  removeFile(own_);
  lock_.reset();
  removeFile(lockPath(own_));
}

std::vector<Draft> Drafts::leftBehind() const {
  std::vector<Draft> found;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(nativePath(folder_), ignored)) {
    const std::string path = utf8Path(entry.path());
    if (endingOf(path) != ".shiftscope" || !entry.is_regular_file(ignored)) continue;
    if (path == own_ || inUse(path)) continue;
    const auto age = fs::file_time_type::clock::now() - entry.last_write_time(ignored);
    found.push_back({path, std::chrono::duration_cast<std::chrono::seconds>(age)});
  }
  std::ranges::sort(found, {}, &Draft::age);
  return found;
}

void Drafts::discard(const Draft& draft) {
  removeFile(draft.path);
  removeFile(lockPath(draft.path));
}

}  // namespace shiftscope
