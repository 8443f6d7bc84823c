#include "window/dialogs/handout_dialog.hpp"

#include "state/actions/document_actions.hpp"
#include "state/actions/handout.hpp"

namespace shiftscope {
namespace {

constexpr double kHandoutWidth = 620;
constexpr std::array<std::string_view, 3> kHandoutKinds{"Web page", "PDF of the stops",
                                                        "Worksheet"};
constexpr std::array kHandoutEndings{".html", ".pdf", "-worksheet.pdf"};
constexpr std::array kHandoutWords{
    "One file with the program and this lesson. It opens in any browser, or in a course's page.",
    "A page for each stop, with its caption. A problem with no stops has its opening and its end.",
    "A page for each problem, to fill in by hand. The key goes beside it, with -answers in its "
    "name."};

}  // namespace

void HandoutDialog::choose(const Workbench& bench, Kind kind, const std::string& folder) {
  kind_ = kind;
  file_.reset(
      joinPath(folder, handoutName(bench) + kHandoutEndings.at(static_cast<std::size_t>(kind))));
}

std::vector<std::string> HandoutDialog::paths() const {
  if (kind_ == Kind::Worksheet) return file_.sheetAndKey();
  return {file_.withEnding(kind_ == Kind::Page ? ".html" : ".pdf")};
}

void HandoutDialog::draw(Ui& ui) {
  Workbench& bench = ui.bench;
  if (const Request asked = bench.requests.waiting();
      asked == Request::WebPage || asked == Request::WholeLesson) {
    choose(bench, asked == Request::WebPage ? Kind::Page : Kind::Slides, startingFolder(bench));
    with_notes_ = false;
    bench.requests.open(Request::WholeLesson);
  }
  if (!ui.beginDialog(Request::WholeLesson, "Hand out the lesson")) return;
  formLabel(ui, "As");
  if (const auto kind = ui.choice("kind", kHandoutKinds, static_cast<std::size_t>(kind_)))
    choose(bench, static_cast<Kind>(*kind),
           bench.desktop.browser ? "" : folderOf(fullPath(file_.path)));
  if (kind_ == Kind::Worksheet) {
    paperRow(ui, letter_);
  } else {
    formLabel(ui, "");
    if (ui.checkbox("Include my notes", with_notes_ && kind_ == Kind::Page, kind_ == Kind::Page))
      with_notes_ = !with_notes_;
  }
  ui.paragraph(kHandoutWords.at(static_cast<std::size_t>(kind_)), kHandoutWidth,
               ui.palette().muted);
  const bool go = file_.drawField(ui, kHandoutWidth, "Hand out the lesson", false);
  if (file_.drawButtons(ui, kHandoutWidth, "Write", go, [&] { return paths(); })) {
    bench.attempt([&, to = paths()] {
      if (kind_ == Kind::Page) saveAsPage(bench, to[0], with_notes_);
      if (kind_ == Kind::Slides) saveSlides(bench, to[0]);
      if (kind_ == Kind::Worksheet) saveOwnWorksheet(bench, to[0], to[1], letter_);
    });
  }
  ImGui::EndPopup();
}

}  // namespace shiftscope
