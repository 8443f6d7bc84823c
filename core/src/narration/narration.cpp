#include "narration/narration.hpp"

#include <algorithm>

#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"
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

/// The shifts of the leftmost matches, keyword by keyword.
std::string listFinds(const Frame& frame, const Trace& trace) {
  constexpr Index kMost = 20;
  constexpr std::size_t kMostKeywords = 13;
  std::vector<std::pair<Symbols, std::string>> shifts;
  Index listed = 0;
  const auto full = [&] { return listed == kMost || shifts.size() == kMostKeywords; };
  for (Index s = trace.matches().next(0); s != kNone && !full(); s = trace.matches().next(s + 1)) {
    for (const Find& find : frame.finds(s, s + 1)) {
      if (find.columns.begin != s || full()) continue;
      auto known = std::ranges::find(shifts, find.symbols, &decltype(shifts)::value_type::first);
      if (known == shifts.end()) known = shifts.emplace(known, find.symbols, "");
      known->second += (known->second.empty() ? "" : ", ") + number(s);
      ++listed;
    }
  }
  std::string list;
  for (const auto& [keyword, at] : shifts)
    list += (list.empty() ? "“" : "; “") + spell(keyword, 9) + "” " + at;
  const Index more = frame.step.counters.matches - listed;
  return say(more > 0 ? "Shifts: {list}; and {more} more." : "{count|Shift|Shifts}: {list}.",
             {{"list", list}, {"more", grouped(more)}, {"count", listed}});
}

std::string workDone(const Counters& totals, const Traits& traits) {
  return say(traits.keywords      ? "It took {transitions:transition}, failure links included."
             : traits.transitions ? "It took {transitions:transition} and no comparisons."
             : traits.hashes ? "It took {tests:hash test} and {comparisons:comparison}, and met "
                               "{spurious:spurious hit}."
                             : "It took {comparisons:comparison} over {alignments:alignment}.",
             {{"transitions", totals.transitions},
              {"tests", totals.hash_tests},
              {"comparisons", totals.comparisons},
              {"spurious", totals.spurious},
              {"alignments", totals.alignments}});
}

void explainStart(Frame& frame, const Trace& trace) {
  const std::vector<Symbols> keywords = keywordsOf(trace.problem());
  frame.headline =
      say(trace.n() == 0 && keywords.size() > 1 ? "Prepare the keywords {P}; the text is empty."
          : trace.n() == 0                      ? "Prepare the pattern {P}; the text is empty."
          : trace.problem().options.first && keywords.size() > 1
              ? "Find which of {P} ends first in a text of {n:symbol}."
          : trace.problem().options.first ? "Find the first {P} in a text of {n:symbol}."
                                          : "Find every {P} in a text of {n:symbol}.",
          {{"P", quoteKeywords(keywords, 8)}, {"n", trace.n()}});
  frame.reason = wordingOf(trace.problem()).idea;
}

void explainBegin(Frame& frame, const Trace& trace) {
  frame.headline = frame.tree ? "Preprocessing is done. The search starts in state 0, the root."
                              : "Preprocessing is done. The search starts at shift 0.";
  frame.reason = trace.rule();
}

void explainEnd(Frame& frame, const Trace& trace) {
  const Counters& totals = frame.step.counters;
  const Algorithm& algorithm = trace.algorithm();
  const bool stopped = totals.matches > 0 && trace.problem().options.first;
  const bool several = !trace.input().more_patterns.empty();
  const bool reads_all = readsWholeText(trace.problem());
  const char* why = stopped ? "The search was asked to stop at the first match."
                    : trace.m() > trace.n() && !several ? "The pattern is longer than the text."
                    : reads_all ? "The search has read all {n:symbol} of the text."
                    : algorithm.potential && frame.shift <= trace.n() - trace.m()
                        ? "The text has ended, and no later shift fits."
                    : frame.shift > trace.n() - trace.m()
                        ? "At shift {s} the pattern hangs over the text's end: the last shift that "
                          "fits is n − m = {last}."
                        : "Shift n − m = {last} was the last at which the pattern fits, and no "
                          "text symbol follows it.";
  frame.reason =
      together({say(why, {{"n", trace.n()}, {"s", frame.shift}, {"last", trace.n() - trace.m()}}),
                workDone(totals, algorithm.traits),
                addsPreprocessing(trace.problem()) && totals.preprocessing_comparisons > 0
                    ? say("With the table's {table}, that is {sum} in all.",
                          {{"table", totals.preprocessing_comparisons},
                           {"sum", Index{totals.comparisons} + totals.preprocessing_comparisons}})
                    : ""});
  if (trace.n() == 0) {
    frame.headline =
        several ? "Done: the keywords are prepared." : "Done: the pattern is prepared.";
    frame.reason = "The text is empty, so there was nothing to search.";
  } else if (totals.matches == 0) {
    frame.headline = several ? "Done: no keyword occurs in the text."
                             : "Done: the pattern does not occur in the text.";
  } else if (several) {
    frame.headline = say("Done: {count|# match|# matches}.", {{"count", totals.matches}});
    frame.reason =
        together({listFinds(frame, trace), stopped ? why : "", workDone(totals, algorithm.traits)});
  } else if (stopped) {
    frame.headline = say("Done: the first match is at shift {s}.", {{"s", trace.matches().nth(0)}});
  } else {
    frame.headline = listMatches(trace.matches());
  }
}

