#include "window/screen.hpp"

#include <algorithm>

#include "state/actions/presenting_actions.hpp"
#include "state/actions/stop_actions.hpp"
#include "window/panels/form_menus.hpp"
#include "window/panels/header.hpp"
#include "window/panels/lesson_bar.hpp"
#include "window/panels/menus.hpp"
#include "window/panels/toolbars.hpp"

namespace shiftscope {
namespace {

constexpr double kBetween = 8;

bool hasTransport(const Workbench& bench) {
  return bench.exhibit().drill == Drill::None &&
         (infoOf(bench.exhibit().view).glides || hasClock(bench.exhibit().view));
}

double controlsHeight(const Ui& ui) {
  const Workbench& bench = ui.bench;
  return kBetween + (hasTransport(bench) ? Transport::height(ui) + 2 : kBetween) +
         (hasToolbar(bench) ? toolbarHeight(ui) + kBetween : 0);
}

void drawPresenterControls(Ui& ui, double top) {
  const Workbench& bench = ui.bench;
  ImGui::PushID("presenter");
  ui.moveTo({kEdge, top});
  ui.command("leave", "Leave", {.flat = true});
  ui.sameLine(0);
  ui.command("pseudocode", "Code", {.flat = true});
  ui.sameLine(0);
  ui.command("copy-picture", "", {.width = 36, .flat = true, .icon = Icon::Copy});
  if (bench.lesson().exhibits.size() > 1) {
    ui.sameLine(0);
    ui.command("previous-problem", "", {.width = 28, .flat = true, .icon = Icon::Previous});
    ui.sameLine(0);
    ui.command("next-problem", "", {.width = 28, .flat = true, .icon = Icon::Next});
  }
  const double left = ui.last().right() + 10;
  ImGui::PopID();
  const Rect row{left, top, ui.area.w - kEdge - left, kControlHeight};
  if (!ui.compact) {
    drawInputs(ui, row);
    return;
  }
  if (!ui.narrow()) drawFields(ui, row);
  drawAlgorithmMenu(ui, row);
}

bool asksForControls(Request request) {
  constexpr std::array kRequests{
      Request::SpeedMenu,    Request::SetupMenu,     Request::ReviewMenu,
      Request::ModulusField, Request::RadixField,    Request::TextField,
      Request::PatternField, Request::AlgorithmMenu, Request::OptionsMenu};
  return std::ranges::count(kRequests, request) > 0;
}

}  // namespace

void Screen::drawControls(Ui& ui) {
  const double width = ui.area.w - 2 * kEdge;
  if (hasToolbar(ui.bench))
    drawToolbar(ui, {kEdge, ui.area.h - controlsHeight(ui) + kBetween, width, toolbarHeight(ui)});
  if (hasTransport(ui.bench))
    transport_.draw(
        ui, {kEdge, ui.area.h - kBetween - Transport::height(ui), width, Transport::height(ui)});
}

double Screen::drawCaption(Ui& ui, const Rect& area) {
  const Workbench& bench = ui.bench;
  if (bench.stops().empty()) return 0;
  const bool presenting = bench.presentation.on();
  const bool clicker = !presenting && !ui.narrow();
  const Point size{area.w - (clicker ? kClickerWidth + kEdge : 0), ui.area.h};
  const Reader reader = presenting ? Reader::Class : Reader::Desk;
  if (!band_.isFor(bench.exhibit().stops, size, reader))
    band_ = {bench.exhibit().stops, size, reader};
  Scene scene = band_.layOut(captionOnShow(bench), ui.palette());
  if (!presenting) scene.background = ui.palette().page;
  if (scene.height > 0) {
    caption_.draw(scene, ui.scale, ui.px({area.x, area.y}));
    ui.name("caption band", {area.x, area.y, size.x, scene.height});
  }
  if (!clicker) return scene.height;
  drawClicker(ui, {size.x, area.y + 4}, kControlHeight);
  return std::max(scene.height, kControlHeight + kBetween + 2);
}

void Screen::drawPresentation(Ui& ui) {
  Workbench& bench = ui.bench;
  // Without a transport, the toolbar is all there is to do, so it stays.
  const bool pinned = !hasTransport(bench);
  const bool step_view = bench.exhibit().view == View::Full && !pinned;
  const double controls_top = ui.area.h - controlsHeight(ui);
  const double top = controls_top - kControlHeight - kBetween;
  const bool in_use = raised_ && (ImGui::IsMouseDown(0) || !ui.typed_before.empty() ||
                                  ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup));
  // A field that is asked for gets the keyboard a few frames later.
  held_frames_ = asksForControls(bench.requests.waiting()) ? 3 : std::max(held_frames_ - 1, 0);
  raised_ = held_frames_ > 0 || in_use || ui.touched ||
            (!ui.keyboard && ImGui::GetMousePos().y >= ui.px(raised_ ? top : ui.area.h - 60));

