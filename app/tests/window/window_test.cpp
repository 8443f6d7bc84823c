#include "desktop.hpp"
#include "driver.hpp"

namespace shiftscope {
namespace {

TEST_F(Window, StepsThroughAnExampleWithKeysAndMouse) {
  start({"--example", "kmp-ababaca"});
  ASSERT_TRUE(shows("Knuth–Morris–Pratt (π) · step 0 of"));
  const std::string first = pixels("picture");
  keys({"Right", "Right", "Right", "Left"});
  ASSERT_TRUE(shows("step 2 of"));
  EXPECT_TRUE(pixels("picture") != first);
  click("step");
  ASSERT_TRUE(shows("step 3 of"));
  keys({"Home"});
  EXPECT_TRUE(eventually([&] { return pixels("picture") == first; }));

  const std::string last = "step " + number(traceOf("kmp-ababaca").last().index) + " of";
  const Point timeline = placeOf("timeline").centre();
  drag(timeline, {placeOf("speed").right(), timeline.y}, [&] { EXPECT_TRUE(shows(last)); });
  keys({"Home", "plus", "plus", "plus", "plus", "space"});
  ASSERT_TRUE(shows(last));
  EXPECT_EQ(quit(), 0);
  EXPECT_THAT(home.names(), Not(testing::Contains("imgui.ini")));
}

TEST_F(Window, AnIndexIsSteppedScrolledAndPractised) {
  start({"-a", "fm-index", "-t", "she sells sea shells by the sea shore", "-p", "sea", "--step",
         "match"});
  ASSERT_TRUE(shows("FM-index · step"));
  const std::string before = pixels("picture");
  const Point rows = placeOf("picture").centre();
  point({rows.x - 200, rows.y + 100});
  outputOf({"xdotool", "click", "--repeat", "3", "4"});
  EXPECT_TRUE(eventually([&] { return pixels("picture") != before; }));
  EXPECT_EQ(quit(), 0);

  start({"-a", "fm-index", "-t", "abaaba", "-p", "a", "--index-base", "0", "--practice", "table"});
  type("6 5 2 3 0 4 1\nabba$aa\n");
  EXPECT_TRUE(shows("14 of 14 right, finished"));
}

TEST_F(Window, TheEditsAreSetBesideThePattern) {
  start({"--example", "edits-colour"});
  EXPECT_GT(placeOf("edits").x, placeOf("pattern").right());
  click("+");
  EXPECT_TRUE(
      stores([](const Exhibit& exhibit) { return chosen(exhibit.problem, "edits") == "2"; }));
}

TEST_F(Window, AControlIsFoundWhereverItIsAndOnlyWhileItIsThere) {
  saveSettings(config, {.zoom = 80, .window_width = 900, .window_height = 640});
  start({"--step", "0"});
  click("step");
  ASSERT_TRUE(shows("step 1 of"));
  EXPECT_FALSE(placeNow("dark"));
  click("View");
  click("dark");
  EXPECT_TRUE(eventually([&] { return loadSettings(config).dark && !placeNow("dark"); }));
}

TEST_F(Window, ClicksGoToAComparisonAndSetABreakpoint) {
  start({"--example", "naive-acaabc", "--step", "last"});
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.position.has_value(); }));
  click(hotspotName(Action::ToggleAlignments, 0));
  click(hotspotName(Action::Seek, 2));
  ASSERT_TRUE(shows("step 2 of"));
  click(hotspotName(Action::ToggleBreakpoint, 6));
  keys({"plus", "plus", "plus", "plus", "space"});
  EXPECT_TRUE(
      stores([](const Exhibit& exhibit) { return exhibit.position.value().event == "match"; }));
}

TEST_F(Window, TypingFiresNoShortcutsAndKeepsEveryScript) {
  start();
  click("pattern");
  keys({"ctrl+a", "BackSpace"});
  ASSERT_TRUE(shows("cannot run"));
  type("d 2s");
  const Process clipboard(
      {"xclip", "-quiet", "-selection", "clipboard", home.write("paste", "ž😀中हि!")});
  ASSERT_TRUE(eventually([] {
    return Process({"xclip", "-o", "-selection", "clipboard"}).finish() == 0;
  }));
  keysAtOnce({"ctrl+v", "BackSpace", "Left", "Left", "Left", "x", "Escape", "Right"});
  ASSERT_TRUE(shows("(π) · step 1 of"));
  EXPECT_TRUE(
      stores([](const Exhibit& exhibit) { return exhibit.problem.pattern == U"d 2sž😀x中हि"; }));
  EXPECT_FALSE(loadSettings(config).dark);
}

TEST_F(Window, ACourseIsPickedOnceAndAPastedExerciseFillsTheFields) {
  start();
  keys({"w", "Down", "Down", "Down", "Down", "Return"});
  ASSERT_TRUE(shows("KMP (next) · step"));
  keys({"t"});
  type("T = abcab, P = ca");
  keys({"Escape", "y"});
  EXPECT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.pattern == U"ca"; }));
  ASSERT_EQ(quit(), 0);
  start({"-t", "abab", "-p", "ab"});
  EXPECT_TRUE(shows("KMP (next) · step 0 of"));
}