void addPair(std::vector<Span>& pairs, Index place, bool equal) {
  const Tone tone = equal ? Tone::Equal : Tone::Differ;
  if (!pairs.empty() && pairs.back().tone == tone &&
      (place == pairs.back().end || place + 1 == pairs.back().begin)) {
    pairs.back() = {std::min(pairs.back().begin, place), std::max(pairs.back().end, place + 1),
                    tone};
  } else {
    pairs.push_back({place, place + 1, tone});
  }
}

std::vector<Span> pairsOf(const Alignment& alignment) {
  std::vector<Span> pairs{{0, alignment.known, Tone::Known}};
  for (const Comparison& comparison : alignment.comparisons)
    addPair(pairs, comparison.place, comparison.equal);
  return pairs;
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
  // A keyword is found at its end, so several are not found in the order of their shifts.
  if (!trace.input().more_patterns.empty())
    frame.found_below = step.event == Event::Done ? trace.n() : step.shift;
  if (step.event != Event::Done) frame.upper.marks.push_back({0, step.shift, Tone::Passed});
  if (step.table != nullptr) frame.lit.push_back({step.table, step.entry, Tone::Focus, {}});
  if (step.event == Event::Match) frame.mood = Tone::Match;
  if (step.event == Event::Spurious) frame.mood = Tone::Spurious;
  frame.focus = step.i;
  return frame;
}

void markAlignment(Frame& frame, const Alignment& alignment, Index m) {
  if (frame.step.event == Event::Match) {
    frame.upper.marks.push_back({frame.shift, frame.shift + m, Tone::Match});
    if (frame.lower) frame.lower->marks.push_back({0, m, Tone::Match});
  }
  if (frame.focus == kNone && !alignment.comparisons.empty()) {
    frame.focus = alignment.shift + alignment.comparisons.back().place;
  }
  const std::vector<Span> pairs = pairsOf(alignment);
  frame.pairs.insert(frame.pairs.begin(), pairs.begin(), pairs.end());
}

void markCopy(Frame& frame, const Trace& trace) {
  if (!frame.lower || frame.step.counters.preprocessing_comparisons == 0) return;
  std::vector<Span> compared;
  trace.visit(0, [&](const Step& step) {
    if (step.event == Event::Compare && step.i - step.j == frame.shift)
      addPair(compared, step.j, step.equal);
    return step.index < frame.step.index;
  });
  frame.pairs.insert(frame.pairs.end(), compared.begin(), compared.end());
}

void showCause(Frame& frame, const Trace& trace) {
  if (trace.algorithm().room.ghosts == 0) return;
  const Step last = trace.step(frame.step.index - 1);
  const Alignment before = currentAlignment(trace, last);
  const int base = trace.input().base;
  Ghost ghost{.shift = before.shift,
              .label = say("shift {s}", {{"s", before.shift}}),
              .marks = pairsOf(before),
              .name = "before"};
  if (before.outcome == Tone::Match) {
    ghost.marks = {{0, trace.m(), Tone::Match}};
    ghost.label = say("the match at shift {s}", {{"s", before.shift}});
  } else if (!before.comparisons.empty() && !before.comparisons.back().equal) {
    const Index j = before.comparisons.back().place;
    const Index i = before.shift + j;
    ghost.label = say("P[{j}] ≠ T[{i}] at shift {s}",
                      {{"j", j + base}, {"i", i + base}, {"s", before.shift}});
    if (frame.focus == kNone) frame.focus = i;
    // Another symbol may have decided the move.
    frame.upper.marks.push_back({i, i + 1, frame.focus == i ? Tone::Focus : Tone::Differ});
  }
  frame.ghosts.insert(frame.ghosts.begin(), std::move(ghost));
  if (frame.awaits_line || last.event == Event::Lookup) frame.cause_line = last.line;
  for (Index k = frame.step.index - 1; trace.step(k).event == Event::Lookup; --k) {
    trace.narrate(k, [&](const Frame& lookup) {
      for (const Lit& lit : lookup.lit) {
        if (std::ranges::count(frame.lit, lit.table, &Lit::table) == 0) frame.lit.push_back(lit);
      }
      return false;
    });
  }
}

void finishFrame(Frame& frame, const Trace& trace) {
  if (frame.step.event == Event::Start) explainStart(frame, trace);
  if (frame.step.event == Event::Begin) explainBegin(frame, trace);
  if (frame.step.event == Event::Done) explainEnd(frame, trace);
  const bool names_shift = std::ranges::count(frame.variables, "s", &Variable::name) > 0;
  frame.variables.emplace_back("n", trace.n());
  if (trace.algorithm().traits.keywords) return;
  frame.variables.emplace_back("m", trace.m());
  if (frame.step.phase == Phase::Preprocess || names_shift || !frame.lower) return;
  frame.derived.push_back(frame.step.event == Event::Shift
                              ? Variable("shift", frame.shift - frame.step.value, frame.shift)
                              : Variable("shift", frame.shift));
}

}  // namespace shiftscope
