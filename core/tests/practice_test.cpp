#include "shiftscope/practice.hpp"

#include "every_algorithm.hpp"
#include "marking.hpp"
#include "shiftscope/exercise.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Practice);

std::vector<Question> allQuestions(const Trace& trace) {
  std::vector<Question> all;
  for (auto q = nextQuestion(trace, 0); q; q = nextQuestion(trace, q->step + 1)) all.push_back(*q);
  for (const Table* table : trace.tables())
    std::ranges::copy(tableQuestions(trace, *table), std::back_inserter(all));
  return all;
}

std::vector<std::string> wrongAnswers(AnswerKind kind, const std::string& right, bool stops) {
  std::vector<std::string> wrong;
  if (kind == AnswerKind::Verdict) {
    wrong = {"match", "spurious", "neither"};
  } else if (kind == AnswerKind::Keywords) {
    wrong = {"x", right + ", x", right.substr(0, right.find(','))};
  } else if (kind == AnswerKind::Range) {
    wrong = {"none", "0, 9", "1, 3", "2, 4", "2, 90"};
  } else if (kind == AnswerKind::Written) {
    wrong = {"7" + right, right + "7"};
  } else if (kind == AnswerKind::Letter) {
    wrong = {"a", "b", "$", "=", "ž"};
  } else if (kind == AnswerKind::Bits) {
    for (std::size_t k = 0; k < right.size(); ++k) wrong.emplace_back(right)[k] ^= 1;
  } else {
    for (const Index value : std::initializer_list<Index>{-999'999'999'999, -2, -1, 0, 1, 2, 3, 4,
                                                          6, 7, 8, 20, 999'999'999'999})
      wrong.push_back(number(value));
  }
  if (kind == AnswerKind::Shift && !stops) wrong.emplace_back("stop");
  std::erase(wrong, right);
  return wrong;
}

/// The first way in which a question, its marking or its feedback departs from the definitions.
std::string flawOfQuestion(const Trace& trace, const Question& question) {
  const oracle::Solution solution = oracle::solve(trace.problem(), question.prompt);
  // A search may end in place, or with a move that leads nowhere.
  const std::string right = solution.stops && question.answer == "stop" ? "stop" : solution.answer;
  if (question.answer != right) return "the answer is " + right;
  if (markAnswer(question, "  " + right + " ") != Mark::Right) return right + " does not score";
  if (solution.stops && markAnswer(question, "stop") != Mark::Right) return "stop does not score";
  if (markAnswer(question, "") != Mark::Unreadable) return "nothing is an answer";
  for (const std::string& wrong : wrongAnswers(question.kind, right, solution.stops)) {
    if (markAnswer(question, wrong) != Mark::Wrong) return wrong + " is not marked wrong";
    const std::string feedback = feedbackFrame(trace, question, wrong).reason;
    std::string flaw = oracle::flawOfFeedback(solution.causes(wrong), feedback);
    if (!flaw.empty()) return flaw.append(", in: ").append(feedback);
  }
  return "";
}

TEST_P(Practice, AnswersAndFeedbackFollowTheDefinitions) {
  for (int seed = 0; seed < (runsShorter() ? 6 : 24); ++seed) {
    Problem problem = makeExercise(GetParam(), seed, seed % 3 + 1);
    problem.options.index_base = seed % 2;
    if (const auto variants = oracle::variantsOf(GetParam()); !findAlgorithm(GetParam()).editable)
      problem = oracle::inVariant(problem, variants[seed / 2 % variants.size()]);
    SCOPED_TRACE(oracle::describe(problem));
    const Trace trace(problem);
    const auto questions = allQuestions(trace);
    ASSERT_GE(questions.size(), 5);
    for (const Question& question : questions)
      ASSERT_EQ(flawOfQuestion(trace, question), "") << question.prompt;
  }
}

TEST(PracticeChecks, FindAWrongAnswerAndWrongFeedback) {
  const Trace trace(Problem{"kmp", U"", U"abaab"});
  Table table = *trace.tables().front();
  Question question = tableQuestions(trace, table).back();
  EXPECT_EQ(flawOfQuestion(trace, question), "");
  const auto flaw_with = [&](const std::string& feedback) {
    table.refute = [&](Frame& frame, Entry, Index) { frame.reason = feedback; };
    const std::string flaw = flawOfQuestion(trace, question);
    return flaw.substr(0, flaw.find(','));
  };
  EXPECT_EQ(flaw_with("Many words, which do not say what has gone wrong."), "no cause");
  EXPECT_EQ(flaw_with("A length cannot be negative."), "untrue: cannot be negative");
  question.answer = "3";
  EXPECT_EQ(flawOfQuestion(trace, question), "the answer is 2");
}

TEST(Feedback, IsTheDefinitionWhereATableCannotRefute) {
  for (const auto& [id, wrong] : {std::pair{"kmp", "7"}, {"shift-or", "000"}}) {
    const Trace trace(Problem{id, U"", U"aba"});
    Table table = *trace.tables().front();
    table.refute = nullptr;
    table.define("What an entry is.");
    EXPECT_EQ(feedbackFrame(trace, tableQuestions(trace, table).back(), wrong).reason,
              "Not " + std::string(wrong) + ". What an entry is.");
  }
}

TEST_P(Practice, TableAnswersFollowTheDefinitions) {
  for (int seed = 0; seed < 30; ++seed) {
    Problem problem = makeExercise(GetParam(), seed, seed % 3 + 1);
    problem.options.index_base = 0;
    const Trace trace(problem);
    std::map<std::string, std::string> answers;
    for (const Question& question : allQuestions(trace)) {
      if (!question.whole_table) continue;
      const SymbolView key = question.table->slots().keys().substr(question.entry.slot, 1);
      if (question.table->bySymbol() && key.empty()) continue;
      answers[question.table->info().id + (key.empty() ? "" : " " + toUtf8(key))] +=
          question.answer;
    }
    std::map<std::string, std::string> expected;
    for (const auto& [key, values] :
         GetParam() == "aho-corasick"
             ? oracle::Tables{{"fail", oracle::failureLinks(keywordsOf(problem))}}
             : oracle::tables(problem)) {
      for (const Index value : values)
        expected[key] += key == "bwt" ? glyph(static_cast<Symbol>(value)) : number(value);
    }
    EXPECT_EQ(answers, expected);
  }
}

TEST_P(Practice, TheAskingFrameGivesNothingAway) {
  forRandomTraces(40, [](const Trace& trace) {
    for (const Question& question : allQuestions(trace)) {
      const Frame frame = askingFrame(trace, question);
      EXPECT_LT(frame.tables_at, question.step);
      EXPECT_TRUE(frame.lines.empty());
      EXPECT_TRUE(frame.variables.empty() && frame.ghosts.empty() && frame.below.empty() &&
                  frame.reason.empty());
      EXPECT_FALSE(frame.formula || frame.sheet);
      if (question.kind == AnswerKind::Shift) EXPECT_NE(number(frame.shift), question.answer);
      if (question.kind == AnswerKind::Verdict)
        EXPECT_FALSE(frame.matchAt(frame.shift) || frame.spuriousAt(frame.shift));
    }
  });
}

TEST(Exercises, AreWorthSolving) {
  for (int seed = 0; seed < 60; ++seed) {
    const int level = seed % 3 + 1;
    const Problem hashed = makeExercise("rabin-karp", seed, level);
    EXPECT_GT(Trace(hashed).spurious().size(), 0);
    EXPECT_LT(hashed.options.modulus, 20);
    const auto jumps = oracle::stepsOf(Trace(makeExercise("boyer-moore", seed, level)));
    for (const int rule : {1, 2, 3}) EXPECT_GT(std::ranges::count(jumps, rule, &Step::rule), 0);
    const Trace kmp(makeExercise("kmp", seed, level));
    EXPECT_GE(std::ranges::max(looks(kmp, kmp.size(), kmp.n())), 3);
  }
}

TEST(Exercises, UseTheStandardsFixedSequence) {
  // The C++ standard gives the 10,000th number of this engine from its default seed.
  Random random(5'489);
  for (int k = 1; k < 10'000; ++k) random.below(2);
  EXPECT_EQ(random.below(1'000'000'000), 273'789'042);
}

TEST(Feedback, NamesTheMistake) {
  const auto reason = [](const Problem& problem, const std::string& prompt, const char* typed) {
    const Trace trace(problem);
    for (const Question& question : allQuestions(trace)) {
      if (question.prompt.find(prompt) != std::string::npos)
        return feedbackFrame(trace, question, typed).reason;
    }
    return std::string("no such question");
  };
  const Problem kmp{"kmp", U"bacbababaabcbab", U"aba"};
  EXPECT_EQ(reason(kmp, "at shift 4", "8"), "Not 8. That shift would skip the match at 6.");
  // At shift 6 the pattern starts under the ruler's 7.
  EXPECT_NE(reason(kmp, "at shift 4", "7").find("number on the ruler"), std::string::npos);
  EXPECT_NE(reason(kmp, "at shift 4", "2").find("how far the pattern moves"), std::string::npos);
  EXPECT_NE(reason(kmp, "at shift 4", "it stops").find("does not stop yet"), std::string::npos);
  EXPECT_NE(reason(kmp, "at shift 4", "5").find("safe, but the algorithm can go further"),
            std::string::npos);
  EXPECT_NE(
      reason({"kmp", U"", U"abaab"}, "π[5]", "3").find("“aba” is a prefix here but not a suffix"),
      std::string::npos);
  // 10 · (8 − 2 · 3) + 2 = 22, which is 9 mod 13.
  EXPECT_NE(reason({"rabin-karp", U"235902", U"31415"}, "leaves", "−4").find("left negative"),
            std::string::npos);
}

TEST_P(Practice, OpensWithARealQuestion) {
  for (int seed = 0; seed < 10; ++seed) {
    const Trace trace(makeExercise(GetParam(), seed, 2));
    for (const Question& question : allQuestions(trace)) {
      if (question.table == nullptr) continue;
      // Such an entry's last write is the only one that is not just its place.
      EXPECT_EQ(question.answer, question.table->textAt(question.entry, trace.size()));
      if (question.table->bySymbol()) EXPECT_EQ(askingFrame(trace, question).focus, kNone);
    }
    const Question first = nextQuestion(trace, 0).value();
    if (trace.algorithm().traits.hashes)
      EXPECT_EQ(first.answer, number(oracle::hash(trace.problem().pattern, U'0', 10,
                                                  trace.problem().options.modulus)));
  }
}

TEST(Answers, CanBeThatTheSearchStops) {
  // Horspool's last move takes the pattern past the end; Quick Search has no symbol to move by.
  const Question over = allQuestions(Trace(Problem{"horspool", U"xab", U"ab"}))[4];
  EXPECT_EQ(over.answer, "3");
  for (const char* typed : {"3", "s=3", "S = 3", "shift 3", "stop", "It stops."})
    EXPECT_EQ(markAnswer(over, typed), Mark::Right) << typed;
  const Trace quick(Problem{"quick-search", U"ab", U"ab"});
  const Question last = nextQuestion(quick, quick.searchStart()).value();
  EXPECT_EQ(markAnswer(last, "it stops"), Mark::Right);
  EXPECT_EQ(markAnswer(last, "1"), Mark::Wrong);
}

TEST(Answers, AreReadAsPeopleTypeThem) {
  for (const char* typed : {"-1", "−1", " – 1 ", "-01"}) EXPECT_EQ(parseNumber(typed), -1) << typed;
  for (const char* typed : {"", "1 2", "1.5", "x", "--1", "+-1", "99999999999999999999"})
    EXPECT_FALSE(parseNumber(typed)) << typed;
  EXPECT_EQ(markAnswer({.kind = AnswerKind::Bits, .answer = "010"}, "0 1 0"), Mark::Right);
  EXPECT_EQ(markAnswer({.kind = AnswerKind::Verdict, .answer = "spurious"}, "Spurious hit"),
            Mark::Right);
}

}  // namespace
}  // namespace shiftscope
