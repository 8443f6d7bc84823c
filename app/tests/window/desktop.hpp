// What a window manager and a file manager send, which xdotool cannot.
#pragma once

#include <string>

namespace shiftscope {

void askToClose(unsigned long window);
/// Returns once the window has fetched the path.
void dropFile(unsigned long window, const std::string& path);

}  // namespace shiftscope
