#include "export/html.hpp"

#include <map>

#include "export/svg.hpp"
#include "files/built_in/assets.hpp"
#include "files/json_input.hpp"
#include "views/stops.hpp"

namespace shiftscope {
namespace {

/// In one pass, so that a user's text that looks like a placeholder is left alone.
std::string filled(std::string_view page, const std::map<std::string_view, std::string>& values) {
  std::string out;
  for (auto open = page.find("{{"); open != std::string_view::npos; open = page.find("{{")) {
    const auto close = page.find("}}", open);
    out.append(page.substr(0, open)).append(values.at(page.substr(open + 2, close - open - 2)));
    page.remove_prefix(close + 2);
  }
  return out.append(page);
}

/// With no "<" left, nothing in the data can end its script element.
std::string scriptSafe(const Json& data) {
  std::string out;
  for (const char c : dump(data)) {
    out += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
  }
  return out;
}

}  // namespace

std::string encodeHtml(const Reel& reel, const Exhibit& exhibit, const Progress& progress) {
  Json data{
      {"shapes", Json::array()}, {"frames", Json::array()}, {"last", reel.study().length() - 1}};
  std::map<Index, std::string> captions;
  for (const PlacedStop& stop : stopsIn(exhibit, reel.study()))
    captions[stop.position] = exhibit.stops[stop.which].caption;
  std::map<std::string, std::size_t> numbers;
  reel.play(progress, [&](Index frame, const Scene& scene) {
    Json shapes = Json::array();
    for (const Shape& shape : scene.shapes) {
      const auto [known, fresh] = numbers.try_emplace(svgElement(shape), numbers.size());
      if (fresh) data["shapes"].push_back(known->first);
      shapes.push_back(known->second);
    }
    data["frames"].push_back({{"step", reel.position(frame)},
                              {"say", scene.description},
                              {"caption", captions[reel.position(frame)]},
                              {"shapes", std::move(shapes)}});
  });
  const Scene first = reel.scene(0);
  const Palette& palette = reel.palette();
  const std::string algorithm(reel.study().trace.title());
  return filled(assets::player_html,
                {{"title", escapeXml(exhibit.title.empty() ? algorithm : exhibit.title)},
                 {"notes", escapeXml(exhibit.notes)},
                 {"first", escapeXml(first.description)},
                 {"style", svgStyle()},
                 {"width", std::to_string(static_cast<int>(first.width))},
                 {"height", std::to_string(static_cast<int>(first.height))},
                 {"page", hexOf(first.background.visible ? first.background : palette.card)},
                 {"card", hexOf(palette.card)},
                 {"border", hexOf(palette.border)},
                 {"ink", hexOf(palette.ink)},
                 {"muted", hexOf(palette.muted)},
                 {"accent", hexOf(palette.accent)},
                 {"on_accent", hexOf(palette.on_accent)},
                 {"data", scriptSafe(data)}});
}

}  // namespace shiftscope
