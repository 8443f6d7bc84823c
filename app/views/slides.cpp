#include "views/slides.hpp"

#include "shiftscope/keywords.hpp"
#include "views/caption.hpp"
#include "views/stops.hpp"

namespace shiftscope {
namespace {

constexpr Point kSlide{1'024, 576};

struct Slide {
  Index position = 0;
  std::string caption;
};

std::vector<Slide> slidesOf(const Exhibit& exhibit, const Study& study) {
  if (exhibit.drill != Drill::None) return {{}};
  std::vector<Slide> slides;
  for (const PlacedStop& stop : stopsIn(exhibit, study))
    slides.push_back({stop.position, exhibit.stops[stop.which].caption});
  if (!slides.empty()) return slides;
  const Index last = study.length() - 1;
  slides.push_back({positionOf(exhibit, study)});
  while (slides.back().position < last) {
    // A long run would fill a book.
    const bool goes_on = exhibit.by_shifts && std::ssize(slides) < kMostStops;
    slides.push_back({goes_on ? nextKeyStep(study, slides.back().position) : last});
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

void layOutSlides(const Exhibit& exhibit, const Study& study, const std::string& place,
                  const std::function<void(const Scene&)>& each) {
  const Palette& palette = palettes().front();
  const std::string title =
      exhibit.title.empty() ? "Find " + quoteKeywords(keywordsOf(exhibit.problem)) : exhibit.title;
  const std::string what = isCompared(study.view) ? std::string(infoOf(study.view).title)
                                                  : std::string(study.trace.title());
  const std::string details = what + "  ·  " + place;
  const double margin = study.view == View::Present ? 0 : 8;
  for (const Slide& slide : slidesOf(exhibit, study)) {
    Scene page = layOutTitle(title, details, palette, kSlide.x);
    putUnder(page, layOutCaption(slide.caption, exhibit.stops, palette, kSlide));
    const Look look{.width = kSlide.x - 2 * margin,
                    .height = kSlide.y - page.height - 2 * margin,
                    .pseudocode = false};
    putUnder(page, layOut(study, slide.position, look), margin);
    each(page);
  }
}

}  // namespace shiftscope
