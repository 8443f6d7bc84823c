// The courses against their published numbers, and everything that carries a course.
#include "bench.hpp"
#include "cli/launching.hpp"
#include "cli/link_reading.hpp"
#include "files/json_input.hpp"
#include "scene_checks.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/course_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/link.hpp"
#include "state/actions/recovery.hpp"
#include "variants.hpp"
#include "views/worksheet.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
using InACourse = Bench;

Problem problemOf(const char* course, const char* algorithm, const Text& text,
                  const Symbols& pattern) {
  return {algorithm, text, pattern, {.course = findCourse(course)}, foldCase};
}

/// With each run of spaces as one.
std::string squeezed(const Words& words) {
  std::string text = printed(words);
  text.erase(
      std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
      text.end());
  return text;
}

Json resultOf(Words words) {
  words.insert(words.begin(), {"run", "--format", "json"});
  return Json::parse(printed(words));
}

Numbers hashesOf(const Problem& problem) {
  Numbers hashes;
  for (const Step& step : oracle::stepsOf(Trace(problem))) {
    if (step.event == Event::HashTest) hashes.push_back(step.value);
  }
  return hashes;
}

TEST(PublishedNumbers, Tables) {
  EXPECT_THAT(squeezed({"run", "--course", "yan-weimin", "-p", "ababaaababaa"}),
              HasSubstr("next[j] 0 1 1 2 3 4 2 2 3 4 5 6 "));
  EXPECT_THAT(squeezed({"run", "--course", "yan-weimin", "-a", "kmp-strong", "-p", "ababaaababaa"}),
              HasSubstr("nextval[j] 0 1 0 1 0 4 2 1 0 1 0 4 "));
  EXPECT_THAT(squeezed({"run", "--course", "horowitz-sahni", "-p", "abcabcacab"}),
              HasSubstr("f(j) −1 −1 −1 0 1 2 3 −1 0 1\n"));
  EXPECT_THAT(squeezed({"run", "--course", "levitin", "-a", "boyer-moore-full", "-p", "BAOBAB"}),
              testing::AllOf(HasSubstr("c A B O other\nt1(c) 1 2 3 6\n"),
                             HasSubstr("k 1 2 3 4 5\nd2(k) 2 5 5 5 5\n")));
}

TEST(PublishedNumbers, Searches) {
  EXPECT_EQ(oracle::shiftsTried(traceOf("course-levitin")), (Numbers{0, 6, 11, 16}));
  EXPECT_EQ(oracle::shiftsTried(traceOf("course-langmead")), (Numbers{0, 7, 10, 18}));
  const Counters totals = traceOf("course-cs1332").totals();
  EXPECT_EQ(totals.comparisons, 6);
  EXPECT_EQ(totals.preprocessing_comparisons, 4);
  EXPECT_THAT(printed({"run", "--example", "course-cs1332"}), HasSubstr("10 comparisons in all"));
}

TEST(PublishedNumbers, Hashes) {
  EXPECT_EQ(hashesOf(problemOf("cs1332", "rabin-karp", U"bunny", U"unny")),
            (Numbers{142'910'419, 170'236'090}));
  EXPECT_EQ(hashesOf(problemOf("programiz", "rabin-karp", U"ABCCDD", U"CDD")),
            (Numbers{6, 12, 9, 6}));
  EXPECT_EQ(hashesOf(problemOf("sedgewick", "rabin-karp", U"31415926535", U"26535")),
            (Numbers{508, 201, 715, 971, 442, 929, 613}));
  EXPECT_EQ(resultOf({"--example", "course-programiz"})["hash"]["h"], 9);
  EXPECT_TRUE(
      resultOf({"--course", "cs1332", "-a", "rabin-karp", "-p", "unny"})["hash"]["q"].is_null());
}

TEST(CourseOptions, JsonKeepsTheAlgorithmsOwnTables) {
  for (const CoursePointer& course : courses()) {
    for (const Form& form : course->forms) {
      const Json own = resultOf({"-a", form.algorithm, "-p", "abacab"})["tables"];
      const Json taught =
          resultOf({"--course", course->id, "-a", form.algorithm, "-p", "abacab"})["tables"];
      for (const auto& table : own.items()) {
        if (course->id != "langmead" && course->id != "cp-algorithms")
          EXPECT_EQ(taught.at(table.key()), table.value()) << course->id;
        EXPECT_TRUE(taught.contains(table.key()));
      }
    }
  }
}

