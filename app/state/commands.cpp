#include "state/commands.hpp"

#include <algorithm>

#include "state/actions.hpp"

namespace shiftscope {
namespace {

using Bench = Workbench;
using List = std::vector<Command>;

bool ready(const Bench& b) { return b.shown() != nullptr; }
bool studying(const Bench& b) { return ready(b) && !b.practising(); }
bool playable(const Bench& b) { return studying(b) && b.shown()->length() > 1; }
bool stepping(const Bench& b) { return playable(b) && b.shown()->view != View::Race; }
bool practising(const Bench& b) { return b.practising(); }
bool inPractice(const Bench& b) { return b.slide().drill != Drill::None; }
bool comparing(const Bench& b) { return isCompared(b.slide().view); }
bool hashing(const Bench& b) {
  return b.algorithm().traits.hashes && !inPractice(b) && !comparing(b);
}
bool idle(const Bench& b) { return !b.task.running(); }

auto opens(Panel panel) {
  return [panel](Bench& b) { b.request = panel; };
}

auto jumps(std::optional<Index> (*find)(const Trace&, Index), const char* otherwise) {
  return [=](Bench& b) {
    const auto step = find(b.shown()->trace, b.playback.position());
    if (step) return b.seek(*step);
    b.notice = {otherwise};
  };
}

/// A command that flips the flag which `flag` picks out.
Command toggle(Command command, auto flag) {
  command.run = [flag](Bench& b) { flag(b) = !flag(b); };
  command.checked = [flag](const Bench& b) { return flag(b); };
  return command;
}

Command optionToggle(std::string_view id, std::string_view name, std::string_view key,
                     bool Options::*flag) {
  return {id,
          "Input",
          name,
          {key},
          [flag](Bench& b) {
            b.changeProblem(
                [&](Problem& problem) { problem.options.*flag = !(problem.options.*flag); });
          },
          nullptr,
          [flag](const Bench& b) { return b.problem().options.*flag; }};
}

void zoom(Bench& b, Index to) { b.settings.zoom = std::clamp(to, kSmallestZoom, kLargestZoom); }

List playbackCommands() {
  constexpr std::string_view kGroup = "Playback";
  return {
      {"step",
       kGroup,
       "Step forward",
       {"Right", "PageDown"},
       [](Bench& b) { b.seek(b.playback.position() + 1); },
       playable},
      {"back",
       kGroup,
       "Step back",
       {"Left", "PageUp"},
       [](Bench& b) { b.seek(b.playback.position() - 1); },
       playable},
      {"play",
       kGroup,
       "Play or pause",
       {"Space"},
       [](Bench& b) { b.playback.togglePlay(*b.shown()); },
       playable},
      {"start", kGroup, "Go to the start", {"Home"}, [](Bench& b) { b.seek(0, false); }, playable},
      {"end",
       kGroup,
       "Go to the end",
       {"End"},
       [](Bench& b) { b.seek(b.shown()->length(), false); },
       playable},
      {"next-shift",
       kGroup,
       "Next shift or table entry",
       {"Down", "Shift+Right"},
       jumps(nextMove, "The pattern does not move again."),
       stepping},
      {"previous-shift",
       kGroup,
       "Previous shift or table entry",
       {"Up", "Shift+Left"},
       jumps(previousMove, "There is no earlier shift."),
       stepping},
      {"next-hit",
       kGroup,
       "Next hit",
       {"H"},
       jumps(nextHit, "There is no later match or spurious hit."),
       stepping},
      {"previous-hit",
       kGroup,
       "Previous hit",
       {"Shift+H"},
       jumps(previousHit, "There is no earlier match or spurious hit."),
       stepping},
      {"go-to",
       kGroup,
       "Go to a step, position or match…",
       {"G", "Ctrl+G"},
       opens(Panel::GoTo),
       playable},
      {"faster",
       kGroup,
       "Faster",
       {"+", "="},
       [](Bench& b) { b.playback.speed = std::min(b.playback.speed + 1, kSpeeds.size() - 1); }},
      {"slower",
       kGroup,
       "Slower",
       {"-"},
       [](Bench& b) { b.playback.speed -= b.playback.speed > 0 ? 1 : 0; }},
      {"speed", kGroup, "Speed and stops", {"Shift+P"}, opens(Panel::SpeedMenu), playable},
      {"breakpoint",
       kGroup,
       "Breakpoint on this line",
       {"B"},
       [](Bench& b) {
         activate(b,
                  {{}, Action::ToggleBreakpoint, b.shown()->trace.step(b.playback.position()).line},
                  0);
       },
       stepping},
      toggle(
          {"stop-on-match", kGroup, "Stop on matches", {"M"}},
          [](auto& b) -> auto& { return b.playback.stop_on_match; }),
      toggle(
          {"stop-on-spurious", kGroup, "Stop on spurious hits", {"Shift+M"}},
          [](auto& b) -> auto& { return b.playback.stop_on_spurious; }),
  };
}

List inputCommands() {
  constexpr std::string_view kGroup = "Input";
  constexpr std::string_view kHash = "Rabin–Karp";
  const auto steps = [](Field field, Index by) {
    return [=](Bench& b) { stepHashParameter(b, field, by); };
  };
  return {
      {"algorithm", kGroup, "Choose the algorithm", {"A", "F6"}, opens(Panel::AlgorithmMenu)},
      {"examples", kGroup, "Choose an example", {"E", "F7"}, opens(Panel::ExampleMenu)},
      {"options", kGroup, "Options", {"O", "F8"}, opens(Panel::OptionsMenu)},
      {"text", kGroup, "Edit the text", {"T", "Ctrl+T", "Tab"}, opens(Panel::TextField)},
      {"pattern", kGroup, "Edit the pattern", {"P", "Ctrl+F"}, opens(Panel::PatternField)},
      {"paste",
       kGroup,
       "Paste as the text",
       {"Ctrl+V"},
       [](Bench& b) { pasteText(b, b.desktop.clipboard()); },
       idle},
      optionToggle("first", "Stop at the first match", "F", &Options::first),
      optionToggle("ignore-case", "Ignore case", "I", &Options::ignore_case),
      optionToggle("galil", "Galil's rule", "Shift+G", &Options::galil),
      {"undo",
       kGroup,
       "Undo",
       {"Ctrl+Z"},
       &Bench::undo,
       [](const Bench& b) { return b.editor().canUndo(); }},
      {"redo",
       kGroup,
       "Redo",
       {"Ctrl+Y", "Ctrl+Shift+Z"},
       &Bench::redo,
       [](const Bench& b) { return b.editor().canRedo(); }},
      {"larger-q", kHash, "Larger q", {"]"}, steps(Field::Modulus, 1), hashing},
      {"smaller-q", kHash, "Smaller q", {"["}, steps(Field::Modulus, -1), hashing},
      {"larger-d", kHash, "Larger d", {"}"}, steps(Field::Radix, 1), hashing},
      {"smaller-d", kHash, "Smaller d", {"{"}, steps(Field::Radix, -1), hashing},
      {"modulus", kHash, "Type q", {"Q"}, opens(Panel::ModulusField), hashing},
      {"radix", kHash, "Type d", {"R"}, opens(Panel::RadixField), hashing},
      toggle(
          {"primes", kHash, "Primes only", {"Shift+Q"}},
          [](auto& b) -> auto& { return b.primes_only; }),
      {"plant",
       kHash,
       "Plant a spurious hit",
       {"X"},
       plant,
       [](const Bench& b) { return hashing(b) && ready(b) && idle(b); }},
  };
}

List viewCommands() {
  constexpr std::string_view kGroup = "View";
  const auto tab = [&](std::string_view id, std::string_view name,
                       std::vector<std::string_view> keys, View view) {
    return Command{id,
                   kGroup,
                   name,
                   std::move(keys),
                   [view](Bench& b) { b.show(view); },
                   nullptr,
                   [view](const Bench& b) {
                     return !inPractice(b) &&
                            (b.slide().view == view || (view == View::Race && comparing(b)));
                   }};
  };
  const auto next_comparison = [](Bench& b) {
    const View view = b.slide().view;
    b.show(view == View::Growth ? View::Race : static_cast<View>(static_cast<int>(view) + 1));
  };
  return {
      tab("tab-step", "Step", {"Ctrl+1", "1"}, View::Full),
      tab("tab-compare", "Compare", {"Ctrl+2", "2"}, View::Race),
      tab("tab-hash-lab", "Hash lab", {"Ctrl+3", "3"}, View::HashLab),
      tab("tab-linear", "Why linear", {"Ctrl+4", "4"}, View::Linear),
      {"tab-practice",
       kGroup,
       "Practice",
       {"Ctrl+5", "5"},
       [](Bench& b) { b.show(View::Full, b.lastDrill()); },
       nullptr,
       inPractice},
      {"next-comparison", kGroup, "Next way to compare", {"V"}, next_comparison, comparing},
      {"setup",
       kGroup,
       "Set up the comparison or exercise",
       {"F4"},
       opens(Panel::SetupMenu),
       [](const Bench& b) { return comparing(b) || inPractice(b); }},
      {"present",
       kGroup,
       "Present",
       {"F5"},
       [](Bench& b) { b.present(!b.presenting); },
       nullptr,
       [](const Bench& b) { return b.presenting; }},
      toggle(
          {"pseudocode", kGroup, "Pseudocode when presenting", {"C"}},
          [](auto& b) -> auto& { return b.settings.presenter_pseudocode; }),
      toggle(
          {"dark", kGroup, "Dark theme", {"D", "Ctrl+D"}},
          [](auto& b) -> auto& { return b.settings.dark; }),
      toggle(
          {"reduced-motion", kGroup, "Reduce motion", {}},
          [](auto& b) -> auto& { return b.settings.reduced_motion; }),
      {"zoom-in",
       kGroup,
       "Zoom in",
       {"Ctrl++", "Ctrl+=", "Ctrl+Shift+="},
       [](Bench& b) { zoom(b, b.settings.zoom + 10); }},
      {"zoom-out", kGroup, "Zoom out", {"Ctrl+-"}, [](Bench& b) { zoom(b, b.settings.zoom - 10); }},
      {"zoom-reset",
       kGroup,
       "Actual size",
       {"Ctrl+0"},
       [](Bench& b) { zoom(b, Settings::kDefaultZoom); }},
      {"scroll-down",
       kGroup,
       "Scroll down",
       {"Ctrl+Down"},
       [](Bench& b) { b.page += b.room.h / 3; }},
      {"scroll-up", kGroup, "Scroll up", {"Ctrl+Up"}, [](Bench& b) { b.page -= b.room.h / 3; }},
      {"view-menu", kGroup, "View menu", {"F9"}, opens(Panel::ViewMenu)},
      {"how", kGroup, "How it works", {"Shift+F1", "?"}, opens(Panel::HowItWorks)},
      {"keys", kGroup, "Keys", {"F1"}, opens(Panel::Keys)},
      {"cancel",
       kGroup,
       "Cancel work in progress",
       {"Escape"},
       &Bench::cancelWork,
       [](const Bench& b) { return b.busyJob().running(); }},
      {"leave",
       kGroup,
       "Stop presenting",
       {"Escape"},
       [](Bench& b) { b.present(false); },
       [](const Bench& b) { return b.presenting; }},
  };
}

List fileCommands() {
  constexpr std::string_view kGroup = "Files";
  const auto can_write = [](const Bench& b) { return ready(b) && idle(b); };
  List all{
      {"save-picture", kGroup, "Save picture", {"S", "F12"}, savePicture, ready},
      {"export", kGroup, "Export…", {"Ctrl+E"}, opens(Panel::Export), can_write},
      {"export-menu", kGroup, "Export menu", {"Ctrl+Shift+E"}, opens(Panel::ExportMenu)},
      {"worksheet", kGroup, "Worksheet…", {"Ctrl+Shift+W"}, opens(Panel::Worksheet), idle},
      {"file-menu", kGroup, "File menu", {"F10"}, opens(Panel::FileMenu)},
      {"open", kGroup, "Open…", {"Ctrl+O"}, opens(Panel::Open), idle},
      {"save", kGroup, "Save lesson…", {"Ctrl+S"}, opens(Panel::Save), idle},
      {"lesson", kGroup, "Edit lesson…", {"Ctrl+L"}, opens(Panel::Lesson)},
      {"quit", kGroup, "Quit", {"Ctrl+Q"}, [](Bench& b) { b.quitting = true; }},
  };
  const auto copies = [&](std::string_view id, std::string_view name, auto copy, Markup markup) {
    all.push_back({id, kGroup, name, {}, [=](Bench& b) { copy(b, markup); }, studying});
  };
  copies("copy-table-text", "Copy the table as text", copyTable, Markup::Text);
  all.back().keys = {"Ctrl+C"};
  copies("copy-table-markdown", "Copy the table as Markdown", copyTable, Markup::Markdown);
  copies("copy-table-latex", "Copy the table as LaTeX", copyTable, Markup::Latex);
  copies("copy-trace-text", "Copy the trace as text", copyTrace, Markup::Text);
  copies("copy-trace-markdown", "Copy the trace as Markdown", copyTrace, Markup::Markdown);
  copies("copy-trace-latex", "Copy the trace as LaTeX", copyTrace, Markup::Latex);
  return all;
}

List lessonCommands() {
  constexpr std::string_view kGroup = "Files";
  const auto has_next = [](const Bench& b) {
    return b.lesson().current + 1 < std::ssize(b.lesson().slides);
  };
  const auto has_previous = [](const Bench& b) { return b.lesson().current > 0; };
  const auto edits = [](void (*edit)(Lesson&)) {
    return [edit](Bench& b) { b.changeLesson(edit); };
  };
  return {
      {"next-problem",
       kGroup,
       "Lesson's next problem",
       {"N", "Ctrl+PageDown"},
       [](Bench& b) { b.turnTo(b.lesson().current + 1); },
       has_next},
      {"previous-problem",
       kGroup,
       "Lesson's previous problem",
       {"Shift+N", "Ctrl+PageUp"},
       [](Bench& b) { b.turnTo(b.lesson().current - 1); },
       has_previous},
      {"add-problem",
       kGroup,
       "Add a copy of this problem after it",
       {},
       edits([](Lesson& l) {
         l.slides.insert(l.slides.begin() + l.current, Slide(l.slides[l.current]));
         ++l.current;
       }),
       [](const Bench& b) { return std::ssize(b.lesson().slides) < kMaxLessonProblems; }},
      {"remove-problem",
       kGroup,
       "Remove this problem",
       {},
       edits([](Lesson& l) {
         l.slides.erase(l.slides.begin() + l.current);
         l.current = std::min(l.current, std::ssize(l.slides) - 1);
       }),
       [](const Bench& b) { return b.lesson().slides.size() > 1; }},
      {"problem-earlier",
       kGroup,
       "Move this problem earlier",
       {},
       edits([](Lesson& l) {
         --l.current;
         std::swap(l.slides[l.current], l.slides[l.current + 1]);
       }),
       has_previous},
      {"problem-later",
       kGroup,
       "Move this problem later",
       {},
       edits([](Lesson& l) {
         ++l.current;
         std::swap(l.slides[l.current], l.slides[l.current - 1]);
       }),
       has_next},
  };
}

List practiceCommands() {
  constexpr std::string_view kGroup = "Practice";
  return {
      {"check",
       kGroup,
       "Check the answer, or go on",
       {"Enter"},
       [](Bench& b) { b.quiz()->submit(); },
       practising},
      {"erase", kGroup, "Erase", {"Backspace"}, [](Bench& b) { b.quiz()->erase(); }, practising},
      {"nudge-right",
       kGroup,
       "Move the pattern or entry right",
       {"Right", "Down"},
       [](Bench& b) { b.quiz()->nudge(1); },
       practising},
      {"nudge-left",
       kGroup,
       "Move the pattern or entry left",
       {"Left", "Up"},
       [](Bench& b) { b.quiz()->nudge(-1); },
       practising},
      {"hint", kGroup, "Hint", {"F2"}, [](Bench& b) { b.quiz()->hint(); }, practising},
      {"reveal",
       kGroup,
       "Show the answer",
       {"F3"},
       [](Bench& b) { b.quiz()->reveal(); },
       practising},
      {"new-problem",
       kGroup,
       "New problem",
       {"Ctrl+N"},
       [](Bench& b) { newExercise(b, b.seed + 1); }},
      {"other-drill",
       kGroup,
       "Switch between moves and table",
       {"Ctrl+M"},
       [](Bench& b) {
         b.show(View::Full, b.slide().drill == Drill::Table ? Drill::Predict : Drill::Table);
       },
       inPractice},
      {"restart", kGroup, "Start again", {"Ctrl+Shift+R"}, &Bench::restartQuiz, practising},
      {"review",
       kGroup,
       "Review the missed steps",
       {"Ctrl+R"},
       opens(Panel::ReviewMenu),
       practising},
  };
}

}  // namespace

const std::vector<Command>& commands() {
  static const List all = [] {
    List joined;
    for (const List& part : {playbackCommands(), inputCommands(), viewCommands(), fileCommands(),
                             lessonCommands(), practiceCommands()}) {
      joined.insert(joined.end(), part.begin(), part.end());
    }
    return joined;
  }();
  return all;
}

const Command& findCommand(std::string_view id) {
  return commands().at(std::ranges::find(commands(), id, &Command::id) - commands().begin());
}

void runCommand(Workbench& bench, std::string_view id) {
  const Command& command = findCommand(id);
  if (command.available(bench)) bench.attempt([&] { command.run(bench); });
}

bool pressKey(Workbench& bench, std::string_view key) {
  const auto found = std::ranges::find_if(commands(), [&](const Command& command) {
    return std::ranges::count(command.keys, key) > 0 && command.available(bench);
  });
  if (found != commands().end()) runCommand(bench, found->id);
  return found != commands().end();
}

}  // namespace shiftscope
