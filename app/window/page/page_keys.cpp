#include "window/page/page_keys.hpp"

#include <GLFW/glfw3.h>

#include <map>

#include "state/commands/commands.hpp"

namespace shiftscope {
namespace {

/// GLFW's code for what the DOM calls a key's meaning, or its place.
int codeOf(const std::string& name) {
  static const std::map<std::string_view, int> named{{"ArrowLeft", GLFW_KEY_LEFT},
                                                     {"ArrowRight", GLFW_KEY_RIGHT},
                                                     {"ArrowUp", GLFW_KEY_UP},
                                                     {"ArrowDown", GLFW_KEY_DOWN},
                                                     {"Home", GLFW_KEY_HOME},
                                                     {"End", GLFW_KEY_END},
                                                     {"PageUp", GLFW_KEY_PAGE_UP},
                                                     {"PageDown", GLFW_KEY_PAGE_DOWN},
                                                     {"Enter", GLFW_KEY_ENTER},
                                                     {"Escape", GLFW_KEY_ESCAPE},
                                                     {"Tab", GLFW_KEY_TAB},
                                                     {"Backspace", GLFW_KEY_BACKSPACE},
                                                     {"Delete", GLFW_KEY_DELETE},
                                                     {" ", GLFW_KEY_SPACE},
                                                     {"BracketLeft", '['},
                                                     {"BracketRight", ']'},
                                                     {"Minus", '-'},
                                                     {"Equal", '='}};
  if (const auto found = named.find(name); found != named.end()) return found->second;
  if (name.starts_with("Key") || name.starts_with("Digit")) return name.back();
  const Index function = name.starts_with('F') ? parseNumber(name.substr(1)).value_or(0) : 0;
  return function >= 1 && function <= 12 ? GLFW_KEY_F1 + static_cast<int>(function) - 1 : 0;
}

bool isForFields(const Stroke& stroke) {
  const bool edits =
      std::string_view("ACXYZ").find(static_cast<char>(stroke.key)) != std::string::npos;
  const bool moves = stroke.key >= GLFW_KEY_ESCAPE && stroke.key <= GLFW_KEY_END;
  // With Shift, those letters open the browser's own tools.
  return moves || (edits && stroke.modifiers == commandModifier());
}

bool isOurs(const Stroke& stroke, const Ui& ui) {
  const std::string& name = stroke.name;
  const bool typing = !ui.typing.empty();
  const bool in_menu = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  if ((stroke.modifiers & GLFW_MOD_ALT) != 0) {
    // On a Mac, Option types.
    if (stroke.key < GLFW_KEY_ESCAPE)
      return isCommandKey(name) && stroke.key != GLFW_KEY_SPACE && !(typing && usesCommandKey());
    return typing && isForFields(stroke);
  }
  // A clicker's play button must start a lesson, and not reload the page in mid-lecture.
  if ((ui.bench.presentation.on() || ui.bench.editor().isLesson()) && name.ends_with("F5") &&
      !name.starts_with("Ctrl"))
    return true;
  if (keyOnThisSystem(name) != name) return false;
  // In Practice a space is typed, between a row's answers.
  if (name == "Space") return !typing && (in_menu || !ui.bench.practising());
  // Elsewhere Shift+Tab leaves for the rest of the page, so that the keyboard is not trapped.
  return isCommandKey(name) || ((typing || in_menu) && isForFields(stroke));
}

/// In a frame, Tab goes from the text to the pattern and else on through the page around it.
bool leavesFrame(const Stroke& stroke, const Ui& ui) {
  if (stroke.key != GLFW_KEY_TAB || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return false;
  return ui.typing != ((stroke.modifiers & GLFW_MOD_SHIFT) != 0 ? "pattern" : "text");
}

}  // namespace

bool takeKey(const page::Value& key, InputQueue& queue, const Ui& ui) {
  const std::string meaning = key.at("key");
  const int modifiers = (key.at("shift") ? GLFW_MOD_SHIFT : 0) |
                        (key.at("ctrl") ? GLFW_MOD_CONTROL : 0) |
                        (key.at("alt") ? GLFW_MOD_ALT : 0) | (key.at("meta") ? GLFW_MOD_SUPER : 0);
  const Symbols sign = fromUtf8(meaning);
  const bool types = sign.size() == 1 || meaning == "Dead";
  const int code = types && meaning != " " ? codeOf(key.at("code")) : codeOf(meaning);
  // Option changes the sign that a Mac reports.
  const bool has_sign = sign.size() == 1 && (sign[0] < 0x80 || (modifiers & GLFW_MOD_ALT) == 0);
  const Stroke stroke = strokeOf(code, modifiers, [&] { return has_sign ? sign[0] : 0; });
  if (key.at("framed") && leavesFrame(stroke, ui)) {
    if (!ui.typing.empty()) pressNamed("Escape", 0, queue);
    return false;
  }
  const bool ours = isOurs(stroke, ui);
  // A held key must not run on after it is let go, however slow the frames are.
  const bool surplus = key.at("repeat") && !queue.empty();
  // The stroke of a key that types says what its character is as a command.
  if (!surplus && (ours || (types && stroke.name.empty()))) {
    queue.push(InputQueue::Key{stroke, true});
    queue.push(InputQueue::Key{});
  }
  return ours;
}

void pressNamed(const std::string& name, int modifiers, InputQueue& queue) {
  queue.push(InputQueue::Key{strokeOf(codeOf(name), modifiers, [] { return Symbol{0}; }), true});
  queue.push(InputQueue::Key{});
}

}  // namespace shiftscope
