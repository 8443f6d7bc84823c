#include "window/shell/input.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "files/texts/text_file.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/commands/commands.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// A menu or field that a key asks for has the keyboard this many frames later.
constexpr int kFramesToFocus = 4;

bool popupOpen() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

bool isUndoOrRedo(const std::string& name) {
  return name == "Ctrl+Z" || name == "Ctrl+Y" || name == "Ctrl+Shift+Z";
}

bool worksOverDialogs(const std::string& name) {
  return name == "Ctrl+S" || name == "Ctrl+Shift+S" || name == "Ctrl+Q";
}

bool worksWhileTyping(const std::string& name) {
  constexpr std::array<std::string_view, 9> kEditing{"Ctrl+A",       "Ctrl+C",  "Ctrl+V",
                                                     "Ctrl+X",       "Ctrl+Z",  "Ctrl+Y",
                                                     "Ctrl+Shift+Z", "Ctrl+Up", "Ctrl+Down"};
  const bool function_key = name.size() > 1 && name[0] == 'F' && name[1] <= '9';
  if (name == "PageDown" || name == "PageUp") return true;
  if (!function_key && (!name.starts_with("Ctrl+") || std::ranges::count(kEditing, name) > 0))
    return false;
  return isCommandKey(name);
}

}  // namespace

InputQueue::InputQueue(Ui& ui) : ui_(ui) {
  ImGui::GetIO().UserData = this;
  compat::setClipboard(readClipboard, [](const char* text) {
    const Ui& owner = static_cast<InputQueue*>(ImGui::GetIO().UserData)->ui_;
    owner.bench.desktop.set_clipboard(owner.copiedFromField(text));
  });
}

const char* InputQueue::readClipboard() {
  constexpr std::size_t kMostBytes = 20'000;
  InputQueue& self = *static_cast<InputQueue*>(ImGui::GetIO().UserData);
  Workbench& bench = self.ui_.bench;
  std::string text = bench.desktop.clipboard();
  self.pasted_.clear();
  bench.attempt([&] {
    const std::string pasted = text;
    tidyLineEnds(text);
    if (self.ui_.typed_before == "text" &&
        (std::ssize(text) > kLongestEditableText || readSequences(text).text)) {
      self.push(Key{{GLFW_KEY_ESCAPE, 0, "Escape"}, true});
      return pasteText(bench, pasted);
    }
    if (text.size() > kMostBytes)
      throw InputError("The clipboard holds more than this field takes.");
    self.pasted_ = self.ui_.glyphs.encode(text, self.ui_.typing_lines);
  });
  return self.pasted_.c_str();
}

void InputQueue::dispatch() {
  pause_ = std::max(pause_ - 1, 0);
  while (pause_ == 0 && !events_.empty()) {
    // ImGui takes a click only on what it has already seen under the pointer, and a click can end
    // the typing.
    if ((moved_ || typed_) && std::holds_alternative<Button>(events_.front())) break;
    // What was typed must be in the lesson before it is asked whether anything would be lost.
    if (typed_ && std::holds_alternative<Close>(events_.front())) break;
    const Event event = std::move(events_.front());
    events_.pop_front();
    std::visit([this](const auto& one) { this->handle(one); }, event);
  }
  moved_ = typed_ = false;
}

void InputQueue::tap(const Stroke& stroke) {
  if (!compat::sendKey(stroke.key, true)) return;
  compat::sendModifiers(stroke.modifiers);
  events_.emplace_front(Lift{stroke.key});
  pause_ = 1;
}

void InputQueue::handle(const Lift& event) {
  compat::sendKey(event.key, false);
  compat::sendModifiers(0);
  pause_ = event.key == GLFW_KEY_TAB || popupOpen() ? 3 : 1;
}

/// In a menu or dialog, Enter presses and Tab moves on, as they do in other programs.
void InputQueue::navigate(const Stroke& stroke) {
  const std::string& name = stroke.name;
  compat::resumeNavigation();
  if (name == "Escape") {
    ui_.escape = true;
    pause_ = 2;
  } else if (name == "Enter") {
    tap({GLFW_KEY_SPACE});
  } else if (name == "Ctrl+Enter") {
    ui_.confirm = true;
    pause_ = 2;
  } else if (isUndoOrRedo(name)) {
    shortcut(name);
  } else if (ui_.focus.press(name)) {
    pause_ = kFramesToFocus;
  } else if (!name.empty()) {
    tap(stroke);
  }
}

void InputQueue::shortcut(const std::string& name) {
  if (pressKey(ui_.bench, name) && (ui_.bench.requests.any() || ui_.bench.prompt()))
    pause_ = kFramesToFocus;
}

