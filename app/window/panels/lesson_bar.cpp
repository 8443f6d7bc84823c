#include "window/panels/lesson_bar.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "state/actions/lesson_actions.hpp"
#include "state/actions/stop_actions.hpp"
#include "state/commands/commands.hpp"

namespace shiftscope {
namespace {

constexpr double kGap = 4;

/// A tour or a handout, as it came.
bool isForReading(const Workbench& bench) {
  const auto& browser = bench.desktop.browser;
  return bench.tour() != nullptr || (browser && browser->exhibits == bench.lesson().exhibits);
}

/// Titles where there is room, and else numbers: all of them, or those around the current one.
void drawExhibits(Ui& ui, const Rect& area) {
  constexpr double kWidest = 240;
  constexpr double kNarrowestTitle = 76;
  Workbench& bench = ui.bench;
  const Index total = std::ssize(bench.lesson().exhibits);
  const Index current = bench.lesson().current;
  const double narrowest = ui.buttonWidth(number(total)) + kGap;
  const double own = std::min(std::clamp(area.w / real(total), 170.0, kWidest),
                              area.w - (total > 1 ? 2 * (area.h + kGap) : 0));
  const bool scrolls = own + real(total - 1) * narrowest > area.w;
  const double available = area.w - own - (scrolls ? 2 * (area.h + kGap) : 0);
  const Index count = std::min(total, 1 + fitting(available, narrowest));
  const Index first = std::clamp<Index>(current - count / 2, 0, total - count);
  const double share = std::min(available / real(std::max<Index>(count - 1, 1)), kWidest);
  const auto turner = [&](Icon icon, bool enabled, Index to) {
    if (!scrolls) return;
    if (ui.button("", {.width = area.h,
                       .height = area.h,
                       .enabled = enabled,
                       .flat = true,
                       .icon = icon,
                       .tip = "More problems"}))
      bench.turnTo(to);
    ui.sameLine(kGap);
  };
  ui.moveTo({area.x, area.y});
  turner(Icon::Previous, first > 0, first - 1);
  for (Index k = first; k < first + count; ++k) {
    const Exhibit& exhibit = bench.lesson().exhibits[k];
    const std::string label =
        fmt::format("{}  {}", k + 1, concealsWords(exhibit) ? "Practice" : nameOf(exhibit));
    const double most = (k == current ? own : share) - kGap;
    if (ui.button(most < kNarrowestTitle ? number(k + 1) : label,
                  {.width = std::min(ui.buttonWidth(label), most),
                   .height = area.h,
                   .chosen = k == current,
                   .tip = label}))
      bench.turnTo(k);
    ui.sameLine(kGap);
  }
  turner(Icon::Next, first + count < total, first + count);
}

}  // namespace

void drawClicker(Ui& ui, Point corner, double height) {
  ImGui::PushID("clicker");
  ui.moveTo(corner);
  ui.command("click-back", "", {.width = 36, .height = height, .icon = Icon::Previous});
  ui.sameLine(kGap);
  ui.command("click-on", "Next",
             {.width = kClickerWidth - 36 - kGap, .height = height, .lit = true});
  ImGui::PopID();
}

void drawLessonBar(Ui& ui, Rect area) {
  if (ui.narrow() && !ui.bench.stops().empty()) {
    area.w -= kClickerWidth + kGap;
    drawClicker(ui, {area.right() + kGap, area.y}, area.h);
  }
  // The Lesson menu has the tools too.
  const bool bare = isForReading(ui.bench) || (ui.narrow() && !ui.bench.stops().empty());
  const double open_here = ui.buttonWidth("Open here") + kIconSize + 6;
  const double tools =
      ui.compact ? -16 : 2 * (open_here + kGap) + ui.buttonWidth("Titles and notes");
  ImGui::PushID("problems");
  drawExhibits(ui, {area.x, area.y, area.w - (bare ? 0 : tools + area.h + 20), area.h});
  ImGui::PopID();
  if (bare) return ImGui::NewLine();
  ImGui::PushID("lesson tools");
  ui.command("add-problem", "",
             {.width = area.h, .height = area.h, .flat = true, .icon = Icon::Add});
  // The Lesson menu has the rest.
  if (ui.compact) return ImGui::PopID();
  ui.moveTo({area.right() - tools, area.y});
  ui.command("open-here", "Open here",
             {.width = open_here,
              .height = area.h,
              .flat = true,
              .icon = Icon::Flag,
              .tip = "From now on the problem opens in this tab and at this step."});
  ui.sameLine(kGap);
  ui.command("stop-here", stopOnShow(ui.bench) ? "Edit stop" : "Stop here",
             {.width = open_here, .height = area.h, .flat = true, .icon = Icon::Pin});
  ui.sameLine(kGap);
  ui.command("lesson", "Titles and notes", {.height = area.h, .flat = true});
  ImGui::PopID();
}

Rect drawTrialBar(Ui& ui, const Rect& line) {
  ui.fill(line, ui.palette().focus.fill, 6);
  // In Practice, Backspace and letters go to the answer.
  const std::size_t key = ui.bench.practising() ? 1 : 0;
  const auto label = [&](const char* id, const char* verb) {
    return ui.compact ? verb : fmt::format("{} ({})", verb, findCommand(id).usableKeys().at(key));
  };
  const std::string back =
      ui.bench.tour() != nullptr ? "Back to the tour" : label("drop-trial", "Back");
  const std::string keep = label("keep-trial", "Keep");
  const double width = ui.buttonWidth(back) + ui.buttonWidth(keep) + kGap + 2;
  ImGui::PushID("trial");
  ui.moveTo({line.right() - width, line.y + 1});
  ui.command("drop-trial", back, {.height = line.h - 2, .lit = ui.bench.tour() != nullptr});
  ui.sameLine(kGap);
  ui.command("keep-trial", keep, {.height = line.h - 2});
  ImGui::PopID();
  return {line.x + 8, line.y, line.w - width - 16, line.h};
}

void drawTrialWords(Ui& ui, const Rect& line) {
  const std::string_view temporary = ui.bench.tour() != nullptr
                                         ? "This is temporary."
                                         : "This is temporary; your own problem is unchanged.";
  const std::string what = describeTrial(ui.bench);
  const double used =
      std::min(ui.widthOf(what, Face::SansBold), line.w * (ui.narrow() ? 1 : 0.6)) + 12;
  ui.text({line.x, line.centre().y}, what, ui.palette().ink, Face::SansBold, used - 11);
  if (ui.narrow()) return;
  ui.text({line.x + used, line.centre().y}, temporary, ui.palette().focus.words, Face::Sans,
          line.w - used);
}

}  // namespace shiftscope
