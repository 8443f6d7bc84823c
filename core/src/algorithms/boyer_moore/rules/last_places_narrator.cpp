#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"

namespace shiftscope::jumps {

LastPlacesNarrator::LastPlacesNarrator(const Narrator& owner, const LastPlaces& rule)
    : Narrator(owner), rule_(rule), table_(rule.table) {
  if (!rule.in_use) return;
  defineTable(
      table_,
      say(!rule.anchor
              ? (rule.reach == m ? "The last place of the symbol c in P, or {none} if it has none."
                                 : "The last place of the symbol c in P, not counting P's last "
                                   "place; {none} if it has none.")
          : rule.reach == m ? "The distance from the last c in P to the place just after "
                              "P, or m + 1 if P has no c."
                            : "The distance from the last c in P to P's last place, which "
                              "itself does not count; m if there is no such c.",
          {{"none", at(-1)}}));
  table_.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry, claimed); };
}

void LastPlacesNarrator::explain(Frame& f, ComparedLeftwards) const {
  tellComparison(f);
  f.reason = progressLeftwards(f.step);
}

void LastPlacesNarrator::explain(Frame& f, Occurs) const {
  const Index j = f.step.i;
  const Index value = table_.shown(f.step.value);
  const auto old = table_.valueAt(f.step.entry, f.step.index - 1);
  showPattern(f);
  f.upper.marks = {{j + 1, m, Tone::Passed}, {j, j + 1, Tone::Focus}};
  if (old) f.upper.marks.push_back({rule_.valueFor(*old), rule_.valueFor(*old) + 1, Tone::Source});
  if (rule_.anchor)
    f.above = {
        {{j + 1, *rule_.anchor + 1, Tone::Focus},
         say(rule_.reach == m ? "{value:place}, to just after P" : "{value:place}, to the last",
             {{"value", value}})}};
  f.meanings[Tone::Source] = "the place that it replaces";
  const std::initializer_list<Named> values{{"read", p(j)},
                                            {"entry", table_.nameOf(f.step.entry)},
                                            {"value", value},
                                            {"symbol", quote(P[j])},
                                            {"j", at(j)},
                                            {"anchor", at(rule_.anchor.value_or(0))},
                                            {"old", table_.shown(old.value_or(0))}};
  f.headline = say("{read}, so {entry} becomes {value}.", values);
  const char* use = !rule_.anchor
                        ? "Place {j} is the last {symbol} so far. After a mismatch at a text "
                          "{symbol}, the search asks this table where the pattern has one."
                    : rule_.reach == m
                        ? "A move of {anchor} − {j} = {value} would put this {symbol} under a text "
                          "symbol that stands just after the pattern."
                        : "A move of {anchor} − {j} = {value} would put this {symbol} under a text "
                          "symbol that stands over the pattern's last place.";
  f.reason = together(
      {say(use, values), say(old ? "It replaces {old}: the rightmost {symbol} gives the shortest "
                                   "move, which skips no match."
                             : rule_.lastPlace(P[j]) != j ? "A later {symbol} will replace it."
                             : rule_.reach < m && P[j] == P[m - 1]
                                 ? "The {symbol} in the last place does not count, so this stays."
                                 : "No {symbol} comes later, so this stays.",
                             values)});
  if (rule_.lastPlace(P[j]) != j) return;
  f.working = say(rule_.anchor ? "{entry} = {anchor} − {j} = {value}: the last {symbol} is P[{j}]"
                               : "{entry} = {value}: the last {symbol} is P[{j}]",
                  values);
}

void LastPlacesNarrator::explain(Frame& f, Absent) const {
  showPattern(f);
  const bool others = f.step.event == Event::Default;
  const std::initializer_list<Named> values{
      {"value", table_.shown(f.step.value)},
      {"entry", table_.nameOf(f.step.entry)},
      {"symbol", others ? "" : quote(table_.slots().keys()[f.step.entry.slot])}};
  if (rule_.reach < m) f.upper.marks = {{rule_.reach, m, Tone::Passed}};
  f.headline =
      say(others ? "Every other symbol gets {value}."
          : rule_.reach == m
              ? "{symbol} does not occur in the pattern, so {entry} = {value}."
              : "{symbol} does not occur before the pattern's last place, so {entry} = {value}.",
          values);
  f.reason = say(
      !rule_.anchor ? "Such a symbol is nowhere in the pattern, so no match can cover it. {value} "
                      "stands for the place just before the pattern: lining that up moves the "
                      "pattern right past the symbol."
      : rule_.reach == m
          ? "Such a symbol is nowhere in the pattern, so no match can cover it. It is looked "
            "up just after the pattern, so passing it takes a move of m + 1 = {value}."
          : "No earlier place of the pattern can be lined up with such a symbol, so "
            "the pattern may move by its whole length, m = {value}.",
      values);
  f.working = say("{entry} = {value}: no place to line up", values);
}

std::string LastPlacesNarrator::entryFor(Index i) const {
  return table_.nameFor(shown(T[i])) + " = " + number(table_.shown(table_.of(T[i])));
}

