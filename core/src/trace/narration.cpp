#include "trace/narration.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shiftscope {
namespace {

std::string listShifts(const HitSet& matches) {
  constexpr Index kMost = 8;
  std::string list;
  for (Index k = 0; k < std::min(matches.size(), kMost); ++k) {
    if (k > 0) list += k + 1 == matches.size() ? " and " : ", ";
    list += number(matches.nth(k));
  }
  return matches.size() > kMost ? list + " and " + grouped(matches.size() - kMost) + " more" : list;
}

std::string workDone(const Counters& totals, const Traits& traits) {
  if (traits.transitions) {
    return fmt::format("The search took {} and no comparisons.",
                       counted(totals.transitions, "transition"));
  }
  if (traits.hashes) {
    return fmt::format(
        "The search took {} and {}, and met {}.", counted(totals.hash_tests, "hash test"),
        counted(totals.comparisons, "comparison"), counted(totals.spurious, "spurious hit"));
  }
  return fmt::format("The search took {} over {}.", counted(totals.comparisons, "comparison"),
                     counted(totals.alignments, "alignment"));
}

}  // namespace

Frame plainFrame(const Trace& trace, const Step& step) {
  Frame frame;
  frame.step = step;
  frame.tables_at = step.index;
  frame.shift = step.shift;
  frame.upper = {"T", trace.problem().text, {}};
  frame.lower = Strip{"P", trace.problem().pattern, {}};
  frame.matches = &trace.matches();
  frame.spurious = &trace.spurious();
  frame.found_below = 1 + std::max(trace.matches().nth(step.counters.matches - 1),
                                   trace.spurious().nth(step.counters.spurious - 1));
  if (step.event != Event::Done) frame.upper.marks.push_back({0, step.shift, Tone::Passed});
  if (step.table != nullptr) frame.lit.push_back({step.table, step.entry, Tone::Focus, {}});
  if (step.event == Event::Match) frame.mood = Tone::Match;
  if (step.event == Event::Spurious) frame.mood = Tone::Spurious;
  frame.focus = step.i;
  return frame;
}

void markAlignment(Frame& frame, const Alignment& alignment, Index m) {
  std::vector<Span> pairs{{0, alignment.known, Tone::Known}};
  for (const Comparison& comparison : alignment.comparisons) {
    const Tone tone = comparison.equal ? Tone::Equal : Tone::Differ;
    const Index place = comparison.place;
    Span& run = pairs.back();
    if (run.tone == tone && (place == run.end || place + 1 == run.begin)) {
      run = {std::min(run.begin, place), std::max(run.end, place + 1), tone};
    } else {
      pairs.push_back({place, place + 1, tone});
    }
  }
  if (frame.step.event == Event::Match) {
    frame.upper.marks.push_back({frame.shift, frame.shift + m, Tone::Match});
    if (frame.lower) frame.lower->marks.push_back({0, m, Tone::Match});
  }
  if (frame.focus == kNone && !alignment.comparisons.empty()) {
    frame.focus = alignment.shift + alignment.comparisons.back().place;
  }
  frame.pairs.insert(frame.pairs.begin(), pairs.begin(), pairs.end());
}

void explainStart(Frame& frame, const Algorithm& algorithm, const Input& input) {
  const Index n = input.text.size();
  const std::string pattern = quote(input.problem.pattern);
  frame.headline = n == 0 ? fmt::format("Prepare the pattern {}; the text is empty.", pattern)
                          : fmt::format("Find {} {} in a text of {}.",
                                        input.problem.options.first ? "the first" : "every",
                                        pattern, counted(n, "symbol"));
  frame.reason = algorithm.idea;
  frame.variables = {{"n", n}, {"m", std::ssize(input.pattern)}};
}

void explainBegin(Frame& frame, const Algorithm& algorithm) {
  frame.headline = "Preprocessing is done. The search starts at shift 0.";
  frame.reason =
      algorithm.traits.hashes
          ? "From here on each window's hash is rolled from the one before."
          : "What was worked out depends on the pattern alone, so it serves for any text.";
  frame.variables = {{"shift s", 0}};
}

void explainEnd(Frame& frame, const Algorithm& algorithm, const Input& input) {
  const Counters& totals = frame.step.counters;
  const Index n = input.text.size();
  const Index m = std::ssize(input.pattern);
  frame.reason = workDone(totals, algorithm.traits);
  frame.variables = {{"n", n}, {"m", m}};
  if (totals.matches == 0) {
    frame.headline = "Done: the pattern does not occur in the text.";
    if (n == 0) {
      frame.headline = "Done: the pattern is prepared.";
      frame.reason = "The text is empty, so there was nothing to search.";
    }
    if (n > 0 && m > n) frame.reason = "The pattern is longer than the text. " + frame.reason;
  } else if (input.problem.options.first) {
    frame.headline = fmt::format("Done: the first match is at shift {}.", frame.matches->nth(0));
  } else {
    frame.headline =
        fmt::format("Done: {}, at shift{} {}.", counted(totals.matches, "match", "matches"),
                    totals.matches == 1 ? "" : "s", listShifts(*frame.matches));
  }
}

}  // namespace shiftscope
