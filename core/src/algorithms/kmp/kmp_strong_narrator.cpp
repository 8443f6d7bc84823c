#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/kmp/kmp_strong.hpp"
#include "algorithms/kmp/next_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::borders::kmp_strong {
namespace {

class KmpStrongNarrator : public Narrator {
 public:
  explicit KmpStrongNarrator(const KmpStrong& loop)
      : Narrator(loop.input),
        table_(loop.next.table),
        border_(loop.border),
        next_(*this, table_,
              "The place to try when P[j] fails. It follows the longest border of the "
              "symbols before j, even the empty one, and must not hold P[j]'s symbol again; "
              "{none} if there is no such place.") {
    next_.borders.defineFalling(
        "This is the strong rule: never fall back to a place that holds the symbol that has just "
        "failed.");
    table_.refute = [this](Frame& f, Entry entry, Index claimed) {
      refute(f, entry.place, claimed);
    };
  }

  [[nodiscard]] std::vector<Variable> variables(const auto& v) const { return next_.variables(v); }
  void explain(Frame& f, Weighed) const {
    explain(f, SelfCompared{});
    const Index k = f.step.j;
    next_.borders.bracketBorder(f, f.step.i, k);
    const std::initializer_list<Named> values{{"j", at(f.step.i)},
                                              {"k", at(k)},
                                              {"symbol", quote(P[f.step.i])},
                                              {"entry", table_.nameOf({0, f.step.i})},
                                              {"source", table_.nameOf({0, k})}};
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
             {"source", next_.entry(f.step.j)},
             {"entry", table_.nameOf({0, f.step.i + 1})}});
  }
  void explain(Frame& f, Skipped slid) const {
    const Index k = table_[slid.k];
    showCopy(f, slid.j - k, {0, f.step.known});
    next_.borders.showFailedCopy(f, slid.j, slid.k);
    next_.borders.bracketSuffix(f, slid.j, k);
    f.lit.push_back({&table_, {0, slid.k}, Tone::Focus, {}});
    f.headline = say("k falls back to {entry}: the copy slides {distance:place}.",
                     {{"entry", next_.entry(slid.k)}, {"distance", slid.k - k}});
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
         {"later", table_.nameOf({0, slid.j + 1})},
         {"k", at(k)}});
  }
  void explain(Frame& f, Entered) const {
    const Index j = f.step.entry.place;
    const Index k = border_[j];
    const Index to = f.step.value;
    j == 0 ? showPattern(f) : showCopy(f, j - k, {0, k});
    const std::initializer_list<Named> values{{"entry", next_.entry(j)},
                                              {"j", at(j)},
                                              {"k", at(k)},
                                              {"none", at(-1)},
                                              {"before", prefix(j)},
                                              {"border", prefix(std::max<Index>(k, 0))},
                                              {"failed", j < m ? p(j) : ""},
                                              {"tried", k >= 0 ? p(k) : ""},
                                              {"source", k >= 0 ? next_.entry(k) : ""}};
    f.headline = say("{entry}.", values);
    if (j == 0 || j == m) {
      next_.tellOuterEntry(f);
    } else if (to == k) {
      next_.borders.bracketBorder(f, j, k);
      f.reason = say(k > 0 ? "If {failed} fails, keep the border {border} of {before} and try "
                             "{tried}: it is another symbol, so it might match."
                           : "If {failed} fails, nothing of {before} can be kept. Try {tried}: it "
                             "is another symbol, so it might match.",
                     values);
      f.working = say("{entry}: {tried} differs from P[{j}]", values);
    } else {
      next_.borders.bracketSuffix(f, j, k);
      f.lit.push_back({&table_, {0, k}, Tone::Source, {}});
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
    next_.tellNext(f);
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
  void explain(Frame& f, auto note) const { passOn(f, note, next_, next_.borders); }

 private:
  void refute(Frame& f, Index j, Index claimed) const {
    if (next_.refuteAsPlace(f, j, claimed)) return;
    if (claimed >= 0 && j < m && P[claimed] == P[j]) {
      f.reason = say("That border is followed by {tried}, which would fail just as {failed} did.",
                     {{"tried", p(claimed)}, {"failed", p(j)}});
    } else {
      f.reason = "That gives up too much: a longer border, perhaps the empty one, is worth trying.";
    }
  }

  Table& table_;
  const std::vector<Index>& border_;
  NextNarrator next_;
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
      .room = {.brackets_above = 1, .ghosts = 2, .copy = true, .feedback_ghosts = 2},
      .potential = Potential{"k", "j"},
      .best = U"bbb",
      .worst = U"aab",
      .bound = twiceTheTextBound,
      .worth_solving = showsBothKindsOfFall,
      .make = makeEngine<KmpStrong, KmpStrongNarrator>,
      .family = kBorderFamily,
      .choices = {stopChoice()},
      .listing = &listing(),
      .counters = comparingCounters(),
      .tasks = comparingTasks};
}

}  // namespace shiftscope::borders::kmp_strong
