// The baseline for the time to the first frame: GLFW and Dear ImGui showing nothing.
#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include "platform/opengl.hpp"

namespace {

void draw(GLFWwindow* window) {
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  ImGui::NewFrame();
  // ImGui keeps a window hidden for its first frame unless its size is given.
  ImGui::SetNextWindowSize({200, 100});
  ImGui::Begin("empty");
  ImGui::End();
  ImGui::Render();
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  glfwSwapBuffers(window);
  if (ImGui::GetFrameCount() == 1) glfwSetWindowTitle(window, "empty · drawn");
}

}  // namespace

int main() {
  if (glfwInit() == GLFW_FALSE) return 1;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  GLFWwindow* window = glfwCreateWindow(1'440, 900, "empty", nullptr, nullptr);
  if (window == nullptr) return 1;
  glfwMakeContextCurrent(window);
#ifndef __EMSCRIPTEN__
  gladLoadGL(glfwGetProcAddress);
#endif
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui_ImplGlfw_InitForOpenGL(window, true);
  ImGui_ImplOpenGL3_Init(shiftscope::kShaderVersion);
  draw(window);
#ifndef __EMSCRIPTEN__
  while (glfwWindowShouldClose(window) == GLFW_FALSE) {
    glfwWaitEvents();
    draw(window);
  }
#endif
}
