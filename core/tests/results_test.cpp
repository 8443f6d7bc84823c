#include <cstdlib>
#include <set>

#include "every_algorithm.hpp"
#include "lecture_figures.hpp"
#include "shiftscope/growth.hpp"
#include "shiftscope/hashing.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
FOR_ALGORITHMS(Results, isExact);
FOR_ALGORITHMS(PatternTables, slides);

Numbers valuesOf(const Trace& trace, Event event, Index Step::*field) {
  Numbers values;
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.event == event) values.push_back(step.*field);
  }
  return values;
}

TEST(Lectures, EveryFigureIsReproduced) {
  for (const auto& figure : oracle::lectureFigures()) {
    SCOPED_TRACE(figure.id);
    const Trace trace(figure.problem);
    EXPECT_EQ(trace.matches().list(), figure.shifts);
    EXPECT_EQ(trace.totals().comparisons, figure.comparisons);
    EXPECT_EQ(oracle::tablesOf(trace), figure.tables);
    EXPECT_EQ(valuesOf(trace, Event::HashTest, &Step::value), figure.windows);
    EXPECT_EQ(trace.spurious().list(), figure.spurious);
    if (figure.d_q_h_p.empty()) continue;
    const Hasher hash(trace.input());
    EXPECT_EQ((Numbers{hash.d(), hash.q(), hash.h(), hash.of(figure.problem.pattern)}),
              figure.d_q_h_p);
  }
}

TEST(Lectures, PublishedFiguresForGcagagag) {
  const auto run = [](const char* id) {
    return Trace(Problem{id, U"GCATCGCAGAGAGTATACAGTACG", U"GCAGAGAG"});
  };
  EXPECT_EQ(run("boyer-moore-full").totals().comparisons, 17);
  EXPECT_EQ(oracle::tablesOf(run("boyer-moore-full"))["good_suffix"],
            (Numbers{7, 7, 7, 2, 7, 4, 7, 1}));
  EXPECT_EQ(oracle::tablesOf(run("kmp-strong"))["next"], (Numbers{-1, 0, 0, -1, 1, -1, 1, -1, 1}));
  const auto shifts = [&](const char* id) {
    const Trace trace = run(id);
    const Table& table = *trace.tables()[0];
    return Numbers{table.of(U'A'), table.of(U'C'), table.of(U'G'), table.of(U'T')};
  };
  EXPECT_EQ(shifts("horspool"), (Numbers{1, 6, 2, 8}));
  EXPECT_EQ(shifts("quick-search"), (Numbers{2, 7, 1, 9}));
}

TEST(Lectures, GalilsRuleComparesEachSymbolOfARunOnce) {
  Problem problem{"boyer-moore-full", Symbols(40, U'a'), Symbols(5, U'a')};
  EXPECT_EQ(Trace(problem).totals().comparisons, 36 * 5);
  problem.options.galil = true;
  EXPECT_EQ(Trace(problem).totals().comparisons, 40);
}

