#include "window/widgets/ui.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "scene/sketch.hpp"
#include "state/commands/commands.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

constexpr double kTipDelay = 0.5;

void applyTheme(const Ui& ui) {
  const Palette& p = ui.palette();
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {ui.px(12), ui.px(10)};
  style.ItemSpacing = {ui.px(kControlGap), ui.px(kControlGap)};
  style.WindowRounding = style.PopupRounding = ui.px(9);
  style.FrameRounding = style.ScrollbarRounding = ui.px(6);
  style.FrameBorderSize = style.PopupBorderSize = style.WindowBorderSize = 1;
  style.ScrollbarSize = ui.px(12);
  style.DisplaySafeAreaPadding = {ui.px(4), ui.px(4)};
  const auto set = [&](std::initializer_list<ImGuiCol> roles, Color value, float alpha = 1) {
    for (const ImGuiCol role : roles) {
      style.Colors[role] = ImGui::ColorConvertU32ToFloat4(Ui::color(value));
      style.Colors[role].w = alpha;
    }
  };
  set({ImGuiCol_Text}, p.ink);
  set({ImGuiCol_WindowBg}, p.page);
  set({ImGuiCol_PopupBg, ImGuiCol_FrameBg, ImGuiCol_ScrollbarBg}, p.card);
  set({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab}, p.plain.edge);
  set({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive, ImGuiCol_TextDisabled},
      p.muted);
  set({ImGuiCol_NavHighlight}, p.accent, 0);
  set({ImGuiCol_TextSelectedBg}, p.accent, 0.3F);
  set({ImGuiCol_ModalWindowDimBg}, rgb(0x0B1020), 0.45F);
}

}  // namespace

std::string tipOf(std::string_view command_id) {
  const Command& command = findCommand(command_id);
  std::string_view name = command.name;
  if (name.ends_with("…")) name.remove_suffix(std::string_view("…").size());
  return std::string(name) + (command.key().empty() ? "" : " (" + command.key() + ")");
}

void Ui::beginFrame(float new_scale) {
  scale = new_scale;
  area = {0, 0, ImGui::GetIO().DisplaySize.x / scale, ImGui::GetIO().DisplaySize.y / scale};
  applyTheme(*this);
  controls_.clear();
  speech = {};
  places.beginFrame();
  focus.beginFrame();
  typed_before = std::exchange(typing, {});
  tip_now_.clear();
  draggable = false;
}

void Ui::endFrame() {
  escape = confirm = false;
  history = 0;
  swipe = {};
  if (typing.empty()) active_field_ = 0;
  if (keyboard || swiping || ImGui::IsMouseDown(0)) tip_now_.clear();
  // Moving from one tooltip to the next needs no second wait.
  if (tip_before_.empty()) tip_since_ = ImGui::GetTime();
  tip_before_ = tip_now_;
  if (tip_now_.empty() || tipDelay()) return;
  ImGui::BeginTooltip();
  paragraph(tip_now_, 380, palette().ink);
  ImGui::EndTooltip();
}

std::optional<double> Ui::tipDelay() const {
  const double left = tip_since_ + kTipDelay - ImGui::GetTime();
  return tip_before_.empty() || left <= 0 ? std::nullopt : std::optional(left);
}

float Ui::px(double length) const { return std::round(static_cast<float>(length) * scale); }

Rect Ui::last() const {
  const ImVec2 corner = ImGui::GetItemRectMin();
  const ImVec2 size = ImGui::GetItemRectSize();
  return {corner.x / scale, corner.y / scale, size.x / scale, size.y / scale};
}

void Ui::name(std::string_view words, const Rect& rect) {
  places.add(words, {rect.x * scale, rect.y * scale, rect.w * scale, rect.h * scale});
}

double Ui::widthOf(std::string_view text, Face face) {
  const std::string shown = glyphs.label(text, face, kUnlimited);
  return glyphs.font(face)->CalcTextSizeA(glyphs.size(face), FLT_MAX, 0, shown.c_str()).x / scale;
}

bool Ui::text(Point at, std::string_view words, Color ink, Face face, double max_width) {
  ImFont* font = glyphs.font(face);
  const float size = glyphs.size(face);
  const bool fits = widthOf(words, face) <= max_width;
  std::string shown = glyphs.label(words, face, fits ? kUnlimited : max_width);
  if (!fits && !needsShaping(fromUtf8(words))) {
    const char* cut = nullptr;
    font->CalcTextSizeA(size, std::max(px(max_width - 14), 1.0F), 0, shown.c_str(), nullptr, &cut);
    shown = shown.substr(0, cut - shown.c_str()) + glyphs.label("…", face, kUnlimited);
  }
  ImGui::GetWindowDrawList()->AddText(
      font, size, {px(at.x), std::round(px(at.y) - size / 2 - 0.5F)}, color(ink), shown.c_str());
  return fits;
}

