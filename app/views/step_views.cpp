#include "views/step_views.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "scene/blocks/rows_layout.hpp"
#include "scene/blocks/tree.hpp"
#include "scene/stage/alignment_rows.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/code_panel.hpp"
#include "scene/words/commentary.hpp"
#include "scene/words/glossary.hpp"
#include "scene/words/passage.hpp"
#include "shiftscope/hashing.hpp"
#include "views/step_layout.hpp"

namespace shiftscope {
namespace {

constexpr int kSmallestCell = 32;
constexpr double kLowestTree = 170;
constexpr int kLowestTableRow = 26;
constexpr int kTallestTableRow = 50;
constexpr double kAnswerHeight = 36;

Stretch fixedAt(double height) { return {std::ceil(height), std::ceil(height)}; }

bool showsAlignments(const Trace& trace) { return trace.algorithm().counts(&Counters::alignments); }

/// Measures a run's parts, and draws a step in the regions that they are given. The last frame has
/// every row and table, so what is measured on it holds at each step.
class StepPicture {
 public:
  /// `code_beside` is the width that is kept free right of the blocks.
  StepPicture(const Trace& trace, const Look& look, bool side, double code_beside = 0)
      : trace_(trace),
        look_(look),
        ending_(trace.frame(trace.size())),
        room_(trace.algorithm().room),
        width_(contentWidth(look.width, side)),
        blocks_width_(width_ - code_beside),
        strict_(!side),
        type_(width_ < 500
                  ? 14.5
                  : std::clamp(std::floor(std::min(width_ / 48, look.height / 34)), 16.0, 22.0)) {
    look_.brief = true;
    if (look.concealed) {
      room_.ghosts = std::max(room_.ghosts, room_.feedback_ghosts);
      // The working is not shown.
      ending_.formula.reset();
      ending_.sheet.reset();
    }
    const auto place = [&] { return placeStep(measure(side, code_beside > 0)); };
    const auto too_high = [&] { return place().card.h > std::ceil(look_.height); };
    // On a phone, a tree or a long table is scrolled to whatever gives way.
    const auto overflows = [&] { return too_high() && width_ >= 600; };
    // In a low window, what says least gives way.
    if (ending_.tree) {
      least_tree_ = std::max(least_tree_, wholeTreeHeight(*ending_.tree));
      if (overflows()) look_.passage = nullptr;
      if (overflows()) room_.ghosts = 0;
      if (overflows())
        std::tie(least_tree_, room_) = std::pair(kLowestTree, trace.algorithm().room);
      if (overflows() && look.concealed) room_.ghosts = 0;
    }
    if (ending_.rows && overflows()) look_.passage = nullptr;
    if (ending_.lattice) {
      look_.passage = nullptr;
      constexpr int kFewestRows = 5;
      room_.lattice_rows =
          std::clamp(static_cast<int>(look.height) / 23, kFewestRows,
                     static_cast<int>(std::max<Index>(trace.m() + 1, kFewestRows)));
      while (room_.lattice_rows > kFewestRows && overflows()) --room_.lattice_rows;
    }
    while (room_.ghosts > (room_.skips ? 2 : 1) && too_high()) --room_.ghosts;
    regions = place();
  }

  void draw(Sketch& sketch, const Frame& frame) const {
    const StagePlan plan = stageFor(regions.stage.h);
    const double top = regions.stage.y + std::floor((regions.stage.h - plan.height) / 2);
    Columns columns = drawStage(sketch, trace_, frame, plan, top, look_);
    drawWords(sketch, frame);
    if (look_.passage != nullptr) look_.passage->draw(sketch, regions.passage, frame, trace_.m());
    if (regions.blocks.h > 0)
      flow(blocksAt(frame, rowFor(regions.blocks.h), regions.blocks.h),
           {regions.blocks.x, regions.blocks.y}, blocks_width_, &sketch, true);
    columns.first -= frame.text_start;
    if (regions.panel.h > 0)
      drawAlignmentsPanel(sketch, columns, regions.panel, trace_, frame.step, look_);
  }

  StepRegions regions;

 private:
  [[nodiscard]] bool asks() const { return look_.concealed && look_.live; }
  /// Of a question above its field, and of the feedback below.
  [[nodiscard]] double linesHeight(double scale) const {
    return std::ceil((width_ < 500 ? 4 : 2) * scale * lineHeight({Face::Sans, type_})) + 8;
  }

