#include "state/actions/code_actions.hpp"

#include <algorithm>

namespace shiftscope {
namespace {

void setCode(Workbench& bench, std::string code, std::string_view gesture = "") {
  checkCodeLength(code);
  if (code == listingOf(bench.problem())) code.clear();
  if (code != bench.problem().edited_code)
    bench.enterInput([&](Problem& problem) { problem.edited_code = code; }, gesture);
}

void editCodeLines(Workbench& bench, const std::function<void(std::vector<std::string>&)>& edit) {
  std::vector<std::string> lines = linesOf(codeOf(bench.problem()));
  edit(lines);
  std::string code;
  for (const std::string& line : lines) code += line + "\n";
  setCode(bench, code, "code");
}

int lineInPlay(const Workbench& bench) {
  const Study* study = bench.shown();
  if (bench.viewport.typedLine() > 0 || study == nullptr || !study->breaking)
    return std::max(bench.viewport.typedLine(), 1);
  const Breaking& run = *study->breaking;
  return run.error() ? run.error()->line
                     : std::max(run.frame(bench.playback.position()).step.line, 1);
}

}  // namespace

std::string codeLine(const Workbench& bench, int line) {
  const std::vector<std::string> lines = linesOf(codeOf(bench.problem()));
  return line >= 1 && line <= std::ssize(lines) ? lines[line - 1] : "";
}

void startTyping(Workbench& bench, int line) {
  bench.playback.pause();
  bench.viewport.typeIn(
      std::clamp(line, 1, static_cast<int>(linesOf(codeOf(bench.problem())).size())));
  bench.requests.open(Request::CodeField);
}

void startTyping(Workbench& bench) { startTyping(bench, lineInPlay(bench)); }

std::string lostIndent(std::string_view before, std::string_view typed) {
  const std::size_t depth = before.find_first_not_of(' ');
  const bool lost =
      depth != std::string_view::npos && !typed.starts_with(' ') && typed != before.substr(depth);
  return std::string(lost ? before.substr(0, depth) : "");
}

void typeCodeLine(Workbench& bench, int line, const std::string& typed) {
  editCodeLines(bench, [&](std::vector<std::string>& lines) {
    if (line <= std::ssize(lines)) lines[line - 1] = typed;
  });
}

void stopTyping(Workbench& bench) {
  bench.viewport.typeIn(0);
  editCodeLines(bench, [](std::vector<std::string>& lines) {
    std::erase_if(lines, [](const std::string& line) {
      return line.find_first_not_of(' ') == std::string::npos;
    });
  });
  bench.endGesture();
}

void addCodeLine(Workbench& bench) {
  const int above = lineInPlay(bench);
  const auto indent = [&](int line) {
    const std::string text = codeLine(bench, line);
    return text.substr(0, text.find_first_not_of(' '));
  };
  const std::string blank = std::max(indent(above), indent(above + 1));
  editCodeLines(bench, [&](std::vector<std::string>& lines) {
    lines.insert(lines.begin() + std::min<Index>(above, std::ssize(lines)), blank);
  });
  startTyping(bench, above + 1);
}

void makeMistake(Workbench& bench, const Mistake& mistake) {
  bench.viewport.typeIn(0);
  setCode(bench, listingWith(mistake, bench.problem()));
  if (bench.exhibit().study.own_input)
    bench.changeStudy([](StudyOptions& options) { options.own_input = false; });
}

void restoreCode(Workbench& bench) {
  bench.viewport.typeIn(0);
  setCode(bench, "");
}

}  // namespace shiftscope
