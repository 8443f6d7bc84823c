#include <gmock/gmock.h>

#include <set>

#include "every_algorithm.hpp"
#include "shiftscope/breaking.hpp"
#include "shiftscope/faults.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/mistakes.hpp"

namespace shiftscope {
namespace {

FOR_ALGORITHMS(Faults, isEditable);

Problem withLines(const char* algorithm, const std::map<int, std::string>& edits) {
  Problem problem{algorithm, U"ab", U"a"};
  int number = 0;
  for (const std::string& line : linesOf(listingOf(problem))) {
    const auto edit = edits.find(++number);
    problem.edited_code +=
        (edit == edits.end() ? line : line.substr(0, line.find_first_not_of(' ')) + edit->second) +
        "\n";
  }
  return problem;
}

TEST(Faults, AreFoundOnInputsAsSmallAsAnExhaustiveSearchFinds) {
  struct Row {
    const char* algorithm;
    int line;
    const char* edited;
    std::string_view verdict;
    Index size;
  };
  for (const Row& row :
       std::initializer_list<Row>{{"kmp", 3, "if k > 0 and P[k+1] != P[q]", "wrong", 11},
                                  {"kmp", 4, "k <- k - 1", "wrong", 13},
                                  {"kmp", 4, "k <- 0", "wrong", 16},
                                  {"kmp", 10, "if q > 0 and P[q+1] ≠ T[i]", "wrong", 8},
                                  {"kmp", 11, "q ← q − 1", "wrong", 7},
                                  {"kmp", 11, "q ← 0", "wrong", 7},
                                  {"kmp", 16, "q ← 0", "wrong", 5},
                                  {"kmp", 16, "q ← q", "out-of-range", 3},
                                  {"kmp-failure", 16, "j ← F(j)", "endless", 4},
                                  {"naive", 1, "for s ← 0 to n − m − 1", "wrong", 2},
                                  {"rabin-karp", 12, "j ← m + 1", "wrong", 6},
                                  {"rabin-karp", 2, "for j ← 1 to m", "wrong", 3},
                                  {"boyer-moore", 14, "i ← i + m − 1 − k", "out-of-range", 4},
                                  {"horspool", 1, "for j ← 0 to m − 1", "endless", 4},
                                  {"z", 5, "else k ← z[i−L]", "wrong", 10}}) {
    SCOPED_TRACE(row.edited);
    const Finding found = findFault(withLines(row.algorithm, {{row.line, row.edited}}));
    EXPECT_EQ(name(found.verdict), row.verdict);
    EXPECT_LE(found.sample.size(), row.size);
    EXPECT_EQ(found.expected, oracle::matches(found.sample.text, found.sample.patterns.at(0)));
    if (found.verdict == Verdict::Wrong) EXPECT_NE(found.got, found.expected);
  }
}

TEST(Faults, AnEditThatFindsEveryMatchIsNotCalledWrong) {
  for (const Problem& problem :
       {withLines("horspool", {{4, "shift[c] ← 1"}}),
        withLines("boyer-moore", {{14, "i ← i + m − j"}}), withLines("kmp", {{14, "if q ≥ m"}})})
    EXPECT_EQ(name(findFault(problem).verdict), "no-fault-found") << problem.edited_code;
  const Finding slow = findFault(withLines("z", {{13, "if true"}, {16, "if true"}}));
  ASSERT_EQ(name(slow.verdict), "slow");
  EXPECT_EQ(slow.got, slow.expected);
  EXPECT_GT(slow.costs.back().edited, 5 * slow.costs.back().original);
}

TEST_P(Faults, NoneIsFoundInAListingAsItStands) {
  const std::vector<Options> variants = oracle::variantsOf(GetParam());
  // `Code.RunsAsItsTextSays` runs every variant; a whole search takes too long for that.
  for (const bool usual : {true, false}) {
    if (!usual && runsShorter()) break;
    Problem problem = oracle::inVariant({GetParam()}, usual ? variants.front() : variants.back());
    problem.options.first = !usual;
    if (!usual) problem.options.index_base = 1 - findAlgorithm(GetParam()).base;
    const Finding found = findFault(problem);
    EXPECT_EQ(name(found.verdict), "no-fault-found")
        << oracle::describe(withSample(problem, found.sample)) << found.cause;
    EXPECT_GT(found.tried, 1'000);
  }
}

TEST_P(Faults, EveryClassicMistakeIsOneInEitherBase) {
  for (int base = runsShorter() ? 1 : 0; base <= 1; ++base) {
    Index offered = 0;
    for (const Mistake& mistake : mistakes()) {
      Problem problem{.algorithm = GetParam(), .options = {.index_base = base}};
      problem.edited_code = listingWith(mistake, problem);
      if (problem.edited_code.empty()) continue;
      ++offered;
      EXPECT_TRUE(findFault(problem).isFault()) << mistake.id << " from " << base;
      EXPECT_EQ(mistakeIn(problem), &mistake);
    }
    const std::set<std::string> lectures{"naive", "rabin-karp",  "automaton",
                                         "kmp",   "kmp-failure", "boyer-moore"};
    EXPECT_GE(offered, lectures.contains(GetParam()) ? 3 : 1);
  }
}

TEST(Faults, ACollisionIsFoundForALargeModulus) {
  Problem problem{.algorithm = "rabin-karp",
                  .options = {.radix = kMaxHashParameter - 9, .modulus = 1'000'000'007}};
  problem.edited_code = listingWith(findMistake("rk-no-compare"), problem);
  const Finding found = findFault(problem);
  ASSERT_EQ(found.fault(), "reports a false match");
  const auto hash = [&](SymbolView word) {
    return oracle::hash(word, 0, kMaxHashParameter - 9, 1'000'000'007);
  };
  EXPECT_EQ(hash(found.sample.text.substr(found.got.at(0), found.sample.patterns[0].size())),
            hash(found.sample.patterns[0]));
}

TEST(Faults, AnInputOfOnesOwnIsJudgedAlone) {
  const Problem restarts = withLines("kmp", {{11, "q ← 0"}});
  EXPECT_FALSE(judgeOwnInput(withSample(restarts, {U"xyz", {U"yz"}})).isFault());
  EXPECT_EQ(judgeOwnInput(withSample(restarts, {U"xxxy", {U"xxy"}})).missed(), 1);
  EXPECT_THROW(judgeOwnInput(withSample(restarts, {Symbols(2'000, U'x'), {U"x"}})), InputError);
}

TEST(Breaking, OpensWhereTheRunsPartAndDrawsTheMissedMatch) {
  const Breaking run(withLines("kmp", {{11, "q <- 0"}}), false);
  EXPECT_EQ(run.finding().sample, (Sample{U"aaab", {U"aab"}}));
  EXPECT_EQ(run.lines().at(10).was, "q ← π[q]");
  EXPECT_EQ(std::ranges::count(run.lines(), true, &EditedLine::changed), 1);
  const Frame frame = run.frame(run.opening());
  EXPECT_EQ(frame.step.line, 11);
  EXPECT_EQ(frame.reason, "This version sets q to 0, where the original sets q to 1.");
  ASSERT_EQ(frame.ghosts.size(), 2);
  EXPECT_EQ(std::pair(frame.ghosts[0].shift, frame.ghosts[0].marks.at(0).tone),
            std::pair(Index{1}, Tone::Match));
  EXPECT_EQ(frame.ghosts[1].shift, 2);
}

TEST(Breaking, ShowsATableThatDiffersOverTheRightOne) {
  const Breaking run(withLines("kmp", {{4, "k <- 0"}}), false);
  ASSERT_EQ(run.finding().sample.patterns.at(0), U"aabaaa");
  const Sheet pi = run.tables(run.size()).at(0);
  EXPECT_EQ(std::pair(pi.rows.at(0).cell(5).text, pi.rows[0].cell(5).tone),
            std::pair(std::string("1"), Tone::Differ));
  EXPECT_EQ(pi.rows.at(1).cell(5).text, "2");
}

TEST(Breaking, ShowsEachKeywordAndWhatAStateSpells) {
  Problem problem = withLines("aho-corasick", {{23, "q <- 0"}});
  problem.text = Symbols(U"shers");
  setKeywords(problem, {U"hers", U"she"});
  const Breaking run(problem, true);
  // The states are numbered as they are made: h, he, her, hers, s, sh, she.
  const Frame frame = run.frame(run.opening());
  EXPECT_EQ(frame.reason, "This version sets q to 0, where the original sets q to 2 (“he”).");
  EXPECT_EQ(frame.lower.value().symbols.view(), U"she");
  EXPECT_EQ(frame.shift, 0);
  ASSERT_EQ(frame.ghosts.size(), 3);
  EXPECT_EQ(std::pair(frame.ghosts[0].shift, frame.ghosts[0].symbols.value()),
            std::pair(Index{1}, Symbols(U"he")));
  EXPECT_EQ(std::pair(frame.ghosts[2].shift, frame.ghosts[2].symbols.value()),
            std::pair(Index{3}, Symbols()));
  const std::vector<Occurrence> found = frame.occurrences(0, 5);
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(std::pair(found[0].begin, found[0].end), std::pair(Index{0}, Index{3}));
  const std::vector<Sheet> tables = run.tables(run.opening());
  EXPECT_EQ(tables.at(0).rows.at(0).cell(1).text, "she");
  EXPECT_EQ(tables.at(1).rows.at(0).cell(6).text, "sh");

  std::vector<std::string> said;
  said.reserve(run.size());
  for (Index step = 0; step < run.size(); ++step) said.push_back(run.frame(step).headline);
  EXPECT_THAT(said, testing::Contains("Line 5 sets goto(0, “s”) to 5 (“s”)."));
}

TEST(Breaking, ThePathOfAnUneditedTrieAlwaysAgreesWithTheText) {
  Problem problem{"aho-corasick", U"xushershishe", U""};
  setKeywords(problem, {U"he", U"she", U"his", U"hers"});
  const Breaking run(problem, true);
  std::set<Symbols> seen;
  for (Index step = 0; step < run.size(); ++step) {
    const Frame frame = run.frame(step);
    if (!frame.lower) continue;
    const SymbolView path = frame.lower->symbols.view();
    EXPECT_EQ(problem.text.view().substr(frame.shift, path.size()), path) << step;
    seen.emplace(path);
  }
  EXPECT_THAT(seen, testing::IsSupersetOf({U"", U"she", U"hers", U"his"}));
}

TEST(Breaking, ATableKeepsItsFocusThroughALineThatDoesNotUseIt) {
  Problem problem{"aho-corasick", U"shers", U""};
  setKeywords(problem, {U"hers", U"she"});
  const Breaking run(problem, true);
  std::vector<Index> queued;
  for (Index step = 0; step < run.size(); ++step) {
    if (run.frame(step).headline.starts_with("Line 19 "))
      queued.push_back(run.tables(step).at(1).focus);
  }
  // By depth: h, s, he, sh, her, she, hers.
  EXPECT_THAT(queued, testing::ElementsAre(1, 5, 2, 6, 3, 7, 4));
}

TEST(Breaking, AnEndedRunLeavesThePatternAtItsLastShift) {
  for (Problem problem :
       {withLines("rabin-karp", {}), withLines("rabin-karp", {{12, "j <- m + 1"}})}) {
    problem.text = Symbols(U"2673992");
    problem.pattern = U"31415";
    const Breaking run(problem, true);
    EXPECT_EQ(run.frame(run.size() - 1).shift, 7 - 5);
  }
}

TEST(Breaking, KeepsCodeThatCannotBeRead) {
  const Breaking run(withLines("kmp", {{11, "q <-"}}), false);
  EXPECT_EQ(run.error().value().line, 11);
  EXPECT_EQ(run.lines().at(10).text, "    q <-");
  EXPECT_EQ(run.size(), 1);
}

}  // namespace
}  // namespace shiftscope
