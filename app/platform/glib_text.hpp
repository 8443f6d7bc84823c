#pragma once

#include <glib.h>

#include <string>

#include "platform/handle.hpp"

namespace shiftscope {

using GlibError = Handle<GError, g_error_free>;

/// Copies and frees a string that GLib has allocated; null gives "".
inline std::string takeString(char* text) {
  const Handle<char, g_free> owner(text);
  return text != nullptr ? text : "";
}

}  // namespace shiftscope
