#include "window/shell/imgui_compat.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {
namespace {

struct Edit {
  FieldState& state;
  double width = 0;
  WrappedText::Measure measure;
  int history = 0;
};

/// ImGui counts bytes.
Index symbolsBefore(const ImGuiInputTextCallbackData& data, int byte) {
  return std::ssize(fromUtf8({data.Buf, static_cast<std::size_t>(byte)}));
}

void wrapAgain(ImGuiInputTextCallbackData& data, const Edit& edit) {
  FieldState& state = edit.state;
  const Symbols now = fromUtf8({data.Buf, static_cast<std::size_t>(data.BufTextLen)});
  Index cursor = symbolsBefore(data, data.CursorPos);
  cursor = now != state.wrapped.shown()
               ? state.wrapped.takeEdit(now, state.cursor, cursor, edit.width, edit.measure)
               : state.wrapped.wrapAgain(cursor, edit.width, edit.measure);
  if (edit.history < 0) cursor = state.wrapped.undo(edit.width, edit.measure).value_or(cursor);
  if (edit.history > 0) cursor = state.wrapped.redo(edit.width, edit.measure).value_or(cursor);
  if (now != state.wrapped.shown()) {
    const Symbols& shown = state.wrapped.shown();
    data.DeleteChars(0, data.BufTextLen);
    data.InsertChars(0, toUtf8(shown).c_str());
    data.CursorPos = data.SelectionStart = data.SelectionEnd =
        static_cast<int>(toUtf8(shown.substr(0, cursor)).size());
  }
  state.cursor = symbolsBefore(data, data.CursorPos);
  const auto [from, to] = std::minmax(data.SelectionStart, data.SelectionEnd);
  state.selected = from == to
                       ? state.wrapped.text()
                       : state.wrapped.between(symbolsBefore(data, from), symbolsBefore(data, to));
}

int onEdit(ImGuiInputTextCallbackData* data) {
  const Edit& edit = *static_cast<Edit*>(data->UserData);
  if (data->EventFlag == ImGuiInputTextFlags_CallbackResize) {
    edit.state.buffer.resize(data->BufTextLen);
    data->Buf = edit.state.buffer.data();
  } else if (!edit.measure) {
    data->CursorPos = data->SelectionStart = data->SelectionEnd = data->BufTextLen;
  } else {
    wrapAgain(*data, edit);
  }
  return 0;
}

}  // namespace

FieldResult Ui::editLine(FieldState& state, bool active, const std::string& value, bool appends) {
  // While it is being typed in, a field keeps what was typed, however that is normalised.
  if (!active) state.buffer = glyphs.encode(value);
  const std::string before = state.buffer;
  // Reached by a key, a field is typed over; ImGui alone would go back to its earlier cursor.
  const int selection = appends                 ? (active ? 0 : ImGuiInputTextFlags_CallbackAlways)
                        : ImGui::IsMouseDown(0) ? 0
                                                : ImGuiInputTextFlags_AutoSelectAll;
  Edit edit{state};
  FieldResult result;
  result.entered = ImGui::InputText(
      "##field", state.buffer.data(), state.buffer.capacity() + 1,
      ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_EnterReturnsTrue | selection, onEdit,
      &edit);
  if (state.buffer != before) result.changed = glyphs.decode(state.buffer);
  return result;
}

FieldResult Ui::editLines(FieldState& state, bool active, const std::string& value,
                          const FieldStyle& style) {
  // Room for the padding and a scroll bar.
  constexpr double kMargins = 36;
  ImFont* font = glyphs.font(style.face);
  Edit edit{state, px(style.width - kMargins),
            [font, size = glyphs.size(style.face)](Symbol symbol) {
              return font->CalcTextSizeA(size, FLT_MAX, 0, toUtf8(Symbols{symbol}).c_str()).x;
            },
            history};
  if (!active) {
    state = {};
    state.wrapped.set(fromUtf8(glyphs.encode(value, true)), edit.width, edit.measure);
    state.buffer = toUtf8(state.wrapped.shown());
  }
  const Symbols before = state.wrapped.text();
  // ImGui's own undo cannot follow the soft breaks.
  ImGui::InputTextMultiline("##field", state.buffer.data(), state.buffer.capacity() + 1,
                            px({style.width, style.height}),
                            ImGuiInputTextFlags_CallbackResize |
                                ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_NoUndoRedo,
                            onEdit, &edit);
  if (state.wrapped.text() == before) return {};
  return {glyphs.decode(toUtf8(state.wrapped.text()))};
}

FieldResult Ui::field(const char* id, const std::string& value, const FieldStyle& style) {
  const bool multiline = style.height > 0;
  const ImGuiID key = ImGui::GetID(id);
  compat::pushFont(glyphs.font(style.face), glyphs.size(style.face));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {px(9), (px(kControlHeight) - glyphs.size(style.face)) / 2});
  ImGui::PushID(id);
  if (focus.next(true) || style.focus) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(px(style.width));
  FieldResult result = multiline
                           ? editLines(fields_[key], active_field_ == key, value, style)
                           : editLine(fields_[key], active_field_ == key, value, style.appends);
  glyphs.use(fields_[key].buffer, style.face);
  ImGui::PopID();
  ImGui::PopStyleVar();
  ImGui::PopFont();
  focus.watchLast();
  name(id, last());
  announce(id, "field");
  speech.fields.emplace_back(id, value);
  if (ImGui::IsItemActive()) {
    typing = id;
    typing_at = {last().x, last().bottom()};
    followsDrags();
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
  return result;
}

std::string Ui::copiedFromField(std::string_view selection) const {
  const auto active = fields_.find(active_field_);
  const bool wraps = typing_lines && active != fields_.end();
  return glyphs.decode(wraps ? toUtf8(active->second.selected) : std::string(selection));
}

}  // namespace shiftscope
