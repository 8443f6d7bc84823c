#include <algorithm>
#include <tuple>

#include "state/commands/commands.hpp"
#include "window/shell/imgui_compat.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {
namespace {

constexpr double kItemHeight = 26;
constexpr double kTouchedItemHeight = 34;

}  // namespace

bool Ui::hitArea(double width, double height, bool enabled, bool tab_stop) {
  const bool wanted = focus.next(enabled && tab_stop);
  ImGui::PushID(controls_[ImGui::GetID("")]++);
  ImGui::BeginDisabled(!enabled);
  const bool pressed =
      ImGui::InvisibleButton("control", px({std::max(width, 1.0), height}), compat::kReachable);
  ImGui::EndDisabled();
  ImGui::PopID();
  if (wanted) compat::focusLast();
  if (wanted && !ImGui::IsItemVisible()) ImGui::SetScrollHereY();
  focus.watchLast();
  return pressed;
}

void Ui::announce(std::string_view label, std::string_view state, bool enabled) {
  if (!compat::drawingPopup() || !(ImGui::IsItemFocused() || ImGui::IsItemActive())) return;
  speech.focused = std::string(label)
                       .append(state.empty() ? "" : ", ")
                       .append(state)
                       .append(enabled ? "" : ", unavailable");
}

void Ui::frame(Color fill, Color edge) const {
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const ImVec2 from = ImGui::GetItemRectMin();
  const ImVec2 to = ImGui::GetItemRectMax();
  if (fill.visible) draw.AddRectFilled(from, to, color(fill), px(6));
  if (edge.visible) draw.AddRect(from, to, color(edge), px(6));
  const bool navigating = (ImGui::GetIO().ConfigFlags & ImGuiConfigFlags_NavEnableKeyboard) != 0;
  if (keyboard && navigating && ImGui::IsItemFocused()) {
    // A list clips at its items' edges, but the ring lies outside them.
    const ImVec2 low = draw.GetClipRectMin();
    const ImVec2 high = draw.GetClipRectMax();
    draw.PushClipRect({low.x - px(4), low.y - px(4)}, {high.x + px(4), high.y + px(4)});
    draw.AddRect({from.x - px(2), from.y - px(2)}, {to.x + px(2), to.y + px(2)},
                 color(palette().focus.edge), px(8), 0, px(2));
    draw.PopClipRect();
  }
}

void Ui::tick(Point at, Color ink) const {
  const std::array points{px({at.x - 4, at.y}), px({at.x - 1, at.y + 3}), px({at.x + 5, at.y - 4})};
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), 3, color(ink), 0, 2 * scale);
}

bool Ui::button(std::string_view label, const ButtonStyle& style) {
  const Palette& p = palette();
  const double icon = style.icon == Icon::None ? 0 : kIconSize + (label.empty() ? 0 : 6);
  const bool pressed =
      hitArea(style.width > 0 ? style.width : buttonWidth(label, style.opens_menu) + icon,
              style.height, style.enabled, style.tab_stop);
  const bool lit = style.lit && style.enabled;
  Color ground = style.enabled ? p.card : p.page;
  Color edge = style.flat ? Color{} : p.border;
  Color ink = style.enabled ? p.ink : faint();
  if (style.chosen)
    std::tie(ground, edge, ink) = std::tuple(mix(p.card, p.accent, 0.12), p.accent, p.accent);
  if (lit) std::tie(ground, edge, ink) = std::tuple(p.accent, p.accent, p.on_accent);
  if (ImGui::IsItemHovered()) {
    ground = mix(ground, lit ? p.ink : p.accent, ImGui::IsItemActive() ? 0.2 : 0.1);
  } else if (!edge.visible) {
    ground = {};
  }
  frame(ground, edge);
  const Rect rect = last();
  name(label, rect);
  announce(label.empty() ? std::string_view(style.tip) : label, style.chosen ? "chosen" : "button",
           style.enabled);
  const double available = rect.w - icon - (style.opens_menu ? 30 : 12);
  const double width = label.empty() ? 0 : std::min(widthOf(label), available);
  const double x = rect.centre().x - (width - icon + (style.opens_menu ? 14 : 0)) / 2;
  drawIcon(style.icon, px({x - icon + kIconSize / 2, rect.centre().y}), scale, color(ink));
  if (!label.empty()) text({x, rect.centre().y}, label, ink, Face::Sans, available);
  if (style.opens_menu) {
    const Point at{x + width + 10, rect.centre().y};
    ImGui::GetWindowDrawList()->AddTriangleFilled(
        px({at.x - 4, at.y - 2}), px({at.x + 4, at.y - 2}), px({at.x, at.y + 3}), color(ink));
  }
  if (!style.tip.empty()) tip(style.tip);
  return pressed;
}