void InputQueue::handle(const Key& event) {
  const Stroke& stroke = event.stroke;
  const std::string& name = stroke.name;
  // Systems differ on whether a modifier's own event counts it.
  const int own = modifierOf(stroke.key);
  modifiers_ = event.down ? stroke.modifiers | own : stroke.modifiers & ~own;
  if (!event.down || own != 0) return;
  last_stroke_ = stroke;
  ui_.keyboard = true;
  if (popupOpen() && worksOverDialogs(name) && !typed_) return shortcut(name);
  if (ui_.typing.empty()) return popupOpen() ? navigate(stroke) : shortcut(name);

  const bool types = (name.empty() && stroke.key <= GLFW_KEY_WORLD_2) || name == "Space";
  if (types) return;
  if (typed_) {
    // Characters that came first must be in the field before this key edits or leaves it.
    events_.emplace_front(event);
    pause_ = 1;
    return;
  }
  const bool moves_on = popupOpen() && (stroke.key == GLFW_KEY_TAB || name == "Ctrl+Enter" ||
                                        (!ui_.typing_lines && (name == "Up" || name == "Down")));
  if (ui_.typing_lines && isUndoOrRedo(name)) {
    ui_.history = name == "Ctrl+Z" ? -1 : 1;
    pause_ = 1;
    return;
  }
  // ImGui's own Escape would throw away what was typed.
  if (name == "Escape" || moves_on || (!popupOpen() && worksWhileTyping(name))) {
    compat::leaveField();
    if (name != "Escape" || popupOpen()) events_.emplace_front(event);
    pause_ = 2;
  } else {
    tap(stroke);
  }
}

void InputQueue::handle(const Character& event) {
  if (!ui_.typing.empty()) {
    ImGui::GetIO().AddInputCharacter(ui_.glyphs.encode(event.symbol));
    typed_ = true;
  } else if (popupOpen() || ui_.bench.prompt()) {
    return;
  } else if (Quiz* quiz = ui_.bench.quiz()) {
    quiz->type(event.symbol);
  } else {
    shortcut(nameOfTyped(event.symbol, last_stroke_));
  }
}

void InputQueue::handle(const Move& event) {
  mouse = event.to;
  moved_ = true;
  ui_.keyboard = false;
}

void InputQueue::handle(const Button& event) {
  mouse_down = event.down;
  compat::sendModifiers(event.down ? event.modifiers & GLFW_MOD_SHIFT : 0);
  ui_.keyboard = false;
  pause_ = event.down ? 1 : kFramesToFocus;
}

void InputQueue::handle(const Wheel& event) {
  if ((modifiers_ & commandModifier()) != 0 && event.y != 0)
    return runCommand(ui_.bench, event.y > 0 ? "zoom-in" : "zoom-out");
  compat::sendWheel(static_cast<float>(event.x), static_cast<float>(event.y));
}

void InputQueue::handle(const Close& event) {
  ui_.bench.attempt([&] { quit(ui_.bench); });
  if (!ui_.bench.prompt()) return;
  event.raise();
  pause_ = kFramesToFocus;
}

void InputQueue::handle(const Touch& event) {
  const auto next = [this](std::initializer_list<Event> events) {
    events_.insert(events_.begin(), events);
  };
  ui_.touched = true;
  switch (finger_.follow(event, ui_.draggable, ui_.scale)) {
    case Finger::Act::Point:
      handle(Move{event.at});
      // By then the control under the finger has said whether it is dragged.
      pause_ = 2;
      return;
    case Finger::Act::Tap:
      ui_.answer_touched = false;
      return next({Button{true, 0}, Button{false, 0}, Move{kAway}});
    case Finger::Act::Grab: return next({Button{true, 0}, Move{event.at}});
    case Finger::Act::Drag: return handle(Move{event.at});
    case Finger::Act::Release: return next({Button{false, 0}, Move{kAway}});
    case Finger::Act::Swipe:
      ui_.swipe.x += finger_.swiped().x;
      ui_.swipe.y += finger_.swiped().y;
      ui_.swiping = true;
      return;
    case Finger::Act::Lift:
      // The last of the swipe is still for what is under the finger.
      pause_ = 1;
      ui_.swiping = false;
      return next({Move{kAway}});
    case Finger::Act::Nothing: return;
  }
}

void InputQueue::leaveAll() {
  compat::leaveField();
  ui_.escape = true;
}

void InputQueue::handle(const Drop& event) {
  leaveAll();
  if (ui_.bench.jobs.task.running()) {
    ui_.bench.notices.warn(ui_.bench.jobs.task.label() +
                           " is still going on. Drop the file again when it is done.");
  } else {
    openFile(ui_.bench, event.path);
  }
}

}  // namespace shiftscope
