// In a page, the program is started twice over: once for the window, and once for each errand.
#include <sstream>

#include "cli/cli.hpp"
#include "cli/launching.hpp"
#include "cli/link_reading.hpp"
#include "window/page/page_window.hpp"

int main() {
  using namespace shiftscope;
  using page::Value;
  page::on("start", [](const Value& given) {
    const std::string own_lesson = fileExists(page::kGivenLesson) ? page::kGivenLesson : "";
    openInPage(given.at(0),
               [=](const std::string& link) { return launchOfLink(link, own_lesson); });
    return Value();
  });
  page::on("run", [](const Value& given) {
    std::ostringstream printed;
    std::string failure;
    const int status = runCommandLine(
        given.at(0), {.out = printed,
                      .err = printed,
                      .progress = [](double share) { page::call("report", share); },
                      .alert = [&](const std::string& message) { failure = message; }});
    return Value{{"status", status}, {"message", status == 0 ? printed.str() : failure}};
  });
}
