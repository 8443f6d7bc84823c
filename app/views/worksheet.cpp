#include "views/worksheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "scene/blocks/rows.hpp"
#include "scene/blocks/tree.hpp"
#include "scene/stage/alignment_rows.hpp"
#include "scene/words/glossary.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/exercise.hpp"
#include "shiftscope/keywords.hpp"
#include "views/figures.hpp"

namespace shiftscope {
namespace {

constexpr double kPaperMargin = 52;
constexpr Font kBody{Face::Sans, 13.5};
constexpr double kWorkingPitch = 14;
constexpr double kLowestRow = 14;
constexpr double kNarrowestOnPaper = 16;

class Page {
 public:
  Page(const WorksheetPlan& plan, const Trace& trace, bool answers)
      : sketch_(findPalette("print"), plan.letter ? 816 : 793.7, plan.letter ? 1056 : 1122.5),
        area_(Rect{0, 0, sketch_.scene.width, sketch_.scene.height}.inset(kPaperMargin,
                                                                          kPaperMargin)),
        y_(area_.y),
        trace_(trace),
        ending_(trace.frame(trace.size())),
        answers_(answers),
        columns_(fitColumns(area_.x, area_.w, trace.n() + trace.algorithm().room.overhang,
                            !ending_.tracks.empty() && ending_.tracks.back().digits > 4 ? 64 : 40,
                            kNarrowestOnPaper)) {
    sketch_.small_type = 9.5;
    if (ending_.lattice) columns_ = withLead(columns_);
    if (answers)
      trace.narrate(0, [&](const Frame& frame) {
        if (!frame.working.empty()) working_.push_back(frame.working);
        return true;
      });
  }

  /// Whether what has been drawn is whole and can be read.
  [[nodiscard]] bool fits() const {
    return trace_.n() <= columns_.count && !cramped_ && y_ <= area_.bottom() + kPaperMargin / 8;
  }
  void leaveOutWorking() { working_.clear(); }

  Scene draw(const WorksheetPlan& plan, Index ordinal) {
    drawHead(plan, ordinal);
    for (const WorksheetTask& task : trace_.algorithm().tasks(trace_)) {
      // With no text there is only what is built from the pattern.
      if (trace_.n() == 0 && task.figure != WorksheetTask::Figure::Tables &&
          task.figure != WorksheetTask::Figure::Tree && task.figure != WorksheetTask::Figure::Rows)
        continue;
      drawWords(answers_ ? task.answered : task.words);
      switch (task.figure) {
        case WorksheetTask::Figure::Tree: drawTree(ending_.tree.value()); break;
        case WorksheetTask::Figure::Tables: drawTables(); break;
        case WorksheetTask::Figure::Tracks: drawTracks(); break;
        case WorksheetTask::Figure::Alignments: drawSearch(); break;
        case WorksheetTask::Figure::Rows: drawRows(ending_); break;
        case WorksheetTask::Figure::None: break;
      }
    }
    if (answers_) drawWorking();
    cramped_ |= sketch_.scene.hasScrollingPart();
    return std::move(sketch_.scene);
  }

 private:
  void drawWords(const std::string& words) {
    y_ += 12;
    sketch_.text({area_.x, y_ + lineHeight(kBody) / 2}, fmt::format("({})", next_task_++),
                 {Face::SansBold, kBody.size}, sketch_.palette.ink);
    y_ +=
        sketch_.paragraph({area_.x + 26, y_, area_.w - 26, 0}, words, kBody, sketch_.palette.ink) +
        6;
  }

