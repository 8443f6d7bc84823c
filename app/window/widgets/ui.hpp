// The controls that panels are made of, in the theme's colours. Sizes are logical pixels. Labels
// are drawn as plain text and never serve as ImGui's ids or format strings.
#pragma once

#include <imgui.h>

#include <map>
#include <optional>
#include <span>
#include <string>

#include "shiftscope/exercise.hpp"
#include "state/editing/wrapped_text.hpp"
#include "state/workbench.hpp"
#include "window/shell/glyphs.hpp"
#include "window/widgets/focus_order.hpp"
#include "window/widgets/icons.hpp"
#include "window/widgets/places.hpp"

namespace shiftscope {

inline constexpr double kControlHeight = 31;
inline constexpr double kControlGap = 6;
inline constexpr std::array<std::string_view, kExerciseLevels> kLevelLabels{"1 short", "2 medium",
                                                                            "3 long"};

struct ButtonStyle {
  /// 0 fits the label.
  double width = 0;
  double height = kControlHeight;
  /// The thing to press, in full colour.
  bool lit = false;
  /// The current one of several, tinted.
  bool chosen = false;
  bool enabled = true;
  bool opens_menu = false;
  /// No frame until the pointer is on it.
  bool flat = false;
  Icon icon = Icon::None;
  /// Tab stops at only one of a row of choices.
  bool tab_stop = true;
  std::string tip;
};

struct FieldStyle {
  double width = 0;
  /// If set, the field has several lines, and wraps them.
  double height = 0;
  Face face = Face::Mono;
  bool focus = false;
  bool wrong = false;
  /// Typing starts at its end, and not over what it holds.
  bool appends = false;
};

struct FieldResult {
  std::optional<std::string> changed;
  bool entered = false;
};

/// What a field holds for ImGui, with stand-ins.
struct FieldState {
  std::string buffer;
  /// The rest is for fields that wrap.
  WrappedText wrapped;
  Index cursor = 0;
  Symbols selected;
};

/// The controls of one frame in words, for a screen reader.
struct Speech {
  /// Each field's id and what it holds.
  std::vector<std::pair<std::string, std::string>> fields;
  /// All that an open menu or dialog says besides its controls, and the control that has the
  /// keyboard.
  std::string popup;
  std::string focused;
};

class Ui {
 public:
  Ui(Workbench& state, Glyphs& fonts) : bench(state), glyphs(fonts) {}

  void beginFrame(float new_scale);
  /// Draws the tooltip that has been asked for, once the pointer has rested.
  void endFrame();
  /// Seconds until a tooltip is due, if one is waiting.
  [[nodiscard]] std::optional<double> tipDelay() const;

  [[nodiscard]] float px(double length) const;
  [[nodiscard]] ImVec2 px(Point point) const { return {px(point.x), px(point.y)}; }
  [[nodiscard]] static ImU32 color(Color value) { return IM_COL32(value.r, value.g, value.b, 255); }
  [[nodiscard]] const Palette& palette() const { return bench.palette(); }
  /// The ink of a control that can do nothing.
  [[nodiscard]] Color faint() const { return mix(palette().card, palette().muted, 0.5); }
  /// Puts the next control at a place in the window.
  void moveTo(Point corner) const { ImGui::SetCursorScreenPos(px(corner)); }
  void sameLine(double gap = kControlGap) const { ImGui::SameLine(0, px(gap)); }
  /// Where the last control is.
  [[nodiscard]] Rect last() const;
  /// Notes a part of the window among the `places`. Controls do so with their labels and ids.
  void name(std::string_view words, const Rect& rect);

  /// As a phone held upright is.
  [[nodiscard]] bool narrow() const { return compact && area.w < 640; }
  /// `width`, or as much of it as a menu or dialog has room for.
  [[nodiscard]] double fit(double width) const {
    return compact ? std::min(width, area.w - 64) : width;
  }

  double widthOf(std::string_view text, Face face = Face::Sans);
  double buttonWidth(std::string_view label, bool opens_menu = false) {
    return widthOf(label) + (opens_menu ? 38 : 24);
  }
  /// One line, centred on `at.y` and cut with "…" at `max_width`. Returns whether all of it fits.
  bool text(Point at, std::string_view words, Color ink, Face face = Face::Sans,
            double max_width = 1e6);
  /// As high as a control, so that it can stand beside one.
  void label(std::string_view words, double width = 0);
  /// Names the next control, which stands beside it, or under it where the window is narrow.
  void caption(std::string_view words, double width);
  void paragraph(std::string_view words, double width, Color ink, Face face = Face::Sans);
  void heading(std::string_view words);
  void fill(const Rect& rect, Color ink, double radius = 0) const;
  void card(const Rect& rect, double radius = 10) const;
  /// For the last control, if the pointer is on it.
  void tip(const std::string& words);
  void showTip(const std::string& words) { tip_now_ = words; }

