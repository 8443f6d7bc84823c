#include "lesson/view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "shiftscope/course.hpp"

namespace shiftscope {
namespace {

constexpr std::array kViews{
    ViewInfo{View::Full, "full", "Full", true, true},
    ViewInfo{View::Stage, "stage", "Stage", false, true},
    ViewInfo{View::Table, "table", "Table", false, false},
    ViewInfo{View::Alignments, "alignments", "Alignments", false, false},
    ViewInfo{View::HashLab, "hash-lab", "Hash lab", true, false},
    ViewInfo{View::Race, "compare", "Side by side", true, false},
    ViewInfo{View::Totals, "totals", "Totals", true, false},
    ViewInfo{View::Growth, "growth", "Growth", true, false},
    ViewInfo{View::Linear, "linear", "Why linear", true, true},
    ViewInfo{View::Present, "present", "Presenter", true, true},
    ViewInfo{View::Break, "break", "Break it", true, false},
};

}  // namespace

void setAgainstRival(StudyOptions& options, const Problem& problem) {
  const std::string_view rival = findAlgorithm(problem.algorithm).rival;
  if (rival.empty() || options.algorithms != StudyOptions{}.algorithms) return;
  options.algorithms = {problem.algorithm, std::string(rival)};
  if (!problem.more_patterns.empty() && options.growth == GrowthPlan{})
    options.growth.axis = GrowthAxis::KeywordCount;
}

void joinRace(StudyOptions& options, const Problem& problem) {
  std::vector<std::string>& ids = options.algorithms;
  if (std::ranges::count(ids, problem.algorithm) > 0 ||
      !suits(View::Race, findAlgorithm(problem.algorithm)))
    return;
  if (formOf(problem) != nullptr && ids.size() > 2) {
    const auto kin = std::ranges::find_if(ids, [&](const std::string& id) {
      return findAlgorithm(id).family == findAlgorithm(problem.algorithm).family &&
             problem.options.course->formOf(id) == nullptr;
    });
    if (kin != ids.end()) ids.erase(kin);
  }
  ids.resize(std::min<std::size_t>(ids.size(), 3));
  ids.push_back(problem.algorithm);
}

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
  if (view == View::Alignments) return algorithm.triesShifts();
  if (isCompared(view)) return !algorithm.allowsEdits();
  if (view == View::Break) return algorithm.editable;
  if (view == View::HashLab) return algorithm.offers("modulus");
  return view != View::Linear || algorithm.potential.has_value();
}

}  // namespace shiftscope
