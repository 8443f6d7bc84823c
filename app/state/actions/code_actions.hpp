// Editing the pseudocode, in Break it. Lines count from 1.
#pragma once

#include "shiftscope/mistakes.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// Empty past the end.
std::string codeLine(const Workbench& bench, int line);
/// Puts a field over a line, or the nearest one.
void startTyping(Workbench& bench, int line);
/// The same for the line that is lit, or the first that has been changed.
void startTyping(Workbench& bench);
/// What holds line breaks becomes several lines.
void typeCodeLine(Workbench& bench, int line, const std::string& typed);
/// The spaces that have gone only because the whole line was typed over.
std::string lostIndent(std::string_view before, std::string_view typed);
/// Lines that have been emptied go.
void stopTyping(Workbench& bench);
void addCodeLine(Workbench& bench);
void makeMistake(Workbench& bench, const Mistake& mistake);
void restoreCode(Workbench& bench);

}  // namespace shiftscope
