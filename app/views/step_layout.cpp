#include "views/step_layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "scene/sketch.hpp"

namespace shiftscope {
namespace {

constexpr double kSideBelow = 480;
constexpr double kAboveParts = 8;
constexpr double kBetweenParts = 6;
constexpr double kWidestBetweenParts = 28;

/// With the gap beside it; 0 where it has to go below.
double sideWidth(double width, bool side) {
  return side && width >= 900 ? std::round(std::clamp(width * 0.28, 330.0, 460.0)) + kCardGap : 0;
}

}  // namespace

double contentWidth(double width, bool side) {
  return width - sideWidth(width, side) - 2 * kCardPadding;
}

StepRegions placeStep(const StepSizes& sizes) {
  StepRegions regions;
  const std::array parts{
      std::pair{sizes.banner, &regions.banner},   std::pair{sizes.stage, &regions.stage},
      std::pair{sizes.words, &regions.words},     std::pair{sizes.answer, &regions.answer},
      std::pair{sizes.passage, &regions.passage}, std::pair{sizes.blocks, &regions.blocks},
      std::pair{sizes.panel, &regions.panel}};
  const double beside = sideWidth(sizes.room.x, sizes.side);
  const bool below = sizes.side && beside == 0;
  double needed = 2 * kAboveParts - kBetweenParts;
  double wanted = 0;
  double count = 0;
  for (const auto& [part, region] : parts) {
    needed += part.least > 0 ? part.least + kBetweenParts : 0;
    wanted += part.most - part.least;
    count += part.least > 0 ? 1 : 0;
  }
  // A tablet held upright has room for both cards.
  const bool shares = below && sizes.room.y >= needed + kCardGap + kSideBelow;
  const double height =
      std::ceil(std::max(sizes.room.y - (shares ? kCardGap + kSideBelow : 0), needed));
  const double share = wanted > 0 ? std::min((height - needed) / wanted, 1.0) : 0;
  const double left_over = height - needed - share * wanted;
  const double air = std::floor(std::min(left_over / (count + 1), kWidestBetweenParts));

  regions.card = {0, 0, sizes.room.x - beside, height};
  double y = kAboveParts + std::floor((left_over - air * (count - 1)) / 2);
  for (const auto& [part, region] : parts) {
    *region = {kCardPadding, y, contentWidth(sizes.room.x, sizes.side),
               std::floor(part.least + share * (part.most - part.least))};
    y += part.least > 0 ? region->h + kBetweenParts + air : 0;
  }
  if (below) regions.side = {0, height + kCardGap, sizes.room.x, kSideBelow};
  if (beside > 0) regions.side = {regions.card.w + kCardGap, 0, beside - kCardGap, height};
  regions.height = std::max(height, regions.side.bottom());
  return regions;
}

}  // namespace shiftscope
