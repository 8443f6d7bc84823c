// The work that can be going on at one time, and which of it the user is told about.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "state/jobs/job.hpp"

namespace shiftscope {

class Jobs {
 public:
  using Act = std::function<void()>;
  /// `wake` is as for Job.
  explicit Jobs(const Act& wake)
      : recording(wake), task(wake), saving(wake), choosing(wake), rereading(wake), hinting(wake) {}

  /// Hands each job's end to `attempt`, which shows what that throws.
  void collect(const std::function<void(const Act&)>& attempt);
  /// The one that the status line reports, which may not be running.
  [[nodiscard]] const Job& busy() const;
  /// Cancels that one and returns its label, unless it is the recording.
  std::optional<std::string> cancelAskedFor();

  /// Runs once the save that is going on has ended. Returns whether it has replaced another.
  bool afterSaving(Act act);
  void forgetAfterSaving() { after_saving_ = {}; }
  /// What is now due, once; else null.
  Act takeDue();

  Job recording;
  /// Opening, exporting or planting.
  Job task;
  /// These have jobs of their own, so that a lesson can be saved whatever else is going on.
  Job saving;
  Job choosing;
  Job rereading;
  Job hinting;

 private:
  Act after_saving_;
};

}  // namespace shiftscope
