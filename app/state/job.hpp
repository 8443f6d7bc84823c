#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <list>
#include <string>

#include "shiftscope/problem.hpp"

namespace shiftscope {

/// One piece of background work at a time. Starting another cancels the last without waiting.
class Job {
 public:
  /// Runs on the owner's thread once the work is done.
  using Finish = std::function<void()>;
  using Work = std::function<Finish(const Progress&)>;

  /// `wake` is called from the worker when there is something to collect.
  explicit Job(std::function<void()> wake) : wake_(std::move(wake)) {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() { cancel(); }

  void start(std::string label, Work work);
  void cancel();
  /// Calls the finish of work that is done, or throws what the work threw.
  void collect();

  [[nodiscard]] bool running() const { return !runs_.empty() && !runs_.back().cancelled; }
  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] double share() const { return running() ? runs_.back().share.load() : 0; }

 private:
  struct Run {
    std::atomic<bool> cancelled = false;
    std::atomic<bool> ended = false;
    std::atomic<double> share = 0;
    /// Last, so that it waits for the worker before the flags go.
    std::future<Finish> result;
  };
  std::function<void()> wake_;
  std::string label_;
  std::list<Run> runs_;
};

}  // namespace shiftscope
