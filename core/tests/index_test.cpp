// The indexes of a text against their definitions and published numbers.
#include <gmock/gmock.h>

#include "every_algorithm.hpp"
#include "shiftscope/navigation.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
using testing::HasSubstr;
using Words = std::vector<std::string>;
FOR_ALGORITHMS(Indexes, isIndex);

template <class Kind>
Kind factOf(const Trace& trace, const std::string& name) {
  const std::vector<Fact> facts = trace.facts();
  return std::get<Kind>(
      facts.at(std::ranges::find(facts, name, &Fact::name) - facts.begin()).value);
}

/// A table as a reader sees it.
std::string shown(const Trace& trace, std::size_t which) {
  const Table& table = *trace.tables().at(which);
  std::string row;
  for (const Question& question : tableQuestions(trace, table))
    row += (row.empty() ? "" : " ") + question.answer;
  return row;
}

void expectDefinitions(const Trace& trace) {
  const Problem& problem = trace.problem();
  const oracle::Suffixes all(problem);
  ASSERT_EQ(oracle::tablesOf(trace), oracle::indexTables(problem));
  EXPECT_EQ(oracle::reportsOf(trace), oracle::reports(problem));
  if (problem.algorithm == "suffix-tree") {
    if (trace.n() > 200) return;
    const auto edges = factOf<Words>(trace, "edges");
    EXPECT_EQ(std::multiset(edges.begin(), edges.end()),
              all.edges(chosen(problem, "compressed") == kOn));
    return;
  }
  const auto rows = factOf<Numbers>(trace, "rows");
  EXPECT_EQ(rows[1] - rows[0], all.rows()[1] - all.rows()[0]);
  if (problem.algorithm == "suffix-array" || rows[0] < rows[1]) EXPECT_EQ(rows, all.rows());
  if (problem.algorithm == "fm-index") {
    EXPECT_EQ(factOf<std::string>(trace, "bwt"), toUtf8(all.transform()));
  } else if (all.size() > 0) {
    const Symbols repeat = fromUtf8(factOf<std::string>(trace, "longest_repeat"));
    EXPECT_EQ(std::ssize(repeat), std::ranges::max(all.lcp()));
    EXPECT_GE(oracle::matches(all.text, repeat).size(), 2);
  }
}

TEST_P(Indexes, AreWhatTheDefinitionsGiveWithEveryChoice) {
  forRandomTraces(runsShorter() ? 60 : 240, expectDefinitions);
}

TEST_P(Indexes, TellATypedDollarFromTheEndMark) {
  for (const Symbols& text : oracle::allStrings(U" $a", 0, runsShorter() ? 3 : 5)) {
    for (const Symbol* pattern : {U"$", U"a$", U"$a", U"$$", U"a"}) {
      const Problem problem{GetParam(), text, pattern};
      SCOPED_TRACE(oracle::describe(problem));
      expectDefinitions(Trace(problem));
    }
  }
  EXPECT_THAT(remarks({GetParam(), U"a$b", U"a", oracle::optionsWith({{"end-mark", "on"}})}),
              testing::ElementsAre(HasSubstr("$ of its own")));
  EXPECT_THAT(remarks({GetParam(), U"ab$", U"a"}), testing::IsEmpty());
}

TEST_P(Indexes, AreBuiltByWholeRoundsPast200SymbolsWithTheSameCounts) {
  Random random(4);
  const Symbols text = random.symbols(U"aab", 200);
  const Trace full(Problem{GetParam(), text, U"aba"});
  const Trace rounds(Problem{GetParam(), text + U"c", U"aba"});
  expectDefinitions(rounds);
  EXPECT_GT(full.searchStart(), 200);
  EXPECT_LE(rounds.searchStart(), GetParam() == "suffix-tree" ? 204 : 14);
  EXPECT_NEAR(static_cast<double>(rounds.totals().preprocessingWork()) /
                  static_cast<double>(full.totals().preprocessingWork()),
              1, 0.03);
}

TEST_P(Indexes, TakeOneRepeatedLetter) {
  const Index n = GetParam() == "suffix-tree" ? (runsShorter() ? 3'000 : 20'000) : 100'000;
  const Trace trace(Problem{GetParam(), Symbols(n, U'a'), U"aaa"});
  EXPECT_EQ(trace.totals().matches, n - 2);
  const Table& sa = *trace.tables().front();
  for (Index r = 0; r < sa.info().places; ++r) ASSERT_EQ(sa[r], sa.info().places - 1 - r);
  const Index step = stepOfShift(trace, n / 2);
  EXPECT_EQ(trace.frame(step).headline, "Match at shift " + number(n / 2) + ".");
  EXPECT_EQ(stepOf(trace, bookmarkOf(trace, step)), step);
}

