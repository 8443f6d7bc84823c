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
  if (!rule.by_definition)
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
  if (rule_.in_use && !rule_.by_definition)
    all.insert(all.end(), {amount("d", v.d), amount("k", v.k), amount("L", v.L), amount("R", v.R)});
  return all;
}

void GoodSuffixNarrator::showAgreeing(Frame& f, Index d, Index agreeing, Index known) const {
  showCopy(f, d, {m - d - agreeing, m - d});
  if (f.lower) f.lower = Strip{nameOfMove(d), input.problem.pattern, {{m - d, m, Tone::Passed}}};
  f.tracks = {{"agree[d]", m, [this, d, known](Index move) {
                 return move == 0 || move > known ? Cell{"", move == d ? Tone::Focus : Tone::Empty}
                                                  : Cell{number(rule_.agree[move]),
                                                         move == d ? Tone::Focus : Tone::Plain};
               }}};
}

void GoodSuffixNarrator::explain(Frame& f, Reused reused) const {
  const auto [d, L, R] = reused;
  const Index k = f.step.known;
  const bool settled = d + k < R;
  showAgreeing(f, d, k, settled ? d : d - 1);
  f.tracks[0].cell = [plain = f.tracks[0].cell, source = d - L](Index move) {
    return move == source ? Cell{plain(move).text, Tone::Source} : plain(move);
  };
  if (settled) f.pairs.push_back({m - 1 - k - d, m - k - d, Tone::Differ});
  const Index like = d - L;
  const Index agreed = rule_.agree[like];
  const std::initializer_list<Named> values{
      {"d", d}, {"L", L}, {"k", k}, {"like", like}, {"agreed", agreed}};
  f.evidence = Span{m - (R - d), m};
  f.ghosts = {{.shift = like,
               .label = say("agree[{like}] = {agreed}", values),
               .marks = {{m - like - agreed, m - like, Tone::Known},
                         {m - like - agreed - 1, m - like - agreed, Tone::Differ}},
               .name = nameOfMove(like)}};
  f.above = {{{m - R, m - L, Tone::Source}, "same as P's end"}};
  f.focus = d;
  f.headline = say(settled ? "Move {d} keeps {k:symbol} of P's end: agree[{d}] = {k}."
                           : "Move {d} keeps at least {k:symbol} of P's end.",
                   values);
  f.reason = say(agreed > k ? "In the blue band, move {d} repeats move {like}, of whose {agreed} "
                              "agreeing symbols the band holds {k}."
                            : "In the blue band, move {d} has the same symbols as move {like}, so "
                              "that result is reused.",
                 values);
}

void GoodSuffixNarrator::explain(Frame& f, SelfCompared) const {
  const Index j = f.step.i;
  const Index d = j - f.step.j;
  showAgreeing(f, d, m - 1 - j, f.step.equal && f.step.j > 0 ? d - 1 : d);
  tellComparison(f);
  f.reason = say(
      f.step.equal ? (f.step.j == 0 ? "All of the overlap survives move {d}, so agree[{d}] = "
                                      "{overlap} is noted for the good-suffix table."
                                    : "The good-suffix table needs to know how much of P's end "
                                      "survives move {d}, so far {suffix}.")
                   : "Moved by {d}, P agrees with its own end for {agreed:symbol}, noted as "
                     "agree[{d}] for the good-suffix table.",
      {{"d", d}, {"overlap", m - j}, {"j", at(j)}, {"suffix", suffix(j)}, {"agreed", m - 1 - j}});
}

void GoodSuffixNarrator::explain(Frame& f, Offered) const {
  const Index j = f.step.i;
  const Index d = f.step.value;
  imagine(f, input, j + 1, part(j + 1, m));
  f.pairs = {{j + 1, m, Tone::Equal}};
  imagineFailure(f, input, j);
  showGood(f, j);
  const std::initializer_list<Named> values{{"entry", valueOf(good_, f.step.entry)},
                                            {"j", at(j)},
                                            {"k", m - 1 - j},
                                            {"suffix", suffix(j + 1)},
                                            {"start", prefix(m - d)}};
  f.headline =
      say(rule_.by_count ? "{entry} is the move after {k|# matched symbol|# matched symbols}."
                         : "{entry} is the move if P[{j}] fails.",
          values);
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
  showPattern(f);
  showMove(f, input, {0, {0, m}}, rule_.period, rule_.period < m ? "agrees" : "no overlap");
  f.headline = say("The pattern's period is g = {g}.", values);
  f.reason =
      say(rule_.period < m ? "Move {g} is the first after which P agrees with itself, in {border}, "
                             "so matches lie at least {g} apart."
                           : "No shorter move lets P agree with itself, so matches cannot overlap.",
          values);
  f.working = say("g = {g}: the period", values);
}

void GoodSuffixNarrator::tellResuming(Frame& f) const {
  const std::initializer_list<Named> values{
      {"from", f.shift - rule_.period},
      {"to", f.shift},
      {"border", prefix(m - rule_.period)},
      {"entry", rule_.in_use ? valueOf(good_, rule_.entryOf(0)) : "g = " + number(rule_.period)}};
  f.reason = say(
      f.step.known > 0
          ? "{entry} lines up the match's end {border}, which Galil's rule will not compare again."
      : rule_.period < m ? "{entry} is the first move that agrees with the match, in {border}."
                         : "{entry} passes the match, since no end of P is also its beginning.",
      values);
  ruleOutShorter(f, input,
                 {f.shift - rule_.period, {f.shift - rule_.period, f.shift - rule_.period + m}},
                 rule_.period);
  f.working = say("shift {from} → {to}: a match, {entry}", values);
  tellShift(f);
}

void GoodSuffixNarrator::showGood(Frame& f, Index j) const {
  const Index d = rule_.goodMove(j);
  showMove(f, input, {f.shift, {f.shift + j + 1, f.shift + m}, rule_.weak ? kNone : f.shift + j}, d,
           j == m - 1 ? (rule_.weak ? "the smallest step"
                         : d < m    ? "another symbol"
                                    : "moves past")
           : d < m    ? "fits"
                      : "moves past");
  if (!rule_.weak && d <= j) f.ghosts.back().marks.push_back({j - d, j - d + 1, Tone::Source});
  f.reason = say(
      j == m - 1
          ? (rule_.weak
                 ? "The weak rule looks only at matched symbols, and with none the move is 1."
                 : "Nothing has matched, and move {d} is the first that does not try "
                   "{symbol} again.")
      : d <= j + 1 ? (rule_.weak ? "Move {d} is the first that agrees with the matched {suffix}."
                                 : "Move {d} is the first that agrees with the matched {suffix} "
                                   "without trying {symbol} again.")
      : d < m
          ? "Move {d} is the first that fits, with P's beginning {start} under the end of {suffix}."
          : "Every shorter move clashes, so P can move past the matched {suffix}.",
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
