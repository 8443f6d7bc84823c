#include "algorithms/jump_matcher.hpp"

namespace shiftscope {
namespace {

TableInfo describeTable(const Input& input, Index reach, std::optional<Index> anchor) {
  if (!anchor) {
    return {.id = "last",
            .title = "Last occurrence",
            .notation = "Last(·)",
            .key = "c",
            .definition = fmt::format("The last place of the symbol in P, or {} if it has none.",
                                      number(input.base - 1)),
            .shape = TableShape::BySymbol,
            .holds_places = true};
  }
  const bool whole = reach == std::ssize(input.pattern);
  return {.id = "shift",
          .title = "Shift table",
          .notation = "shift[·]",
          .key = "c",
          .definition = whole ? "The distance from the symbol's last place in P to the place just "
                                "after P, or m + 1 if it has none."
                              : "The distance from the symbol's last place in P to the last place "
                                "of P, which itself does not count; m if it has none.",
          .shape = TableShape::BySymbol};
}

}  // namespace

JumpMatcher::JumpMatcher(const Input& given, Index reach, std::optional<Index> anchor)
    : Matcher(given),
      table(addTable(describeTable(given, reach, anchor))),
      reach_(reach),
      anchor_(anchor) {
  table.refute = [this](Frame& f, Entry entry, Index claimed) { refute(f, entry, claimed); };
}

Index JumpMatcher::lastPlace(Symbol symbol) const {
  const auto place = P.substr(0, reach_).rfind(symbol);
  return place == SymbolView::npos ? kNone : static_cast<Index>(place);
}

void JumpMatcher::explain(Frame& f, Occurs) const {
  const Index j = f.step.i;
  showPattern(f);
  f.upper.marks = {{j + 1, m, Tone::Passed}, {j, j + 1, Tone::Focus}};
  const std::string entry = table.nameOf(f.step.entry);
  const Index value = table.shown(f.step.value);
  f.headline = fmt::format("{}, so {} becomes {}.", p(j), entry, value);
  if (anchor_) {
    f.reason = fmt::format("From place {} it is {} − {} = {} to the {}. ", at(j), at(*anchor_),
                           at(j), counted(value, "place"),
                           reach_ == m ? "place after the pattern" : "last place");
  }
  f.variables = {{"j", at(j)}};
  if (const auto old = table.valueAt(f.step.entry, f.step.index - 1)) {
    const Index earlier = valueFor(*old);
    f.upper.marks.push_back({earlier, earlier + 1, Tone::Source});
    f.reason += fmt::format("This overwrites {}: only a symbol's rightmost place counts.",
                            table.shown(*old));
    f.variables.emplace_back(entry, table.shown(*old), value);
  } else {
    f.reason += "It is the symbol's first appearance; a later one would overwrite it.";
    f.variables.emplace_back(entry, value);
  }
}

void JumpMatcher::explain(Frame& f, Absent) const {
  showPattern(f);
  const std::string value = number(table.shown(f.step.value));
  const std::string_view where = reach_ == m ? "in the pattern" : "before the pattern's last place";
  const std::string entry = table.nameOf(f.step.entry);
  f.headline =
      f.step.event == Event::Default
          ? fmt::format("Every other symbol gets {}.", value)
          : fmt::format("{} does not occur {}, so {} = {}.",
                        quote(table.slots().keys()[f.step.entry.slot]), where, entry, value);
  f.reason = fmt::format(
      "A symbol that is nowhere {} cannot be lined up with anything, so the pattern "
      "may jump right past it.",
      where);
  f.variables = {{entry, value}};
}

std::string JumpMatcher::entryFor(Index i) const {
  return fmt::format("{} = {}", table.nameFor(spell(T[i])), number(table.shown(table.of(T[i]))));
}

void JumpMatcher::showDecider(Frame& f, Index i) const {
  f.focus = i;
  f.lit.push_back({&table, table.entryOf(T[i]), Tone::Focus, T[i]});
  std::erase_if(f.lit, [&](const Lit& lit) { return lit.table == &table && !lit.symbol; });
  f.above.push_back({{i, i + 1, Tone::Focus}, entryFor(i)});
  const Index place = lastPlace(T[i]);
  if (place != kNone && f.lower) f.lower->marks.push_back({place, place + 1, Tone::Focus});
}

Ghost JumpMatcher::ghostFor(const Frame& f, Index i, Index distance, std::string label) const {
  Ghost ghost{.shift = f.shift + distance, .label = std::move(label), .chosen = true};
  const Index place = lastPlace(T[i]);
  if (place != kNone && ghost.shift + place == i) {
    ghost.marks = {{place, place + 1, Tone::Focus}};
    ghost.lined_up = place;
  }
  return ghost;
}

void JumpMatcher::tellTableJump(Frame& f, Index i, std::string_view role) const {
  const Index distance = f.step.value;
  const Index place = lastPlace(T[i]);
  showDecider(f, i);
  f.upper.marks.push_back({i, i + 1, Tone::Focus});
  f.ghosts = {ghostFor(f, i, distance, fmt::format("move {}", distance))};
  f.headline = fmt::format("{}, {}, decides: {}.", t(i), role, entryFor(i));
  f.reason = place == kNone
                 ? fmt::format(
                       "No place of the pattern that can reach it holds {}, so move right past it.",
                       quote(T[i]))
                 : fmt::format(
                       "Moving {} puts {} under it; any shorter move would put another symbol "
                       "there.",
                       counted(distance, "place"), p(place));
  f.variables = {{"shift s", f.shift, f.shift + distance}};
}

void JumpMatcher::tellLanding(Frame& f, Index i) const {
  const Index place = i - f.shift;
  if (place >= 0 && place == lastPlace(T[i])) {
    f.upper.marks.push_back({i, i + 1, Tone::Focus});
    if (f.lower) f.lower->marks.push_back({place, place + 1, Tone::Focus});
    f.reason = fmt::format("{} now stands under {}. Comparing starts afresh.", p(place), t(i));
  } else if (place < 0) {
    f.reason = fmt::format("It has moved past {}, and no shift in between could match.", t(i));
  } else {
    f.reason = "No match was skipped. Comparing starts afresh.";
  }
  tellShift(f);
}

void JumpMatcher::refute(Frame& f, Entry entry, Index claimed) const {
  const SymbolView keys = table.slots().keys();
  const bool other = entry.slot == table.slots().other();
  const std::string symbol = other ? "such a symbol" : quote(keys[entry.slot]);
  const Index place = valueFor(claimed);
  if (place == kNone) {
    f.reason = fmt::format("That value is for absent symbols, but the pattern holds {}.", symbol);
  } else if (place < 0 || place >= reach_) {
    f.reason = place == m - 1 ? "The pattern's last place is left out of this table."
                              : "That value stands for no place of the pattern.";
  } else {
    f.upper.marks.push_back({place, place + 1, Tone::Differ});
    f.reason = !other && P[place] == keys[entry.slot]
                   ? fmt::format(
                         "That stands for {}, but it is not the place that counts here: later "
                         "places overwrite earlier ones, in order.",
                         p(place))
                   : fmt::format("That stands for {}, which is not {}.", p(place), symbol);
  }
}

}  // namespace shiftscope
