// Looking through a lesson, and giving it.
#include "bench.hpp"
#include "scene_checks.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/presenting_actions.hpp"
#include "views/caption.hpp"

namespace shiftscope {
namespace {

Exhibit titled(std::string_view example, const std::string& title, Viewpoint opening = {}) {
  Exhibit exhibit = seenFrom(findExample(example).exhibit, std::move(opening));
  exhibit.title = title;
  exhibit.notes = "Notes on " + title;
  return exhibit;
}

class Lecture : public Bench {
 protected:
  void SetUp() override {
    const std::string path = folder.write("week.shiftscope", lessonToJson(prepared));
    openFile(bench, path);
    finishWork(bench);
  }
  [[nodiscard]] std::pair<Index, Index> place() const {
    return {bench.lesson().current, bench.playback.position()};
  }
  void expectUnchanged() const {
    EXPECT_TRUE(bench.lesson().exhibits == prepared.exhibits);
    EXPECT_FALSE(bench.editor().unsaved());
  }

  const Lesson prepared{
      {titled("kmp-ababaca", "One"),
       titled("rk-31415", "Two", {.position = bookmarkOf(traceOf("rk-31415"), 20)}),
       titled("rk-26", "Three", {.view = View::HashLab}),
       titled("kmp-aba", "Four", {.drill = Drill::Table})}};
};

TEST_F(Lecture, ATabBorrowsAnAlgorithmAndGivesItBack) {
  bench.seek(35);
  press({"3"});
  EXPECT_EQ(bench.algorithm().id, "rabin-karp");
  press({"1"});
  EXPECT_THAT(bench.summary(), HasSubstr("(π) · step 35 "));
  press({"N", "4", "Right"});
  EXPECT_EQ(bench.algorithm().id, "kmp");
  press({"2", "1"});
  EXPECT_THAT(bench.summary(), HasSubstr("Rabin–Karp · step 20 "));
  expectUnchanged();
}

TEST_F(Lecture, AnExampleLeavesTheTitleAndNotesEvenWhenItIsKept) {
  chooseExample(bench, "bm-rithm");
  EXPECT_EQ(fieldText(bench, Field::Pattern), "rithm");
  expectUnchanged();
  press({"K"});
  const Exhibit& kept = bench.lesson().exhibits[0];
  EXPECT_EQ(kept.problem, findExample("bm-rithm").exhibit.problem);
  EXPECT_EQ(kept.title + ", " + kept.notes, "One, Notes on One");
}

TEST_F(Lecture, TypingOverAnExampleStaysTemporaryUntilItIsKept) {
  chooseExample(bench, "bm-rithm");
  for (const char* typed : {"a", "al"}) {
    typeInto(bench, Field::Text, typed);
    EXPECT_TRUE(bench.trial());
    expectUnchanged();
  }
  press({"K"});
  EXPECT_TRUE(bench.lesson().exhibits[0].problem.text.view() == U"al");
  EXPECT_EQ(bench.lesson().exhibits[0].title, "One");
}

TEST_F(Lecture, TurningAwayFromATypedProblemLeavesItUnderFile) {
  std::string typed;
  for (const auto& turn_away : std::vector<std::function<void()>>{
           [&] { press({"N"}); }, [&] { press({"Backspace"}); },
           [&] { chooseExample(bench, "rk-26"); }, [&] { newExercise(bench, 4); }}) {
    typed += "x";
    chooseExample(bench, "bm-rithm");
    typeInto(bench, Field::Text, typed);
    turn_away();
    EXPECT_THAT(notice(), HasSubstr("Last typed problem"));
    runCommand(bench, "last-typed");
    EXPECT_EQ(fieldText(bench, Field::Text), typed);
    expectUnchanged();
  }
}

TEST_F(Lecture, ClosingAsksAboutATypedProblem) {
  chooseExample(bench, "bm-rithm");
  typeInto(bench, Field::Text, "algorithm");
  press({"Ctrl+Q"});
  choose(bench, "Add");
  choose(bench, "Save");
  EXPECT_TRUE(bench.requests.quitting());
  const Lesson saved = loadLesson(folder / "week.shiftscope");
  EXPECT_EQ(saved.exhibits[0], prepared.exhibits[0]);
  EXPECT_TRUE(saved.exhibits[1].problem.text.view() == U"algorithm");
}

TEST_F(Lecture, AProblemThatWasTitledFirstTakesItsExampleAtOnce) {
  press({"Shift+A"});
  setWords(bench, &Exhibit::title, "New");
  chooseExample(bench, "bm-rithm");
  EXPECT_EQ(bench.lesson().exhibits[1].title, "New");
  EXPECT_EQ(bench.lesson().exhibits[1].problem, findExample("bm-rithm").exhibit.problem);
}

TEST_F(Lecture, PlayingInABorrowedHashLabIsTemporary) {
  press({"3", "]"});
  EXPECT_EQ(describeTrial(bench), "What if: Rabin–Karp, q = 14");
  expectUnchanged();
  press({"Backspace", "1"});
  EXPECT_THAT(bench.summary(), HasSubstr("(π) · step 0 "));
}

TEST_F(Lecture, PracticeKeepsTheLessonAndEachScore) {
  press({"5"});
  bench.quiz()->setTyped("0");
  press({"Enter", "Ctrl+M"});
  bench.quiz()->setTyped("0 0 1");
  press({"Enter", "Ctrl+M"});
  EXPECT_EQ(bench.quiz()->settled(), 1);
  press({"Ctrl+N"});
  EXPECT_NE(fieldText(bench, Field::Pattern), "ababaca");
  expectUnchanged();
  press({"Ctrl+B", "Ctrl+3", "Ctrl+5", "Ctrl+M"});
  EXPECT_THAT(bench.summary(), HasSubstr("3 of 3 right"));
}

TEST_F(Lecture, AProblemOpensWhereItWasSetAndNotWhereItWasLeft) {
  press({"End", "N", "End", "2", "Shift+N"});
  EXPECT_EQ(place(), std::pair(Index{0}, Index{0}));
  expectUnchanged();
  bench.seek(35);
  press({"Shift+L", "End", "Ctrl+S"});
  Workbench later(loadLesson(folder / "week.shiftscope"), {}, {});
  EXPECT_THAT(later.summary(), HasSubstr("(π) · step 35 "));
  pressKey(later, "N");
  EXPECT_THAT(later.summary(), HasSubstr("Rabin–Karp · step 20 "));
}

TEST_F(Lecture, AClickerRunsThroughEveryStepAndBack) {
  std::vector<std::pair<Index, Index>> expected;
  for (Index k = 0; k < traceOf("kmp-ababaca").size(); ++k) expected.emplace_back(0, k);
  for (Index k = 20; k < traceOf("rk-31415").size(); ++k) expected.emplace_back(1, k);
  expected.insert(expected.end(), {{2, 0}, {3, 0}});
  press({"N", "F5"});
  for (const auto& wanted : expected) {
    ASSERT_EQ(place(), wanted);
    press({"PageDown"});
  }
  // Each of π's three entries is shown, and then left.
  press({"PageDown", "PageDown", "PageDown", "PageDown", "PageDown"});
  EXPECT_TRUE(bench.quiz()->finished());
  EXPECT_FALSE(pressKey(bench, "PageDown"));
  for (expected.pop_back(); !expected.empty(); expected.pop_back()) {
    press({"PageUp"});
    ASSERT_EQ(place(), expected.back());
  }
  expectUnchanged();
}

TEST_F(Lecture, PresentingStartsAtTheBeginningOrHereAndHidesARehearsalsAnswers) {
  bench.turnTo(3);
  press({"F3", "Ctrl+PageUp", "Ctrl+PageUp", "Right", "Shift+F5"});
  EXPECT_EQ(place(), std::pair(Index{1}, Index{21}));
  const auto [title, details] = titleBandOf(bench);
  EXPECT_EQ(title + " " + details, "Two Rabin–Karp  ·  2 of 4");
  press({"N", "N"});
  EXPECT_EQ(bench.quiz()->settled(), 0);
  press({"Escape", "F5"});
  EXPECT_EQ(place(), std::pair(Index{0}, Index{0}));
}

TEST_F(Lecture, AWhatIfIsTemporaryUnlessItIsKept) {
  press({"N", "Right", "Shift+F5"});
  EXPECT_FALSE(pressKey(bench, "3"));
  typeInto(bench, Field::Pattern, "26");
  typeInto(bench, Field::Modulus, "11");
  EXPECT_EQ(describeTrial(bench), "What if: P = 26, q = 11");
  EXPECT_THAT(bench.shown()->trace.matches().list(), ElementsAre(11));
  expectUnchanged();
  press({"Backspace"});
  EXPECT_EQ(bench.problem(), prepared.exhibits[1].problem);
  EXPECT_EQ(bench.playback.position(), 21);

  chooseAlgorithm(bench, "naive");
  press({"End", "PageDown"});
  EXPECT_THAT(bench.summary(), HasSubstr("Rabin–Karp · step 21 "));
  typeInto(bench, Field::Text, "2626");
  press({"Escape"});
  EXPECT_EQ(bench.problem(), prepared.exhibits[1].problem);
  expectUnchanged();
  press({"Ctrl+Z", "K"});
  EXPECT_TRUE(bench.lesson().exhibits[1].problem.text.view() == U"2626");
  EXPECT_EQ(bench.lesson().exhibits[1].title, "Two");
  EXPECT_TRUE(bench.editor().unsaved());
}

TEST_F(Lecture, NotesTooLongToStoreAreRefusedAsTheyAreTyped) {
  EXPECT_THAT(refusalOf([&] { setWords(bench, &Exhibit::notes, std::string(20'000, 'x')); }),
              HasSubstr("20,000"));
  expectUnchanged();
}

TEST(Captions, AreWholeInAnyScriptOnAnyScreen) {
  std::string chinese;
  for (int k = 0; k < 20; ++k) chinese += "失配时，模式向右滑动两位。";
  for (const std::string& words : {chinese, std::string(300, 'W'), std::string("Why two?")}) {
    for (const Point screen : {Point{360, 640}, Point{1'020, 620}}) {
      const CaptionBand band({{.caption = words}}, screen);
      const Scene scene = band.layOut(words, palettes()[0]);
      EXPECT_EQ(flawOf(scene), "");
      std::string shown;
      for (const Label& label : labelsOf(scene)) {
        shown += label.text;
        EXPECT_GE(label.font.size, 14);
        EXPECT_FALSE(label.text.starts_with("，") || label.text.starts_with("。"));
      }
      EXPECT_EQ(shown, words);
      EXPECT_EQ(band.layOut("", palettes()[0]).height, scene.height);
    }
  }
}

TEST(Captions, ALongTitleIsCutAndStaysLarge) {
  const Scene scene =
      layOutTitle(std::string(400, 'W') + "\n", "Z  ·  2 of 4", palettes()[1], 1'020);
  EXPECT_TRUE(flawOf(scene).starts_with("cut: WWW"));
  EXPECT_EQ(scene.cut.size(), 1);
  for (const Label& label : labelsOf(scene)) EXPECT_GE(label.font.size, 19);
}

}  // namespace
}  // namespace shiftscope
