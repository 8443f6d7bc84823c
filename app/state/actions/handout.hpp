// Giving the open lesson to its students.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// With no ending.
std::string handoutName(const Workbench& bench);

/// A copy of the program's web page, with the lesson inside. A desktop program that has no copy of
/// the page asks for one.
void saveAsPage(Workbench& bench, const std::string& path, bool with_notes);
void saveSlides(Workbench& bench, const std::string& path);
void saveOwnWorksheet(Workbench& bench, const std::string& path, const std::string& answers_path,
                      bool letter);

}  // namespace shiftscope
