#include "narration/marks.hpp"

#include <algorithm>

#include "words/sentence.hpp"

namespace shiftscope {
namespace {

/// Joins a neighbour of the same tone, so that a long pattern still has few spans.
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
  // These are not found in the order of their shifts, or not once for each.
  const Traits& traits = trace.algorithm().traits;
  if (!trace.input().more_patterns.empty() || traits.indexes || traits.approximate)
    frame.found_below = step.event == Event::Done ? trace.n() : step.shift;
  frame.occurrences = [&starts = trace.matches(), below = frame.found_below, m = trace.m()](
                          Index begin, Index end) {
    std::vector<Occurrence> found;
    Index s = begin - m;
    // They are counted first, so that `next` never looks on through the rest of a long text.
    for (Index left = begin < end ? starts.countIn(s + 1, std::min(end, below)) : 0; left > 0;
         --left) {
      s = starts.next(s + 1);
      found.push_back({.begin = s, .end = s + m});
    }
    return found;
  };
  if (step.event != Event::Done) frame.upper.marks.push_back({0, step.shift, Tone::Passed});
  if (step.table != nullptr) frame.lit.push_back({step.table, step.entry, Tone::Focus, {}});
  if (step.event == Event::Match) frame.mood = Tone::Match;
  if (step.event == Event::Spurious) frame.mood = Tone::Spurious;
  frame.focus = step.i;
  return frame;
}

void spellFinds(Frame& frame) {
  if (frame.keywords.empty()) return;
  Frame found{.step = frame.step, .occurrences = frame.occurrences, .keywords = frame.keywords};
  frame.finds = [found = std::move(found)](Index begin, Index end) {
    std::vector<Find> finds;
    for (const Occurrence& one : found.occurrences(begin, end))
      finds.push_back({{one.begin, one.end, found.reports(one) ? Tone::Focus : Tone::Match},
                       found.keywords[one.keyword]});
    return finds;
  };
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

void moveRight(Frame& frame, Index columns) {
  const auto move = [columns](Span& span) {
    span = {span.begin + columns, span.end + columns, span.tone};
  };
  frame.text_start = columns;
  frame.shift += columns;
  if (frame.focus != kNone) frame.focus += columns;
  std::ranges::for_each(frame.upper.marks, move);
  if (frame.window) move(*frame.window);
  if (frame.evidence) move(*frame.evidence);
  for (Bracket& bracket : frame.above) move(bracket.columns);
  for (Ghost& ghost : frame.ghosts) ghost.shift += columns;
  frame.matches = frame.spurious = nullptr;
  frame.occurrences = [columns, in_text = frame.occurrences](Index begin, Index end) {
    std::vector<Occurrence> found = in_text(begin - columns, end - columns);
    for (Occurrence& one : found) {
      one.begin += columns;
      one.end += columns;
    }
    return found;
  };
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
  Ghost ghost{.shift = before.shift,
              .label = say("shift {s}", {{"s", before.shift}}),
              .marks = pairsOf(before),
              .name = "before"};
  if (before.outcome == Tone::Match) {
    ghost.marks = {{0, trace.m(), Tone::Match}};
    ghost.label = say("matched at shift {s}", {{"s", before.shift}});
  } else if (!before.comparisons.empty() && !before.comparisons.back().equal) {
    const Index j = before.comparisons.back().place;
    const Index i = before.shift + j;
    ghost.label = say("failed at shift {s}", {{"s", before.shift}});
    if (frame.focus == kNone) frame.focus = i;
    // Another symbol may have decided the move, and a symbol that has moved in has not failed.
    if (toneAt(frame.upper.marks, i) != Tone::Focus && frame.shift > i)
      frame.upper.marks.push_back({i, i + 1, Tone::Differ});
  }
  frame.ghosts.insert(frame.ghosts.begin(), std::move(ghost));
  if (frame.awaits_line || last.event == Event::Lookup) frame.cause_line = last.line;
  // The entries that were read for this move stay lit.
  for (Index k = frame.step.index - 1; trace.step(k).event == Event::Lookup; --k) {
    trace.narrate(k, [&](const Frame& lookup) {
      for (const Lit& lit : lookup.lit) {
        if (std::ranges::count(frame.lit, lit.table, &Lit::table) == 0) frame.lit.push_back(lit);
      }
      return false;
    });
  }
}

}  // namespace shiftscope