void Ui::label(std::string_view words, double width) {
  ImGui::Dummy(px({width > 0 ? width : widthOf(words), kControlHeight}));
  text({last().x, last().centre().y}, words, palette().muted);
}

void Ui::caption(std::string_view words, double width) {
  if (!narrow()) {
    label(words, width);
    sameLine(0);
  } else if (!words.empty()) {
    paragraph(words, area.w, palette().muted);
  }
}

void Ui::paragraph(std::string_view words, double width, Color ink, Face face) {
  if (compat::drawingPopup()) speech.popup.append(words).append("\n");
  width = fit(width);
  compat::pushFont(glyphs.font(face), glyphs.size(face));
  ImGui::PushStyleColor(ImGuiCol_Text, color(ink));
  ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + px(width));
  ImGui::TextUnformatted(glyphs.label(words, face, width, true).c_str());
  ImGui::PopTextWrapPos();
  ImGui::PopStyleColor();
  ImGui::PopFont();
}

void Ui::heading(std::string_view words) {
  paragraph(words, area.w, palette().muted, Face::SansBold);
}

void Ui::fill(const Rect& rect, Color ink, double radius) const {
  ImGui::GetWindowDrawList()->AddRectFilled(px({rect.x, rect.y}), px({rect.right(), rect.bottom()}),
                                            color(ink), px(radius));
}

void Ui::card(const Rect& rect, double radius) const {
  fill(rect, palette().card, radius);
  ImGui::GetWindowDrawList()->AddRect(px({rect.x, rect.y}), px({rect.right(), rect.bottom()}),
                                      color(palette().border), px(radius));
}

void Ui::tip(const std::string& words) {
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) showTip(words);
}

std::string Ui::openIfAsked(Request which) {
  std::string id = "popup " + std::to_string(static_cast<int>(which));
  if (!bench.prompt() && bench.requests.take(which)) ImGui::OpenPopup(id.c_str());
  return id;
}

bool Ui::beginPopup(const std::string& id, bool modal, double height) {
  ImGui::SetNextWindowSizeConstraints({0, 0}, px({area.w - 12, height}));
  constexpr ImGuiWindowFlags kFlags =
      ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoTitleBar;
  const bool open = modal ? ImGui::BeginPopupModal(id.c_str(), nullptr, kFlags)
                          : ImGui::BeginPopup(id.c_str(), kFlags);
  if (open) scrollBySwipe();
  return open;
}

void Ui::scrollBySwipe() {
  if (swipe.y != 0 && ImGui::IsWindowHovered())
    ImGui::SetScrollY(ImGui::GetScrollY() - std::exchange(swipe.y, 0));
}

void Ui::closeIfLeft() const {
  if (escape || bench.requests.any()) ImGui::CloseCurrentPopup();
}

bool Ui::beginMenu(Request which, const Rect& anchor) {
  const bool leftwards = anchor.centre().x > area.w / 2;
  const bool upwards = anchor.centre().y > area.h / 2;
  const Point at{narrow()    ? area.centre().x
                 : leftwards ? anchor.right()
                             : anchor.x,
                 upwards ? anchor.y - 4 : anchor.bottom() + 4};
  ImGui::SetNextWindowPos(px(at), ImGuiCond_Always,
                          {narrow()    ? 0.5F
                           : leftwards ? 1.0F
                                       : 0.0F,
                           upwards ? 1.0F : 0.0F});
  if (!beginPopup(openIfAsked(which), false, (upwards ? at.y : area.h - at.y) - 6)) return false;
  closeIfLeft();
  return true;
}

bool Ui::beginModal(const std::string& id, std::string_view title, double width) {
  ImGui::SetNextWindowPos(px(area.centre()), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px({20, 16}));
  const bool open = beginPopup(id, true, area.h - 12);
  ImGui::PopStyleVar();
  if (!open) return false;
  paragraph(title, width, palette().ink, Face::SansBold);
  ImGui::Separator();
  return true;
}

bool Ui::beginDialog(Request which, std::string_view title) {
  if (!beginModal(openIfAsked(which), title, area.w)) return false;
  closeIfLeft();
  return true;
}

bool Ui::beginPrompt(std::string_view title, double width) {
  // Each question is a window of its own, so that none starts with the last one's button focused.
  const std::string id = "prompt " + std::to_string(std::hash<std::string_view>()(title));
  if (!ImGui::IsPopupOpen(id.c_str())) {
    compat::leaveField();
    ImGui::OpenPopup(id.c_str());
    escape = confirm = false;
  }
  return beginModal(id, title, width);
}

}  // namespace shiftscope
