// What GLFW hears from a Wayland compositor but does not pass on.
#pragma once

#include <wayland-client.h>
#include <xkbcommon/xkbcommon.h>

#include <set>
#include <string_view>

#include "platform/handle.hpp"

namespace shiftscope {

/// The name of the desktop entry, which gives the window its icon.
inline constexpr const char* kApplicationId = "shiftscope";

class Wayland {
 public:
  Wayland(wl_display* display, wl_surface* window);
  Wayland(const Wayland&) = delete;
  Wayland& operator=(const Wayland&) = delete;
  ~Wayland() = default;

  [[nodiscard]] bool isOn(const wl_output* output) const { return outputs_.contains(output); }
  /// The keysym of a key without modifiers; 0 if it is not known.
  [[nodiscard]] xkb_keysym_t meaningOf(int scancode) const;
  void awaitAnswers() const { wl_display_roundtrip(display_); }

 private:
  /// Forgets an object without a request, which suits the end of the connection.
  struct Forget {
    void operator()(void* object) const { wl_proxy_destroy(static_cast<wl_proxy*>(object)); }
  };
  template <class Object>
  using Proxy = std::unique_ptr<Object, Forget>;

  void bind(std::uint32_t name, std::string_view interface);
  void watchKeyboard();
  void placeProbe(wl_surface* window);

  wl_display* display_;
  Proxy<wl_registry> registry_;
  Proxy<wl_compositor> compositor_;
  Proxy<wl_subcompositor> subcompositor_;
  Proxy<wl_shm> memory_;
  Proxy<wl_seat> seat_;
  Proxy<wl_keyboard> keyboard_;
  Proxy<wl_buffer> pixel_;
  Proxy<wl_surface> probe_;
  Proxy<wl_subsurface> attachment_;
  Handle<xkb_keymap, xkb_keymap_unref> keymap_;
  std::set<const wl_output*> outputs_;
};

}  // namespace shiftscope
