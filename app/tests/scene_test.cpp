#include "every_algorithm.hpp"
#include "export/reel.hpp"
#include "scene/words/glossary.hpp"
#include "scene_checks.hpp"
#include "views/worksheet.hpp"

namespace shiftscope {
namespace {

FOR_EVERY_ALGORITHM(Scenes);

std::vector<Example> examplesOf(const std::string& algorithm) {
  std::vector<Example> own = examples();
  std::erase_if(own, [&](const Example& e) { return e.exhibit.problem.algorithm != algorithm; });
  EXPECT_FALSE(own.empty());
  return own;
}

std::map<Index, Rect> cellsOf(const Scene& scene, Part part) {
  std::map<Index, Rect> cells;
  for (const Shape& shape : scene.shapes) {
    if (const auto* box = std::get_if<Box>(&shape); box != nullptr && box->part == part)
      cells[box->index] = box->rect;
  }
  return cells;
}

void expectAligned(const Study& shown, Index step) {
  const Scene scene = layOut(shown, step, {});
  const Frame frame = shown.trace.frame(step);
  const auto upper = cellsOf(scene, Part::Upper);
  const auto lower = cellsOf(scene, Part::Lower);
  for (const auto& [place, cell] : lower) {
    const auto above = upper.find(frame.shift + place);
    if (above == upper.end()) continue;
    ASSERT_EQ(cell.x, above->second.x) << "step " << step;
    ASSERT_GT(cell.y, above->second.bottom()) << "step " << step;
  }
  if (frame.step.event != Event::Compare || frame.step.phase != Phase::Search || frame.rows ||
      frame.lattice)
    return;
  const Index i = frame.text_start + frame.step.i;
  ASSERT_TRUE(upper.contains(i) && lower.contains(frame.step.j)) << "step " << step;
  ASSERT_EQ(upper.at(i).x, lower.at(frame.step.j).x) << "step " << step;
}

TEST_P(Scenes, ThePatternSitsUnderTheComparedSymbols) {
  for (const Example& example : examplesOf(GetParam())) {
    const Study shown = study(View::Full, Trace(example.exhibit.problem));
    for (Index step = 0; step < shown.length() && !HasFailure(); ++step) expectAligned(shown, step);
  }
}

TEST_P(Scenes, LongInputsFollowTheActionAndStayLegible) {
  Random random(5);
  for (const auto& [n, m] : {std::pair{70, 9}, {300'000, 7}, {2'000, 150}, {0, 40}, {3, 8}}) {
    const Symbols text =
        random.symbols(U"ab", GetParam() == "suffix-tree" ? std::min(n, 20'000) : n);
    const Symbols pattern = n > 4 * m ? text.substr(text.size() / 2, m) : random.symbols(U"abc", m);
    const Study shown = study(View::Full, Trace({GetParam(), text, pattern}));
    for (int k = 0; k < 40 && !HasFailure(); ++k) {
      const Index step = random.below(shown.length());
      SCOPED_TRACE(testing::Message() << "n " << n << ", m " << m << ", step " << step);
      expectAligned(shown, step);
      const Scene scene = layOut(shown, step, {.width = 1'256, .height = 550});
      EXPECT_EQ(flawOf(scene), "");
      EXPECT_LT(scene.shapes.size(), 4'000);
    }
  }
}

TEST_P(Scenes, EveryStepOfEveryExampleFitsTheWindow) {
  for (const Example& example : examplesOf(GetParam())) {
    const Study shown = study(View::Full, Trace(example.exhibit.problem));
    // What windows of 1280 × 720 and 1920 × 1080 leave for the picture.
    const double strip = shown.trace.algorithm().offers("modulus") ? 51 : 0;
    for (const auto& [width, height] : {std::pair{1'256.0, 552.0}, {1'512.0, 696.0}}) {
      for (Index step = 0; step < shown.length(); ++step) {
        const Scene scene =
            layOut(shown, step,
                   {.palette = &palettes().at(step % 3), .width = width, .height = height - strip});
        ASSERT_EQ(flawOf(scene), "") << example.id << ", step " << step << ", width " << width;
        ASSERT_LE(scene.height, height - strip) << example.id;
        ASSERT_THAT(wordsOf(scene), HasSubstr(shown.trace.frame(step).explanation()));
      }
    }
  }
}

TEST_P(Scenes, ATallWindowLosesNothing) {
  for (const Example& example : examplesOf(GetParam())) {
    const Study shown = study(View::Full, Trace(example.exhibit.problem));
    for (Index step = 0; step < shown.length(); step += 4)
      ASSERT_EQ(flawOf(layOut(shown, step, {.width = 1'512, .height = 1'200})), "")
          << example.id << ", step " << step;
  }
}

TEST_P(Scenes, EveryViewIsLegibleAndKeepsItsSizeInAnExport) {
  for (const Example& example : examplesOf(GetParam())) {
    for (const ViewInfo& info : views()) {
      if (!suits(info.view, findAlgorithm(GetParam()))) continue;
      const Study shown = study(info.view, Trace(example.exhibit.problem));
      std::vector<Index> positions;
      for (Index step = shown.length() - 1; step >= 0; step -= 5) positions.push_back(step);
      for (const Palette& palette : palettes()) {
        const Reel reel(shown, positions, palette, false);
        const Scene first = reel.scene(0);
        reel.play({}, [&](Index frame, const Scene& scene) {
          if (HasFailure()) return;
          EXPECT_EQ(flawOf(scene), "") << example.id << ", " << info.id << ", " << palette.id
                                       << ", step " << positions[frame];
          EXPECT_EQ(std::pair(scene.width, scene.height), std::pair(first.width, first.height));
        });
      }
    }
  }
}

TEST_P(Scenes, WorksheetsFitThePageAndOnlyTheKeyHasAnswers) {
  for (int level = 1; level <= 3; ++level) {
    const WorksheetPlan plan{GetParam(), 11, 6, level, level == 3};
    for (const bool answers : {false, true}) {
      const std::vector<Scene> pages = layOutWorksheet(plan).pages(answers);
      ASSERT_EQ(pages.size(), 6);
      for (const Scene& page : pages) {
        EXPECT_EQ(flawOf(page), "") << page.description << ", level " << level;
        EXPECT_THAT(wordsOf(page), HasSubstr("Indices start at"));
        EXPECT_EQ(wordsOf(page).find("Matches at shifts: ___") == std::string::npos, answers);
      }
    }
  }
}

TEST(SceneChecks, FindEachKindOfFlaw) {
  const auto flaw = [](Rect rect, double size, Color ink) {
    return flawOf(
        {100,
         100,
         rgb(0xFFFFFF),
         {Label{{10, 10, 30, 12}, "a", {}, rgb(0)}, Label{rect, "b", {Face::Sans, size}, ink}}});
  };
  EXPECT_EQ(flaw({10, 40, 30, 12}, 12, rgb(0x767676)), "");
  EXPECT_EQ(flaw({10, 40, 30, 12}, 12, rgb(0x777777)), "faint: b");
  EXPECT_EQ(flaw({10, 40, 30, 8}, 8, rgb(0)), "tiny: b");
  EXPECT_EQ(flaw({80, 40, 30, 12}, 12, rgb(0)), "clipped: b");
  EXPECT_EQ(flaw({30, 15, 30, 12}, 12, rgb(0)), "overlap: b on a");
}

TEST(SceneChecks, FindACutLabel) {
  const auto flaw = [](const std::function<void(Sketch&)>& draw) {
    Sketch sketch(palettes()[0], 300, 200);
    draw(sketch);
    return flawOf(sketch.scene);
  };
  const auto label = [&](double width) {
    return flaw([&](Sketch& sketch) {
      sketch.text({0, 20}, "a long label", {Face::Sans, 14}, rgb(0), Align::Left, width);
    });
  };
  EXPECT_EQ(label(200), "");
  EXPECT_EQ(label(30), "cut: a long label");
}

TEST(Themes, TheControlsTextMeetsWcagAA) {
  for (const Palette& p : palettes()) {
    for (const Color ground : {p.page, p.card, p.well, mix(p.card, p.accent, 0.12)}) {
      for (const Color ink : {p.ink, p.muted, p.accent, p.differ.words, p.focus.words}) {
        EXPECT_GE(contrast(ink, ground), kContrastAA)
            << p.id << " " << hexOf(ink) << " on " << hexOf(ground);
      }
    }
    EXPECT_GE(contrast(p.on_accent, p.accent), kContrastAA) << p.id;
  }
}

TEST(Stage, ShowsWhatCannotBeSeenAndSaysWhenATextIsCut) {
  const auto words = [](View view, const Symbols& text) {
    return wordsOf(layOut(study(view, Trace({"naive", text, U"a"})), kMaxSteps, {}));
  };
  EXPECT_THAT(words(View::Stage, U"a \t\n"), HasSubstr("a ␣ ⇥ ↵"));
  EXPECT_THAT(words(View::Stage, Symbols(500, U'b')), HasSubstr("of 500 symbols"));
  EXPECT_THAT(words(View::Alignments, Symbols(500, U'b')), HasSubstr("Cut to the part in play"));
}

}  // namespace
}  // namespace shiftscope
