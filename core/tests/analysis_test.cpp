#include <numeric>

#include "every_algorithm.hpp"
#include "shiftscope/growth.hpp"
#include "shiftscope/hash_lab.hpp"
#include "shiftscope/linearity.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
FOR_EVERY_ALGORITHM(Analysis);

Numbers spuriousHits(SymbolView text, SymbolView pattern, Index d, Index q) {
  Numbers shifts;
  for (Index s = 0; s + std::ssize(pattern) <= std::ssize(text); ++s) {
    const SymbolView window = text.substr(s, pattern.size());
    if (window != pattern && oracle::hash(window, U'0', d, q) == oracle::hash(pattern, U'0', d, q))
      shifts.push_back(s);
  }
  return shifts;
}

TEST(HashLab, SurveyAgreesWithHashingEveryWindow) {
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Symbols text = random.symbols(U"0123", random.below(40));
    const Symbols pattern = random.symbols(U"0123", random.between(1, 3));
    const Index d = random.between(1, 12);
    const Index q = random.between(1, 600);
    const HashSurvey survey =
        surveyHashes(Input({"rabin-karp", text, pattern, {.radix = d, .modulus = q}}), 20);
    EXPECT_EQ(survey.matches, std::ssize(oracle::matches(text, pattern)));
    EXPECT_EQ(survey.spurious, std::ssize(spuriousHits(text, pattern, d, q)));
    ASSERT_EQ(survey.by_modulus.size(), 19);
    for (const auto& sample : survey.by_modulus) {
      EXPECT_EQ(sample.spurious, std::ssize(spuriousHits(text, pattern, d, sample.modulus)));
    }
    Numbers histogram(survey.histogram.size());
    for (Index s = 0; s < survey.windows; ++s) {
      ++histogram.at(oracle::hash(text.substr(s, pattern.size()), U'0', d, q) /
                     survey.bucket_width);
    }
    EXPECT_EQ(survey.histogram, histogram);
  }
}

Index changesBetween(SymbolView a, SymbolView b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Index{0}, std::plus(),
                            std::not_equal_to());
}

TEST(HashLab, PlantingChangesAsFewSymbolsAsAnyTextWould) {
  Random random(2);
  int planted = 0;
  int refused = 0;
  for (int round = 0; round < 150; ++round) {
    const Symbols text = random.symbols(U"012", 5);
    const Symbols pattern = random.symbols(U"012", random.between(2, 4));
    const Index q = random.between(2, 45);
    const Numbers before = spuriousHits(text, pattern, 3, q);
    const auto solves = [&](SymbolView other) {
      return oracle::matches(other, pattern) == oracle::matches(text, pattern) &&
             !std::ranges::includes(before, spuriousHits(other, pattern, 3, q));
    };
    Index fewest = 99;
    for (const Symbols& other : oracle::allStrings(U"012", 5, 5)) {
      if (changesBetween(text, other) < fewest && solves(other))
        fewest = changesBetween(text, other);
    }
    const Planting planting =
        plantSpuriousHit(Input({"rabin-karp", text, pattern, {.alphabet = U"012", .modulus = q}}));
    SCOPED_TRACE(testing::Message() << toUtf8(text) << " " << toUtf8(pattern) << " q=" << q);
    if (!planting.text) {
      ++refused;
      EXPECT_EQ(fewest, 99);
      EXPECT_FALSE(planting.failure.empty());
      continue;
    }
    ++planted;
    EXPECT_TRUE(solves(planting.text->view()));
    EXPECT_EQ(
        std::ranges::count(spuriousHits(planting.text->view(), pattern, 3, q), planting.shift), 1);
    EXPECT_EQ(changesBetween(text, planting.text->view()), fewest);
  }
  EXPECT_GT(planted, 30);
  EXPECT_GT(refused, 10);
}

TEST(HashLab, SaysWhenNoCollisionExists) {
  const Planting planting =
      plantSpuriousHit(Input({"rabin-karp", U"2359023141", U"314", {.modulus = 1'009}}));
  EXPECT_FALSE(planting.text);
  EXPECT_TRUE(planting.failure.starts_with("No collision exists"));
}

TEST(Comparison, LooksShowWhatIsRereadAndSkipped) {
  const auto all = [](const Problem& problem) {
    const Trace trace(problem);
    return looks(trace, trace.size(), trace.n());
  };
  EXPECT_EQ(all({"naive", U"aaaaa", U"aab"}), (Numbers{1, 2, 3, 2, 1}));
  EXPECT_EQ(all({"boyer-moore", U"aaaaaa", U"bbb"}), (Numbers{0, 0, 1, 0, 0, 1}));
  EXPECT_EQ(all({"quick-search", U"aaaaaa", U"bb"}), (Numbers{1, 0, 1, 1, 0, 1}));
  EXPECT_EQ(all({"automaton", U"abab", U"ab"}), (Numbers{1, 1, 1, 1}));
  EXPECT_EQ(all({"rabin-karp", U"1111", U"12"}), (Numbers{2, 2, 1, 1}));
}

TEST_P(Analysis, TheClockNeverRunsAheadOfTheWork) {
  forRandomTraces(30, [](const Trace& trace) {
    Index previous = 0;
    for (Index clock = 0; clock <= trace.totals().work(); ++clock) {
      const Index step = stepAtWork(trace, clock);
      EXPECT_GE(step, previous);
      EXPECT_LE(trace.step(step).counters.work(), clock);
      if (clock > 0 && clock < trace.totals().work() && trace.step(step).counters.work() < clock)
        EXPECT_GT(trace.step(step + 1).counters.work(), clock);
      previous = step;
    }
  });
}

TEST(Growth, NaiveWorstCaseIsTheTextbookProduct) {
  const Growth growth =
      measureGrowth({.axis = GrowthAxis::PatternLength, .family = InputFamily::Worst}, {"naive"});
  ASSERT_FALSE(growth.sizes.empty());
  for (std::size_t k = 0; k < growth.sizes.size(); ++k) {
    EXPECT_EQ(growth.series[0].work[k], (1'000 - growth.sizes[k] + 1) * growth.sizes[k]);
  }
}

TEST(Linearity, TheLevelIsAMatchedPrefixAndFallsNoMoreOftenThanItRose) {
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    const std::array ids{"kmp", "kmp-failure", "kmp-strong"};
    const Trace trace(oracle::randomProblem(ids.at(round % 3), random));
    const Tallies tallies(trace);
    Index equal = 0;
    for (const Step& step : oracle::stepsOf(trace)) {
      if (step.event == Event::Begin) equal = 0;
      const Index level = levels(trace, step.index, step.index).at(0).length;
      if (step.event == Event::Compare && step.equal) ++equal;
      if (step.event == Event::Compare && step.equal && step.phase == Phase::Search) {
        EXPECT_EQ(level, oracle::longestPrefix(trace.input().pattern,
                                               trace.input().text.view().substr(0, step.i + 1),
                                               trace.m()));
      }
      const Tally tally = tallies.at(step.index);
      EXPECT_EQ(tally.rises, equal);
      EXPECT_LE(tally.falls + level, tally.rises);
      EXPECT_LE(tally.comparisons, 2 * tally.symbols);
    }
  }
  EXPECT_EQ(borderChain(U"abababaab", 7), (Numbers{5, 3, 1}));
}

}  // namespace
}  // namespace shiftscope
