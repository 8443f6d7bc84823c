#include "algorithms/kmp/border_narrator.hpp"

#include <algorithm>

#include "algorithms/kmp/period_narrator.hpp"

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
  defineRule(
      together({rule, has("stop", "fit")
                          ? "Stop as soon as the pattern no longer fits under the text."
                          : "Read the text to its end."}),
      "P is compared from the left, and after a mismatch the table says how much stays matched.");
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
  if (claimed > 0) showCopy(f, length - claimed, {});
  for (Index j = 0; j < claimed; ++j)
    f.pairs.push_back({j, j + 1, P[j] == P[length - claimed + j] ? Tone::Equal : Tone::Differ});
  bracketBorder(f, length, claimed);
  if (P.substr(0, claimed) == P.substr(length - claimed, claimed)) return false;
  f.reason = say("{start} is a prefix here but not a suffix: {whole} ends in {end}.",
                 {{"start", prefix(claimed)},
                  {"whole", prefix(length)},
                  {"end", quote(part(length - claimed, length))}});
  return true;
}

void BorderNarrator::bracketBorder(Frame& f, Index end, Index border) const {
  if (border == 0) return;
  f.above = {{{end - border, end, Tone::Focus}, labelled("ends in {symbols}", end - border, end)}};
  f.below = {{{end - border, end, Tone::Focus}, labelled("begins with {symbols}", 0, border)}};
}

std::string BorderNarrator::keeping(Index border) const {
  return border > 0    ? labelled("keeps {symbols}", 0, border)
         : border == 0 ? "starts afresh"
                       : "moves past";
}

void BorderNarrator::showFall(Frame& f, Index shift, Index matched, Index border) const {
  showMove(f, input, evidenceOf(shift, matched), matched - border, keeping(border));
}

Evidence BorderNarrator::evidenceOf(Index shift, Index matched) const {
  return {shift, {shift, shift + matched}, matched < m ? shift + matched : kNone};
}

std::string BorderNarrator::whyFall(Index matched, Index border) const {
  const Index move = matched - border;
  return say(matched == 0  ? "P's first symbol has failed, so only moving past is left."
             : move == 1   ? (border > 0 ? "The shortest move already agrees with the known {old}."
                                         : "A single matched symbol leaves nothing to keep.")
             : border < 0  ? "{shorter} with what is known, so P moves past the mismatch."
             : border == 0 ? "{shorter} with what is known, so nothing is kept."
                           : "{shorter} with what is known, but move {move} keeps {new}.",
             {{"shorter", shorterMovesClash(move)},
              {"move", move},
              {"old", prefix(matched)},
              {"new", prefix(std::max<Index>(border, 0))}});
}

void BorderNarrator::tellSlide(Frame& f, Index i, Index matched, Index border) const {
  showCopy(f, i - matched, {0, matched});
  f.pairs.push_back({matched, matched + 1, Tone::Differ});
  f.focus = i;
  f.lit.push_back({&table_, entryAfter(matched), Tone::Focus, {}});
  showFall(f, i - matched, matched, border);
  f.headline =
      say(matched > 0 ? "The border {old} cannot grow, so {entry} moves the copy by {move}."
                      : "Not even one symbol fits, so {entry} moves the copy on.",
          {{"entry", valueOf(table_, entryAfter(matched))},
           {"old", prefix(matched)},
           {"move", matched - border}});
  f.reason = whyFall(matched, border);
}

void BorderNarrator::showEntry(Frame& f, Index matched, Index border) const {
  imagine(f, input, 0, part(0, matched));
  f.pairs = {{0, matched, Tone::Equal}};
  f.focus = f.step.entry.place;
  if (!table_.info().holds_borders && matched < m) imagineFailure(f, input, matched);
  showFall(f, 0, matched, border);
}

void BorderNarrator::explain(Frame& f, SelfCompared) const {
  const Index i = f.step.i;
  const Index k = f.step.j;
  showCopy(f, i - k, {0, k});
  tellComparison(f);
  if (f.step.equal) bracketBorder(f, i + 1, k + 1);
  f.reason = say(f.step.equal
                     ? (k > 0 ? "So the border {old} grows, and {new} both begins and ends {whole}."
                              : "So {new} both begins and ends {whole}, as a border must.")
                 : k > 0 ? "So the border {old} cannot grow, and a shorter one must be tried."
                         : "So not even one symbol both begins and ends {whole}.",
                 {{"old", prefix(k)}, {"new", prefix(k + 1)}, {"whole", prefix(i + 1)}});
}

