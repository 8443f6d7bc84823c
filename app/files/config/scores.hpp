// How far each exercise has got, for a reload. docs/files.md has the format.
#pragma once

#include <string>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

struct Score {
  struct Attempt {
    /// The latest wrong answer.
    std::string wrong;
    bool revealed = false;
    bool settled = false;
    bool operator==(const Attempt&) const = default;
  };
  /// A fingerprint of the problem and the kind of practice.
  std::string exercise;
  Index current = 0;
  std::vector<Attempt> attempts;
  bool operator==(const Score&) const = default;
};

/// A missing or damaged file gives none.
std::vector<Score> loadScores(const std::string& folder);
/// Throws SystemError.
void saveScores(const std::string& folder, const std::vector<Score>& scores);

}  // namespace shiftscope