void LastPlacesNarrator::showDecider(Frame& f, Index i) const {
  f.focus = i;
  f.lit.push_back({&table_, table_.entryOf(T[i]), Tone::Focus, T[i]});
  std::erase_if(f.lit, [&](const Lit& lit) { return lit.table == &table_ && !lit.symbol; });
  f.above.push_back({{i, i + 1, Tone::Focus}, entryFor(i)});
  const Index place = rule_.lastPlace(T[i]);
  if (place != kNone && f.lower) f.lower->marks.push_back({place, place + 1, Tone::Focus});
}

Ghost LastPlacesNarrator::ghostFor(const Frame& f, Index i, Index distance,
                                   std::string label) const {
  Ghost ghost{
      .shift = f.shift + distance, .label = std::move(label), .chosen = true, .name = "next"};
  const Index place = rule_.lastPlace(T[i]);
  if (place != kNone && ghost.shift + place == i) {
    ghost.marks = {{place, place + 1, Tone::Focus}};
    ghost.lined_up = place;
  }
  return ghost;
}

void LastPlacesNarrator::tellTableJump(Frame& f, Index i, const std::string& why) const {
  const Index distance = rule_.moveFor(T[i]);
  const Index place = rule_.lastPlace(T[i]);
  showDecider(f, i);
  if (toneAt(f.pairs, i - f.shift) == Tone::Plain) f.upper.marks.push_back({i, i + 1, Tone::Focus});
  const std::initializer_list<Named> values{{"decider", t(i)},
                                            {"entry", entryFor(i)},
                                            {"symbol", quote(T[i])},
                                            {"distance", distance},
                                            {"i", at(i)},
                                            {"lined", place == kNone ? "" : p(place)},
                                            {"from", f.shift},
                                            {"to", f.shift + distance}};
  f.ghosts = {ghostFor(f, i, distance, say("move {distance}", values))};
  f.headline = say("{decider} decides the move: {entry}.", values);
  f.reason = together(
      {why,
       say(place == kNone
               ? (rule_.reach == m
                      ? "The pattern has no {symbol}, so it will move {distance:place}, "
                        "right past it."
                      : "The pattern has no {symbol} before its last place, so it will "
                        "move {distance:place}, right past it.")
               : "A move of {distance} is the shortest that brings {symbol} under it: {lined}.",
           values)});
  f.working = say("shift {from} → {to}: {decider}, {entry}", values);
}

void LastPlacesNarrator::tellTableLanding(Frame& f, Index i) const {
  const std::initializer_list<Named> values{
      {"decider", t(i)}, {"entry", entryFor(i)}, {"symbol", quote(T[i])}};
  tellLanding(
      f, i,
      together(
          {say(rule_.reach == m ? "{decider} stood just after the pattern, so it decided."
                                : "{decider} stood over the pattern's last place, so it decided.",
               values),
           say(rule_.lastPlace(T[i]) == kNone
                   ? "The pattern has no {symbol} that a move could bring under it: {entry}."
                   : "{entry} gives the shortest move that brings {symbol} under it.",
               values)}));
}

void LastPlacesNarrator::tellLanding(Frame& f, Index i, const std::string& cause) const {
  const Index place = i - f.shift;
  const bool lined_up = place >= 0 && place == rule_.lastPlace(T[i]);
  f.focus = i;
  f.above = {{{i, i + 1, Tone::Focus}, entryFor(i)}};
  if (lined_up) {
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    if (f.lower) f.lower->marks.push_back({place, place + 1, Tone::Focus});
  }
  f.reason = together({cause, say(lined_up    ? "{lined} now stands under T[{i}]."
                                  : place < 0 ? "The pattern is now past T[{i}]."
                                              : "",
                                  {{"lined", lined_up ? p(place) : ""}, {"i", at(i)}})});
  tellShift(f);
}

void LastPlacesNarrator::refute(Frame& f, Entry entry, Index claimed) const {
  const SymbolView keys = table_.slots().keys();
  const bool other = entry.slot == table_.slots().other();
  const Index place = rule_.valueFor(claimed);
  if (place == kNone) {
    f.reason = say("That value is for absent symbols, but the pattern holds {symbol}.",
                   {{"symbol", quote(keys[entry.slot])}});
  } else if (place < 0 || place >= rule_.reach) {
    f.reason = place == m - 1 ? "The pattern's last place is left out of this table."
                              : "That value stands for no place of the pattern.";
  } else {
    f.upper.marks.push_back({place, place + 1, Tone::Differ});
    f.reason =
        say(other ? "That stands for {place}, but this entry is for symbols that have no place."
            : P[place] == keys[entry.slot]
                ? "That stands for {place}, but the {symbol} further right counts instead."
                : "That stands for {place}, which is not {symbol}.",
            {{"place", p(place)}, {"symbol", other ? "" : quote(keys[entry.slot])}});
  }
}

Choice entriesChoice() {
  return {.name = "entries",
          .title = "The table holds",
          .help = "Whether Horspool and Quick Search keep each symbol's move or its last place",
          .values = {{"moves", "Moves"}, {"places", "Last places"}}};
}

}  // namespace shiftscope::jumps