TEST(RabinKarp, ArithmeticIsExactAtTheLimits) {
  const Symbols text = U"\U0010FFFD😀ž\U0010FFFD\U0010FFFD😀žab";
  for (const Index d : {Index{1}, Index{256}, kMaxHashParameter - 1, kMaxHashParameter}) {
    for (const Index q : {Index{1}, Index{2}, Index{4'294'967'291}, kMaxHashParameter}) {
      const Trace trace(Problem{"rabin-karp", text, U"\U0010FFFD😀ž", {.radix = d, .modulus = q}});
      Numbers expected;
      for (Index s = 0; s + 3 <= std::ssize(text); ++s)
        expected.push_back(oracle::hash(text.substr(s, 3), 0, d, q));
      EXPECT_EQ(valuesOf(trace, Event::HashTest, &Step::value), expected);
      EXPECT_EQ(trace.matches().list(), (Numbers{0, 4}));
    }
  }
}

TEST_P(Results, AllShortTwoLetterInputs) {
  const Index longest = runsShorter() ? 5 : 8;
  for (const Symbols& pattern : oracle::allStrings(U"ab", 1, 5)) {
    for (const Symbols& text : oracle::allStrings(U"ab", 0, longest)) {
      const Problem problem{
          GetParam(), text, pattern, {.modulus = 3, .galil = text.size() % 2 == 0}};
      ASSERT_EQ(Trace(problem).matches().list(), oracle::matches(text, pattern))
          << oracle::describe(problem);
    }
  }
}

TEST_P(PatternTables, OfAllShortPatterns) {
  auto patterns = oracle::allStrings(U"ab", 7, 10);
  std::ranges::copy(oracle::allStrings(U"abc", 1, 6), std::back_inserter(patterns));
  for (const Symbols& pattern : patterns) {
    ASSERT_EQ(oracle::tablesOf(Trace(Problem{GetParam(), U"", pattern})),
              oracle::tables(GetParam(), pattern))
        << toUtf8(pattern);
  }
}

TEST_P(Results, RandomInputsWithinTheTextbookBound) {
  forRandomTraces(runsShorter() ? 400 : 1'500, [](const Trace& trace) {
    const Problem& problem = trace.problem();
    const auto expected = oracle::reports(problem);
    std::set<Index> shifts;
    for (const auto& [keyword, shift] : expected) shifts.insert(shift);
    EXPECT_EQ(trace.matches().list(), Numbers(shifts.begin(), shifts.end()));
    EXPECT_EQ(oracle::reportsOf(trace), expected);
    EXPECT_EQ(trace.countMatchesUnrecorded(), std::ssize(expected));
    EXPECT_LE(boundedCount(trace), trace.algorithm().bound(problem).value.value_or(4 * trace.n()));
    const Index prepared = isIndex(trace.algorithm()) ? trace.n() + 1 : trace.m();
    EXPECT_LE(trace.totals().preprocessing_comparisons,
              GetParam() == "suffix-tree" ? prepared * prepared / 2 : 2 * prepared);
  });
}

TEST_P(Results, LongPatternsAndSeparatorLikeSymbols) {
  Random random(7);
  const Symbols alphabet{U'$', U'#', 0, kRecordBreak, 0x10FFFF};
  for (const Index m : {63, 64, 65, 128, 129, 1024}) {
    const Symbols unit = random.symbols(alphabet, 7);
    Symbols text;
    while (std::ssize(text) < 3 * m) text += unit;
    const Symbols pattern = text.substr(2, m);
    text[2 * m] = U'x';
    const Trace trace(Problem{GetParam(), text, pattern, {.galil = true}});
    EXPECT_EQ(trace.matches().list(), oracle::matches(text, pattern)) << m;
  }
}

TEST_P(Results, IgnoringCaseKeepsPositions) {
  EXPECT_EQ(Trace(Problem{GetParam(), U"xAbaB", U"aB", {.ignore_case = true}}).matches().list(),
            (Numbers{1, 3}));
}

TEST_P(Results, NoMatchCrossesTwoRecords) {
  const Text text(Symbols(U"cab") + kRecordBreak + U"abba", {{"one", 0}, {"two", 4}});
  EXPECT_EQ(Trace(Problem{GetParam(), text, U"ba", {.alphabet = U"abc"}}).matches().list(),
            Numbers{6});
}

TEST_P(Results, TheWorstInputCostsAtLeastTheBestAndRandomOnesAreWithinIt) {
  const auto cost = [](InputFamily family) {
    return boundedCount(Trace(growthInput({.family = family}, GetParam(), 1000)));
  };
  EXPECT_LE(cost(InputFamily::Best), cost(InputFamily::Random));
  EXPECT_LE(cost(InputFamily::Random), cost(InputFamily::Worst));
  const Problem worst = growthInput({.family = InputFamily::Worst}, GetParam(), 1000);
  // A binary search is spared the rows that are shorter than the pattern, and a rounded-up halving.
  const Index tight = GetParam() == "suffix-array" ? 80 : 98;
  EXPECT_GE(cost(InputFamily::Worst),
            findAlgorithm(GetParam()).bound(worst).value.value_or(0) * tight / 100);
}

TEST_P(Results, EachKindOfTestThatIsMadeIsDeclared) {
  const Algorithm& algorithm = findAlgorithm(GetParam());
  forRandomTraces(60, [&](const Trace& trace) {
    for (const auto count : {&Counters::comparisons, &Counters::hash_tests, &Counters::transitions,
                             &Counters::spurious})
      EXPECT_TRUE(trace.totals().*count == 0 || algorithm.counts(count));
  });
}

TEST_P(Results, OccurrencesAreThoseOfTheDefinition) {
  forRandomTraces(60, [](const Trace& trace) {
    const std::vector<Symbols> keywords = keywordsOf(trace.problem());
    std::multiset<std::pair<Index, Index>> expected;
    for (const auto& [keyword, shift] : oracle::reports(trace.problem()))
      expected.emplace(shift, shift + std::ssize(keywords[keyword]));
    std::multiset<std::pair<Index, Index>> found;
    for (const Occurrence& one : trace.occurrences(0, trace.n())) found.emplace(one.begin, one.end);
    EXPECT_EQ(found, expected);
  });
}

}  // namespace
}  // namespace shiftscope
