// Each choice against its definition.
#include "every_algorithm.hpp"
#include "shiftscope/hash_lab.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
using oracle::optionsWith;
FOR_ALGORITHMS(Choices, isExact);

Numbers hashesOf(const Trace& trace) {
  Numbers hashes;
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.event == Event::HashTest) hashes.push_back(step.value);
  }
  return hashes;
}

std::vector<std::pair<Index, Index>> comparisonsOf(const Problem& problem) {
  std::vector<std::pair<Index, Index>> pairs;
  for (const Step& step : oracle::stepsOf(Trace(problem))) {
    if (step.event == Event::Compare && step.phase == Phase::Search)
      pairs.emplace_back(step.i, step.j);
  }
  return pairs;
}

std::string refusalOf(const Problem& problem) {
  try {
    check(problem);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST_P(Choices, EveryVariantBuildsTheTablesOfItsDefinition) {
  for (const Options& variant : oracle::variantsOf(GetParam())) {
    for (const Symbols& pattern : oracle::allStrings(U"abc", 1, 5)) {
      const Problem problem = oracle::inVariant({GetParam(), U"", pattern}, variant);
      ASSERT_EQ(oracle::tablesOf(Trace(problem)), oracle::tables(problem))
          << oracle::describe(problem);
    }
  }
}

TEST(Kmp, StoppingToFitLeavesOutExactlyTheComparisonsThatOverhang) {
  constexpr std::array kForms{"kmp", "kmp-failure", "kmp-strong", "kmp-next"};
  Random random(4);
  for (int k = 0; k < 2000; ++k) {
    Problem problem = oracle::randomProblem(kForms.at(k % 4), random);
    auto expected = comparisonsOf(problem);
    std::erase_if(expected, [&](const auto& pair) {
      return pair.first - pair.second > problem.text.size() - std::ssize(problem.pattern);
    });
    choose(problem.options, *findChoice("stop"), "fit");
    ASSERT_EQ(comparisonsOf(problem), expected) << oracle::describe(problem);
  }
}

TEST(KmpNext, MakesTheComparisonsOfKmp) {
  Random random(5);
  for (int k = 0; k < 500; ++k) {
    Problem problem = oracle::randomProblem("kmp", random);
    const auto expected = comparisonsOf(problem);
    const Count for_the_table = Trace(problem).totals().preprocessing_comparisons;
    problem.algorithm = "kmp-next";
    ASSERT_EQ(comparisonsOf(problem), expected) << oracle::describe(problem);
    ASSERT_EQ(Trace(problem).totals().preprocessing_comparisons, for_the_table);
  }
}

TEST(BoyerMoore, EveryCombinationOfRulesTriesTheShiftsOfItsDefinition) {
  Random random(6);
  for (const Options& variant : oracle::variantsOf("boyer-moore-full")) {
    for (int k = 0; k < 200; ++k) {
      const Problem problem =
          oracle::inVariant(oracle::randomProblem("boyer-moore-full", random), variant);
      ASSERT_EQ(oracle::shiftsTried(Trace(problem)), oracle::boyerMooreShifts(problem))
          << oracle::describe(problem);
    }
  }
}

TEST(BoyerMoore, ThePublishedShiftsOfTheExtendedRule) {
  const Trace trace(Problem{"boyer-moore-full", U"GCTTCTGCTACCTTTTGC", U"CCTTTTGC",
                            optionsWith({{"bad-symbol", "nearest"}, {"good-suffix", "off"}})});
  EXPECT_EQ(oracle::shiftsTried(trace), (Numbers{0, 3, 10}));
}

TEST(Conventions, GiveTheirPublishedTables) {
  const auto tables = [](const char* id, const Symbols& pattern, const char* name,
                         const char* value) {
    return oracle::tablesOf(Trace(Problem{id, U"", pattern, optionsWith({{name, value}})}));
  };
  EXPECT_EQ(tables("horspool", U"MAURIAC", "entries", "places"),
            (oracle::Tables{{"last M", {0}},
                            {"last A", {5}},
                            {"last U", {2}},
                            {"last R", {3}},
                            {"last I", {4}},
                            {"last C", {-1}}}));
  EXPECT_EQ(tables("z", U"aaabaab", "z-first", "zero")["z"], (Numbers{0, 2, 1, 0, 2, 1, 0}));
  EXPECT_EQ(tables("shift-or", U"abacdeab", "bits", "and")["mask a"],
            (Numbers{1, 0, 1, 0, 0, 0, 1, 0}));
  EXPECT_EQ(tables("kmp-next", U"ABCDABD", "first-entry", "start")["next"],
            (Numbers{0, 0, 0, 0, 0, 1, 2, 0}));
}

TEST(Conventions, ThatOnlyWriteATableDifferentlyMakeTheSameComparisons) {
  Random random(7);
  for (int k = 0; k < 300; ++k) {
    for (const auto& [id, name, value] : {std::array{"horspool", "entries", "places"},
                                          {"quick-search", "entries", "places"},
                                          {"kmp-next", "first-entry", "start"},
                                          {"z", "z-first", "zero"}}) {
      Problem problem = oracle::randomProblem(id, random);
      const auto expected = comparisonsOf(problem);
      choose(problem.options, *findChoice(name), value);
      ASSERT_EQ(comparisonsOf(problem), expected) << oracle::describe(problem);
    }
  }
}

TEST(Conventions, TheJoinedArrayIsZOfTheJoinedString) {
  Random random(8);
  for (int k = 0; k < 200; ++k) {
    Problem problem = oracle::randomProblem("z", random);
    problem.options = optionsWith({{"z-over", "joined"}});
    const Trace trace(problem);
    const Symbols joined = problem.pattern + U'$' + Symbols(problem.text.view());
    const Track row = trace.frame(trace.size()).tracks.at(0);
    ASSERT_EQ(row.columns, std::ssize(joined));
    for (Index i = 0; i < row.columns; ++i)
      ASSERT_EQ(row.cell(i).text, number(oracle::commonPrefix(joined, joined.substr(i))));
  }
}

TEST(Hashes, ThePublishedRisingSum) {
  const Trace trace(Problem{
      "rabin-karp", U"yeminsajid", U"nsa",
      optionsWith(
          {{"values", "letters"}, {"radix", "11"}, {"modulus", "none"}, {"powers", "rising"}})});
  EXPECT_EQ(Hasher(trace.input()).of(U"nsa"), 344);
  EXPECT_EQ(hashesOf(trace).front(), 1653);
  for (const CodeLine& line : pseudocode(trace.input()))
    EXPECT_EQ(line.text.find('q'), std::string::npos);
  trace.narrate(0, [](const Frame& frame) {
    std::string words = frame.explanation() + frame.working +
                        (frame.challenge ? frame.challenge->prompt + frame.challenge->hint : "");
    for (const std::string& line : frame.formula.value_or(Formula{}).lines) words += line;
    EXPECT_EQ(words.find("mod"), std::string::npos) << words;
    return true;
  });
}

TEST(Hashes, RisingPowersAreTheReversedWindowAtTheLimits) {
  const Symbols text = U"\U0010FFFD😀ž\U0010FFFD\U0010FFFD😀žab";
  for (const Index d : {Index{1}, Index{256}, kMaxHashParameter - 1}) {
    for (const Index q : {Index{1}, Index{9}, Index{4'294'967'291}, kMaxHashParameter}) {
      Problem problem{"rabin-karp", text, U"\U0010FFFD😀ž", optionsWith({{"powers", "rising"}})};
      problem.options.radix = d;
      problem.options.modulus = q;
      Numbers expected;
      for (auto window = text.begin(); window + 3 <= text.end(); ++window)
        expected.push_back(oracle::hash(
            Symbols(std::reverse_iterator(window + 3), std::reverse_iterator(window)), 0, d, q));
      const Trace trace(problem);
      EXPECT_EQ(hashesOf(trace), expected);
      EXPECT_EQ(surveyHashes(trace.input(), 4).spurious, trace.totals().spurious);
    }
  }
}

TEST(Hashes, WithNoModulusAreExactUpToTheLargestNumber) {
  const Options none = optionsWith({{"modulus", "none"}});
  EXPECT_EQ(
      hashesOf(Trace(Problem{"rabin-karp", U"09223372036854775807", U"0000000000000000001", none})),
      (Numbers{922'337'203'685'477'580, 9'223'372'036'854'775'807}));
  EXPECT_NE(refusalOf({"rabin-karp", U"09223372036854775808", U"0000000000000000001", none})
                .find("Give a q"),
            std::string::npos);
}

TEST(Hashes, RefusalsNameTheirCause) {
  EXPECT_NE(refusalOf({"rabin-karp", U"123", U"2",
                       optionsWith({{"powers", "rising"}, {"modulus", "15"}})})
                .find("multiples of 5"),
            std::string::npos);
  EXPECT_NE(refusalOf({"rabin-karp", U"a b", U"a", optionsWith({{"values", "letters"}})})
                .find("position 2"),
            std::string::npos);
  EXPECT_NE(refusalOf({"kmp", U"a", U"a", {.choices = {{"stop", "never"}}}}).find("end, fit"),
            std::string::npos);
}

}  // namespace
}  // namespace shiftscope
