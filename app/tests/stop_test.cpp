// A lesson's stops, and the clicker that goes by them.
#include "bench.hpp"
#include "state/actions/code_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/stop_actions.hpp"

namespace shiftscope {
namespace {

class Stops : public Bench {
 protected:
  using Where = std::pair<Index, Index>;
  void SetUp() override {
    bench.open({{{findExample("kmp-ababaca").exhibit, findExample("naive-acaabc").exhibit}}});
    for (const Index position : {38, 12}) {
      bench.seek(position);
      press({"J"});
      setCaption(bench, stopOnShow(bench).value(), "At " + number(position));
    }
    bench.turnTo(0);
  }
  Where after(std::string_view key) {
    press({key});
    return {bench.lesson().current, bench.playback.position()};
  }
};

TEST_F(Stops, AClickerGoesFromOneToTheNextAndArrowsStillStep) {
  press({"F5"});
  EXPECT_EQ(after("PageDown"), Where(0, 12));
  EXPECT_EQ(captionOnShow(bench), "At 12");
  EXPECT_EQ(after("Right"), Where(0, 13));
  EXPECT_EQ(captionOnShow(bench), "");
  EXPECT_EQ(after("PageDown"), Where(0, 38));
  EXPECT_EQ(after("PageDown"), Where(1, 0));
  EXPECT_EQ(after("PageUp"), Where(0, 38));
  EXPECT_EQ(after("PageUp"), Where(0, 12));
  EXPECT_EQ(after("PageUp"), Where(0, 0));
}

TEST_F(Stops, AProblemOpensInTheTabOfItsFirstOne) {
  bench.open({.lesson = {{findExample("kmp-ababaca").exhibit}}, .authored = true});
  bench.show(View::Break);
  makeMistake(bench, findMistake("kmp-restart"));
  finishWork(bench);
  press({"J"});
  setCaption(bench, 0, "Too far");
  press({"Ctrl+1", "F5", "PageDown"});
  EXPECT_EQ(captionOnShow(bench), "Too far");
}

TEST_F(Stops, TheStepsBetweenArePlayedAndASecondClickEndsThat) {
  bench.settings.reduced_motion = false;
  press({"PageDown"});
  bench.advance(0.2);
  EXPECT_THAT(bench.playback.position(), testing::AllOf(testing::Gt(0), testing::Lt(12)));
  for (int frame = 0; frame < 20; ++frame) bench.advance(0.1);
  EXPECT_EQ(bench.playback.position(), 12);
  press({"PageDown"});
  EXPECT_EQ(after("PageDown"), Where(0, 38));
  EXPECT_FALSE(bench.playback.playing());
}

TEST_F(Stops, WithNoneALessonCanGoByShiftsAndHits) {
  runCommand(bench, "by-shifts");
  bench.turnTo(1);
  std::vector<Index> there{0};
  std::vector<std::pair<Event, Index>> seen;
  while (pressKey(bench, "PageDown")) {
    there.push_back(bench.playback.position());
    if (step().event != Event::Done) seen.emplace_back(step().event, step().shift);
  }
  // aab occurs in acaabc at shift 2 of 0 to 3.
  const decltype(seen) wanted{
      {Event::Shift, 1}, {Event::Shift, 2}, {Event::Match, 2}, {Event::Shift, 3}};
  EXPECT_THAT(seen, testing::IsSupersetOf(wanted));
  EXPECT_LE(seen.size(), 5);
  for (there.pop_back(); !there.empty(); there.pop_back())
    EXPECT_EQ(after("PageUp"), Where(1, there.back()));
}

TEST_F(Stops, CaptionsOutlastAnEditAndSayNothingOfAWhatIf) {
  chooseExample(bench, "rk-26");
  bench.seek(12);
  EXPECT_EQ(captionOnShow(bench), "");
  press({"K"});
  typeInto(bench, Field::Pattern, "59");
  EXPECT_THAT(notice(), HasSubstr("Check them"));
  EXPECT_EQ(bench.lesson().exhibits[0].stops.at(0).caption, "At 38");
  EXPECT_THAT(refusalOf([&] { setCaption(bench, 0, std::string(301, 'x')); }), HasSubstr("300"));
}

TEST_F(Stops, TheRaceHasItsOwn) {
  press({"2"});
  bench.seek(7);
  press({"J", "Home"});
  EXPECT_EQ(after("PageDown"), Where(0, 7));
  press({"1"});
  EXPECT_EQ(bench.stops().size(), 2);
}

}  // namespace
}  // namespace shiftscope
