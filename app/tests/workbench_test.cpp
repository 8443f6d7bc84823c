#include <thread>

#include "files/document.hpp"
#include "shiftscope/random.hpp"
#include "state/actions.hpp"
#include "state/commands.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

class Bench : public testing::Test {
 protected:
  void press(std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) EXPECT_TRUE(pressKey(bench, key)) << key;
  }
  void finishWork() {
    while (bench.busyJob().running()) {
      std::this_thread::yield();
      bench.advance(0);
    }
  }
  void playToAStop() {
    press({"Space"});
    while (bench.playback.playing()) bench.advance(0.5);
  }
  [[nodiscard]] Step step() const { return bench.shown()->trace.step(bench.playback.position()); }
  [[nodiscard]] std::string notice() const { return bench.notice.value_or(Notice{}).text; }
  void actAtRandom(Random& random);
  void expectConsistent();

  Scratch folder;
  std::string clipboard = "abcab";
  Workbench bench{{{findExample("kmp-ababaca").slide}},
                  {.reduced_motion = true},
                  {{},
                   [this] { return clipboard; },
                   [this](const std::string& text) { clipboard = text.substr(0, 60); },
                   folder.path}};
};

TEST_F(Bench, SteppingBackRestoresTheEarlierPicture) {
  typeInto(bench, Field::Text, toUtf8(Random(1).symbols(U"ab", 90)));
  std::vector<Scene> seen;
  for (Index k = 0; k < bench.shown()->length(); ++k) {
    seen.push_back(bench.picture().value());
    press({"Right"});
  }
  for (; !seen.empty(); seen.pop_back()) {
    ASSERT_TRUE(bench.picture() == seen.back()) << seen.size();
    press({"Left"});
  }
}

TEST_F(Bench, ThePatternSlidesUnlessMotionIsReduced) {
  bench.seek(35);
  press({"Right"});
  EXPECT_EQ(bench.playback.slide(), 0);
  runCommand(bench, "reduced-motion");
  press({"Left"});
  EXPECT_EQ(bench.playback.slide(), 2);
  bench.advance(1);
  EXPECT_EQ(bench.playback.slide(), 0);
  EXPECT_FALSE(bench.playback.nextChange());
}

TEST_F(Bench, PlaybackStopsAtHitsAndBreakpointsAtAnySpeed) {
  chooseExample(bench, "rk-31415");
  bench.playback.speed = kSpeeds.size() - 1;
  press({"M", "Shift+M"});
  playToAStop();
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Match, Index{6}));
  playToAStop();
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Spurious, Index{12}));
  activate(bench, {{}, Action::ToggleBreakpoint, 8}, 0);
  playToAStop();
  EXPECT_EQ(std::pair(step().line, step().shift), std::pair(8, Index{13}));
}

TEST_F(Bench, BadInputIsKeptAndExplainedAndCanBeUndone) {
  typeInto(bench, Field::Pattern, "");
  EXPECT_EQ(bench.refusal().value().field, Field::Pattern);
  press({"Ctrl+Z"});
  EXPECT_EQ(fieldText(bench, Field::Pattern), "ababaca");
  chooseExample(bench, "rk-26");
  typeInto(bench, Field::Modulus, "0");
  EXPECT_EQ(fieldText(bench, Field::Modulus), "0");
  EXPECT_THAT(bench.refusal().value().message, HasSubstr("from 1 to"));
  EXPECT_EQ(bench.problem().options.modulus, 11);
}

TEST_F(Bench, PlantingGoesToTheNewHitAndUndoBringsTheTextBack) {
  chooseExample(bench, "rk-31415");
  const Text before = bench.problem().text;
  press({"X"});
  finishWork();
  EXPECT_EQ(step().event, Event::Spurious);
  EXPECT_NE(step().shift, 12);
  EXPECT_THAT(bench.shown()->trace.matches().list(), ElementsAre(6));
  press({"Ctrl+Z"});
  EXPECT_TRUE(bench.problem().text == before);
}

TEST_F(Bench, SavingAPictureNeverOverwritesAnother) {
  press({"S", "S"});
  EXPECT_THAT(folder.names(),
              ElementsAre("shiftscope-kmp-step-0-2.png", "shiftscope-kmp-step-0.png"));
  EXPECT_THAT(notice(), HasSubstr(folder / "shiftscope-kmp-step-0-2.png"));
}

TEST_F(Bench, ADamagedFileLeavesTheOpenWork) {
  bench.seek(20);
  const Lesson before = bench.snapshot();
  openFile(bench, folder.write("bad.shiftscope", "{"));
  finishWork();
  EXPECT_THAT(notice(), HasSubstr("damaged"));
  EXPECT_EQ(bench.snapshot(), before);
}

