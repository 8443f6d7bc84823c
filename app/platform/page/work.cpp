#include <chrono>
#include <deque>

#include "platform/background.hpp"
#include "platform/page/page.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

using Clock = std::chrono::steady_clock;
/// Short of two seconds by the time between two checks.
constexpr std::chrono::milliseconds kLongestWork{1'800};

std::deque<std::function<void()>> waiting;
Clock::time_point deadline;

}  // namespace

Worker::Worker(std::function<void()> work) { waiting.push_back(std::move(work)); }
Worker::~Worker() = default;
void Worker::join() {}

void Worker::checkTime() {
  if (Clock::now() < deadline) return;
  throw OutOfTime(
      "This takes more than the two seconds that work may take in a browser. Use a shorter text or "
      "pattern, or the desktop program.");
}

Index Worker::mostIndexed() { return 500'000; }

bool page::doWork() {
  if (waiting.empty()) return false;
  const std::function<void()> work = std::move(waiting.front());
  waiting.pop_front();
  deadline = Clock::now() + kLongestWork;
  work();
  return !waiting.empty();
}

}  // namespace shiftscope
