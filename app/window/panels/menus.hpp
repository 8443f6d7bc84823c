#pragma once

#include "window/panels/form_menus.hpp"
#include "window/panels/panels.hpp"

namespace shiftscope {

void drawExampleMenu(Ui& ui, const Rect& anchor);
void drawFileMenu(Ui& ui, const Rect& anchor);
void drawLessonMenu(Ui& ui, const Rect& anchor);
void drawPresentMenu(Ui& ui, const Rect& anchor);
void drawLearnMenu(Ui& ui, const Rect& anchor);
void drawViewMenu(Ui& ui, const Rect& anchor);
void drawExportMenu(Ui& ui, const Rect& anchor);

struct MenuEntry {
  const char* command;
  const char* label;
  void (*draw)(Ui&, const Rect&);
};
inline constexpr std::array kMenuBar{MenuEntry{"file-menu", "File", drawFileMenu},
                                     MenuEntry{"learn-menu", "Learn", drawLearnMenu},
                                     MenuEntry{"lesson-menu", "Lesson", drawLessonMenu},
                                     MenuEntry{"course", "Course", drawCourseMenu},
                                     MenuEntry{"examples", "Examples", drawExampleMenu},
                                     MenuEntry{"view-menu", "View", drawViewMenu},
                                     MenuEntry{"export-menu", "Export", drawExportMenu}};

}  // namespace shiftscope
