// The parts of the window. Each draws the workbench's state and sends it commands.
#pragma once

#include "window/widgets/scene_texture.hpp"
#include "window/widgets/ui.hpp"

namespace shiftscope {

inline constexpr double kEdge = 12;
inline constexpr std::array kTabs{"tab-step", "tab-compare", "tab-hash-lab", "tab-linear",
                                  "tab-practice"};

/// Menus, tabs, the lesson's problems, the input fields and the status line. Returns its height.
double drawHeader(Ui& ui);
/// The part of a compact header above the lesson's problems, from its first row. Returns its
/// bottom.
double drawCompactControls(Ui& ui, const Rect& row);
/// The text and the pattern, with their names.
std::map<Field, double> drawFields(Ui& ui, const Rect& row);
std::string optionsLabel(const Problem& problem);
/// The algorithm, the text, the pattern and the options. Returns where each field starts, so that
/// its error can stand under it.
std::map<Field, double> drawInputs(Ui& ui, const Rect& row);
void drawLessonBar(Ui& ui, const Rect& area);
/// The tint and the buttons of a temporary problem. Returns the room that is left for words.
Rect drawTrialBar(Ui& ui, const Rect& line);
void drawTrialWords(Ui& ui, const Rect& line);
/// The tint and the buttons of a hint. Returns the room that is left for words.
Rect drawHintButtons(Ui& ui, const Rect& line);
/// The notice, or the progress of background work, in one line. False if there is neither.
bool drawStatus(Ui& ui, const Rect& line);

void drawAlgorithmMenu(Ui& ui, const Rect& anchor);
void drawCourseMenu(Ui& ui, const Rect& anchor);
void drawExampleMenu(Ui& ui, const Rect& anchor);
void drawOptionsMenu(Ui& ui, const Rect& anchor);
void drawFileMenu(Ui& ui, const Rect& anchor);
void drawLessonMenu(Ui& ui, const Rect& anchor);
void drawPresentMenu(Ui& ui, const Rect& anchor);
void drawHelpMenu(Ui& ui, const Rect& anchor);
void drawViewMenu(Ui& ui, const Rect& anchor);
void drawExportMenu(Ui& ui, const Rect& anchor);

struct MenuEntry {
  const char* command;
  const char* label;
  void (*draw)(Ui&, const Rect&);
};
inline constexpr std::array kMenuBar{MenuEntry{"file-menu", "File", drawFileMenu},
                                     MenuEntry{"lesson-menu", "Lesson", drawLessonMenu},
                                     MenuEntry{"course", "Course", drawCourseMenu},
                                     MenuEntry{"examples", "Examples", drawExampleMenu},
                                     MenuEntry{"view-menu", "View", drawViewMenu},
                                     MenuEntry{"export-menu", "Export", drawExportMenu},
                                     MenuEntry{"help-menu", "Help", drawHelpMenu}};

/// The controls that belong to the tab or the algorithm, where it has any.
bool hasToolbar(const Workbench& bench);
double toolbarHeight(const Ui& ui);
void drawToolbar(Ui& ui, const Rect& area);
/// One of the problem's fields, which takes the keyboard when `request` is asked for.
void drawProblemField(Ui& ui, const char* id, Field field, Request request, double width);

class Transport {
 public:
  static double height(const Ui& ui);
  void draw(Ui& ui, const Rect& area);

 private:
  void drawTimeline(Ui& ui, const Rect& area, const Study& study);

  std::optional<Trace> marked_;
  std::vector<TimelineMark> marks_;
};

/// The picture, and the pointer's dealings with it.
class Canvas {
 public:
  /// `zoom` is pixels for each of the picture's logical pixels. With `fit`, a picture that is too
  /// tall is made smaller instead of scrolling; its stage and explanation always are.
  void draw(Ui& ui, const Rect& area, double zoom, bool fit);

 private:
  void interact(Ui& ui, const Scene& scene, Point pointer);
  void turnWheel(Workbench& bench, const Scene& scene, Point pointer);
  /// `by` is in the picture's logical pixels.
  void swipe(Workbench& bench, const Scene& scene, Point pointer, Point by, bool pages);
  void scrollPart(Workbench& bench, const Hotspot& spot, float parts);

  SceneTexture texture_;
  std::optional<Hotspot> held_;
  Point grabbed_;
  float wheel_ = 0;
};

}  // namespace shiftscope
