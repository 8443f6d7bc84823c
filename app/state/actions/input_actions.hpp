// Entering a problem: typing, pasting, examples and exercises.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// A longer text is named in its field, not put there.
inline constexpr Index kLongestEditableText = 2'000;

/// Call before changing the text or pattern of a problem that may be an example.
void dropStockOptions(Problem& problem);
/// What a field holds, and a keystroke's new content for it.
std::string fieldText(const Workbench& bench, Field field);
void typeInto(Workbench& bench, Field field, const std::string& typed);
/// Does what the hint offers, as one change.
void mendInput(Workbench& bench);
void chooseAlgorithm(Workbench& bench, std::string_view id);
void chooseExample(Workbench& bench, std::string_view id);
/// Keeps two to four algorithms in the comparison.
void toggleCompared(Workbench& bench, std::string_view id);
void newExercise(Workbench& bench, Index seed);
/// It becomes the text, or the keywords if it is said or seen to be a list of them.
void takeFile(Workbench& bench, const LoadedText& loaded, const std::string& path, ReadAs as);
/// As if it had been read from a file.
void pasteText(Workbench& bench, std::string text);

}  // namespace shiftscope
