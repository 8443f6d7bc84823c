#include "platform/programs.hpp"

#include <algorithm>
#include <chrono>
#include <future>
#include <thread>

namespace shiftscope {

std::vector<Ran> runPrograms(const std::vector<Invocation>& invocations, const Progress& progress) {
  if (progress) progress(0);
  std::vector<Ran> all(invocations.size());
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> enough = false;
  std::atomic<bool> given_up = false;
  const auto work = [&] {
    for (std::size_t k = 0; !enough && !given_up && (k = next++) < all.size();) {
      all[k] = runWithinLimits(invocations[k], given_up);
      if (all[k].end == Ran::End::TimedOut || all[k].end == Ran::End::Flooded) enough = true;
    }
  };
  std::vector<std::future<void>> workers(
      std::min<std::size_t>(std::clamp(std::thread::hardware_concurrency(), 1U, 8U), all.size()));
  try {
    for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
    for (std::future<void>& worker : workers) {
      while (worker.wait_for(std::chrono::milliseconds(30)) != std::future_status::ready) {
        if (progress) progress(0);
      }
      worker.get();
    }
  } catch (...) {
    given_up = true;
    throw;
  }
  all.resize(std::min<std::size_t>(next, all.size()));
  return all;
}

}  // namespace shiftscope
