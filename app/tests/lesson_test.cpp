// The files in samples/ stand for what users have stored. They must never be changed.
#include "files/config/settings.hpp"
#include "files/document.hpp"
#include "files/lessons/png_lesson.hpp"
#include "state/editing/memory.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

std::string sample(const std::string& name) { return readFile(SAMPLES + name, kMebibyte); }

Step stepOf(const Exhibit& exhibit) {
  const Study shown = study(View::Full, Trace(exhibit.problem));
  return shown.trace.step(positionOf(exhibit, shown));
}

TEST(Lessons, VersionOneOpensWhole) {
  const Lesson lesson = decodeLesson(sample("version-1.shiftscope"), "sample");
  ASSERT_EQ(lesson.exhibits.size(), 3);
  EXPECT_EQ(lesson.current, 1);
  const Exhibit& hashing = lesson.exhibits[0];
  EXPECT_EQ(hashing.title, "Příklad 😀");
  EXPECT_EQ(hashing.notes, "Two lines,\n\"quoted\".");
  EXPECT_EQ(hashing.problem, (Problem{"rabin-karp",
                                      U"2359023141526739921",
                                      U"31415",
                                      {.index_base = 0, .radix = 10, .values = Values::Digits},
                                      foldCase}));
  EXPECT_EQ(stepOf(hashing).event, Event::Spurious);
  const Exhibit& race = lesson.exhibits[1];
  EXPECT_EQ(race.problem.options,
            (Options{.first = true, .ignore_case = true, .alphabet = U"acgt", .galil = true}));
  EXPECT_THAT(race.problem.text.records(), ElementsAre(Record{"one", 0}, Record{"two", 5}));
  EXPECT_EQ(race.view, View::Race);
  EXPECT_EQ(race.clock, 7);
  EXPECT_EQ(race.study, (StudyOptions{{"z", "horspool"},
                                      {.axis = GrowthAxis::PatternLength,
                                       .family = InputFamily::Worst,
                                       .symbols = 26,
                                       .seed = 9}}));
  EXPECT_EQ(lesson.exhibits[2].drill, Drill::Table);
  EXPECT_EQ(lessonFromJson(lessonToJson(lesson), "saved"), lesson);
}

TEST(Lessons, AVersionOnePictureReopensItsStep) {
  const Exhibit exhibit = decodeLesson(sample("version-1.png"), "sample").exhibits.at(0);
  EXPECT_THAT(Trace(exhibit.problem).frame(stepOf(exhibit).index).headline,
              HasSubstr("falls back to π[5] = 3"));
}

TEST(Lessons, ALargeOneIsPackedIntoItsPicture) {
  const Lesson lesson{{{.problem = {"z", Symbols(100'000, U'ž'), U"ž", {}, foldCase}}}};
  std::string png = sample("version-1.png");
  embedLesson(png, lessonToJson(lesson));
  EXPECT_LT(png.size(), 20'000);
  EXPECT_EQ(decodeLesson(png, "large"), lesson);
}

TEST(Lessons, DamagedAndNewerFilesNameTheCause) {
  const std::string head = R"({"format": "shiftscope-lesson", "version": )";
  const std::string problems = head + R"(1, "problems": [)";
  std::string flipped = sample("version-1.png");
  flipped[100] ^= 1;
  const std::vector<std::pair<std::string, std::string>> cases{
      {head + "4}", "newer shiftscope"},
      {problems, "cut short"},
      {problems + "]}", "1 to 1,000 problems"},
      {problems + R"({"pattern": 5}]})", "“pattern” must be"},
      {problems + R"({"pattern": "a", "options": {"q": 0}}]})", "“q” must be"},
      {problems + R"({"pattern": "a", "algorithm": "grep"}]})", "Unknown algorithm"},
      {problems + std::string(1'000'000, '['), "nested"},
      {"[1]", "format"},
      {"%PDF-1.7", "not a lesson"},
      {flipped, "damaged PNG"},
      {sample("version-1.png").substr(0, 60), "damaged PNG"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusalOf([&] { decodeLesson(one.first, "x"); }), HasSubstr(one.second));
}

TEST(Sessions, VersionOneOpensWhole) {
  const Session draft = loadSession(SAMPLES "session-1-draft.shiftscope");
  EXPECT_EQ(draft.file, (LessonFile{"/lessons/week 3.shiftscope", "512-0badf00d"}));
  EXPECT_TRUE(draft.authored && draft.unsaved && !draft.trial && !draft.here);
  EXPECT_EQ(draft.lesson.exhibits.at(1).title, "Not saved yet");
  EXPECT_EQ(draft.lesson.current, 1);

  const Session typed = loadSession(SAMPLES "session-1-typed.shiftscope");
  ASSERT_EQ(typed.lesson.exhibits.size(), 1);
  EXPECT_TRUE(typed.lesson.exhibits[0].problem.pattern == U"abc");
  EXPECT_TRUE(typed.trial.value().problem.pattern == U"aab");
  EXPECT_EQ(typed.here.value().drill, Drill::Table);
  EXPECT_FALSE(typed.authored || typed.unsaved);
}

TEST(Settings, VersionOneOpensWholeAndSurvivesSaving) {
  const Scratch folder;
  writeFile(folder / "settings.json", sample("settings-1.json"));
  const Settings expected{true, 120, 1'300, 800, true, true, {"week 3.shiftscope"}};
  EXPECT_EQ(loadSettings(folder.path), expected);
  saveSettings(folder / "new/folder", expected);
  EXPECT_EQ(loadSettings(folder / "new/folder"), expected);
}

TEST(Settings, DamageNeverStopsTheStart) {
  const Scratch folder;
  for (const char* damaged :
       {"", "{", "[]", "7", R"({"zoom": 0})", R"({"theme": 1})", "\xFF\xFE"}) {
    writeFile(folder / "settings.json", damaged);
    writeFile(lastSessionPath(folder.path), damaged);
    EXPECT_EQ(loadSettings(folder.path), Settings{});
    EXPECT_FALSE(Memory(folder.path).takeLast());
  }
}

}  // namespace
}  // namespace shiftscope
