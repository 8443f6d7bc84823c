#include <fmt/core.h>

#include <algorithm>

#include "files/examples.hpp"
#include "paint/typesetter.hpp"
#include "state/actions.hpp"
#include "state/commands.hpp"
#include "window/panels.hpp"

namespace shiftscope {
namespace {

constexpr double kTabsTop = 9;
constexpr double kFieldsTop = 47;

void drawTabs(Ui& ui) {
  ui.moveTo({kEdge, kTabsTop});
  for (const char* id : {"tab-step", "tab-compare", "tab-hash-lab", "tab-linear", "tab-practice"}) {
    const std::string_view name = findCommand(id).name;
    ui.command(id, name, {.width = ui.area.w >= 1180 ? 96 : 0.0});
    ui.sameLine(5);
  }
}

void drawMenuBar(Ui& ui) {
  struct Entry {
    const char* id;
    const char* label;
    void (*menu)(Ui&, const Rect&);
  };
  constexpr std::array kRightToLeft{Entry{"keys", "Keys", nullptr},
                                    Entry{"export-menu", "Export", drawExportMenu},
                                    Entry{"save-picture", "Save picture", nullptr},
                                    Entry{"present", "Present", nullptr},
                                    Entry{"view-menu", "View", drawViewMenu},
                                    Entry{"file-menu", "File", drawFileMenu},
                                    Entry{"examples", "Examples", drawExampleMenu}};
  double x = ui.area.w - kEdge + 5;
  // In a narrow window, Keys is only in the View menu.
  for (const Entry& entry : std::span(kRightToLeft).subspan(ui.area.w < 1100 ? 1 : 0)) {
    const double width = ui.buttonWidth(entry.label, entry.menu != nullptr);
    x -= width + 5;
    ui.moveTo({x, kTabsTop});
    ui.command(entry.id, entry.label, {.width = width, .opens_menu = entry.menu != nullptr});
    if (entry.menu != nullptr) entry.menu(ui, ui.last());
  }
}

/// A book is named, not edited.
void drawLongText(Ui& ui, double width) {
  Workbench& bench = ui.bench;
  const std::string size = counted(bench.problem().text.size(), "symbol");
  const std::string words =
      bench.text_path.empty() ? size : fileNameOf(bench.text_path) + " · " + size;
  const double clear = ui.buttonWidth("Clear");
  if (ui.button(words, {.width = width - clear - 4,
                        .tip = "Too long to edit here. Click to open another file (Ctrl+O)."}))
    runCommand(bench, "open");
  ui.sameLine(4);
  if (ui.button("Clear", {.tip = "Start an empty text (T); Undo brings this one back"}) ||
      bench.request == Panel::TextField) {
    typeInto(bench, Field::Text, "");
    bench.request = Panel::TextField;
  }
}

std::string optionsLabel(const Options& options) {
  const int set = static_cast<int>(options.first) + static_cast<int>(options.ignore_case) +
                  static_cast<int>(!options.alphabet.empty()) +
                  static_cast<int>(options.index_base.has_value()) +
                  static_cast<int>(options.galil);
  return set == 0 ? "Options" : fmt::format("Options ({})", set);
}

/// Returns where each field starts, so that its error can stand under it.
std::map<Field, double> drawFields(Ui& ui) {
  constexpr double kAlgorithmWidth = 240;
  constexpr double kOptionsWidth = 116;
  Workbench& bench = ui.bench;
  ui.moveTo({kEdge, kFieldsTop});
  ui.command("algorithm", bench.algorithm().title, {.width = kAlgorithmWidth, .opens_menu = true});
  drawAlgorithmMenu(ui, ui.last());
  ui.moveTo({kEdge + kAlgorithmWidth + 5, kFieldsTop});
  ui.command("how", "How it works");
  const double start = ui.last().right() + 14;
  const double room =
      ui.area.w - kEdge - kOptionsWidth - start - ui.widthOf("TextPattern") - 2 * 8 - 14 - 8;

  ui.moveTo({start, kFieldsTop});
  ui.label("Text");
  ui.sameLine(8);
  std::map<Field, double> starts{{Field::Text, ui.last().right() + 8}};
  if (bench.problem().text.size() > kLongestEditableText && ui.typed_before != "text") {
    ImGui::PushID("long text");
    drawLongText(ui, room * 0.64);
    ImGui::PopID();
  } else {
    drawProblemField(ui, "text", Field::Text, Panel::TextField, room * 0.64);
    ui.tip(tipOf("text") + ". A file can be dropped on the window.");
  }
  ui.sameLine(14);
  ui.label("Pattern");
  ui.sameLine(8);
  drawProblemField(ui, "pattern", Field::Pattern, Panel::PatternField, room * 0.36);
  ui.tip(tipOf("pattern"));
  starts[Field::Pattern] = ui.last().x;
  ui.moveTo({ui.area.w - kEdge - kOptionsWidth, kFieldsTop});
  ui.command("options", optionsLabel(bench.problem().options),
             {.width = kOptionsWidth, .opens_menu = true});
  starts[Field::Alphabet] = ui.area.w;
  drawOptionsMenu(ui, ui.last());
  return starts;
}

void drawLine(Ui& ui, const Rect& line, double from, const std::string& words, Color ink) {
  std::string plain = withoutDirectionMarks(words.substr(0, 2'000));
  std::ranges::replace(plain, '\n', ' ');
  const double x = std::max(std::min(from, line.right() - ui.widthOf(plain)), line.x);
  const bool fits = ui.text({x, line.centre().y}, plain, ink, Face::Sans, line.right() - x + 1);
  if (!fits &&
      ImGui::IsMouseHoveringRect(ui.px({line.x, line.y}), ui.px({line.right(), line.bottom()})))
    ui.showTip(words);
}

/// Returns the room that it takes at the line's right end.
double drawLessonPlace(Ui& ui, const Rect& line) {
  const Lesson& lesson = ui.bench.lesson();
  if (lesson.slides.size() < 2) return 0;
  const std::string place =
      fmt::format("Problem {} of {}", lesson.current + 1, lesson.slides.size());
  const double width = ui.widthOf(place) + 2 * 36;
  ui.moveTo({line.right() - width, line.y + 1});
  ui.command("previous-problem", "←", {.width = 28, .height = line.h - 2});
  ui.text({line.right() - width + 36, line.centre().y}, place, ui.palette().muted);
  ui.moveTo({line.right() - 28, line.y + 1});
  ui.command("next-problem", "→", {.width = 28, .height = line.h - 2});
  return width + 10;
}

}  // namespace

void drawProblemField(Ui& ui, const char* id, Field field, Panel panel, double width) {
  Workbench& bench = ui.bench;
  const bool focus = panel != Panel::None && bench.request == panel;
  if (focus) bench.request = Panel::None;
  const auto& why = bench.refusal();
  const FieldResult result =
      ui.field(id, fieldText(bench, field),
               {.width = width, .focus = focus, .wrong = why && why->field == field});
  if (result.changed) typeInto(bench, field, *result.changed);
  if (ImGui::IsItemDeactivated()) bench.endGesture();
}

bool drawStatus(Ui& ui, const Rect& line) {
  const Palette& p = ui.palette();
  const Job& job = ui.bench.busyJob();
  if (job.running()) {
    constexpr double kBar = 180;
    const Rect bar{line.x, line.centre().y - 3, kBar, 6};
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(ui.px({bar.x, bar.y}), ui.px({bar.right(), bar.bottom()}),
                       Ui::color(p.border), ui.px(3));
    draw.AddRectFilled(ui.px({bar.x, bar.y}),
                       ui.px({bar.x + kBar * std::max(job.share(), 0.04), bar.bottom()}),
                       Ui::color(p.accent), ui.px(3));
    ui.moveTo({bar.right() + 10, line.y + 1});
    ImGui::PushID("job");
    ui.command("cancel", "Cancel", {.height = line.h - 2});
    ImGui::PopID();
    drawLine(ui, line, ui.last().right() + 10,
             fmt::format("{}… {:.0f}%", job.label(), 100 * job.share()), p.ink);
  } else if (const auto& notice = ui.bench.notice) {
    drawLine(ui, line, line.x, notice->text, notice->error ? p.differ.words : p.accent);
  }
  return job.running() || ui.bench.notice;
}

void drawHeader(Ui& ui) {
  drawTabs(ui);
  drawMenuBar(ui);
  const std::map<Field, double> starts = drawFields(ui);

  const Workbench& bench = ui.bench;
  Rect line{kEdge + 2, kFieldsTop + kControlHeight + 2, ui.area.w - 2 * kEdge - 2, 24};
  line.w -= drawLessonPlace(ui, line);
  const bool urgent = bench.busyJob().running() || (bench.notice && bench.notice->error);
  if (const auto& why = bench.refusal(); why && !urgent) {
    return drawLine(ui, line, starts.contains(why->field) ? starts.at(why->field) : line.x,
                    why->message, ui.palette().differ.words);
  }
  if (drawStatus(ui, line)) return;
  if (const auto notes = remarks(bench.problem()); !notes.empty())
    return drawLine(ui, line, line.x, notes.front(), ui.palette().focus.words);
  if (const std::string remark = missingFontRemark(bench.problem()); !remark.empty())
    return drawLine(ui, line, line.x, remark, ui.palette().focus.words);
  const Slide& slide = bench.slide();
  // An example's title, and what to watch for, can be the answer to a question.
  if (bench.practising() && isStock(slide)) return;
  ui.text({line.x, line.centre().y}, slide.title, ui.palette().ink, Face::SansBold, line.w / 2);
  const double used =
      slide.title.empty() ? 0 : std::min(ui.widthOf(slide.title, Face::SansBold), line.w / 2) + 12;

  drawLine(ui, {line.x + used, line.y, line.w - used, line.h}, 0, slide.notes, ui.palette().muted);
}

}  // namespace shiftscope