void Ui::command(std::string_view id, std::string_view label, ButtonStyle style) {
  const Command& info = findCommand(id);
  style.enabled = info.available(bench);
  style.chosen = info.checked && info.checked(bench);
  style.tip = tipOf(id) + (style.tip.empty() ? "" : ". " + style.tip);
  const bool pressed = button(label, style);
  name(id, last());
  if (pressed) runCommand(bench, id);
}

std::optional<std::size_t> Ui::choice(const char* id, std::span<const std::string_view> labels,
                                      std::size_t current, double width) {
  std::optional<std::size_t> chosen;
  ImGui::PushID(id);
  ImGui::BeginGroup();
  width = fit(width);
  double used = 0;
  for (std::size_t k = 0; k < labels.size(); ++k) {
    const double need = buttonWidth(labels[k]) - 4;
    if (k > 0 && used + need <= width) sameLine(4);
    used = (used + need <= width ? used : 0) + need + 4;
    if (button(labels[k], {.width = need,
                           .chosen = k == current,
                           .tab_stop = k == (current < labels.size() ? current : 0)}))
      chosen = k;
  }
  ImGui::EndGroup();
  ImGui::PopID();
  return chosen;
}

bool Ui::checkbox(std::string_view label, bool checked, bool enabled) {
  const Palette& p = palette();
  const bool pressed = hitArea(fit(widthOf(label) + 32), kControlHeight, enabled);
  name(label, last());
  announce(label, checked ? "ticked" : "not ticked", enabled);
  frame(ImGui::IsItemHovered() ? p.well : Color{}, {});
  const Point at{last().x + 12, last().centre().y};
  const Color ink = enabled ? p.ink : faint();
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  if (checked) {
    draw.AddRectFilled(px({at.x - 9, at.y - 9}), px({at.x + 9, at.y + 9}),
                       color(enabled ? p.accent : ink), px(4));
    tick(at, p.on_accent);
  } else {
    draw.AddRect(px({at.x - 9, at.y - 9}), px({at.x + 9, at.y + 9}), color(enabled ? p.muted : ink),
                 px(4), 0, 1.3F * scale);
  }
  text({at.x + 16, at.y}, label, ink, Face::Sans, last().w - 28);
  return pressed;
}

std::optional<double> Ui::slider(const char* id, double share, double width) {
  constexpr double kKnob = 9;
  ImGui::PushID(id);
  hitArea(width, kControlHeight);
  name(id, last());
  followsDrags();
  ImGui::PopID();
  const Rect track = last().inset(kKnob, kControlHeight / 2 - 3.5);
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(px({track.x, track.y}), px({track.right(), track.bottom()}),
                     color(palette().border), px(4));
  knob({track.x + track.w * std::clamp(share, 0.0, 1.0), track.centre().y});
  if (!ImGui::IsItemActive()) return std::nullopt;
  return std::clamp((ImGui::GetMousePos().x / scale - track.x) / track.w, 0.0, 1.0);
}

void Ui::knob(Point at) const {
  ImGui::GetWindowDrawList()->AddCircleFilled(px(at), px(10), color(palette().card));
  ImGui::GetWindowDrawList()->AddCircleFilled(px(at), px(8), color(palette().accent));
}

bool Ui::item(std::string_view label, double width, const Item& style) {
  const Palette& p = palette();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px({kControlGap, 1}));
  const bool pressed =
      hitArea(fit(width), touched ? kTouchedItemHeight : kItemHeight, style.enabled);
  ImGui::PopStyleVar();
  if (style.current) ImGui::SetItemDefaultFocus();
  frame(ImGui::IsItemHovered() ? mix(p.card, p.accent, 0.12) : Color{}, {});
  const Rect rect = last();
  name(label, rect);
  announce(label, style.checked || style.current ? "ticked" : style.note, style.enabled);
  if (style.checked || style.current) tick({rect.x + 11, rect.centre().y}, p.accent);
  const double note = widthOf(style.note);
  if (!text({rect.x + 24, rect.centre().y}, label, style.enabled ? p.ink : faint(), Face::Sans,
            rect.w - note - 36))
    tip(std::string(label));
  text({rect.right() - note - 6, rect.centre().y}, style.note, style.enabled ? p.muted : faint());
  if (pressed && !style.keeps_open) ImGui::CloseCurrentPopup();
  return pressed;
}

void Ui::commandItem(std::string_view id, double width) {
  const Command& info = findCommand(id);
  const std::string key = narrow() ? "" : info.key();
  const Item style{key, info.checked && info.checked(bench), info.available(bench),
                   id.starts_with("zoom")};
  const bool pressed = item(info.name, width, style);
  name(id, last());
  if (pressed) runCommand(bench, id);
}

}  // namespace shiftscope
