#include "state/viewing/playback.hpp"

#include <algorithm>

#include "shiftscope/comparison.hpp"

namespace shiftscope {
namespace {

constexpr double kGlideSeconds = 0.28;
constexpr double kFastestGlidingSpeed = 4;

}  // namespace

double Playback::drift() const { return glided_ < 1 ? driftLeft(moved_, glided_) : 0; }

std::optional<double> Playback::nextChange() const {
  if (glided_ < 1) return 0;
  return playing_ ? std::optional((1 - owed_) / stepsASecond()) : std::nullopt;
}

void Playback::moveTo(const Study& study, Index position, bool glide) {
  position = std::clamp<Index>(position, 0, study.length() - 1);
  moved_ = glide ? moveBetween(study, position_, position) : 0;
  // A far jump would only flash past.
  glided_ = moved_ != 0 && std::abs(moved_) <= 64 ? 0 : 1;
  position_ = position;
}

void Playback::seek(const Study& study, Index position, bool glide) {
  playing_ = false;
  moveTo(study, position, glide);
}

void Playback::rushTo(Index goal) {
  constexpr double kSlowestRush = 8;
  goal_ = goal;
  rush_ = std::max(real(goal - position_), kSlowestRush);
  playing_ = true;
  owed_ = 1;
}

void Playback::togglePlay(const Study& study) {
  goal_.reset();
  playing_ = !playing_ && study.length() > 1;
  const bool ended = position_ == study.length() - 1;
  if (playing_ && ended) moveTo(study, 0, false);
  owed_ = ended ? 0 : 1;
}

std::optional<Index> Playback::stopBefore(const Study& study, Index last) const {
  if (study.breaking) {
    const Index parting = study.breaking->opening();
    return position_ < parting && parting <= last ? std::optional(parting) : std::nullopt;
  }
  std::uint64_t lines = 0;
  for (const int line : breakpoints) lines |= lineBit(line);
  const auto is_stop = [&](const Step& step) {
    return ((step.lines & lines) != 0 && study.view != View::Race) ||
           (stop_on_match && step.event == Event::Match) ||
           (stop_on_spurious && step.event == Event::Spurious);
  };
  std::optional<Index> stop;
  if (study.view != View::Race) {
    study.trace.visit(position_ + 1, [&](const Step& step) {
      if (is_stop(step)) stop = step.index;
      return !stop && step.index < last;
    });
    return stop;
  }
  for (const Runs& lane : study.lanes) {
    Index earlier = 0;
    for (const Trace& run : lane.each()) {
      run.visit(stepAtTests(run, position_ - earlier) + 1, [&](const Step& step) {
        const Index clock = earlier + step.counters.tests();
        const bool on_own_line =
            run.algorithm().id == study.trace.algorithm().id && (step.lines & lines) != 0;
        if ((is_stop(step) || on_own_line) && clock > position_ && clock <= stop.value_or(last))
          stop = clock;
        return clock <= stop.value_or(last);
      });
      earlier += run.totals().tests();
      if (earlier > stop.value_or(last)) break;
    }
  }
  return stop;
}

void Playback::advance(const Study& study, double seconds, bool glide) {
  glided_ = std::min(glided_ + seconds / kGlideSeconds, 1.0);
  if (!playing_) return;
  // After a stall, playback goes on from where it was.
  owed_ = std::min(owed_ + seconds * stepsASecond(), std::max(stepsASecond() / 4, 1.5));
  const auto steps = static_cast<Index>(owed_);
  if (steps == 0) return;
  owed_ -= real(steps);
  if (goal_) {
    playing_ = position_ + steps < *goal_;
    return moveTo(study, std::min(position_ + steps, *goal_), glide && !playing_);
  }
  const Index last = std::min(position_ + steps, study.length() - 1);
  const auto stop = stopBefore(study, last);
  moveTo(study, stop.value_or(last), glide && kSpeeds[speed] <= kFastestGlidingSpeed);
  playing_ = !stop && last < study.length() - 1;
}

}  // namespace shiftscope
