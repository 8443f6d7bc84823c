#include "window/shell/input.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>

#include <algorithm>

#include "files/text_file.hpp"
#include "platform/platform.hpp"
#include "state/actions.hpp"
#include "state/commands/commands.hpp"
#include "state/document_actions.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {
namespace {

constexpr int kCommandModifier = kMacConventions ? GLFW_MOD_SUPER : GLFW_MOD_CONTROL;
/// A menu or field that a key asks for has the keyboard this many frames later.
constexpr int kFramesToFocus = 4;

InputQueue& queueOf(GLFWwindow* window) {
  return *static_cast<InputQueue*>(glfwGetWindowUserPointer(window));
}
bool popupOpen() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

std::string nameOfSpecial(int key) {
  static const std::map<int, const char*> names{
      {GLFW_KEY_LEFT, "Left"},      {GLFW_KEY_RIGHT, "Right"},        {GLFW_KEY_UP, "Up"},
      {GLFW_KEY_DOWN, "Down"},      {GLFW_KEY_HOME, "Home"},          {GLFW_KEY_END, "End"},
      {GLFW_KEY_PAGE_UP, "PageUp"}, {GLFW_KEY_PAGE_DOWN, "PageDown"}, {GLFW_KEY_SPACE, "Space"},
      {GLFW_KEY_ENTER, "Enter"},    {GLFW_KEY_KP_ENTER, "Enter"},     {GLFW_KEY_ESCAPE, "Escape"},
      {GLFW_KEY_TAB, "Tab"},        {GLFW_KEY_BACKSPACE, "Backspace"}};
  if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return "F" + std::to_string(key - GLFW_KEY_F1 + 1);
  const auto found = names.find(key);
  return found == names.end() ? "" : found->second;
}

std::string upper(Symbol symbol) {
  return toUtf8(Symbols{symbol >= U'a' && symbol <= U'z' ? symbol - U'a' + U'A' : symbol});
}

/// As the commands spell it. Empty for a key that types: its character follows as an event.
std::string nameOf(int key, int mods) {
  // AltGr, which types, looks like Ctrl with Alt on Windows.
  const bool command = (mods & kCommandModifier) != 0 && (mods & GLFW_MOD_ALT) == 0;
  std::string name = nameOfSpecial(key);
  if (name.empty() && command && key != GLFW_KEY_UNKNOWN) {
    // The layout's own letter where it is Latin, and the key's place for digits and other scripts.
    const char* printed = glfwGetKeyName(key, 0);
    const bool latin = printed != nullptr && static_cast<unsigned char>(*printed) < 0x80;
    const bool digit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9;
    if (latin || key < 0x80) name = upper(static_cast<Symbol>(latin && !digit ? *printed : key));
  }
  if (name.empty()) return name;
  return std::string(command ? "Ctrl+" : "") + ((mods & GLFW_MOD_SHIFT) != 0 ? "Shift+" : "") +
         name;
}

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
  return std::ranges::any_of(commands(), [&](const Command& command) {
    return std::ranges::count(command.keys, name) > 0;
  });
}

}  // namespace

InputQueue::InputQueue(GLFWwindow* window, Ui& ui) : window_(window), ui_(ui) {
  glfwSetWindowUserPointer(window, this);
  glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int code, int action, int mods) {
    // A held key must not run on after it is let go, however slow the frames are.
    if (action != GLFW_REPEAT || queueOf(w).events_.empty()) push(w, Key{key, code, action, mods});
  });
  glfwSetCharCallback(window, [](GLFWwindow* w, unsigned symbol) { push(w, Character{symbol}); });
  glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
    push(w, Move{{static_cast<float>(x), static_cast<float>(y)}});
  });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
    if (entered == 0 && !queueOf(w).mouse_down) push(w, Move{{-1e6F, -1e6F}});
  });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int) {
    if (button != GLFW_MOUSE_BUTTON_LEFT) return;
    if (queueOf(w).events_.empty() && queueOf(w).mouse.x < 0) {
      double x = 0;
      double y = 0;
      glfwGetCursorPos(w, &x, &y);
      push(w, Move{{static_cast<float>(x), static_cast<float>(y)}});
    }
    push(w, Button{action == GLFW_PRESS});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) { push(w, Wheel{x, y}); });
  glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) push(w, Drop{paths[0]});
  });
  glfwSetWindowCloseCallback(window, [](GLFWwindow* w) { push(w, Close{}); });
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { push(w, Redraw{}); });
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
      push(self.window_, Key{GLFW_KEY_ESCAPE, 0, GLFW_PRESS, 0});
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

