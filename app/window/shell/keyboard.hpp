// What a key means on the user's layout. Commands and fields both go by this.
#pragma once

#include <functional>
#include <string>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

struct Stroke {
  /// GLFW's code for the key that has this meaning on a US keyboard.
  int key = 0;
  /// GLFW's bits.
  int modifiers = 0;
  /// As the commands spell it. Empty for a key that types: its character follows as an event.
  std::string name;
};

/// `printed` gives the sign that the layout has on the key, or 0.
Stroke strokeOf(int key, int modifiers, const std::function<Symbol()>& printed);
/// The command name of a character that `stroke` typed.
std::string nameOfTyped(Symbol symbol, const Stroke& stroke);
/// GLFW's bit for a modifier key, and 0 for any other.
int modifierOf(int key);
/// Ctrl, or Command on a Mac.
int commandModifier();

}  // namespace shiftscope
