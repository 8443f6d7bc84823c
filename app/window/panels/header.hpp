#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

/// Menus, tabs, the lesson's problems, the input fields and the status line. Returns its height.
double drawHeader(Ui& ui);
/// The text and the pattern, with their names.
std::map<Field, double> drawFields(Ui& ui, const Rect& row);
/// The algorithm, the text, the pattern and the options. Returns where each field starts, so that
/// its error can stand under it.
std::map<Field, double> drawInputs(Ui& ui, const Rect& row);
/// The notice, or the progress of background work, in one line. False if there is neither.
bool drawStatus(Ui& ui, const Rect& line);
/// One of the problem's fields, which takes the keyboard when `request` is asked for.
void drawProblemField(Ui& ui, const char* id, Field field, Request request, double width);

}  // namespace shiftscope
