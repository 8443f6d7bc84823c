// Editing a lesson's list of problems and their words.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// A change that makes a lesson of what is open.
void author(Workbench& bench, const std::function<void(Version&)>& edit,
            std::string_view gesture = "");
/// Its title, or else its pattern and algorithm.
std::string nameOf(const Exhibit& exhibit);
/// An example's title, and what to watch for, can be the answer to a question.
bool concealsWords(const Exhibit& exhibit);
/// Names the temporary problem on show, or how it differs from the prepared one.
std::string describeTrial(const Workbench& bench);
/// A copy of what is on show, after the current problem.
void addExhibit(Workbench& bench);
void removeExhibit(Workbench& bench);
void moveExhibit(Workbench& bench, Index by);
/// `which` is the title or the notes. Throws InputError where they get too long.
void setWords(Workbench& bench, std::string Exhibit::*which, const std::string& words);
/// Where the problem opens; nothing if that is in another tab.
std::optional<Index> openingPosition(const Workbench& bench);
bool canOpenHere(const Workbench& bench);
void openHere(Workbench& bench);
void keepTrial(Workbench& bench);

}  // namespace shiftscope
