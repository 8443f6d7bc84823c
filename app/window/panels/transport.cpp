#include "window/panels/transport.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "state/actions/lesson_actions.hpp"
#include "state/commands/commands.hpp"

namespace shiftscope {
namespace {

constexpr double kTimelineHeight = 52;
/// A row of its own, for thumbs.
constexpr double kTouchRow = 44;

std::string speedLabel(std::size_t speed) {
  const double rate = kSpeeds.at(speed);
  return (rate < 1 ? fmt::format("{}", rate) : grouped(std::llround(rate))) + "×";
}

/// Returns where they end.
double drawButtons(Ui& ui, const Rect& row) {
  constexpr double kArrow = 27;
  // Outside a presentation they are beside the caption.
  const bool has_stops = ui.bench.presentation.on() && !ui.bench.stops().empty();
  const double jumps = has_stops ? 198 : 186;
  // A phone leaves the two ends to the timeline, and gives their room to the steps.
  const bool ends = !ui.narrow();
  const double button = ends ? 38 : std::floor((row.w - jumps) / 3);
  const double play = ends ? 50 : button;
  double x = row.x;
  const auto add = [&](const char* id, Icon icon, double width) {
    ui.moveTo({x, row.y});
    ui.command(id, "",
               {.width = width,
                .height = row.h,
                .lit = icon == Icon::Play || icon == Icon::Pause,
                .flat = true,
                .icon = icon});
    x += width;
  };
  ui.card({x, row.y, (ends ? 4 : 2) * button + play, row.h}, 6);
  if (ends) add("start", Icon::Start, button);
  add("back", Icon::Back, button);
  add("play", ui.bench.playback.playing() ? Icon::Pause : Icon::Play, play);
  add("step", Icon::Step, button);
  if (ends) add("end", Icon::End, button);
  std::vector<std::array<const char*, 3>> kinds{
      {ui.bench.algorithm().triesShifts() ? "Shift" : "Move", "previous-shift", "next-shift"},
      {"Hit", "previous-hit", "next-hit"}};
  if (has_stops && !ends) kinds.pop_back();
  if (has_stops) kinds.push_back({"Stop", "click-back", "click-on"});
  for (const auto& [label, previous, next] : kinds) {
    x += 10;
    const double words = ui.widthOf(label) + 4;
    const bool any =
        findCommand(previous).available(ui.bench) || findCommand(next).available(ui.bench);
    ui.card({x, row.y, 2 * kArrow + words, row.h}, 6);
    add(previous, Icon::Previous, kArrow);
    ui.text({x + 2, row.centre().y}, label, any ? ui.palette().muted : ui.faint());
    x += words;
    add(next, Icon::Next, kArrow);
  }
  return x;
}

void drawSpeedMenu(Ui& ui, const Rect& anchor) {
  constexpr double kSpeedMenuWidth = 260;
  if (!ui.beginMenu(Request::SpeedMenu, anchor)) return;
  Playback& playback = ui.bench.playback;
  ui.heading("Steps a second (keys + and −)");
  for (std::size_t speed = 0; speed < kSpeeds.size(); ++speed) {
    if (ui.item(speedLabel(speed), kSpeedMenuWidth, {.current = speed == playback.speed}))
      playback.speed = speed;
  }
  ImGui::Separator();
  for (const char* id : {"stop-on-match", "stop-on-spurious", "breakpoint"})
    ui.commandItem(id, kSpeedMenuWidth);
  ImGui::EndPopup();
}

/// A match is a bar and a spurious hit a diamond, so that they differ by more than colour.
void drawMark(Ui& ui, Point at, bool spurious) {
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  if (spurious) {
    draw.AddQuadFilled(ui.px({at.x, at.y - 14}), ui.px({at.x + 6, at.y}), ui.px({at.x, at.y + 14}),
                       ui.px({at.x - 6, at.y}), Ui::color(ui.palette().spurious.edge));
  } else {
    draw.AddRectFilled(ui.px({at.x - 2, at.y - 13}), ui.px({at.x + 2, at.y + 13}),
                       Ui::color(ui.palette().match.edge), ui.px(2));
  }
}

}  // namespace

void Transport::drawTimeline(Ui& ui, const Rect& area, const Study& study) {
  const Palette& p = ui.palette();
  const Rect track{area.x + 10, area.bottom() - kControlHeight / 2 - 5, area.w - 20, 10};
  const double last = real(std::max<Index>(study.length() - 1, 1));
  const auto x_of = [&](Index position) { return track.x + track.w * real(position) / last; };
  ui.moveTo({area.x, area.y});
  ImGui::InvisibleButton("timeline", ui.px({area.w, area.h}));
  ui.name("timeline", area);
  ui.followsDrags();
  if (ImGui::IsItemActive()) {
    const Index wanted =
        std::llround((ImGui::GetMousePos().x / ui.scale - track.x) / track.w * last);
    ui.bench.seek(wanted, false);
  }
  ui.tip(study.breaking ? "Drag through the lines that run."
         : study.view == View::Race
             ? "Drag through the comparisons."
             : "Drag through the run. Bars are matches and diamonds are spurious hits.");

  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const auto band = [&](double until, Color color) {
    draw.AddRectFilled(ui.px({track.x, track.y}), ui.px({until, track.bottom()}), Ui::color(color),
                       ui.px(5));
  };
  band(track.right(), p.border);
  const double words = track.y - 17;
  if (study.breaking) {
    const Index parting = study.breaking->opening();
    if (parting > 0) drawMark(ui, {x_of(parting), track.centre().y}, true);
    ui.text({track.x, words}, "lines", p.muted);
  } else if (study.view == View::Race) {
    ui.text({track.x, words}, "comparisons", p.muted);
  } else {
    const double search = x_of(study.trace.searchStart());
    const bool named = search - track.x > 50;
    if (search > track.x) band(search, mix(p.page, p.accent, 0.4));
    if (named)
      ui.text({track.x, words}, search - track.x > 104 ? "preprocessing" : "prep.", p.muted);
    if (search < track.right() - 44)
      ui.text({named ? search + 4 : search, words}, "search", p.muted);
    if (marked_ != study.trace) marks_ = timelineMarks(marked_.emplace(study.trace));
    std::array<double, 2> drawn_at{0, 0};
    for (const TimelineMark& mark : marks_) {
      double& previous = drawn_at.at(mark.spurious ? 1 : 0);
      if (x_of(mark.step) - previous >= 3)
        drawMark(ui, {previous = x_of(mark.step), track.centre().y}, mark.spurious);
    }
  }
  if (const Index opening = openingPosition(ui.bench).value_or(0);
      opening > 0 && opening != ui.bench.playback.position() && ui.bench.editor().isLesson())
    drawIcon(Icon::Flag, ui.px({x_of(opening) + 4, track.bottom() + 6}), ui.scale,
             Ui::color(p.ink));
  for (const PlacedStop& stop : ui.bench.stops())
    drawIcon(Icon::Pin, ui.px({x_of(stop.position), track.bottom() + 9}), ui.scale,
             Ui::color(p.ink));
  ui.knob({x_of(ui.bench.playback.position()), track.centre().y});
}

double Transport::height(const Ui& ui) {
  return kTimelineHeight + (ui.narrow() ? kTouchRow + 9 : 0);
}

void Transport::draw(Ui& ui, const Rect& area) {
  const double narrowest_speed = ui.narrow() ? 0 : 74;
  const double top = area.y + kTimelineHeight - kControlHeight;
  ImGui::PushID("transport");
  const double end =
      drawButtons(ui, ui.narrow() ? Rect{area.x, area.bottom() - kTouchRow, area.w, kTouchRow}
                                  : Rect{area.x, top, area.w, kControlHeight});
  const double left = ui.narrow() ? area.x : end + 10;
  const Study* study = ui.bench.shown();
  const std::string total = study != nullptr ? grouped(study->length() - 1) : "0";
  const std::string place =
      (study != nullptr ? grouped(ui.bench.playback.position()) : "0") + " / " + total;
  const std::string speed = speedLabel(ui.bench.playback.speed);
  const double speed_width = std::max(ui.buttonWidth(speed, true), narrowest_speed);
  const double place_width = ui.buttonWidth(std::string(2 * total.size() + 2, '0'));
  const double right = area.right() - speed_width - place_width - 4;
  ui.moveTo({right, top});
  ui.command("go-to", place, {.width = place_width, .flat = true});
  ui.sameLine(4);
  ui.command("speed", speed, {.width = speed_width, .opens_menu = true, .flat = true});
  drawSpeedMenu(ui, ui.last());
  if (study = ui.bench.shown(); study != nullptr)
    drawTimeline(ui, {left, area.y, std::max(right - left - 8, 40.0), kTimelineHeight}, *study);
  ImGui::PopID();
}

}  // namespace shiftscope
