// Knuth's own table skips every border that is followed by the symbol that has just failed.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons, and only
// O(log m) of them on one text symbol.
//
//   P      G C A G  A G  A G
//   next  −1 0 0 −1 1 −1 1 −1 1
#include "algorithms/border_matcher.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kPreprocess = R"(
next[{0|1}] ← {−1|0}, k ← {0|1}
for j ← {1|2} to {m − 1|m}
  if P[k] = P[j]
    next[j] ← next[k]
  else
    next[j] ← k
    repeat k ← next[k]
    until k = {−1|0} or P[k] = P[j]
  k ← k + 1
next[{m|m+1}] ← k
)";
constexpr std::string_view kSearch = R"(
j ← {0|1}
for i ← {0|1} to {n − 1|n}
  while j {≥|>} 0 and P[j] ≠ T[i]
    j ← next[j]
  j ← j + 1
  if j {=|>} m
    report shift i − m{ + 1|}«first:, stop»
    j ← next[j]
)";
enum : Line {
  kFirstEntry = 1,
  kForPlace,
  kSelfIf,
  kInherit,
  kElse,
  kEntry,
  kSelfFall,
  kUntil,
  kSelfGrow,
  kLastEntry
};
enum : Line { kForSymbol = 12, kWhile, kFall, kGrow, kIfAll, kReport, kResume };

class KmpStrong : public BorderMatcher {
 public:
  explicit KmpStrong(const Input& given)
      : BorderMatcher(given),
        next_(addTable(
            {.id = "next",
             .title = "Knuth's table",
             .notation = "next[·]",
             .key = "j",
             .definition =
                 say("The place to try when P[j] fails. It follows the longest border of the "
                     "symbols before j, even the empty one, and must not hold P[j]'s symbol again; "
                     "{none} if there is no such place. The last entry serves after a match.",
                     {{"none", at(-1)}}),
             .places = m + 1,
             .holds_places = true})),
        border_(m + 1, kNone) {
    defineBorders();
    defineRule(
        "This is the strong rule: never fall back to a place that holds the symbol that has just "
        "failed. Read the text to its end.");
    next_.refute = [this](Frame& f, Entry entry, Index claimed) {
      refute(f, entry.place, claimed);
    };
  }
  using BorderMatcher::explain;
  struct Setup {
    Index j = kUnset;
    Index k = kUnset;
  };
  struct State {
    Index i = 0;
    Index j = 0;
  };
  struct Weighed {};
  struct Retried {};
  struct Skipped {
    Index j, k;
  };
  struct Entered {};
  struct Compared {};
  struct FellBack {};

  void prepare(auto& rec, Setup& setup) {
    auto& [j, k] = setup;
    k = 0;
    rec.write(kFirstEntry, next_, 0, -1, Entered{});
    for (j = 1; rec.loop(kForPlace, j < m); ++j) {
      border_[j] = k;
      if (rec.compare(kSelfIf, j, k, Weighed{})) {
        rec.write(kInherit, next_, j, next_[k], Entered{});
      } else {
        rec.ran(kElse);
        rec.write(kEntry, next_, j, k, Entered{});
        do {
          const Index before = std::exchange(k, next_[k]);
          rec.slide(kSelfFall, std::max<Index>(k, 0), Skipped{j, before});
        } while (rec.guard(kUntil, k >= 0) && !rec.compare(kUntil, j, k, Retried{}));
      }
      ++k;
      rec.ran(kSelfGrow);
    }
    border_[m] = k;
    rec.write(kLastEntry, next_, m, k, Entered{});
  }

  static State start() { return {}; }
  void search(auto& rec, State& state) const {
    for (auto& [i, j] = state; rec.turn(kForSymbol, i < n); ++i) {
      while (rec.guard(kWhile, j >= 0) && !rec.compare(kWhile, i, j, Compared{})) {
        const Index matched = std::exchange(j, next_[j]);
        rec.lookup(kFall, {next_, {0, matched}}, FellBack{});
        if (i - j < n)
          rec.shift(j < 0 ? kGrow : kWhile, i - j, std::max<Index>(j, 0), Moved{matched});
      }
      ++j;
      rec.ran(kGrow);
      if (rec.test(kIfAll, j == m)) {
        rec.match(kReport, Found{});
        if (first_only) return;
        j = next_[m];
        rec.lookup(kResume, {next_, {0, m}}, FellBack{});
        if (i + 1 < n) rec.shift(kForSymbol, i + 1 - j, j, Moved{m});
      }
    }
  }