void BorderNarrator::explain(Frame& f, Written) const {
  const Index length = f.step.entry.place + 1;
  const Index border = f.step.value;
  showEntry(f, length, border);
  const std::initializer_list<Named> values{{"entry", valueOf(*f.step.table, f.step.entry)},
                                            {"whole", prefix(length)},
                                            {"border", prefix(border)},
                                            {"move", length - border}};
  f.headline = say(length == 1   ? "{entry}: a single symbol has no border."
                   : border == 0 ? "{entry}: no shorter beginning of {whole} is also its end."
                   : table_.info().holds_places
                       ? "{entry}: the longest border, {border}, ends at that place."
                       : "{entry}: {border} is the longest border of {whole}.",
                   values);
  f.reason = say(
      border > 0
          ? "Once {whole} has matched in a text, P can move by {move} and keep {border} matched."
          : "Once {whole} has matched in a text, P can move by {move} and start afresh.",
      values);
  if (length == m) f.reason = whyPeriod(m - border, part(0, border));
  f.working = say(
      border == 0 ? "{entry}: {whole} has no border" : "{entry}: {border} begins and ends {whole}",
      values);
}

void BorderNarrator::explain(Frame& f, Compared) const {
  const Index matched = f.step.j;
  tellComparison(f);
  f.reason =
      say(f.step.equal  ? "The matched part grows to {new}, {length} of P's {m:symbol}."
          : matched > 0 ? "The matched {old} cannot grow, so {entry} must say where to go on."
                        : "Nothing has matched yet, so no match starts at this symbol.",
          {{"old", prefix(matched)},
           {"new", prefix(matched + 1)},
           {"length", matched + 1},
           {"m", m},
           {"entry", table_.nameOf(entryAfter(matched))}});
}

void BorderNarrator::tellFallBack(Frame& f, Index matched, const std::string& variable,
                                  const std::string& target) const {
  const Index border = f.step.value;
  f.focus = f.shift + std::min(matched, m - 1);
  f.headline = say(matched == m ? "After the match, {variable} falls to {target}: move {move}."
                                : "{variable} falls back to {target}, so P will move by {move}.",
                   {{"variable", variable}, {"target", target}, {"move", matched - border}});
  f.reason = whyFall(matched, border);
  showFall(f, f.shift, matched, border);
}

void BorderNarrator::explain(Frame& f, Moved moved) const {
  const Index matched = moved.matched;
  const Index kept = matched - f.step.value;
  const Index from = f.shift - f.step.value;
  const Index i = from + matched;
  const std::initializer_list<Named> values{
      {"from", from},
      {"s", f.shift},
      {"i", at(i)},
      {"j", at(matched)},
      {"entry", matched > 0 ? valueOf(table_, entryAfter(matched)) : ""},
      {"next", at(kept)},
      {"new", prefix(f.step.known)}};
  f.reason = say(
      matched == 0 ? "P's first symbol failed against T[{i}], so the next text symbol is tried."
      : kept < 0   ? "{entry} takes P past T[{i}], since every shorter move clashes."
      : kept > 0 && table_.info().holds_places && table_.info().holds_borders
          ? "{entry} is the place where the kept {new} ends, so P[{next}] is compared next."
      : f.step.value > 1
          ? (kept > 0
                 ? "{entry} keeps {new} matched without comparing, and every shorter move clashes."
                 : "{entry} starts P afresh under T[{i}], since every shorter move clashes.")
      : kept > 0 ? "{entry} keeps {new} matched without comparing."
                 : "{entry} keeps nothing, so P starts afresh under T[{i}].",
      values);
  if (matched > 0)
    f.working = say(matched == m ? "shift {from} → {s}: a match, {entry}"
                                 : "shift {from} → {s}: P[{j}] ≠ T[{i}], {entry}",
                    values);
  f.focus = std::min(i, n - 1);
  if (kept > 0) f.above = {{{f.shift, i, Tone::Known}, "kept"}};
  ruleOutShorter(f, input, evidenceOf(from, matched), f.step.value);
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
