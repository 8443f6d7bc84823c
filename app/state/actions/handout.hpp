// Puts the open lesson into a copy of the program's web page.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// A copy of the page that the program runs in, with the lesson inside.
/// The desktop program first asks for a copy of the page.
void saveAsPage(Workbench& bench);

}  // namespace shiftscope
