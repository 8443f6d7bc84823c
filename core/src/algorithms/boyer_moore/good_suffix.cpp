#include "algorithms/boyer_moore/good_suffix.hpp"

namespace shiftscope {

namespace {

TableInfo describeMoves(const Input& input, bool by_count) {
  const Index m = std::ssize(input.pattern);
  if (by_count) {
    return {
        .id = "d2",
        .title = "Good-suffix shifts",
        .notation = "d2(·)",
        .key = "k",
        .definition =
            "The shortest move after k symbols have matched that agrees with them, and does not "
            "put the symbol that has just failed back under the mismatch.",
        .places = m - 1,
        .keys_count = true};
  }
  return {.id = "good_suffix",
          .title = "Good-suffix shifts",
          .notation = "good[·]",
          .key = "j",
          .definition = withChoices(
              "The shortest move after a mismatch at j that agrees with the good suffix, the "
              "symbols right of j, "
              "«good-suffix=weak:whatever comes under the mismatch (the weak rule)|and does not "
              "put the symbol P[j] back under the mismatch (the strong rule)».",
              input.problem),
          .places = m};
}

}  // namespace

GoodSuffixMatcher::GoodSuffixMatcher(const Input& given, bool by_count)
    : JumpMatcher(given, std::ssize(given.pattern) - (by_count ? 1 : 0),
                  by_count ? std::optional(std::ssize(given.pattern) - 1) : std::nullopt,
                  chosen(given.problem, "bad-symbol") != kOff),
      by_suffix(!has("good-suffix", kOff)),
      good(addTable(describeMoves(given, by_count), by_suffix)),
      by_count_(by_count),
      weak_(has("good-suffix", "weak")),
      agree_(m + 1, 0) {
  while (!P.starts_with(P.substr(period_))) ++period_;
  if (!by_suffix) return;
  define("agree[d]",
         "How many symbols agree, from the right, when a copy of P is moved d places. It stands "
         "under that copy's first symbol. L is the latest move that was not settled from an "
         "earlier one, and R is L + agree[L].",
         Phase::Preprocess);
  good.refute = [this](Frame& f, Entry entry, Index claimed) {
    refute(f, entryOf(entry.place).place, claimed);
  };
}

std::vector<Variable> GoodSuffixMatcher::variables(const Setup& v) const {
  std::vector<Variable> all = JumpMatcher::variables(v);
  if (has("bad-symbol", kOff)) all.resize(by_suffix ? 1 : 0, all.front());
  if (!by_suffix && has("galil")) all.push_back(amount("g", v.g));
  if (by_suffix)
    all.insert(all.end(), {amount("d", v.d), amount("k", v.k), amount("L", v.L), amount("R", v.R)});
  return all;
}

void GoodSuffixMatcher::showMove(Frame& f, Index d, Index agreeing, Index known) const {
  showCopy(f, d, {m - d - agreeing, m - d});
  if (f.lower) f.lower->marks.push_back({m - d, m, Tone::Passed});
  f.tracks = {{"agree", m, [this, d, known](Index move) {
                 return move == 0 || move > known
                            ? Cell{"", Tone::Empty}
                            : Cell{number(agree_[move]), move == d ? Tone::Focus : Tone::Plain};
               }}};
}

void GoodSuffixMatcher::explain(Frame& f, Reused reused) const {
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
                                            {"agreed", agree_[d - L]},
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

void GoodSuffixMatcher::explain(Frame& f, SelfCompared) const {
  const Index j = f.step.i;
  const Index d = j - f.step.j;
  showMove(f, d, m - 1 - j, f.step.equal && f.step.j > 0 ? d - 1 : d);
  tellComparison(f);
  const bool taken = hasEntry(j) && good.valueAt(entryOf(j), f.step.index).has_value();
  const char* sentence =
      taken ? "So agree[{d}] = {agreed}: a move of {d} fits all that is right of place {j}, and "
              "puts another symbol there. But {entry} is a shorter such move, and it stays."
            : "So agree[{d}] = {agreed}: a move of {d} fits all that is right of place {j}, and "
              "puts another symbol there. No shorter move did, so {name} will be {d}.";
  if (!hasEntry(j))
    sentence =
        "So agree[{d}] = 0: a move of {d} fits no suffix of the pattern, and serves no entry.";
  if (weak_)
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
                            {"name", good.nameOf(entryOf(j))},
                            {"entry", hasEntry(j) ? valueOf(good, entryOf(j)) : ""}});
}

