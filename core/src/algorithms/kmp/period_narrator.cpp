#include "algorithms/kmp/period_narrator.hpp"

namespace shiftscope::borders {

std::vector<Fact> PeriodNarrator::facts(const Trace&) const { return {{"period", period()}}; }

void PeriodNarrator::tellEnd(Frame& f, const Trace& trace) const {
  Narrator::tellEnd(f, trace);
  if (n > 0) return;
  const Index border = m - period();
  const std::initializer_list<Named> values{{"period", period()},
                                            {"m", m},
                                            {"border", border},
                                            {"unit", prefix(period())},
                                            {"times", m / period()}};
  // The trace's occurrences are those of its last frame.
  const auto occurrences = f.occurrences;
  showCopy(f, period(), {0, border});
  f.occurrences = occurrences;
  f.above = {{{0, period(), Tone::Focus}, say("period {period}", values)}};
  f.lit.push_back({&table_, lastEntry(), Tone::Focus, {}});
  f.headline = say("Done: P's shortest period is {period}.", values);
  f.reason = say(border == 0 ? "P has no border, so no shorter piece repeats to make P."
                 : m % period() == 0
                     ? "{m} symbols less a border of {border} leave {unit}, and P is that piece "
                       "{times} times."
                     : "{m} symbols less a border of {border} leave {unit}, which repeats until P "
                       "ends.",
                 values);
}

std::string whyPeriod(Index period, SymbolView kept) {
  return say(kept.empty()
                 ? "After a match P moves by {period}, its shortest period, and starts afresh."
                 : "After a match P moves by {period}, its shortest period, and keeps {kept}.",
             {{"period", period}, {"kept", quote(kept)}});
}

}  // namespace shiftscope::borders
