// Where in a study the viewer is, and how that moves with time.
#pragma once

#include <array>
#include <optional>
#include <set>

#include "views/views.hpp"

namespace shiftscope {

/// In steps a second.
inline constexpr std::array<double, 9> kSpeeds{0.25, 0.5, 1, 2, 4, 10, 50, 1'000, 100'000};

class Playback {
 public:
  [[nodiscard]] Index position() const { return position_; }
  [[nodiscard]] bool playing() const { return playing_; }
  /// As in Look.
  [[nodiscard]] double drift() const;
  /// Seconds until `advance` has something to do; nothing while all is still.
  [[nodiscard]] std::optional<double> nextChange() const;

  /// Pauses. With `glide`, a pattern that moves slides to its place.
  void seek(const Study& study, Index position, bool glide);
  void pause() { playing_ = false; }
  /// Plays on to a later position in about a second, past any breakpoint.
  void rushTo(Index goal);
  /// Where that ends, while it lasts.
  [[nodiscard]] std::optional<Index> goal() const { return playing_ ? goal_ : std::nullopt; }
  [[nodiscard]] double stepsASecond() const { return goal() ? rush_ : kSpeeds.at(speed); }
  /// At the end, playing starts again from the beginning.
  void togglePlay(const Study& study);
  void advance(const Study& study, double seconds, bool glide);

  /// An index into `kSpeeds`.
  std::size_t speed = 2;
  std::set<int> breakpoints;
  bool stop_on_match = false;
  bool stop_on_spurious = false;

 private:
  void moveTo(const Study& study, Index position, bool glide);
  /// The first position after this one, up to `last`, that playback must stop at.
  [[nodiscard]] std::optional<Index> stopBefore(const Study& study, Index last) const;

  Index position_ = 0;
  bool playing_ = false;
  std::optional<Index> goal_;
  double rush_ = 0;
  /// Steps that are owed; playback takes the whole ones.
  double owed_ = 0;
  Index moved_ = 0;
  double glided_ = 1;
};

}  // namespace shiftscope
