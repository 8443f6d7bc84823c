#include "state/practice/quiz.hpp"

#include "every_algorithm.hpp"
#include "scene_checks.hpp"
#include "shiftscope/exercise.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Quizzes);

std::string wrongFor(const Question& question) {
  if (question.kind == AnswerKind::Verdict) return question.answer == "match" ? "neither" : "match";
  if (question.kind == AnswerKind::Written) return "7" + question.answer;
  if (question.kind == AnswerKind::Range) return "1 99";
  if (question.kind != AnswerKind::Bits)
    return number(parseNumber(question.answer).value_or(0) + 1);
  std::string bits = question.answer;
  bits.front() ^= 1;
  return bits;
}

void answer(Quiz& quiz, const std::string& typed) {
  quiz.setTyped(typed);
  quiz.submit();
}

/// Answers every question, with a wrong try first if asked, and calls `look` after each move.
Quiz played(const Trace& trace, Drill drill, bool wrong_first,
            const std::function<void(const Quiz&)>& look) {
  Quiz quiz(trace, drill);
  for (int moves = 0; !quiz.finished() && moves < 2'000; ++moves) {
    look(quiz);
    if (quiz.asking() == nullptr) {
      quiz.submit();
      continue;
    }
    const Question question = *quiz.asking();
    if (wrong_first) {
      answer(quiz, wrongFor(question));
      look(quiz);
    }
    answer(quiz, question.answer);
  }
  look(quiz);
  EXPECT_TRUE(quiz.finished());
  return quiz;
}

TEST_P(Quizzes, RightAnswersScoreFullMarksAndWrongOnesNone) {
  for (int seed = 0; seed < 12; ++seed) {
    const Trace trace(makeExercise(GetParam(), seed, seed % 3 + 1));
    for (const Drill drill : {Drill::Predict, Drill::Table}) {
      const Quiz right = played(trace, drill, false, [](const Quiz&) {});
      EXPECT_GE(right.settled(), 2);
      EXPECT_EQ(right.right(), right.settled());
      const Quiz wrong = played(trace, drill, true, [](const Quiz&) {});
      EXPECT_EQ(wrong.right(), 0);
      EXPECT_EQ(std::ssize(wrong.missed()), right.settled());
    }
  }
}

TEST_P(Quizzes, QuestionsAndFeedbackAreLegible) {
  for (const Drill drill : {Drill::Predict, Drill::Table}) {
    played(Trace(makeExercise(GetParam(), 3, 3)), drill, true, [&](const Quiz& quiz) {
      const Scene scene = quiz.layOut({.width = 1'256, .height = 547, .live = true});
      if (HasFailure()) return;
      EXPECT_EQ(flawOf(scene), "") << scene.description;
      EXPECT_LE(scene.height, 547);
    });
  }
}

TEST(Quiz, TakesAWholeRowAsPeopleTypeIt) {
  Quiz quiz(traceOf("strong-gcagagag"), Drill::Table);
  answer(quiz, " -1 0, 0  −1 1 − 1;1 -1 1 ");
  EXPECT_TRUE(quiz.finished());
  EXPECT_EQ(quiz.right(), 9);
}

TEST(Quiz, KeepsTheRightEntriesAfterAMistakeInTheRow) {
  Quiz quiz(traceOf("kmp-ababaca"), Drill::Table);
  answer(quiz, "0 0 2 2 3 1 1");
  EXPECT_EQ(quiz.right(), 5);
  EXPECT_EQ(quiz.asking()->prompt, "What is π[3]?");
  answer(quiz, "1 0");
  EXPECT_TRUE(quiz.finished());
  EXPECT_EQ(quiz.right(), 5);
}

TEST(Quiz, ARowIsReadAsPeopleWriteIt) {
  // Yan Weimin's next for abaabc. The course has no seventh entry.
  for (const char* row :
       {"011223", "next = [0, 1, 1, 2, 2, 3]", "0\t1\t1\t2\t2\t3", "0 1 1 2 2 3 1"}) {
    Quiz quiz(Trace({"kmp-next", U"", U"abaabc", {.index_base = 1}}), Drill::Table);
    answer(quiz, row);
    EXPECT_TRUE(quiz.finished()) << row;
    EXPECT_EQ(quiz.right(), quiz.settled()) << row;
    EXPECT_GE(quiz.right(), 6) << row;
  }
}

TEST(Quiz, WhatCouldNotBeReadIsTypedOverAndTheSummaryNamesTheEntry) {
  Quiz quiz(Trace({"kmp", U"", U"aa"}), Drill::Table);
  answer(quiz, "x");
  for (const Symbol symbol : Symbols(U"0 0")) quiz.type(symbol);
  EXPECT_EQ(quiz.typed(), "0 0");
  quiz.submit();
  answer(quiz, "1");
  EXPECT_THAT(quiz.layOut({}).description, HasSubstr("Review: π[2]."));
}

TEST(Quiz, AsksOnlyAboutEntriesThatAreOnShow) {
  played(traceOf("bm-abacab"), Drill::Predict, false, [](const Quiz& quiz) {
    EXPECT_THAT(quiz.layOut({}).description, Not(HasSubstr("other)?")));
  });
}

TEST(Quiz, AnEmptyTableShowsNoEntryAndNoVariables) {
  const std::string words =
      wordsOf(Quiz(Trace({"kmp", U"", U"aaaaaaa", {.index_base = 1}}), Drill::Table).layOut({}));
  EXPECT_THAT(words, HasSubstr("π[q] ? right first time"));
  EXPECT_THAT(words, Not(HasSubstr("m = 7")));
}

TEST(Quiz, ATypoCostsNothingButGivingUpDoes) {
  Quiz quiz(traceOf("pi-exam"), Drill::Table);
  answer(quiz, "x");
  answer(quiz, "0");
  quiz.reveal();
  EXPECT_EQ(quiz.right(), 1);
  EXPECT_EQ(quiz.settled(), 2);
}

}  // namespace
}  // namespace shiftscope
