#include "views/views.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "scene/prose.hpp"
#include "shiftscope/comparison.hpp"

namespace shiftscope {
namespace {

constexpr std::array kViews{
    ViewInfo{View::Full, "full", "Full", true, true, layOutFull},
    ViewInfo{View::Stage, "stage", "Stage", false, true, layOutStage},
    ViewInfo{View::Table, "table", "Table", false, false, layOutTables},
    ViewInfo{View::Alignments, "alignments", "Alignments", false, false, layOutAlignments},
    ViewInfo{View::HashLab, "hash-lab", "Hash lab", true, false, layOutHashLab},
    ViewInfo{View::Race, "compare", "Side by side", true, false, layOutRace},
    ViewInfo{View::Totals, "totals", "Totals", true, false, layOutTotals},
    ViewInfo{View::Growth, "growth", "Growth", true, false, layOutGrowth},
    ViewInfo{View::Linear, "linear", "Why linear", true, true, layOutLinearity},
    ViewInfo{View::Present, "present", "Presenter", true, true, layOutPresentation},
};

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

}  // namespace

std::span<const ViewInfo> views() { return kViews; }
const ViewInfo& infoOf(View view) { return *std::ranges::find(kViews, view, &ViewInfo::view); }

const ViewInfo& findView(std::string_view id) {
  std::string ids;
  for (const ViewInfo& info : kViews) {
    if (info.id == id) return info;
    ids += fmt::format("{}{}", ids.empty() ? "" : ", ", info.id);
  }
  throw InputError(fmt::format("Unknown view {}. Choose one of: {}.", quote(fromUtf8(id)), ids));
}

bool suits(View view, const Algorithm& algorithm) {
  if (view == View::Table) return !algorithm.preprocess_code.empty();
  if (view == View::HashLab) return algorithm.traits.hashes;
  return view != View::Linear || algorithm.potential.has_value();
}

Index Study::length() const {
  if (view == View::HashLab || view == View::Totals || view == View::Growth) return 1;
  if (view != View::Race) return trace.size();
  Index most = 0;
  for (const Trace& lane : lanes) most = std::max(most, lane.totals().work());
  return most + 1;
}

Study study(View view, const Trace& trace, const StudyOptions& options, const Progress& progress) {
  requireSuitable(view, trace.algorithm());
  if ((view == View::Race || view == View::Growth) &&
      (options.algorithms.size() < 2 || options.algorithms.size() > 4)) {
    throw InputError("This view shows two to four algorithms. Name that many.");
  }
  Study made{view, trace};
  if (view == View::Full || view == View::Present) made.prose = Prose::of(trace.problem().text);
  if (view == View::HashLab) {
    if (trace.problem().options.first) {
      Input every_window = trace.input();
      every_window.problem.options.first = false;
      made.trace = Trace(std::move(every_window), {.progress = progress});
    }
    made.survey = surveyHashes(trace.input(), kLargestChartedModulus, progress);
  }
  if (view == View::Totals) made.lanes = traceEach(trace.problem(), allAlgorithmIds(), progress);
  if (view == View::Race) {
    made.lanes = traceEach(trace.problem(), options.algorithms, progress);
    for (const Trace& lane : made.lanes)
      made.heat.push_back(looks(lane, lane.size(), std::min(lane.n(), kHeatParts), progress));
  }
  if (view == View::Growth) made.growth = measureGrowth(options.growth, options.algorithms);
  if (view == View::Linear) made.tallies.emplace(trace, progress);
  return made;
}

Index moveBetween(const Study& study, Index from, Index to) {
  if (!infoOf(study.view).glides) return 0;
  const Frame before = study.trace.frame(from);
  const Frame after = study.trace.frame(to);
  const bool same_rows = before.lower && after.lower && before.upper.label == after.upper.label;
  return same_rows ? after.shift - before.shift : 0;
}

Scene layOut(const Study& study, Index position, const Look& look) {
  return infoOf(study.view)
      .lay_out(study, std::clamp<Index>(position, 0, study.length() - 1), look);
}

}  // namespace shiftscope
