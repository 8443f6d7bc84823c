// Giving a lecture: starting, the title, and the clicker.
#pragma once

#include "state/workbench.hpp"
#include "views/caption.hpp"

namespace shiftscope {

enum class PresentFrom { Beginning, Here };

void present(Workbench& bench, PresentFrom from);
void stopPresenting(Workbench& bench);
/// For the top of the screen while presenting.
TitleBand titleBandOf(const Workbench& bench);
/// A clicker's two buttons, which run through the whole lesson.
bool canClickOn(const Workbench& bench);
void clickOn(Workbench& bench);
bool canClickBack(const Workbench& bench);
void clickBack(Workbench& bench);

}  // namespace shiftscope
