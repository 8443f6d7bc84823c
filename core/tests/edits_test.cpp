// Matching with edits against the definition, and published numbers.
#include <gmock/gmock.h>

#include "edit_oracle.hpp"
#include "every_algorithm.hpp"
#include "shiftscope/growth.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

using testing::HasSubstr;
using Found = std::vector<Occurrence>;

Problem withEdits(Text text, Symbols pattern, Index k) {
  return {"sellers", std::move(text), std::move(pattern),
          oracle::optionsWith({{"edits", number(k).c_str()}})};
}

Problem wholeWords(const Symbols& text, Symbols pattern) {
  return {"sellers", text, std::move(pattern), oracle::optionsWith({{"align", "whole"}})};
}

Index distanceOf(const Problem& problem) {
  return std::get<Index>(Trace(problem).facts().at(0).value);
}

void expectTable(const Trace& trace) {
  const Frame ending = trace.frame(trace.size());
  for (Index j = 0; j <= trace.m(); ++j) {
    for (Index i = 0; i <= trace.n(); ++i)
      ASSERT_EQ(ending.tracks.at(j).cell(i - 1).text,
                number(oracle::cellOf(trace.problem(), j, i)));
  }
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.event == Event::Compare)
      ASSERT_EQ(step.value, oracle::cellOf(trace.problem(), step.j + 1, step.i + 1));
  }
}

TEST(Sellers, FillsTheTableAndFindsTheMatchesOfTheDefinition) {
  Random random(1);
  for (int round = 0; round < (runsShorter() ? 25 : 150) && !HasFailure(); ++round) {
    const Index m = random.between(1, 5);
    const Index k = random.below(m);
    const Problem problem =
        withEdits(random.symbols(U"abc", random.below(14)), random.symbols(U"abc", m), k);
    SCOPED_TRACE(oracle::describe(problem));
    const Trace trace(problem, {.checkpoint_spacing = 3});
    expectTable(trace);
    Found expected;
    std::set<Index> starts;
    for (Index end = 1; end <= trace.n(); ++end) {
      const Index distance = oracle::cellOf(problem, m, end);
      if (distance > k) continue;
      const Index start = *starts.insert(oracle::wayBack(problem, end).start).first;
      expected.push_back({0, start, end, distance});
      EXPECT_EQ(
          oracle::editDistance(problem.pattern, problem.text.view().substr(start, end - start)),
          distance);
    }
    EXPECT_EQ(trace.occurrences(0, trace.n()), expected);
    EXPECT_EQ(trace.matches().list(), oracle::Numbers(starts.begin(), starts.end()));
    EXPECT_EQ(trace.totals().comparisons, trace.n() * m);

    const Problem whole = wholeWords(Symbols(problem.text.view()), problem.pattern);
    expectTable(Trace(whole));
    EXPECT_EQ(distanceOf(whole), oracle::editDistance(problem.pattern, problem.text.view()));
  }
}

TEST(Sellers, WithNoEditsFindsWhatTheExactAlgorithmsDo) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    Problem problem = oracle::randomProblem("kmp", random);
    const oracle::Numbers exact = Trace(problem).matches().list();
    problem.algorithm = "sellers";
    choose(problem.options, *findChoice("edits"), "0");
    const Trace trace(problem);
    ASSERT_EQ(trace.matches().list(), exact) << oracle::describe(problem);
    EXPECT_EQ(oracle::reportsOf(trace), oracle::occurrences(problem));
  }
}

TEST(Sellers, GivesThePublishedNumbers) {
  // Langmead.
  const Trace trace(withEdits(U"AACCCTATGTCATGCCTTGGA", U"TACGTCAGC", 2));
  EXPECT_EQ(trace.occurrences(0, trace.n()), (Found{{0, 5, 15, 2}}));
  EXPECT_EQ(distanceOf(wholeWords(U"GCGTATGCACGC", U"GCTATGCCACGC")), 2);
}

