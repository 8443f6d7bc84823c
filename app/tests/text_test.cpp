#include <thread>

#include "paint/painter.hpp"
#include "support.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

bool isBuiltIn(const std::string& text, Face face) {
  return std::ranges::all_of(shaped(text, face)->runs, [](const GlyphRun& run) {
    return run.typeface != nullptr && run.typeface->built_in;
  });
}

TEST(Fonts, TheProgramsOwnSymbolsNeedNoInstalledFont) {
  std::set<std::string> texts{"␣⇥↵¦…✓≠−·×→←“”‹›◌ žłøπж"};
  for (const Example& example : examples()) {
    for (const ViewInfo& info : views()) {
      if (!suits(info.view, findAlgorithm(example.exhibit.problem.algorithm)) ||
          info.view == View::Growth)
        continue;
      const Study shown = study(info.view, Trace(example.exhibit.problem));
      for (Index step = 0; step < shown.length(); step += info.view == View::Full ? 1 : 50) {
        for (const Label& label : labelsOf(layOut(shown, step, {}))) texts.insert(label.text);
      }
    }
  }
  for (const std::string& text : texts)
    ASSERT_TRUE(isBuiltIn(text, Face::Sans) && isBuiltIn(text, Face::MonoBold)) << text;
}

TEST(Fonts, MonoIsSixTenthsOfAnEmWithNoLigatures) {
  EXPECT_NEAR(textWidth("a->b==c", {Face::Mono, 10}), 7 * 6, 1e-9);
  const auto glyph = [](const char* text) {
    return shaped(text, Face::Mono)->runs[0].glyphs[0].number;
  };
  EXPECT_EQ(glyph("->"), glyph("-"));
}

TEST(Fonts, ASymbolThatNoFontHasIsABoxOfInk) {
  const Scene scene{
      40, 40, rgb(0xFFFFFF), {Label{{5, 5, 30, 30}, "\u0378", {Face::Sans, 30}, rgb(0)}}};
  EXPECT_GT(std::ranges::count(paint(scene, 1).pixels, 0xFF000000), 20);
}

TEST(Fonts, ThreadsPaintTheSamePicture) {
  const Scene scene = layOut(study(View::Full, Trace({"kmp", U"字符😀ž", U"ž"})), 3, {});
  std::array<Image, 4> images;
  std::vector<std::thread> threads;
  threads.reserve(images.size());
  for (Image& image : images) threads.emplace_back([&] { image = paint(scene, 1.1); });
  for (std::thread& thread : threads) thread.join();
  for (const Image& image : images) EXPECT_TRUE(image == paint(scene, 1.1));
}

/// These need the Noto fonts, or the system's own for the same scripts.
TEST(SystemFonts, RightToLeftWordsAreOrderedAndJoined) {
  const auto line = shaped("a אב سلام b", Face::Sans);
  std::string order;
  for (const GlyphRun& run : line->runs) {
    for (const Glyph& glyph : run.glyphs) order += toUtf8(run.text.substr(glyph.cluster, 1));
  }
  EXPECT_THAT(order, testing::StartsWith("a م"));
  EXPECT_THAT(order, testing::EndsWith("س בא b"));
  EXPECT_NE(shaped("سل", Face::Sans)->runs[0].glyphs.back().number,
            shaped("س", Face::Sans)->runs[0].glyphs.back().number);
}

TEST(SystemFonts, TheDevanagariShortIStandsBeforeItsConsonant) {
  const auto syllable = shaped("कि", Face::Sans);
  ASSERT_EQ(syllable->runs.at(0).glyphs.size(), 2);
  EXPECT_EQ(syllable->runs[0].glyphs[1].number, shaped("क", Face::Sans)->runs[0].glyphs[0].number);
}

TEST(SystemFonts, AnEmojiIsInColourAndAJoinedOneIsOneGlyph) {
  const Scene scene{60, 60, rgb(0xFFFFFF), {Label{{5, 5, 50, 40}, "😀", {Face::Sans, 40}, rgb(0)}}};
  EXPECT_GT(std::ranges::count_if(paint(scene, 1).pixels,
                                  [](std::uint32_t pixel) {
                                    const auto [red, green, blue, alpha] = straightColor(pixel);
                                    return red > 200 && green > 150 && blue < 120;
                                  }),
            300);
  EXPECT_NEAR(textWidth("👩\u200D🏫", {}), textWidth("👩", {}), 0.01);
}

TEST(Unicode, ComposesAsTheStandardsExamplesDo) {
  // From Unicode Standard Annex 15: a singleton, reordered marks, an exclusion, and Hangul.
  EXPECT_TRUE(normalised("\u212B") == U"\u00C5");
  EXPECT_TRUE(normalised("s\u0307\u0323") == U"\u1E69");
  EXPECT_TRUE(normalised("\u0958") == U"\u0915\u093C");
  EXPECT_TRUE(normalised("\u1100\u1161\u11A8") == U"\uAC01");
  EXPECT_TRUE(normalised("\uAC00\u11A7") == U"\uAC00\u11A7");
}

}  // namespace
}  // namespace shiftscope
