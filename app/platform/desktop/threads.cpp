// Shared by the three desktops.
#include <thread>

#include "platform/background.hpp"
#include "platform/file_system.hpp"

namespace shiftscope {

struct Worker::Thread : std::thread {
  using std::thread::thread;
};

Worker::Worker(std::function<void()> work) : thread_(std::make_shared<Thread>(std::move(work))) {}

Worker::~Worker() {
  if (thread_->joinable()) thread_->detach();
}

void Worker::join() { thread_->join(); }
void Worker::checkTime() {}
Index Worker::mostIndexed() { return kMaxIndexedSymbols; }

// Reading has a thread of its own.
std::size_t largestFile() { return SIZE_MAX; }

}  // namespace shiftscope