TEST_F(Bench, ALessonKeepsEachProblemsStep) {
  bench.seek(35);
  runCommand(bench, "add-problem");
  chooseExample(bench, "bm-rithm");
  bench.seek(4);
  saveLesson(bench, folder / "week.shiftscope");
  finishWork();
  Workbench other(loadLesson(folder / "week.shiftscope"), {}, {});
  EXPECT_THAT(other.summary(), HasSubstr("Boyer–Moore (Last) · step 4 "));
  pressKey(other, "Shift+N");
  EXPECT_THAT(other.summary(), HasSubstr("(π) · step 35 "));
}

TEST_F(Bench, ALargeTextIsRecordedInTheBackgroundAndCanBeCancelled) {
  bench.changeProblem([](Problem& problem) { problem.text = Symbols(200'000, U'a') + U"ababaca"; });
  EXPECT_EQ(bench.shown(), nullptr);
  press({"Escape"});
  EXPECT_THAT(bench.refusal().value().message, HasSubstr("cancelled"));
  typeInto(bench, Field::Pattern, "b");
  typeInto(bench, Field::Pattern, "ba");
  finishWork();
  goTo(bench, Destination::Match, "2");
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Match, Index{200'003}));
  EXPECT_THAT(refusalOf([&] { goTo(bench, Destination::Match, "3"); }), HasSubstr("from 1 to 2"));
}

void Bench::actAtRandom(Random& random) {
  const auto any = [&](const auto& all) -> const auto& {
    return all[random.below(std::ssize(all))];
  };
  const std::array<SymbolView, 4> alphabets{U"ab", U"0123", U"aB ž😀\u200B", U"ab"};
  const Index kind = random.below(20);
  if (kind == 0) {
    bench.show(any(views()).view);
  } else if (kind < 10) {
    const Command& command = any(commands());
    if (command.id != "save-picture" || random.below(10) == 0) runCommand(bench, command.id);
  } else if (kind < 12) {
    const Field field = any(std::array{Field::Text, Field::Text, Field::Pattern, Field::Pattern,
                                       Field::Alphabet, Field::Modulus, Field::Radix});
    typeInto(bench, field,
             toUtf8(random.symbols(any(alphabets), random.below(field == Field::Text ? 70 : 5))));
  } else if (kind == 12) {
    chooseAlgorithm(bench, any(algorithms()).id);
  } else if (kind == 13) {
    chooseExample(bench, any(examples()).id);
  } else if (kind == 14) {
    toggleCompared(bench, any(algorithms()).id);
  } else if (kind == 15) {
    bench.seek(random.between(-5, 120));
  } else if (kind == 16) {
    bench.room = {0, 0, real(random.between(400, 2'000)), real(random.between(200, 1'000))};
    bench.advance(real(random.below(30)) / 10);
  } else if (Quiz* quiz = bench.quiz(); quiz != nullptr && kind < 19) {
    quiz->type(any(SymbolView(U"0123 -ms")));
    quiz->submit();
  } else if (const auto scene = bench.picture(); scene && !scene->hotspots.empty()) {
    activate(bench, any(scene->hotspots), real(random.below(11)) / 10);
  }
}

void Bench::expectConsistent() {
  const Study* shown = bench.shown();
  ASSERT_TRUE(shown != nullptr || bench.refusal());
  const Lesson lesson = bench.snapshot();
  ASSERT_EQ(lessonFromJson(lessonToJson(lesson), "saved").slides.size(), lesson.slides.size());
  if (bench.notice && bench.notice->error) {
    // Users get sentences; the standard library's own errors have no full stop.
    ASSERT_TRUE(notice().ends_with('.')) << notice();
  }
  const std::optional<Scene> scene = bench.picture();
  if (shown == nullptr) return;
  ASSERT_TRUE(scene);
  ASSERT_EQ(shown->trace.algorithm().id, bench.problem().algorithm);
  ASSERT_TRUE(shown->trace.problem().text == bench.problem().text);
  ASSERT_TRUE(shown->trace.problem().pattern == bench.problem().pattern);
  ASSERT_EQ(shown->view, bench.slide().view);
  ASSERT_EQ(positionOf(lesson.slides.at(lesson.current), *shown), bench.playback.position());
  ASSERT_EQ(bench.quiz() != nullptr, bench.slide().drill != Drill::None);
}

TEST_F(Bench, StaysConsistentThroughThousandsOfRandomCommands) {
  Random random(8);
  std::set<View> visited;
  for (int move = 0; move < 12'000 && !HasFailure(); ++move) {
    SCOPED_TRACE(move);
    actAtRandom(random);
    finishWork();
    expectConsistent();
    if (bench.shown() != nullptr) visited.insert(bench.shown()->view);
  }
  EXPECT_EQ(visited.size(), 6);
}

}  // namespace
}  // namespace shiftscope
