#include "files/config/settings.hpp"

#include "files/disk.hpp"
#include "files/json_input.hpp"

namespace shiftscope {
namespace {

constexpr std::size_t kMostRecent = 8;
constexpr Index kLargestWindow = 16'384;

std::string settingsPath(const std::string& folder) { return joinPath(folder, "settings.json"); }

}  // namespace

void Settings::remember(const std::string& path) {
  std::erase(recent, path);
  recent.insert(recent.begin(), path);
  if (recent.size() > kMostRecent) recent.pop_back();
}

Settings loadSettings(const std::string& folder) {
  try {
    const Json json = parseJson(readFile(settingsPath(folder), kMebibyte));
    Settings settings{textOr(json, "theme", "light") == "dark",
                      wholeOr(json, "zoom", Settings::kDefaultZoom, kSmallestZoom, kLargestZoom),
                      wholeOr(json, "window_width", 0, 0, kLargestWindow),
                      wholeOr(json, "window_height", 0, 0, kLargestWindow),
                      flagOr(json, "reduced_motion", false),
                      flagOr(json, "presenter_pseudocode", false)};
    for (const Json& path : partOf(json, "recent", Json::value_t::array)) {
      if (path.is_string() && settings.recent.size() < kMostRecent) settings.recent.push_back(path);
    }
    settings.course = textOr(json, "course", "");
    settings.alignments = flagOr(json, "alignments", false);
    return settings;
  } catch (const InputError&) {
    return {};
  }
}

void saveSettings(const std::string& folder, const Settings& settings) {
  const Json json{{"version", 1},
                  {"theme", settings.dark ? "dark" : "light"},
                  {"zoom", settings.zoom},
                  {"window_width", settings.window_width},
                  {"window_height", settings.window_height},
                  {"reduced_motion", settings.reduced_motion},
                  {"presenter_pseudocode", settings.presenter_pseudocode},
                  {"recent", settings.recent},
                  {"course", settings.course},
                  {"alignments", settings.alignments}};
  makePrivateFolder(folder);
  writeFile(settingsPath(folder), dump(json, 2) + "\n");
}

}  // namespace shiftscope
