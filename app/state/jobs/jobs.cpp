#include "state/jobs/jobs.hpp"

#include <utility>

namespace shiftscope {

void Jobs::collect(const std::function<void(const Act&)>& attempt) {
  for (Job* job : {&recording, &task, &saving, &choosing, &rereading, &hinting})
    attempt([job] { job->collect(); });
}

const Job& Jobs::busy() const {
  for (const Job* job : {&choosing, &saving, &task}) {
    if (job->running()) return *job;
  }
  return recording;
}

std::optional<std::string> Jobs::cancelAskedFor() {
  for (Job* job : {&choosing, &saving, &task}) {
    if (!job->running()) continue;
    job->cancel();
    forgetAfterSaving();
    return job->label();
  }
  return std::nullopt;
}

bool Jobs::afterSaving(Act act) { return std::exchange(after_saving_, std::move(act)) != nullptr; }

Jobs::Act Jobs::takeDue() { return saving.running() ? Act() : std::exchange(after_saving_, {}); }

}  // namespace shiftscope
