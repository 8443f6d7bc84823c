#include "narration/bookends.hpp"

#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

std::string listMatches(const HitSet& matches) {
  constexpr Index kMost = 5;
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
  frame.headline = say(trace.n() == 0                  ? "Prepare the pattern {P}."
                       : trace.problem().options.first ? "Find the first {P} in the text."
                                                       : "Find every {P} in the text.",
                       {{"P", quote(trace.problem().pattern)}});
  frame.reason = wordingOf(trace.problem()).idea;
}

std::string whatKeywordsAreSought(const Trace& trace) {
  return say(trace.n() == 0                  ? "Prepare the keywords {all}."
             : trace.problem().options.first ? "Find the first of {all}."
                                             : "Find every {all}.",
             {{"all", quoteKeywords(keywordsOf(trace.problem()), 4)}});
}

std::string whatKeywordsWereFound(const Trace& trace) {
  return say(trace.n() == 0                ? "Done: the keywords are prepared."
             : trace.totals().matches == 0 ? "Done: no keyword occurs in the text."
                                           : "Done: {count|# match|# matches}.",
             {{"count", trace.totals().matches}});
}

void tellResult(Frame& frame, const Trace& trace, const std::string& work_done) {
  const Counters& totals = frame.step.counters;
  const char* why = stoppedAtFirst(frame, trace) ? "The search stops at the first match"
                    : trace.n() < trace.m() && trace.input().more_patterns.empty()
                        ? "P is longer than the text"
                    : readsWholeText(trace.problem()) ? "The whole text has been read"
                                                      : "No later shift fits";
  frame.reason = say(addsPreprocessing(trace.problem()) && totals.preprocessing_comparisons > 0
                         ? "{why}, after {own:comparison}, or {sum} with the table's {table}."
                         : "{why}, after {work}.",
                     {{"why", why},
                      {"work", work_done},
                      {"own", totals.comparisons},
                      {"table", totals.preprocessing_comparisons},
                      {"sum", Index{totals.comparisons} + totals.preprocessing_comparisons}});
  if (trace.n() == 0) {
    frame.headline = "Done: the pattern is prepared.";
    frame.reason = "The text is empty, so nothing is searched.";
  } else if (totals.matches == 0) {
    frame.headline = "Done: the pattern does not occur in the text.";
  } else if (stoppedAtFirst(frame, trace)) {
    frame.headline = say("Done: the first match is at shift {s}.", {{"s", trace.matches().nth(0)}});
  } else {
    frame.headline = listMatches(trace.matches());
  }
}

}  // namespace shiftscope