  void drawWords(Sketch& sketch, const Frame& frame) const {
    sketch.scene.description = frame.explanation();
    if (!asks()) {
      drawExplanation(sketch, regions.words, frame.headline, frame.reason, frame.mood, type_,
                      look_.live ? trace_.terms() : std::vector<Term>{});
      return;
    }
    const Rect& answer = regions.answer;
    const Font font{Face::SansBold, std::round(type_ * kHeadlineScale)};
    Rect question = regions.words;
    const double need =
        real(std::ssize(wrap(frame.headline, font, question.w - 16))) * lineHeight(font) + 8;
    question.h = std::min(need, answer.y - question.y);
    question.y = answer.y - question.h;
    drawExplanation(sketch, question, frame.headline, "", Tone::Plain, type_);
    sketch.hotspot({{answer.x, answer.y, answer.w, kAnswerHeight}, Action::Answer});
    drawExplanation(
        sketch, {answer.x, answer.y + kAnswerHeight + 2, answer.w, answer.h - kAnswerHeight - 2},
        "", frame.reason, frame.reason.empty() ? Tone::Plain : frame.mood, type_);
  }

  [[nodiscard]] StepSizes measure(bool side, bool code_beside) const {
    const int largest = largestCell();
    constexpr double kFewLinesOfCode = kHeadingHeight + 6 * 20;
    StepSizes sizes{
        .room = {look_.width, look_.height},
        .side = side,
        .stage = {stageAt(kSmallestCell).height,
                  stageAt(ending_.tree || ending_.rows ? largest / 2 : largest).height},
        .words = fixedAt(asks() ? linesHeight(kHeadlineScale)
                                : explanationHeight(width_, type_,
                                                    look_.concealed ? (width_ < 500 ? 2 : 1) : 0)),
        .answer = fixedAt(asks() ? kAnswerHeight + linesHeight(1) : 0),
        .passage = fixedAt(look_.passage != nullptr ? look_.passage->height(width_) : 0),
        .blocks = blocksStretch()};
    if (code_beside)
      sizes.blocks = {std::max(sizes.blocks.least, kFewLinesOfCode),
                      std::max(sizes.blocks.most, 2 * kFewLinesOfCode)};
    if (!side || !look_.alignments || !showsAlignments(trace_)) return sizes;
    const auto rows = [&](Index most) {
      return kHeadingHeight + 6 +
             kAlignmentRow * real(std::clamp<Index>(trace_.totals().alignments, 1, most));
    };
    sizes.panel = {rows(3), rows(20)};
    // In a low window the panel lies over the tables.
    if (placeStep(sizes).card.h > std::ceil(look_.height)) sizes.blocks = {};
    return sizes;
  }

