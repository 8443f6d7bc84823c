#include <set>

#include "every_algorithm.hpp"
#include "shiftscope/alignments.hpp"
#include "shiftscope/navigation.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Replay);
FOR_ALGORITHMS(Sliding, slides);

TEST_P(Replay, SeekingEqualsPlayingAcrossCheckpoints) {
  forRandomTraces(runsShorter() ? 20 : 60, [](const Trace& whole) {
    const std::vector<Step> played = oracle::stepsOf(whole);
    ASSERT_EQ(std::ssize(played), whole.size());
    for (const Index spacing : {1, 7}) {
      const Trace trace(whole.problem(), {.checkpoint_spacing = spacing});
      for (Index k = whole.size() - 1; k >= 0; --k) {
        Step sought = trace.step(k);
        ASSERT_EQ(sought.table == nullptr, played[k].table == nullptr);
        sought.table = played[k].table;
        ASSERT_EQ(sought, played[k]) << k;
        ASSERT_EQ(trace.frame(k).explanation(), whole.frame(k).explanation());
      }
    }
  });
}

TEST_P(Replay, SeekingEqualsPlayingFarFromACheckpoint) {
  Random random(9);
  const Trace trace(Problem{GetParam(), random.symbols(U"ab", 900), U"abab"},
                    {.checkpoint_spacing = 500});
  Index matches = 0;
  for (const Step& played : oracle::stepsOf(trace)) {
    ASSERT_EQ(trace.step(played.index), played);
    if (played.event == Event::Match) ASSERT_EQ(stepOfMatch(trace, ++matches), played.index);
  }
  EXPECT_GT(matches, 20);
}

TEST_P(Sliding, CountersCountTheSteps) {
  forRandomTraces(200, [](const Trace& trace) {
    std::set<Index> tested;
    Index comparisons = 0;
    Index shift = 0;
    for (const Step& step : oracle::stepsOf(trace)) {
      const bool compares = step.phase == Phase::Search && step.event == Event::Compare;
      if (compares) {
        ++comparisons;
        EXPECT_EQ(step.i - step.j, step.shift);
        EXPECT_EQ(step.equal, trace.input().text.view()[step.i] == trace.input().pattern[step.j]);
      }
      if (compares || step.event == Event::HashTest) tested.insert(step.shift);
      if (step.event == Event::Shift) EXPECT_GT(step.shift, shift);
      EXPECT_GE(step.shift, shift);
      shift = step.shift;
      EXPECT_EQ(step.counters.comparisons, comparisons);
      EXPECT_EQ(step.counters.alignments, std::ssize(tested));
    }
  });
}

TEST_P(Sliding, AlignmentRowsNumberEveryComparisonInOrder) {
  forRandomTraces(100, [](const Trace& trace) {
    const auto rows = alignments(trace, 0, trace.size(), trace.size());
    ASSERT_EQ(std::ssize(rows), trace.totals().alignments);
    Index expected = 0;
    for (const Alignment& row : rows) {
      EXPECT_EQ(trace.input().text.view().substr(row.shift, row.known),
                trace.input().pattern.substr(0, row.known));
      EXPECT_EQ(std::ssize(alignments(trace, 0, trace.size(), row.step)), &row - rows.data() + 1);
      for (const Comparison& comparison : row.comparisons) EXPECT_EQ(comparison.number, ++expected);
    }
    EXPECT_EQ(expected, trace.totals().comparisons);
  });
}

TEST_P(Replay, NextAndPreviousFindTheNeighbouringHitAndShift) {
  forRandomTraces(40, [](const Trace& whole) {
    const Trace trace(whole.problem(), {.checkpoint_spacing = 5});
    const auto steps = oracle::stepsOf(trace);
    const auto hit = [&](Index k) {
      return steps[k].event == Event::Match || steps[k].event == Event::Spurious;
    };
    std::optional<Index> previous;
    for (Index k = 0; k < trace.size(); ++k) {
      EXPECT_EQ(previousHit(trace, k), previous);
      if (hit(k)) previous = k;
    }
    std::optional<Index> next_hit;
    std::optional<Index> next_shift;
    for (Index k = trace.size() - 1; k >= trace.searchStart(); --k) {
      EXPECT_EQ(nextHit(trace, k), next_hit);
      EXPECT_EQ(nextMove(trace, k), next_shift);
      if (hit(k)) next_hit = k;
      const bool narrows =
          steps[k].event == Event::Narrow || (hit(k) && isIndex(trace.algorithm()));
      if (narrows || (k > 0 && steps[k].shift > steps[k - 1].shift)) next_shift = k;
    }
  });
}

TEST_P(Replay, ABookmarkFindsItsStepAgain) {
  forRandomTraces(60, [](const Trace& trace) {
    for (Index k = 0; k < trace.size(); ++k) ASSERT_EQ(stepOf(trace, bookmarkOf(trace, k)), k);
  });
}

TEST_P(Replay, NothingIsRevealedBeforeItsStep) {
  forRandomTraces(60, [](const Trace& trace) {
    for (const Step& step : oracle::stepsOf(trace)) {
      const Frame frame = trace.frame(step.index);
      if (step.event == Event::Write) {
        EXPECT_EQ(step.table->textAt(step.entry, 0), "");
        EXPECT_EQ(step.table->writtenAt(step.entry, trace.size()) >= step.index, true);
        EXPECT_EQ(step.table->writtenAt(step.entry, step.index), step.index);
      }
      if (frame.matches == nullptr) continue;
      Index shown = 0;
      for (Index column = 0; column < trace.n(); ++column) shown += frame.matchAt(column) ? 1 : 0;
      if (trace.input().more_patterns.empty() && slides(trace.algorithm()))
        EXPECT_EQ(shown, step.counters.matches);
      EXPECT_EQ(std::ssize(frame.occurrences(0, trace.n())), step.counters.matches);
      EXPECT_LE(shown, step.counters.matches);
      if (frame.finds) EXPECT_EQ(std::ssize(frame.finds(0, trace.n())), step.counters.matches);
    }
  });
}

TEST(Bookmark, OfAStepThatNoLongerExistsFindsTheSamePointOfTheRun) {
  const Trace trace(Problem{"kmp", U"bacbababaabcbab", U"ababaca"});
  const Step step =
      trace.step(stepOf(trace, {Phase::Search, 11, 4, "an-event-of-another-release", 3}));
  EXPECT_EQ(step.counters.comparisons, 11);
  EXPECT_EQ(step.shift, 4);
}

TEST(Recording, CanBeCancelledAndRefusesTooManySteps) {
  const Problem problem{"naive", Symbols(100'000, U'a'), U"aaab"};
  const Progress cancel = [](double share) {
    if (share > 0.5) throw std::range_error("cancelled");
  };
  EXPECT_THROW(Trace(problem, {.progress = cancel}), std::range_error);
  EXPECT_THROW(Trace(problem, {.step_limit = 1'000}), InputError);
}

TEST(HitSet, AgreesWithASortedList) {
  Random random(3);
  std::set<Index> members;
  HitSet set(5'000);
  for (int k = 0; k < 300; ++k)
    set.add(*members.insert(random.below(k % 2 == 0 ? 700 : 5'000)).first);
  set.seal();
  const oracle::Numbers sorted(members.begin(), members.end());
  EXPECT_EQ(set.list(), sorted);
  for (Index rank = 0; rank < std::ssize(sorted); ++rank) {
    EXPECT_EQ(set.nth(rank), sorted[rank]);
    EXPECT_EQ(set.countIn(-5, sorted[rank]), rank);
  }
}

}  // namespace
}  // namespace shiftscope