TEST_P(Indexes, RefuseALongTextAtOnce) {
  const Index limit = GetParam() == "suffix-tree" ? 20'000 : 4'194'304;
  Problem problem{GetParam(), Symbols(limit, U'a'), U"a"};
  EXPECT_NO_THROW(check(problem));
  EXPECT_THROW(checkTextLength(problem, limit - 1), InputError);
  problem.text = Symbols(limit + 1, U'a');
  EXPECT_THAT([&] { check(problem); },
              testing::ThrowsMessage<InputError>(HasSubstr(grouped(limit))));
  problem.algorithm = "kmp";
  EXPECT_THROW(runEach(problem, {GetParam()}), InputError);
  EXPECT_EQ(std::ranges::count(comparableIds(problem), GetParam()), 0);
}

TEST_P(Indexes, ReportProgressThatNeverFallsAndCanBeCancelled) {
  const Problem problem{GetParam(), Random(1).symbols(U"ab", 9'000), U"ab"};
  std::vector<double> shares;
  const Trace trace(problem, {.progress = [&](double share) { shares.push_back(share); }});
  EXPECT_TRUE(std::ranges::is_sorted(shares));
  EXPECT_GE(std::set(shares.begin(), shares.end()).size(), 5);
  EXPECT_EQ(shares.back(), 1);
  const Progress cancel = [](double share) {
    if (share > 0.1 && share < 0.5) throw std::range_error("cancelled");
  };
  EXPECT_THROW(Trace(problem, {.progress = cancel}), std::range_error);
}

TEST_P(Indexes, GoToAPlaceByTheMatchThatIsThere) {
  forRandomTraces(40, [](const Trace& trace) {
    const std::vector<Step> steps = oracle::stepsOf(trace);
    const auto first_match = [&](Index begin, Index end) {
      const auto found = std::ranges::find_if(steps, [&](const Step& step) {
        return step.event == Event::Match && Span{begin, end}.holds(step.reported());
      });
      return found == steps.end() ? trace.last().index : found->index;
    };
    for (Index s = 0; s < trace.n(); ++s) {
      EXPECT_EQ(stepOfShift(trace, s), first_match(s, s + 1));
      EXPECT_EQ(stepOfPosition(trace, s), first_match(s - trace.m() + 1, s + 1));
    }
    EXPECT_EQ(trace.totals().alignments, 0);
  });
}

TEST_P(Indexes, PayForThemselvesWhenTheirWorkIsNoLongerMore) {
  Problem problem{GetParam(), Random(2).symbols(U"acgt", 500), U"acgtac"};
  const std::vector<Runs> lanes = runEach(problem, {GetParam(), "kmp"});
  const Index searches = Payoff(lanes[0], lanes[1]).searches.value();
  const auto saved = [&](Index count) {
    return count * (lanes[1].totals().work() - lanes[0].totals().searchWork()) -
           lanes[0].totals().preprocessingWork();
  };
  EXPECT_GE(saved(searches), 0);
  EXPECT_LT(saved(searches - 1), 0);

  problem.algorithm = "aho-corasick";
  problem.more_patterns = {U"ttt", U"gag"};
  EXPECT_EQ(runEach(problem, {GetParam()})[0].totals().preprocessingWork(),
            lanes[0].totals().preprocessingWork());
}

TEST(Lectures, IndexesGiveThePublishedNumbers) {
  const auto from_zero = [](const char* id, const Symbols& text, const Symbols& pattern,
                            Options options = {}) {
    options.index_base = 0;
    return Trace(Problem{id, text, pattern, options});
  };
  // CLRS, 4th edition.
  const Trace clrs = from_zero("suffix-array", U"ratatat", U"t");
  EXPECT_EQ(shown(clrs, 0), "5 3 1 0 6 4 2");
  EXPECT_EQ(shown(clrs, 1), "0 2 4 0 0 1 3");
  const Trace sedgewick = from_zero("suffix-array", U"ABRACADABRA!", U"A",
                                    oracle::optionsWith({{"lcp", "from-second"}}));
  EXPECT_EQ(shown(sedgewick, 0), "11 10 7 0 3 5 8 1 4 6 9 2");
  EXPECT_EQ(shown(sedgewick, 1), "0 1 4 1 1 0 3 0 0 0 2");
  const Trace langmead =
      from_zero("suffix-array", U"abaaba$", U"a", oracle::optionsWith({{"lcp", "next"}}));
  EXPECT_EQ(shown(langmead, 0), "6 5 2 3 0 4 1");
  EXPECT_EQ(shown(langmead, 1), "0 1 1 3 0 2");
  EXPECT_EQ(factOf<Numbers>(langmead, "rows"), (Numbers{1, 5}));
  const Trace backwards = from_zero("fm-index", U"abaaba", U"baaba");
  EXPECT_EQ(factOf<std::string>(backwards, "bwt"), "abba$aa");
  EXPECT_EQ(factOf<Numbers>(backwards, "rows"), (Numbers{6, 7}));

  const Trace mississippi(Problem{"fm-index", U"mississippi$", U"ssi"});
  EXPECT_EQ(factOf<std::string>(mississippi, "bwt"), "ipssm$pissii");
  EXPECT_EQ(mississippi.frame(mississippi.size()).aside, "rows 11 to 12");
  // Rosalind.
  EXPECT_THAT(factOf<Words>(from_zero("suffix-tree", U"ATAAATG$", U"A"), "edges"),
              testing::UnorderedElementsAreArray(Words{"A", "A", "T", "$", "G$", "G$", "G$", "TG$",
                                                       "ATG$", "AAATG$", "AAATG$", "T"}));
  // OI Wiki.
  Words rounds;
  from_zero("suffix-array", U"aabaaaab", U"a").narrate(0, [&](const Frame& frame) {
    if (frame.working.starts_with("ranks")) rounds.push_back(frame.working);
    return true;
  });
  EXPECT_EQ(rounds,
            (Words{"ranks by 2 symbols: 1 2 4 1 1 1 2 3", "ranks by 4 symbols: 4 6 8 1 2 3 5 7"}));
}

TEST(FmIndex, ShowsSumsThatTheCodeAndItsColumnsBearOut) {
  for (const Options& variant : oracle::variantsOf("fm-index")) {
    for (const int base : {0, 1}) {
      const Problem problem =
          oracle::inVariant({"fm-index", U"mississippi", U"issi", {.index_base = base}}, variant);
      const Trace trace(problem);
      const Symbols last = U"ipssm$pissii";
      const auto variable = [&](Index step, const char* name) {
        const Frame frame = trace.frame(step);
        return std::ranges::find(frame.variables, name, &Variable::name)->whole.value();
      };
      for (const Step& step : oracle::stepsOf(trace)) {
        if (step.event != Event::Narrow) continue;
        const Symbol c = problem.pattern[variable(step.index, "j") - base];
        const auto occ = [&](Index r) {
          return std::ranges::count(
              last.substr(0, r - base + (chosen(problem, "occ") == "through" ? 1 : 0)), c);
        };
        for (const auto& [name, line] : {std::pair{"top", step.line - 1}, {"bottom", step.line}}) {
          const std::string& code = trace.code().at(line - 1).text;
          const auto sign = [&](const char* plus, const char* minus) {
            return (code.ends_with(plus) || code.find(plus + std::string(")")) != std::string::npos
                        ? 1
                        : 0) -
                   (code.ends_with(minus) ||
                            code.find(minus + std::string(")")) != std::string::npos
                        ? 1
                        : 0);
          };
          const Index less = std::ranges::count_if(last, [&](Symbol other) { return other < c; });
          EXPECT_EQ(
              variable(step.index, name),
              less + occ(variable(step.index - 1, name) + sign("+1", "−1")) + sign("+ 1", "− 1"))
              << code;
        }
        const Rows rows = trace.frame(step.index).rows.value();
        for (Index r = 0; r < rows.count; ++r)
          EXPECT_EQ(rows.after.at(1).cell(r).text, number(occ(r + base)));
      }
    }
  }
}

TEST(Trie, IsCompressedOnlyWhenAskedAndASuffixTreeUnlessToldOtherwise) {
  for (const auto& [value, trie, tree] :
       {std::tuple{"", kOff, kOn}, {"on", kOn, kOn}, {"off", kOff, kOff}}) {
    const Options options = oracle::optionsWith({{"compressed", value}});
    EXPECT_EQ(chosen({"trie", U"", U"a", options}, "compressed"), trie);
    EXPECT_EQ(chosen({"suffix-tree", U"", U"a", options}, "compressed"), tree);
    // The nodes h, he, hers and his, and with chains also her and hi. Each keyword's end counts
    // too.
    Problem problem{"trie", U"", U"he", options};
    problem.more_patterns = {U"hers", U"his"};
    EXPECT_EQ(Trace(problem).totals().entries, (trie == kOn ? 4 : 6) + 3);
  }
}

TEST(Answers, CanBeRangesAndLetters) {
  const Question range{.kind = AnswerKind::Range, .answer = "2, 5"};
  for (const char* typed : {"2 5", "[2, 5)", "2-5", "top = 2, bottom = 5"})
    EXPECT_EQ(markAnswer(range, typed), Mark::Right) << typed;
  for (const char* typed : {"2", "2 5 7", "x", "2 99999999999999999999"})
    EXPECT_EQ(markAnswer(range, typed), Mark::Unreadable) << typed;
  Question empty{.kind = AnswerKind::Range, .answer = "none"};
  EXPECT_EQ(markAnswer(empty, "5 4"), Mark::Right);
  EXPECT_EQ(markAnswer(empty, "4 4"), Mark::Wrong);
  empty.half_open = true;
  EXPECT_EQ(markAnswer(empty, "4 4"), Mark::Right);
  EXPECT_EQ(markAnswer({.kind = AnswerKind::Letter, .answer = "␣"}, " "), Mark::Right);
  EXPECT_EQ(markAnswer({.kind = AnswerKind::Letter, .answer = "a"}, "A"), Mark::Wrong);
}

}  // namespace
}  // namespace shiftscope
