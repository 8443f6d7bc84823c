#include "export/reel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "shiftscope/practice.hpp"
#include "views/stops.hpp"

namespace shiftscope {
namespace {

constexpr double kReelMargin = 12;

[[noreturn]] void refuseLength() {
  throw InputError(fmt::format(
      "That is more than the limit of {} frames for one export. Choose a shorter range of steps.",
      grouped(kMaxExportFrames)));
}

}  // namespace

Index parseStep(const std::string& word, const Study& study) {
  const Index last = study.length() - 1;
  if (word == "last") return last;
  if (!study.breaking && (word == "match" || word == "spurious")) {
    const auto step =
        word == "match" ? stepOfMatch(study.trace, 1) : stepOfSpuriousHit(study.trace, 1);
    if (!step)
      throw InputError(fmt::format("This run has no {}. Choose a step from 0 to {}.",
                                   word == "match" ? "match" : "spurious hit",
                                   study.trace.last().index));
    return std::min(study.view == View::Race ? study.trace.step(*step).counters.tests() : *step,
                    last);
  }
  const auto step = parseNumber(word);
  if (step && *step >= 0 && *step <= last) return *step;
  // Scripts may count a race's steps in units of work, of which it has more.
  const auto has_work_for = [&](const Runs& lane) { return *step <= lane.totals().work(); };
  if (step && *step > last && study.view == View::Race &&
      std::ranges::any_of(study.lanes, has_work_for))
    return last;
  throw InputError(
      fmt::format("There is no step {}. Choose a number from 0 to {}, or last, match or spurious.",
                  quote(fromUtf8(word)), last));
}

StepRange parseSteps(const std::string& words, const Study& study) {
  const Index last = study.length() - 1;
  if (words == "all") return {0, last};
  const auto colon = words.find(':');
  if (colon == std::string::npos)
    throw InputError("Steps are given as a range such as 3:10, or as all.");
  const std::string end = words.substr(colon + 1);
  const StepRange range{parseStep(words.substr(0, colon), study),
                        parseNumber(end).value_or(0) > last ? last : parseStep(end, study)};
  if (range.first > range.last)
    throw InputError(
        fmt::format("The range {} ends before it starts. Put the earlier step first.", words));
  return range;
}

std::vector<Index> positionsOf(const Study& study, const StepRange& range) {
  if (!range.key_steps || study.view == View::Race || study.length() == 1) {
    if (range.last - range.first >= kMaxExportFrames) refuseLength();
    std::vector<Index> all(range.last - range.first + 1);
    std::iota(all.begin(), all.end(), range.first);
    return all;
  }
  std::vector<Index> kept{range.first};
  while (kept.back() < range.last) {
    if (std::ssize(kept) == kMaxExportFrames) refuseLength();
    kept.push_back(std::min(nextKeyStep(study, kept.back()), range.last));
  }
  return kept;
}

Reel::Reel(Study study, std::vector<Index> positions, const Palette& palette, bool transparent,
           const Progress& progress)
    : study_(std::move(study)),
      positions_(std::move(positions)),
      look_{.palette = &palette},
      transparent_(transparent) {
  // With its margin a framed view is 16:9: 1280 × 720, or 960 × 540 for the presenter's large type.
  const double shrink = study_.view == View::Present ? 0.75 : 1;
  look_.width = look_.width * shrink - 2 * kReelMargin;
  look_.height = look_.height * shrink - 2 * kReelMargin;
  look_.pseudocode = false;
  Rect bounds;
  for (const Index at : positions_) {
    if (progress) progress(0);
    const Scene one = layOut(study_, at, look_);
    bounds = bounds.joined(infoOf(study_.view).framed ? Rect{0, 0, one.width, one.height}
                                                      : one.inkBounds());
  }
  area_ = Rect{std::floor(bounds.x), std::floor(bounds.y), std::ceil(bounds.w), std::ceil(bounds.h)}
              .inset(-kReelMargin, -kReelMargin);
}

Scene Reel::scene(Index frame, double drift) const {
  Look look = look_;
  look.drift = drift;
  Scene one = layOut(study_, positions_[frame], look);
  one.crop(area_);
  if (transparent_) one.background = {};
  return one;
}

void Reel::play(const Progress& progress,
                const std::function<void(Index, const Scene&)>& each) const {
  for (Index frame = 0; frame < size(); ++frame) {
    if (progress) progress(real(frame) / real(size()));
    each(frame, scene(frame));
  }
}

}  // namespace shiftscope
