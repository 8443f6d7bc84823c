// What the program does for a page, as far as that needs no browser.
#include "export/command_words.hpp"
#include "files/lessons/page_lesson.hpp"
#include "scene_checks.hpp"
#include "state/jobs/job.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

TEST(PageLessons, VersionOneOpensWhole) {
  EXPECT_EQ(std::get<LoadedLesson>(loadDocument(SAMPLES "page-1.html")).lesson,
            loadLesson(SAMPLES "version-1.shiftscope"));
}

TEST(PageLessons, AnyWordsStayInsideTheirElement) {
  const Lesson lesson{{{"</script><!--", "图\\u003c", {"z", U"</body>", U"<", {}, foldCase}}}};
  const std::string page = pageWithLesson("<!DOCTYPE html><body></body>", lesson);
  EXPECT_EQ(std::ranges::count(page, '<'), 5);
  EXPECT_TRUE(std::ranges::all_of(page, [](unsigned char c) { return c < 0x80; }));
  EXPECT_EQ(decodeLesson(page, "page"), lesson);
  EXPECT_TRUE(lessonInPage("\xEF\xBB\xBF" + page));
  EXPECT_THAT(refusalOf([&] { decodeLesson(page.substr(0, 120), "page"); }),
              HasSubstr("cut short"));
  EXPECT_FALSE(lessonInPage("<!DOCTYPE html><p>any other page"));
}

TEST(CommandWords, WriteWhatThePlanWrites) {
  const Scratch folder;
  Exhibit exhibit = findExample("rk-26").exhibit;
  exhibit.study.algorithms = {"z", "kmp"};
  writeFile(folder / "in.shiftscope", lessonToJson({{exhibit}}));
  for (const auto& [view, plan] : std::vector<std::pair<View, ExportPlan>>{
           {View::Stage, {folder / "a.png", {9, 9}, false, &palettes()[1], 0.5, true}},
           {View::Race, {.path = folder / "b.png", .range = {4, 4}, .with_lesson = false}},
           {View::Full, {folder / "c.svg", {3, 20, true}}},
           {View::Stage,
            {.path = folder / "d.gif",
            .range = {1, 2},
            .transparent = true,
            .seconds_per_step = 0.25}},
           {View::HashLab, {folder / "e.shiftscope"}}}) {
    std::map<std::string, std::string> direct;
    for (const std::string& path :
         exportFiles(plan, study(view, Trace(exhibit.problem), exhibit.study), exhibit)) {
      direct[path] = readFile(path, kMebibyte);
      removeFile(path);
    }
    Words words = commandWords(plan, view);
    words.push_back("--lesson=" + folder / "in.shiftscope");
    printed(words);
    for (const auto& [path, bytes] : direct)
      EXPECT_TRUE(readFile(path, kMebibyte) == bytes) << path;
  }
}

TEST(Jobs, WorkOutsideIsStoppedOnceAndThenNotFinished) {
  Job job({});
  Job::End end;
  int stops = 0;
  int finishes = 0;
  const auto launch = [&](const Progress& report, const Job::End& given) {
    report(0.25);
    end = given;
    return [&] { ++stops; };
  };
  job.follow("Exporting", launch);
  EXPECT_EQ(job.share(), 0.25);
  end([&] { ++finishes; });
  job.collect();
  EXPECT_EQ(finishes, 1);
  job.follow("Exporting", launch);
  job.cancel();
  job.cancel();
  end([&] { ++finishes; });
  job.collect();
  EXPECT_EQ(stops, 1);
  EXPECT_EQ(finishes, 1);
  EXPECT_FALSE(job.running());
}

TEST(Phones, EveryStepFitsTheirWidth) {
  for (const auto& [id, exhibit, general_notes] : examples()) {
    const Study steps = study(View::Full, Trace(exhibit.problem));
    for (Index at = 0; at < steps.length(); at += 3) {
      const Scene scene = layOut(steps, at, {.width = 366, .height = 500});
      ASSERT_EQ(flawOf(scene), "") << id << " " << at;
    }
  }
}

}  // namespace
}  // namespace shiftscope
