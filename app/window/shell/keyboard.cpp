#include "window/shell/keyboard.hpp"

#include <GLFW/glfw3.h>

#include <map>

#include "platform/platform.hpp"
#include "state/commands/commands.hpp"

namespace shiftscope {
namespace {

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

Symbol upper(Symbol symbol) {
  return symbol >= U'a' && symbol <= U'z' ? symbol - U'a' + U'A' : symbol;
}

/// Greek, Cyrillic and all after them have no keys for the commands' letters.
bool isBeyondLatin(Symbol symbol) {
  return symbol >= 0x370 && (symbol < 0x1E00 || symbol >= 0x2E80);
}

/// The layout's own sign where it is Latin, and the key's place for digits and other scripts.
Symbol signWithCommand(int key, Symbol printed) {
  const Symbol place = key > 0 && key < 0x80 ? static_cast<Symbol>(key) : 0;
  // A French keyboard has its minus on the 6, and zooming out has no other key.
  if (place >= U'0' && place <= U'9' && printed != U'-' &&
      isCommandKey("Ctrl+" + toUtf8(Symbols{place})))
    return place;
  return printed != 0 && !isBeyondLatin(printed) ? upper(printed) : place;
}

}  // namespace

int commandModifier() { return usesCommandKey() ? GLFW_MOD_SUPER : GLFW_MOD_CONTROL; }

int modifierOf(int key) {
  if (key < GLFW_KEY_LEFT_SHIFT || key > GLFW_KEY_RIGHT_SUPER) return 0;
  // Shift, Control, Alt and Super come in this order twice among the keys, and once in the bits.
  return 1 << (key - GLFW_KEY_LEFT_SHIFT) % 4;
}

Stroke strokeOf(int key, int modifiers, const std::function<Symbol()>& printed) {
  Stroke stroke{key, modifiers};
  // AltGr, which types, looks like Ctrl with Alt on Windows.
  const bool command = (modifiers & commandModifier()) != 0 && (modifiers & GLFW_MOD_ALT) == 0;
  std::string name = nameOfSpecial(stroke.key);
  if (modifiers == (GLFW_MOD_ALT | GLFW_MOD_SHIFT) && name.empty() && key > 0) {
    // Shift changes the sign of any other key.
    const bool is_letter = (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) ||
                           (upper(printed()) >= U'A' && upper(printed()) <= U'Z');
    stroke.name =
        keyBehind("Alt+Shift+" + toUtf8(Symbols{is_letter ? signWithCommand(key, printed())
                                                          : static_cast<Symbol>(key)}));
    return stroke;
  }
  if (name.empty() && command && modifierOf(stroke.key) == 0) {
    if (const Symbol sign = signWithCommand(stroke.key, printed()); sign != 0) {
      name = toUtf8(Symbols{sign});
      stroke.key = sign < 0x80 ? static_cast<int>(sign) : GLFW_KEY_UNKNOWN;
    }
  }
  if (name.empty()) return stroke;
  stroke.name = std::string(command ? "Ctrl+" : "") +
                ((modifiers & GLFW_MOD_SHIFT) != 0 ? "Shift+" : "") + name;
  return stroke;
}

std::string nameOfTyped(Symbol symbol, const Stroke& stroke) {
  const bool shifted = (stroke.modifiers & GLFW_MOD_SHIFT) != 0;
  if (isBeyondLatin(symbol) && stroke.key > 0 && stroke.key < 0x80) {
    symbol = static_cast<Symbol>(stroke.key);
    if (shifted && (symbol == U'[' || symbol == U']')) symbol += U'{' - U'[';
  }
  const bool letter = upper(symbol) >= U'A' && upper(symbol) <= U'Z';
  return (letter && shifted ? "Shift+" : "") + toUtf8(Symbols{upper(symbol)});
}

}  // namespace shiftscope
