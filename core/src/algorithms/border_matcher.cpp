#include "algorithms/border_matcher.hpp"

namespace shiftscope {

Table& BorderMatcher::addBorderTable(TableInfo info) {
  info.places = m;
  info.holds_borders = true;
  info.definition =
      "The length of the longest prefix of P that also ends at this place, other than the whole.";
  Table& table = addTable(std::move(info));
  table.refute = [this](Frame& f, Entry entry, Index claimed) {
    if (refuteAsBorder(f, entry.place + 1, claimed)) return;
    const std::string whole = prefix(entry.place + 1);
    f.reason = claimed == 0
                   ? fmt::format("{} does have a prefix that is also its suffix.", whole)
                   : fmt::format("{} is a prefix and a suffix of {}, but a longer one exists.",
                                 prefix(claimed), whole);
  };
  return table;
}

bool BorderMatcher::refuteAsBorder(Frame& f, Index length, Index claimed) const {
  if (claimed < 0 || claimed >= length) {
    f.reason = claimed < 0 ? "A length cannot be negative."
                           : fmt::format("The prefix must be shorter than {} itself, which has {}.",
                                         prefix(length), counted(length, "symbol"));
    return true;
  }
  bracketBorder(f, 0, length, claimed);
  if (P.substr(0, claimed) == P.substr(length - claimed, claimed)) return false;
  f.reason = fmt::format("{} is a prefix here but not a suffix: {} ends in {}.", prefix(claimed),
                         prefix(length), quote(part(length - claimed, length)));
  return true;
}

void BorderMatcher::bracketBorder(Frame& f, Index start, Index length, Index border) const {
  if (border <= 0) return;
  f.below = {{{start, start + border, Tone::Focus}, "prefix " + spell(part(0, border), 9)},
             {{start + length - border, start + length, Tone::Focus},
              "suffix " + spell(part(length - border, length), 9)}};
}

void BorderMatcher::tellFallBack(Frame& f, Index matched, Index border) const {
  const std::string slide =
      fmt::format("{} − {} = {}", matched, border, counted(matched - border, "place"));
  f.reason = border > 0
                 ? fmt::format(
                       "The matched {} ends in its own prefix {}: slide the pattern {} and keep "
                       "{} matched.",
                       prefix(matched), prefix(border), slide, border)
                 : fmt::format(
                       "No shorter prefix of the pattern ends the matched {}: slide the "
                       "pattern {} and keep nothing.",
                       prefix(matched), slide);
  bracketBorder(f, f.shift, matched, border);
}

void BorderMatcher::tellMove(Frame& f) const {
  tellShift(f);
  const Index known = f.step.known;
  f.focus = std::min(f.step.shift + known, n - 1);
  f.reason = known > 0
                 ? fmt::format(
                       "{} is known to match, so it is not compared again. The search "
                       "goes on at T[{}] and never moves back in the text.",
                       prefix(known), at(f.step.shift + known))
                 : fmt::format("Nothing is matched, so the pattern starts afresh under T[{}].",
                               at(f.step.shift));
}

void BorderMatcher::tellSelfComparison(Frame& f) const {
  const Index k = f.step.j;
  showCopy(f, f.step.i - k, {0, k});
  tellComparison(f);
  if (f.step.equal) {
    f.reason = fmt::format("So the prefix {} also ends at place {}: the border grows to length {}.",
                           prefix(k + 1), at(f.step.i), k + 1);
  } else if (k > 0) {
    f.reason = fmt::format("The border {} cannot be extended, so try a shorter one.", prefix(k));
  } else {
    f.reason =
        fmt::format("Not even the first symbol fits, so no prefix ends at place {}.", at(f.step.i));
  }
}

void BorderMatcher::tellSlide(Frame& f, const Table& table, Index i, Index before) const {
  const Index border = f.step.known;
  showCopy(f, i - border, {0, border});
  f.focus = i;
  f.lit.push_back({&table, {0, before - 1}, Tone::Focus, {}});
  f.headline = fmt::format("Fall back to {} = {}.", table.nameOf({0, before - 1}), border);
  f.reason = border > 0 ? fmt::format(
                              "{} ends in its own prefix {}, the next border worth trying. The "
                              "copy slides {} − {} = {}.",
                              prefix(before), prefix(border), before, border,
                              counted(before - border, "place"))
                        : fmt::format(
                              "{} has no border of its own, so the copy starts again under "
                              "place {}.",
                              prefix(before), at(i));
  bracketBorder(f, i - before, before, border);
}

void BorderMatcher::tellBorderEntry(Frame& f) const {
  const Index length = f.step.entry.place + 1;
  const Index border = f.step.value;
  showCopy(f, border > 0 || length == 1 ? length - border : length - 1, {});
  f.upper.marks.push_back({length, m, Tone::Passed});
  f.pairs = {border > 0 || length == 1 ? Span{0, border, Tone::Equal} : Span{0, 1, Tone::Differ}};
  f.headline = fmt::format("{} = {}.", f.step.table->nameOf(f.step.entry), border);
  if (length == 1) {
    f.reason = "One symbol has no shorter prefix but the empty one.";
  } else if (border == 0) {
    f.reason = fmt::format("No shorter prefix of {} is also its suffix.", prefix(length));
  } else {
    f.reason =
        fmt::format("The longest shorter prefix of {} that is also its suffix is {}, of length {}.",
                    prefix(length), prefix(border), border);
  }
  bracketBorder(f, 0, length, border);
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

}  // namespace shiftscope
