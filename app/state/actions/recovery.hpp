// How a window starts, and how it offers back what another has left.
#pragma once

#include "state/host/launch.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// Opens what the command line names, or else what was open last, and offers unsaved work back.
void start(Workbench& bench, const Launch& launch);
/// For a link that is followed while the window is open.
void startAgain(Workbench& bench, const Launch& launch);
/// Asks about each draft that a window has left behind.
void offerDrafts(Workbench& bench);
void recallTyped(Workbench& bench);

}  // namespace shiftscope
