#pragma once

#include <chrono>
#include <functional>
#include <list>
#include <memory>
#include <string>

#include "platform/background.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {

/// One piece of background work at a time. Starting another cancels the last without waiting.
class Job {
 public:
  /// Runs on the owner's thread once the work is done.
  using Finish = std::function<void()>;
  /// It may outlive the job, so only its Finish may touch the job's owner.
  using Work = std::function<Finish(const Progress&)>;
  /// How long the job's end waits for cancelled work, which may be stuck in a system call.
  using Patience = std::chrono::milliseconds;
  static constexpr Patience kTimeToCleanUp{5'000};
  static constexpr Patience kNothingToCleanUp{100};

  /// `wake` is called from the worker when there is something to collect.
  explicit Job(std::function<void()> wake) : wake_(std::move(wake)) {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  void start(std::string label, Work work, Patience patience = kTimeToCleanUp);
  /// For work that is done outside this program. `launch` is given what that reports to, and
  /// returns what stops it.
  using End = std::function<void(Finish)>;
  void follow(std::string label,
              const std::function<std::function<void()>(const Progress&, const End&)>& launch);
  void cancel();
  /// Calls the finish of work that is done, or throws what the work threw.
  void collect();

  [[nodiscard]] bool running() const;
  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] double share() const;

  /// Whether a worker has been left running, so that the process must end without its destructors.
  static bool anyAbandoned();

 private:
  struct Shared;
  struct Run {
    std::shared_ptr<Shared> shared;
    Patience patience;
    /// One of these two is set.
    std::unique_ptr<Worker> worker;
    std::function<void()> stop;
  };
  std::shared_ptr<Shared> begin(std::string label);

  std::function<void()> wake_;
  std::string label_;
  std::list<Run> runs_;
};

}  // namespace shiftscope
