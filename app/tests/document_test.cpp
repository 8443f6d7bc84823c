// Nothing is lost: saving, asking, and what a later start finds.
#include "bench.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/recovery.hpp"

namespace shiftscope {
namespace {

using testing::StartsWith;

class Documents : public Bench {
 protected:
  /// A window that has just been started with these arguments.
  std::unique_ptr<Workbench> started(const Words& arguments = {}) {
    auto window = std::make_unique<Workbench>(openingLesson(), Settings{}, desktop(config));
    start(*window, call(arguments).launch.value());
    finishWork(*window);
    return window;
  }
  static void close(std::unique_ptr<Workbench>& window) {
    window->remember(Workbench::Moment::Closing);
    window.reset();
  }
  static std::string titleIn(const std::string& path) { return loadLesson(path).exhibits[0].title; }
  static std::string lessonTitled(const std::string& title) {
    return lessonToJson({{{.title = title, .problem = {"kmp", U"abab", U"ab", {}, foldCase}}}});
  }

  const std::string config = folder / "config";
  const std::string week = folder.write("week.shiftscope", lessonTitled("saved"));
};

TEST_F(Documents, TheTitleBarNamesTheFileAndMarksEditsUntilTheyAreSavedOrUndone) {
  openFile(bench, week);
  finishWork(bench);
  EXPECT_THAT(windowTitle(bench), StartsWith("week.shiftscope · "));
  setWords(bench, &Exhibit::title, "edited");
  EXPECT_THAT(windowTitle(bench), StartsWith("*week.shiftscope · "));
  chosen.reset();
  press({"Ctrl+S"});
  EXPECT_EQ(titleIn(week), "edited");
  EXPECT_THAT(windowTitle(bench), StartsWith("week"));
  press({"Ctrl+Z"});
  EXPECT_THAT(windowTitle(bench), StartsWith("*week"));
  press({"Ctrl+Y"});
  EXPECT_THAT(windowTitle(bench), StartsWith("week"));
}

TEST_F(Documents, SaveGoesToTheSameFileAfterARestart) {
  auto window = started({week});
  close(window);
  window = started();
  setWords(*window, &Exhibit::title, "edited");
  chosen.reset();
  save(*window);
  finishWork(*window);
  EXPECT_EQ(titleIn(week), "edited");
}

TEST_F(Documents, ARestartFollowsAFileThatHasChangedAndOutlivesOneThatIsGone) {
  auto window = started({week});
  close(window);
  writeFile(week, lessonTitled("newer"));
  window = started();
  EXPECT_EQ(window->exhibit().title, "newer");
  close(window);
  removeFile(week);
  window = started();
  EXPECT_EQ(window->exhibit().title, "newer");
  EXPECT_THAT(window->notices.current().value().text, HasSubstr("No such file"));
}

TEST_F(Documents, AFileThatHasChangedOnDiskIsReplacedOnlyOnRequest) {
  openFile(bench, week);
  finishWork(bench);
  setWords(bench, &Exhibit::title, "mine");
  writeFile(week, lessonTitled("their"));
  press({"Ctrl+S"});
  EXPECT_EQ(asked(), "“week.shiftscope” has changed on disk");
  choose(bench, "Cancel");
  EXPECT_EQ(titleIn(week), "their");
  press({"Ctrl+S"});
  choose(bench, "Replace");
  EXPECT_EQ(titleIn(week), "mine");
}

TEST_F(Documents, AnEndingThatIsAddedNeverReplacesAFileUnasked) {
  chosen = folder / "week";
  press({"Ctrl+S"});
  EXPECT_EQ(asked(), "“week.shiftscope” exists");
  EXPECT_EQ(titleIn(week), "saved");
}

TEST_F(Documents, QuittingGoesAheadOnlyOnceTheSaveHasWorked) {
  setWords(bench, &Exhibit::title, "mine");
  chosen.reset();
  press({"Ctrl+Q"});
  choose(bench, "Save as…");
  EXPECT_FALSE(bench.requests.quitting());
  chosen = folder / "none/a.shiftscope";
  press({"Ctrl+Q"});
  choose(bench, "Save as…");
  EXPECT_THAT(bench.prompt().value().words, HasSubstr("does not exist"));
  EXPECT_FALSE(bench.requests.quitting());
  chosen = folder / "a.shiftscope";
  choose(bench, "Save as…");
  EXPECT_TRUE(bench.requests.quitting());
  EXPECT_EQ(titleIn(*chosen), "mine");
}

TEST_F(Documents, SavingToTheFileThatIsBeingOpenedKeepsTheEdits) {
  auto window = started({week});
  setWords(*window, &Exhibit::title, "mine");
  openFile(*window, week);
  finishWork(*window);
  choose(*window, "Save");
  EXPECT_EQ(window->exhibit().title, "mine");
}

TEST_F(Documents, AStudentIsNeverAskedAndFindsWhatWasTyped) {
  auto window = started();
  typeInto(*window, Field::Text, "homework");
  typeInto(*window, Field::Pattern, "ome");
  window->seek(5);
  quit(*window);
  EXPECT_TRUE(window->requests.quitting());
  close(window);
  window = started();
  EXPECT_EQ(fieldText(*window, Field::Text), "homework");
  EXPECT_EQ(window->playback.position(), 5);
  close(window);
  window = started({week});
  EXPECT_FALSE(window->prompt());
  runCommand(*window, "last-typed");
  EXPECT_EQ(fieldText(*window, Field::Pattern), "ome");
}

TEST_F(Documents, PracticeGoesOnWhereItWasLeft) {
  for (const Drill drill : {Drill::Predict, Drill::Table}) {
    auto window = started({"-t", "abab", "-p", "ababaca"});
    window->show(View::Full, drill);
    window->quiz()->setTyped("0");
    window->quiz()->submit();
    if (window->quiz()->asking() == nullptr) window->quiz()->submit();
    window->quiz()->reveal();
    const std::string picture = window->picture().value_or(Scene{}).description;
    close(window);
    window = started();
    EXPECT_THAT(window->summary(), HasSubstr("1 of 2 right"));
    EXPECT_EQ(window->picture().value_or(Scene{}).description, picture);
  }
}

TEST(Scores, VersionOneOpensWholeAndADamagedFileGivesNone) {
  const Scratch folder;
  writeFile(folder / "scores.json", readFile(SAMPLES "scores-1.json", kMebibyte));
  EXPECT_THAT(loadScores(folder.path),
              ElementsAre(Score{"9-0000abcd", 1, {{"3", true, true}, {}}}));
  writeFile(folder / "scores.json", R"({"version": 1, "scores": [{"current": 5}]})");
  EXPECT_THAT(loadScores(folder.path), ElementsAre());
}

TEST_F(Documents, EditsSurviveACrashASecondWindowAndAnotherProblem) {
  auto first = started({week});
  setWords(*first, &Exhibit::title, "first");
  first->remember(Workbench::Moment::Busy);
  auto second = started({"--example", "rk-26"});
  EXPECT_FALSE(second->prompt()) << "the first window still has them";
  setWords(*second, &Exhibit::title, "second");
  close(second);
  first.reset();

  auto later = started({"--example", "bm-worst"});
  choose(*later, "Later");
  choose(*later, "Later");
  close(later);
  std::set<std::string> restored;
  std::vector<std::unique_ptr<Workbench>> windows;
  for (int k = 0; k < 2; ++k) {
    choose(*windows.emplace_back(started()), "Restore");
    restored.insert(windows.back()->exhibit().title + " " +
                    windowTitle(*windows.back()).substr(0, 5));
  }
  EXPECT_THAT(restored, ElementsAre("first *week", "second *Unti"));
  EXPECT_FALSE(started()->prompt());
}

TEST_F(Documents, WhatWasGivenUpIsNotOfferedBack) {
  auto window = started({week});
  setWords(*window, &Exhibit::title, "mine");
  window->remember();
  quit(*window);
  choose(*window, "Don't save");
  close(window);
  window = started();
  EXPECT_FALSE(window->prompt());
  EXPECT_THAT(windowTitle(*window), StartsWith("week"));
  EXPECT_EQ(window->exhibit().title, "saved");
}

TEST_F(Documents, ALastLessonWithNoSessionOpensWholeOrIsOffered) {
  const std::string stored = readFile(SAMPLES "version-1.shiftscope", kMebibyte);
  makePrivateFolder(config);
  writeFile(lastSessionPath(config), stored);
  auto window = started();
  EXPECT_FALSE(window->prompt());
  EXPECT_EQ(window->lesson(), lessonFromJson(stored, ""));
  writeFile(lastSessionPath(config), stored);
  const auto other = started({"--example", "rk-26"});
  choose(*other, "Restore");
  EXPECT_EQ(other->lesson(), lessonFromJson(stored, ""));
}

TEST_F(Documents, OptionsOnTheCommandLineDoNotEditTheFile) {
  const auto window = started({week, "-p", "ba", "--step", "3"});
  EXPECT_EQ(fieldText(*window, Field::Pattern), "ba");
  EXPECT_EQ(window->playback.position(), 3);
  EXPECT_EQ(window->lesson(), loadLesson(week));
  EXPECT_THAT(windowTitle(*started({week, "--example", "rk-26"})), StartsWith("Rabin"));
}

TEST_F(Documents, ADamagedOrNewerFileGetsItsMessageInTheWindowToo) {
  for (const auto& [bytes, cause] :
       {std::pair{"{", "damaged"},
        {R"({"format": "shiftscope-lesson", "version": 99})", "newer"}}) {
    const Outcome outcome = call({folder.write("bad.shiftscope", bytes)});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_THAT(started({folder / "bad.shiftscope"})->prompt().value().words, HasSubstr(cause));
  }
}

TEST_F(Documents, ASettingsFolderThatTakesNoDraftIsReported) {
  writeFile(config, "in the way");
  const auto window = started();
  setWords(*window, &Exhibit::title, "mine");
  EXPECT_FALSE(window->remember());
  EXPECT_THAT(window->notices.current().value().text, HasSubstr("would not survive a crash"));
}

}  // namespace
}  // namespace shiftscope
