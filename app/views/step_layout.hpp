// Where the parts of a step go. It knows only sizes, so every step of a run gets the same regions.
#pragma once

#include "scene/scene.hpp"

namespace shiftscope {

/// A part's height: what it needs, and what it can make use of.
struct Stretch {
  double least = 0;
  double most = 0;
};

struct StepSizes {
  Point room;
  /// There is a card for the code, which a narrow picture has below.
  bool side = true;
  /// From top to bottom. One that is absent has no height.
  Stretch banner;
  Stretch stage;
  Stretch words;
  Stretch answer;
  Stretch passage;
  Stretch blocks;
  Stretch panel;
};

struct StepRegions {
  Rect card;
  Rect banner;
  Rect stage;
  Rect words;
  Rect answer;
  Rect passage;
  Rect blocks;
  Rect panel;
  Rect side;
  /// More than the room's, if the parts need that.
  double height = 0;
};

/// Of the parts in the main card. Their heights depend on it.
double contentWidth(double width, bool side);
/// The parts share the spare height by what each can use, and are centred in what is then left.
StepRegions placeStep(const StepSizes& sizes);

}  // namespace shiftscope