  void drawHead(const WorksheetPlan& plan, Index ordinal) {
    const Palette& palette = sketch_.palette;
    const std::string title = fmt::format("{}: {} {}", trace_.title(),
                                          answers_ ? "answers to problem" : "problem", ordinal + 1);
    sketch_.scene.description = title;
    sketch_.text({area_.x, y_ + 8}, title, {Face::SansBold, 19}, palette.ink, Align::Left,
                 answers_ ? area_.w : area_.w - 220);
    if (!answers_)
      sketch_.text({area_.right(), y_ + 10}, "Name: ________________________", kBody, palette.ink,
                   Align::Right);
    y_ += 28;
    if (!plan.own.empty() && !plan.own[ordinal].title.empty()) {
      sketch_.text({area_.x, y_ + 8}, plan.own[ordinal].title, {Face::SansBold, 15}, palette.ink,
                   Align::Left, area_.w);
      y_ += 24;
    }
    y_ += sketch_.paragraph({area_.x, y_, area_.w, 0}, conventions(trace_), {Face::Sans, 12},
                            palette.muted) +
          6;
    std::vector<Term> terms = trace_.terms();
    // Those are about the program's pictures and code.
    std::erase_if(terms, [](const Term& term) { return term.phase == Phase::Preprocess; });
    // The key has the working in their place.
    if (!answers_) y_ += drawTerms(sketch_, {area_.x, y_, area_.w, kUnlimited}, terms, 11.5) + 4;
    sketch_.text({area_.x, y_ + 10},
                 fmt::format("T = {}    {} {}", spell(trace_.problem().text.view(), 40),
                             ending_.keywords.empty() ? "P =" : "keywords:",
                             toUtf8(writeKeywords(keywordsOf(trace_.problem())))),
                 {Face::Mono, 17}, palette.ink, Align::Left,
                 plan.own.empty() ? kUnlimited : area_.w);
    y_ += 20;
    if (!plan.own.empty()) return;
    sketch_.text(
        {area_.right(), area_.bottom() + 16},
        fmt::format("shiftscope · {} · level {} · seed {} · page {} of {}",
                    plan.algorithm + (plan.options.course ? " · " + plan.options.course->id : ""),
                    plan.level, plan.seed + ordinal, ordinal + 1, plan.count),
        {Face::Sans, 10.5}, palette.muted, Align::Right);
  }

  void drawTree(Tree tree) {
    constexpr double kHeight = 290;
    tree.tones.clear();
    const Look look{.palette = &sketch_.palette, .every_link = true};
    if (answers_)
      flow({treeBlock(tree, look, {area_.w, kHeight})}, {area_.x, y_}, area_.w, &sketch_);
    y_ += kHeight;
  }

  void drawRows(Frame frame) {
    Rows& rows = frame.rows.value();
    const Space space{area_.w, std::clamp(real(rows.count + 1) * 30, 260.0, 520.0)};
    rows.head = {};
    rows.band = {};
    rows.marks.clear();
    rows.nodes.clear();
    rows.notes.clear();
    rows.note_symbols = rows.depth = 0;
    std::erase_if(rows.after, [](const RowColumn& column) { return column.table == nullptr; });
    Look look{.palette = &sketch_.palette};
    if (!answers_) look.entry = [](const Table&, Entry) { return Cell{}; };
    // A tree is drawn freehand, and how many leaves a trie has is part of the answer.
    if (!answers_ && rows.branch) rows.row = [](Index) { return Row{}; };
    flow({rowsBlock(trace_, frame, look, space)}, {area_.x, y_}, area_.w, &sketch_);
    y_ += space.height;
  }

  void drawTables() {
    Look look{.palette = &sketch_.palette};
    if (!answers_) look.entry = [](const Table&, Entry) { return Cell{}; };
    y_ += drawTablesFigure(sketch_, {area_.x, y_, area_.w, 0}, trace_, ending_, look, 30);
  }

  void drawTracks() {
    y_ += drawText(sketch_, columns_, y_, 28, trace_.input()) + 5;
    for (Track track : ending_.tracks) {
      if (!answers_ && !track.given) track.cell = [](Index) { return Cell{}; };
      drawTrack(sketch_, columns_, y_, 25, track);
      y_ += 28;
    }
    y_ += trace_.algorithm().room.captions ? 14 : 0;
  }

