// The picture makes the argument, and one sentence points at it.
#include <gmock/gmock.h>

#include <regex>
#include <sstream>

#include "every_algorithm.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Reasons);

Index wordsIn(const std::string& text) {
  std::istringstream words(text);
  return std::distance(std::istream_iterator<std::string>(words), {});
}

Frame firstFrame(const Trace& trace, const std::string& headline) {
  for (Index k = 0; k < trace.size(); ++k) {
    if (Frame frame = trace.frame(k); frame.headline.starts_with(headline)) return frame;
  }
  throw std::logic_error("no step says " + headline);
}

std::vector<std::string> rowsOf(const Frame& frame) {
  std::vector<std::string> rows;
  rows.reserve(frame.ghosts.size());
  for (const Ghost& ghost : frame.ghosts) rows.push_back(ghost.name + ": " + ghost.label);
  return rows;
}

TEST_P(Reasons, AreAHeadlineAndOnePlainSentence) {
  static const std::regex vague(R"(\b(it|there|stretch)\b)", std::regex::icase);
  static const std::regex bare_symbol(R"([TPS]\[\d+\] = [a-d]|(Last|shift|mask)[\[(][a-d][\])])");
  static const std::regex shift_as_distance(R"(\b(shifts? (by|of)|shorter shift)\b)");
  forRandomTraces(runsShorter() ? 8 : 66, [](const Trace& trace) {
    for (Index k = 0; k < trace.size() && !HasFailure(); ++k) {
      const Frame frame = trace.frame(k);
      const std::string words = frame.explanation();
      EXPECT_LE(wordsIn(words), 30) << words;
      EXPECT_EQ(frame.reason.find(". "), std::string::npos) << words;
      for (const std::regex* flaw : {&vague, &bare_symbol, &shift_as_distance})
        EXPECT_FALSE(std::regex_search(words, *flaw)) << words;
    }
  });
}

TEST_P(Reasons, RuleAMoveOutOnlyWithAPairThatIsKnownToDiffer) {
  Index checked = 0;
  forRandomTraces(90, [&](const Trace& trace) {
    const SymbolView pattern = trace.problem().pattern;
    for (Index k = 0; k < trace.size(); ++k) {
      const Frame frame = trace.frame(k);
      const SymbolView upper = frame.upper.symbols.view();
      for (const Ghost& ghost : frame.ghosts) {
        if (ghost.ruled_out == 0) continue;
        const Index place = ghost.marks.back().begin;
        const Index column = ghost.shift + place;
        ASSERT_EQ(ghost.marks.back().tone, Tone::Differ);
        if (ghost.label.ends_with("again")) {
          // The symbol that has failed in this column, from the shift that the move starts at.
          ASSERT_EQ(pattern.at(place), pattern.at(place + std::stoll(ghost.name.substr(5))));
        } else {
          ASSERT_TRUE(frame.evidence.value().holds(column)) << frame.explanation();
          ASSERT_EQ(ghost.label, "✗ " + spell(pattern.at(place)) + " ≠ " + spell(upper.at(column)));
        }
        ASSERT_NE(pattern.at(place), upper.at(column)) << frame.explanation();
        ++checked;
      }
    }
  });
  if (findAlgorithm(GetParam()).room.skips) EXPECT_GT(checked, 100);
}

TEST_P(Reasons, AccountForEveryShiftThatAMoveSkips) {
  if (!findAlgorithm(GetParam()).room.skips) return;
  forRandomTraces(70, [](const Trace& trace) {
    for (const Step& step : oracle::stepsOf(trace)) {
      if (step.event != Event::Shift) continue;
      Index ruled_out = 0;
      for (const Ghost& ghost : trace.frame(step.index).ghosts) ruled_out += ghost.ruled_out;
      ASSERT_EQ(ruled_out, step.value - 1) << "step " << step.index;
    }
  });
}

TEST(Reasons, KmpDrawsEachSkippedShiftAndThenTheOneThatFits) {
  const Trace trace(Problem{"kmp", U"cabcabcabdab", U"abcabd"});
  EXPECT_THAT(rowsOf(firstFrame(trace, "q falls back to π[5] = 2")),
              testing::ElementsAre("move 1: ✗ a ≠ b", "move 2: ✗ a ≠ c", "move 3: ✓ keeps “ab”"));
}

TEST(Reasons, AnEntryShowsItsMoveUnderAnImaginedText) {
  const Trace trace(Problem{"horspool", U"", U"barber"});
  const Frame frame = firstFrame(trace, "shift[“b”] changes from 5 to 2");
  EXPECT_EQ(Symbols(frame.upper.symbols.view()), U"?????b???");
  EXPECT_THAT(rowsOf(frame), testing::ElementsAre("move 2: ✓ lines up “b”",
                                                  "move 5: the earlier “b” would skip move 2"));
}

TEST(Reasons, ClaimNothingBeyondTheEndOfThePattern) {
  // The mirror of place 3 reaches the end of the box, which is the end of the pattern.
  const Trace z(Problem{"z", U"", U"aaaa"});
  EXPECT_THAT(firstFrame(z, "The box equals P's start, so position 3").reason,
              testing::Not(testing::HasSubstr("is compared")));
  for (const auto& [id, headline] : {std::pair{"kmp", "π[4] = 2"}, {"kmp-next", "next[4] = 2"}}) {
    const Trace trace(Problem{id, U"", U"abab"});
    const Frame frame = firstFrame(trace, headline);
    EXPECT_FALSE(std::regex_search(frame.explanation(), std::regex("mismatch|fails")));
    EXPECT_EQ(toneAt(frame.upper.marks, 4), Tone::Passed);
  }
}

TEST(Reasons, RabinKarpSaysWhyQIsAddedJustWhereTheRemainderIsNegative) {
  const Symbols text = U"2359023141526739921";
  const Trace trace(Problem{"rabin-karp", text, U"31415"});
  Index negative = 0;
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.phase != Phase::Search || step.event != Event::Hash) continue;
    const Index s = step.shift;
    const Index t = oracle::hash(text.substr(s, 5), U'0', 10, 13);
    const bool below = (10 * (t - Index{text[s] - U'0'} * 3) + Index{text[s + 5] - U'0'}) % 13 < 0;
    EXPECT_EQ(trace.frame(step.index).reason.find("negative in C and Java") != std::string::npos,
              below);
    negative += below ? 1 : 0;
  }
  EXPECT_GT(negative, 2);
}

TEST(Reasons, AWrongShiftIsDrawnWithItsClashOrTheMatchThatItMisses) {
  const Trace trace(Problem{"kmp", U"abaabaabb", U"abaabb"});
  const Question question = nextQuestion(trace, trace.searchStart()).value();
  ASSERT_EQ(question.answer, "3");
  EXPECT_THAT(rowsOf(feedbackFrame(trace, question, "1")),
              testing::Contains(testing::HasSubstr("a ≠ b")));
  const Frame too_far = feedbackFrame(trace, question, "4");
  EXPECT_EQ(std::ranges::count(too_far.ghosts, 3, &Ghost::shift), 1);
}

TEST(Reasons, NameWhereABorderEndsOnlyForATableThatHoldsThat) {
  const Trace next(Problem{"kmp-next", U"abac", U"abab", {.index_base = 1}});
  EXPECT_THAT(firstFrame(next, "P moves by 2").reason,
              testing::StartsWith("next[4] = 2 keeps “a”"));
}

}  // namespace
}  // namespace shiftscope