  bool button(std::string_view label, const ButtonStyle& style = {});
  /// A button that runs a command, with the command's name and key as its tooltip, before any
  /// that the style has.
  void command(std::string_view id, std::string_view label, ButtonStyle style = {});
  /// Buttons in a row that wraps at `width`, one of them lit. Returns the one that was pressed.
  std::optional<std::size_t> choice(const char* id, std::span<const std::string_view> labels,
                                    std::size_t current, double width = 1e6);
  bool checkbox(std::string_view label, bool checked, bool enabled = true);
  FieldResult field(const char* id, const std::string& value, const FieldStyle& style);
  /// What is meant by the `selection` that ImGui copies.
  [[nodiscard]] std::string copiedFromField(std::string_view selection) const;
  /// Returns where along it, from 0 to 1, it is being dragged.
  std::optional<double> slider(const char* id, double share, double width);

  void knob(Point at) const;
  /// Says that the last control follows a finger that is dragged along it.
  void followsDrags() { draggable |= ImGui::IsItemHovered(); }
  /// Lets a finger scroll the current menu, dialog or list.
  void scrollBySwipe();

  /// Opens under `anchor` when the workbench asks for `which`. If true, call `ImGui::EndPopup`.
  bool beginMenu(Request which, const Rect& anchor);
  /// The same, centred over a dimmed window. The title says what it is.
  bool beginDialog(Request which, std::string_view title);
  /// The same for the workbench's prompt, which closes every other menu and dialog.
  bool beginPrompt(std::string_view title, double width);
  struct Item {
    std::string_view note;
    bool checked = false;
    bool enabled = true;
    bool keeps_open = false;
    /// Ticked, and where the keyboard starts.
    bool current = false;
  };
  bool item(std::string_view label, double width, const Item& style);
  void commandItem(std::string_view id, double width);

  Workbench& bench;
  Glyphs& glyphs;
  float scale = 1;
  /// The whole window.
  Rect area;
  /// The controls are laid out for a small screen.
  bool compact = false;
  /// What the picture says, for a screen reader.
  std::string description;
  Speech speech;
  /// A finger has been used, so nothing may need a pointer that hovers.
  bool touched = false;
  /// The last tap was on Practice's answer, which wants a keyboard.
  bool answer_touched = false;
  bool draggable = false;
  /// Some of the picture is out of view.
  bool scrollable = false;
  bool swiping = false;
  /// In pixels, since the last frame.
  ImVec2 swipe;
  FocusOrder focus;
  Places places;
  /// Ctrl+Enter was pressed over a dialog.
  bool confirm = false;
  /// −1 for undo and 1 for redo, if that was pressed in a field that wraps.
  int history = 0;
  /// Escape was pressed over a menu or dialog.
  bool escape = false;
  /// The keyboard was used last, so the focused control is ringed.
  bool keyboard = false;
  /// The id of the field being typed in, or empty.
  std::string typing;
  /// The same as of the last frame, for callbacks that come before a field is drawn.
  std::string typed_before;
  bool typing_lines = false;
  /// Where an input method shows its choices.
  Point typing_at;

 private:
  /// Opens it if the workbench asks for it, and returns its id.
  std::string openIfAsked(Request which);
  bool beginPopup(const std::string& id, bool modal, double height);
  bool beginModal(const std::string& id, std::string_view title, double width);
  void closeIfLeft() const;
  FieldResult editLine(FieldState& state, bool active, const std::string& value, bool appends);
  FieldResult editLines(FieldState& state, bool active, const std::string& value,
                        const FieldStyle& style);
  /// For the last control, if it has the keyboard in a menu or dialog.
  void announce(std::string_view label, std::string_view state, bool enabled = true);
  void frame(Color fill, Color edge) const;
  void tick(Point at, Color ink) const;
  /// An invisible button with an id that needs no label.
  bool hitArea(double width, double height, bool enabled = true, bool tab_stop = true);

  std::map<ImGuiID, FieldState> fields_;
  ImGuiID active_field_ = 0;
  /// Controls are numbered within their window.
  std::map<ImGuiID, int> controls_;
  std::string tip_now_;
  std::string tip_before_;
  double tip_since_ = 0;
};

/// "Step forward (Right)".
std::string tipOf(std::string_view command_id);

}  // namespace shiftscope
