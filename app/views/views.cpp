#include "views/views.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "scene/words/passage.hpp"
#include "views/break_view.hpp"
#include "views/figures.hpp"
#include "views/growth_view.hpp"
#include "views/hash_lab_view.hpp"
#include "views/linearity_view.hpp"
#include "views/race_view.hpp"
#include "views/step_views.hpp"
#include "views/totals.hpp"

namespace shiftscope {
namespace {

/// In the order of View.
constexpr std::array kLayouts{layOutFull,      layOutStage,        layOutTables, layOutAlignments,
                              layOutHashLab,   layOutRace,         layOutTotals, layOutGrowth,
                              layOutLinearity, layOutPresentation, layOutBreak};

void requireSuitable(View view, const Algorithm& algorithm) {
  if (suits(view, algorithm)) return;
  std::string ids;
  for (const Algorithm& other : algorithms()) {
    if (suits(view, other)) ids += fmt::format("{}{}", ids.empty() ? "" : ", ", other.id);
  }
  throw InputError(
      fmt::format("The {} view has nothing to show for {}. Choose another view, or one of: {}.",
                  infoOf(view).id, algorithm.id, ids));
}

const Runs& slowestOf(const std::vector<Runs>& lanes) {
  return *std::ranges::max_element(lanes, {},
                                   [](const Runs& lane) { return lane.totals().tests(); });
}

}  // namespace

Index Study::length() const {
  if (view == View::HashLab || view == View::Totals || view == View::Growth) return 1;
  if (breaking) return breaking->size();
  if (view != View::Race) return trace.size();
  return slowestOf(lanes).totals().tests() + 1;
}

Study study(View view, const Trace& trace, const StudyOptions& options, const Progress& progress) {
  requireSuitable(view, trace.algorithm());
  if ((view == View::Race || view == View::Growth) &&
      (options.algorithms.size() < 2 || options.algorithms.size() > 4)) {
    throw InputError("This view shows two to four algorithms. Name that many.");
  }
  Study made{view, trace};
  // A passage follows the pattern along the text.
  if ((view == View::Full || view == View::Present) && !trace.algorithm().indexesText())
    made.passage = Passage::of(trace.problem().text);
  if (view == View::HashLab) {
    // The lab counts the hits of all windows, also where the search stops at its first match.
    if (trace.problem().options.first) {
      Input every_window = trace.input();
      every_window.problem.options.first = false;
      made.trace = Trace(std::move(every_window), {.progress = progress});
    }
    made.survey = surveyHashes(trace.input(), kLargestChartedModulus, progress);
  }
  if (view == View::Totals)
    made.lanes = runEach(trace.problem(), comparableIds(trace.problem()), progress);
  if (view == View::Race) {
    made.lanes = runEach(trace.problem(), options.algorithms, progress);
    for (const Runs& lane : made.lanes)
      made.heat.push_back(lane.looksUntil(lane.end(), std::min(trace.n(), kHeatParts), progress));
  }
  if (view == View::Growth) made.growth = measureGrowth(options.growth, options.algorithms);
  if (view == View::Break)
    made.breaking = std::make_shared<Breaking>(trace.problem(), options.own_input, progress);
  if (view == View::Linear) made.tallies.emplace(trace, progress);
  return made;
}

Exhibit exhibitAt(Exhibit exhibit, const Study& study, Index position) {
  exhibit.view = study.view;
  if (study.breaking) {
    exhibit.clock = position == study.breaking->opening() ? 0 : position + 1;
  } else if (study.view == View::Race) {
    // Lessons store the clock in units of work.
    exhibit.clock =
        position == 0 ? 0 : slowestOf(study.lanes).atTests(position).step.counters.work();
  } else if (study.length() > 1) {
    exhibit.position = bookmarkOf(study.trace, position);
  }
  return exhibit;
}

Index positionOf(const Exhibit& exhibit, const Study& study) {
  if (study.breaking)
    return exhibit.clock == 0 ? study.breaking->opening()
                              : std::min(exhibit.clock, study.length()) - 1;
  if (study.view == View::Race)
    return slowestOf(study.lanes).atWork(exhibit.clock).step.counters.tests();
  return std::min(exhibit.position ? stepOf(study.trace, *exhibit.position) : 0,
                  study.length() - 1);
}

Index moveBetween(const Study& study, Index from, Index to) {
  if (!infoOf(study.view).glides) return 0;
  const Frame before = study.trace.frame(from);
  const Frame after = study.trace.frame(to);
  if (after.step.event == Event::Sort) return to == from + 1 ? 1 : 0;
  // Between preprocessing and the search the strips are other ones, so nothing glides.
  const bool same_rows = before.lower && after.lower && before.upper.label == after.upper.label;
  return same_rows ? after.shift - before.shift : 0;
}

Scene layOut(const Study& study, Index position, const Look& look) {
  return kLayouts.at(static_cast<std::size_t>(study.view))(
      study, std::clamp<Index>(position, 0, study.length() - 1), look);
}

}  // namespace shiftscope