TEST(CourseOptions, AnExplicitOptionOverridesEvenWithTheDefault) {
  EXPECT_EQ(
      resultOf({"--course", "sedgewick", "-a", "rabin-karp", "-p", "1", "-q", "13"})["hash"]["q"],
      13);
  EXPECT_EQ(resultOf({"--example", "course-cs1332", "--stop", "end"})["comparisons"], 10);
  EXPECT_EQ(resultOf({"--example", "course-cs1332", "-a", "kmp"})["comparisons"], 10);
  const Words run{"--course", "cs1332", "-a", "boyer-moore-full", "-t", "aaaaa", "-p", "aa"};
  EXPECT_EQ(resultOf(run)["comparisons"], 5);
  Words without = run;
  without.emplace_back("--galil=off");
  EXPECT_EQ(resultOf(without)["comparisons"], 8);
  EXPECT_EQ(resultOf({"--course", "clrs", "-p", "a"})["algorithm"], "kmp");
  EXPECT_EQ(resultOf({"--course", "levitin", "-p", "a"})["algorithm"], "horspool");
}

TEST(CourseOptions, WhatHasNoEffectIsPointedOut) {
  const Outcome noted = call({"run", "-t", "ab", "-p", "a", "-p", "b", "-q", "7", "--galil"});
  EXPECT_EQ(noted.status, 0);
  EXPECT_EQ(noted.out, printed({"run", "-t", "ab", "-p", "b"}));
  for (const char* words :
       {"(-q) has no effect on kmp", "--galil has no effect", "only the last, “b”"})
    EXPECT_THAT(noted.err, HasSubstr(words));
  EXPECT_EQ(call({"compare", "-t", "ab", "-p", "b", "-q", "7", "--galil"}).err, "");
}

TEST(Identify, ReadsTablesAsTheyAreTyped) {
  for (const char* typed :
       {"-1 0 0 1", "[−1, 0, 0, 1]", "-1001", "next = -1,0,0,1", "d2: –1 0 0 1"})
    EXPECT_EQ(parseTable(typed, 4), (Numbers{-1, 0, 0, 1})) << typed;
  EXPECT_EQ(parseTable("0 10 11", 3), (Numbers{0, 10, 11}));
  EXPECT_EQ(parseTable("-1-10", 3), (Numbers{-1, -1, 0}));
}

TEST(Courses, Cs1332CountsTheTableThatGalilsRuleNeeds) {
  EXPECT_THAT(printed({"run", "--course", "cs1332", "-a", "boyer-moore-full", "-p", "sell", "-t",
                       "She sells seashells by the seashore."}),
              testing::AllOf(HasSubstr("19 comparisons, 3 in preprocessing"),
                             HasSubstr("22 comparisons in all")));
}

TEST(Identify, ListsEveryFormThatGivesTheTable) {
  const auto forms = [](const char* pattern, const char* table) {
    std::vector<std::string> found;
    for (const Json& one :
         Json::parse(printed({"identify", "-p", pattern, "--table", table, "--format", "json"})))
      found.push_back((one["course"].is_null() ? "–" : one["course"].get<std::string>()) + " " +
                      one["algorithm"].get<std::string>() + " " + one["index_base"].dump());
    return found;
  };
  EXPECT_THAT(forms("ababa", "01123"), ElementsAre("yan-weimin kmp-next 1", "erickson kmp-next 1"));
  EXPECT_THAT(forms("ababa", "-1 0 0 1 2 3"), ElementsAre("– kmp-next 0"));
  EXPECT_THAT(forms("BAOBAB", "2 5 5 5 5"), ElementsAre("levitin boyer-moore-full 0"));
  EXPECT_THAT(forms("ababa", "0 1 1 2 9"), ElementsAre());
  EXPECT_THAT(printed({"identify", "-p", "ababa", "--table", "0 1 1 2 9"}),
              HasSubstr("next[5]: it is 3 there, and 9 in yours"));
}

// π is 0 1 0 1 2 2 3 and next is 0 1 2 1 2 3 3, so only the last answer fits next.
TEST_F(InACourse, ASlipAfterRightEntriesIsNotTakenForAnotherConvention) {
  bench.open({{{{.problem = {"kmp", U"", U"aabaaab"}, .drill = Drill::Table}}}});
  for (const char* typed : {"0 1 0 1 2", "3"}) {
    bench.quiz()->setTyped(typed);
    bench.quiz()->submit();
  }
  EXPECT_THAT(bench.picture().value_or(Scene{}).description,
              testing::AllOf(HasSubstr("not a suffix"), testing::Not(HasSubstr("this asks for"))));
}

TEST_F(InACourse, AnAnswerFromAnotherConventionIsToldSo) {
  chooseExample(bench, "course-yan-weimin");
  bench.show(View::Full, Drill::Table);
  bench.quiz()->setTyped("0 1 0 1 0 4 2 1 0 1 0 4");
  bench.quiz()->submit();
  EXPECT_THAT(bench.picture().value_or(Scene{}).description,
              HasSubstr("That is nextval[j], as in Yan Weimin (408); this asks for next[j]."));
}

