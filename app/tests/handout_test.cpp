// Giving a lesson with a clicker, checking a table, and handing the lesson out.
#include "state/actions/handout.hpp"
#include "bench.hpp"
#include "export/whole_lesson.hpp"
#include "files/lessons/page_lesson.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/lesson_actions.hpp"
#include "state/actions/presenting_actions.hpp"

namespace shiftscope {
namespace {

using Handouts = Bench;
constexpr const char* kEmptyPage =
    R"(<!DOCTYPE html><body><canvas data-own></canvas><progress value="0" max="1"></progress>)"
    R"(<script>"</body>"</script><script type="text/plain" data-piece>AAAA</script></body>)";

TEST_F(Handouts, TheDesktopPutsTheLessonIntoAChosenPage) {
  press({"Shift+A"});
  typeInto(bench, Field::Pattern, "cab");
  const Lesson earlier{{findExample("rk-26").exhibit}};
  chosen = folder.write("old.html", pageWithLesson(kEmptyPage, earlier));
  saveAsPage(bench, folder / "week.html", true);
  choose(bench, "Choose…");
  EXPECT_THAT(notice(), HasSubstr("week.html"));
  const std::string page = readFile(folder / "week.html", kMaxLessonFile);
  EXPECT_EQ(decodeLesson(page, ""), (Lesson{bench.lesson().exhibits, 0}));
  EXPECT_EQ(barePage(page, ""), kEmptyPage);
  // The second time it knows the page.
  saveAsPage(bench, folder / "again.html", true);
  finishWork(bench);
  EXPECT_EQ(readFile(folder / "again.html", kMaxLessonFile), page);
}

TEST_F(Handouts, AnotherFileIsRefusedByName) {
  chosen = folder.write("index.html", "<!DOCTYPE html><body></body>");
  saveAsPage(bench, folder / "week.html", false);
  choose(bench, "Choose…");
  EXPECT_THAT(notice(), HasSubstr("“index.html” is not shiftscope"));
  EXPECT_THAT(folder.names(), ElementsAre("index.html"));
}

TEST_F(Handouts, APageThatIsCutShortOrTooOldIsRefused) {
  const std::string whole = kEmptyPage;
  for (std::size_t size = 40; size < whole.size(); ++size)
    ASSERT_THAT(refusalOf([&] { barePage(whole.substr(0, size), "x"); }), HasSubstr("cut short"));
  EXPECT_THAT(refusalOf([&] { pageWithLesson(whole, loadLesson(SAMPLES "version-3.shiftscope")); }),
              HasSubstr("too old"));
}

TEST_F(Handouts, TheCommandLeavesNotesOutUnlessAsked) {
  const Words call{"handout", SAMPLES "version-1.shiftscope",       "-o", folder / "a.html",
                   "--page",  folder.write("page.html", kEmptyPage)};
  Lesson wanted{loadLesson(call[1]).exhibits};
  printed(call + Words{"--with-notes"});
  EXPECT_EQ(loadLesson(folder / "a.html"), wanted);
  ASSERT_NE(wanted.exhibits.at(0).notes, "");
  for (Exhibit& exhibit : wanted.exhibits) exhibit.notes.clear();
  printed(call);
  EXPECT_EQ(loadLesson(folder / "a.html"), wanted);
}

TEST(OwnWorksheets, EveryExampleHasAWholePageOrIsNamed) {
  std::vector<Exhibit> exhibits{{.problem = {"kmp", Symbols(500, U'a'), U"aa"}}};
  for (const Example& example : examples()) exhibits.push_back(example.exhibit);
  const Worksheet made = layOutWorksheet(worksheetOf(exhibits, true));
  for (const bool answers : {false, true}) {
    for (const Scene& page : made.pages(answers)) {
      EXPECT_LE(page.inkBounds().bottom(), page.height) << page.description;
      EXPECT_LE(page.inkBounds().right(), page.width) << page.description;
    }
  }
  EXPECT_GE(made.sheets.size(), 40);
  EXPECT_THAT(made.remark, HasSubstr("problem 1,"));
}

TEST(OwnWorksheets, ASentenceWithAWideTableFits) {
  const Exhibit fox{.problem = {"horspool", U"the quick brown fox jumps over it", U"jumps"}};
  for (const bool letter : {false, true})
    EXPECT_EQ(layOutWorksheet(worksheetOf({fox}, letter)).sheets.size(), 1);
}

TEST_F(Handouts, NotesStayOutOfPicturesUnlessTheyAreAskedFor) {
  setWords(bench, &Exhibit::notes, "The answer is 7");
  press({"S", "Ctrl+S"});
  EXPECT_EQ(loadLesson(folder / "shiftscope-kmp-step-0.png").exhibits.at(0).notes, "");
  for (const bool wanted : {true, false}) {
    for (const char* name : {"a.html", "a.png"})
      printed(Words{"export", "--lesson", *chosen, "--step", "1", "-o", folder / name} +
              (wanted ? Words{} : Words{"--no-notes"}));
    EXPECT_EQ(folder.read("a.html").find("The answer is 7") != std::string::npos, wanted);
    EXPECT_EQ(loadLesson(folder / "a.png").exhibits.at(0).notes, wanted ? "The answer is 7" : "");
  }
}

TEST_F(Handouts, AClickersBlankKeyHidesTheScreenUntilTheNextKey) {
  for (const char* key : {"B", "."}) {
    present(bench, PresentFrom::Here);
    press({key});
    EXPECT_TRUE(bench.presentation.blanked());
    press({"PageDown"});
    EXPECT_FALSE(bench.presentation.blanked());
    EXPECT_EQ(bench.playback.position(), 0);
    EXPECT_TRUE(bench.playback.breakpoints.empty());
  }
}

TEST_F(Handouts, InPracticeAPasteIsTheAnswerAndNotTheText) {
  const Problem before = bench.problem();
  bench.show(View::Full, Drill::Table);
  clipboard = "0\t0\t1\t2\t3\t0\t1\n";
  press({"Ctrl+V", "Enter"});
  EXPECT_EQ(bench.problem(), before);
  EXPECT_EQ(bench.quiz()->right(), 7);
}

TEST_F(Handouts, AnExportedPlayerHasTheCaptions) {
  Exhibit exhibit = findExample("naive-acaabc").exhibit;
  exhibit.stops = {{.caption = "Look <here>"}};
  printed({"export", "--lesson", folder.write("a.shiftscope", lessonToJson({{exhibit}})), "-o",
           folder / "a.html"});
  EXPECT_THAT(folder.read("a.html"), HasSubstr(R"("caption":"Look \u003chere>")"));
}

}  // namespace
}  // namespace shiftscope
