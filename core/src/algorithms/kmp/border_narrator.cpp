#include "algorithms/kmp/border_narrator.hpp"

#include <algorithm>

#include "shiftscope/linearity.hpp"

namespace shiftscope::borders {

void BorderNarrator::defineBorderTable() {
  const TableInfo& info = table_.info();
  defineTable(
      table_,
      say(info.holds_places
              ? "The place where the longest border of P[{first}..{key}] ends, or {none} if it has "
                "none."
              : "The length of the longest border of P[{first}..{key}], or 0 if it has none.",
          {{"first", at(0)}, {"key", info.key}, {"none", at(-1)}}));
  defineBorders();
  table_.refute = [this](Frame& f, Entry entry, Index claimed) {
    if (refuteAsBorder(f, entry.place + 1, claimed)) return;
    f.reason =
        say(claimed == 0 ? "{whole} does have a prefix that is also its suffix."
                         : "{border} is a prefix and a suffix of {whole}, but a longer one exists.",
            {{"whole", prefix(entry.place + 1)}, {"border", prefix(claimed)}});
  };
}

void BorderNarrator::defineFalling(const std::string& rule) {
  defineRule(together({rule, has("stop", "fit")
                                 ? "Stop as soon as the pattern no longer fits under the text."
                                 : "Read the text to its end."}));
}

void BorderNarrator::defineBorders() {
  define("border",
         "A beginning of a string that is also its end, and shorter than the whole. “xyxyx” has "
         "the borders “xyx” and “x”.");
  define("copy",
         "The pattern again, moved right. Where its beginning agrees with P above it, that "
         "beginning is a border.",
         Phase::Preprocess);
}

Entry BorderNarrator::entryAfter(Index matched) const {
  return {0, table_.info().holds_borders ? matched - 1 : matched};
}

bool BorderNarrator::refuteAsBorder(Frame& f, Index length, Index claimed) const {
  if (claimed < 0 || claimed >= length) {
    f.reason = say(
        claimed < 0 ? "A length cannot be negative."
                    : "The prefix must be shorter than {whole} itself, which has {length:symbol}.",
        {{"whole", prefix(length)}, {"length", length}});
    return true;
  }
  bracketSuffix(f, length, claimed);
  if (claimed > 0)
    f.below = {{{0, claimed, Tone::Focus}, labelled("prefix {symbols}", 0, claimed)}};
  if (P.substr(0, claimed) == P.substr(length - claimed, claimed)) return false;
  f.above.front().label = labelled("suffix {symbols}", length - claimed, length);
  f.reason = say("{start} is a prefix here but not a suffix: {whole} ends in {end}.",
                 {{"start", prefix(claimed)},
                  {"whole", prefix(length)},
                  {"end", quote(part(length - claimed, length))}});
  return true;
}

void BorderNarrator::bracketSuffix(Frame& f, Index end, Index border) const {
  if (border > 0)
    f.above = {{{end - border, end, Tone::Focus}, labelled("suffix {symbols}", 0, border)}};
}

void BorderNarrator::bracketBorder(Frame& f, Index end, Index border) const {
  bracketSuffix(f, end, border);
  if (border > 0)
    f.below = {{{end - border, end, Tone::Focus}, labelled("prefix {symbols}", 0, border)}};
}

void BorderNarrator::showFailedCopy(Frame& f, Index i, Index matched) const {
  f.focus = i;
  f.upper.marks.push_back({i, i + 1, Tone::Focus});
  f.ghosts = {{.shift = i - matched,
               .label = say("P[{lower}] ≠ P[{upper}]", {{"lower", at(matched)}, {"upper", at(i)}}),
               .marks = {{0, matched, Tone::Known}, {matched, matched + 1, Tone::Differ}},
               .name = "before"}};
}

void BorderNarrator::explain(Frame& f, SelfCompared) const {
  const Index i = f.step.i;
  const Index k = f.step.j;
  showCopy(f, i - k, {0, k});
  tellComparison(f);
  const char* sentence =
      k > 0 ? "The border {old} of {before} is not followed by the same symbol in both places, so "
              "it cannot grow into a border of {whole}. Its own longest border is tried next, or "
              "else the pattern's first symbol alone."
            : "Not even the pattern's first symbol equals the last of {whole}, and there is no "
              "shorter border to try. So {whole} has no border.";
  if (f.step.equal) {
    sentence = k > 0 ? "The border {old} of {before} is followed by the same symbol in both "
                       "places, so it grows: {new} is a border of {whole}."
                     : "{whole} ends in the pattern's first symbol, so {new} is a border of it.";
  }
  f.reason = say(sentence, {{"old", prefix(k)},
                            {"new", prefix(k + 1)},
                            {"before", prefix(i)},
                            {"whole", prefix(i + 1)}});
}

void BorderNarrator::explain(Frame& f, Slid slid) const {
  const Index border = f.step.known;
  showCopy(f, slid.i - border, {0, border});
  showFailedCopy(f, slid.i, slid.before);
  bracketSuffix(f, slid.i, border);
  f.lit.push_back({&table_, entryAfter(slid.before), Tone::Focus, {}});
  f.headline = say(
      "{entry} cuts the border from {before} to {border:symbol}: the copy slides {distance:place}.",
      {{"entry", valueOf(table_, entryAfter(slid.before))},
       {"before", slid.before},
       {"border", border},
       {"distance", slid.before - border}});
  f.reason =
      say(border > 0 ? "The border {old} could not grow, because {lower} differs from {upper}. The "
                       "next shorter border is the longest border of {old} itself: {new}."
                     : "The border {old} could not grow, because {lower} differs from {upper}. "
                       "{old} has no border of its own, so the copy starts afresh under P[{i}].",
          {{"old", prefix(slid.before)},
           {"new", prefix(border)},
           {"lower", p(slid.before)},
           {"upper", p(slid.i)},
           {"i", at(slid.i)}});
}

void BorderNarrator::explain(Frame& f, Written) const {
  const Index length = f.step.entry.place + 1;
  const Index border = f.step.value;
  length == 1 ? showPattern(f) : showCopy(f, length - std::max<Index>(border, 1), {0, border});
  f.upper.marks.push_back({length, m, Tone::Passed});
  if (f.lower) f.lower->marks.push_back({std::max<Index>(border, 1), m, Tone::Passed});
  bracketBorder(f, length, border);
  const std::initializer_list<Named> values{{"entry", valueOf(*f.step.table, f.step.entry)},
                                            {"whole", prefix(length)},
                                            {"border", prefix(border)},
                                            {"length", border}};
  f.headline = say("{entry}.", values);
  f.reason =
      say(length == 1
              ? "A border must be shorter than its string, so the single symbol {whole} has none."
          : border == 0 ? "No beginning of {whole} is also its end, so it has no border. A "
                          "mismatch after {whole} will keep nothing."
                        : "The longest border of {whole} is {border}, of length {length}. A "
                          "mismatch after {whole} can keep {border} matched.",
          values);
  if (f.step.table->info().holds_places)
    f.reason = together({f.reason, say(border == 0 ? "{place}, the place before P, stands for that."
                                                   : "As a prefix it ends at place {place}.",
                                       {{"place", at(border - 1)}})});
  f.working = say(
      border == 0 ? "{entry}: {whole} has no border" : "{entry}: {border} begins and ends {whole}",
      values);
}

void BorderNarrator::tellSearchComparison(Frame& f, const std::string& on_match) const {
  const Index matched = f.step.j;
  tellComparison(f);
  const char* sentence = matched > 0 ? "The matched {old} cannot grow here, so shift {s} is ruled "
                                       "out. {entry} says where to go on."
                                     : "Nothing has matched at shift {s}, so there is nothing to "
                                       "keep, and no match can start at this text symbol.";
  if (f.step.equal)
    sentence =
        "So the text up to here ends in the prefix {new}, {length} of the pattern's {m:symbol}.";
  f.reason = together({say(sentence, {{"old", prefix(matched)},
                                      {"new", prefix(matched + 1)},
                                      {"length", matched + 1},
                                      {"m", m},
                                      {"s", f.shift},
                                      {"entry", table_.nameOf(entryAfter(matched))}}),
                       f.step.equal ? on_match : ""});
}

void BorderNarrator::tellFallBack(Frame& f, Index matched, const std::string& variable,
                                  const std::string& target) const {
  const Index border = f.step.value;
  const Index distance = matched - border;
  const Index i = f.shift + matched;
  f.focus = matched == m ? i - 1 : i;
  f.headline = matched == m
                   ? say("After the match, {variable} falls back to {target}.",
                         {{"variable", variable}, {"target", target}})
                   : say("{lower} differs from {upper}, so {variable} falls back to {target}.",
                         {{"lower", p(matched)},
                          {"upper", t(i)},
                          {"variable", variable},
                          {"target", target}});
  f.reason =
      say(border > 0
              ? "The matched {old} ends in its own prefix {new}. The pattern will move {matched} − "
                "{border} = {distance:place} to put that prefix there; no shorter move could match."
              : "The matched {old} has no border, so no match can start inside it. "
                "The pattern will move {distance:place} and keep nothing.",
          {{"old", prefix(matched)},
           {"new", prefix(std::max<Index>(border, 0))},
           {"matched", matched},
           {"border", border},
           {"distance", distance}});
  bracketSuffix(f, i, border);
  f.meanings[Tone::Source] = "the prefix that is kept";
  f.ghosts = {{.shift = f.shift + distance,
               .label = say("move {distance}", {{"distance", distance}}),
               .chosen = true,
               .marks = {{0, border, Tone::Source}},
               .name = "next"}};
}

void BorderNarrator::explain(Frame& f, Moved moved) const {
  const Index matched = moved.matched;
  const Index kept = matched - f.step.value;
  const Index from = f.shift - f.step.value;
  const Index i = from + matched;
  const bool looked_up = matched > 0 || table_[0] < 0;
  const std::initializer_list<Named> values{
      {"from", from},
      {"s", f.shift},
      {"i", at(i)},
      {"j", at(matched)},
      {"lower", matched < m ? p(matched) : ""},
      {"upper", matched < m ? t(i) : ""},
      {"entry", looked_up ? valueOf(table_, entryAfter(matched)) : ""},
      {"old", prefix(matched)},
      {"new", prefix(f.step.known)},
      {"distance", f.step.value},
      {"matched", matched},
      {"kept", kept}};
  const char* cause = matched == m ? "Shift {from} was a match."
                      : matched > 0
                          ? "At shift {from}, {old} matched and then {lower} differed from {upper}."
                          : "At shift {from}, the first symbol, {lower}, differed from {upper}.";
  const char* effect =
      kept > 0
          ? "{entry} keeps its border {new}, of length {kept}, so the move is {matched} − {kept} = "
            "{distance}, and comparing goes on at T[{i}]."
      : kept == 0 && !borderChain(P, matched).empty()
          ? "{entry}: {old} has a border, but the symbol that has just failed follows it. So the "
            "pattern starts afresh under T[{i}]."
      : kept == 0   ? "{entry}: {old} has no border, so the pattern starts afresh under T[{i}]."
      : matched > 0 ? "{entry}: every border of {old}, even the empty one, is followed by that "
                      "same symbol, so the pattern moves past T[{i}]."
      : looked_up   ? "{entry} is no place of the pattern: it means moving past T[{i}]."
                    : "There is nothing to keep, so the pattern moves past T[{i}].";
  f.reason = together({say(cause, values), say(effect, values)});
  if (matched > 0)
    f.working = say(matched == m ? "shift {from} → {s}: a match, {entry}"
                                 : "shift {from} → {s}: P[{j}] ≠ T[{i}], {entry}",
                    values);
  f.focus = std::min(i, n - 1);
  bracketSuffix(f, i, kept);
  tellShift(f);
}

Choice stopChoice() {
  return {.name = "stop",
          .title = "Search until",
          .help = "Whether KMP reads the text to its end, or only while the pattern fits",
          .values = {{"end", "The text ends"}, {"fit", "P no longer fits"}}};
}

bool fallsBackTwice(std::span<const Step> steps) {
  Index symbol = kNone;
  int falls = 0;
  bool mismatch = false;
  for (const Step& step : steps) {
    if (step.phase != Phase::Search) continue;
    if (step.event == Event::Compare) {
      if (step.i != symbol) falls = 0;
      symbol = step.i;
      mismatch = !step.equal;
    }
    if (step.event == Event::Lookup && mismatch && ++falls == 2) return true;
  }
  return false;
}

}  // namespace shiftscope::borders
