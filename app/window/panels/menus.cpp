#include "window/panels/menus.hpp"

#include <algorithm>

#include "files/built_in/examples.hpp"
#include "state/actions/course_actions.hpp"
#include "state/actions/document_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/tour_actions.hpp"
#include "state/commands/commands.hpp"

namespace shiftscope {
namespace {

constexpr double kWidth = 300;

/// An empty id is a dividing line.
void commandItems(Ui& ui, std::initializer_list<std::string_view> ids, double width = kWidth) {
  for (const std::string_view id : ids) {
    if (id.empty()) {
      ImGui::Dummy({0, 0});
      ImGui::Separator();
    } else {
      ui.commandItem(id, width);
    }
  }
}

void drawReopening(Ui& ui) {
  using Named = std::pair<std::string_view, const char*>;
  constexpr std::array kEncodings{Named{"Detect", ""},
                                  Named{"UTF-8", "UTF-8"},
                                  Named{"UTF-16LE", "UTF-16LE"},
                                  Named{"UTF-16BE", "UTF-16BE"},
                                  Named{"Central European", "CP1250"},
                                  Named{"Latin-2", "ISO-8859-2"},
                                  Named{"Cyrillic", "CP1251"},
                                  Named{"KOI8-R", "KOI8-R"},
                                  Named{"Western", "CP1252"},
                                  Named{"Baltic", "CP1257"},
                                  Named{"Hebrew", "CP1255"},
                                  Named{"Arabic", "CP1256"},
                                  Named{"Greek", "CP1253"},
                                  Named{"Turkish", "CP1254"},
                                  Named{"Thai", "CP874"},
                                  Named{"Korean", "CP949"},
                                  Named{"GB18030", "GB18030"},
                                  Named{"Big5", "BIG5"},
                                  Named{"Shift JIS", "CP932"},
                                  Named{"EUC-JP", "EUC-JP"},
                                  Named{"ISO-2022-JP", "ISO-2022-JP"}};
  std::vector<std::string_view> labels;
  labels.reserve(kEncodings.size());
  for (const Named& encoding : kEncodings) labels.push_back(encoding.first);
  ReadAs as = ui.bench.text_source.readAs();
  ImGui::Separator();
  ui.heading("Reopen as");
  std::vector<std::string_view> formats(kTextFormatTitles.begin(), kTextFormatTitles.end());
  const std::size_t of_texts = formats.size();
  formats.insert(formats.end(), {"Keywords", "A keyword a line"});
  const auto format = ui.choice("format", formats,
                                as.keywords ? of_texts + static_cast<std::size_t>(*as.keywords)
                                            : static_cast<std::size_t>(as.format),
                                kWidth + 160);
  ui.heading("Reopen in the encoding");
  const auto encoding =
      ui.choice("encoding", labels,
                std::ranges::find(kEncodings, as.encoding, &Named::second) - kEncodings.begin(),
                kWidth + 160);
  if (!format && !encoding) return;
  if (format && *format < of_texts) as = {as.encoding, static_cast<TextFormat>(*format)};
  if (format && *format >= of_texts)
    as = {.encoding = as.encoding, .keywords = static_cast<KeywordFormat>(*format - of_texts)};
  if (encoding) as.encoding = kEncodings.at(*encoding).second;
  openFile(ui.bench, ui.bench.text_source.path(), as);
  ImGui::CloseCurrentPopup();
}

}  // namespace

void drawExampleMenu(Ui& ui, const Rect& anchor) {
  constexpr double kColumn = 300;
  const Index columns = ui.compact ? std::clamp<Index>(fitting(ui.area.w - 60, kColumn), 1, 3) : 3;
  const double width = real(columns) * kColumn + 36;
  const double x =
      std::clamp(anchor.centre().x - width / 2, kEdge, std::max(ui.area.w - width - kEdge, kEdge));
  if (!ui.beginMenu(Request::ExampleMenu, {x, anchor.y, 0, anchor.h})) return;
  ui.focus.columns = columns;
  // A course's own example is in the Course menu.
  std::vector<Example> listed = examples();
  std::erase_if(listed, [](const Example& example) {
    return example.exhibit.problem.options.course != nullptr;
  });
  const Index all_rows = std::ssize(listed) + std::ssize(algorithms());
  Index rows = 0;
  Index column = 0;
  ImGui::BeginGroup();
  for (const Algorithm& algorithm : algorithms()) {
    const Index own = 1 + std::ranges::count_if(listed, [&](const Example& example) {
                        return example.exhibit.problem.algorithm == algorithm.id;
                      });
    // A group goes into the part of the list that holds its middle.
    if (columns * (2 * rows + own) > 2 * all_rows * (column + 1)) {
      ImGui::EndGroup();
      ui.sameLine();
      ImGui::BeginGroup();
      ++column;
    } else if (rows > 0) {
      ImGui::Dummy({0, 0});
    }
    rows += own;
    ui.heading(algorithm.title);
    for (const Example& example : listed) {
      if (example.exhibit.problem.algorithm != algorithm.id) continue;
      const Exhibit exhibit = inCourse(example, ui.bench.problem().options.course);
      if (ui.item(exhibit.title, kColumn, {.current = exhibit.problem == ui.bench.problem()}))
        chooseExample(ui.bench, example.id);
      ui.tip(exhibit.notes);
    }
  }
  ImGui::EndGroup();
  ImGui::EndPopup();
}

void drawFileMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::FileMenu, anchor)) return;
  Workbench& bench = ui.bench;
  const bool in_page = bench.desktop.browser.has_value();
  commandItems(ui, {"new", "open", "save", "save-as"}, kWidth + 60);
  if (in_page) commandItems(ui, {"", "copy-link"}, kWidth + 60);
  commandItems(ui, {"save-page", "", "check-program"}, kWidth + 60);
  commandItems(ui, {"", "restore", "last-typed", "", "undo", "redo", "paste"}, kWidth + 60);
  if (!in_page) commandItems(ui, {"", "quit"}, kWidth + 60);
  if (bench.text_source.known() && !bench.jobs.task.running()) drawReopening(ui);
  // A page cannot open a file again by its name.
  if (in_page) return ImGui::EndPopup();
  if (!bench.settings.recent.empty()) {
    ImGui::Separator();
    ui.heading("Recent");
  }
  for (const std::string& path : bench.settings.recent) {
    if (ui.item(fileNameOf(path), kWidth + 60, {.enabled = !bench.jobs.task.running()}))
      openFile(bench, path);
    ui.tip(path);
  }
  ImGui::EndPopup();
}

void drawLessonMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::LessonMenu, anchor)) return;
  commandItems(ui,
               {"add-problem", "lesson", "open-here", "stop-here", "by-shifts", "",
                "problem-earlier", "problem-later", "remove-problem", "", "next-problem",
                "previous-problem", "", "keep-trial", "drop-trial"},
               kWidth + 40);
  ImGui::EndPopup();
}

void drawPresentMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::PresentMenu, anchor)) return;
  commandItems(ui, {"present", "present-here"});
  ImGui::EndPopup();
}

void drawLearnMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::LearnMenu, anchor)) return;
  ui.heading("Ten minutes, from nothing");
  for (const Tour& tour : tours()) {
    if (ui.item(tour.title, kWidth - 60, {.current = &tour == ui.bench.tour()}))
      learn(ui.bench, tour);
  }
  commandItems(ui, {"", "how", "keys"}, kWidth - 60);
  ImGui::EndPopup();
}

void drawViewMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::ViewMenu, anchor)) return;
  commandItems(ui,
               {"alignments", "", "dark", "reduced-motion", "", "zoom-in", "zoom-out", "zoom-reset",
                "", "present", "present-here", "pseudocode", "", "go-to"},
               kWidth + 30);
  ImGui::EndPopup();
}

void drawExportMenu(Ui& ui, const Rect& anchor) {
  if (!ui.beginMenu(Request::ExportMenu, anchor)) return;
  commandItems(ui, {"copy-picture", "save-picture", "export", "whole-lesson", "worksheet", "",
                    "copy-table-text", "copy-table-markdown", "copy-table-latex", "",
                    "copy-trace-text", "copy-trace-markdown", "copy-trace-latex"});
  ImGui::EndPopup();
}

}  // namespace shiftscope
