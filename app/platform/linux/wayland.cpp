#include "platform/linux/wayland.hpp"

#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include <string_view>

/// GLFW 3.3 has no way to give a window an app id. It calls this function as it makes the window,
/// so the program stands in for libwayland's, and passes the call on.
extern "C" int wl_proxy_add_listener(wl_proxy* proxy, void (**implementation)(), void* data) {
  constexpr std::uint32_t kSetAppId = 3;
  static const auto own =
      reinterpret_cast<decltype(&wl_proxy_add_listener)>(dlsym(RTLD_NEXT, "wl_proxy_add_listener"));
  if (std::string_view(wl_proxy_get_class(proxy)) == "xdg_toplevel")
    wl_proxy_marshal(proxy, kSetAppId, shiftscope::kApplicationId);
  return own(proxy, implementation, data);
}

namespace shiftscope {
namespace {

Wayland& self(void* data) { return *static_cast<Wayland*>(data); }
constexpr auto kIgnore = [](auto...) {};

}  // namespace

Wayland::Wayland(wl_display* display, wl_surface* window)
    : display_(display), registry_(wl_display_get_registry(display)) {
  static constexpr wl_registry_listener kListener{
      [](void* data, wl_registry*, std::uint32_t name, const char* interface, std::uint32_t) {
        self(data).bind(name, interface);
      },
      kIgnore};
  wl_registry_add_listener(registry_.get(), &kListener, this);
  awaitAnswers();
  if (compositor_ && subcompositor_ && memory_) placeProbe(window);
}

void Wayland::bind(std::uint32_t name, std::string_view interface) {
  const auto take = [&](auto& object, const wl_interface& kind) {
    if (object || interface != kind.name) return false;
    object.reset(
        static_cast<decltype(object.get())>(wl_registry_bind(registry_.get(), name, &kind, 1)));
    return true;
  };
  take(compositor_, wl_compositor_interface);
  take(subcompositor_, wl_subcompositor_interface);
  take(memory_, wl_shm_interface);
  if (!take(seat_, wl_seat_interface)) return;
  static constexpr wl_seat_listener kListener{[](void* data, wl_seat*, std::uint32_t has) {
    if ((has & WL_SEAT_CAPABILITY_KEYBOARD) != 0) self(data).watchKeyboard();
  }};
  wl_seat_add_listener(seat_.get(), &kListener, this);
}

void Wayland::watchKeyboard() {
  static constexpr wl_keyboard_listener kListener{
      [](void* data, wl_keyboard*, std::uint32_t format, int file, std::uint32_t size) {
        void* text = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
        close(file);
        if (text == MAP_FAILED) return;
        const Handle<xkb_context, xkb_context_unref> context(xkb_context_new(XKB_CONTEXT_NO_FLAGS));
        if (context && format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1) {
          self(data).keymap_.reset(
              xkb_keymap_new_from_string(context.get(), static_cast<const char*>(text),
                                         XKB_KEYMAP_FORMAT_TEXT_V1, XKB_KEYMAP_COMPILE_NO_FLAGS));
        }
        munmap(text, size);
      },
      kIgnore, kIgnore, kIgnore, kIgnore};
  keyboard_.reset(wl_seat_get_keyboard(seat_.get()));
  wl_keyboard_add_listener(keyboard_.get(), &kListener, this);
}

/// A window cannot ask where it is, and GLFW keeps to itself which screens it is on. One clear
/// pixel of our own inside it is told the same.
void Wayland::placeProbe(wl_surface* window) {
  constexpr int kBytes = 4;
  const int file = memfd_create("probe", MFD_CLOEXEC);
  if (file >= 0 && ftruncate(file, kBytes) == 0) {
    wl_shm_pool* pool = wl_shm_create_pool(memory_.get(), file, kBytes);
    pixel_.reset(wl_shm_pool_create_buffer(pool, 0, 1, 1, kBytes, WL_SHM_FORMAT_ARGB8888));
    wl_shm_pool_destroy(pool);
  }
  close(file);
  static constexpr wl_surface_listener kListener{
      [](void* data, wl_surface*, wl_output* output) { self(data).outputs_.insert(output); },
      [](void* data, wl_surface*, wl_output* output) { self(data).outputs_.erase(output); }};
  probe_.reset(wl_compositor_create_surface(compositor_.get()));
  wl_surface_add_listener(probe_.get(), &kListener, this);
  wl_region* nowhere = wl_compositor_create_region(compositor_.get());
  wl_surface_set_input_region(probe_.get(), nowhere);
  wl_region_destroy(nowhere);
  attachment_.reset(wl_subcompositor_get_subsurface(subcompositor_.get(), probe_.get(), window));
  // The middle of the smallest window.
  wl_subsurface_set_position(attachment_.get(), 400, 250);
  wl_surface_attach(probe_.get(), pixel_.get(), 0, 0);
  wl_surface_commit(probe_.get());
}

xkb_keysym_t Wayland::meaningOf(int scancode) const {
  constexpr int kFirstKeycode = 8;
  const xkb_keysym_t* meanings = nullptr;
  const bool known = keymap_ && xkb_keymap_key_get_syms_by_level(
                                    keymap_.get(), scancode + kFirstKeycode, 0, 0, &meanings) > 0;
  return known ? *meanings : 0;
}

}  // namespace shiftscope
