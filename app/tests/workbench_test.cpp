#include "bench.hpp"
#include "scene_checks.hpp"
#include "shiftscope/random.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/navigation_actions.hpp"
#include "state/editing/wrapped_text.hpp"

namespace shiftscope {
namespace {

void playToAStop(Workbench& bench) {
  pressKey(bench, "Space");
  while (bench.playback.playing()) bench.advance(0.5);
}

TEST_F(Bench, SteppingBackRestoresTheEarlierPicture) {
  typeInto(bench, Field::Text, toUtf8(Random(1).symbols(U"ab", 90)));
  std::vector<Scene> seen;
  for (Index k = 0; k < bench.shown()->length(); ++k) {
    seen.push_back(bench.picture().value());
    pressKey(bench, "Right");
  }
  for (; !seen.empty(); seen.pop_back()) {
    ASSERT_TRUE(bench.picture() == seen.back()) << seen.size();
    pressKey(bench, "Left");
  }
}

TEST_F(Bench, ThePatternSlidesUnlessMotionIsReduced) {
  bench.seek(35);
  press({"Right"});
  EXPECT_EQ(bench.playback.drift(), 0);
  runCommand(bench, "reduced-motion");
  press({"Left"});
  EXPECT_EQ(bench.playback.drift(), 2);
  bench.advance(1);
  EXPECT_EQ(bench.playback.drift(), 0);
  EXPECT_FALSE(bench.playback.nextChange());
}

TEST_F(Bench, PlaybackStopsAtHitsAndBreakpointsAtAnySpeed) {
  chooseExample(bench, "rk-31415");
  bench.playback.speed = kSpeeds.size() - 1;
  press({"M", "Shift+M"});
  playToAStop(bench);
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Match, Index{6}));
  playToAStop(bench);
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Spurious, Index{12}));
  // “if s < n − m” decides no step, but the roll of the hash runs it.
  activate(bench, {{}, Action::ToggleBreakpoint, 18}, 0);
  playToAStop(bench);
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Hash, Index{12}));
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
  finishWork(bench);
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
  const Exhibit before = bench.snapshot();
  openFile(bench, folder.write("bad.shiftscope", "{"));
  finishWork(bench);
  EXPECT_THAT(bench.prompt().value().words, HasSubstr("damaged"));
  EXPECT_EQ(bench.snapshot(), before);
}

