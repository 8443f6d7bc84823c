// A lesson as a document: new, open, save and quit. None of them drops an edit without asking.
#pragma once

#include "state/workbench.hpp"

namespace shiftscope {

/// The file's name or "Untitled lesson"; empty where only a problem was typed.
std::string lessonName(const Workbench& bench);
/// The name, a mark for unsaved edits, and what is on show.
std::string windowTitle(const Workbench& bench);
/// Where dialogs for files start.
std::string startingFolder(const Workbench& bench);

/// Runs `then` once there are no unsaved edits, or the user has given them up.
void whenNothingIsLost(Workbench& bench, const std::function<void()>& then);

void newLesson(Workbench& bench);
void browseAndOpen(Workbench& bench);
/// A lesson takes the place of the open one; a text goes into the problem on show.
void openFile(Workbench& bench, const std::string& path, const ReadAs& as = {});
/// `then` runs only if the lesson was written.
void save(Workbench& bench, const std::function<void()>& then = {});
void saveAs(Workbench& bench, const std::function<void()>& then = {});
/// Through the desktop's dialog, or else a field.
void askForPath(Workbench& bench, const PathPrompt& wanted);
void quit(Workbench& bench);

}  // namespace shiftscope
