// Keys are pressed by their codes, which name places: 24 is the key that says Q in the US.
#include "driver.hpp"

namespace shiftscope {
namespace {

class Keyboards : public Window {
 protected:
  ~Keyboards() override { Process({"setxkbmap", "-option", "", "us"}).finish(); }
  void startWith(const Words& layout) {
    // The first key from xdotool brings its own layout along.
    keys({"50"});
    outputOf(Words{"setxkbmap"} + layout);
    start({"-t", "abab", "-p", "ab"});
  }
  [[nodiscard]] bool patternBecomes(const Symbols& pattern) const {
    return stores([&](const Exhibit& exhibit) { return exhibit.problem.pattern == pattern; });
  }
};

TEST_F(Keyboards, FrenchSelectsUndoesAndZooms) {
  startWith({"fr"});
  // P, End, Ctrl+A, c
  keys({"33", "115", "37+24", "54"});
  ASSERT_TRUE(patternBecomes(U"c"));
  // c, Ctrl+Z, d
  keys({"54", "37+25", "40"});
  ASSERT_TRUE(patternBecomes(U"cd"));
  // Escape, Ctrl+−, and Ctrl on the 2, which types é
  keys({"9", "37+15", "37+11"});
  EXPECT_TRUE(eventually([&] { return loadSettings(config).zoom == 90; }));
  EXPECT_TRUE(shows("Side by side"));
}

TEST_F(Keyboards, GermanUndoesInAField) {
  startWith({"de"});
  // P, End, c, Ctrl+Z, d
  keys({"33", "115", "54", "37+29", "40"});
  EXPECT_TRUE(patternBecomes(U"abd"));
}

TEST_F(Keyboards, RussianRunsLetterCommandsAndTypesCyrillic) {
  startWith({"ru"});
  // The places of P, End, Ctrl+A, A, Enter and D
  keys({"33", "115", "37+38", "38", "36", "40"});
  EXPECT_TRUE(patternBecomes(U"ф"));
  EXPECT_TRUE(loadSettings(config).dark);
}

TEST_F(Keyboards, CapsLockCanBeControl) {
  startWith({"us", "-option", "ctrl:nocaps"});
  keys({"33", "115", "66+38", "54"});
  EXPECT_TRUE(patternBecomes(U"c"));
}

TEST_F(Keyboards, CapsLockCanBeEscape) {
  startWith({"us", "-option", "caps:escape"});
  keys({"33", "66", "114"});
  EXPECT_TRUE(shows("step 1 of"));
}

TEST_F(Window, ThousandsOfDistinctSymbolsLeaveTheControlsLegibleAt4K) {
  Symbols text;
  for (Symbol symbol = 0x4E00; text.size() < 1'900; ++symbol) text += symbol;
  saveSettings(config, {.zoom = 130, .window_width = 1'280, .window_height = 720});
  start({"--text-file", home.write("han.txt", toUtf8(text)), "-p", "一"});
  const Rect small = placeOf("File");
  outputOf({"xdotool", "windowsize", std::to_string(id()), "3840", "2160"});
  ASSERT_TRUE(eventually([&] { return placeOf("File").w > 2 * small.w; }));
  keys({"Right"});
  ASSERT_TRUE(shows("step 1 of"));
  // "File", in dark strokes that cover a little of its button.
  EXPECT_THAT(std::ranges::count(pixels("File"), '\x1B'),
              testing::AllOf(testing::Gt(200), testing::Lt(3'000)));
}

}  // namespace
}  // namespace shiftscope
