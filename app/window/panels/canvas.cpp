#include "window/panels/canvas.hpp"

#include <algorithm>
#include <cmath>

#include "state/actions/navigation_actions.hpp"
#include "window/panels/answer_row.hpp"

namespace shiftscope {
namespace {

/// In less, an explanation is set smaller, which undoes the zoom.
constexpr double kNarrowestRoom = 560;
constexpr double kNarrowestOnPhone = 340;

bool scrollsAcross(const Hotspot& spot) {
  return spot.action == Action::ScrollText || spot.action == Action::ScrollTable ||
         spot.action == Action::ScrollTreeLevels;
}

const Hotspot* topmost(const Scene& scene, Point pointer, bool scrolling) {
  const auto found =
      std::find_if(scene.hotspots.rbegin(), scene.hotspots.rend(), [&](const Hotspot& spot) {
        return spot.scrolls() == scrolling && spot.action != Action::Answer &&
               spot.rect.holds(pointer);
      });
  return found == scene.hotspots.rend() ? nullptr : &*found;
}

void drawScrollbar(Ui& ui, const Rect& area, double content, double visible) {
  const Rect bar{area.right() + 1, area.y, kEdge - 2, area.h};
  ui.moveTo({bar.x, bar.y});
  ImGui::InvisibleButton("scrollbar", ui.px({bar.w, bar.h}));
  if (ImGui::IsItemActive())
    ui.bench.viewport.scrollTo((ImGui::GetMousePos().y / ui.scale - bar.y) / bar.h * content -
                               visible / 2);
  ui.bench.viewport.keepWithin(content);
  const double top = bar.y + bar.h * ui.bench.viewport.top() / content;
  ImGui::GetWindowDrawList()->AddRectFilled(
      ui.px({bar.x + 2, top}), ui.px({bar.right() - 2, top + bar.h * visible / content}),
      Ui::color(ui.palette().muted), ui.px(3));
}

void nameHotspots(Places& places, const Scene& scene, ImVec2 corner, double zoom) {
  for (const Hotspot& spot : scene.hotspots) {
    places.add(hotspotName(spot.action, spot.value),
               {corner.x + spot.rect.x * zoom, corner.y + spot.rect.y * zoom, spot.rect.w * zoom,
                spot.rect.h * zoom});
  }
}

}  // namespace

void Canvas::draw(Ui& ui, const Rect& area, double zoom, bool fit) {
  Workbench& bench = ui.bench;
  const ImVec2 corner = ui.px({area.x, area.y});
  const ImVec2 size = ui.px({std::max(area.w, 1.0), std::max(area.h, 1.0)});
  std::optional<Scene> scene;
  const auto needed = [&] { return fit ? scene->height : scene->essential; };
  zoom = std::min(
      zoom, size.x / (ui.compact && !bench.presentation.on() ? kNarrowestOnPhone : kNarrowestRoom));
  for (int tries = 0; tries < 6; ++tries) {
    if (scene) zoom *= std::min(bench.viewport.height() / needed(), 0.98);
    bench.viewport.resize(size.x / zoom, size.y / zoom);
    scene = bench.picture();
    fit |= scene && bench.settings.zoom <= Settings::kDefaultZoom && !bench.presentation.on() &&
           scene->height < kAllButFits * bench.viewport.height();
    if (!scene || needed() <= bench.viewport.height() + 1) break;
  }
  if (!scene) return ui.card(area);
  ui.description = scene->description;
  const bool pages = scene->height > bench.viewport.height() + 1;
  ui.scrollable = pages || scene->hasScrollingPart();
  if (pages) {
    drawScrollbar(ui, area, scene->height, bench.viewport.height());
  } else {
    bench.viewport.scrollTo(0);
  }
  scene->crop(
      {0, std::round(bench.viewport.top()), bench.viewport.width(), bench.viewport.height()});
  texture_.draw(*scene, zoom, corner, bench.shown() == nullptr && bench.viewport.typedLine() == 0);
  ui.name("picture", area);
  if (ui.places.wanted()) nameHotspots(ui.places, *scene, corner, zoom);

  // Before the picture, so that the pointer reaches it.
  drawFields(ui, *scene, area, zoom / ui.scale);
  ImGui::SetCursorScreenPos(corner);
  ImGui::InvisibleButton("picture", size);
  if (!ImGui::IsItemActive()) held_.reset();
  bench.viewport.pointAt(0);
  if (bench.shown() == nullptr || !(ImGui::IsItemHovered() || ImGui::IsItemActive())) return;
  const Point pointer{(ImGui::GetMousePos().x - corner.x) / zoom,
                      (ImGui::GetMousePos().y - corner.y) / zoom};
  turnWheel(bench, *scene, pointer);
  swipe(bench, *scene, pointer, {ui.swipe.x / zoom, ui.swipe.y / zoom}, pages);
  interact(ui, *scene, pointer);
}

void Canvas::drawFields(Ui& ui, const Scene& scene, const Rect& area, double scale) {
  const auto place_of = [&](Action action, Index value) -> std::optional<Rect> {
    const auto spot = std::ranges::find_if(scene.hotspots, [&](const Hotspot& one) {
      return one.action == action && one.value == value;
    });
    if (spot == scene.hotspots.end()) return std::nullopt;
    const Rect row{area.x + spot->rect.x * scale, area.y + spot->rect.y * scale,
                   spot->rect.w * scale, spot->rect.h * scale};
    return area.holds({row.x, row.y}) && area.holds({row.x, row.bottom()}) ? std::optional(row)
                                                                           : std::nullopt;
  };
  Quiz* quiz = ui.bench.quiz();
  if (const auto row = place_of(Action::Answer, 0); row && quiz != nullptr && !quiz->finished())
    drawAnswerRow(ui, *quiz, *row);
  if (const int line = ui.bench.viewport.typedLine(); line == 0) {
    code_.rest();
  } else {
    // The picture may be an older one, or have scrolled the line away.
    const Rect corner{area.right() - std::min(area.w, 340.0), area.y + 6,
                      std::min(area.w, 340.0) - 8, kControlHeight};
    code_.draw(ui, place_of(Action::EditLine, line).value_or(corner));
  }
}

void Canvas::turnWheel(Workbench& bench, const Scene& scene, Point pointer) {
  const float turned = -ImGui::GetIO().MouseWheel - ImGui::GetIO().MouseWheelH;
  const Hotspot* spot = topmost(scene, pointer, true);
  if (spot == nullptr) {
    bench.viewport.scrollBy(48 * turned);
    return;
  }
  scrollPart(bench, *spot, turned * (scrollsAcross(*spot) ? 3.0F : 1.0F));
}

void Canvas::swipe(Workbench& bench, const Scene& scene, Point pointer, Point by, bool pages) {
  constexpr double kUsualPitch = 28;
  const Hotspot* spot = topmost(scene, pointer, true);
  if (pages) bench.viewport.scrollBy(-by.y);
  if (spot == nullptr) return;
  const double moved = scrollsAcross(*spot) ? by.x : pages ? 0 : by.y;
  scrollPart(bench, *spot, static_cast<float>(-moved / kUsualPitch));
}

void Canvas::scrollPart(Workbench& bench, const Hotspot& spot, float parts) {
  // A touchpad or a finger moves by fractions, which add up.
  wheel_ += parts;
  const auto steps = static_cast<Index>(wheel_);
  wheel_ -= static_cast<float>(steps);
  if (steps != 0)
    bench.viewport.scrollPart(spot.action, std::clamp<Index>(spot.value + steps, 0, spot.other));
}

void Canvas::interact(Ui& ui, const Scene& scene, Point pointer) {
  Workbench& bench = ui.bench;
  Quiz* quiz = bench.quiz();
  const Hotspot* spot = topmost(scene, pointer, false);
  const bool drags_pattern =
      quiz != nullptr && quiz->asking() != nullptr && quiz->asking()->kind == AnswerKind::Shift;
  if (spot != nullptr && spot->action == Action::DragPattern && !drags_pattern) spot = nullptr;
  if (spot != nullptr) {
    ui.draggable = spot->action == Action::DragPattern || spot->action == Action::Overview ||
                   spot->action == Action::PickModulus || spot->action == Action::AlignmentsBar;
    ImGui::SetMouseCursor(spot->action == Action::DragPattern ? ImGuiMouseCursor_ResizeEW
                                                              : ImGuiMouseCursor_Hand);
    if (spot->action == Action::TableEntry && !ui.keyboard) bench.viewport.pointAt(spot->value + 1);
    if (quiz == nullptr &&
        !(spot->action == Action::TableEntry && bench.exhibit().view == View::Linear))
      ui.showTip(spot->tip);
  }
  const bool pressed = ImGui::IsItemActivated();
  if (pressed && spot != nullptr) {
    held_ = *spot;
    grabbed_ = pointer;
  }
  if (!held_) return;
  if (held_->action == Action::DragPattern) {
    if (drags_pattern)
      quiz->setTyped(number(
          std::max<Index>(held_->value + std::llround((pointer.x - grabbed_.x) / scene.pitch), 0)));
  } else if (held_->action == Action::AlignmentsBar) {
    activate(bench, *held_, (pointer.y - held_->rect.y) / held_->rect.h);
  } else if (pressed || held_->action == Action::Overview) {
    activate(bench, *held_, (pointer.x - held_->rect.x) / held_->rect.w);
  } else if (spot != nullptr && spot->action == Action::PickModulus &&
             held_->action == spot->action && spot->value != held_->value) {
    activate(bench, held_.emplace(*spot), 0);
  }
}

}  // namespace shiftscope
