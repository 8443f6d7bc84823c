// The search for a program's fault, on programs that are functions of this test.
#include <gmock/gmock.h>

#include "oracle.hpp"
#include "shiftscope/program_check.hpp"

namespace shiftscope {
namespace {

using Program = std::function<ProgramReply(const Symbols& text, const Symbols& pattern)>;

ProgramReport checked(const Program& program, const CheckPlan& plan = {}) {
  const auto run = [&](const std::vector<ProgramCall>& calls, double) {
    return std::vector{program(fromUtf8(calls.front().first), fromUtf8(calls.front().second))};
  };
  return checkProgram({run, [] { return 0.0; }, true}, plan);
}

ProgramReply printing(const std::vector<Index>& numbers) {
  ProgramReply reply;
  for (const Index value : numbers) reply.output += std::to_string(value) + " ";
  return reply;
}

/// The mistake, run by the machine.
Program making(const char* id) {
  Problem problem{std::string(findMistake(id).algorithm), U"a", U"a"};
  // Programs hash their symbols' codes.
  if (problem.algorithm == "rabin-karp") problem.options.values = Values::Codes;
  const auto machine = std::make_shared<Machine>(listingWith(findMistake(id), problem), problem);
  return [machine](const Symbols& text, const Symbols& pattern) {
    return printing(machine->run({text, {pattern}}, 1'000'000).shifts);
  };
}

TEST(Programs, AreLikenedToTheMistakeThatTheyMakeAndShrunkAsFar) {
  for (const auto& [id, size] : {std::pair{"kmp-table-if", 11},
                                 {"kmp-table-by-one", 13},
                                 {"kmp-table-restart", 16},
                                 {"kmp-if", 8},
                                 {"kmp-by-one", 7},
                                 {"kmp-restart", 7},
                                 {"rk-negative-remainder", 5}}) {
    const ProgramReport report = checked(making(id));
    EXPECT_EQ(report.likeness, &findMistake(id)) << id;
    EXPECT_LE(report.finding.sample.size(), size) << id;
    EXPECT_EQ(report.finding.expected,
              oracle::matches(report.finding.sample.text, report.finding.sample.patterns.at(0)));
  }
}

TEST(Programs, OneThatOnlySharesAFailureIsNotLikened) {
  const ProgramReport report = checked([](const Symbols& text, const Symbols& pattern) {
    return printing(text.find(U"aaa") != Symbols::npos && pattern == U"aa"
                        ? oracle::Numbers{0}
                        : oracle::matches(text, pattern));
  });
  EXPECT_EQ(report.finding.sample, (Sample{U"aaa", {U"aa"}}));
  EXPECT_EQ(report.likeness, nullptr);
}

TEST(Programs, AConventionThatIsNotKnownIsAskedAboutUnlessItIsStated) {
  const Program ends = [](const Symbols& text, const Symbols& pattern) {
    oracle::Numbers places = oracle::matches(text, pattern);
    for (Index& place : places) place += std::ssize(pattern);
    return printing(places);
  };
  EXPECT_THROW(checked(ends), UnknownConvention);
  EXPECT_EQ(checked(ends, {InputForm::TextFirst, AnswerForm::Places}).finding.verdict,
            Verdict::Wrong);
}

TEST(Programs, OnlyALinearAlgorithmIsHeldToLinearTime) {
  const auto taking = [](double for_each_pair) {
    return [=](const Symbols& text, const Symbols& pattern) {
      ProgramReply reply = printing({static_cast<Index>(text.find(pattern))});
      reply.seconds = 1e-5 * static_cast<double>(text.size()) +
                      for_each_pair * static_cast<double>(text.size() * pattern.size());
      return reply;
    };
  };
  EXPECT_EQ(checked(taking(1e-7), {.algorithm = "kmp"}).finding.verdict, Verdict::Slow);
  EXPECT_EQ(checked(taking(1e-7), {.algorithm = "horspool"}).finding.verdict,
            Verdict::NoFaultFound);
  EXPECT_EQ(checked(taking(0), {.algorithm = "kmp"}).finding.verdict, Verdict::NoFaultFound);
}

TEST(Programs, OneThatStartsSlowlyIsCaughtWithinItsFewRuns) {
  const Program skips_overlaps = [](const Symbols& text, const Symbols& pattern) {
    oracle::Numbers places;
    for (auto at = text.find(pattern); at != Symbols::npos;
         at = text.find(pattern, at + pattern.size()))
      places.push_back(static_cast<Index>(at));
    return printing(places);
  };
  double clock = 0;
  const auto run = [&](const std::vector<ProgramCall>& calls, double) {
    ProgramReply reply =
        skips_overlaps(fromUtf8(calls.front().first), fromUtf8(calls.front().second));
    reply.seconds = 1.5;
    clock += reply.seconds;
    return std::vector{reply};
  };
  EXPECT_EQ(checkProgram({run, [&] { return clock; }, false}, {}).finding.verdict, Verdict::Wrong);
}

TEST(Programs, TheCasesKeepToTheAlphabet) {
  for (const Sample& sample : programCases(U"01"))
    ASSERT_EQ((sample.text + sample.patterns.at(0)).find_first_not_of(U"01"), Symbols::npos);
  EXPECT_THAT(answerTo({U"aaaba", {U"aa"}}, AnswerForm::CountPlacesFrom1),
              testing::ElementsAre(2, 1, 2));
}

}  // namespace
}  // namespace shiftscope
