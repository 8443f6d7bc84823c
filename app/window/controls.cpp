#include <algorithm>

#include "state/commands.hpp"
#include "window/imgui_compat.hpp"
#include "window/ui.hpp"

namespace shiftscope {
namespace {

constexpr double kItemHeight = 26;

int resizeBuffer(ImGuiInputTextCallbackData* data) {
  auto& buffer = *static_cast<std::string*>(data->UserData);
  buffer.resize(data->BufTextLen);
  data->Buf = buffer.data();
  return 0;
}

}  // namespace

bool Ui::hitArea(double width, double height, bool enabled, bool tab_stop) {
  const bool wanted = focus.next(enabled && tab_stop);
  ImGui::PushID(controls_[ImGui::GetID("")]++);
  ImGui::BeginDisabled(!enabled);
  const bool pressed = ImGui::InvisibleButton("control", px({std::max(width, 1.0), height}));
  ImGui::EndDisabled();
  ImGui::PopID();
  if (wanted) compat::focusLast();
  if (wanted && !ImGui::IsItemVisible()) ImGui::SetScrollHereY();
  focus.watchLast();
  return pressed;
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
  const bool pressed = hitArea(style.width > 0 ? style.width : buttonWidth(label, style.opens_menu),
                               style.height, style.enabled, style.tab_stop);
  const bool lit = style.lit && style.enabled;
  const Color fill = lit ? p.accent : style.enabled ? p.card : p.page;
  const Color ink = lit ? p.on_accent : style.enabled ? p.ink : mix(p.page, p.muted, 0.6);
  frame(ImGui::IsItemHovered()
            ? mix(fill, lit ? p.ink : p.accent, ImGui::IsItemActive() ? 0.2 : 0.1)
            : fill,
        lit ? p.accent : p.border);
  const Rect rect = last();
  const double room = rect.w - (style.opens_menu ? 30 : 8);
  const double width = std::min(widthOf(label), room);
  const double x = rect.centre().x - (width + (style.opens_menu ? 14 : 0)) / 2;
  text({x, rect.centre().y}, label, ink, Face::Sans, room);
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
  style.lit = style.lit || (info.checked && info.checked(bench));
  style.tip = tipOf(id);
  if (button(label, style)) runCommand(bench, id);
}

std::optional<std::size_t> Ui::choice(const char* id, std::span<const std::string_view> labels,
                                      std::size_t current, double width) {
  std::optional<std::size_t> chosen;
  ImGui::PushID(id);
  ImGui::BeginGroup();
  double used = 0;
  for (std::size_t k = 0; k < labels.size(); ++k) {
    const double need = buttonWidth(labels[k]) - 4;
    if (k > 0 && used + need <= width) sameLine(4);
    used = (used + need <= width ? used : 0) + need + 4;
    if (button(labels[k], {.width = need,
                           .lit = k == current,
                           .tab_stop = k == (current < labels.size() ? current : 0)}))
      chosen = k;
  }
  ImGui::EndGroup();
  ImGui::PopID();
  return chosen;
}

bool Ui::checkbox(std::string_view label, bool checked, bool enabled) {
  const Palette& p = palette();
  const bool pressed = hitArea(widthOf(label) + 32, kControlHeight, enabled);
  frame(ImGui::IsItemHovered() ? p.well : Color{}, {});
  const Point at{last().x + 12, last().centre().y};
  const Color ink = enabled ? p.ink : mix(p.card, p.muted, 0.6);
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  if (checked) {
    draw.AddRectFilled(px({at.x - 9, at.y - 9}), px({at.x + 9, at.y + 9}),
                       color(enabled ? p.accent : ink), px(4));
    tick(at, p.on_accent);
  } else {
    draw.AddRect(px({at.x - 9, at.y - 9}), px({at.x + 9, at.y + 9}), color(enabled ? p.muted : ink),
                 px(4), 0, 1.3F * scale);
  }
  text({at.x + 16, at.y}, label, ink);
  return pressed;
}

FieldResult Ui::field(const char* id, const std::string& value, const FieldStyle& style) {
  const bool multiline = style.height > 0;
  const ImGuiID key = ImGui::GetID(id);
  std::string& buffer = buffers_[key];
  // While it is being typed in, a field keeps what was typed, however that is normalised.
  if (active_field_ != key) buffer = glyphs.encode(value, multiline);
  const std::string before = buffer;

  ImFont* font = glyphs.font(style.face);
  ImGui::PushFont(font);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {px(9), (px(kControlHeight) - font->FontSize) / 2});
  ImGui::PushID(id);
  if (focus.next(true) || style.focus) ImGui::SetKeyboardFocusHere();
  // Reached by a key, a field is typed over; ImGui alone would go back to its earlier cursor.
  const int selection = ImGui::IsMouseDown(0) ? 0 : ImGuiInputTextFlags_AutoSelectAll;
  ImGui::SetNextItemWidth(px(style.width));
  FieldResult result;
  if (multiline) {
    ImGui::InputTextMultiline("##field", buffer.data(), buffer.capacity() + 1,
                              px({style.width, style.height}), ImGuiInputTextFlags_CallbackResize,
                              resizeBuffer, &buffer);
  } else {
    result.entered = ImGui::InputText(
        "##field", buffer.data(), buffer.capacity() + 1,
        ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_EnterReturnsTrue | selection,
        resizeBuffer, &buffer);
  }
  ImGui::PopID();
  ImGui::PopStyleVar();
  ImGui::PopFont();
  focus.watchLast();
  if (ImGui::IsItemActive()) {
    typing = id;
    typing_lines = multiline;
    active_field_ = key;
  }
  if (style.wrong || ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(
        ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
        color(style.wrong ? palette().differ.edge : palette().accent), px(6), 0, px(2));
  } else {
    frame({}, {});
  }
  if (buffer != before) result.changed = glyphs.decode(buffer);
  return result;
}

std::optional<double> Ui::slider(const char* id, double share, double width) {
  constexpr double kKnob = 9;
  ImGui::PushID(id);
  hitArea(width, kControlHeight);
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
  const bool pressed = hitArea(width, kItemHeight, style.enabled);
  ImGui::PopStyleVar();
  if (style.current) ImGui::SetItemDefaultFocus();
  frame(ImGui::IsItemHovered() ? mix(p.card, p.accent, 0.12) : Color{}, {});
  const Rect rect = last();
  const Color faint = mix(p.card, p.muted, 0.6);
  if (style.checked || style.current) tick({rect.x + 11, rect.centre().y}, p.accent);
  const double note = widthOf(style.note);
  if (!text({rect.x + 24, rect.centre().y}, label, style.enabled ? p.ink : faint, Face::Sans,
            rect.w - note - 36))
    tip(std::string(label));
  text({rect.right() - note - 6, rect.centre().y}, style.note, style.enabled ? p.muted : faint);
  if (pressed && !style.keeps_open) ImGui::CloseCurrentPopup();
  return pressed;
}

void Ui::commandItem(std::string_view id, double width) {
  const Command& info = findCommand(id);
  const Item style{info.key(), info.checked && info.checked(bench), info.available(bench),
                   id.starts_with("zoom")};
  if (item(info.name, width, style)) runCommand(bench, id);
}

}  // namespace shiftscope
