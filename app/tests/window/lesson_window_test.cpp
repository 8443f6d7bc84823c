#include <sys/stat.h>

#include "desktop.hpp"
#include "driver.hpp"

namespace shiftscope {
namespace {

class LessonWindow : public Window {
 protected:
  static Exhibit titled(std::string_view example, const std::string& title) {
    return {.title = title, .problem = findExample(example).exhibit.problem};
  }
  void retitle(const std::string& words) {
    keys({"ctrl+l"});
    type(words);
    keys({"Escape"});
    ASSERT_TRUE(shows("*"));
  }
  [[nodiscard]] bool hasDrafts(std::size_t count) const {
    return eventually([&] {
      std::error_code ignored;
      std::size_t found = 0;
      for (const auto& entry : std::filesystem::directory_iterator(config + "/unsaved", ignored))
        found += entry.path().extension() == ".shiftscope" ? 1 : 0;
      return found == count;
    });
  }
  [[nodiscard]] static std::string titleIn(const std::string& path) {
    return loadLesson(path).exhibits.at(0).title;
  }

  const Lesson prepared{
      {titled("kmp-ababaca", "One"), titled("rk-31415", "Two"), titled("bm-rithm", "Three")}};
  const std::string week = home.write("week.shiftscope", lessonToJson(prepared));
};

TEST_F(LessonWindow, AFirstStartLeadsThroughATourWithTheMouse) {
  start();
  click("Learn KMP");
  ASSERT_TRUE(shows("Naive · step 0 "));
  const std::string first = pixels("caption band");
  click("click-on");
  ASSERT_TRUE(shows("Naive · step 6 "));
  EXPECT_TRUE(eventually([&] { return pixels("caption band") != first; }));
  click("Learn");
  click("Suffix arrays");
  click("2  The search");
  ASSERT_TRUE(shows("Suffix array · step"));
  ASSERT_EQ(quit(), 0);
  start();
  ASSERT_TRUE(shows("Suffix array · step"));
  click("click-back");
  EXPECT_TRUE(shows("Naive"));
}

TEST_F(LessonWindow, TheTabsAndButtonsKeepApartInTheNarrowestWindow) {
  saveSettings(config, {.window_width = 1'020, .window_height = 620});
  start({week});
  EXPECT_LE(placeOf("export-menu").right(), placeOf("tab-step").x);
  EXPECT_LE(placeOf("tab-break").right(), placeOf("present-menu").x);
}

TEST_F(LessonWindow, SavesAtOnceAlsoAfterARestartAndAsksAboutAChangedFile) {
  start({week});
  ASSERT_TRUE(shows("week.shiftscope · Knuth"));
  ASSERT_EQ(quit(), 0);
  start();
  keys({"ctrl+l"});
  type("Edited");
  keys({"ctrl+s", "Escape"});
  ASSERT_TRUE(eventually([&] { return titleIn(week) == "Edited" && title().starts_with("week"); }));
  retitle("Mine");
  writeFile(week, lessonToJson({{titled("rk-26", "Theirs")}}));
  keys({"ctrl+s"});
  ASSERT_TRUE(asks());
  EXPECT_EQ(titleIn(week), "Theirs");
  keys({"Tab", "Return"});
  EXPECT_TRUE(eventually([&] { return titleIn(week) == "Mine"; }));
}

TEST_F(LessonWindow, ClosingDroppingAndNewAskFirst) {
  const std::string other = home.write("other.shiftscope", lessonToJson({{titled("rk-26", "B")}}));
  start({week});
  retitle("Mine");
  for (const auto& leave : std::vector<std::function<void()>>{
           [&] { askToClose(id()); }, [&] { dropFile(id(), other); }, [] { keys({"ctrl+n"}); }}) {
    leave();
    ASSERT_TRUE(asks());
    keys({"Escape"});
    ASSERT_TRUE(asks(false));
    ASSERT_TRUE(shows("*week"));
  }
  dropFile(id(), other);
  ASSERT_TRUE(asks());
  keys({"Return"});
  ASSERT_TRUE(shows("other.shiftscope"));
  EXPECT_EQ(titleIn(week), "Mine");
  retitle("Given up");
  keys({"ctrl+q", "Tab", "Return"});
  EXPECT_EQ(finish(), 0);
  EXPECT_EQ(titleIn(other), "B");
  EXPECT_TRUE(hasDrafts(0));
}

TEST_F(LessonWindow, AStudentIsNotAskedAndFindsTheInputAgain) {
  start();
  type("tbanana\npana\n");
  ASSERT_TRUE(stores([](const Exhibit& exhibit) { return exhibit.problem.pattern == U"ana"; }));
  askToClose(id());
  ASSERT_EQ(finish(), 0);
  start();
  EXPECT_TRUE(shows("step 0 of " + number(Trace({"kmp", U"banana", U"ana"}).last().index)));
}

TEST_F(LessonWindow, EditsComeBackAfterACrashButNotFromARunningWindow) {
  start({week});
  retitle("Mine");
  ASSERT_TRUE(hasDrafts(1));
  const auto first = setAside();
  start({"--example", "rk-26"});
  keys({"Right"});
  ASSERT_TRUE(shows("step 1 of"));
  ASSERT_EQ(quit(), 0);
  kill(std::stoi(first->id()), SIGKILL);
  first->finish();
  start({"--example", "rk-26"});
  ASSERT_TRUE(asks());
  keys({"Return"});
  ASSERT_TRUE(shows("*week.shiftscope"));
  keys({"ctrl+s"});
  EXPECT_TRUE(hasDrafts(0));
  EXPECT_EQ(titleIn(week), "Mine");
}

TEST_F(LessonWindow, LookingAroundEditsNothing) {
  start({week});
  keys({"End", "3", "2", "1", "e", "Down", "Return", "5", "ctrl+n", "ctrl+m", "ctrl+Next", "4"});
  ASSERT_TRUE(shows("Why linear"));
  click("1  One");
  ASSERT_TRUE(shows("week.shiftscope · Knuth–Morris–Pratt (π) · step 0 of 54"));
  EXPECT_EQ(quit(), 0);
}

TEST_F(LessonWindow, WhatIsTypedOverAnExampleStaysTemporaryAndIsNotLost) {
  start({week});
  click("Examples");
  click("Galil's rule");
  type("tzz\n");
  ASSERT_TRUE(eventually([&] { return fileExists(config + "/typed.shiftscope"); }));
  EXPECT_TRUE(placeNow("keep-trial"));
  EXPECT_TRUE(title().starts_with("week"));
  click("2  Two");
  ASSERT_TRUE(shows("Rabin–Karp"));
  click("File");
  click("last-typed");
  ASSERT_TRUE(shows("Boyer–Moore"));
  askToClose(id());
  click("Add");
  click("Save");
  ASSERT_EQ(finish(), 0);
  const Lesson saved = loadLesson(week);
  EXPECT_EQ(saved.exhibits.at(0), prepared.exhibits[0]);
  EXPECT_TRUE(saved.exhibits.at(2).problem.text.view() == U"zz");
}

TEST_F(LessonWindow, ACourseIsNamedAndLeavesTheInput) {
  start({"--example", "kmp-aba"});
  click("Course");
  click("Erickson");
  ASSERT_TRUE(stores([](const Exhibit& shown) { return shown.problem.algorithm == "kmp-next"; }));
  EXPECT_TRUE(stored().problem.pattern == U"aba");
  EXPECT_TRUE(eventually([&] { return !placeNow("No course") && placeNow("Erickson"); }));
}

TEST_F(LessonWindow, AStopIsMarkedCaptionedAndPlayedTo) {
  start({week, "--step", "38"});
  click("stop-here");
  ASSERT_TRUE(asks());
  type("Why two?\n");
  ASSERT_TRUE(asks(false));
  keys({"ctrl+s", "F5"});
  ASSERT_TRUE(shows("step 0 of"));
  const std::string blank = pixels("caption band");
  keys({"Next"});
  ASSERT_TRUE(shows("step 38 of"));
  EXPECT_TRUE(eventually([&] { return pixels("caption band") != blank; }));
  keys({"Next"});
  EXPECT_TRUE(shows("Rabin–Karp · step 0 of"));
  EXPECT_EQ(loadLesson(week).exhibits.at(0).stops.at(0).caption, "Why two?");
}

TEST_F(LessonWindow, NotesAreExportedOnlyWithTheBoxTicked) {
  Lesson annotated = prepared;
  annotated.exhibits[0].notes = "The answer";
  start({home.write("week.shiftscope", lessonToJson(annotated))});
  for (const std::string notes : {"", "The answer"}) {
    keys({"ctrl+e"});
    if (!notes.empty()) click("Include my notes");
    click("path");
    keys({"ctrl+a"});
    type(notes + "a.png\n");
    ASSERT_TRUE(eventually([&] { return fileExists(home / (notes + "a.png")); }));
    EXPECT_EQ(loadLesson(home / (notes + "a.png")).exhibits.at(0).notes, notes);
    ASSERT_TRUE(eventually([&] { return !placeNow("path") && !placeNow("cancel"); }));
  }
}

TEST_F(LessonWindow, AWholeLessonGoesOutAsAPdf) {
  start({week});
  click("Export");
  click("whole-lesson");
  click("Write");
  ASSERT_TRUE(eventually([&] { return fileExists(home / "week.pdf"); }));
  EXPECT_THAT(outputOf({"pdftotext", home / "week.pdf", "-"}), HasSubstr("3 of 3"));
}

TEST_F(LessonWindow, AClickerAndAWhatIfGetThroughALecture) {
  start({week, "--problem", "3"});
  keys({"F5"});
  ASSERT_TRUE(shows("(π) · step 0 of"));
  const std::string first_title = pixels("title band");
  keys({"End", "Next", "Next", "Next"});
  ASSERT_TRUE(shows("Rabin–Karp · step 2 of"));
  EXPECT_TRUE(pixels("title band") != first_title);
  type("31415p26\nq11\n");
  Problem asked = prepared.exhibits[1].problem;
  asked.pattern = U"26";
  asked.options.modulus = 11;
  ASSERT_TRUE(shows("Rabin–Karp · step 0 of " + number(Trace(asked).last().index)));
  EXPECT_TRUE(title().starts_with("week"));
  keys({"BackSpace", "Prior", "Prior", "Prior"});
  ASSERT_TRUE(shows("(π) · step 54 of 54"));
  keys({"a", "Down", "Return"});
  ASSERT_TRUE(shows("Boyer–Moore"));
  type("tabab\nk");
  keys({"Escape", "ctrl+s"});
  EXPECT_TRUE(
      eventually([&] { return loadLesson(week).exhibits[0].problem.text.view() == U"abab"; }));
}

TEST_F(LessonWindow, CopyPicturePutsAPngOnTheClipboardThatOutlivesTheWindow) {
  start();
  keys({"shift+s"});
  const auto pasted = [] {
    Process paste({"bash", "-c", "xclip -o -selection clipboard -t image/png | identify png:-"});
    paste.finish();
    return paste.output;
  };
  ASSERT_TRUE(eventually([&] { return pasted().find("PNG 2560x1152") != std::string::npos; }));
  ASSERT_EQ(quit(), 0);
  EXPECT_THAT(pasted(), HasSubstr("PNG 2560x1152"));
}

TEST_F(LessonWindow, OpenAndSaveUseTheDesktopsDialogAndNotesWrap) {
  const std::string notes =
      "These notes are longer than a line of their field, so they go on in the next line.";
  start();
  keys({"ctrl+l", "Tab", "ctrl+a"});
  type(notes + "x");
  keys({"End"});
  type(" typpo");
  keys({"ctrl+z", "BackSpace"});
  const Rect field = placeOf("notes");
  const Rect second_line{field.x, field.y + 28, field.w, 12};
  EXPECT_TRUE(eventually([&] { return pixels(second_line).find('\x1B') != std::string::npos; }));
  keys({"Escape", "ctrl+s"});
  pickInDialog("Save the lesson", home / "new");
  ASSERT_TRUE(shows("new.shiftscope"));
  EXPECT_EQ(loadLesson(home / "new.shiftscope").exhibits.at(0).notes, notes);
  keys({"ctrl+o"});
  pickInDialog("Open a lesson", week);
  EXPECT_TRUE(shows("week.shiftscope"));
}

TEST_F(LessonWindow, AShapedTitleWithAnEmojiIsInDarkInk) {
  start({home.write("a.shiftscope", lessonToJson({{titled("kmp-aba", "Hello שלום 😀")}}))});
  Rect hello = placeOf("status");
  hello.w = 34;
  EXPECT_TRUE(eventually([&] {
    return std::ranges::count_if(pixels(hello), [](unsigned char level) { return level < 80; }) >
           60;
  }));
}

TEST_F(LessonWindow, WithNoDialogOnTheDesktopAPathIsTyped) {
  if (!windowsProgram().empty()) GTEST_SKIP() << "Windows always has one";
  environment = {"PATH=/nowhere"};
  start();
  keys({"ctrl+o", "ctrl+a"});
  type(week + "\n");
  EXPECT_TRUE(shows("week.shiftscope"));
}

TEST_F(LessonWindow, ADamagedFileIsReportedInAWindow) {
  start({home.write("bad.shiftscope", "{")});
  ASSERT_TRUE(asks());
  keys({"Return"});
  EXPECT_EQ(quit(), 2);
}

TEST_F(LessonWindow, QuitsWhileAReadIsBlocked) {
  ASSERT_EQ(mkfifo((home / "pipe").c_str(), 0600), 0);
  start();
  const std::string status = pixels("status");
  dropFile(id(), home / "pipe");
  ASSERT_TRUE(eventually([&] { return pixels("status") != status; }));
  EXPECT_EQ(quit(), 0);
  if (!windowsProgram().empty()) return;
  start({home / "pipe"});
  EXPECT_EQ(quit(), 0);
}

TEST_F(LessonWindow, TheExplanationStaysInViewInASmallWindowAtTheLargestZoom) {
  saveSettings(config, {.zoom = kLargestZoom, .window_width = 1'024, .window_height = 600});
  start({week, "--problem", "2", "--step", "spurious"});
  ASSERT_TRUE(shows("Rabin–Karp"));
  // The explanation of a spurious hit is a pink box; under it the card must show again.
  const Rect picture = placeOf("picture");
  const std::string column = pixels(Rect{picture.centre().x, picture.y, 1, picture.h});
  const Color pink = palettes()[0].spurious.fill;
  const auto last = column.rfind({char(pink.r), char(pink.g), char(pink.b)});
  ASSERT_NE(last, std::string::npos);
  EXPECT_NE(column.find("\xFF\xFF\xFF", last), std::string::npos);
}

}  // namespace
}  // namespace shiftscope
