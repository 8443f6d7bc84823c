#include "window/window.hpp"
void shiftscope::openWindow(const Launch&) {}
