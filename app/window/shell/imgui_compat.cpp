#include "window/shell/imgui_compat.hpp"

#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui_internal.h>
#include <array>

static_assert(IMGUI_VERSION_NUM >= 18600 && IMGUI_VERSION_NUM < 19200,
              "shiftscope needs Dear ImGui 1.86 to 1.91");

namespace shiftscope::compat {
namespace {

const char* (*read_clipboard)() = nullptr;
void (*write_clipboard)(const char*) = nullptr;

}  // namespace

void beginFrame([[maybe_unused]] GLFWwindow* window, ImVec2 size, ImVec2 mouse, bool mouse_down) {
  ImGui_ImplOpenGL3_NewFrame();
#if IMGUI_VERSION_NUM >= 18700
  // Once the back end knows that the pointer is inside, it no longer polls its position.
  ImGui_ImplGlfw_CursorEnterCallback(window, 1);
#endif
  ImGui_ImplGlfw_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = size;
  io.DisplayFramebufferScale = {1, 1};
#if IMGUI_VERSION_NUM >= 18700
  io.ConfigInputTrickleEventQueue = false;
  io.AddMousePosEvent(mouse.x, mouse.y);
  io.AddMouseButtonEvent(0, mouse_down);
#else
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

void setModifiers([[maybe_unused]] bool control, [[maybe_unused]] bool shift,
                  [[maybe_unused]] bool alt, [[maybe_unused]] bool super) {
#if IMGUI_VERSION_NUM >= 18900
  constexpr std::array kKeys{ImGuiMod_Ctrl, ImGuiMod_Shift, ImGuiMod_Alt, ImGuiMod_Super};
#elif IMGUI_VERSION_NUM >= 18700
  constexpr std::array kKeys{ImGuiKey_ModCtrl, ImGuiKey_ModShift, ImGuiKey_ModAlt,
                             ImGuiKey_ModSuper};
#endif
#if IMGUI_VERSION_NUM >= 18700
  const std::array down{control, shift, alt, super};
  for (std::size_t k = 0; k < down.size(); ++k) ImGui::GetIO().AddKeyEvent(kKeys[k], down[k]);
#endif
}

void uploadFonts() {
  // The back end uploads the first atlas itself, with its other objects.
  if (ImGui::GetFrameCount() == 0) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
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