  const auto [title, details] = titleBandOf(bench);
  const Scene band_of_title = layOutTitle(title, details, ui.palette(), ui.area.w);
  title_.draw(band_of_title, ui.scale, {0, 0});
  ui.name("title band", {0, 0, ui.area.w, band_of_title.height});
  Rect area{0, band_of_title.height, ui.area.w, 0};
  if (bench.trial()) {
    constexpr double kBar = 30;
    ui.fill({0, area.y, area.w, kBar + 4}, ui.palette().card);
    drawTrialWords(ui, drawTrialBar(ui, {kEdge, area.y + 4, area.w - 2 * kEdge, kBar}));
    area.y += kBar + 4;
  }
  area.y += drawCaption(ui, area);
  area.h = (raised_ ? top : pinned ? controls_top : ui.area.h) - area.y;
  if (!step_view) area = area.inset(kBetween, kBetween);
  // Raised controls cover the foot of the picture, which keeps its size for the back of the room.
  const double covered = raised_ ? (pinned ? controls_top : ui.area.h) - top : 0;
  // The narrowest that each kind of picture reads well at gives the largest type.
  constexpr double kLineOfType = 25;
  const double lowest = kLineOfType * (step_view ? bench.algorithm().room : Room{}).height;
  const double zoom =
      ui.scale * std::min(area.w / (step_view ? 700 : 940), (area.h + covered) / lowest);
  const bool message = bench.notices.current() || bench.jobs.busy().running() || bench.refusal();
  canvas_.draw(ui, {area.x, area.y, area.w, area.h - (raised_ && message ? 28 : 0)}, zoom,
               !raised_);

  if (raised_) drawPresenterControls(ui, top + kBetween);
  if (raised_ || pinned) drawControls(ui);
  // A message takes the place of the picture's whole last line.
  const double band = raised_ ? 28 : std::max(28 * area.h / bench.viewport.height(), 28.0);
  const Rect line{kEdge, area.bottom() - band / 2 - 13, ui.area.w - 2 * kEdge, 26};
  if (message) {
    ui.fill({0, area.bottom() - band, ui.area.w, band}, ui.palette().page);
  }
  if (const auto& why = bench.refusal(); !drawStatus(ui, line) && why) {
    ui.text({line.x, line.centre().y}, why->message, ui.palette().differ.words, Face::Sans, line.w);
  }
  drawExampleMenu(ui, {kEdge, kEdge, 0, 0});
  drawCourseMenu(ui, {kEdge, kEdge, 0, 0});
}

void Screen::draw(Ui& ui, double zoom) {
  Workbench& bench = ui.bench;
  const Request asked = bench.requests.waiting();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("shiftscope", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(2);
  if (bench.presentation.blanked()) {
    ui.fill(ui.area, rgb(0x000000));
    if (ImGui::IsMouseReleased(0)) bench.presentation.unblank();
  } else if (bench.presentation.on()) {
    drawPresentation(ui);
  } else {
    double header = drawHeader(ui);
    header += drawCaption(ui, {0, header, ui.area.w, 0});
    drawControls(ui);
    canvas_.draw(ui,
                 {kEdge, header, ui.area.w - 2 * kEdge, ui.area.h - header - controlsHeight(ui)},
                 zoom, false);
  }
  dialogs_.draw(ui);
  ImGui::End();
  bench.requests.endFrame(asked);
}

}  // namespace shiftscope
