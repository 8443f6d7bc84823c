#include "state/job.hpp"

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace shiftscope {
namespace {

struct Cancelled : std::exception {};

std::atomic<bool> abandoned = false;

}  // namespace

struct Job::Shared {
  std::atomic<bool> cancelled = false;
  std::atomic<bool> ended = false;
  std::atomic<double> share = 0;
  std::mutex mutex;
  std::condition_variable ending;
  std::function<void()> wake;
  Finish finish;

  void run(const Work& work) {
    try {
      finish = work([this](double done) {
        if (cancelled) throw Cancelled();
        share.store(done, std::memory_order_relaxed);
      });
    } catch (...) {
      finish = [failure = std::current_exception()] { std::rethrow_exception(failure); };
    }
    const std::lock_guard lock(mutex);
    ended = true;
    ending.notify_all();
    if (wake) wake();
  }
};

Job::~Job() {
  cancel();
  for (Run& run : runs_) {
    Shared& shared = *run.shared;
    std::unique_lock lock(shared.mutex);
    const bool ended =
        shared.ending.wait_for(lock, run.patience, [&] { return shared.ended.load(); });
    shared.wake = nullptr;
    lock.unlock();
    ended ? run.worker.join() : run.worker.detach();
    if (!ended) abandoned = true;
  }
}

bool Job::anyAbandoned() { return abandoned; }

bool Job::running() const { return !runs_.empty() && !runs_.back().shared->cancelled; }

double Job::share() const { return running() ? runs_.back().shared->share.load() : 0; }

void Job::start(std::string label, Work work, Patience patience) {
  cancel();
  label_ = std::move(label);
  const auto shared = std::make_shared<Shared>();
  shared->wake = wake_;
  runs_.push_back(
      {shared, patience, std::thread([shared, work = std::move(work)] { shared->run(work); })});
}

void Job::cancel() {
  if (!runs_.empty()) runs_.back().shared->cancelled = true;
}

void Job::collect() {
  Finish finish;
  for (auto run = runs_.begin(); run != runs_.end();) {
    if (!run->shared->ended) {
      ++run;
      continue;
    }
    run->worker.join();
    if (!run->shared->cancelled) finish = std::move(run->shared->finish);
    run = runs_.erase(run);
  }
  if (finish) finish();
}

}  // namespace shiftscope
