// What a user can do that takes more than a line: typing, lessons, exports and exercises.
#pragma once

#include "export/exporter.hpp"
#include "export/text_tables.hpp"
#include "files/texts/text_file.hpp"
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

/// Its title, or else its pattern and algorithm.
std::string nameOf(const Exhibit& exhibit);
/// An example's title, and what to watch for, can be the answer to a question.
bool concealsWords(const Exhibit& exhibit);
/// Names the temporary problem on show, or how it differs from the prepared one.
std::string describeTrial(const Workbench& bench);
struct Caption {
  std::string title;
  /// The algorithm, and "2 of 4".
  std::string details;
};
/// For the top of the screen while presenting.
Caption captionOf(const Workbench& bench);
/// A copy of what is on show, after the current problem.
void addProblem(Workbench& bench);
void removeProblem(Workbench& bench);
void moveProblem(Workbench& bench, Index by);
/// `which` is the title or the notes. Throws InputError where they get too long.
void setWords(Workbench& bench, std::string Exhibit::*which, const std::string& words);
/// Where the problem opens; nothing if that is in another tab.
std::optional<Index> openingPosition(const Workbench& bench);
bool canOpenHere(const Workbench& bench);
void openHere(Workbench& bench);
void keepTrial(Workbench& bench);
/// A clicker's two buttons, which run through the whole lesson.
bool canClickOn(const Workbench& bench);
void clickOn(Workbench& bench);
bool canClickBack(const Workbench& bench);
void clickBack(Workbench& bench);

/// `name` says where it came from.
void takeText(Workbench& bench, const LoadedText& loaded, const std::string& name);
/// As if it had been read from a file.
void pasteText(Workbench& bench, std::string text);
/// The picture on show, under a name that is still free.
void savePicture(Workbench& bench);
void copyPicture(Workbench& bench);
void startExport(Workbench& bench, const ExportPlan& plan, const Study& study);
void startWorksheet(Workbench& bench, const WorksheetPlan& plan, const std::string& path,
                    const std::string& answers_path);
void copyTable(Workbench& bench, Markup markup);
void copyTrace(Workbench& bench, Markup markup);

}  // namespace shiftscope
