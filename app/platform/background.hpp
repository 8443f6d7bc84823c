// Work that must not hold the window up. A desktop gives it a thread. A page has no threads, so it
// does the work between two frames, for a limited time.
#pragma once

#include <functional>
#include <memory>

#include "shiftscope/problem.hpp"

namespace shiftscope {

struct OutOfTime : InputError {
  using InputError::InputError;
};

class Worker {
 public:
  /// Returns before `work` is done.
  explicit Worker(std::function<void()> work);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  /// Work that has not been joined is left to itself.
  ~Worker();

  /// Call once the work has said that it is ending.
  void join();
  /// Called from the work. Throws OutOfTime where it has used up its time.
  static void checkTime();
  /// The longest text that can be indexed in that time.
  static Index mostIndexed();

 private:
  struct Thread;
  std::shared_ptr<Thread> thread_;
};

}  // namespace shiftscope
