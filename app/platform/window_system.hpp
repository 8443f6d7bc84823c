// What GLFW does not know, or does differently, on each window system.
#pragma once

#include <utility>

struct GLFWmonitor;
struct GLFWwindow;

namespace shiftscope {

/// After glfwInit and before the window is made.
void setSystemHints();
/// Once the window is made with this size, and before it goes.
void attachWindowSystem(GLFWwindow* window, int width, int height);
void detachWindowSystem();

/// False where a window's size is in logical units, which the system scales itself.
bool windowSizesArePixels();
/// The largest window that fits on a screen, with its frame around it.
std::pair<int, int> roomOn(GLFWmonitor* screen);
/// Whether waiting for events does not return while the user resizes the window.
bool resizingHoldsEvents();
/// Null where the window's position tells.
GLFWmonitor* screenOfWindow();
/// Returns once the system has answered a change to or from full screen.
void awaitWindowSystem();

/// GLFW names a key by its place. This is what the user has made of it, such as Escape for Caps
/// Lock.
int keyAsRemapped(int key, int scancode);

}  // namespace shiftscope
