#include "state/job.hpp"

namespace shiftscope {
namespace {

struct Cancelled : std::exception {};

}  // namespace

void Job::start(std::string label, Work work) {
  cancel();
  label_ = std::move(label);
  Run& run = runs_.emplace_back();
  run.result = std::async(std::launch::async, [this, &run, work = std::move(work)]() -> Finish {
    Finish finish;
    try {
      finish = work([&run](double share) {
        if (run.cancelled) throw Cancelled();
        run.share.store(share, std::memory_order_relaxed);
      });
    } catch (...) {
      finish = [failure = std::current_exception()] { std::rethrow_exception(failure); };
    }
    run.ended = true;
    if (wake_) wake_();
    return finish;
  });
}

void Job::cancel() {
  if (!runs_.empty()) runs_.back().cancelled = true;
}

void Job::collect() {
  runs_.remove_if([](const Run& run) { return run.cancelled && run.ended; });
  if (!running() || !runs_.back().ended) return;
  const Finish finish = runs_.back().result.get();
  runs_.pop_back();
  finish();
}

}  // namespace shiftscope
