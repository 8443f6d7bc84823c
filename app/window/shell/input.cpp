#include "window/shell/input.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "files/text_file.hpp"
#include "state/actions.hpp"
#include "state/commands/commands.hpp"
#include "state/document_actions.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

/// A menu or field that a key asks for has the keyboard this many frames later.
constexpr int kFramesToFocus = 4;

InputQueue& queueOf(GLFWwindow* window) {
  return *static_cast<InputQueue*>(glfwGetWindowUserPointer(window));
}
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

InputQueue::InputQueue(GLFWwindow* window, Ui& ui) : window_(window), ui_(ui) {
  glfwSetWindowUserPointer(window, this);
  glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int code, int action, int mods) {
    // A held key must not run on after it is let go, however slow the frames are.
    if (action != GLFW_REPEAT || queueOf(w).events_.empty())
      push(w, Key{strokeOf(key, code, mods), action != GLFW_RELEASE});
  });
  glfwSetCharCallback(window, [](GLFWwindow* w, unsigned symbol) { push(w, Character{symbol}); });
  glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
    push(w, Move{{static_cast<float>(x), static_cast<float>(y)}});
  });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
    if (entered == 0 && !queueOf(w).mouse_down) push(w, Move{{-1e6F, -1e6F}});
  });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int mods) {
    if (button != GLFW_MOUSE_BUTTON_LEFT) return;
    if (queueOf(w).events_.empty() && queueOf(w).mouse.x < 0) {
      double x = 0;
      double y = 0;
      glfwGetCursorPos(w, &x, &y);
      push(w, Move{{static_cast<float>(x), static_cast<float>(y)}});
    }
    push(w, Button{action == GLFW_PRESS, mods});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) { push(w, Wheel{x, y}); });
  glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) push(w, Drop{paths[0]});
  });
  // A modifier that is let go in another window sends nothing to this one.
  glfwSetWindowFocusCallback(window, [](GLFWwindow* w, int) { push(w, Key{}); });
  glfwSetWindowCloseCallback(window, [](GLFWwindow* w) { push(w, Close{}); });
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) {
    push(w, Redraw{});
    if (glfwGetWindowUserPointer(w) != nullptr && queueOf(w).repaint) queueOf(w).repaint();
  });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { push(w, Redraw{}); });
  glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { push(w, Redraw{}); });
  ImGui::GetIO().UserData = this;
  compat::setClipboard(readClipboard, [](const char* text) {
    const Ui& owner = static_cast<InputQueue*>(ImGui::GetIO().UserData)->ui_;
    owner.bench.desktop.set_clipboard(owner.copiedFromField(text));
  });
}

InputQueue::~InputQueue() { glfwSetWindowUserPointer(window_, nullptr); }

void InputQueue::push(GLFWwindow* window, Event event) {
  if (glfwGetWindowUserPointer(window) != nullptr)
    queueOf(window).events_.push_back(std::move(event));
}

const char* InputQueue::readClipboard() {
  constexpr std::size_t kMostBytes = 20'000;
  InputQueue& self = *static_cast<InputQueue*>(ImGui::GetIO().UserData);
  Workbench& bench = self.ui_.bench;
  std::string text = bench.desktop.clipboard();
  self.pasted_.clear();
  bench.attempt([&] {
    if (self.ui_.typed_before == "text" &&
        (std::ssize(text) > kLongestEditableText || parseFasta(text))) {
      push(self.window_, Key{{GLFW_KEY_ESCAPE, 0, "Escape"}, true});
      return pasteText(bench, text);
    }
    if (text.size() > kMostBytes)
      throw InputError("The clipboard holds more than this field takes.");
    tidyLineEnds(text);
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
  if (pressKey(ui_.bench, name) && (ui_.bench.request != Request::None || ui_.bench.prompt()))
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
  int width = 0;
  int pixels = 0;
  glfwGetWindowSize(window_, &width, nullptr);
  glfwGetFramebufferSize(window_, &pixels, nullptr);
  const float density = static_cast<float>(pixels) / static_cast<float>(std::max(width, 1));
  mouse = {event.to.x * density, event.to.y * density};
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

void InputQueue::handle(const Close&) {
  ui_.bench.attempt([&] { quit(ui_.bench); });
  if (!ui_.bench.prompt()) return;
  if (glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE) glfwRestoreWindow(window_);
  pause_ = kFramesToFocus;
}

void InputQueue::handle(const Drop& event) {
  compat::leaveField();
  ui_.escape = true;
  if (ui_.bench.task.running()) {
    ui_.bench.notice = {
        ui_.bench.task.label() + " is still going on. Drop the file again when it is done.", true};
  } else {
    openFile(ui_.bench, event.path);
  }
}

}  // namespace shiftscope
