#include "views/slides.hpp"

#include <algorithm>
#include <deque>

#include "views/caption.hpp"
#include "views/stops.hpp"

namespace shiftscope {
namespace {

constexpr Point kSlide{1'024, 576};

struct Slide {
  const Study* study = nullptr;
  Index position = 0;
  std::string caption;
};

void addStops(std::vector<Slide>& slides, const Exhibit& exhibit, const Study& study) {
  for (const PlacedStop& stop : stopsIn(exhibit, study))
    slides.push_back({&study, stop.position, exhibit.stops[stop.which].caption});
}

/// Those of the tab that the problem opens in.
std::vector<Slide> openingSlides(const Exhibit& exhibit, const Study& study) {
  std::vector<Slide> slides;
  addStops(slides, exhibit, study);
  if (exhibit.drill != Drill::None && (slides.empty() || slides.front().position > 0))
    slides.insert(slides.begin(), {&study});
  if (!slides.empty()) return slides;
  const Index last = study.length() - 1;
  slides.push_back({&study, positionOf(exhibit, study)});
  while (slides.back().position < last) {
    // A long run would fill a book.
    const bool goes_on = exhibit.by_shifts && std::ssize(slides) < kMostStops;
    slides.push_back({&study, goes_on ? nextKeyStep(study, slides.back().position) : last});
  }
  return slides;
}

void putUnder(Scene& page, Scene part, double margin = 0) {
  const double height = page.height + part.height + 2 * margin;
  part.crop({-margin, -page.height - margin, page.width, height});
  page.shapes.insert(page.shapes.end(), part.shapes.begin(), part.shapes.end());
  page.height = height;
}

}  // namespace

void layOutSlides(const Exhibit& exhibit, const std::string& place, const Progress& progress,
                  const std::function<void(const Scene&)>& each) {
  const Trace trace(exhibit.problem, {.progress = progress});
  const View tab = windowView(exhibit.view, exhibit.drill);
  std::deque<Study> studies{
      study(tab == View::Full ? View::Present : tab, trace, exhibit.study, progress)};
  std::vector<Slide> slides = openingSlides(exhibit, studies.front());
  for (const View view : {View::Present, View::Race, View::Break}) {
    const auto belongs = [&](const Stop& stop) {
      return stop.clock ? stop.view == view : !hasClock(view);
    };
    const bool done = hasClock(view) ? tab == view : infoOf(tab).glides;
    if (!done && std::ranges::any_of(exhibit.stops, belongs))
      addStops(slides, exhibit, studies.emplace_back(study(view, trace, exhibit.study, progress)));
  }
  const Palette& palette = palettes().front();
  const CaptionBand band(exhibit.stops, kSlide);
  for (const auto& [shown, position, caption] : slides) {
    const auto [title, details] = titleBand(exhibit.title, exhibit.problem, shown->view, place);
    Scene page = layOutTitle(title, details, palette, kSlide.x);
    putUnder(page, band.layOut(caption, palette));
    const double margin = shown->view == View::Present ? 0 : 8;
    const Look look{.width = kSlide.x - 2 * margin,
                    .height = kSlide.y - page.height - 2 * margin,
                    .pseudocode = false};
    putUnder(page, layOut(*shown, position, look), margin);
    each(page);
  }
}

}  // namespace shiftscope
