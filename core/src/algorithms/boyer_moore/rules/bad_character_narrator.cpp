#include "algorithms/boyer_moore/rules/bad_character_narrator.hpp"

namespace shiftscope::jumps {

BadCharacterNarrator::BadCharacterNarrator(const LastPlacesNarrator& last,
                                           const BadCharacterRule& rule)
    : Narrator(last), last_(last), rule_(rule), earlier_(rule.earlier) {
  if (!rule.by_nearest) return;
  defineTable(earlier_, say("The nearest place left of j that holds the same "
                            "symbol, or {none} if there is none.",
                            {{"none", at(-1)}}));
  earlier_.refute = [this](Frame& f, Entry entry, Index claimed) {
    const bool is_place = claimed >= 0 && claimed < entry.place;
    f.reason = say(is_place && P[claimed] != P[entry.place] ? "That place does not hold {symbol}."
                   : is_place || claimed == kNone ? "There is a nearer {symbol} left of place {j}."
                                                  : "That is no place left of {j}.",
                   {{"symbol", quote(P[entry.place])}, {"j", at(entry.place)}});
  };
}

std::string BadCharacterNarrator::source(Index i, Index j) const {
  if (rule_.linedUp(i, j) == rule_.last.lastPlace(T[i])) return last_.entryFor(i);
  return valueOf(earlier_, {0, static_cast<Index>(P.find(T[i], j))});
}

void BadCharacterNarrator::explain(Frame& f, Chained) const {
  const Index j = f.step.entry.place;
  const Index before = f.step.value;
  const std::initializer_list<Named> values{{"entry", valueOf(earlier_, f.step.entry)},
                                            {"j", at(j)},
                                            {"before", at(before)},
                                            {"symbol", quote(P[j])}};
  showPattern(f);
  f.upper.marks = {
      {j + 1, m, Tone::Passed}, {j, j + 1, Tone::Focus}, {before, before + 1, Tone::Source}};
  if (before != kNone)
    f.above = {{{before, before + 1, Tone::Source}, say("the {symbol} before", values)}};
  f.headline = say(before == kNone ? "{entry}: no {symbol} stands left of P[{j}]."
                                   : "{entry}: the nearest {symbol} left of P[{j}].",
                   values);
  f.reason = say(
      before == kNone
          ? "If P[{j}] lies right of a mismatch, no {symbol} is left to line up."
          : "If P[{j}] lies right of a mismatch, the search lines up an earlier {symbol} instead.",
      values);
  f.working = say(
      before == kNone ? "{entry}: the first {symbol}" : "{entry}: the {symbol} before it", values);
}

void BadCharacterNarrator::explain(Frame& f, BadCharacter step) const {
  const Index i = f.shift + step.j;
  const Index place = f.step.value;
  const bool chained = f.step.table == &earlier_;
  const std::initializer_list<Named> values{
      {"j", at(step.j)},
      {"entry", chained ? valueOf(earlier_, f.step.entry) : last_.entryFor(i)},
      {"place", operand(at(place))},
      {"from", at(f.step.entry.place)},
      {"b", step.j - place},
      {"symbol", quote(T[i])}};
  last_.showDecider(f, i);
  if (chained) std::erase_if(f.lit, [&](const Lit& lit) { return lit.table != &earlier_; });
  if (chained) f.above.front().label = valueOf(earlier_, f.step.entry);
  last_.showLiningUp(f, i, place);
  f.headline = say("{entry}, so the bad-character rule proposes {j} − {place} = {b}.", values);
  if (chained)
    f.lower.value().marks.push_back({f.step.entry.place, f.step.entry.place + 1, Tone::Source});
  f.reason = say(
      chained && place == kNone
          ? "P[{from}] lies right of the mismatch, and no earlier {symbol} exists, so P moves past."
      : chained && place < step.j
          ? "P[{from}] lies right of the mismatch, so the {symbol} before that one is lined up."
      : place == kNone ? "P has no {symbol}, so no match can cover this symbol."
      : place < step.j ? "Move {b} is the first that puts {symbol} under the text's {symbol}."
      : rule_.by_nearest
          ? "The {symbol} at P[{place}] lies right of the mismatch, so an earlier one is looked up."
          : "P's last {symbol} lies right of the mismatch, and a move backwards is useless.",
      values);
}

}  // namespace shiftscope::jumps
