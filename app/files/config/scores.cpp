#include "files/config/scores.hpp"

#include "files/disk.hpp"
#include "files/json_input.hpp"

namespace shiftscope {
namespace {

std::string scoresPath(const std::string& folder) { return joinPath(folder, "scores.json"); }

}  // namespace

std::vector<Score> loadScores(const std::string& folder) {
  try {
    const Json json = parseJson(readFile(scoresPath(folder), kMebibyte));
    std::vector<Score> scores;
    if (wholeOr(json, "version", 0, 1, 1) == 0) return scores;
    for (const Json& each : partOf(json, "scores", Json::value_t::array)) {
      Score& score = scores.emplace_back(Score{textOr(each, "exercise", "")});
      for (const Json& attempt : partOf(each, "attempts", Json::value_t::array)) {
        score.attempts.push_back({textOr(attempt, "wrong", ""), flagOr(attempt, "revealed", false),
                                  flagOr(attempt, "settled", false)});
      }
      score.current = wholeOr(each, "current", 0, 0, std::ssize(score.attempts));
    }
    return scores;
  } catch (const InputError&) {
    return {};
  }
}

void saveScores(const std::string& folder, const std::vector<Score>& scores) {
  Json json{{"version", 1}, {"scores", Json::array()}};
  for (const Score& score : scores) {
    Json attempts = Json::array();
    for (const auto& [wrong, revealed, settled] : score.attempts)
      attempts.push_back({{"wrong", wrong}, {"revealed", revealed}, {"settled", settled}});
    json["scores"].push_back(
        {{"exercise", score.exercise}, {"current", score.current}, {"attempts", attempts}});
  }
  makePrivateFolder(folder);
  writeFile(scoresPath(folder), dump(json));
}

}  // namespace shiftscope
