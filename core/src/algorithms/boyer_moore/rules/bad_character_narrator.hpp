// The words and pictures of the bad-character rule's moves.
#pragma once

#include <string>

#include "algorithms/boyer_moore/rules/bad_character.hpp"
#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"

namespace shiftscope::jumps {

class BadCharacterNarrator : public Narrator {
 public:
  BadCharacterNarrator(const LastPlacesNarrator& last, const BadCharacterRule& rule);

  void explain(Frame& f, Chained) const;
  void explain(Frame& f, BadCharacter step) const;

  /// The entry that gives the place that the rule lines up with T[i].
  [[nodiscard]] std::string source(Index i, Index j) const;

 private:
  const LastPlacesNarrator& last_;
  const BadCharacterRule& rule_;
  Table& earlier_;
};

}  // namespace shiftscope::jumps
