#include <cstdlib>
#include <iostream>

#include "cli/cli.hpp"
#include "platform/platform.hpp"
#include "state/jobs/job.hpp"
#include "window/desktop/desktop_window.hpp"

int main(int argc, char** argv) {
  using namespace shiftscope;
  std::ios::sync_with_stdio(false);
  prepareProcess();
  const Progress progress = [shown = 0](double share) mutable {
    // Only from here on is there anything to clean up.
    catchInterrupts();
    if (interrupted()) throw SystemError("Cancelled. Nothing was changed.");
    const int percent = static_cast<int>(share * 100);
    if (percent != shown && errorsGoToTerminal() && (percent < 100 || shown > 0))
      std::cerr << (percent < 100 ? std::to_string(percent) + "%\r" : "    \r");
    shown = percent;
  };
  const int status =
      runCommandLine(commandLineWords(argc, argv),
                     {std::cout, std::cerr, progress, openWindow, showIfErrorsGoNowhere});
  // An orderly exit would wait for the file that a stuck reader holds.
  if (Job::anyAbandoned()) std::_Exit(status);
  return status;
}
