// What Rabin–Karp's choice of d and q does to one text.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shiftscope/hashing.hpp"

namespace shiftscope {

struct HashSurvey {
  Index windows = 0;
  Index matches = 0;
  Index spurious = 0;
  Index pattern_hash = 0;
  /// Windows by hash. Bucket b holds the `bucket_width` hashes from b · `bucket_width` on.
  std::vector<Index> histogram;
  Index bucket_width = 1;

  struct Sample {
    Index modulus = 0;
    Index spurious = 0;
  };
  /// For each q from 2 to the largest asked for.
  std::vector<Sample> by_modulus;

  /// (n − m + 1 − matches) / q: the spurious hits that evenly spread hashes would give.
  [[nodiscard]] double expected(Index modulus) const {
    return static_cast<double>(windows - matches) / static_cast<double>(modulus);
  }
};

/// Looks at every window, whatever `first` says.
HashSurvey surveyHashes(const Input& input, Index largest_modulus, const Progress& progress = {});

struct Planting {
  /// Not set where nothing was planted; `failure` then says why.
  std::optional<Text> text;
  Index shift = 0;
  /// The positions whose symbols were changed.
  std::vector<Index> changed;
  std::string failure;
};

/// Changes as few text symbols as it can so that one more window collides with the pattern. The
/// matches stay exactly the same, and the new symbols come from the alphabet in use.
Planting plantSpuriousHit(const Input& input, const Progress& progress = {});

}  // namespace shiftscope
