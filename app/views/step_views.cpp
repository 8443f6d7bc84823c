#include "views/step_views.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "scene/blocks/blocks.hpp"
#include "scene/stage/alignment_rows.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/code_panel.hpp"
#include "scene/words/commentary.hpp"
#include "scene/words/glossary.hpp"
#include "scene/words/passage.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {
namespace {

constexpr int kLargestCell = 58;
constexpr int kSmallestCell = 34;
constexpr double kTallestBlock = 600;
constexpr double kFiguresHeight = 68;

/// The stage, the explanation and the blocks, one above the other.
struct Stack {
  StagePlan plan;
  /// The height of a row in a table or among the alignments.
  double row = 0;
  double explanation = 0;
  /// With the gap under it.
  double passage = 0;
  double blocks = 0;
  Space space;
  /// Set where the explanation has made way for a tall block, and stands beside it.
  Rect displaced;
  [[nodiscard]] double passageTop() const {
    return plan.height + 4 + (displaced.w > 0 ? 0 : explanation + kCardGap);
  }
  [[nodiscard]] double blocksTop() const { return passageTop() + passage; }
  [[nodiscard]] double height() const {
    return blocksTop() + (blocks > 0 ? blocks + kCardGap - 4 : 0);
  }
};

/// Under a block that stands beside a taller one; empty where there is none.
Rect underSecondBlock(const Stack& stack, const Rect& area, const std::vector<Block>& blocks) {
  if (blocks.size() != 2 || stack.blocks != blocks[0].height) return {};
  const Point corner{area.x + blocks[0].width + kBetweenBlocks,
                     area.y + stack.blocksTop() + blocks[1].height + 4};
  return {corner.x, corner.y, area.right() - corner.x, area.bottom() - corner.y};
}

/// Gives a cramped block the explanation's height, if the explanation then has room beside it. In a
/// low window it also gets that of the passage.
Stack withTallerBlock(const Stack& usual, const Rect& area, const Trace& trace, const Frame& ending,
                      const Look& look) {
  constexpr double kLowestExplanation = 150;
  constexpr double kLowBlock = 260;
  Stack stack = usual;
  if (stack.space.height < kLowBlock) stack.space.height += std::exchange(stack.passage, 0);
  // Any width takes the explanation out of `blocksTop`; the real one is known once the blocks are.
  stack.displaced.w = 1;
  stack.space.height += usual.explanation + kCardGap;
  const std::vector<Block> blocks = blocksOf(trace, ending, look, stack.row, stack.space);
  stack.blocks = flow(blocks, {}, stack.space.width, nullptr);
  stack.displaced =
      underSecondBlock(stack, {area.x, 0, stack.space.width, stack.blocksTop() + stack.blocks},
                       blocks)
          .inset(0, 4);
  return stack.displaced.h >= kLowestExplanation ? stack : usual;
}

/// The stack with the largest cells that fits into `area`, or else with the smallest. Under it
/// there is to be room for some alignments, or for words of this height.
Stack planStack(const Trace& trace, const Look& look, const Rect& area, Space space,
                double rows_wanted, double words_wanted = 0) {
  // The last frame has every row and table, so a plan made for it holds at each step.
  Frame ending = trace.frame(trace.size());
  Room room = trace.algorithm().room;
  if (look.concealed) {
    room.ghosts = std::max(room.ghosts, room.feedback_ghosts);
    // The working is not shown.
    ending.formula.reset();
    ending.sheet.reset();
  }
  const double passage = look.passage != nullptr ? look.passage->height(area.w) + 6 : 0;
  Stack stack;
  for (int size = kLargestCell; size >= kSmallestCell; size -= 4) {
    stack = {planStage(trace, ending, room, area.x, area.w, size), std::round(size * 0.34 + 14),
             explanationHeight(area.w), passage};
    stack.space = space;
    // A tree gives up its room only once the cells are at their smallest.
    if (size == kSmallestCell)
      stack.space.height = std::min(space.height, area.h - stack.blocksTop() - kCardGap + 4);
    const std::vector<Block> blocks = blocksOf(trace, ending, look, stack.row, stack.space);
    stack.blocks = flow(blocks, {}, space.width, nullptr);
    if (size == kSmallestCell && stack.space.height < space.height &&
        std::ranges::any_of(blocks, &Block::cramped))
      return withTallerBlock(stack, area, trace, ending, look);
    if (stack.height() + std::max(rows_wanted > 0 ? kHeadingHeight + rows_wanted * stack.row : 0,
                                  words_wanted) <=
        area.h)
      break;
  }
  return stack;
}

Columns drawStack(Sketch& sketch, const Stack& stack, const Rect& area, const Trace& trace,
                  const Frame& frame, const Look& look) {
  const Columns columns = drawStage(sketch, trace, frame, stack.plan, area.y, look);
  Rect words = stack.displaced.w > 0
                   ? stack.displaced
                   : Rect{area.x, stack.plan.height + 4, area.w, stack.explanation};
  words.y += area.y;
  drawExplanation(sketch, words, frame.headline, frame.reason, frame.mood);
  if (stack.passage > 0 && look.passage != nullptr)
    look.passage->draw(sketch, {area.x, area.y + stack.passageTop(), area.w, stack.passage}, frame,
                       trace.m());
  flow(blocksOf(trace, frame, look, stack.row, stack.space), {area.x, area.y + stack.blocksTop()},
       stack.space.width, &sketch);
  sketch.scene.description = frame.explanation();
  return columns;
}

void drawSide(Sketch& sketch, const Rect& side, const Trace& trace, const Frame& frame,
              const std::vector<Variable>& score, const Look& look) {
  const double height = kFiguresHeight + (look.concealed ? 0 : kVariablesHeight + 6) + 18;
  const Rect code{side.x, side.y, side.w, side.h - height - kCardGap};
  sketch.card(code);
  drawPseudocode(sketch, code.inset(8, 10), trace, frame, look);
  sketch.card({side.x, side.bottom() - height, side.w, height});
  Rect figures{side.x + kCardPadding, side.bottom() - height + 10, side.w - 2 * kCardPadding + 6,
               kFiguresHeight};
  if (look.concealed) {
    drawFigures(sketch, figures, "Score", score);
    return;
  }
  drawVariables(sketch, {figures.x, figures.y, figures.w - 6, kVariablesHeight}, trace, frame);
  figures.y += kVariablesHeight + 6;
  drawFigures(sketch, figures,
              frame.step.phase == Phase::Search ? "Search so far" : "Preprocessing so far",
              countersOf(trace, frame.step));
}

/// Right of the tables, down to `bottom`; empty where they leave too little.
Rect besideBlocks(const Stack& stack, const Rect& area, double bottom,
                  const std::vector<Block>& blocks) {
  double taken = 0;
  for (const Block& block : blocks) taken += block.stretches ? area.w : block.width + 20;
  const double top = area.y + stack.blocksTop();
  return area.w - taken >= 280 ? Rect{area.x + taken, top, area.w - taken, bottom - top} : Rect{};
}

/// The definitions, and under the stack the alignments if there are any. The definitions take the
/// first empty place that holds them all, or else the largest.
void drawFoot(Sketch& sketch, const Stack& stack, const Rect& area, const Columns& columns,
              double row, const Trace& trace, const Frame& frame, const Look& look) {
  const std::vector<Term> terms = termsOf(trace, frame);
  const std::vector<Block> blocks = blocksOf(trace, frame, look, stack.row, stack.space);
  Rect below{area.x, area.y + stack.height(), area.w, area.h - stack.height()};
  const bool aligned = frame.step.counters.alignments > 0;
  // In the search: beside the tables, or at the foot where three alignments are left. In
  // preprocessing: under the stack, beside the tables, in the empty tracks, or under a short block.
  std::vector<Rect> places{besideBlocks(stack, area, aligned ? below.y : area.bottom(), blocks)};
  if (aligned) {
    const double kept =
        kHeadingHeight + row * real(std::min<Index>(trace.totals().alignments, 3)) + 4;
    const double height = std::min(termsHeight(terms, area.w), below.h - kept);
    places.push_back({area.x, area.bottom() - height, area.w, height});
  } else {
    places.insert(places.begin(), below);
    if (frame.tracks.empty())
      places.push_back({area.x, area.y + stack.plan.tracks + 4, area.w,
                        stack.plan.height - stack.plan.tracks - 4});
    if (stack.displaced.w <= 0) places.push_back(underSecondBlock(stack, area, blocks));
  }
  const auto whole = std::ranges::find_if(places, [&](const Rect& place) {
    return place.w > 0 && termsHeight(terms, place.w) <= place.h + 0.5;
  });
  const Rect place =
      whole != places.end() ? *whole : std::ranges::max(places, {}, [](const Rect& one) {
        return one.w * (one.h - kHeadingHeight);
      });
  if (drawTerms(sketch, place.w > 0 ? place : Rect{}, terms) > 0 && place.y > below.y)
    below.h = place.y - 4 - below.y;
  Columns of_text = columns;
  of_text.first -= frame.text_start;
  if (aligned) drawRecentAlignments(sketch, of_text, below, row, trace, frame.step, look);
}

Look withPassage(Look look, const Study& study) {
  look.passage = study.passage.get();
  return look;
}

}  // namespace

