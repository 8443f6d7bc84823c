#include "desktop.hpp"

#include <X11/Xlib.h>

#include <algorithm>
#include <array>

#include "platform/handle.hpp"

namespace shiftscope {
namespace {

class Connection {
 public:
  [[nodiscard]] Display* get() const { return display_.get(); }
  [[nodiscard]] long atom(const char* name) const { return XInternAtom(get(), name, False); }
  void send(Window to, const char* type, const std::array<long, 5>& data) const {
    XEvent event{};
    event.xclient = {
        .type = ClientMessage, .window = to, .message_type = Atom(atom(type)), .format = 32};
    std::ranges::copy(data, event.xclient.data.l);
    XSendEvent(get(), to, False, NoEventMask, &event);
    XSync(get(), False);
  }

 private:
  Handle<Display, XCloseDisplay> display_{XOpenDisplay(nullptr)};
};

}  // namespace

void askToClose(unsigned long window) {
  const Connection x;
  x.send(window, "WM_PROTOCOLS", {x.atom("WM_DELETE_WINDOW")});
}

void dropFile(unsigned long window, const std::string& path) {
  constexpr long kVersion = 5L << 24;
  const Connection x;
  const long source =
      XCreateSimpleWindow(x.get(), XDefaultRootWindow(x.get()), 0, 0, 1, 1, 0, 0, 0);
  XSetSelectionOwner(x.get(), x.atom("XdndSelection"), source, CurrentTime);
  x.send(window, "XdndEnter", {source, kVersion, x.atom("text/uri-list")});
  x.send(window, "XdndDrop", {source});
  XEvent event{};
  while (event.type != SelectionRequest) XNextEvent(x.get(), &event);
  const XSelectionRequestEvent wanted = event.xselectionrequest;
  const std::string uri = "file://" + path + "\r\n";
  XChangeProperty(x.get(), wanted.requestor, wanted.property, wanted.target, 8, PropModeReplace,
                  reinterpret_cast<const unsigned char*>(uri.data()), static_cast<int>(uri.size()));
  event.xselection = {.type = SelectionNotify,
                      .requestor = wanted.requestor,
                      .selection = wanted.selection,
                      .target = wanted.target,
                      .property = wanted.property};
  XSendEvent(x.get(), wanted.requestor, False, NoEventMask, &event);
  while (event.type != ClientMessage) XNextEvent(x.get(), &event);
}

}  // namespace shiftscope