  void drawSearch() {
    std::vector<Alignment> rows = alignments(trace_, 0, trace_.size(), trace_.size());
    std::erase_if(rows, [](const Alignment& row) { return row.comparisons.empty(); });
    y_ += drawText(sketch_, columns_, y_, 28, trace_.input()) + 5;
    // The blank grid has as many rows as any search could need, so it does not give the count away.
    const Index count =
        answers_ ? std::ssize(rows)
                 : (readsWholeText(trace_.problem()) ? trace_.n() : trace_.n() - trace_.m() + 1);
    if (count <= 0) return;
    const double row =
        std::floor(std::min((area_.bottom() - 50 - workingHeight() - y_) / real(count), 31.0));
    cramped_ |= row < kLowestRow;
    if (answers_) drawAlignmentRows(sketch_, columns_, y_, row, trace_, rows, kNone);
    for (Index k = 0; k < count && !answers_; ++k) {
      drawTrack(sketch_, columns_, y_ + real(k) * row, row - 3, {"s=___", trace_.n(), [](Index) {
                                                                   return Cell{"", Tone::Empty};
                                                                 }});
    }
    y_ += real(count) * row;
  }

  [[nodiscard]] Index workingRows() const { return (std::ssize(working_) + 1) / 2; }
  [[nodiscard]] double workingHeight() const {
    return working_.empty() ? 0 : 30 + real(workingRows()) * kWorkingPitch;
  }

  /// In two columns.
  void drawWorking() {
    if (working_.empty()) return;
    sketch_.heading({area_.x, y_ + 6}, "Working", area_.w);
    for (Index k = 0; k < std::ssize(working_); ++k) {
      const Index column = k / workingRows();
      sketch_.text(
          {area_.x + real(column) * area_.w / 2, y_ + 34 + real(k % workingRows()) * kWorkingPitch},
          working_[k], {Face::Sans, 11}, sketch_.palette.ink, Align::Left, area_.w / 2 - 10);
    }
  }

  Sketch sketch_;
  Rect area_;
  double y_;
  const Trace& trace_;
  Frame ending_;
  bool answers_;
  Columns columns_;
  std::vector<std::string> working_;
  bool cramped_ = false;
  char next_task_ = 'a';
};

/// The sheet and its key; nothing if either does not fit.
std::optional<std::array<Scene, 2>> ownPages(const WorksheetPlan& plan, Index ordinal) {
  constexpr Index kLongestOnPaper = 40;
  const Problem& problem = plan.own[ordinal].problem;
  if (problem.text.size() > kLongestOnPaper ||
      std::ssize(writeKeywords(keywordsOf(problem))) > kLongestOnPaper)
    return std::nullopt;
  const Trace trace(problem);
  Page sheet(plan, trace, false);
  const Scene blank = sheet.draw(plan, ordinal);
  for (const bool with_working : {true, false}) {
    Page key(plan, trace, true);
    if (!with_working) key.leaveOutWorking();
    const Scene filled = key.draw(plan, ordinal);
    if (sheet.fits() && key.fits()) return std::array{blank, filled};
  }
  return std::nullopt;
}

Worksheet layOutOwn(const WorksheetPlan& plan) {
  Worksheet made;
  std::vector<Index> left_out;
  for (Index k = 0; k < std::ssize(plan.own); ++k) {
    if (auto both = ownPages(plan, k)) {
      made.sheets.push_back(std::move(both->front()));
      made.keys.push_back(std::move(both->back()));
    } else {
      left_out.push_back(k + 1);
    }
  }
  if (made.sheets.empty())
    throw InputError("No problem of this lesson fits on a page. Use a text of about 30 symbols.");
  if (!left_out.empty())
    made.remark =
        fmt::format("Left out, as too large for a page: problem {}.", fmt::join(left_out, ", "));
  return made;
}

}  // namespace

Worksheet layOutWorksheet(const WorksheetPlan& plan) {
  if (!plan.own.empty()) return layOutOwn(plan);
  if (plan.count < 1 || plan.count > kMaxWorksheetProblems) {
    throw InputError(fmt::format("A worksheet has 1 to {} problems.", kMaxWorksheetProblems));
  }
  Worksheet made;
  for (Index k = 0; k < plan.count; ++k) {
    Problem problem = makeExerciseLike({.algorithm = plan.algorithm, .options = plan.options},
                                       plan.seed + k, plan.level);
    for (const Choice* choice : choices()) {
      if (const std::string value = given(plan.options, *choice); !value.empty())
        choose(problem.options, *choice, value);
    }
    const Trace trace(std::move(problem));
    made.sheets.push_back(Page(plan, trace, false).draw(plan, k));
    made.keys.push_back(Page(plan, trace, true).draw(plan, k));
  }
  return made;
}

}  // namespace shiftscope
