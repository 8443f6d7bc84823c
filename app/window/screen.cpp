#include "window/screen.hpp"

#include <algorithm>

namespace shiftscope {
namespace {

constexpr double kBetween = 8;

bool hasTransport(const Workbench& bench) {
  return bench.slide().drill == Drill::None &&
         (infoOf(bench.slide().view).slides || bench.slide().view == View::Race);
}

double controlsHeight(const Workbench& bench) {
  return kBetween + (hasTransport(bench) ? kTransportHeight + 2 : kBetween) +
         (hasStrip(bench) ? kStripHeight + kBetween : 0);
}

void drawPresenterButtons(Ui& ui, double top) {
  const Workbench& bench = ui.bench;
  ImGui::PushID("presenter");
  ui.moveTo({kEdge, top});
  ui.command("leave", "Stop presenting");
  ui.sameLine();
  ui.command("pseudocode", "Pseudocode");
  ui.sameLine();
  ui.command("save-picture", "Save picture");
  if (bench.lesson().slides.size() > 1) {
    ui.sameLine(20);
    ui.command("previous-problem", "←", {.width = 28});
    ui.sameLine(2);
    ui.command("next-problem", "Next problem →");
  }
  ui.text({ui.last().right() + 14, ui.last().centre().y}, bench.slide().title, ui.palette().ink,
          Face::SansBold, ui.area.w - ui.last().right() - 30);
  ImGui::PopID();
}

}  // namespace

void Screen::drawControls(Ui& ui) {
  const double width = ui.area.w - 2 * kEdge;
  if (hasStrip(ui.bench))
    drawStrip(ui, {kEdge, ui.area.h - controlsHeight(ui.bench) + kBetween, width, kStripHeight});
  if (hasTransport(ui.bench))
    transport_.draw(ui, {kEdge, ui.area.h - kBetween - kTransportHeight, width, kTransportHeight});
}

void Screen::drawPresentation(Ui& ui) {
  Workbench& bench = ui.bench;
  // Without a transport, the strip is all there is to do, so it stays.
  const bool pinned = !hasTransport(bench);
  const bool step_view = bench.slide().view == View::Full && !pinned;
  const double controls_top = ui.area.h - controlsHeight(bench);
  const double top = controls_top - kControlHeight - kBetween;
  const bool asked = bench.request == Panel::SpeedMenu || bench.request == Panel::SetupMenu ||
                     bench.request == Panel::ModulusField || bench.request == Panel::RadixField;
  const bool in_use = raised_ && (ImGui::IsMouseDown(0) || !ui.typed_before.empty() ||
                                  ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup));
  // A field that is asked for gets the keyboard a few frames later.
  held_frames_ = asked ? 3 : std::max(held_frames_ - 1, 0);
  raised_ = held_frames_ > 0 || in_use ||
            (!ui.keyboard && ImGui::GetMousePos().y >= ui.px(raised_ ? top : ui.area.h - 60));

  Rect area = ui.area;
  if (pinned || raised_) area.h = raised_ ? top : controls_top;
  if (!step_view) area = area.inset(kBetween, kBetween);
  // The narrowest that each kind of picture reads well at gives the largest type.
  const double zoom = ui.scale * std::min(area.w / (step_view ? 700 : 940), area.h / 400);
  canvas_.draw(ui, area, zoom, true);

  if (raised_) drawPresenterButtons(ui, top + kBetween);
  if (raised_ || pinned) drawControls(ui);
  // A message takes the place of the picture's whole last line.
  const double band = std::max(28 * area.h / bench.room.h, 28.0);
  const Rect line{kEdge, area.bottom() - band / 2 - 13, ui.area.w - 2 * kEdge, 26};
  if (bench.notice || bench.busyJob().running() || bench.refusal()) {
    ImGui::GetWindowDrawList()->AddRectFilled(ui.px({0, area.bottom() - band}),
                                              ui.px({ui.area.w, area.bottom()}),
                                              Ui::color(ui.palette().page));
  }
  if (const auto& why = bench.refusal(); !drawStatus(ui, line) && why) {
    ui.text({line.x, line.centre().y}, why->message, ui.palette().differ.words, Face::Sans, line.w);
  }
  const Rect corner{kEdge, kEdge, 0, 0};
  drawAlgorithmMenu(ui, corner);
  drawExampleMenu(ui, corner);
  drawOptionsMenu(ui, corner);
}

void Screen::draw(Ui& ui, double zoom) {
  Workbench& bench = ui.bench;
  const Panel asked = bench.request;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("shiftscope", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(2);
  if (bench.presenting) {
    drawPresentation(ui);
  } else {
    drawHeader(ui);
    drawControls(ui);
    canvas_.draw(ui,
                 {kEdge, kHeaderHeight, ui.area.w - 2 * kEdge,
                  ui.area.h - kHeaderHeight - controlsHeight(bench)},
                 zoom, false);
  }
  dialogs_.draw(ui);
  ImGui::End();
  // What is not on screen, such as a field while presenting, gets one more frame to answer.
  if (bench.request == asked && asked == unanswered_) bench.request = Panel::None;
  unanswered_ = bench.request;
}

}  // namespace shiftscope
