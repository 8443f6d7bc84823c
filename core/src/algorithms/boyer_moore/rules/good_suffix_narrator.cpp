#include "algorithms/boyer_moore/rules/good_suffix_narrator.hpp"

#include <algorithm>

namespace shiftscope::jumps {

GoodSuffixNarrator::GoodSuffixNarrator(const Narrator& owner, const GoodSuffixRule& rule)
    : Narrator(owner), rule_(rule), good_(rule.good) {
  if (!rule.in_use) return;
  defineTable(
      good_,
      worded(
          rule.by_count
              ? "The shortest move after k symbols have matched that agrees with them, and does "
                "not put the symbol that has just failed back under the mismatch."
              : "The shortest move after a mismatch at j that agrees with the good suffix, the "
                "symbols right of j, "
                "«good-suffix=weak:whatever comes under the mismatch (the weak rule)|and does not "
                "put the symbol P[j] back under the mismatch (the strong rule)»."));
  define("agree[d]",
         "How many symbols agree, from the right, when a copy of P is moved d places. It stands "
         "under that copy's first symbol. L is the latest move that was not settled from an "
         "earlier one, and R is L + agree[L].",
         Phase::Preprocess);
  good_.refute = [this](Frame& f, Entry entry, Index claimed) {
    refute(f, rule_.entryOf(entry.place).place, claimed);
  };
}

std::vector<Variable> GoodSuffixNarrator::variables(const GoodSuffixRule::Setup& v,
                                                    std::vector<Variable> all) const {
  if (has("bad-symbol", kOff)) all.resize(rule_.in_use ? 1 : 0, all.front());
  if (!rule_.in_use && has("galil")) all.push_back(amount("g", v.g));
  if (rule_.in_use)
    all.insert(all.end(), {amount("d", v.d), amount("k", v.k), amount("L", v.L), amount("R", v.R)});
  return all;
}

void GoodSuffixNarrator::showMove(Frame& f, Index d, Index agreeing, Index known) const {
  showCopy(f, d, {m - d - agreeing, m - d});
  if (f.lower) f.lower->marks.push_back({m - d, m, Tone::Passed});
  f.tracks = {{"agree", m, [this, d, known](Index move) {
                 return move == 0 || move > known ? Cell{"", Tone::Empty}
                                                  : Cell{number(rule_.agree[move]),
                                                         move == d ? Tone::Focus : Tone::Plain};
               }}};
}

void GoodSuffixNarrator::explain(Frame& f, Reused reused) const {
  const auto [d, L, R] = reused;
  const Index k = f.step.known;
  const bool settled = d + k < R;
  showMove(f, d, k, d - 1);
  f.tracks[0].cell = [plain = f.tracks[0].cell, source = d - L](Index move) {
    return move == source ? Cell{plain(move).text, Tone::Source} : plain(move);
  };
  if (settled && f.lower) {
    f.upper.marks.push_back({m - 1 - k, m - k, Tone::Focus});
    f.lower->marks.push_back({m - 1 - k - d, m - k - d, Tone::Focus});
  }
  f.above = {
      {{m - R, m - L, Tone::Source}, labelled("the ending {symbols} again", m - (R - L), m)}};
  f.focus = m - 1 - k;
  const std::initializer_list<Named> values{{"d", d},
                                            {"L", L},
                                            {"k", k},
                                            {"like", d - L},
                                            {"agreed", rule_.agree[d - L]},
                                            {"repeated", suffix(m - (R - L))},
                                            {"j", at(m - 1 - k)}};
  f.headline = say(
      !settled ? "A move of {d} starts like one of {like}, so its last {k|symbol agrees|# "
                 "symbols agree} without comparing."
      : k == 0
          ? "A move of {d} puts a different symbol under the last place, as a move of {like} did."
          : "A move of {d} must fail like one of {like}: at P[{j}], after {k|# symbol "
            "agrees|# symbols agree}.",
      values);
  f.reason = together(
      {say("The move of L = {L} found the ending {repeated} again inside P. There, a move of {d} "
           "meets the same pairs as one of {d} − {L} = {like}, which had agree[{like}] = {agreed}.",
           values),
       settled ? say("So {lower} is known to differ from {upper}.",
                     {{"lower", p(m - 1 - k - d)}, {"upper", p(m - 1 - k)}})
               : "Left of the stretch nothing is known, so any further pairs are compared."});
}

void GoodSuffixNarrator::explain(Frame& f, SelfCompared) const {
  const Index j = f.step.i;
  const Index d = j - f.step.j;
  showMove(f, d, m - 1 - j, f.step.equal && f.step.j > 0 ? d - 1 : d);
  tellComparison(f);
  const bool taken = rule_.hasEntry(j) && good_.valueAt(rule_.entryOf(j), f.step.index).has_value();
  const char* sentence =
      taken ? "So agree[{d}] = {agreed}: a move of {d} fits all that is right of place {j}, and "
              "puts another symbol there. But {entry} is a shorter such move, and it stays."
            : "So agree[{d}] = {agreed}: a move of {d} fits all that is right of place {j}, and "
              "puts another symbol there. No shorter move did, so {name} will be {d}.";
  if (!rule_.hasEntry(j))
    sentence =
        "So agree[{d}] = 0: a move of {d} fits no suffix of the pattern, and serves no entry.";
  if (rule_.weak)
    sentence =
        "So agree[{d}] = {agreed}: a move of {d} fits all that is right of place {j}, and no more. "
        "So {name} and the entries right of it get {d}, where they are still empty.";
  if (f.step.equal)
    sentence =
        "A move of {d} can serve after a mismatch only if it fits the symbols that had matched. So "
        "the copy is compared from the right, and so far it fits {suffix}.";
  if (f.step.equal && f.step.j == 0)
    sentence =
        "The copy has run out, and all of the overlap fits: {suffix} both begins and ends the "
        "pattern. So agree[{d}] = {overlap}.";
  f.reason = say(sentence, {{"d", d},
                            {"overlap", m - j},
                            {"j", at(j)},
                            {"suffix", suffix(j)},
                            {"agreed", m - 1 - j},
                            {"name", good_.nameOf(rule_.entryOf(j))},
                            {"entry", rule_.hasEntry(j) ? valueOf(good_, rule_.entryOf(j)) : ""}});
}

void GoodSuffixNarrator::explain(Frame& f, Offered) const {
  const Index j = f.step.i;
  const Index d = f.step.value;
  showMove(f, d, m - std::max(j + 1, d), d);
  if (j >= d && !rule_.weak) f.pairs.push_back({j - d, j - d + 1, Tone::Differ});
  if (!rule_.weak) f.upper.marks.push_back({j, j + 1, Tone::Focus});
  bracketGoodSuffix(f, 0, j);
  const std::initializer_list<Named> values{{"entry", valueOf(good_, f.step.entry)},
                                            {"j", at(j)},
                                            {"d", d},
                                            {"suffix", suffix(j + 1)},
                                            {"start", prefix(m - d)}};
  f.headline = say(rule_.by_count
                       ? "{entry}: after {suffix} has matched, the pattern may move {d:place}."
                       : "{entry}: after a mismatch at place {j}, the pattern may move {d:place}.",
                   values);
  const std::string counted_as =
      rule_.by_count && j < d
          ? say("The suffix right of j = {j} has {length:symbol}, which is the entry's key.",
                {{"j", at(j)}, {"length", m - 1 - j}})
          : "";
  f.reason = together({whyGood(j), counted_as,
                       j >= d && !rule_.weak && !rule_.by_count
                           ? say(input.base == 0 ? "It goes at place m − 1 − k = {j}."
                                                 : "It goes at place m − k = {j}.",
                                 values)
                           : ""});
  showRejected(f, 0, j);
  f.working = say(j == m - 1   ? (rule_.weak ? "{entry}: nothing has matched"
                                             : "{entry}: the nearest other symbol")
                  : d <= j + 1 ? (rule_.weak ? "{entry}: {suffix} again"
                                             : "{entry}: {suffix} again, after another symbol")
                  : d < m      ? "{entry}: {start} ends {suffix} and begins P"
                               : "{entry}: no part of {suffix} can be lined up",
                  values);
}

void GoodSuffixNarrator::explain(Frame& f, Periodic) const {
  const std::initializer_list<Named> values{{"g", rule_.period},
                                            {"border", prefix(m - rule_.period)}};
  showCopy(f, rule_.period, {0, m - rule_.period});
  f.headline = say("The pattern's period is g = {g}.", values);
  f.reason =
      say(rule_.period < m
              ? "That is the least move after which the pattern agrees with itself, in {border}. "
                "After a match, Galil's rule moves by g and does not compare {border} again."
              : "No shorter move lets the pattern agree with itself, so matches cannot overlap. "
                "After a match, Galil's rule moves by g.",
          values);
  f.working = say("g = {g}: the period", values);
}

void GoodSuffixNarrator::tellResuming(Frame& f) const {
  const std::initializer_list<Named> values{
      {"from", f.shift - rule_.period},
      {"to", f.shift},
      {"border", prefix(m - rule_.period)},
      {"entry", rule_.in_use ? valueOf(good_, rule_.entryOf(0)) : "g = " + number(rule_.period)}};
  f.reason = together(
      {say(rule_.period < m
               ? "Shift {from} was a match, and it ends in the pattern's own beginning "
                 "{border}. {entry} is the shortest move that lines the two up."
               : "Shift {from} was a match. No end of it begins the pattern, so {entry} "
                 "moves past it.",
           values),
       f.step.known > 0 ? say("By Galil's rule, {border} is not compared again.", values) : ""});
  f.working = say("shift {from} → {to}: a match, {entry}", values);
  tellShift(f);
}

void GoodSuffixNarrator::bracketGoodSuffix(Frame& f, Index shift, Index j) const {
  if (j + 1 < m)
    f.above = {
        {{shift + j + 1, shift + m, Tone::Source}, labelled("good suffix {symbols}", j + 1, m)}};
}

void GoodSuffixNarrator::showRejected(Frame& f, Index shift, Index j) const {
  for (Index d = 1; d < rule_.goodMove(j) && d <= j; ++d) {
    if (rule_.agree[d] < m - j) continue;
    const std::initializer_list<Named> values{{"d", d}, {"symbol", quote(P[j])}};
    f.ghosts.insert(f.ghosts.begin(),
                    {.shift = shift + d,
                     .label = say("move {d}: {symbol} again", values),
                     .marks = {{j + 1 - d, m - d, Tone::Known}, {j - d, j + 1 - d, Tone::Differ}},
                     .name = "rejected"});
    f.reason = together(
        {f.reason,
         say("A move of {d} is rejected: it brings back the {symbol} that fails.", values)});
    return;
  }
}

std::string GoodSuffixNarrator::whyGood(Index j) const {
  const Index d = rule_.goodMove(j);
  if (rule_.weak && d <= j + 1) {
    return say(j == m - 1 ? "A mismatch at the last place comes before anything has matched. With "
                            "no good suffix to agree with, the weak rule allows only a move of 1."
                          : "The good suffix {suffix} occurs again {d:place} further left. The "
                            "weak rule does not ask which symbol comes before it.",
               {{"d", d}, {"suffix", suffix(j + 1)}});
  }
  return say(
      j == m - 1   ? "A mismatch at the last place comes before anything has matched. All that is "
                     "known is that the text symbol is not {symbol}, and the shortest move that puts "
                     "no {symbol} there is {d}."
      : d <= j + 1 ? "The good suffix {suffix} occurs again {d:place} further left, where no "
                     "{symbol} comes before it."
      : d < m ? "No other {suffix} in P can be lined up with this good suffix. Its end {start} "
                "begins the pattern, and a move of {d} lines that up."
              : "No other {suffix} in P can be lined up with this good suffix, and no end of it "
                "begins the pattern. So the pattern moves past it.",
      {{"d", d}, {"symbol", quote(P[j])}, {"suffix", suffix(j + 1)}, {"start", prefix(m - d)}});
}

void GoodSuffixNarrator::refute(Frame& f, Index j, Index d) const {
  if (d < 1 || d > m) {
    f.reason = say("A move is from 1 to m = {m}.", {{"m", m}});
    return;
  }
  showCopy(f, d, {});
  for (Index k = m - 1; k > j && k >= d; --k) {
    if (P[k] == P[k - d]) continue;
    f.pairs = {{k - d, k - d + 1, Tone::Differ}};
    f.reason = say("That move puts {moved} where the text is known to hold {symbol}.",
                   {{"moved", p(k - d)}, {"symbol", quote(P[k])}});
    return;
  }
  f.reason =
      say(!rule_.weak && j >= d && P[j - d] == P[j]
              ? "That move puts {symbol} at place {j} again, which has just failed."
              : "That move fits, but a shorter one fits too, and skipping it could lose a match.",
          {{"symbol", quote(P[j])}, {"j", at(j)}});
}

}  // namespace shiftscope::jumps
