#include <png.h>

#include "export/latex.hpp"
#include "export/text_tables.hpp"
#include "export_fixture.hpp"
#include "files/document.hpp"
#include "files/json_input.hpp"

namespace shiftscope {
namespace {

struct Decoded {
  explicit Decoded(const std::string& bytes) {
    png.version = PNG_IMAGE_VERSION;
    EXPECT_TRUE(png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()));
    png.format = PNG_FORMAT_RGBA;
    rgba.resize(std::size_t{4} * png.width * png.height);
    EXPECT_TRUE(png_image_finish_read(&png, nullptr, rgba.data(), 0, nullptr));
  }
  png_image png{};
  std::vector<std::uint8_t> rgba;
};

TEST_F(Export, PngHasItsScaleAndBackground) {
  const Decoded opaque(bytes("a.png", kmp + Words{"--scale", "1.5"}));
  EXPECT_EQ(std::pair(opaque.png.width, opaque.png.height), std::pair(1'920U, 1'080U));
  EXPECT_EQ(opaque.rgba.at(3), 255);
  EXPECT_EQ(Decoded(bytes("a.png", kmp + Words{"--transparent", "--view", "stage"})).rgba.at(3), 0);
}

TEST_F(Export, ThePrintThemeHasNoColour) {
  const auto rgba =
      Decoded(bytes("a.png", {"--example", "rk-31415", "--step", "spurious", "--theme", "print"}))
          .rgba;
  for (std::size_t k = 0; k < rgba.size(); k += 4)
    ASSERT_TRUE(rgba[k] == rgba[k + 1] && rgba[k] == rgba[k + 2]);
}

TEST_F(Export, EachPictureOfASeriesReopensItsOwnStep) {
  write("a.png", kmp + Words{"--steps", "34:36"});
  EXPECT_THAT(folder.names(), ElementsAre("a-034.png", "a-035.png", "a-036.png"));
  const Exhibit exhibit = loadLesson(folder / "a-035.png").exhibits.at(0);
  EXPECT_EQ(positionOf(exhibit, study(View::Full, Trace(exhibit.problem))), 35);
  EXPECT_TRUE(bytes("again.png", {"--lesson", folder / "a-035.png"}) == folder.read("a-035.png"));
}

TEST_F(Export, SaysWhenNoFontHasASymbol) {
  const auto messages = [&](const char* pattern) {
    return call({"export", "-p", pattern, "-o", folder / "a.png"}).err;
  };
  // Unicode has not assigned U+0378.
  EXPECT_THAT(messages("\u0378"), HasSubstr("No installed font has U+0378"));
  EXPECT_THAT(messages("žłøπж"), Not(HasSubstr("font")));
}

TEST_F(Export, TheInputCanBeLeftOut) {
  EXPECT_THAT(bytes("a.png", kmp), HasSubstr("bacbababaabcbab"));
  EXPECT_THAT(bytes("a.png", kmp + Words{"--no-lesson"}), Not(HasSubstr("bacbababaabcbab")));
  EXPECT_THAT(refusalOf([&] { loadLesson(folder / "a.png"); }), HasSubstr("no lesson inside"));
}

TEST_F(Export, KeyStepsAreTheEndsTheShiftsAndTheHits) {
  const Study shown = study(View::Full, traceOf("naive-acaabc"));
  std::vector<Event> events;
  for (const Index step : positionsOf(shown, {0, shown.length() - 1, true}))
    events.push_back(shown.trace.step(step).event);
  EXPECT_THAT(events, ElementsAre(Event::Start, Event::Shift, Event::Shift, Event::Match,
                                  Event::Shift, Event::Done));
}

TEST_F(Export, GifLoopsAndAddsFramesOnlyWhereThePatternSlides) {
  const auto frames = [&](const char* steps) {
    const std::string gif = bytes("a.gif", kmp + Words{"--view", "stage", "--steps", steps});
    EXPECT_THAT(gif, HasSubstr("NETSCAPE2.0"));
    return occurrences(gif, "\x21\xF9\x04");
  };
  EXPECT_EQ(frames("33:35"), 3);
  EXPECT_GT(frames("34:36"), 5);
}

TEST_F(Export, HtmlKeepsTextOutOfItsScripts) {
  const std::string page = bytes("a.html", hostile);
  EXPECT_EQ(occurrences(page, "</script"), 2);
  EXPECT_EQ(occurrences(page, "{{data}}"), 1);
  const auto start = page.find('>', page.find("<script id=\"data\"")) + 1;
  const Json data = Json::parse(page.substr(start, page.find("</script>") - start));
  EXPECT_THAT(data["frames"][0]["say"].get<std::string>(), HasSubstr(kHostile));
}

TEST_F(Export, HtmlOfALectureExampleIsSelfContainedAndUnderOneMegabyte) {
  for (const Example& example : examples()) {
    const std::string page = bytes("a.html", {"--example", example.id});
    EXPECT_LT(page.size(), 1'000'000) << example.id;
    EXPECT_EQ(occurrences(page, "http") + occurrences(page, "src="), 0) << example.id;
  }
}

TEST_F(Export, TikzEscapesTextAndSaysWhenItNeedsLualatex) {
  EXPECT_EQ(escapeLatex("&%s\\$_#"), "\\&\\%s\\textbackslash{}\\$\\_\\#");
  EXPECT_THAT(bytes("a.tex", hostile), Not(HasSubstr("%s\\$")));
  EXPECT_THAT(bytes("a.tex", {"-t", "中", "-p", "中"}), HasSubstr("need lualatex"));
  for (const Example& example : examples()) {
    EXPECT_EQ(occurrences(bytes("a.tex", {"--example", example.id, "--steps", "all"}), "lualatex"),
              0)
        << example.id;
  }
}

TEST_F(Export, TablesCopyAsTextMarkdownAndLatex) {
  const Trace trace({"kmp", U"", U"a|a"});
  EXPECT_EQ(tablesAsText(trace, trace.size(), Markup::Text),
            "q     1  2  3\nP[q]  a  |  a\nπ[q]  0  0  1\n");
  EXPECT_THAT(tablesAsText(trace, trace.size(), Markup::Markdown), HasSubstr("| a | \\| | a |\n"));
  EXPECT_THAT(tablesAsText(trace, trace.size(), Markup::Latex), HasSubstr("& 0 & 0 & 1 \\\\"));
}

TEST_F(Export, TheSpaceSignNeedsNoGlyphInLatex) {
  const std::string tex = bytes("a.tex", {"-t", "中 a", "-p", " a"});
  EXPECT_THAT(tex, HasSubstr("\\vrule"));
  EXPECT_EQ(occurrences(tex, "␣") + occurrences(tex, "visiblespace"), 0);
}

TEST_F(Export, CsvHoldsNoFormula) {
  EXPECT_EQ(csvField("=1+1"), "\"'=1+1\"");
  EXPECT_EQ(csvField("a,\"b\""), "\"a,\"\"b\"\"\"");
  EXPECT_THAT(printed({"trace", "-a", "boyer-moore", "-p", "=", "--format", "csv"}),
              HasSubstr(",\"'=\","));
}

TEST_F(Export, ACancelLeavesTheOldFilesIntact) {
  for (const char* name : {"a.pdf", "a.gif", "a.html", "a.png"}) {
    const std::string old = folder.write(endingOf(name) == ".png" ? "a-000.png" : name, "old");
    const Outcome outcome =
        call(Words{"export", "--steps", "0:5", "-o", folder / name} + kmp, [](double share) {
          if (share > 0.5) throw SystemError("cancelled");
        });
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(readFile(old, kMebibyte), "old");
  }
  EXPECT_THAT(folder.names(), ElementsAre("a-000.png", "a.gif", "a.html", "a.pdf"));
}

}  // namespace
}  // namespace shiftscope