Scene layOutQuestion(const Trace& trace, const Frame& frame, const std::vector<Variable>& score,
                     const Look& look) {
  // Zoomed far in, the side cards go under the stage and the window scrolls.
  const bool beside = look.width >= 900;
  const double side_width = beside ? std::round(std::clamp(look.width * 0.27, 320.0, 390.0)) : 0;
  const double main_width = beside ? look.width - side_width - kCardGap : look.width;
  constexpr double kSideBelow = 460;
  // A tablet held upright has room for both.
  const double main_height =
      !beside && look.height > 760 ? look.height - kCardGap - kSideBelow : look.height;
  const double legend = legendHeight(main_width - 2 * kCardPadding);
  Rect area{kCardPadding, 12, main_width - 2 * kCardPadding, main_height - 12 - legend - 10};
  const Room& room = trace.algorithm().room;
  // Where the stage has many rows, preprocessing leaves those empty.
  const bool has_empty_rows = trace.frame(trace.size()).tracks.size() > 3;
  const double words =
      has_empty_rows || trace.searchStart() == 0 || !room.definitions
          ? 0
          : termsHeight(termsOf(trace, trace.frame(trace.searchStart() - 1)), area.w);
  // The order is fixed: plan the stack, let the card grow if that does not fit, draw the stack, and
  // fill what is left with definitions and alignments.
  const Stack stack =
      planStack(trace, look, area, {area.w, kTallestBlock},
                real(std::min<Index>(trace.totals().alignments, room.alignments)), words);
  const double row = stack.plan.columns.pitch < 40 ? std::max(stack.row, 29.0) : stack.row;
  area.h = std::max(area.h, stack.height() + (room.alignments > 0 ? kHeadingHeight + row : 0));
  const double height = std::ceil(area.bottom() + legend + 10);

  Sketch sketch(*look.palette, look.width, beside ? height : height + kCardGap + kSideBelow);
  sketch.card({0, 0, main_width, height});
  Columns columns = drawStack(sketch, stack, area, trace, frame, look);
  drawFoot(sketch, stack, area, columns, row, trace, frame, look);
  drawLegend(sketch, {area.x, area.bottom() + 3, area.w, legend}, frame);
  drawSide(sketch,
           beside ? Rect{main_width + kCardGap, 0, side_width, height}
                  : Rect{0, height + kCardGap, main_width, kSideBelow},
           trace, frame, score, look);
  return std::move(sketch.scene);
}

