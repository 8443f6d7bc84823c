// What the second marker makes of a question.
#pragma once

#include "claims.hpp"

namespace shiftscope::oracle {

/// Words that name a mistake, and whether an answer does make that mistake.
using Causes = std::map<std::string, bool>;

struct Solution {
  std::string answer;
  /// "stop" is right, beside the answer.
  bool stops = false;
  std::function<Causes(const std::string& given)> causes;
};

/// Empty if the feedback names a mistake that was made, and none that was not.
inline std::string flawOfFeedback(const Causes& causes, const std::string& feedback) {
  bool named = false;
  for (const auto& [words, made] : causes) {
    if (feedback.find(words) == std::string::npos) continue;
    if (!made) return "untrue: " + words;
    named = true;
  }
  return named ? "" : "no cause";
}

inline Index valueOf(const std::string& given) { return std::stoll(ascii(given)); }

}  // namespace shiftscope::oracle
