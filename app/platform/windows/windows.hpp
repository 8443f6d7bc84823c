// Shared by the Windows files.
#pragma once

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <string>
#include <string_view>

#include "platform/handle.hpp"

namespace shiftscope::windows {

/// Set by shiftscope.com, which keeps a console waiting for the program.
inline constexpr const wchar_t* kConsoleVariable = L"SHIFTSCOPE_CONSOLE";

std::wstring wide(std::string_view utf8);
std::string narrow(std::wstring_view text);

/// Null until the window is made.
HWND& mainWindow();

inline void release(IUnknown* object) { object->Release(); }
/// Owns a COM object.
template <class Interface>
using Com = Handle<Interface, release>;

/// Calls `make` with the place for a new COM object. Null if that fails.
template <class Interface>
Com<Interface> made(auto make) {
  Interface* object = nullptr;
  return Com<Interface>(SUCCEEDED(make(&object)) ? object : nullptr);
}

}  // namespace shiftscope::windows