Scene layOutFull(const Study& study, Index position, const Look& look) {
  return layOutQuestion(study.trace, study.trace.frame(position), {}, withPassage(look, study));
}

Scene layOutStage(const Study& study, Index position, const Look& look) {
  const Trace& trace = study.trace;
  // As wide as the text needs, within what a slide can hold.
  const double width = std::clamp(
      kGutter + real(std::max(trace.n(), trace.longestPattern()) + 2) * 50, 820.0, look.width);
  const Rect area{0, 0, width, kUnlimited};
  const Stack stack = planStack(trace, look, area, {width, kTallestBlock}, 0);
  Sketch sketch(*look.palette, width, stack.height());
  sketch.scene.background = look.palette->card;
  drawStack(sketch, stack, area, trace, trace.frame(position), look);
  return std::move(sketch.scene);
}

Scene layOutPresentation(const Study& study, Index position, const Look& given) {
  const Look look = withPassage(given, study);
  constexpr double kCodeWidth = 330;
  constexpr double kCodeHeight = kHeadingHeight + 6 * 20;
  constexpr double kFooter = 26;
  const Trace& trace = study.trace;
  Rect area = Rect{0, 0, look.width, look.height - kFooter + 8}.inset(12, 10);
  const double blocks_width = look.pseudocode ? area.w - kCodeWidth - kCardGap : area.w;
  const Stack stack = planStack(trace, look, area, {blocks_width, kTallestBlock, true}, 0);
  const double needed =
      std::max(stack.height(), look.pseudocode ? stack.blocksTop() + kCodeHeight : 0);
  area.h = std::max(area.h, needed);
  Sketch sketch(*look.palette, look.width, area.bottom() + kFooter + 2);
  sketch.scene.background = look.palette->card;
  const double footer = area.bottom() + kFooter / 2;
  if (!look.pseudocode) area = area.inset(0, std::floor((area.h - needed) / 3));

  const Frame frame = trace.frame(position);
  drawStack(sketch, stack, area, trace, frame, look);
  if (look.pseudocode) {
    drawPseudocode(sketch,
                   {area.right() - kCodeWidth, area.y + stack.blocksTop(), kCodeWidth,
                    area.h - stack.blocksTop()},
                   trace, frame, look);
  }
  std::string counts;
  if (trace.algorithm().offers("modulus") && modulusOf(trace.problem()) != 0)
    counts = "q = " + number(modulusOf(trace.problem())) + "     ";
  for (const Variable& counter : countersOf(trace, frame.step))
    counts += counter.name + " " + counter.value + "     ";
  sketch.text({area.x, footer}, counts, {Face::Sans, 15}, look.palette->muted, Align::Left,
              area.w * 0.72);
  sketch.text({area.right(), footer},
              "step " + grouped(position) + " / " + grouped(trace.last().index), {Face::Sans, 15},
              look.palette->muted, Align::Right, area.w * 0.27);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
