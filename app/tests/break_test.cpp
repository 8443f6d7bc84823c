// Break it: the tab, the command, and how an edit travels.
#include "bench.hpp"
#include "cli/link_reading.hpp"
#include "files/json_input.hpp"
#include "files/lessons/lesson_version.hpp"
#include "files/texts/code_file.hpp"
#include "scene_checks.hpp"
#include "state/actions/code_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/link.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope {
namespace {

class BreakBench : public Bench {
 protected:
  void restartAtZero() {
    bench.show(View::Break);
    typeCodeLine(bench, 11, "    q <- 0");
    finishWork(bench);
  }
  std::string said() { return bench.picture().value().description; }
};

TEST(CodeLines, KeepTheirDepthWhenTypedOverAndNotWhenItIsDeleted) {
  EXPECT_EQ(lostIndent("    q ← 0", "k"), "    ");
  EXPECT_EQ(lostIndent("    q ← 0", ""), "    ");
  EXPECT_EQ(lostIndent("    q ← 0", "   q ← 0"), "");
  EXPECT_EQ(lostIndent(" q ← 0", "q ← 0"), "");
}

TEST_F(BreakBench, AllOfAnOwnTextThatFitsIsOnShow) {
  restartAtZero();
  typeInto(bench, Field::Text, "abababacabbbbbbbbz");
  finishWork(bench);
  EXPECT_THAT(labelsOf(layOut(*bench.shown(), 0, {.width = 1'256, .height = 552})),
              testing::Contains(testing::Field(&Label::text, "z")));
}

TEST_F(BreakBench, AnEditOpensWhereTheRunsPartAndIsUndone) {
  restartAtZero();
  EXPECT_THAT(said(),
              HasSubstr("misses a match. The smallest input found: Here the two runs part."));
  EXPECT_EQ(bench.problem().pattern, U"ababaca");
  press({"End"});
  EXPECT_THAT(said(),
              HasSubstr("reports no match. By the definition, the text has a match at shift 1."));
  bench.show(View::Full);
  press({"Ctrl+Z"});
  EXPECT_EQ(bench.problem().edited_code, "");
}

TEST_F(BreakBench, AnInputThatIsTypedIsRun) {
  restartAtZero();
  typeInto(bench, Field::Pattern, "bab");
  finishWork(bench);
  EXPECT_THAT(said(), testing::StartsWith("No fault shows on your input."));
  press({"V"});
  EXPECT_THAT(said(), HasSubstr("smallest input"));
}

TEST_F(BreakBench, AMistakeFollowsTheBaseAndAnotherEditIsDroppedAloud) {
  restartAtZero();
  bench.changeProblem([](Problem& problem) { problem.options.index_base = 0; });
  EXPECT_THAT(bench.problem().edited_code, HasSubstr("P[q] ≠ T[i]\n    q ← 0\n"));
  chooseAlgorithm(bench, "naive");
  EXPECT_EQ(bench.problem().edited_code, "");
  EXPECT_THAT(notice(), HasSubstr("the edit is gone"));
}

TEST_F(BreakBench, AnEditTravelsInALinkAndALessonWithItsStepAndStops) {
  restartAtZero();
  typeCodeLine(bench, 16, "    q <- 0 # \"100% & <b>");
  finishWork(bench);
  bench.seek(3);
  const Launch linked = launchOfLink(linkOf(bench).value(), "");
  EXPECT_EQ(linked.lesson.value().exhibits.at(0).problem, bench.problem());
  EXPECT_EQ(positionOf(linked.lesson->exhibits[0], *bench.shown()), 3);
  stopHere(bench);
  finishWork(bench);
  const Lesson lesson{{bench.snapshot()}};
  EXPECT_EQ(versionOf(lesson), 3);
  EXPECT_EQ(lessonFromJson(lessonToJson(lesson), ""), lesson);
  EXPECT_EQ(stopsIn(lesson.exhibits[0], *bench.shown()).at(0).position, 3);
}

TEST_F(BreakBench, PracticeJudgesAStudentsInput) {
  restartAtZero();
  runCommand(bench, "ask-break");
  EXPECT_THAT(wordsOf(bench.picture().value()), Not(HasSubstr("a a a b")));
  for (const auto& [typed, words] : {std::pair{"xy", "Type a text, a space"},
                                     {"abab ab", "No fault shows"},
                                     {"T = xxxy, P = xxy", "Your input breaks"}}) {
    bench.quiz()->setTyped(typed);
    bench.quiz()->submit();
    EXPECT_THAT(said(), HasSubstr(words));
    EXPECT_EQ(flawOf(bench.picture().value()), "");
  }
  EXPECT_THAT(bench.summary(), HasSubstr("0 of 1 right, finished"));
}

TEST(BreakPictures, AreLegibleForEveryMistake) {
  for (const Mistake& mistake : mistakes()) {
    Problem problem{std::string(mistake.algorithm), U"ab", U"a"};
    problem.edited_code = listingWith(mistake, problem);
    if (problem.edited_code.empty()) continue;
    const Study shown = study(View::Break, Trace(problem));
    for (const Index step :
         {Index{0}, shown.breaking->opening(), shown.breaking->opening() + 2, shown.length()}) {
      for (const double width : {1'256, 366}) {
        const Scene scene = layOut(shown, step, {.width = width, .height = 501, .live = true});
        EXPECT_EQ(flawOf(scene), "") << mistake.id << ", step " << step << ", width " << width;
      }
    }
  }
}

TEST(BreakPictures, EveryCourseFormHasAMistakeThatShows) {
  for (const CoursePointer& course : courses()) {
    for (const Form& form : course->forms) {
      if (!findAlgorithm(form.algorithm).editable) continue;
      Index made = 0;
      for (const Mistake& mistake : mistakes()) {
        Problem problem{.algorithm = form.algorithm, .options = {.course = course}};
        problem.edited_code = listingWith(mistake, problem);
        if (problem.edited_code.empty()) continue;
        ++made;
        EXPECT_TRUE(findFault(problem).isFault()) << course->id << " " << mistake.id;
      }
      EXPECT_GE(made, 1) << course->id << " " << form.algorithm;
    }
  }
}

TEST(Check, PrintsTheFaultAndSavesALessonThatOpensOnIt) {
  const Scratch folder;
  const Outcome outcome = call({"check", "-a", "kmp", "--mistake", "kmp-restart", "--format",
                                "json", "-o", folder / "a.shiftscope"});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out,
              testing::StartsWith(
                  R"({"verdict":"wrong","text":"aaab","pattern":"aab","expected":[1],"got":[])"));
  const Exhibit saved = loadLesson(folder / "a.shiftscope").exhibits.at(0);
  EXPECT_EQ(saved.view, View::Break);
  EXPECT_EQ(saved.problem, loadLesson(SAMPLES "version-3-edit.shiftscope").exhibits.at(0).problem);
  EXPECT_THAT(printed({"list", "mistakes"}), HasSubstr("rk-negative-remainder"));
}

TEST(Check, FindsNoFaultInTheListAsItIsPrinted) {
  const Scratch folder;
  const std::string list =
      folder.write("all.json", printed({"list", "algorithms", "--format", "json"}));
  const std::string said = printed({"check", "-a", "horspool", "--code", list});
  EXPECT_THAT(said, testing::StartsWith("no-fault-found"));
  EXPECT_THAT(said, Not(HasSubstr("correct")));
}

TEST(Check, RefusesWhatItCannotRunWithItsCause) {
  for (const auto& [words, cause] : std::vector<std::pair<Words, std::string>>{
           {{"check"}, "nothing to check"},
           {{"check", "--mistake", "x"}, "list mistakes"},
           {{"check", "-a", "z", "--mistake", "kmp-if"}, "It is one of kmp"},
           {{"check", "--edited", "k <- 0\nk <- ("}, "Line 2: expected a number"}}) {
    const Outcome outcome = call(words);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(CodeFiles, AreReadAsPeopleSaveThem) {
  for (const char* text :
       {"if x\r\n  stop \r\n\r\n", " 9 if x\n10   stop", "```\n  if x\n\u00A0   stop\n```",
        R"(["if x", "  stop"])", R"({"code": ["if x", "  stop"]})"})
    EXPECT_EQ(readCode(text, "kmp"), "if x\n  stop\n") << text;
}

}  // namespace
}  // namespace shiftscope