  [[nodiscard]] std::vector<Variable> variables(const Setup& v) const {
    return {place("j", v.j), place("k", v.k)};
  }
  [[nodiscard]] std::vector<Variable> variables(const State& v) const {
    return {place("i", v.i), place("j", v.j)};
  }

  void explain(Frame& f, Weighed) const {
    explain(f, SelfCompared{});
    const Index k = f.step.j;
    bracketBorder(f, f.step.i, k);
    const std::initializer_list<Named> values{{"j", at(f.step.i)},
                                              {"k", at(k)},
                                              {"symbol", quote(P[f.step.i])},
                                              {"entry", next_.nameOf({0, f.step.i})},
                                              {"source", next_.nameOf({0, k})}};
    f.reason = together(
        {say("Suppose that P[{j}] later meets a text symbol that is not {symbol}. Plain KMP would "
             "try P[{k}] next.",
             values),
         say(f.step.equal
                 ? "That is {symbol} too and must fail, so {entry} will be copied from {source}."
                 : "That is another symbol and might match, so {entry} will be {k}.",
             values)});
  }
  void explain(Frame& f, Retried) const {
    explain(f, SelfCompared{});
    if (f.step.equal) return;
    f.reason =
        say("The next entry, {entry}, needs the longest border of {whole}. This mismatch rules "
            "{prefix} out, so k will fall back to {source}.",
            {{"whole", prefix(f.step.i + 1)},
             {"prefix", prefix(f.step.j + 1)},
             {"source", entry(f.step.j)},
             {"entry", next_.nameOf({0, f.step.i + 1})}});
  }
  void explain(Frame& f, Skipped slid) const {
    const Index k = next_[slid.k];
    showCopy(f, slid.j - k, {0, f.step.known});
    showFailedCopy(f, slid.j, slid.k);
    bracketSuffix(f, slid.j, k);
    f.lit.push_back({&next_, {0, slid.k}, Tone::Focus, {}});
    f.headline = say("k falls back to {entry}: the copy slides {distance:place}.",
                     {{"entry", entry(slid.k)}, {"distance", slid.k - k}});
    f.reason = say(
        k < 0
            ? "The next entry, {later}, needs the longest border of {whole}, and {lower} differed "
              "from {upper}. No place with another symbol than {symbol} is left to try, so there "
              "is no border and the copy moves past."
            : "The next entry, {later}, needs the longest border of {whole}, and {lower} differed "
              "from {upper}. The table names the place to try when that {symbol} fails: P[{k}].",
        {{"whole", prefix(slid.j + 1)},
         {"lower", p(slid.k)},
         {"upper", p(slid.j)},
         {"symbol", quote(P[slid.k])},
         {"later", next_.nameOf({0, slid.j + 1})},
         {"k", at(k)}});
  }
  void explain(Frame& f, Entered) const {
    const Index j = f.step.entry.place;
    const Index k = border_[j];
    const Index to = f.step.value;
    j == 0 ? showPattern(f) : showCopy(f, j - k, {0, k});
    const std::initializer_list<Named> values{{"entry", entry(j)},
                                              {"j", at(j)},
                                              {"k", at(k)},
                                              {"none", at(-1)},
                                              {"before", prefix(j)},
                                              {"border", prefix(std::max<Index>(k, 0))},
                                              {"failed", j < m ? p(j) : ""},
                                              {"tried", k >= 0 ? p(k) : ""},
                                              {"source", k >= 0 ? entry(k) : ""}};
    f.headline = say("{entry}.", values);
    if (j == 0) {
      f.upper.marks.push_back({0, 1, Tone::Focus});
      f.reason =
          say("If the first symbol fails, there is no earlier place to try. {none} is no place of "
              "the pattern: it means “move past this text symbol”.",
              values);
      f.working = say("{entry}: nothing comes before", values);
    } else if (j == m) {
      bracketBorder(f, j, k);
      f.reason =
          say(k > 0 ? "This entry, past the pattern's end, serves after a match. Nothing has "
                      "failed then, so the longest border {border} is kept and P[{k}] comes next."
                    : "This entry, past the pattern's end, serves after a match. The pattern has "
                      "no border, so nothing is kept and P[{k}] comes next.",
              values);
      f.working = say("{entry}: the longest border of P", values);
    } else if (to == k) {
      bracketBorder(f, j, k);
      f.reason = say(k > 0 ? "If {failed} fails, keep the border {border} of {before} and try "
                             "{tried}: it is another symbol, so it might match."
                           : "If {failed} fails, nothing of {before} can be kept. Try {tried}: it "
                             "is another symbol, so it might match.",
                     values);
      f.working = say("{entry}: {tried} differs from P[{j}]", values);
    } else {
      bracketSuffix(f, j, k);
      f.lit.push_back({&next_, {0, k}, Tone::Source, {}});
      f.aside = "rejected: same symbol";
      f.ghosts = {{.shift = j - to,
                   .label = say(to < 0 ? "past P[{j}]" : "P[{to}] is tried",
                                {{"j", at(j)}, {"to", at(to)}}),
                   .chosen = true,
                   .marks = {{0, to, Tone::Known}, {to, to + 1, Tone::Focus}},
                   .name = "instead"}};
      f.reason =
          say("If {failed} later fails against the text, the nearest place to try is {tried}. That "
              "is the same symbol and "
              "would fail too, so the entry is copied from where that would lead: {source}.",
              values);
      f.working = say("{entry}: P[{k}] = P[{j}], so as {source}", values);
    }
  }