TEST_F(InACourse, ChoosingOneNeverChangesTheTextOrTheKeywords) {
  for (const Example& example : examples()) {
    for (const CoursePointer& course : {findCourse("sedgewick"), findCourse("yan-weimin")}) {
      bench.open({{{example.exhibit}}});
      chooseCourse(bench, course);
      ASSERT_TRUE(bench.problem().text == example.exhibit.problem.text) << example.id;
      ASSERT_EQ(keywordsOf(bench.problem()), keywordsOf(example.exhibit.problem)) << example.id;
      ASSERT_EQ(bench.problem().options.course, course);
      if (example.id == "rk-26") EXPECT_EQ(bench.problem().algorithm, "rabin-karp");
    }
  }
}

TEST_F(InACourse, OneThatDoesNotTeachTheAlgorithmLeavesItsNumbersAndSaysSo) {
  bench.open({{{findExample("rk-26").exhibit}}});
  chooseCourse(bench, findCourse("yan-weimin"));
  EXPECT_EQ(fieldText(bench, Field::Modulus), "11");
  EXPECT_THAT(notice(), HasSubstr("does not teach Rabin–Karp"));
  chooseCourse(bench, findCourse("sedgewick"));
  EXPECT_EQ(fieldText(bench, Field::Modulus), "997");
}

TEST_F(InACourse, AnExampleFollowsWhereItsWordsAllow) {
  chooseCourse(bench, findCourse("yan-weimin"));
  chooseExample(bench, "pi-exam");
  EXPECT_EQ(bench.title(), "KMP (next)");
  EXPECT_THAT(bench.exhibit().notes, Not(HasSubstr("π")));
  typeInto(bench, Field::Pattern, "ab");
  EXPECT_EQ(bench.exhibit().title, "");
  // Its title counts the comparisons of its own form.
  chooseExample(bench, "failure-abacab");
  EXPECT_EQ(bench.shown()->trace.totals().comparisons, 19);
}

TEST_F(InACourse, TheChoiceIsRememberedAndKeepsTypedInput) {
  typeInto(bench, Field::Pattern, "abab");
  chooseCourse(bench, findCourse("geeksforgeeks"));
  EXPECT_EQ(bench.problem().pattern, U"abab");
  EXPECT_EQ(bench.title(), "KMP (lps)");
  saveSettings(folder.path, bench.settings);
  EXPECT_EQ(loadSettings(folder.path).course, "geeksforgeeks");
  // An example's notes speak of its own q. Homework typed over it gets the course's.
  chooseExample(bench, "rk-31415");
  EXPECT_EQ(bench.shown()->trace.spurious().list(), Numbers{12});
  typeInto(bench, Field::Pattern, "314");
  EXPECT_EQ(fieldText(bench, Field::Modulus), "101");
}

TEST_F(InACourse, AnInputOnTheCommandLineOpensInTheRememberedCourse) {
  bench.settings.course = "yan-weimin";
  start(bench, call({"-t", "abab", "-p", "ab"}).launch.value());
  EXPECT_EQ(bench.title(), "KMP (next)");
  start(bench, call({"-a", "kmp", "-t", "abab", "-p", "ab"}).launch.value());
  EXPECT_EQ(bench.problem().options.course, nullptr);
}

TEST_F(InACourse, LessonsAndLinksCarryEveryFormAndChoice) {
  for (const CoursePointer& course : courses()) {
    for (const Form& form : course->forms) {
      for (Options options : oracle::variantsOf(form.algorithm)) {
        options.course = course;
        if (form.choices.contains("galil")) shiftscope::choose(options, *findChoice("galil"), kOff);
        const Problem problem{form.algorithm, U"abab", U"ab", options, foldCase};
        const Lesson lesson{{{.problem = problem}}};
        ASSERT_EQ(lessonFromJson(lessonToJson(lesson), ""), lesson) << course->id;
        bench.open({lesson});
        if (bench.refusal()) continue;
        const std::string link = linkOf(bench).value_or("");
        ASSERT_EQ(launchOfLink(link, "").lesson.value_or(openingLesson()).exhibits[0].problem,
                  problem)
            << link;
      }
    }
  }
}

TEST(LessonVersions, OnlyWhatTheFirstWouldMisreadIsTheSecond) {
  const auto version = [](const Problem& problem) {
    return Json::parse(lessonToJson({{{.problem = problem}}}))["version"];
  };
  EXPECT_EQ(version(problemOf("none", "kmp", U"", U"a")), 1);
  EXPECT_EQ(version(problemOf("clrs", "kmp", U"", U"a")), 1);
  EXPECT_EQ(version(problemOf("cs1332", "z", U"", U"a")), 1);
  EXPECT_EQ(
      version({"kmp", U"", U"a", oracle::optionsWith({{"stop", "end"}, {"powers", "rising"}})}), 1);
  EXPECT_EQ(version({"kmp", U"", U"a", oracle::optionsWith({{"stop", "fit"}})}), 2);
  EXPECT_EQ(version(problemOf("none", "kmp-next", U"", U"a")), 2);
  EXPECT_EQ(version(problemOf("langmead", "naive", U"", U"a")), 2);
  EXPECT_EQ(version(problemOf("geeksforgeeks", "kmp-failure", U"", U"a")), 2);
}

