#include "algorithms/boyer_moore/rules/last_places_narrator.hpp"

namespace shiftscope::jumps {

LastPlacesNarrator::LastPlacesNarrator(const Narrator& owner, const LastPlaces& rule)
    : Narrator(owner),
      rule_(rule),
      table_(rule.table),
      column_(findAlgorithm(input.problem.algorithm).offers("entries") ? rule.reach : m - 1) {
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
  const Index move = column_ - j;
  const auto old = table_.valueAt(f.step.entry, f.step.index - 1);
  const std::initializer_list<Named> values{{"entry", table_.quotedNameOf(f.step.entry)},
                                            {"value", table_.shown(f.step.value)},
                                            {"symbol", quote(P[j])},
                                            {"j", at(j)},
                                            {"move", move},
                                            {"where", where()},
                                            {"anchor", at(column_)},
                                            {"old", table_.shown(old.value_or(0))}};
  f.focus = j;
  if (const Index last = rule_.lastPlace(P[j]); last != j) {
    showPattern(f);
    f.upper.marks = {
        {j + 1, m, Tone::Passed}, {j, j + 1, Tone::Focus}, {last, last + 1, Tone::Source}};
    f.above = {{{j, j + 1, Tone::Focus}, "last so far"}};
    f.headline = say("{entry} becomes {value}, for now.", values);
    f.reason = together(
        {say(rule_.anchor ? "P[{j}] gives move {anchor} − {j} = {move}, but"
                          : "P[{j}] is the last {symbol} read so far, but",
             values),
         say("the later one at P[{last}] will replace this entry.", {{"last", at(last)}})});
    return;
  }
  f.headline = say(
      rule_.anchor ? (old ? "{entry} changes from {old} to {value}." : "{entry} becomes {value}.")
      : old        ? "{entry} changes from {old} to this later place, {value}."
                   : "{entry} becomes {value}, this symbol's place.",
      values);
  if (move > 0) {
    imagine(f, input, column_, part(j, j + 1));
    f.upper.marks.push_back({column_, column_ + 1, Tone::Focus});
    if (f.lower) f.lower->marks = {{j, j + 1, Tone::Focus}};
    f.evidence = Span{column_, column_ + 1};
    f.ghosts = {{.shift = move,
                 .label = say("✓ lines up {symbol}", values),
                 .chosen = true,
                 .marks = {{j, j + 1, Tone::Focus}},
                 .lined_up = j,
                 .name = nameOfMove(move)}};
    f.reason = say(rule_.reach < m && P[j] == P[m - 1]
                       ? "P's last place does not count, so with {symbol} in that column move "
                         "{move} puts P[{j}] underneath."
                       : "If the text has {symbol} {where}, move {move} puts P[{j}] underneath.",
                   values);
  } else {
    showPattern(f);
    f.upper.marks = {{j, j + 1, Tone::Focus}};
    f.above = {{{j, j + 1, Tone::Focus}, say("the last {symbol}", values)}};
    f.reason =
        say("The table keeps only the rightmost {symbol}, which is P's last symbol.", values);
  }
  if (const Index earlier = rule_.valueFor(old.value_or(0)); old && move > 0)
    f.ghosts.push_back({.shift = column_ - earlier,
                        .label = say("the earlier {symbol} would skip move {move}", values),
                        .marks = {{earlier, earlier + 1, Tone::Source}},
                        .name = nameOfMove(column_ - earlier)});
  f.working = say(rule_.anchor ? "{entry} = {anchor} − {j} = {value}: the last {symbol} is P[{j}]"
                               : "{entry} = {value}: the last {symbol} is P[{j}]",
                  values);
}

void LastPlacesNarrator::explain(Frame& f, Absent) const {
  const bool others = f.step.event == Event::Default;
  Symbol symbol = others ? U'#' : table_.slots().keys()[f.step.entry.slot];
  while (others && P.find(symbol) != SymbolView::npos) ++symbol;
  const std::initializer_list<Named> values{{"value", table_.shown(f.step.value)},
                                            {"entry", table_.quotedNameOf(f.step.entry)},
                                            {"symbol", quote(symbol)},
                                            {"where", where()},
                                            {"move", column_ + 1}};
  imagine(f, input, column_, {&symbol, 1});
  f.upper.marks.push_back({column_, column_ + 1, Tone::Focus});
  showLiningUp(f, column_, kNone);
  f.headline = say(others ? "Every symbol that P lacks, such as {symbol}, gets {value}."
                   : P.find(symbol) == SymbolView::npos
                       ? "{entry} = {value}: P has no {symbol}."
                       : "{entry} = {value}: P's last place does not count.",
                   values);
  f.reason =
      say(rule_.anchor
              ? "With {symbol} {where}, every shorter move clashes, so P moves {move}, right past."
              : "{value} is the place before P, since no move puts an equal symbol under {symbol}.",
          values);
  f.working = say("{entry} = {value}: no place to line up", values);
}

std::string LastPlacesNarrator::entryFor(Index i) const {
  return table_.nameFor(quote(T[i])) + " = " + number(table_.shown(table_.of(T[i])));
}

void LastPlacesNarrator::showDecider(Frame& f, Index i) const {
  f.focus = i;
  f.lit.push_back({&table_, table_.entryOf(T[i]), Tone::Focus, T[i]});
  std::erase_if(f.lit, [&](const Lit& lit) { return lit.table == &table_ && !lit.symbol; });
  f.above = {{{i, i + 1, Tone::Focus}, entryFor(i)}};
}

void LastPlacesNarrator::showLiningUp(Frame& f, Index i, Index place) const {
  const Index move = i - f.shift - place;
  const std::string symbol = quote(f.upper.symbols.view()[i]);
  showMove(f, input, {f.shift, {i, i + 1}}, move,
           (place == kNone ? "passes " : "lines up ") + symbol);
  if (move > 0) {
    f.ghosts.back().lined_up = place;
  } else {
    f.ghosts.back().label = "✗ backwards";
    f.ghosts.back().chosen = false;
  }
}

void LastPlacesNarrator::tellTableJump(Frame& f, Index i) const {
  const Index move = rule_.moveFor(T[i]);
  const Index place = rule_.lastPlace(T[i]);
  showDecider(f, i);
  f.upper.marks.push_back({i, i + 1, Tone::Focus});
  showLiningUp(f, i, place);
  const std::initializer_list<Named> values{{"decider", t(i)},
                                            {"entry", entryFor(i)},
                                            {"symbol", quote(T[i])},
                                            {"move", move},
                                            {"where", where()},
                                            {"anchor", at(column_)},
                                            {"place", operand(at(place))},
                                            {"from", f.shift},
                                            {"to", f.shift + move}};
  f.headline = say(rule_.anchor ? "{entry}, so P will move by {move}."
                                : "{entry} gives move {anchor} − {place} = {move}.",
                   values);
  f.reason = say(place == kNone
                     ? "The symbol {where} always decides, and no move puts {symbol} underneath."
                     : "The symbol {where} always decides, and move {move} is the first with "
                       "{symbol} underneath.",
                 values);
  f.working = say("shift {from} → {to}: {decider}, {entry}", values);
}

void LastPlacesNarrator::tellTableLanding(Frame& f, Index i) const {
  showLanding(f, i, i + 1);
  f.reason =
      say(rule_.lastPlace(T[i]) == kNone
              ? "{decider} stood {where}, and no move could put {symbol} underneath."
              : "{decider} stood {where}, and this is the first move with {symbol} underneath.",
          {{"decider", t(i)}, {"where", where()}, {"symbol", quote(T[i])}});
}

void LastPlacesNarrator::showLanding(Frame& f, Index i, Index end) const {
  const Index place = i - f.shift;
  f.focus = i;
  if (rule_.in_use) f.above = {{{i, i + 1, Tone::Focus}, entryFor(i)}};
  f.upper.marks.push_back({i, i + 1, Tone::Focus});
  if (f.lower && place >= 0 && P[place] == T[i])
    f.lower->marks.push_back({place, place + 1, Tone::Focus});
  ruleOutShorter(f, input, {f.shift - f.step.value, {i, end}}, f.step.value);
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
