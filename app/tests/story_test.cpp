// Whether one frame holds all that its step is about.
#include "every_algorithm.hpp"
#include "scene/sketch.hpp"
#include "scene_checks.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Stories);

constexpr SymbolView kShells = U"she sells sea shells by the sea shore and the shells she sold";

std::set<Index> onShow(const Scene& scene, Part part) {
  std::set<Index> indices;
  for (const Shape& shape : scene.shapes) {
    if (const auto* box = std::get_if<Box>(&shape); box != nullptr && box->part == part)
      indices.insert(box->index);
  }
  return indices;
}

TEST_P(Stories, TheViewHoldsThePatternAndTheSymbolsInPlay) {
  const Symbols text = Symbols(kShells) + U" " + Symbols(kShells);
  for (const Symbols& pattern : {Symbols(U"the shells s"), text.substr(21, 23)}) {
    const Study shown =
        study(View::Full, Trace({GetParam(), text, pattern, {.modulus = 1'000'000'007}}));
    const Trace& trace = shown.trace;
    for (Index step = trace.searchStart(); step < trace.size(); ++step) {
      const Frame frame = trace.frame(step);
      const Scene scene = layOut(shown, step, {.width = 1'256, .height = 696});
      const std::set<Index> upper = onShow(scene, Part::Upper);
      const Index leaving = frame.step.event == Event::Hash ? frame.step.j : kNone;
      const Index length = frame.lower ? frame.lower->symbols.size() : trace.m();
      for (const Index i : {frame.step.i, leaving, frame.shift, frame.shift + length - 1})
        ASSERT_TRUE(i == kNone || i >= trace.n() || upper.contains(i)) << i << " at step " << step;
    }
  }
}

TEST_P(Stories, EveryStepShowsItsVariables) {
  const Study shown = study(View::Full, Trace({GetParam(), U"abcabcabd", U"abcabd"}));
  for (Index step = 0; step < shown.length(); ++step) {
    const Frame frame = shown.trace.frame(step);
    const std::string words = wordsOf(layOut(shown, step, {.width = 1'256, .height = 552}));
    for (const Variable& variable : frame.variables)
      ASSERT_THAT(words, HasSubstr(variable.name + " = " + variable.value));
  }
}

TEST(Views, TheAutomatonShowsTheRowThatItHasRead) {
  const Study shown =
      study(View::Full, Trace({"automaton", U"31415926501234567890", U"0123456789"}));
  for (Index step = shown.trace.searchStart() + 1; step < shown.length() - 1; ++step) {
    const Scene scene = layOut(shown, step, {.width = 1'256, .height = 552});
    const Entry read = shown.trace.frame(step).lit.at(0).entry;
    const auto is_read = [&](const Hotspot& spot) {
      return spot.action == Action::TableEntry && Entry{spot.other, spot.value} == read &&
             spot.rect.bottom() <= 552;
    };
    EXPECT_TRUE(std::ranges::any_of(scene.hotspots, is_read)) << step;
  }
}

TEST(Views, TheAlignmentsOfOneLineAreWhole) {
  const Study shown = study(View::Alignments, Trace({"kmp", Symbols(kShells), U"the shells s"}));
  EXPECT_EQ(onShow(layOut(shown, shown.length() - 1, {}), Part::Upper).size(), kShells.size());
}

TEST(Views, AFormulaStaysOnOneLine) {
  constexpr Font kFont{Face::Sans, 14};
  for (int width = 170; width < 500; width += 7) {
    for (const std::string& line :
         wrap("So the move is 15 − 3 = 12 places, as δ(3, b) = 2 says.", kFont, width)) {
      for (const char* end : {"15", "−", "=", "3", "3,", "b)"})
        EXPECT_FALSE(line.ends_with(end)) << line;
    }
  }
}

TEST(Races, CountComparisonsAndSayHowTheyEnded) {
  const Trace trace({"kmp", U"xxabxabcxx", U"abc"});
  const Study race = study(View::Race, trace, {{"kmp", "kmp-strong"}});
  // Each of the ten symbols once, and the x after “ab” twice. Only the strong form reads next[0].
  EXPECT_EQ(race.length() - 1, 11);
  EXPECT_THAT(wordsOf(layOut(race, 11, {})), HasSubstr("Finished: each needed 11 comparisons"));
  for (Index at = 0; at < race.length(); ++at)
    EXPECT_EQ(positionOf(exhibitAt({}, race, at), race), at);
}

TEST(Reports, GiveEachStepsLinesAndVariables) {
  const std::string steps = printed({"trace", "-t", "ab", "-p", "ab", "--format", "jsonl"});
  // The second comparison: for, while, if, q ← q + 1, if.
  EXPECT_THAT(steps, HasSubstr(R"("lines":[9,10,12,13,14],"variables":{"i":2,"q":2,"n":2,"m":2})"));
  EXPECT_THAT(printed({"list", "algorithms", "--format", "json"}), HasSubstr(R"("    q ← q + 1")"));
}

}  // namespace
}  // namespace shiftscope
