// All that differs between Dear ImGui 1.86 and 1.92, but for its atlas.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace shiftscope::compat {

inline constexpr bool kLoadsGlyphsItself = IMGUI_VERSION_NUM >= 19200;

/// For an invisible button that the arrow keys can reach.
#if IMGUI_VERSION_NUM >= 19140
inline constexpr ImGuiButtonFlags kReachable = ImGuiButtonFlags_EnableNav;
#else
inline constexpr ImGuiButtonFlags kReachable = 0;
#endif

/// ImGui works in the framebuffer's pixels, so that nothing is scaled twice.
void beginFrame(double seconds, ImVec2 size, ImVec2 mouse, bool mouse_down);
void setClipboard(const char* (*read)(), void (*write)(const char*));
/// In GLFW's codes and bits. Returns false for a key that ImGui has no use for.
bool sendKey(int key, bool down);
/// In this frame.
bool pressed(ImGuiKey key);
void sendModifiers(int modifiers);
void sendWheel(float x, float y);

void clearFonts();
void uploadFonts();
void pushFont(ImFont* font, float size);

/// Takes the keyboard away from a text field, keeping what is in it.
void leaveField();
/// Gives the last control the keyboard.
void focusLast();
bool drawingPopup();
/// After a click ImGui ignores the key that presses the focused control, until this is called.
void resumeNavigation();
/// A scrolling part whose controls the keyboard reaches like any others.
void beginList(const char* id, ImVec2 size);

inline ImTextureID textureId(unsigned name) {
  // A pointer before 1.91.4 and an integer since, so only this kind of cast fits both.
  return ImTextureID(std::uintptr_t{name});  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace shiftscope::compat
