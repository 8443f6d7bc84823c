// A passage of the text, set as words and lines around the place that the search has reached.
#pragma once

#include <memory>

#include "scene/sketch.hpp"
#include "shiftscope/frame.hpp"

namespace shiftscope {

class Passage {
 public:
  /// Null for a sequence, and for a text so short that the stage shows it readably.
  static std::shared_ptr<const Passage> of(const Text& text);
  explicit Passage(Text text);

  /// Both count from 1, as in an editor.
  struct Place {
    Index line = 1;
    Index column = 1;
    bool operator==(const Place&) const = default;
  };
  [[nodiscard]] Place placeOf(Index position) const;

  /// The same at every step.
  [[nodiscard]] double height(double width) const;
  /// Marks the `m` symbols that the pattern is under, once the search has begun.
  void draw(Sketch& sketch, const Rect& area, const Frame& frame, Index m) const;

 private:
  /// The rows on show, as ranges of the text without their line breaks.
  [[nodiscard]] std::vector<Span> rowsAround(Index position, double width) const;

  Text text_;
  /// Of every `kBlock`th position, so that no step has to count from the start.
  std::vector<Place> places_;
};

}  // namespace shiftscope
