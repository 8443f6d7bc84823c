// What a user can do that takes more than a line: typing, files, planting and exercises.
#pragma once

#include "export/exporter.hpp"
#include "export/text_tables.hpp"
#include "state/workbench.hpp"

namespace shiftscope {

/// A longer text is named in its field, not put there.
inline constexpr Index kLongestEditableText = 2'000;

/// Call before changing the text or pattern of a problem that may be an example.
void dropStockAlphabet(Problem& problem);
/// What a field holds, and a keystroke's new content for it.
std::string fieldText(const Workbench& bench, Field field);
void typeInto(Workbench& bench, Field field, const std::string& typed);
/// Takes the next q or d in a direction, keeping to primes for q if that is asked.
void stepHashParameter(Workbench& bench, Field field, Index by);
void setHashParameter(Workbench& bench, Field field, Index value);
void chooseAlgorithm(Workbench& bench, std::string_view id);
void chooseExample(Workbench& bench, std::string_view id);
/// Keeps two to four algorithms in the comparison.
void toggleCompared(Workbench& bench, std::string_view id);
void plant(Workbench& bench);
void newExercise(Workbench& bench, Index seed);
/// Acts on a click at `share` of the way across a hotspot.
void activate(Workbench& bench, const Hotspot& spot, double share);

enum class Destination { Step, Position, Match };
/// Throws an InputError that gives the range.
void goTo(Workbench& bench, Destination kind, std::string_view typed);

void openFile(Workbench& bench, const std::string& path, const std::string& encoding = "");
/// As if it had been read from a file.
void pasteText(Workbench& bench, std::string text);
void saveLesson(Workbench& bench, const std::string& path);
/// The picture on show, under a name that is still free.
void savePicture(Workbench& bench);
void startExport(Workbench& bench, const ExportPlan& plan, const Study& study);
void startWorksheet(Workbench& bench, const WorksheetPlan& plan, const std::string& path,
                    const std::string& answers_path);
void copyTable(Workbench& bench, Markup markup);
void copyTrace(Workbench& bench, Markup markup);

}  // namespace shiftscope