TEST_F(Bench, ALargeTextIsRecordedInTheBackgroundAndCanBeCancelled) {
  bench.changeProblem([](Problem& problem) { problem.text = Symbols(200'000, U'a') + U"ababaca"; });
  EXPECT_EQ(bench.shown(), nullptr);
  press({"Escape"});
  EXPECT_THAT(bench.refusal().value().message, HasSubstr("cancelled"));
  typeInto(bench, Field::Pattern, "b");
  typeInto(bench, Field::Pattern, "ba");
  finishWork(bench);
  goTo(bench, Destination::Match, "2");
  EXPECT_EQ(std::pair(step().event, step().shift), std::pair(Event::Match, Index{200'003}));
  EXPECT_THAT(refusalOf([&] { goTo(bench, Destination::Match, "3"); }), HasSubstr("from 1 to 2"));
}

TEST_F(Bench, CopyPictureGivesAPngOfTwiceTheRoom) {
  bench.viewport.resize(1'000, 600);
  press({"Shift+S"});
  EXPECT_EQ(picture.substr(1, 3), "PNG");
  // The header's width and height: 2 × (1,000 + 24) and 2 × (600 + 24).
  EXPECT_EQ(picture.substr(16, 8), std::string("\0\0\x08\x00\0\0\x04\xE0", 8));
}

TEST_F(Bench, WhatCanDoNothingIsDisabled) {
  const auto enabled = [&](std::string_view id) { return findCommand(id).available(bench); };
  for (const char* id : {"next-hit", "previous-hit", "back", "start", "previous-shift", "undo",
                         "click-back", "keep-trial", "open-here"})
    EXPECT_FALSE(enabled(id)) << id;
  chooseExample(bench, "rk-31415");
  EXPECT_TRUE(enabled("next-hit"));
  press({"End"});
  EXPECT_TRUE(enabled("previous-hit"));
  for (const char* id : {"next-hit", "step", "end", "next-shift", "click-on"})
    EXPECT_FALSE(enabled(id)) << id;
}

TEST_F(Bench, ChangingTheAlgorithmKeepsThePlaceInTheText) {
  chooseAlgorithm(bench, "naive");
  typeInto(bench, Field::Text, toUtf8(Random(3).symbols(U"abc", 200)));
  goTo(bench, Destination::Position, "101");
  ASSERT_EQ(step().shift, 100);
  for (const Algorithm& algorithm : algorithms()) {
    chooseAlgorithm(bench, algorithm.id);
    if (algorithm.traits.indexes) {
      EXPECT_EQ(step().index, 0) << algorithm.id;
      continue;
    }
    // An algorithm that skips has the pattern of 7 symbols over the place, or about to pass it.
    EXPECT_THAT(step().shift, testing::AllOf(testing::Ge(93), testing::Le(100))) << algorithm.id;
  }
  chooseAlgorithm(bench, "naive");
  EXPECT_EQ(step().shift, 100);
}

TEST_F(Bench, ProseShowsTheLineTheColumnAndTheLinesAround) {
  std::string text;
  for (int line = 1; line <= 300; ++line)
    text += "line " + number(line) + (line == 250 ? " has the žluťoučký fox\n" : " is plain\n");
  typeInto(bench, Field::Pattern, "fox");
  takeFile(bench, decodeText(text, "text"), "text", {});
  finishWork(bench);
  press({"H"});
  const std::string words = wordsOf(bench.picture().value());
  EXPECT_THAT(words, HasSubstr("line 250, column 28"));
  EXPECT_THAT(
      words,
      HasSubstr("249 line 249 is plain 250 line 250 has the žluťoučký  fox 251 line 251 is plain"));
  typeInto(bench, Field::Text, toUtf8(Random(3).symbols(U"ACGT", 200)));
  EXPECT_THAT(wordsOf(bench.picture().value()), Not(HasSubstr("The text ")));
}

TEST_F(Bench, ProseIsLegibleInOneLongLineAndAcrossLineEnds) {
  for (const SymbolView symbols : {SymbolView(U"abcdef  "), SymbolView(U"ab \n\t")}) {
    takeFile(bench, {Random(2).symbols(symbols, 4'000)}, "text", {});
    for (Index at = 0; at < bench.shown()->length(); at += 97) {
      bench.seek(at);
      ASSERT_EQ(flawOf(bench.picture().value()), "") << at;
    }
  }
}

TEST(Keys, AMacCallsControlCommand) {
  EXPECT_EQ(shownKeys("Ctrl+Z or Ctrl+Shift+Z", true), "Cmd+Z or Cmd+Shift+Z");
  EXPECT_EQ(shownKeys("Ctrl+Z", false), "Ctrl+Z");
}

TEST(WrappedText, UndoesAWordAtATime) {
  const auto one = [](Symbol) { return 1; };
  WrappedText field;
  for (const Symbol symbol : SymbolView(U"ab cd")) {
    const Index end = std::ssize(field.shown());
    field.takeEdit(field.shown() + symbol, end, end + 1, 99, one);
  }
  EXPECT_EQ(field.undo(99, one), 2);
  EXPECT_TRUE(field.text() == U"ab");
  EXPECT_EQ(field.undo(99, one), 0);
  EXPECT_FALSE(field.undo(99, one));
  field.redo(99, one);
  EXPECT_EQ(field.redo(99, one), 5);
}

TEST(WrappedText, CarriesEditsBackAcrossSoftBreaks) {
  const auto one = [](Symbol) { return 1; };
  WrappedText field;
  field.set(U"aa bb cc\n一二三四五六七", 6, one);
  EXPECT_TRUE(field.shown() == U"aa bb \ncc\n一二三四五六\n七");
  EXPECT_TRUE(field.between(3, 9) == U"bb cc");
  // An x typed into the first word pushes the second down.
  EXPECT_EQ(field.takeEdit(U"axa bb \ncc\n一二三四五六\n七", 1, 2, 6, one), 2);
  EXPECT_TRUE(field.shown() == U"axa \nbb cc\n一二三四五六\n七");
  // Backspace after a soft break, and Delete before one.
  field.takeEdit(U"axa bb cc\n一二三四五六\n七", 5, 4, 6, one);
  EXPECT_TRUE(field.shown() == U"axabb \ncc\n一二三四五六\n七");
  field.takeEdit(U"axabb \ncc\n一二三四五六七", 16, 16, 6, one);
  EXPECT_TRUE(field.text() == U"axabb cc\n一二三四五六");
}

TEST(Commands, NoneLosesItsKeyToOneThatIsAlwaysAvailable) {
  std::set<std::string_view> taken;
  for (const Command& command : commands()) {
    for (const std::string_view key : command.keys) {
      EXPECT_FALSE(taken.contains(key)) << command.id;
      if (command.enabled == nullptr) taken.insert(key);
    }
  }
}

}  // namespace
}  // namespace shiftscope
