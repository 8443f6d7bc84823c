#include "state/jobs/job.hpp"

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>

namespace shiftscope {
namespace {

struct Cancelled : std::exception {};

std::atomic<bool> any_abandoned = false;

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
      end(work([this](double done) {
        if (cancelled) throw Cancelled();
        Worker::checkTime();
        share.store(done, std::memory_order_relaxed);
      }));
    } catch (...) {
      end([failure = std::current_exception()] { std::rethrow_exception(failure); });
    }
  }

  void end(Finish last) {
    const std::lock_guard lock(mutex);
    finish = std::move(last);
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
    if (ended && run.worker) run.worker->join();
    if (!ended) any_abandoned = true;
  }
}

bool Job::anyAbandoned() { return any_abandoned; }

bool Job::running() const { return !runs_.empty() && !runs_.back().shared->cancelled; }

double Job::share() const { return running() ? runs_.back().shared->share.load() : 0; }

std::shared_ptr<Job::Shared> Job::begin(std::string label) {
  cancel();
  label_ = std::move(label);
  auto shared = std::make_shared<Shared>();
  shared->wake = wake_;
  return shared;
}

void Job::start(std::string label, Work work, Patience patience) {
  const auto shared = begin(std::move(label));
  runs_.push_back({shared, patience, std::make_unique<Worker>([shared, work = std::move(work)] {
                     shared->run(work);
                   })});
}

void Job::follow(std::string label,
                 const std::function<std::function<void()>(const Progress&, const End&)>& launch) {
  const auto shared = begin(std::move(label));
  runs_.push_back({shared,
                   {},
                   nullptr,
                   launch([shared](double done) { shared->share = done; },
                          [shared](Finish finish) { shared->end(std::move(finish)); })});
}

void Job::cancel() {
  if (!running()) return;
  Run& run = runs_.back();
  run.shared->cancelled = true;
  if (!run.stop) return;
  run.stop();
  run.shared->end({});
}

void Job::collect() {
  Finish finish;
  for (auto run = runs_.begin(); run != runs_.end();) {
    if (!run->shared->ended) {
      ++run;
      continue;
    }
    if (run->worker) run->worker->join();
    if (!run->shared->cancelled) finish = std::move(run->shared->finish);
    run = runs_.erase(run);
  }
  if (finish) finish();
}

}  // namespace shiftscope
