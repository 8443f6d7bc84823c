// The window, watched from outside. Both programs put a "·" in their title after the first frame.
#include <thread>

#include "benchmarks.hpp"
#include "platform/handle.hpp"
#include "posix/process.hpp"
// Last, because it defines None and Status as macros.
#include <X11/Xutil.h>

namespace shiftscope::bench {
namespace {

bool hasDrawn(Display* display, Window window) {
  XTextProperty title{};
  XGetTextProperty(display, window, &title, XInternAtom(display, "_NET_WM_NAME", False));
  const Handle<unsigned char, XFree> owner(title.value);
  return std::string(title.value, title.value + title.nitems).find("·") != std::string::npos;
}

void awaitFirstFrame(Display* display) {
  for (int tries = 0; tries < 20'000; ++tries) {
    Window unused = 0;
    Window* children = nullptr;
    unsigned count = 0;
    XQueryTree(display, XDefaultRootWindow(display), &unused, &unused, &children, &count);
    const Handle<Window, XFree> owner(children);
    if (std::any_of(children, children + count, [&](Window w) { return hasDrawn(display, w); }))
      return;
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  throw SystemError("The window drew no frame.");
}

/// Milliseconds on a processor so far, over all threads.
double processorTime(const Process& process) {
  double total = 0;
  for (const auto& task : std::filesystem::directory_iterator("/proc/" + process.id() + "/task")) {
    total += std::stod(readFile(task.path() / "schedstat", kMebibyte)) / 1e6;
  }
  return total;
}

}  // namespace

void measureWindow() {
  section("The window, 1440 × 900", "an empty GLFW and Dear ImGui window");
  const Handle<Display, XCloseDisplay> display(XOpenDisplay(nullptr));
  if (!display) throw SystemError("There is no display.");
  // A window can go between being listed and being asked for its title.
  XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
  const Scratch folder;
  setenv("XDG_CONFIG_HOME", folder.path.c_str(), 1);

  const auto first_frame = [&](const char* program) {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    std::optional<Process> process;
    return timed([&] {
      process.emplace(Words{program});
      awaitFirstFrame(display.get());
    })();
  };
  report("start to first frame",
         inTurns(
             15, [&] { return first_frame(SHIFTSCOPE_PROGRAM); },
             [&] { return first_frame(EMPTY_WINDOW); }),
         "ms", Limit::Ratio, 1.5);

  const auto idle_share = [&](const char* program) {
    const Process process({program});
    awaitFirstFrame(display.get());
    std::this_thread::sleep_for(std::chrono::seconds(2));
    const double before = processorTime(process);
    const double waited = timed([] { std::this_thread::sleep_for(std::chrono::seconds(5)); })();
    return 100 * (processorTime(process) - before) / waited;
  };
  report("share of a core while idle", {idle_share(SHIFTSCOPE_PROGRAM), idle_share(EMPTY_WINDOW)},
         "%", Limit::Value, 1);
}

}  // namespace shiftscope::bench
