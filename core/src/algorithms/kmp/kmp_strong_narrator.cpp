#include <algorithm>

#include "algorithms/entries.hpp"
#include "algorithms/kmp/kmp_strong.hpp"
#include "algorithms/kmp/next_narrator.hpp"
#include "algorithms/kmp/period_narrator.hpp"
#include "trace/engine_of.hpp"

namespace shiftscope::borders::kmp_strong {
namespace {

class KmpStrongNarrator : public PeriodNarrator {
 public:
  explicit KmpStrongNarrator(const KmpStrong& loop)
      : PeriodNarrator(loop.input, loop.next.table),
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
    const Index j = f.step.i;
    const Index k = f.step.j;
    f.above = {{{j, j + 1, Tone::Focus}, "if this fails"}};
    f.below = {{{j, j + 1, Tone::Focus}, "plain KMP tries this"}};
    f.reason = say(
        f.step.equal
            ? "Where P[{j}] fails, the same symbol P[{k}] must fail too, so {entry} is copied from "
              "{source}."
            : "Where P[{j}] fails, the different P[{k}] might still match, so {entry} will be {k}.",
        {{"j", at(j)},
         {"k", at(k)},
         {"entry", table_.nameOf({0, j})},
         {"source", table_.nameOf({0, k})}});
  }
  void explain(Frame& f, Retried) const { explain(f, SelfCompared{}); }
  void explain(Frame& f, Skipped slid) const {
    next_.borders.tellSlide(f, slid.j, slid.k, table_[slid.k]);
    if (slid.k > 0) return;
    const std::initializer_list<Named> values{{"entry", next_.entry(0)},
                                              {"whole", prefix(slid.j + 1)},
                                              {"later", table_.nameOf({0, slid.j + 1})}};
    f.headline = say("{whole} has no border, so {entry} moves the copy on.", values);
    f.reason =
        say("Not even P's first symbol fits here, so the work on {later} starts afresh.", values);
  }
  void explain(Frame& f, Entered) const {
    const Index j = f.step.entry.place;
    const Index k = border_[j];
    const Index to = f.step.value;
    next_.tellEntry(f);
    if (j == 0 || to == k) return;
    const std::initializer_list<Named> values{{"entry", next_.entry(j)},
                                              {"j", at(j)},
                                              {"k", at(k)},
                                              {"to", at(to)},
                                              {"vain", j - k},
                                              {"move", j - to},
                                              {"symbol", quote(P[j])},
                                              {"source", table_.nameOf({0, k})}};
    f.lit.push_back({&table_, {0, k}, Tone::Source, {}});
    f.headline = say("{entry}, copied from {source}.", values);
    f.reason = say(to < 0 ? "If P[{j}] fails, move {vain} would try {symbol} again, so P moves "
                            "{move}, past that text symbol."
                          : "If P[{j}] fails, move {vain} would try {symbol} again, so P moves "
                            "{move} and tries P[{to}].",
                   values);
    f.working = say("{entry}: P[{k}] = P[{j}], so as {source}", values);
  }
  void explain(Frame& f, FellBack) const { next_.tellNext(f); }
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
      .room = kBorderRoom,
      .potential = Potential{"k", "j", true},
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
