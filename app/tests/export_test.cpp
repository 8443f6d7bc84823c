#include <png.h>

#include "export/latex.hpp"
#include "export/text_tables.hpp"
#include "files/document.hpp"
#include "files/json_input.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

constexpr const char* kHostile = "</script>&%s\\$_";

class Export : public testing::Test {
 protected:
  void write(const std::string& name, const Words& options) {
    printed(Words{"export", "-o", folder / name} + options);
  }
  std::string bytes(const std::string& name, const Words& options) {
    write(name, options);
    return folder.read(name);
  }

  Scratch folder;
  const Words kmp{"--example", "kmp-ababaca"};
  const Words hostile{"-t", kHostile, "-p", kHostile, "--title", kHostile, "--notes", "{{data}}"};
};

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

Index occurrences(std::string_view text, std::string_view part) {
  Index count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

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

TEST_F(Export, TheSameCallGivesTheSameBytesInAnotherProcess) {
  outputOf(Words{SHIFTSCOPE_PROGRAM, "export", "-o", folder / "other.png"} + kmp);
  EXPECT_TRUE(bytes("a.png", kmp) == folder.read("other.png"));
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

TEST_F(Export, PdfHasAPageOfRealTextForEachStep) {
  write("a.pdf", kmp + Words{"--steps", "34:36"});
  const std::string text = outputOf({"pdftotext", folder / "a.pdf", "-"});
  EXPECT_EQ(occurrences(text, "\f"), 3);
  EXPECT_THAT(text, HasSubstr("so q falls back to π[5] = 3."));
}

TEST_F(Export, WorksheetsHaveTheirPaperAndASeparateKey) {
  printed({"worksheet", "-a", "rabin-karp", "--seed", "7", "--count", "3", "--paper", "letter",
           "-o", folder / "s.pdf", "--answers", folder / "k.pdf"});
  EXPECT_THAT(outputOf({"pdfinfo", folder / "s.pdf"}), HasSubstr("612 x 792"));
  const std::string sheet = outputOf({"pdftotext", folder / "s.pdf", "-"});
  EXPECT_EQ(occurrences(sheet, "\f"), 3);
  EXPECT_EQ(occurrences(sheet, "d = 10"), 3);
  EXPECT_EQ(occurrences(sheet, "answers"), 0);
  EXPECT_EQ(occurrences(outputOf({"pdftotext", folder / "k.pdf", "-"}), "answers to problem"), 3);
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

TEST_F(Export, SvgIsWellFormedWhateverTheText) {
  const std::string svg = bytes("a.svg", hostile + Words{"--step", "0"});
  std::string text;
  const GMarkupParser collect{
      .text = [](GMarkupParseContext*, const char* part, gsize size, void* all, GError**) {
        static_cast<std::string*>(all)->append(part, size);
      }};
  const Handle<GMarkupParseContext, g_markup_parse_context_free> parser(
      g_markup_parse_context_new(&collect, {}, &text, nullptr));
  EXPECT_TRUE(g_markup_parse_context_parse(parser.get(), svg.data(), std::ssize(svg), nullptr));
  EXPECT_TRUE(g_markup_parse_context_end_parse(parser.get(), nullptr));
  EXPECT_THAT(text, HasSubstr(kHostile));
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

TEST_F(Export, AFailedWriteLeavesTheOldFileIntact) {
  Process limited({"bash", "-c", "ulimit -f 8; exec \"$0\" export --example kmp-aba -o \"$1\"",
                   SHIFTSCOPE_PROGRAM, folder.write("a.png", "old")});
  EXPECT_EQ(limited.finish(), 1);
  EXPECT_THAT(limited.output, HasSubstr("Nothing was changed"));
  EXPECT_EQ(folder.read("a.png"), "old");
  const Outcome missing = call(Words{"export", "-o", folder / "none/a.png"} + kmp);
  EXPECT_EQ(missing.status, 1);
  EXPECT_THAT(missing.err, HasSubstr("does not exist"));
  EXPECT_THAT(folder.names(), ElementsAre("a.png"));
}

}  // namespace
}  // namespace shiftscope
