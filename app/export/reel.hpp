// The pictures of one export: all of one size, with nothing jumping from one to the next.
#pragma once

#include "files/lessons/lesson_file.hpp"
#include "views/views.hpp"

namespace shiftscope {

inline constexpr Index kMaxExportFrames = 2'000;

/// Steps `first` to `last`, both included.
struct StepRange {
  Index first = 0;
  Index last = 0;
  /// Keeps only the two ends, and the steps that move the pattern or are hits.
  bool key_steps = false;
  bool operator==(const StepRange&) const = default;
};

/// A number, "last", "match" or "spurious".
Index parseStep(const std::string& word, const Study& study);
/// "A:B" or "all". An end past the last step is taken as the last step.
StepRange parseSteps(const std::string& words, const Study& study);
/// Throws InputError past `kMaxExportFrames`.
std::vector<Index> positionsOf(const Study& study, const StepRange& range);

class Reel {
 public:
  Reel(Study study, std::vector<Index> positions, const Palette& palette, bool transparent,
       const Progress& progress = {});

  [[nodiscard]] Index size() const { return std::ssize(positions_); }
  [[nodiscard]] Index position(Index frame) const { return positions_[frame]; }
  [[nodiscard]] const Study& study() const { return study_; }
  [[nodiscard]] const Palette& palette() const { return *look_.palette; }
  /// `drift` is as in Look.
  [[nodiscard]] Scene scene(Index frame, double drift = 0) const;
  /// Calls `each` with every frame's number and scene, reporting progress.
  void play(const Progress& progress, const std::function<void(Index, const Scene&)>& each) const;

 private:
  Study study_;
  std::vector<Index> positions_;
  Look look_;
  bool transparent_;
  Rect area_;
};

}  // namespace shiftscope
