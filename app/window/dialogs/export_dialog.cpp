#include "window/dialogs/export_dialog.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "state/actions/export_actions.hpp"

namespace shiftscope {
namespace {

constexpr double kChoicesWidth = 470;
constexpr double kPreviewHeight = 330;

double previewWidth(const Ui& ui) {
  return ui.compact ? ui.fit(kChoicesWidth) : std::min(ui.area.w - kChoicesWidth - 80, 590.0);
}

constexpr std::array<std::string_view, 7> kFormatLabels{"PNG",  "SVG",  "PDF",   "GIF",
                                                        "HTML", "TikZ", "Lesson"};
constexpr std::array kFormatNotes{
    "A range gives a numbered file for each step.",
    "A range gives a numbered file for each step.",
    "A page for each step, with real text.",
    "A looping film in which the pattern slides.",
    "One page that plays this problem's steps. For a whole lesson, use File, Save as web page.",
    "Compiles with pdflatex, or can be pasted into Beamer.",
    "This problem and step, to be opened in shiftscope."};

}  // namespace

void ExportDialog::open(Workbench& bench) {
  const Study* shown = bench.shown();
  if (shown == nullptr) return;
  with_notes_ = false;
  theme_ = theme_ == 2 ? theme_ : static_cast<std::size_t>(bench.settings.dark);
  const std::string folder = file_.path.empty() || bench.desktop.browser
                                 ? bench.desktop.pictures_folder
                                 : folderOf(fullPath(file_.path));
  file_.reset(unusedPath(joinPath(
      folder,
      bench.problem().algorithm + std::string(kEndings.at(static_cast<std::size_t>(format_))))));
  const bool keeps_figure =
      shown->view == View::Full && !infoOf(view_).framed && suits(view_, bench.algorithm());
  chooseView(bench, keeps_figure ? view_ : shown->view);
}

void ExportDialog::chooseView(Workbench& bench, View view) {
  const Study* shown = bench.shown();
  if (shown == nullptr) return;
  // These two are figures of a whole run far more often than of one step.
  if (view != view_ && steps_ <= Steps::Last)
    steps_ = view == View::Table || view == View::Alignments ? Steps::Last : Steps::This;
  view_ = view;
  study_.reset();
  to_.clear();
  studying_.start("",
                  [this, view, current = *shown, options = bench.exhibit().study,
                   problem = bench.problem()](const Progress& progress) -> Job::Finish {
                    if (view == current.view) return [this, current] { study_ = current; };
                    const Trace trace = current.trace.problem() == problem
                                            ? current.trace
                                            : Trace(problem, {.progress = progress});
                    return [this, made = study(view, trace, options, progress)] { study_ = made; };
                  });
}

void ExportDialog::chooseFormat(Format format) {
  if (std::exchange(format_, format) == format) return;
  const bool film = format == Format::Gif || format == Format::Html;
  if (film && steps_ <= Steps::Last) steps_ = Steps::All;
  scale_ = format == Format::Png ? "2" : "1";
}

ExportPlan ExportDialog::plan(const Workbench& bench, const Study& study) const {
  const std::string_view ending = kEndings.at(static_cast<std::size_t>(format_));
  if (file_.path.empty()) throw InputError("Give the file a name.");
  ExportPlan made{
      .path = fullPath(file_.path + std::string(endingOf(file_.path) == ending ? "" : ending)),
      .palette = &palettes().at(theme_),
      .scale = std::strtod(scale_.c_str(), nullptr),
      .transparent = transparent_,
      .with_lesson = with_lesson_,
      .seconds_per_step = std::max(1 / kSpeeds.at(bench.playback.speed), 0.04),
      .with_notes = with_notes_ || format_ == Format::Lesson};
  checkScale(made.scale);
  const Index here =
      steps_ == Steps::This ? positionOf(bench.snapshot(), study) : study.length() - 1;
  made.range = {here, here};
  if (steps_ == Steps::All) made.range.first = 0;
  if (steps_ == Steps::Range) made.range = parseSteps(from_ + ":" + to_, study);
  made.range.key_steps = key_steps_ && steps_ >= Steps::All;
  return made;
}

void ExportDialog::drawSteps(Ui& ui) {
  constexpr std::array<std::string_view, 4> kSteps{"This step", "Last step", "All", "Range"};
  formLabel(ui, "Steps");
  if (const auto steps = ui.choice("steps", kSteps, static_cast<std::size_t>(steps_)))
    steps_ = static_cast<Steps>(*steps);
  if (steps_ < Steps::All) return;
  formLabel(ui, "");
  if (ui.checkbox("Only shifts and hits", key_steps_)) key_steps_ = !key_steps_;
  if (steps_ != Steps::Range) return;
  if (!ui.narrow()) ui.sameLine(12);
  from_ = ui.field("from", from_, {.width = 90}).changed.value_or(from_);
  ui.sameLine();
  ui.label("to");
  ui.sameLine();
  to_ = ui.field("to", to_, {.width = 90}).changed.value_or(to_);
}

void ExportDialog::drawRest(Ui& ui) {
  constexpr std::array<std::string_view, 3> kThemes{"Light", "Dark", "Print"};
  formLabel(ui, "Theme");
  theme_ = ui.choice("theme", kThemes, theme_).value_or(theme_);
  if (!ui.narrow()) ui.sameLine(20);
  ui.label("Scale");
  ui.sameLine();
  scale_ = ui.field("scale", scale_, {.width = 64}).changed.value_or(scale_);
  formLabel(ui, "");
  if (ui.checkbox("Transparent background", transparent_, format_ != Format::Gif))
    transparent_ = !transparent_;
  formLabel(ui, "");
  if (ui.checkbox("Put the input inside the PNG", with_lesson_, format_ == Format::Png))
    with_lesson_ = !with_lesson_;
}

void ExportDialog::drawChoices(Ui& ui) {
  formLabel(ui, "Format");
  if (const auto format = ui.choice("format", kFormatLabels, static_cast<std::size_t>(format_))) {
    chooseFormat(static_cast<Format>(*format));
    const bool known = std::ranges::count(kEndings, endingOf(file_.path)) > 0;
    file_.reset((known ? withoutEnding(file_.path) : file_.path) +
                std::string(kEndings.at(*format)));
  }
  std::vector<std::string_view> labels;
  std::vector<View> offered;
  for (const ViewInfo& info : views()) {
    if (!suits(info.view, ui.bench.algorithm())) continue;
    labels.push_back(info.title);
    offered.push_back(info.view);
  }
  formLabel(ui, "Show");
  if (const auto view =
          ui.choice("view", labels, std::ranges::find(offered, view_) - offered.begin(),
                    kChoicesWidth - kFormLabel)) {
    chooseView(ui.bench, offered[*view]);
  }
  drawSteps(ui);
  formLabel(ui, "");
  if (ui.button(unfolded_ ? "Fewer options" : "More options",
                {.opens_menu = !unfolded_, .flat = true}))
    unfolded_ = !unfolded_;
  if (unfolded_) drawRest(ui);
  const bool holds_notes = format_ == Format::Html || (format_ == Format::Png && with_lesson_);
  // A box that is ticked is never folded away.
  if (holds_notes && (unfolded_ || with_notes_ || !ui.bench.exhibit().notes.empty())) {
    formLabel(ui, "");
    if (ui.checkbox("Include my notes", with_notes_)) with_notes_ = !with_notes_;
  }
  std::string note = kFormatNotes.at(static_cast<std::size_t>(format_));
  if (format_ == Format::Png) {
    note = (with_lesson_ ? "Your whole input is inside the picture, so dropping it on the window "
                           "reopens this step. "
                         : "The picture will hold no input, and cannot be reopened. ") +
           note;
  }
  ui.paragraph(note, kChoicesWidth, ui.palette().muted);
}

void ExportDialog::drawPreview(Ui& ui, const Study& study) {
  const Rect box = ui.last();
  try {
    const ExportPlan wanted = plan(ui.bench, study);
    const std::vector<Index> positions = positionsOf(study, wanted.range);
    const Index shown =
        std::clamp(ui.bench.playback.position(), positions.front(), positions.back());
    Scene scene = Reel(study, {shown}, *wanted.palette, false).scene(0);
    const double fit = std::min({(box.w - 12) / scene.width, (box.h - 12) / scene.height, 1.0});
    // A transparent picture is shown on the colour of its surroundings.
    if (transparent_ && format_ != Format::Gif) scene.background = ui.palette().page;
    preview_.draw(
        scene, fit * ui.scale,
        ui.px({box.centre().x - fit * scene.width / 2, box.centre().y - fit * scene.height / 2}));
    const std::string size = fmt::format("{:.0f} × {:.0f} pixels", scene.width * wanted.scale,
                                         scene.height * wanted.scale);
    ui.paragraph(positions.size() == 1 ? size
                                       : fmt::format("{} steps; step {} is shown, at {}",
                                                     positions.size(), shown, size),
                 box.w, ui.palette().muted);
  } catch (const InputError& failure) {
    ui.paragraph(failure.what(), box.w, ui.palette().differ.words);
  }
}

void ExportDialog::draw(Ui& ui) {
  Workbench& bench = ui.bench;
  if (bench.requests.waiting() == Request::Export) open(bench);
  if (!ui.beginDialog(Request::Export, "Export")) {
    studying_.cancel();
    study_.reset();
    return;
  }
  try {
    studying_.collect();
  } catch (const std::exception& failure) {
    file_.error = failure.what();
  }
  if (study_ && to_.empty() && ui.typed_before != "to") to_ = number(study_->length() - 1);
  ImGui::BeginGroup();
  drawChoices(ui);
  ImGui::Dummy(ui.px({ui.fit(kChoicesWidth), 0}));
  ImGui::EndGroup();
  if (!ui.compact) ui.sameLine(16);
  ImGui::BeginGroup();
  ImGui::Dummy(ui.px({previewWidth(ui), ui.compact ? kPreviewHeight / 2 : kPreviewHeight}));
  ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                            Ui::color(ui.palette().page), ui.px(6));
  if (study_) {
    drawPreview(ui, *study_);
  } else {
    ui.paragraph(studying_.running() ? "Working the picture out…" : "There is no picture.",
                 previewWidth(ui), ui.palette().muted);
  }
  ImGui::EndGroup();

  const double width = (ui.compact ? 0 : kChoicesWidth + 16) + previewWidth(ui);
  const bool go = file_.drawField(ui, width, "Export", false);
  // A typed ending chooses the format.
  const auto* typed = std::ranges::find(kEndings, endingOf(file_.path));
  if (typed != kEndings.end()) chooseFormat(static_cast<Format>(typed - kEndings.begin()));
  const auto targets = [&] {
    if (!study_) throw InputError("The picture is not ready yet.");
    return exportPaths(plan(bench, *study_), *study_);
  };
  if (file_.drawButtons(ui, width, "Export", go, targets) && study_)
    startExport(bench, plan(bench, *study_), *study_);
  ImGui::EndPopup();
}

}  // namespace shiftscope
