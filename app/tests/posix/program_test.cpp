// The program as a process, and its exports as other programs read them.
#include "export_fixture.hpp"
#include "posix/process.hpp"

namespace shiftscope {
namespace {

TEST_F(Export, TheSameCallGivesTheSameBytesInAnotherProcess) {
  outputOf(Words{SHIFTSCOPE_PROGRAM, "export", "-o", folder / "other.png"} + kmp);
  EXPECT_TRUE(bytes("a.png", kmp) == folder.read("other.png"));
}

TEST_F(Export, PdfHasAPageOfRealTextForEachStep) {
  write("a.pdf", kmp + Words{"--steps", "34:36"});
  const std::string text = outputOf({"pdftotext", folder / "a.pdf", "-"});
  EXPECT_EQ(occurrences(text, "\f"), 3);
  EXPECT_THAT(text, HasSubstr("q falls back to π[5] = 3, so"));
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

TEST_F(Export, SvgIsWellFormedWhateverTheText) {
  write("a.svg", hostile + Words{"--step", "0"});
  EXPECT_THAT(outputOf({"xmllint", "--xpath", "string(/)", folder / "a.svg"}), HasSubstr(kHostile));
}

TEST_F(Export, PdfTextCopiesOutInEveryScript) {
  for (const std::string word : {"žluťoučký", "a=>b", "fi", "字符串", "नमस्ते"}) {
    write("a.pdf", {"-t", word, "-p", word, "--step", "0"});
    EXPECT_THAT(outputOf({"pdftotext", "-raw", folder / "a.pdf", "-"}), HasSubstr(word));
  }
}

TEST_F(Export, ANoncharacterDoesNotCutAPdfShort) {
  write("a.pdf", {"-t", "a\uFDD0b", "-p", "\uFDD0", "--title", "\uFDD0", "--steps", "0:1"});
  EXPECT_EQ(occurrences(outputOf({"pdftotext", folder / "a.pdf", "-"}), "comparisons"), 2);
}

TEST(Program, WithNoDisplayPointsToExport) {
  Process process({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", SHIFTSCOPE_PROGRAM});
  EXPECT_EQ(process.finish(), 1);
  EXPECT_THAT(process.output, HasSubstr("shiftscope export"));
}

TEST(Program, RefusesEndlessInputWithinTwoGigabytes) {
  for (const char* option : {"-p a --text-file", "--pattern-file", "--lesson"}) {
    Process process(
        {"bash", "-c", "ulimit -v 2000000; yes | \"$0\" run $1 -", SHIFTSCOPE_PROGRAM, option});
    EXPECT_EQ(process.finish(), 2);
    EXPECT_THAT(process.output, HasSubstr("past the limit"));
  }
}

}  // namespace
}  // namespace shiftscope
