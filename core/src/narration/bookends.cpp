#include "narration/bookends.hpp"

#include "shiftscope/course.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

std::string listMatches(const HitSet& matches) {
  constexpr Index kMost = 8;
  const Index count = matches.size();
  std::string list;
  for (Index k = 0; k < (count > kMost ? kMost : count - 1); ++k)
    list += (k > 0 ? ", " : "") + number(matches.nth(k));
  return say(count == 1       ? "Done: 1 match, at shift {last}."
             : count <= kMost ? "Done: {count} matches, at shifts {list} and {last}."
                              : "Done: {count} matches, at shifts {list} and {more} more.",
             {{"count", grouped(count)},
              {"list", list},
              {"last", matches.nth(count - 1)},
              {"more", grouped(count - kMost)}});
}

bool stoppedAtFirst(const Frame& frame, const Trace& trace) {
  return frame.step.counters.matches > 0 && trace.problem().options.first;
}

}  // namespace

void tellWhatIsSought(Frame& frame, const Trace& trace) {
  frame.headline =
      say(trace.n() == 0                  ? "Prepare the pattern {P}; the text is empty."
          : trace.problem().options.first ? "Find the first {P} in a text of {n:symbol}."
                                          : "Find every {P} in a text of {n:symbol}.",
          {{"P", quote(trace.problem().pattern)}, {"n", trace.n()}});
  frame.reason = wordingOf(trace.problem()).idea;
}

std::string whyItEnded(const Frame& frame, const Trace& trace) {
  const Index last = trace.n() - trace.m();
  return say(stoppedAtFirst(frame, trace) ? "The search was asked to stop at the first match."
             : last < 0 && trace.input().more_patterns.empty()
                 ? "The pattern is longer than the text."
             : readsWholeText(trace.problem()) ? "The search has read all {n:symbol} of the text."
             : frame.shift > last ? "At shift {s} the pattern hangs over the text's end: the last "
                                    "shift that fits is n − m = {last}."
             : trace.algorithm().potential ? "The text has ended, and no later shift fits."
                                           : "Shift n − m = {last} was the last at which the "
                                             "pattern fits, and no text symbol follows it.",
             {{"n", trace.n()}, {"s", frame.shift}, {"last", last}});
}

void tellResult(Frame& frame, const Trace& trace, const std::string& work_done) {
  const Counters& totals = frame.step.counters;
  frame.reason =
      together({whyItEnded(frame, trace), work_done,
                addsPreprocessing(trace.problem()) && totals.preprocessing_comparisons > 0
                    ? say("With the table's {table}, that is {sum} in all.",
                          {{"table", totals.preprocessing_comparisons},
                           {"sum", Index{totals.comparisons} + totals.preprocessing_comparisons}})
                    : ""});
  if (trace.n() == 0) {
    frame.headline = "Done: the pattern is prepared.";
    frame.reason = "The text is empty, so there was nothing to search.";
  } else if (totals.matches == 0) {
    frame.headline = "Done: the pattern does not occur in the text.";
  } else if (stoppedAtFirst(frame, trace)) {
    frame.headline = say("Done: the first match is at shift {s}.", {{"s", trace.matches().nth(0)}});
  } else {
    frame.headline = listMatches(trace.matches());
  }
}

}  // namespace shiftscope