void InputQueue::forward(const Key& event) {
  ImGui_ImplGlfw_KeyCallback(window_, event.key, event.scancode, event.action, event.mods);
  held_[event.key] = event.action == GLFW_PRESS;
  const auto either = [&](int left) {
    return held_[left] || held_[left + GLFW_KEY_RIGHT_SHIFT - GLFW_KEY_LEFT_SHIFT];
  };
  compat::setModifiers(either(GLFW_KEY_LEFT_CONTROL), either(GLFW_KEY_LEFT_SHIFT),
                       either(GLFW_KEY_LEFT_ALT), either(GLFW_KEY_LEFT_SUPER));
  pause_ = event.key == GLFW_KEY_TAB || popupOpen() ? 2 : 1;
}

void InputQueue::tap(int key) {
  forward({key, 0, GLFW_PRESS, 0});
  events_.emplace_front(Key{key, 0, GLFW_RELEASE, 0});
}

/// In a menu or dialog, Enter presses and Tab moves on, as they do in other programs.
void InputQueue::navigate(const Key& event, const std::string& name) {
  compat::resumeNavigation();
  if (name == "Escape") {
    ui_.escape = true;
    pause_ = 2;
  } else if (name == "Enter") {
    tap(GLFW_KEY_SPACE);
  } else if (name == "Ctrl+Enter") {
    ui_.confirm = true;
    pause_ = 2;
  } else if (isUndoOrRedo(name)) {
    shortcut(name);
  } else if (ui_.focus.press(name)) {
    pause_ = kFramesToFocus;
  } else if (!name.empty()) {
    tap(event.key);
  }
}

void InputQueue::shortcut(const std::string& name) {
  if (pressKey(ui_.bench, name) && (ui_.bench.request != Request::None || ui_.bench.prompt()))
    pause_ = kFramesToFocus;
}

void InputQueue::handle(const Key& event) {
  if (event.key == GLFW_KEY_UNKNOWN) return;
  mods_ = event.mods;
  if (event.action == GLFW_RELEASE) return held_[event.key] ? forward(event) : void();
  if (event.key >= GLFW_KEY_LEFT_SHIFT) return event.action == GLFW_PRESS ? forward(event) : void();
  ui_.keyboard = true;
  const std::string name = nameOf(event.key, event.mods);
  if (popupOpen() && worksOverDialogs(name) && !typed_) return shortcut(name);
  if (ui_.typing.empty()) return popupOpen() ? navigate(event, name) : shortcut(name);

  const bool types = (name.empty() && event.key <= GLFW_KEY_WORLD_2) || name == "Space";
  if (types) return;
  if (typed_) {
    // Characters that came first must be in the field before this key edits or leaves it.
    events_.emplace_front(event);
    pause_ = 1;
    return;
  }
  const bool moves_on = popupOpen() && (event.key == GLFW_KEY_TAB || name == "Ctrl+Enter" ||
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
  } else if (event.action == GLFW_PRESS) {
    forward(event);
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
    const bool letter = foldAscii(event.symbol) >= U'a' && foldAscii(event.symbol) <= U'z';
    shortcut((letter && (mods_ & GLFW_MOD_SHIFT) != 0 ? "Shift+" : "") + upper(event.symbol));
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
  ui_.keyboard = false;
  pause_ = event.down ? 1 : kFramesToFocus;
}

void InputQueue::handle(const Wheel& event) {
  if ((ImGui::GetIO().KeyCtrl || ImGui::GetIO().KeySuper) && event.y != 0)
    return runCommand(ui_.bench, event.y > 0 ? "zoom-in" : "zoom-out");
  ImGui_ImplGlfw_ScrollCallback(window_, event.x, event.y);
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
