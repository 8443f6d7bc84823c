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

Ghost BadCharacterNarrator::badGhost(const Frame& f, Index from, Index j, Index place) {
  return {.shift = from + j - place,
          .label = say("bad character: move {b}", {{"b", j - place}}),
          .marks = {{place, place + 1, Tone::Focus}},
          .lined_up = from == f.shift ? place : kNone,
          .name = "proposed"};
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
  f.meanings[Tone::Source] = "the same symbol before it";
  f.headline = say("{entry}.", values);
  f.reason =
      say(before == kNone ? "No {symbol} stands left of place {j}. If P[{j}] lies right of a "
                            "mismatch, no {symbol} is left to line up."
                          : "The nearest {symbol} left of place {j} is P[{before}]. If P[{j}] lies "
                            "right of a mismatch, the search tries P[{before}] instead.",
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
      {"b", step.j - place},
      {"failed", t(i)},
      {"symbol", quote(T[i])},
      {"lined", place == kNone ? "" : p(place)}};
  if (chained) {
    f.focus = i;
    f.above = {{{i, i + 1, Tone::Focus}, "mismatch"}};
    if (f.lower)
      f.lower->marks.push_back({f.step.entry.place, f.step.entry.place + 1, Tone::Source});
    if (f.lower) f.lower->marks.push_back({place, place + 1, Tone::Focus});
  } else {
    last_.showDecider(f, i);
  }
  f.ghosts = {badGhost(f, f.shift, step.j, place)};
  f.headline = say("{entry}, so the bad-character rule proposes b = {j} − {place} = {b}.", values);
  const char* effect = rule_.by_nearest
                           ? "{lined} is right of it, so this would be a move backwards. "
                             "The next {symbol} to the left is looked up."
                           : "The pattern's last {symbol}, {lined}, is already right of "
                             "it, so this would be a move backwards and is of no use.";
  if (place == kNone) {
    effect = chained ? "The pattern has no {symbol} left of it, so it may move past it."
                     : "The pattern has no {symbol}, so no match can cover it and the pattern may "
                       "move past it.";
  } else if (place < step.j) {
    effect =
        "A match needs {symbol} there, and this move brings the nearest one to its left, {lined}, "
        "under it.";
  }
  f.reason = together({say("The mismatch is at {failed}.", values),
                       chained ? say("P[{passed}] lies right of it, so its entry is read.",
                                     {{"passed", at(f.step.entry.place)}})
                               : "",
                       say(effect, values)});
}

}  // namespace shiftscope::jumps
