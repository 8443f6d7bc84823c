// All that differs between Dear ImGui 1.86 and 1.91.
#pragma once

#include <imgui.h>

#include <cstdint>

struct GLFWwindow;

namespace shiftscope::compat {

/// ImGui works in the framebuffer's pixels, so that nothing is scaled twice.
void beginFrame(GLFWwindow* window, ImVec2 size, ImVec2 mouse, bool mouse_down);
void setClipboard(const char* (*read)(), void (*write)(const char*));
/// From 1.87 the back end asks which modifiers are down now, which is wrong for a queued key.
void setModifiers(bool control, bool shift, bool alt, bool super);
void uploadFonts();
/// Takes the keyboard away from a text field, keeping what is in it.
void leaveField();
/// Gives the last control the keyboard.
void focusLast();
bool drawingPopup();
/// After a click ImGui ignores the key that presses the focused control, until this is called.
void resumeNavigation();

inline ImTextureID textureId(unsigned name) {
  // A pointer before 1.91.4 and an integer since, so only this kind of cast fits both.
  return ImTextureID(std::uintptr_t{name});  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace shiftscope::compat
