// Marking the steps that a clicker goes to, and finding them.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// Which of the problem's stops is on show, if any.
std::optional<std::size_t> stopOnShow(const Workbench& bench);
/// Empty between stops.
std::string captionOnShow(const Workbench& bench);

bool canStopHere(const Workbench& bench);
/// Makes this step a stop unless it is one, and asks for its caption.
void stopHere(Workbench& bench);
/// Throws InputError where it gets too long.
void setCaption(Workbench& bench, std::size_t stop, const std::string& words);
void removeStop(Workbench& bench, std::size_t stop);
/// For every problem of the lesson.
void goByShifts(Workbench& bench, bool wanted);

/// Where a clicker goes within the problem on show; nothing where it leaves that.
std::optional<Index> nextClick(const Workbench& bench);
std::optional<Index> previousClick(const Workbench& bench);

}  // namespace shiftscope
