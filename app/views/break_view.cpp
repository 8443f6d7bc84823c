#include "views/break_view.hpp"

#include <algorithm>
#include <cmath>

#include "scene/blocks/grid.hpp"
#include "scene/chart.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/code_panel.hpp"
#include "scene/words/commentary.hpp"
#include "scene/words/edit_panel.hpp"
#include "views/step_layout.hpp"

namespace shiftscope {
namespace {

constexpr int kLeastBreakCell = 32;
constexpr int kMostBreakCell = 76;
constexpr double kBreakTableRow = 32;

/// The sizes that the two pictures share.
struct BreakSizes {
  explicit BreakSizes(const Look& look)
      : width(contentWidth(look.width, true)),
        narrow(width < 500),
        type(narrow ? 14.5 : std::clamp(std::floor(width / 56), 16.0, 20.0)) {}
  [[nodiscard]] Stretch lines(double count) const {
    const double height =
        std::ceil((narrow ? 2.2 : 1) * count * lineHeight({Face::Sans, type})) + 8;
    return {height, height};
  }
  double width;
  bool narrow;
  double type;
};

StagePlan planBreakStage(const Breaking& run, double width, int cell) {
  // The pattern may go anywhere, so the plan is for one that hangs over the end.
  const Frame ending{
      .upper = {"T", run.trace().problem().text, {}}, .lower = Strip{}, .shift = run.trace().n()};
  StagePlan plan = planStage(run.trace(), ending, {.ghosts = 2}, kCardPadding, width, cell);
  plan.height +=
      3 * (plan.ghosts.cell_height + 5) - real(plan.ghosts.count) * (plan.ghosts.cell_height + 5);
  plan.ghosts.count = 3;
  return plan;
}

void drawBreakStage(Sketch& sketch, const Rect& area, const Breaking& run, const Frame& frame,
                    const Look& look) {
  int cell = kMostBreakCell;
  while (cell > kLeastBreakCell && planBreakStage(run, area.w, cell).height > area.h) cell -= 4;
  drawStage(sketch, run.trace(), frame, planBreakStage(run, area.w, cell), area.y, look);
}

double flowSheets(const std::vector<Sheet>& sheets, const Rect& area, const Look& look,
                  Sketch* sketch) {
  std::vector<Block> blocks;
  blocks.reserve(sheets.size());
  for (const Sheet& sheet : sheets)
    blocks.push_back(sheetBlock(sheet, 0, look, sheet.rows.size() > 2 ? 0 : kBreakTableRow));
  return std::ceil(flow(blocks, {area.x, area.y}, area.w, sketch, true));
}

void drawCosts(Sketch& sketch, const Rect& area, const Finding& found) {
  const Palette& palette = sketch.palette;
  const std::array colours{palette.series[1], palette.series[0]};
  const Chart chart(
      sketch, area,
      "T = “aa…a” and P = " + quote(found.sample.patterns.front()) + ", a quarter as long",
      {"text length n", 0, real(found.costs.back().n)},
      {"lines that run", 0, real(found.costs.back().edited)},
      {{"edited", colours[0], LegendItem::Sample::Marker, 1},
       {"original", colours[1], LegendItem::Sample::Marker, 0}});
  for (const Index series : {0, 1}) {
    std::vector<Point> points;
    for (const Finding::Cost& cost : found.costs)
      drawMarker(sketch,
                 points.emplace_back(
                     chart.at(real(cost.n), real(series == 0 ? cost.edited : cost.original))),
                 1 - series, colours.at(series));
    sketch.line(std::move(points), {colours.at(series), 2});
  }
}

void drawBreakSide(Sketch& sketch, const Rect& side, const std::vector<EditedLine>& lines,
                   Frame frame, int faulty, const Look& look) {
  constexpr std::size_t kMostVariables = 6;
  constexpr double kVariablesHeight = 76;
  sketch.card(side);
  Rect area = side.inset(kCardPadding - 8, 12);
  area.h -= look.concealed ? 0 : kVariablesHeight;
  drawEditedCode(sketch, area, lines, frame.step.line, faulty, look);
  if (frame.variables.size() > kMostVariables)
    frame.variables.erase(frame.variables.begin() + kMostVariables, frame.variables.end());
  while (variablesHeight(frame) > kVariablesHeight) frame.variables.pop_back();
  if (!look.concealed)
    drawVariables(sketch, {area.x + 8, area.bottom() + 6, area.w - 16, kVariablesHeight}, frame);
}

}  // namespace

Scene layOutBreak(const Study& study, Index position, const Look& look) {
  const Breaking& run = *study.breaking;
  const BreakSizes by(look);
  const Finding& found = run.finding();
  const bool steps = run.size() > 1;
  const std::string why = run.mistake() != nullptr ? std::string(run.mistake()->why)
                          : look.live && (run.error() || study.trace.problem().edited_code.empty())
                              ? "Type <- for ←, != for ≠, <= for ≤, * for · and pi for π."
                              : "";
  StepSizes sizes{.room = {look.width, look.height}, .stage = {300, 2'000}};
  const Font bold{Face::SansBold, std::round(by.type * kHeadlineScale)};
  const auto height_of = [&](const std::string& words, Font font) {
    return real(std::ssize(wrap(words, font, by.width - 16))) * lineHeight(font);
  };
  const double banner =
      std::ceil(height_of(run.verdict(), bold) + height_of(why, {Face::Sans, by.type})) + 8;
  sizes.banner = {banner, banner};
  if (steps) {
    const double tables = flowSheets(run.tables(run.size()), {0, 0, by.width, 0}, look, nullptr);
    sizes.stage = {planBreakStage(run, by.width, kLeastBreakCell).height,
                   planBreakStage(run, by.width, kMostBreakCell).height};
    sizes.words = by.lines(2.2);
    sizes.blocks = {tables, tables};
  }
  const StepRegions regions = placeStep(sizes);
  Sketch sketch(*look.palette, look.width, regions.height);
  sketch.card(regions.card);
  drawExplanation(sketch, regions.banner, run.verdict(), why,
                  found.isFault() || run.error() ? Tone::Differ : Tone::Plain, by.type);
  const Frame frame = run.frame(position);
  if (steps) {
    drawBreakStage(sketch, regions.stage, run, frame, look);
    drawExplanation(sketch, regions.words, frame.headline, frame.reason, Tone::Plain, by.type);
    flowSheets(run.tables(position), regions.blocks, look, &sketch);
  }
  if (!found.costs.empty()) drawCosts(sketch, regions.stage, found);
  drawBreakSide(sketch, regions.side, run.lines(), frame, run.error() ? run.error()->line : 0,
                look);
  sketch.scene.description = run.verdict() + (steps ? " " + frame.explanation() : "");
  return std::move(sketch.scene);
}

Scene layOutBreakQuestion(const Problem& problem, const BreakQuestion& question, const Look& look) {
  constexpr double kField = 36;
  const BreakSizes by(look);
  const double answer = kField + by.lines(2).least;
  const StepRegions regions = placeStep({.room = {look.width, look.height},
                                         .stage = {230, 340},
                                         .words = by.lines(1.2),
                                         .answer = {answer, answer}});
  Sketch sketch(*look.palette, look.width, regions.height);
  sketch.card(regions.card);
  if (question.tried != nullptr)
    drawBreakStage(sketch, regions.stage, *question.tried, question.tried->frame(kMaxSteps), look);
  drawExplanation(sketch, regions.words, question.prompt, "", Tone::Plain, by.type);
  const Rect& below = regions.answer;
  sketch.hotspot({{below.x, below.y, below.w, kField}, Action::Answer});
  drawExplanation(sketch, {below.x, below.y + kField + 2, below.w, below.h - kField - 2}, "",
                  question.feedback, question.mood, by.type);
  drawBreakSide(sketch, regions.side, editedLines(problem), {.step = {.line = 0}}, 0, look);
  sketch.scene.description = question.prompt + " " + question.feedback;
  return std::move(sketch.scene);
}

}  // namespace shiftscope