  void explain(Frame& f, Compared) const {
    tellSearchComparison(f, "j moves on to the next place.");
  }
  void explain(Frame& f, FellBack) const {
    const Index j = f.step.entry.place;
    const Index to = f.step.value;
    const Index i = f.shift + j;
    tellFallBack(f, j, "j", entry(j));
    if (j == 0)
      f.reason =
          say("{none} is no place of the pattern. The first symbol has failed, so there is nothing "
              "else to try, and the pattern will move past T[{i}].",
              {{"none", at(-1)}, {"i", at(i)}});
    Index vain = 0;
    for (Index k = border_[j]; k > to; k = border_[k]) ++vain;
    if (vain == 0) return;
    const Index k = border_[j];
    f.ghosts.insert(f.ghosts.begin(),
                    {.shift = i - k,
                     .label = say("{symbol} would fail again", {{"symbol", quote(P[k])}}),
                     .marks = {{0, k, Tone::Known}, {k, k + 1, Tone::Differ}},
                     .name = "rejected"});
    f.reason = together(
        {say("Plain KMP would first try {vain|a shorter move that puts|# shorter moves that each "
             "put} {symbol} under T[{i}] again, which must fail.",
             {{"vain", vain}, {"symbol", quote(P[j])}, {"i", at(i)}}),
         say(to < 0
                 ? "No other place is left, so the pattern will move {distance:place}, past T[{i}]."
                 : "The pattern will move {distance:place} and try {next} there.",
             {{"distance", j - to}, {"i", at(i)}, {"next", to < 0 ? "" : p(to)}})});
  }

 private:
  [[nodiscard]] std::string entry(Index j) const { return valueOf(next_, {0, j}); }
  void refute(Frame& f, Index j, Index claimed) const {
    if (claimed < -1 || j == 0) {
      f.reason = say(j == 0 ? "Nothing comes before the first place, so there is no border to keep."
                            : "No entry is below {none}.",
                     {{"none", at(-1)}});
    } else if (claimed >= 0 && refuteAsBorder(f, j, claimed)) {
      return;
    } else if (claimed >= 0 && j < m && P[claimed] == P[j]) {
      f.reason = say("That border is followed by {tried}, which would fail just as {failed} did.",
                     {{"tried", p(claimed)}, {"failed", p(j)}});
    } else {
      f.reason = "That gives up too much: a longer border, perhaps the empty one, is worth trying.";
    }
  }

  Table& next_;
  /// The longest border of each P[0..j): where plain KMP would fall back to.
  std::vector<Index> border_;
};

/// Falls back twice on one symbol, and somewhere moves past a symbol with part of P matched.
bool showsBothKindsOfFall(std::span<const Step> steps) {
  return fallsBackTwice(steps) && std::ranges::any_of(steps, [](const Step& step) {
           return step.event == Event::Lookup && step.entry.place > 0 && step.value < 0;
         });
}

}  // namespace

Algorithm kmpStrong() {
  return {
      .id = "kmp-strong",
      .title = "Knuth–Morris–Pratt (strong)",
      .course = "Knuth",
      .base = 0,
      .idea =
          "As KMP, but never fall back to a place that holds the very symbol that has just failed.",
      .how =
          "When P[j] differs from a text symbol, a border that is followed by the same symbol "
          "as P[j] must fail too. Knuth's table skips those borders in advance. Where none "
          "is left, the pattern moves past the text symbol.",
      .cost =
          "Fewer than 2m comparisons for the table and at most 2n in the search, of which "
          "only O(log m) fall on one text symbol.",
      .preprocess_code = kPreprocess,
      .search_code = kSearch,
      .room = {.brackets_above = 1, .ghosts = 2, .copy = true},
      .potential = Potential{"k", "j"},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = showsBothKindsOfFall,
      .make = makeEngine<KmpStrong>};
}

}  // namespace shiftscope
