// The header for a phone, or a tablet held upright: the menus and the tabs are each behind a
// button.
#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

/// The part of a compact header above the lesson's problems, from its first row. Returns its
/// bottom.
double drawCompactControls(Ui& ui, const Rect& row);

}  // namespace shiftscope
