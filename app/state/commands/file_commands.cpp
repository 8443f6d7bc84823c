#include "state/commands/file_commands.hpp"

#include "state/actions/document_actions.hpp"
#include "state/actions/export_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/link.hpp"
#include "state/actions/presenting_actions.hpp"
#include "state/actions/recovery.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope::groups {
namespace {

bool inPage(const Bench& b) { return b.desktop.browser.has_value(); }

bool hasTable(const Bench& b) {
  return studying(b) && !(b.shown()->lanes.empty() && b.algorithm().preprocess_code.empty());
}

}  // namespace

List fileCommands() {
  constexpr std::string_view kGroup = "Files";
  const auto can_write = [](const Bench& b) { return ready(b) && idle(b); };
  const auto not_choosing = [](const Bench& b) { return !b.jobs.choosing.running(); };
  List all{
      {"copy-picture", kGroup, "Copy picture", {"Shift+S", "Shift+F12"}, copyPicture, can_write},
      {"save-picture", kGroup, "Save picture", {"S", "F12"}, savePicture, ready},
      {"export", kGroup, "Export…", {"Ctrl+E"}, opens(Request::Export), can_write},
      {"export-menu", kGroup, "Export menu", {"Ctrl+Shift+E"}, opens(Request::ExportMenu)},
      {"worksheet", kGroup, "Worksheet…", {"Ctrl+Shift+W"}, opens(Request::Worksheet), idle},
      {"file-menu", kGroup, "File menu", {"F10"}, opens(Request::FileMenu)},
      {"new", kGroup, "New lesson", {"Ctrl+Shift+N", "Ctrl+N"}, newLesson},
      {"open",
       kGroup,
       "Open…",
       {"Ctrl+O"},
       browseAndOpen,
       [](const Bench& b) { return idle(b) && !b.jobs.choosing.running(); }},
      {"save", kGroup, "Save", {"Ctrl+S"}, [](Bench& b) { save(b); }, not_choosing},
      {"save-as", kGroup, "Save as…", {"Ctrl+Shift+S"}, [](Bench& b) { saveAs(b); }, not_choosing},
      {"save-page", kGroup, "Save as web page…", {}, opens(Request::WebPage), idle},
      {"whole-lesson", kGroup, "Whole lesson…", {}, opens(Request::WholeLesson), idle},
      {"check-program", kGroup, "Check my program…", {}, opens(Request::CheckProgram)},
      {"copy-link",
       kGroup,
       "Copy link",
       {"U"},
       copyLink,
       [](const Bench& b) { return inPage(b) && ready(b); }},
      {"restore",
       kGroup,
       "Restore unsaved edits…",
       {},
       offerDrafts,
       [](const Bench& b) { return !b.memory.leftBehind().empty(); }},
      {"last-typed",
       kGroup,
       "Last typed problem",
       {},
       recallTyped,
       [](const Bench& b) { return b.memory.typed() && b.memory.typed()->problem != b.problem(); }},
      {"quit", kGroup, "Quit", {"Ctrl+Q"}, quit, [](const Bench& b) { return !inPage(b); }},
  };
  const auto copies = [&](std::string_view id, std::string_view name, auto copy, Markup markup) {
    all.push_back({id,
                   kGroup,
                   name,
                   {},
                   [=](Bench& b) { copy(b, markup); },
                   copy == copyTable ? hasTable : studying});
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
  constexpr std::string_view kGroup = "Lesson";
  const auto has_next = [](const Bench& b) {
    return b.lesson().current + 1 < std::ssize(b.lesson().exhibits);
  };
  const auto has_previous = [](const Bench& b) { return b.lesson().current > 0; };
  const auto by_shifts = [](const Bench& b) { return b.editor().now().prepared().by_shifts; };
  const auto trying = [](const Bench& b) { return b.trial().has_value(); };
  const auto turns = [](Index by) { return [by](Bench& b) { b.turnTo(b.lesson().current + by); }; };
  const auto moves = [](Index by) { return [by](Bench& b) { moveExhibit(b, by); }; };
  return {
      {"click-on", kGroup, "Go on to the next stop", {"PageDown"}, clickOn, canClickOn},
      {"click-back", kGroup, "Go back to the stop before", {"PageUp"}, clickBack, canClickBack},
      {"next-problem", kGroup, "Next problem", {"N", "Ctrl+PageDown"}, turns(1), has_next},
      {"previous-problem",
       kGroup,
       "Previous problem",
       {"Shift+N", "Ctrl+PageUp"},
       turns(-1),
       has_previous},
      {"lesson-menu", kGroup, "Lesson menu", {"L", "Ctrl+Shift+L"}, opens(Request::LessonMenu)},
      {"lesson", kGroup, "Titles and notes…", {"Ctrl+L"}, opens(Request::Lesson)},
      {"add-problem",
       kGroup,
       "Add a problem",
       {"Shift+A"},
       addExhibit,
       [](const Bench& b) { return std::ssize(b.lesson().exhibits) < kMaxExhibits; }},
      {"open-here", kGroup, "Open this problem here", {"Shift+L"}, openHere, canOpenHere},
      {"stop-here", kGroup, "Stop here, with a caption…", {"J"}, stopHere, canStopHere},
      {"by-shifts",
       kGroup,
       "Without stops, go by shifts and hits",
       {},
       [by_shifts](Bench& b) { goByShifts(b, !by_shifts(b)); },
       nullptr,
       by_shifts},
      {"remove-problem",
       kGroup,
       "Remove this problem",
       {},
       removeExhibit,
       [](const Bench& b) { return b.lesson().exhibits.size() > 1; }},
      {"problem-earlier", kGroup, "Move this problem earlier", {}, moves(-1), has_previous},
      {"problem-later", kGroup, "Move this problem later", {}, moves(1), has_next},
      {"drop-trial",
       kGroup,
       "Back to the prepared problem",
       {"Backspace", "Ctrl+B"},
       [](Bench& b) { b.change(&Version::dropTrial); },
       trying},
      {"keep-trial", kGroup, "Keep the temporary problem", {"K", "Ctrl+K"}, keepTrial, trying},
  };
}

}  // namespace shiftscope::groups
