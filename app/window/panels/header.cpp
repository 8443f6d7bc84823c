#include "window/panels/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "files/built_in/courses.hpp"
#include "scene/words/wrapping.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/hash_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/presenting_actions.hpp"
#include "state/actions/tour_actions.hpp"
#include "state/commands/commands.hpp"
#include "text/typesetter.hpp"
#include "window/panels/compact_header.hpp"
#include "window/panels/form_menus.hpp"
#include "window/panels/greeting.hpp"
#include "window/panels/hint_bar.hpp"
#include "window/panels/lesson_bar.hpp"
#include "window/panels/menus.hpp"

namespace shiftscope {
namespace {

constexpr double kTop = 8;
constexpr double kRowPitch = 39;
constexpr double kLessonBarHeight = 28;
constexpr double kStatusHeight = 24;
constexpr double kWrappedPitch = 18;

/// Returns where it ends.
double drawMenuBar(Ui& ui) {
  double x = kEdge - 4;
  for (const MenuEntry& entry : kMenuBar) {
    const double width = ui.buttonWidth(entry.label) - 4;
    ui.moveTo({x, kTop});
    ui.command(entry.command, entry.label, {.width = width, .flat = true});
    entry.draw(ui, ui.last());
    x += width;
  }
  return x;
}

/// Centred, but between `left` and `right`.
void drawTabs(Ui& ui, double left, double right) {
  double wanted = 0;
  for (const char* id : kTabs) wanted += ui.buttonWidth(findCommand(id).name);
  const double width = std::min(wanted, right - left);
  const double squeeze = (wanted - width) / real(std::ssize(kTabs));
  const Rect bar{std::max(std::round((ui.area.w - width) / 2), left), kTop, width, kControlHeight};
  ui.card(bar, 6);
  double x = bar.x;
  for (const char* id : kTabs) {
    const double own = ui.buttonWidth(findCommand(id).name) - squeeze;
    ui.moveTo({x, kTop});
    ui.command(id, findCommand(id).name, {.width = own, .flat = true});
    x += own;
  }
}

double presentWidth(Ui& ui) {
  return ui.buttonWidth("Present", ui.bench.editor().isLesson()) + kIconSize + 2;
}

void drawMainActions(Ui& ui) {
  // Only a lesson has a beginning to choose.
  const bool chooses = ui.bench.editor().isLesson();
  const double present = presentWidth(ui);
  // The Export menu has it too.
  if (ui.area.w >= 1'110) {
    const char* words = ui.area.w < 1'200 ? "" : "Copy picture";
    const double copy = ui.buttonWidth(words) + kIconSize - 2;
    ui.moveTo({ui.area.w - kEdge - present - copy - 2, kTop});
    ui.command("copy-picture", words, {.width = copy, .flat = true, .icon = Icon::Copy});
  }
  ui.moveTo({ui.area.w - kEdge - present, kTop});
  ui.command(chooses ? "present-menu" : "present", "Present",
             {.width = present, .opens_menu = chooses, .icon = Icon::Present});
  drawPresentMenu(ui, ui.last());
}

/// A book is named, not edited.
void drawLongText(Ui& ui, double width) {
  Workbench& bench = ui.bench;
  const std::string size = counted(bench.problem().text.size(), "symbol");
  const std::string words =
      !bench.text_source.holdsText() ? size : fileNameOf(bench.text_source.path()) + " · " + size;
  const double clear = ui.buttonWidth("Clear");
  if (ui.button(words,
                {.width = width - clear - 4,
                 .tip = shownKeys("Too long to edit here. Click to open another file (Ctrl+O).")}))
    runCommand(bench, "open");
  ui.sameLine(4);
  if (ui.button("Clear", {.tip = "Start an empty text (T); Undo brings this one back"}) ||
      bench.requests.waiting() == Request::TextField) {
    typeInto(bench, Field::Text, "");
    bench.requests.open(Request::TextField);
  }
}

/// The controls' type is a little wider than the pictures'.
std::vector<std::string> rowsOf(std::string_view words, double width) {
  return wrapWhole(words.substr(0, 2'000), {Face::Sans, 14}, 0.94 * width);
}

void drawLine(Ui& ui, const Rect& line, double from, const std::string& words, Color ink) {
  std::string plain = words.substr(0, 2'000);
  std::ranges::replace(plain, '\n', ' ');
  if (line.h > kStatusHeight + kWrappedPitch / 2) {
    double y = line.y + kStatusHeight / 2;
    for (const std::string& row : rowsOf(plain, line.w)) {
      if (y < line.bottom()) ui.text({line.x, y}, row, ink, Face::Sans, line.w);
      y += kWrappedPitch;
    }
    return;
  }
  const double x = std::max(std::min(from, line.right() - ui.widthOf(plain)), line.x);
  const bool fits = ui.text({x, line.centre().y}, plain, ink, Face::Sans, line.right() - x + 1);
  if (!fits &&
      ImGui::IsMouseHoveringRect(ui.px({line.x, line.y}), ui.px({line.right(), line.bottom()})))
    ui.showTip(words);
}

/// What is wrong, else what is going on, else what the problem is.
void drawStatusLine(Ui& ui, const Rect& line, const std::map<Field, double>& starts) {
  ui.name("status", line);
  const Workbench& bench = ui.bench;
  const bool urgent =
      bench.jobs.busy().running() || (bench.notices.current() && bench.notices.current()->error);
  if (const auto& why = bench.refusal(); why && !urgent) {
    return drawLine(ui, line, starts.contains(why->field) ? starts.at(why->field) : line.x,
                    why->message, ui.palette().differ.words);
  }
  if (drawStatus(ui, line)) return;
  if (const auto notes = remarks(bench.problem()); !notes.empty())
    return drawLine(ui, line, line.x, notes.front(), ui.palette().focus.words);
  if (const std::string remark = missingFontRemark(bench.problem()); !remark.empty())
    return drawLine(ui, line, line.x, remark, ui.palette().focus.words);
  if (bench.trial()) return drawTrialWords(ui, line);
  if (bench.borrowsAlgorithm()) {
    const Wording own = wordingOf(bench.editor().now().onShow().problem);
    return drawLine(
        ui, line, line.x,
        fmt::format("This tab shows {} on your input. The problem itself stays with {}.",
                    bench.title(), own.title),
        ui.palette().muted);
  }
  if (bench.greets()) return drawGreeting(ui, line);
  if (bench.tour() != nullptr)
    return drawLine(ui, line, line.x, progressInTour(bench), ui.palette().muted);
  const Exhibit& exhibit = bench.exhibit();
  if (concealsWords(exhibit)) return;
  ui.text({line.x, line.centre().y}, exhibit.title, ui.palette().ink, Face::SansBold,
          ui.narrow() ? line.w : line.w / 2);
  if (ui.narrow() && !exhibit.title.empty()) return;
  const double used = exhibit.title.empty()
                          ? 0
                          : std::min(ui.widthOf(exhibit.title, Face::SansBold), line.w / 2) + 12;
  drawLine(ui, {line.x + used, line.y, line.w - used, line.h}, 0, exhibit.notes,
           ui.palette().muted);
}

/// At the right of a line. Returns the rest of it.
Rect drawCourseName(Ui& ui, const Rect& line) {
  const CoursePointer course = ui.bench.problem().options.course;
  if (!course) return line;
  const double width = ui.buttonWidth(course->title, true) - 4;
  ui.moveTo({line.right() - width, line.y});
  ImGui::PushID("course name");
  if (ui.button(course->title, {.width = width,
                                .height = line.h,
                                .opens_menu = true,
                                .flat = true,
                                .tip = tipOf("course")}))
    runCommand(ui.bench, "course");
  ImGui::PopID();
  return {line.x, line.y, line.w - width - kControlGap, line.h};
}

/// A hint has a row of its own only where the status line is in use. Returns the bottom.
double drawHintAndStatus(Ui& ui, Rect line, const std::map<Field, double>& starts) {
  const Workbench& bench = ui.bench;
  const std::optional<Hint> hint =
      bench.hint() != nullptr ? std::optional(*bench.hint()) : std::nullopt;
  if (!hint || bench.notices.current() || bench.refusal() || bench.trial() ||
      bench.jobs.busy().running()) {
    drawStatusLine(ui, bench.trial() ? drawTrialBar(ui, line) : line, starts);
    if (!hint) return line.bottom();
    line.y = line.bottom() + 2;
  }
  const Rect words = drawHintButtons(ui, line);
  drawLine(ui, words, starts.at(hint->field), hint->message, ui.palette().ink);
  return line.bottom();
}

/// A message wraps here, since a finger cannot point at a line that is cut.
double drawCompactHeader(Ui& ui) {
  constexpr Index kMostRows = 5;
  const Workbench& bench = ui.bench;
  const double width = ui.area.w - 2 * kEdge;
  double y = drawCompactControls(ui, {kEdge, kTop, width, kControlHeight}) + 2;
  if (bench.editor().isLesson()) {
    drawLessonBar(ui, {kEdge, y + 4, width, kLessonBarHeight});
    y += kLessonBarHeight + 6;
  }
  const std::string message = bench.jobs.busy().running() ? ""
                              : bench.refusal()           ? bench.refusal()->message
                                                : bench.notices.current().value_or(Notice{}).text;
  if (bench.trial() && !message.empty()) {
    drawTrialWords(ui, drawTrialBar(ui, {kEdge, y + 2, width, kStatusHeight}));
    y += kStatusHeight + 2;
  }
  const Index rows = std::clamp<Index>(std::ssize(rowsOf(message, width)), 1, kMostRows);
  const Rect line{kEdge, y + 2, width, kStatusHeight + real(rows - 1) * kWrappedPitch};
  Rect rest = line;
  if (message.empty() && bench.trial()) {
    rest = drawTrialBar(ui, line);
  } else if (message.empty() && !bench.jobs.busy().running()) {
    rest = drawCourseName(ui, line);
  }
  drawStatusLine(ui, rest, {});
  if (bench.hint() == nullptr) return line.bottom() + 2;
  const std::string hint = bench.hint()->message;
  const Rect words{kEdge + 4, line.bottom(), width - 8,
                   kStatusHeight + real(std::ssize(rowsOf(hint, width - 8)) - 1) * kWrappedPitch};
  drawHintButtons(ui, {kEdge, words.y, width, words.h + kStatusHeight});
  drawLine(ui, words, 0, hint, ui.palette().ink);
  return words.bottom() + kStatusHeight + 2;
}

constexpr double kEditsField = 38;
constexpr double kEditsButton = 28;

double editsWidth(Ui& ui) {
  return 10 + ui.widthOf("k") + 6 + kEditsField + (ui.compact ? 0 : 2 * (kEditsButton + 2));
}

/// How many edits a match may have.
void drawEdits(Ui& ui) {
  ui.sameLine(10);
  ui.label("k");
  ui.sameLine(6);
  drawProblemField(ui, "edits", Field::Edits, Request::None, kEditsField);
  ui.tip("The most edits that a match may have");
  if (ui.compact) return;
  for (const auto& [label, by] : {std::pair{"−", -1}, {"+", 1}}) {
    ui.sameLine(2);
    if (ui.button(label,
                  {.width = kEditsButton, .tip = by < 0 ? "One edit fewer" : "One edit more"})) {
      stepNumber(ui.bench, Field::Edits, by);
      ui.bench.endGesture();
    }
  }
}

}  // namespace

std::map<Field, double> drawFields(Ui& ui, const Rect& row) {
  const char* text = ui.compact ? "T" : "Text";
  const bool several = takesKeywords(ui.bench.algorithm());
  const char* pattern = ui.compact ? several ? "K" : "P" : several ? "Keywords" : "Pattern";
  const bool edits =
      ui.bench.algorithm().offers("edits") && chosen(ui.bench.problem(), "align") != "whole";
  const double available =
      row.w - ui.widthOf(text) - ui.widthOf(pattern) - 2 * 8 - 14 - (edits ? editsWidth(ui) : 0);
  // Where they are short of room, a list that is being typed gets most of it.
  const double share = !several                                          ? 0.64
                       : available < 400 && ui.typed_before == "pattern" ? 0.2
                                                                         : 0.52;
  ui.moveTo({row.x, row.y});
  ui.label(text);
  ui.sameLine(8);
  std::map<Field, double> starts{{Field::Text, ui.last().right() + 8}};
  if (ui.bench.problem().text.size() > kLongestEditableText && ui.typed_before != "text") {
    ImGui::PushID("long text");
    drawLongText(ui, available * share);
    ImGui::PopID();
  } else {
    drawProblemField(ui, "text", Field::Text, Request::TextField, available * share);
    ui.tip(tipOf("text") + ". A file can be dropped on the window.");
  }
  ui.sameLine(14);
  ui.label(pattern);
  ui.sameLine(8);
  drawProblemField(ui, "pattern", Field::Pattern, Request::PatternField, available * (1 - share));
  ui.tip(tipOf("pattern") +
         (several
              ? ". Put commas between the keywords, and \"quotes\" around one that holds a comma."
              : ""));
  starts[Field::Pattern] = ui.last().x;
  if (edits) drawEdits(ui);
  return starts;
}

std::map<Field, double> drawInputs(Ui& ui, const Rect& row) {
  constexpr double kAlgorithmWidth = 240;
  Workbench& bench = ui.bench;
  ui.moveTo({row.x, row.y});
  ui.command("algorithm", bench.title(), {.width = kAlgorithmWidth, .opens_menu = true});
  drawAlgorithmMenu(ui, ui.last());
  ui.moveTo({row.x + kAlgorithmWidth + 2, row.y});
  ui.command("how", "", {.width = kControlHeight, .flat = true, .icon = Icon::Help});
  const std::string options = optionsLabel(bench.problem());
  const double options_width = ui.buttonWidth("Options (0)", true) - 6;
  const double start = ui.last().right() + 10;
  std::map<Field, double> starts =
      drawFields(ui, {start, row.y, row.right() - options_width - start - 6, row.h});
  ui.moveTo({row.right() - options_width, row.y});
  ui.command("options", options, {.width = options_width, .opens_menu = true});
  starts[Field::Alphabet] = row.right();
  drawOptionsMenu(ui, ui.last());
  return starts;
}

void drawProblemField(Ui& ui, const char* id, Field field, Request request, double width) {
  Workbench& bench = ui.bench;
  const bool focus = bench.requests.take(request);
  const auto& why = bench.refusal();
  const FieldResult result =
      ui.field(id, fieldText(bench, field),
               {.width = width, .focus = focus, .wrong = why && why->field == field});
  if (result.changed) typeInto(bench, field, *result.changed);
  if (ImGui::IsItemDeactivated()) bench.endGesture();
}

bool drawStatus(Ui& ui, const Rect& line) {
  const Palette& p = ui.palette();
  const Job& job = ui.bench.jobs.busy();
  if (job.running()) {
    const double length = ui.narrow() ? 60 : 180;
    // Some work cannot tell how far it is.
    const Rect bar{line.x, line.centre().y - 3, job.share() > 0 ? length : 0, 6};
    if (job.share() > 0) {
      ui.fill(bar, p.border, 3);
      ui.fill({bar.x, bar.y, length * std::max(job.share(), 0.04), bar.h}, p.accent, 3);
    }
    ui.moveTo({bar.right() + 10, line.y + 1});
    ImGui::PushID("job");
    ui.command("cancel", "Cancel", {.height = line.h - 2});
    ImGui::PopID();
    drawLine(ui, line, ui.last().right() + 10,
             job.label() + (job.share() > 0 ? fmt::format("… {:.0f}%", 100 * job.share()) : "…"),
             p.ink);
  } else if (const auto& notice = ui.bench.notices.current()) {
    drawLine(ui, line, line.x, notice->text, notice->error ? p.differ.words : p.accent);
  }
  return job.running() || ui.bench.notices.current();
}

double drawHeader(Ui& ui) {
  if (ui.compact) return drawCompactHeader(ui);
  const double menus_end = drawMenuBar(ui);
  drawTabs(ui, menus_end + 2, ui.area.w - kEdge - presentWidth(ui) - 4);
  drawMainActions(ui);
  const double width = ui.area.w - 2 * kEdge;
  double y = kTop + kRowPitch;
  if (ui.bench.editor().isLesson()) {
    drawLessonBar(ui, {kEdge, y - 2, width, kLessonBarHeight});
    y += kLessonBarHeight + 4;
  }
  const std::map<Field, double> starts = drawInputs(ui, {kEdge, y, width, kControlHeight});
  const Rect line{kEdge + 2, y + kControlHeight + 2, width - 2, kStatusHeight};
  return drawHintAndStatus(ui, drawCourseName(ui, line), starts) + 2;
}

}  // namespace shiftscope