TEST(LessonVersions, StopsAndAPaceAreTheThird) {
  const Lesson lesson = loadLesson(SAMPLES "version-3.shiftscope");
  const std::vector<Stop>& stops = lesson.exhibits.at(0).stops;
  ASSERT_EQ(stops.size(), 2);
  EXPECT_EQ(stops[0].caption, "哈希值相同，窗口却不同。");
  EXPECT_EQ(stops[0].position, (Bookmark{Phase::Search, 31, 12, "spurious"}));
  EXPECT_EQ(stops[1].clock, 9);
  EXPECT_TRUE(lesson.exhibits.at(1).by_shifts);
  EXPECT_EQ(loadLesson(SAMPLES "version-3.png").exhibits.at(0).stops, stops);
  EXPECT_EQ(lessonFromJson(lessonToJson(lesson), ""), lesson);
  for (const Exhibit& exhibit : lesson.exhibits) EXPECT_EQ(versionOf({{exhibit}}), 3);
}

TEST(LessonVersions, TheSamplesOfTheSecondOpenWhole) {
  const Lesson lesson = loadLesson(SAMPLES "version-2.shiftscope");
  ASSERT_EQ(lesson.exhibits.size(), 2);
  EXPECT_EQ(lesson.exhibits[0].problem,
            problemOf("yan-weimin", "kmp-next", U"abababaab", U"abaab"));
  EXPECT_EQ(
      lesson.exhibits[1].problem.options,
      oracle::optionsWith(
          {{"values", "letters"}, {"radix", "11"}, {"modulus", "none"}, {"powers", "rising"}}));
  EXPECT_EQ(loadLesson(SAMPLES "version-2.png").exhibits[0].problem, lesson.exhibits[0].problem);
}

TEST(CoursePictures, AWorksheetGivesTheValuesAndItsKeyTheWholeHashes) {
  const WorksheetPlan plan{.algorithm = "rabin-karp",
                           .seed = 3,
                           .count = 1,
                           .options = {.course = findCourse("cs1332")}};
  // The text starts with BDE.
  EXPECT_THAT(wordsOf(layOutWorksheet(plan).pages(false).front()),
              testing::AllOf(HasSubstr("row “t”"), HasSubstr("66 68 69")));
  EXPECT_THAT(wordsOf(layOutWorksheet(plan).pages(true).front()),
              HasSubstr("t " + number((66 * 113 + 68) * 113 + 69)));
}

TEST(CoursePictures, EveryFormFitsAndUsesOnlyItsOwnNames) {
  for (const CoursePointer& course : courses()) {
    for (const Form& form : course->forms) {
      SCOPED_TRACE(course->id + " " + form.algorithm);
      const Study shown = study(
          View::Full,
          Trace(problemOf(course->id.c_str(), form.algorithm.c_str(), U"abaabbabacab", U"abacab")));
      std::string words;
      for (Index step = 0; step < shown.length(); ++step) {
        const Scene scene = layOut(shown, step, {.width = 1'256, .height = 550});
        ASSERT_EQ(flawOf(scene), "") << step;
        words += wordsOf(scene);
      }
      for (const bool answers : {false, true}) {
        const Scene page =
            layOutWorksheet(
                {.algorithm = form.algorithm, .count = 1, .options = {.course = course}})
                .pages(answers)
                .front();
        ASSERT_EQ(flawOf(page), "");
        words += wordsOf(page);
      }
      for (const auto& [own, name] : form.names) {
        if (name.size() > 1)
          EXPECT_THAT(words, testing::AllOf(Not(HasSubstr(" " + own + "(")),
                                            Not(HasSubstr(" " + own + "["))));
      }
    }
  }
}

TEST(Courses, PickOnlyWhatTheAlgorithmsDeclare) {
  Index picks = 0;
  for (const auto& course : courses()) {
    for (const Form& form : course->forms) {
      const Algorithm& algorithm = findAlgorithm(form.algorithm);
      for (const auto& [name, value] : form.choices) {
        ++picks;
        EXPECT_TRUE(name == kLayout ? std::ranges::count(algorithm.layouts, value) > 0
                                    : algorithm.offers(name))
            << course->id << ": " << name << "=" << value;
      }
    }
  }
  EXPECT_GT(picks, 5);
}

}  // namespace
}  // namespace shiftscope