void GoodSuffixMatcher::explain(Frame& f, Offered) const {
  const Index j = f.step.i;
  const Index d = f.step.value;
  showMove(f, d, m - std::max(j + 1, d), d);
  if (j >= d && !weak_) f.pairs.push_back({j - d, j - d + 1, Tone::Differ});
  if (!weak_) f.upper.marks.push_back({j, j + 1, Tone::Focus});
  bracketGoodSuffix(f, 0, j);
  const std::initializer_list<Named> values{{"entry", valueOf(good, f.step.entry)},
                                            {"j", at(j)},
                                            {"d", d},
                                            {"suffix", suffix(j + 1)},
                                            {"start", prefix(m - d)}};
  f.headline =
      say(by_count_ ? "{entry}: after {suffix} has matched, the pattern may move {d:place}."
                    : "{entry}: after a mismatch at place {j}, the pattern may move {d:place}.",
          values);
  const std::string counted_as =
      by_count_ && j < d
          ? say("The suffix right of j = {j} has {length:symbol}, which is the entry's key.",
                {{"j", at(j)}, {"length", m - 1 - j}})
          : "";
  f.reason = together({whyGood(j), counted_as,
                       j >= d && !weak_ && !by_count_
                           ? say(input.base == 0 ? "It goes at place m − 1 − k = {j}."
                                                 : "It goes at place m − k = {j}.",
                                 values)
                           : ""});
  showRejected(f, 0, j);
  f.working = say(
      j == m - 1 ? (weak_ ? "{entry}: nothing has matched" : "{entry}: the nearest other symbol")
      : d <= j + 1
          ? (weak_ ? "{entry}: {suffix} again" : "{entry}: {suffix} again, after another symbol")
      : d < m ? "{entry}: {start} ends {suffix} and begins P"
              : "{entry}: no part of {suffix} can be lined up",
      values);
}

void GoodSuffixMatcher::explain(Frame& f, Periodic) const {
  const std::initializer_list<Named> values{{"g", period_}, {"border", prefix(m - period_)}};
  showCopy(f, period_, {0, m - period_});
  f.headline = say("The pattern's period is g = {g}.", values);
  f.reason =
      say(period_ < m
              ? "That is the least move after which the pattern agrees with itself, in {border}. "
                "After a match, Galil's rule moves by g and does not compare {border} again."
              : "No shorter move lets the pattern agree with itself, so matches cannot overlap. "
                "After a match, Galil's rule moves by g.",
          values);
  f.working = say("g = {g}: the period", values);
}

void GoodSuffixMatcher::tellResuming(Frame& f) const {
  const std::initializer_list<Named> values{
      {"from", f.shift - period_},
      {"to", f.shift},
      {"border", prefix(m - period_)},
      {"entry", by_suffix ? valueOf(good, entryOf(0)) : "g = " + number(period_)}};
  f.reason = together(
      {say(period_ < m ? "Shift {from} was a match, and it ends in the pattern's own beginning "
                         "{border}. {entry} is the shortest move that lines the two up."
                       : "Shift {from} was a match. No end of it begins the pattern, so {entry} "
                         "moves past it.",
           values),
       f.step.known > 0 ? say("By Galil's rule, {border} is not compared again.", values) : ""});
  f.working = say("shift {from} → {to}: a match, {entry}", values);
  tellShift(f);
}

void GoodSuffixMatcher::bracketGoodSuffix(Frame& f, Index shift, Index j) const {
  if (j + 1 < m)
    f.above = {
        {{shift + j + 1, shift + m, Tone::Source}, labelled("good suffix {symbols}", j + 1, m)}};
}

void GoodSuffixMatcher::showRejected(Frame& f, Index shift, Index j) const {
  for (Index d = 1; d < goodMove(j) && d <= j; ++d) {
    if (agree_[d] < m - j) continue;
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

std::string GoodSuffixMatcher::whyGood(Index j) const {
  const Index d = goodMove(j);
  if (weak_ && d <= j + 1) {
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

void GoodSuffixMatcher::refute(Frame& f, Index j, Index d) const {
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
      say(!weak_ && j >= d && P[j - d] == P[j]
              ? "That move puts {symbol} at place {j} again, which has just failed."
              : "That move fits, but a shorter one fits too, and skipping it could lose a match.",
          {{"symbol", quote(P[j])}, {"j", at(j)}});
}

}  // namespace shiftscope