  [[nodiscard]] Stretch blocksStretch() const {
    constexpr double kTreeOverTable = 370;
    if (ending_.tree) return {width_ < 600 ? kTreeOverTable : least_tree_, 1'000};
    if (!ending_.rows) return {blocksHeight(kLowestTableRow), blocksHeight(rowFor(kUnlimited))};
    const double lines = real(ending_.rows->count + 1);
    return {std::min(lines, width_ < 600 ? 13.0 : 9.0) * kLowestRowLine,
            std::min(lines, 40.0) * kTallestRowLine};
  }

  [[nodiscard]] int largestCell() const {
    return std::max(static_cast<int>(look_.height) / 24 * 4, 92);
  }
  /// Larger cells come with more rows for the moves that are ruled out.
  [[nodiscard]] StagePlan stageAt(int cell) const {
    Room room = room_;
    if (room.skips) room.ghosts += std::max(cell - 40, 0) / 16;
    return planStage(trace_, ending_, room, kCardPadding, width_, cell);
  }
  [[nodiscard]] StagePlan stageFor(double height) const {
    int cell = largestCell();
    while (cell > kSmallestCell && stageAt(cell).height > height) cell -= 4;
    return stageAt(cell);
  }

  [[nodiscard]] std::vector<Block> blocksAt(const Frame& frame, int row, double height) const {
    return blocksOf(trace_, frame, look_, row, {blocks_width_, height, strict_});
  }
  [[nodiscard]] double blocksHeight(int row) const {
    return std::ceil(flow(blocksAt(ending_, row, 0), {}, blocks_width_, nullptr));
  }
  /// The tallest that fits, and makes no table scroll or go to another line.
  [[nodiscard]] int rowFor(double height) const {
    int row = kLowestTableRow;
    for (double now = ending_.tree || ending_.rows ? 0 : blocksHeight(row);
         now > 0 && row < kTallestTableRow; row += 3) {
      const std::vector<Block> blocks = blocksAt(ending_, row + 3, 0);
      const double next = flow(blocks, {}, blocks_width_, nullptr);
      const auto too_wide = [&](const Block& block) { return block.width > blocks_width_; };
      if (next > height || next > 1.2 * std::exchange(now, next) ||
          std::ranges::any_of(blocks, too_wide))
        break;
    }
    return row;
  }

  const Trace& trace_;
  Look look_;
  Frame ending_;
  Room room_;
  double width_;
  double blocks_width_;
  bool strict_;
  /// Of the sentence.
  double type_;
  double least_tree_ = kLowestTree;
};

void drawSide(Sketch& sketch, const Rect& side, const Trace& trace, const Frame& frame,
              const std::vector<Variable>& score, const Look& look) {
  constexpr double kGap = 12;
  sketch.card(side);
  Rect area = side.inset(kCardPadding, kGap);
  if (look.live && !look.concealed && showsAlignments(trace)) {
    const Rect button{area.x - 4, area.bottom() - 26, area.w + 8, 28};
    sketch.fill(button, sketch.palette.well, 6);
    sketch.text(button.centre(), look.alignments ? "Hide alignments" : "Show alignments",
                {Face::Sans, 14}, sketch.palette.accent, Align::Centre);
    sketch.hotspot({button, Action::ToggleAlignments, 0, 0,
                    "Every shift so far, with its comparisons numbered (Z)"});
    area.h -= button.h + 4;
  }
  const std::vector<Variable> figures = look.concealed ? score : countersOf(trace, frame.step);
  area.h -= real(std::ssize(figures)) * kFigureRow;
  drawFigures(sketch, {area.x, area.bottom(), area.w, 0}, figures);
  // Practice has its legend in their place.
  const double variables = look.concealed ? 22 : variablesHeight(frame) + kGap;
  const double code = drawPseudocode(
      sketch, {area.x - 8, area.y, area.w + 16, area.h - variables - kGap}, trace, frame, look);
  if (!look.concealed)
    drawVariables(sketch, {area.x, area.y + code + kGap, area.w, variables}, frame);
}

Look withPassage(Look look, const Study& study) {
  look.passage = study.passage.get();
  return look;
}

}  // namespace

Scene layOutQuestion(const Trace& trace, const Frame& frame, const std::vector<Variable>& score,
                     const Look& look) {
  const StepPicture picture(trace, look, true);
  const StepRegions& regions = picture.regions;
  Sketch sketch(*look.palette, look.width, regions.height);
  sketch.card(regions.card);
  picture.draw(sketch, frame);
  // Where the code is below, the scene never all but fits, but its first card may.
  if (regions.side.y > 0 && look.concealed && regions.card.h < kAllButFits * look.height)
    sketch.scene.essential = regions.card.h;
  drawSide(sketch, regions.side, trace, frame, score, look);
  drawMeanings(
      sketch,
      {regions.side.x + kCardPadding,
       regions.side.bottom() - 44 - real(std::ssize(score)) * kFigureRow, regions.side.w, 24},
      frame);
  return std::move(sketch.scene);
}

Scene layOutFull(const Study& study, Index position, const Look& look) {
  return layOutQuestion(study.trace, study.trace.frame(position), {}, withPassage(look, study));
}

Scene layOutStage(const Study& study, Index position, const Look& given) {
  const Trace& trace = study.trace;
  Look look = given;
  // As wide as the text needs, within what a slide can hold.
  look.width = std::clamp(kGutter + real(std::max(trace.n(), trace.longestPattern()) + 4) * 50,
                          860.0, std::max(look.width, 860.0));
  look.height = 560;
  const StepPicture picture(trace, look, false);
  Sketch sketch(*look.palette, look.width, picture.regions.height);
  sketch.scene.background = look.palette->card;
  picture.draw(sketch, trace.frame(position));
  return std::move(sketch.scene);
}

Scene layOutPresentation(const Study& study, Index position, const Look& given) {
  constexpr double kCodeWidth = 330;
  constexpr double kFooter = 26;
  Look look = withPassage(given, study);
  look.height -= kFooter;
  look.live = false;
  const Trace& trace = study.trace;
  const bool with_code = look.pseudocode && look.width >= 2 * kCodeWidth;
  const StepPicture picture(trace, look, false, with_code ? kCodeWidth + kCardGap : 0);
  const Rect& blocks = picture.regions.blocks;
  Sketch sketch(*look.palette, look.width, picture.regions.height + kFooter);
  sketch.scene.background = look.palette->card;
  const Frame frame = trace.frame(position);
  picture.draw(sketch, frame);
  if (with_code)
    drawPseudocode(sketch, {blocks.right() - kCodeWidth, blocks.y, kCodeWidth, blocks.h}, trace,
                   frame, look);
  std::string counts;
  if (trace.algorithm().offers("modulus") && modulusOf(trace.problem()) != 0)
    counts = "q = " + number(modulusOf(trace.problem())) + "     ";
  for (const Variable& counter : countersOf(trace, frame.step))
    counts += counter.name + " " + counter.value + "     ";
  const double footer = picture.regions.height + kFooter / 2 - 2;
  sketch.text({blocks.x, footer}, counts, {Face::Sans, 15}, look.palette->muted, Align::Left,
              blocks.w * 0.72);
  sketch.text({blocks.right(), footer},
              "step " + grouped(position) + " / " + grouped(trace.last().index), {Face::Sans, 15},
              look.palette->muted, Align::Right, blocks.w * 0.27);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