TEST(Sellers, HasTheSameColumnsHoweverTheyAreReached) {
  Random random(3);
  const Trace trace(withEdits(random.symbols(U"ab", 3'000), U"abbabaab", 3),
                    {.checkpoint_spacing = 700});
  std::map<std::pair<Index, Index>, Index> played;
  Found reported;
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.event == Event::Compare) played[{step.j + 1, step.i}] = step.value;
    if (step.event == Event::Match)
      reported.push_back({0, step.reported(), step.shift + 1, played[{8, step.shift}]});
  }
  const Frame ending = trace.frame(trace.size());
  for (int round = 0; round < 300; ++round) {
    const Index column = random.below(trace.n());
    const Index j = random.between(1, 8);
    ASSERT_EQ(ending.tracks.at(j).cell(column).text, number(played.at({j, column})));
    const Step step = trace.step(random.below(trace.size()));
    if (step.event == Event::Compare) ASSERT_EQ(step.value, played.at({step.j + 1, step.i}));
    Found meeting = reported;
    std::erase_if(meeting, [&](const Occurrence& one) {
      return one.end <= column || one.begin >= column + 5;
    });
    ASSERT_EQ(trace.occurrences(column, column + 5), meeting);
  }
}

TEST(Sellers, LetsNoMatchCrossTwoRecords) {
  const Text text(Symbols(U"xab") + kRecordBreak + U"cdxbcd", {{"one", 0}, {"two", 4}});
  const Trace trace(withEdits(text, U"abcd", 1));
  EXPECT_EQ(trace.occurrences(0, trace.n()), (Found{{0, 6, 10, 1}}));
  for (Index step = 0; step < trace.size(); ++step) EXPECT_NE(trace.frame(step).headline, "");
}

TEST(Sellers, RefusesAtOnceWhatItCannotDo) {
  const auto refused = [](const Problem& problem, const char* words) {
    EXPECT_THAT([&] { check(problem); }, testing::ThrowsMessage<InputError>(HasSubstr(words)));
  };
  refused(withEdits(U"abc", U"ab", 2), "at most 1");
  refused(withEdits(Symbols(2'000'000, U'a'), Symbols(1'000, U'a'), 1), "2,000,000,000 steps");
  refused(wholeWords(Symbols(4'097, U'a'), U"a"), "4,096");
  EXPECT_EQ(distanceOf(wholeWords(Symbols(4'096, U'a'), U"b")), 4'096);
  EXPECT_THROW(oracle::optionsWith({{"edits", "-1"}}), InputError);
}

TEST(Sellers, IsNotComparedWithTheExactAlgorithms) {
  const Problem problem = withEdits(U"abc", U"ab", 1);
  EXPECT_THAT(comparableIds(problem), testing::Not(testing::Contains("sellers")));
  EXPECT_THROW(runEach(problem, {"kmp", "sellers"}), InputError);
  EXPECT_THROW(measureGrowth({}, {"kmp", "sellers"}), InputError);
}

TEST(Sellers, TakesAnyAlignmentThatIsAsCheapAndAColumnWithOrWithoutItsTop) {
  const Trace trace(wholeWords(U"aab", U"ab"));
  std::vector<Question> questions;
  for (auto one = nextQuestion(trace, 0); one; one = nextQuestion(trace, one->step + 1))
    questions.push_back(*one);
  ASSERT_EQ(questions.size(), 6);
  for (const char* typed : {"2 1", "21", "3, 2, 1"})
    EXPECT_EQ(markAnswer(questions[4], typed), Mark::Right) << typed;
  EXPECT_EQ(markAnswer(questions[4], "2"), Mark::Unreadable);
  for (const char* typed : {"aab -ab", "aab a-b", "aab / a–b"})
    EXPECT_EQ(markAnswer(questions[5], typed), Mark::Right) << typed;
  EXPECT_EQ(feedbackFrame(trace, questions[5], "aab ab-").reason,
            "That takes 2 edits, and 1 will do.");
  EXPECT_THAT(feedbackFrame(trace, questions[5], "aab ab").reason, HasSubstr("equally long"));
}

}  // namespace
}  // namespace shiftscope
