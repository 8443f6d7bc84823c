// Knuth's own table skips every border that is followed by the symbol that has just failed.
// Invariant: P[0..j) matches the text just before T[i]. Cost: at most 2n comparisons, and only
// O(log m) of them on one text symbol.
//
//   P      G C A G  A G  A G
//   next  −1 0 0 −1 1 −1 1 −1 1
#include "algorithms/kmp/next_matcher.hpp"

namespace shiftscope::kmp_strong {
namespace {

constexpr std::string_view kPreprocess = R"(
first   | next[{0|1}] ← {−1|0}, k ← {0|1}
place   > for j ← {1|2} to {m − 1|m}
equal   |   if P[k] = P[j]
inherit |     next[j] ← next[k]
else    |   else
entry   |     next[j] ← k
fall    |     repeat k ← next[k]
until   |     until k = {−1|0} or P[k] = P[j]
grow    |   k ← k + 1
last    | next[{m|m+1}] ← k
)";

const Listing& listing() {
  static const Listing code({kPreprocess}, {kNextSearchCode});
  return code;
}

class KmpStrong : public NextMatcher {
 public:
  explicit KmpStrong(const Input& given)
      : NextMatcher(given, "Knuth's table",
                    "The place to try when P[j] fails. It follows the longest border of the "
                    "symbols before j, even the empty one, and must not hold P[j]'s symbol again; "
                    "{none} if there is no such place."),
        border_(m + 1, kNone) {
    defineFalling(
        "This is the strong rule: never fall back to a place that holds the symbol that has just "
        "failed.");
    table.refute = [this](Frame& f, Entry entry, Index claimed) {
      refute(f, entry.place, claimed);
    };
  }
  using NextMatcher::explain;
  struct Weighed {};
  struct Retried {};
  struct Skipped {
    Index j, k;
  };
  struct Entered {};
  struct FellBack {};

  void prepare(auto& rec, Setup& setup) {
    auto& [j, k] = setup;
    k = 0;
    rec.write("first", table, 0, -1, Entered{});
    for (j = 1; rec.test("place", j < m); ++j) {
      border_[j] = k;
      if (rec.compare("equal", j, k, Weighed{})) {
        rec.write("inherit", table, j, table[k], Entered{});
      } else {
        rec.ran("else");
        rec.write("entry", table, j, k, Entered{});
        do {
          const Index before = std::exchange(k, table[k]);
          rec.slide("fall", std::max<Index>(k, 0), Skipped{j, before});
        } while (rec.guard("until", k >= 0) && !rec.compare("until", j, k, Retried{}));
      }
      ++k;
      rec.ran("grow");
    }
    border_[m] = k;
    rec.write("last", table, m, k, Entered{});
  }

  void search(auto& rec, State& state) const { follow(rec, state, FellBack{}); }

  void explain(Frame& f, Weighed) const {
    explain(f, SelfCompared{});
    const Index k = f.step.j;
    bracketBorder(f, f.step.i, k);
    const std::initializer_list<Named> values{{"j", at(f.step.i)},
                                              {"k", at(k)},
                                              {"symbol", quote(P[f.step.i])},
                                              {"entry", table.nameOf({0, f.step.i})},
                                              {"source", table.nameOf({0, k})}};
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
             {"entry", table.nameOf({0, f.step.i + 1})}});
  }
  void explain(Frame& f, Skipped slid) const {
    const Index k = table[slid.k];
    showCopy(f, slid.j - k, {0, f.step.known});
    showFailedCopy(f, slid.j, slid.k);
    bracketSuffix(f, slid.j, k);
    f.lit.push_back({&table, {0, slid.k}, Tone::Focus, {}});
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
         {"later", table.nameOf({0, slid.j + 1})},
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
    if (j == 0 || j == m) {
      tellOuterEntry(f);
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
      f.lit.push_back({&table, {0, k}, Tone::Source, {}});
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

  void explain(Frame& f, FellBack) const {
    const Index j = f.step.entry.place;
    const Index to = f.step.value;
    const Index i = f.shift + j;
    tellNext(f);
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
  void refute(Frame& f, Index j, Index claimed) const {
    if (refuteAsPlace(f, j, claimed)) return;
    if (claimed >= 0 && j < m && P[claimed] == P[j]) {
      f.reason = say("That border is followed by {tried}, which would fail just as {failed} did.",
                     {{"tried", p(claimed)}, {"failed", p(j)}});
    } else {
      f.reason = "That gives up too much: a longer border, perhaps the empty one, is worth trying.";
    }
  }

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

Algorithm entry() {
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
      .room = {.brackets_above = 1, .ghosts = 2, .copy = true},
      .potential = Potential{"k", "j"},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = showsBothKindsOfFall,
      .make = makeEngine<KmpStrong>,
      .family = kBorderFamily,
      .choices = {stopChoice()},
      .listing = &listing()};
}

}  // namespace shiftscope::kmp_strong
