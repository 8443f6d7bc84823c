#include "window/shell/imgui_compat.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <map>

static_assert(IMGUI_VERSION_NUM >= 18600, "shiftscope needs Dear ImGui 1.86 or later");

namespace shiftscope::compat {
namespace {

const std::map<int, decltype(ImGuiKey_Tab)> kKeys{{GLFW_KEY_TAB, ImGuiKey_Tab},
                                                  {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                                  {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                                  {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                                  {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                                  {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
                                                  {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
                                                  {GLFW_KEY_HOME, ImGuiKey_Home},
                                                  {GLFW_KEY_END, ImGuiKey_End},
                                                  {GLFW_KEY_INSERT, ImGuiKey_Insert},
                                                  {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                                  {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                                  {GLFW_KEY_SPACE, ImGuiKey_Space},
                                                  {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                                  {GLFW_KEY_KP_ENTER, ImGuiKey_Enter},
                                                  {GLFW_KEY_A, ImGuiKey_A},
                                                  {GLFW_KEY_C, ImGuiKey_C},
                                                  {GLFW_KEY_V, ImGuiKey_V},
                                                  {GLFW_KEY_X, ImGuiKey_X},
                                                  {GLFW_KEY_Y, ImGuiKey_Y},
                                                  {GLFW_KEY_Z, ImGuiKey_Z}};

const char* (*read_clipboard)() = nullptr;
void (*write_clipboard)(const char*) = nullptr;

}  // namespace

void beginFrame(double seconds, ImVec2 size, ImVec2 mouse, bool mouse_down) {
  ImGui_ImplOpenGL3_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = std::max(static_cast<float>(seconds), 1e-6F);
  io.DisplaySize = size;
#if IMGUI_VERSION_NUM >= 18700
  io.ConfigInputTrickleEventQueue = false;
  io.AddMousePosEvent(mouse.x, mouse.y);
  io.AddMouseButtonEvent(0, mouse_down);
#else
  for (const auto& [code, key] : kKeys) io.KeyMap[key] = key;
  io.MousePos = mouse;
  io.MouseDown[0] = mouse_down;
#endif
  ImGui::NewFrame();
}

void setClipboard(const char* (*read)(), void (*write)(const char*)) {
  read_clipboard = read;
  write_clipboard = write;
#if IMGUI_VERSION_NUM >= 19103
  ImGui::GetPlatformIO().Platform_GetClipboardTextFn = [](ImGuiContext*) {
    return read_clipboard();
  };
  ImGui::GetPlatformIO().Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) {
    write_clipboard(text);
  };
#else
  ImGui::GetIO().GetClipboardTextFn = [](void*) { return read_clipboard(); };
  ImGui::GetIO().SetClipboardTextFn = [](void*, const char* text) { write_clipboard(text); };
#endif
}

bool sendKey(int key, bool down) {
  const auto found = kKeys.find(key);
  if (found == kKeys.end()) return false;
  ImGuiIO& io = ImGui::GetIO();
#if IMGUI_VERSION_NUM >= 18700
  io.AddKeyEvent(found->second, down);
#else
  io.KeysDown[found->second] = down;
#endif
  return true;
}

bool pressed(ImGuiKey key) {
#if IMGUI_VERSION_NUM >= 18700
  return ImGui::IsKeyPressed(key);
#else
  return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key));
#endif
}

void sendModifiers(int modifiers) {
  ImGuiIO& io = ImGui::GetIO();
  constexpr std::array kBits{GLFW_MOD_CONTROL, GLFW_MOD_SHIFT, GLFW_MOD_ALT, GLFW_MOD_SUPER};
#if IMGUI_VERSION_NUM >= 18900
  constexpr std::array kModifiers{ImGuiMod_Ctrl, ImGuiMod_Shift, ImGuiMod_Alt, ImGuiMod_Super};
#elif IMGUI_VERSION_NUM >= 18700
  constexpr std::array kModifiers{ImGuiKey_ModCtrl, ImGuiKey_ModShift, ImGuiKey_ModAlt,
                                  ImGuiKey_ModSuper};
#endif
  for (std::size_t k = 0; k < kBits.size(); ++k) {
    const bool down = (modifiers & kBits[k]) != 0;
#if IMGUI_VERSION_NUM >= 18700
    io.AddKeyEvent(kModifiers[k], down);
#else
    *std::array{&io.KeyCtrl, &io.KeyShift, &io.KeyAlt, &io.KeySuper}[k] = down;
#endif
  }
}

void sendWheel(float x, float y) {
#if IMGUI_VERSION_NUM >= 18700
  ImGui::GetIO().AddMouseWheelEvent(x, y);
#else
  ImGui::GetIO().MouseWheelH += x;
  ImGui::GetIO().MouseWheel += y;
#endif
}

void clearFonts() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors;
#if IMGUI_VERSION_NUM >= 19200
  atlas.ClearFonts();
  // Otherwise the first font's first size stays the size of all.
  ImGui::GetStyle().FontSizeBase = 0;
#else
  atlas.Clear();
#endif
}

void uploadFonts() {
#if IMGUI_VERSION_NUM < 19200
  // The back end uploads the first atlas itself, with its other objects.
  if (ImGui::GetFrameCount() == 0) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

void pushFont(ImFont* font, [[maybe_unused]] float size) {
#if IMGUI_VERSION_NUM >= 19200
  ImGui::PushFont(font, size);
#else
  ImGui::PushFont(font);
#endif
}

void beginList(const char* id, ImVec2 size) {
#if IMGUI_VERSION_NUM >= 19090
  ImGui::BeginChild(id, size, ImGuiChildFlags_NavFlattened);
#else
  ImGui::BeginChild(id, size, 0, ImGuiWindowFlags_NavFlattened);
#endif
}

void leaveField() { ImGui::ClearActiveID(); }
void resumeNavigation() {
#if IMGUI_VERSION_NUM >= 19140
  ImGui::SetNavCursorVisible(true);
#else
  ImGui::GetCurrentContext()->NavDisableHighlight = false;
#endif
}

bool drawingPopup() { return ImGui::GetCurrentContext()->BeginPopupStack.Size > 0; }

void focusLast() { ImGui::SetFocusID(ImGui::GetItemID(), ImGui::GetCurrentWindow()); }

}  // namespace shiftscope::compat