TEST_F(Window, KeywordsAreTypedAsAListAndAReportIsAnsweredAsOne) {
  start({"-a", "aho-corasick", "-t", "ab", "-p", "x"});
  keys({"p"});
  type("ab, b");
  keys({"Escape", "ctrl+5"});
  ASSERT_TRUE(shows("0 of 0 right"));
  // The links of "a", "b" and "ab", the two states of the search, and what the second reports.
  for (const char* answer : {"0", "0", "3", "1", "2", "b, ab"}) {
    type(answer);
    keys({"Return", "Return"});
  }
  EXPECT_TRUE(shows("6 of 6 right, finished"));
}

TEST_F(Window, ASavedPictureAndTheLastStateComeBack) {
  start({"--example", "bm-abacab", "--step", "12"});
  keys({"s", "d", "Right"});
  ASSERT_TRUE(shows("step 13 of"));
  ASSERT_EQ(quit(), 0);
  start();
  EXPECT_TRUE(shows("Boyer–Moore (Last) · step 13 of"));
  EXPECT_EQ(background(), "\x10\x15\x1E");
  dropFile(id(), home / "shiftscope-boyer-moore-step-12.png");
  EXPECT_TRUE(shows("step 12 of"));
}

TEST_F(Window, TheExportDialogAsksBeforeReplacing) {
  const std::string path = home.write("figure.svg", "old");
  start({"--step", "0"});
  keys({"ctrl+e"});
  click("path");
  keys({"ctrl+a"});
  type(path + "\n");
  keys({"Escape", "Right"});
  ASSERT_TRUE(shows("step 1 of"));
  EXPECT_EQ(home.read("figure.svg"), "old");
  ASSERT_TRUE(eventually([&] { return !placeNow("path"); }));
  keys({"ctrl+e"});
  click("path");
  keys({"ctrl+a"});
  type(path + "\n\n");
  EXPECT_TRUE(eventually([&] { return home.read("figure.svg").starts_with("<?xml"); }));
}

TEST_F(Window, TheHashLabPicksDragsAndPlants) {
  start({"--example", "rk-31415"});
  keys({"3"});
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.view == View::HashLab; }));
  click(hotspotName(Action::PickModulus, 29));
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.options.modulus == 29; }));
  const Point slider = placeOf("q slider").centre();
  drag(slider, {0, slider.y}, [&] {
    EXPECT_TRUE(
        stores([](const Exhibit& exhibit) { return exhibit.problem.options.modulus == 2; }));
  });
  keys({"ctrl+z", "x"});
  const Text original = findExample("rk-31415").exhibit.problem.text;
  ASSERT_TRUE(stores([&](const Exhibit& exhibit) { return exhibit.problem.text != original; }));
  Problem before = stored().problem;
  before.text = original;
  EXPECT_GT(Trace(stored().problem).totals().spurious, Trace(before).totals().spurious);
  keys({"ctrl+z"});
  EXPECT_TRUE(stores([&](const Exhibit& exhibit) { return exhibit.problem.text == original; }));
}

TEST_F(Window, KeysWalkTheExamplesInOrderAndTypeOverAFieldEachTime) {
  start({"--example", "naive-worst"});
  keys({"e", "Down", "Return"});
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.pattern == U"31415"; }));
  type("q17\nq19\n");
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.options.modulus == 19; }));
  keys({"F5"});
  type("q23\nk");
  EXPECT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.options.modulus == 23; }));
}

TEST_F(Window, ExportsByKeyboardAlone) {
  start();
  keys({"ctrl+e", "Tab", "Right", "Right", "Right", "Return"});
  // The export is refused until its picture has been worked out.
  ASSERT_TRUE(eventually([&] {
    keys({"ctrl+Return"});
    return fileExists(home / "kmp.png");
  }));
  EXPECT_EQ(loadLesson(home / "kmp.png").exhibits.at(0).view, View::Alignments);
}

TEST_F(Window, ComparesAndLoadsAnInputFromTheGrowthChart) {
  start();
  keys({"2", "Right", "Right"});
  ASSERT_TRUE(shows("Side by side · comparison 2 of"));
  keys({"v"});
  ASSERT_TRUE(shows("Totals"));
  keys({"v"});
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.view == View::Growth; }));
  const Index size = measureGrowth({}, {"kmp"}).sizes.back();
  click(hotspotName(Action::LoadSample, size));
  keys({"k"});
  EXPECT_TRUE(stores([&](const Exhibit& exhibit) {
    return exhibit.view == View::Full && exhibit.problem.text.size() == size;
  }));
}

