// Several keywords, from the command line, a field, a link or a file to the picture.
#include "shiftscope/keywords.hpp"

#include "bench.hpp"
#include "cli/launching.hpp"
#include "cli/link_reading.hpp"
#include "files/document.hpp"
#include "files/json_input.hpp"
#include "oracle.hpp"
#include "scene/blocks/tree_layout.hpp"
#include "scene_checks.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/link.hpp"
#include "views/totals.hpp"

namespace shiftscope {
namespace {

using Keywords = std::vector<Symbols>;
using KeywordBench = Bench;

Words paper(Words words) {
  for (const char* keyword : {"he", "she", "his", "hers"})
    words.insert(words.end(), {"-p", keyword});
  words.insert(words.end(), {"-t", "ushers"});
  return words;
}

Problem withAll(const Keywords& keywords, const Text& text) {
  Problem problem{"aho-corasick", text, {}, {}, foldCase};
  setKeywords(problem, keywords);
  return problem;
}

/// Words of two to seven letters, until their trie has about this many states.
Keywords growTo(Index states, Random& random) {
  Keywords keywords;
  while (std::ssize(oracle::trieStrings(keywords)) < states - 3)
    keywords.push_back(random.symbols(U"aabcde", random.between(2, 7)));
  return keywords;
}

Problem searchFor(const Keywords& keywords, Random& random) {
  Symbols text;
  while (text.size() < 24)
    text += keywords[random.below(std::ssize(keywords))].substr(random.below(2));
  return withAll(keywords, text.substr(0, 24));
}

std::vector<Rect> circlesOf(const Scene& scene) {
  std::vector<Rect> circles;
  for (const Shape& shape : scene.shapes) {
    const auto* box = std::get_if<Box>(&shape);
    if (box != nullptr && box->fill.visible && box->rect.w >= 18 && box->rect.w == 2 * box->radius)
      circles.push_back(box->rect);
  }
  return circles;
}

TEST(TriePictures, ADeepOneLeavesItsTableInAWindowOfAnySize) {
  const Study shown = study(
      View::Full,
      Trace({.algorithm = "aho-corasick", .pattern = U"aab", .more_patterns = {U"aabaab"}}), {});
  for (int width = 1'000; width < 1'400; width += 16) {
    for (const double height : {420.0, 460.0, 552.0}) {
      EXPECT_EQ(flawOf(layOut(shown, shown.length() - 1, {.width = real(width), .height = height})),
                "")
          << width << " × " << height;
    }
  }
}

TEST(KeywordCommands, JsonHasThePapersNumbers) {
  const Json json = parseJson(printed(paper({"run", "-a", "aho-corasick", "--format", "json"})));
  EXPECT_EQ(json["patterns"].dump(), R"(["he","she","his","hers"])");
  EXPECT_EQ(json["matches"].dump(),
            R"([{"pattern":1,"shift":1},{"pattern":0,"shift":2},{"pattern":3,"shift":2}])");
  EXPECT_EQ(json["shifts"].dump(), "[1,2]");
  EXPECT_EQ(json["tables"].dump(), R"({"fail":[0,0,0,0,1,2,0,3,0,3]})");
  EXPECT_THAT(
      printed(paper({"export", "-a", "aho-corasick", "--view", "table", "--copy", "markdown"})),
      HasSubstr("| reports |  |  | he |  |  | she,he |  | his |  | hers |"));
}

TEST(KeywordCommands, EachIsLiteralAndAFileHasOneALine) {
  Scratch folder;
  const auto patterns = [](Words words) {
    words.insert(words.begin(), {"run", "-a", "aho-corasick", "--format", "json", "-t", "a, b"});
    const Outcome outcome = call(words);
    return parseJson(outcome.out)["patterns"].dump() + outcome.err;
  };
  EXPECT_EQ(patterns({"-p", "a, b", "-p", "--first", "-p", "{}"}), R"(["a, b","--first","{}"])");
  EXPECT_THAT(patterns({"--pattern-file", folder.write("words", "a, b\r\n\r\nb\r\na, b\r\n")}),
              testing::StartsWith(R"(["a, b","b"]Note: The keyword “a,␣b” is repeated)"));
  EXPECT_THAT(patterns({"--pattern-file", folder.write("p.fa", ">1\nAC\nGT\n>2\nTT\n")}),
              testing::StartsWith(R"(["ACGT","TT"])"));
  EXPECT_THAT(
      call({"run", "-a", "aho-corasick", "--pattern-file", folder.write("blank", "\n\n")}).err,
      HasSubstr("empty"));
}

TEST(KeywordCommands, AnotherAlgorithmStillTakesTheLast) {
  for (const char* command : {"run", "compare"}) {
    const Outcome outcome = call(paper({command, "--format", "json"}));
    EXPECT_THAT(outcome.out,
                testing::AllOf(HasSubstr(R"("m": 4, "shifts": [2])"), Not(HasSubstr(R"("she")"))));
    EXPECT_THAT(outcome.err, HasSubstr("add -a aho-corasick"));
  }
}

TEST(KeywordCommands, CompareAddsUpARunForEach) {
  // By hand, KMP makes 6 comparisons for each of the four, and one more for "his" after "h".
  const std::string csv =
      printed(paper({"compare", "--algorithms", "aho-corasick,kmp", "--format", "csv"}));
  EXPECT_THAT(csv, testing::AllOf(HasSubstr("\naho-corasick,6,12,3,"), HasSubstr("\nkmp,6,12,3,")));
  // The columns of comparisons, hash tests and transitions.
  EXPECT_THAT(csv, testing::AllOf(HasSubstr(",0,0,7,"), HasSubstr(",25,0,0,")));
  const Json runs = parseJson(
      printed(paper({"compare", "--algorithms", "kmp,aho-corasick", "--format", "json"})));
  ASSERT_EQ(runs.size(), 5);
  EXPECT_EQ(runs[1]["pattern"], "she");
  EXPECT_EQ(runs[1]["shifts"].dump(), "[1]");
}

TEST_F(KeywordBench, TheFieldTakesAListAndAnotherAlgorithmLosesNone) {
  chooseAlgorithm(bench, "aho-corasick");
  typeInto(bench, Field::Pattern, "ab \"a, c\" b");
  EXPECT_EQ(givenKeywords(bench.problem()), (Keywords{U"ab", U"a, c", U"b"}));
  chooseAlgorithm(bench, "z");
  EXPECT_EQ(fieldText(bench, Field::Pattern), "ab");
  chooseAlgorithm(bench, "aho-corasick");
  EXPECT_EQ(fieldText(bench, Field::Pattern), "ab, \"a, c\", b");
  EXPECT_EQ(launchOfLink(linkOf(bench).value(), "").lesson.value().exhibits[0].problem,
            bench.problem());
  EXPECT_THAT(launchOfLink("a=z&p=a&p=b", "").failure, HasSubstr("twice"));
  chooseAlgorithm(bench, "z");
  typeInto(bench, Field::Pattern, "a, b");
  EXPECT_EQ(givenKeywords(bench.problem()), Keywords{U"a, b"});
}

TEST_F(KeywordBench, TypingOverThemUnseenKeepsThemOrSaysSo) {
  chooseExample(bench, "ac-ushers");
  press({"3"});
  typeInto(bench, Field::Pattern, "her");
  press({"1"});
  EXPECT_EQ(fieldText(bench, Field::Pattern), "her, she, his, hers");
  chooseAlgorithm(bench, "kmp");
  typeInto(bench, Field::Pattern, "us");
  EXPECT_THAT(notice(), HasSubstr("replaces 4 keywords"));
}

TEST(KeywordCommands, TheEndCountsTheMatchesOfAllKeywords) {
  const Trace trace(withAll({U"ab", U"bab", U"c"}, U"ababab"));
  EXPECT_EQ(trace.frame(trace.size()).headline, "Done: 5 matches.");
}

TEST_F(KeywordBench, CompareOpensAgainstKmpAndItsClockIsStored) {
  chooseExample(bench, "ac-ushers");
  press({"Ctrl+2"});
  EXPECT_THAT(bench.exhibit().study.algorithms, ElementsAre("aho-corasick", "kmp"));
  EXPECT_EQ(bench.shown()->length(), 25 + 1);
  bench.seek(8);
  EXPECT_THAT(wordsOf(bench.picture().value()), HasSubstr("once for each keyword keyword 2 of 4"));
  EXPECT_EQ(positionOf(bench.snapshot(), *bench.shown()), 8);
}

TEST_F(KeywordBench, TheNoteOnTotalsHasTheSignOfTheLanesTitle) {
  chooseExample(bench, "ac-ushers");
  press({"Ctrl+2"});
  EXPECT_THAT(bench.shown()->lanes.at(1).title(), testing::EndsWith(" × 4"));
  EXPECT_THAT(repeatsNote(bench.shown()->lanes), testing::StartsWith("× 4: "));
}

TEST(KeywordFiles, AreStoredAndTheSampleOpens) {
  const Lesson lesson = loadLesson(SAMPLES "version-2-keywords.shiftscope");
  EXPECT_EQ(lesson.exhibits.at(0).problem, withAll({U"he", U"a, \"b\"", U"图书"}, U"she 图书"));
  EXPECT_EQ(lessonFromJson(lessonToJson(lesson), ""), lesson);
  // A reader of version 1 would drop the keywords that the algorithm leaves aside.
  Lesson aside = lesson;
  aside.exhibits[0].problem.algorithm = "kmp";
  EXPECT_EQ(versionOf(aside), 2);
  EXPECT_THAT(
      refusalOf([] {
        lessonFromJson(
            R"({"format": "shiftscope-lesson", "version": 2, "problems": [{"pattern": "a", "more_patterns": [1]}]})",
            "x");
      }),
      HasSubstr("must be a string"));
}

TEST(KeywordHints, APastedListIsOfferedAsKeywords) {
  const Problem right = withAll({U"he", U"she", U"hers"}, U"ushers");
  const auto typed = [](const Symbols& text, const Symbols& list) {
    return withAll(parseKeywords(list), text);
  };
  for (Problem problem :
       {Problem{"kmp", U"ushers", U"he, she, hers", {}, foldCase},
        Problem{"kmp", U"Let K = {he, she, hers} and T = ushers.", U"x", {}, foldCase},
        Problem{"kmp", U"Keywords: “he”, “she” and “hers”. Text: ushers", U"x", {}, foldCase},
        withAll({U"he,she,hers"}, U"ushers"), typed(U"ushers", U"P = {he, she, hers}"),
        typed(U"x", U"T = ushers, P = {he, she, hers}"), typed(U"“ushers”", U"he she hers"),
        typed(U"u s h e r s", U"h e, s h e, h e r s"), typed(U"ushers", U"he, sh\u0435, hers")}) {
    SCOPED_TRACE(oracle::describe(problem));
    hintFor(problem).value_or(Hint{.mend = [](Problem&) {}}).mend(problem);
    EXPECT_EQ(problem, right) << oracle::describe(problem);
    EXPECT_FALSE(hintFor(problem));
  }
  EXPECT_FALSE(hintFor({"kmp", U"one, two", U"one, two"}));
  EXPECT_FALSE(hintFor(withAll({U"a bc", U"c"}, U"a b c d")));
}

TEST(Trees, AParentStandsMidway) {
  // The paper's trie: the leaves 9, 7 and 5 from the top.
  const std::vector<Index> parents{kNone, 0, 1, 0, 3, 4, 1, 6, 2, 8};
  const TreeShape shape(parents);
  EXPECT_THAT(shape.row, ElementsAre(1.25, 0.5, 0, 2, 2, 2, 1, 1, 0, 0));
  EXPECT_THAT(shape.level, ElementsAre(0, 1, 2, 1, 2, 3, 2, 3, 3, 4));
}

TEST(Trees, FortyStatesAreAllOnShowAndStayInPlace) {
  Random random(40);
  for (int round = 0; round < 12; ++round) {
    const Keywords keywords = growTo(40, random);
    const Study shown = study(View::Full, Trace(searchFor(keywords, random)));
    SCOPED_TRACE(oracle::describe(shown.trace.problem()));
    for (const auto& [width, height] : {std::pair{1'256.0, 552.0}, {1'512.0, 696.0}}) {
      const Look look{.width = width, .height = height};
      const std::vector<Rect> all = circlesOf(layOut(shown, shown.length(), look));
      ASSERT_EQ(all.size(), oracle::trieStrings(keywords).size()) << width;
      for (const Rect& one : all)
        ASSERT_EQ(std::ranges::count_if(all, [&](const Rect& other) { return other.meets(one); }),
                  1);
      for (Index step = round % 7; step < shown.length(); step += 7) {
        const Scene scene = layOut(shown, step, look);
        ASSERT_EQ(flawOf(scene), "") << "step " << step << ", width " << width;
        ASSERT_LE(scene.height, height);
        for (const Rect& circle : circlesOf(scene)) ASSERT_THAT(all, testing::Contains(circle));
      }
    }
  }
}

TEST(Trees, ProseMakesWayInALowWindow) {
  const Keywords keywords = parseKeywords(U"string strain train rain ring ringer inert gent in");
  const Study shown =
      study(View::Full, Trace(withAll(keywords, U"the stringent strainer is training in rain")));
  EXPECT_EQ(circlesOf(layOut(shown, shown.length(), {.width = 1'256, .height = 552})).size(), 33);
  EXPECT_THAT(wordsOf(layOut(shown, 0, {.width = 1'512, .height = 900})),
              HasSubstr("The text 1 the stringent"));
}

TEST(Trees, ALargeOneFollowsTheCurrentStateInEveryView) {
  Random random(41);
  Keywords wide;
  for (Symbol symbol = U'A'; symbol <= U'z'; ++symbol) wide.push_back({symbol, U'\u200B'});
  for (const Keywords& keywords :
       {growTo(400, random), wide, {Symbols(600, U'a'), U"aa", U"aaab"}}) {
    const Trace trace(searchFor(keywords, random));
    for (const View view :
         {View::Full, View::Present, View::Stage, View::Table, View::Alignments}) {
      const Study shown = study(view, trace);
      for (int k = 0; k < 24; ++k) {
        const Index step = k % 2 == 0 ? random.below(trace.size())
                                      : random.between(trace.searchStart(), trace.size() - 1);
        const bool phone = view == View::Full && k % 3 == 0;
        const Scene scene = layOut(
            shown, step, {.width = phone ? 360.0 : 1'000.0, .height = phone ? 600.0 : 430.0});
        SCOPED_TRACE(testing::Message()
                     << infoOf(view).id << ", step " << step << ", " << keywords.size());
        // No edge of such a trie has room for the code of an invisible symbol.
        ASSERT_THAT(flawOf(scene), testing::AnyOf("", "cut: U+200B"));
        const std::string current = number(trace.frame(step).tree.value().current);
        const std::vector<Rect> circles = circlesOf(scene);
        ASSERT_TRUE(view == View::Alignments ||
                    std::ranges::any_of(labelsOf(scene), [&](const Label& label) {
                      return label.text == current &&
                             std::ranges::any_of(circles, [&](const Rect& r) {
                               return r.holds(label.rect.centre());
                             });
                    }));
      }
    }
  }
}

TEST(Trees, MatchesAreSpelledAndThoseWithNoRoomAreCounted) {
  const auto words = [](const Problem& problem) {
    return wordsOf(layOut(study(View::Alignments, Trace(problem)), kMaxSteps, {}));
  };
  EXPECT_THAT(words(withAll({U"he", U"she", U"hers"}, U"ushers")),
              testing::StartsWith("s h e h e h e r s found"));
  // Five end at the last symbol; three rows spell and the fourth counts.
  EXPECT_THAT(words(withAll({U"e", U"de", U"cde", U"bcde", U"abcde"}, U"abcde")),
              HasSubstr("more +2"));
}

TEST(Trees, PracticeDoesNotShowWhatIsInherited) {
  Quiz quiz(traceOf("ac-ushers"), Drill::Predict);
  while (quiz.asking()->kind != AnswerKind::Keywords) {
    quiz.reveal();
    quiz.submit();
  }
  EXPECT_THAT(wordsOf(quiz.layOut({})), HasSubstr("5 she, ? "));
  quiz.reveal();
  EXPECT_THAT(wordsOf(quiz.layOut({})), HasSubstr("5 she, he"));
}

}  // namespace
}  // namespace shiftscope
