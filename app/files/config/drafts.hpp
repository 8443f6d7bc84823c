// Unsaved lessons. Each window keeps its own in a file that it holds a lock beside, so a draft
// without a lock is one that a window has left behind.
#pragma once

#include <chrono>

#include "files/config/session.hpp"
#include "platform/file_system.hpp"

namespace shiftscope {

struct Draft {
  std::string path;
  std::chrono::seconds age{};
};

class Drafts {
 public:
  explicit Drafts(std::string folder);
  Drafts(const Drafts&) = delete;
  Drafts& operator=(const Drafts&) = delete;
  /// The draft stays, and is then left behind.
  ~Drafts();

  /// Throws as `saveSession` does.
  Draft keep(const Session& session);
  void discardOwn();
  /// Latest first.
  [[nodiscard]] std::vector<Draft> leftBehind() const;
  static void discard(const Draft& draft);

 private:
  std::string folder_;
  std::string own_;
  FileLock lock_;
};

}  // namespace shiftscope