TEST_F(Window, WhyLinearFollowsThePlotAndThePointer) {
  start({"--example", "kmp-ababaca", "--view", "linear"});
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.view == View::Linear; }));
  click(hotspotName(Action::Seek, 30));
  ASSERT_TRUE(shows("Why linear · step 30 of"));
  // The chain of borders is in the bottom left corner, under the table.
  const Rect picture = placeOf("picture");
  const Rect entry = placeOf(hotspotName(Action::TableEntry, 4));
  const Rect chain{picture.x, entry.bottom() + 4, picture.w / 2,
                   picture.bottom() - entry.bottom() - 4};
  const std::string before = pixels(chain);
  point(entry.centre());
  EXPECT_TRUE(eventually([&] { return pixels(chain) != before; }));
}

TEST_F(Window, PresentsALessonWithAClicker) {
  start({SAMPLES "version-1.shiftscope", "--problem", "1", "--step", "0", "--present"});
  const std::string card = "\xFF\xFF\xFF";
  EXPECT_TRUE(eventually([&] { return background() == card; }));
  keys({"Next", "Next", "Prior"});
  ASSERT_TRUE(shows("Rabin–Karp · step 1 of"));
  keys({"n"});
  ASSERT_TRUE(shows("Side by side · comparison 3 of"));
  keys({"shift+n", "Escape"});
  ASSERT_TRUE(shows("Rabin–Karp · step 60 of"));
  EXPECT_TRUE(eventually([&] { return background() != card; }));
}

TEST_F(Window, PlaysTwoExercisesByKeyboard) {
  start({"-a", "kmp", "-t", "", "-p", "ababaca", "--practice", "table"});
  type("0 0 1\n3\n2\n3 0 1\n");
  ASSERT_TRUE(shows("6 of 7 right, finished"));
  ASSERT_EQ(quit(), 0);
  start({"-a", "horspool", "-t", "ccab", "-p", "ab", "--practice", "predict"});
  // The shifts for a, b and other symbols; then the first move, by arrows.
  type("1\n2\n2\n\n");
  keys({"Right", "Right", "Return"});
  EXPECT_TRUE(shows("4 of 4 right"));
}

TEST_F(Window, AnotherAlgorithmKeepsThePlaceAndHitIsOffWithNoHit) {
  start({"--example", "kmp-ababaca", "-a", "naive", "--step", "12"});
  keys({"h", "a", "Down", "Return"});
  const Index shift = Trace({"naive", U"bacbababaabcbab", U"ababaca"}).step(12).shift;
  EXPECT_TRUE(stores([&](const Exhibit& exhibit) {
    return exhibit.problem.algorithm == "rabin-karp" && exhibit.position.value().shift == shift;
  }));
}

TEST_F(Window, OpensAGenomeAndGoesToAMatch) {
  const std::string genome = ">chromosome\n" + std::string(3'000'000, 'A') + "\nGATTACA\n";
  start({home.write("můj genom.fasta", genome), "-p", "GATTACA"});
  ASSERT_TRUE(shows("step 0 of"));
  keys({"h"});
  const Trace trace({"kmp", Symbols(3'000'000, U'A') + U"GATTACA", U"GATTACA"});
  EXPECT_TRUE(shows("step " + number(stepOfMatch(trace, 1).value()) + " of"));
  keys({"g"});
  type("1,234,567\n");
  EXPECT_TRUE(shows("step 1234567 of"));
}

TEST_F(Window, ALineOfTheCodeIsEditedAndTheSmallestInputStepped) {
  start();
  click("tab-break");
  click(hotspotName(Action::EditLine, 11));
  static_cast<void>(placeOf("code"));
  keys({"ctrl+a"});
  type("q <- 0\n");
  ASSERT_TRUE(stores([](const Exhibit& exhibit) {
    return exhibit.problem.edited_code.find("T[i]\n    q <- 0\n") != std::string::npos;
  }));
  const Problem edited = stored().problem;
  const Index parting = Breaking(edited, false).opening();
  ASSERT_TRUE(shows("Break it · step " + number(parting) + " of"));
  keys({"Right"});
  ASSERT_TRUE(shows("step " + number(parting + 1) + " of"));
  click("setup");
  click("Fall back by one");
  EXPECT_TRUE(stores([](const Exhibit& exhibit) {
    return exhibit.problem.edited_code.find("q ← q − 1") != std::string::npos;
  }));
}

TEST_F(Window, AProgramIsCheckedAndItsFailingInputOpened) {
  const std::string students =
      windowsProgram().empty() ? STUDENTS : std::getenv("WINDOWS_STUDENTS");
  start();
  click("File");
  click("check-program");
  click("program");
  type("\"" + students + "\" misses-start places text\n");
  click("Step through this input");
  ASSERT_TRUE(shows("step 0 of"));
  keys({"k"});
  EXPECT_TRUE(stores([](const Exhibit& exhibit) {
    return exhibit.problem.text == U"a" && exhibit.problem.pattern == U"a";
  }));
}

}  // namespace
}  // namespace shiftscope
