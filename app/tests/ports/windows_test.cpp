// The unpacked zip and the installer, under Wine. WINDOWS_PROGRAM names the .exe, and
// WINDOWS_SETUP the installer.
#include "files/json_input.hpp"
#include "window/driver.hpp"

namespace shiftscope {
namespace {

class Wine : public Window {
 protected:
  /// Runs a script in the folder, with shiftscope.com as $0.
  std::string shell(const std::string& script) {
    return outputOf({"env", "-C", home.path, "bash", "-o", "pipefail", "-c", script,
                     withoutEnding(windowsProgram()) + ".com"});
  }
};

TEST_F(Wine, EveryExampleGivesTheSameTraceAsOnLinux) {
  for (const Example& example : examples()) {
    EXPECT_EQ(shell("wine \"$0\" trace --format jsonl --example " + example.id + " | cat"),
              printed({"trace", "--format", "jsonl", "--example", example.id}));
  }
}

TEST_F(Wine, ArgumentsPipesAndFileNamesAreUtf8) {
  const Json found =
      parseJson(shell("printf 'ž😀中😀' | wine \"$0\" run --text-file - -p 😀 --format json | cat"));
  EXPECT_EQ(found["shifts"], Json({1, 3}));
  EXPECT_THAT(shell("wine \"$0\" export -p ž -o 'můj 图.png' 2>&1 | cat"),
              HasSubstr("Wrote můj 图.png"));
  EXPECT_TRUE(loadLesson(home / "můj 图.png").exhibits.at(0).problem.pattern == U"ž");
  EXPECT_THAT(shell("wine \"$0\" run -p '' 2>&1 | cat; echo status $?"), HasSubstr("status 2"));
}

TEST_F(Wine, ChecksAProgramAndEndsOneThatHangs) {
  for (const auto& [words, verdict] : {std::pair{"kmp-restart places pattern-args", "wrong"},
                                       {"horspool-zero-move places text", "endless"},
                                       {"longer-than-the-text places text", "crash"},
                                       {"flood places text", "endless"}}) {
    EXPECT_THAT(
        shell(std::string("wine \"$0\" check -- \"$WINDOWS_STUDENTS\" ") + words + " | cat; true"),
        HasSubstr(std::string("\n") + verdict + ": "));
  }
  // One that has ended is listed until its parent, which may be process 1, has asked for it.
  EXPECT_EQ(shell("sleep 1; pgrep -c --runstates R,S,D,T students.exe; true"), "0\n");
}

TEST_F(Wine, AConsoleShowsUtf8) {
  EXPECT_THAT(shell("PROGRAM=\"$0\" script -qec 'wine \"$PROGRAM\" trace -t ž -p ž' /dev/null"),
              HasSubstr("“ž”"));
}

TEST_F(Wine, ExportsOpenElsewhereAndSvgIsTheSameAsOnLinux) {
  shell(
      "for kind in svg pdf gif; do wine \"$0\" export --example kmp-aba --step 9 -o w.$kind; done "
      "2>&1 | cat");
  printed({"export", "--example", "kmp-aba", "--step", "9", "-o", home / "l.svg"});
  EXPECT_TRUE(home.read("w.svg") == home.read("l.svg"));
  EXPECT_THAT(shell("pdftotext w.pdf -"), HasSubstr("Knuth–Morris–Pratt"));
  EXPECT_THAT(shell("identify w.gif"), HasSubstr("1280x720"));
}

TEST_F(Wine, TheProgramHasNoConsoleButAnIconAVersionAndLicences) {
  const std::string headers = outputOf({"x86_64-w64-mingw32-objdump", "-p", windowsProgram()});
  EXPECT_THAT(headers, HasSubstr("(Windows GUI)"));
  EXPECT_THAT(headers, Not(HasSubstr("DLL Name: lib")));
  // The kinds of resource: a group of icons, a version and a manifest.
  for (const char* kind : {"ID: 0x00000e", "ID: 0x000010", "ID: 0x000018"})
    EXPECT_THAT(headers, HasSubstr(kind));
  for (const char* licence :
       {"cairo/COPYING-MPL-1.1", "fribidi/COPYING", "fonts-inter/copyright.txt",
        "libcli11-dev/copyright.txt", "mingw-w64-common/copyright.txt"})
    EXPECT_TRUE(fileExists(folderOf(windowsProgram()) + "/licences/" + licence)) << licence;
}

TEST_F(Wine, TheZipHandsALessonOutWithoutAskingForThePage) {
  start({home.write("week.shiftscope", readFile(SAMPLES "version-3.shiftscope", kMebibyte))});
  click("File");
  click("save-page");
  click("Write");
  ASSERT_TRUE(eventually([&] { return fileExists(home / "week.html"); }));
  EXPECT_EQ(loadLesson(home / "week.html").exhibits.at(0).notes, "");
  shell("wine \"$0\" handout week.shiftscope -o same.html 2>&1 | cat");
  EXPECT_TRUE(readFile(home / "week.html", kMaxLessonFile) ==
              readFile(home / "same.html", kMaxLessonFile));
}

TEST_F(Wine, ALessonOnANetworkShareIsSavedThere) {
  shell(
      R"(server=$WINEPREFIX/dosdevices/unc/server; mkdir -p "$server"; ln -sfn "$PWD" "$server/share")");
  const std::string lesson = home.write("a.shiftscope", lessonToJson(openingLesson()));
  start({R"(\\server\share\a.shiftscope)"});
  keys({"shift+a", "ctrl+s"});
  EXPECT_TRUE(eventually([&] { return loadLesson(lesson).exhibits.size() == 2; }));
}

TEST_F(Wine, APresentationFillsTheScreenButIsNotAboveAllWindows) {
  writeFile(home / "probe.c", R"(#include <stdio.h>
    #include <windows.h>
    int main(void) {
      HWND window = FindWindowW(L"GLFW30", NULL);
      while (window && !IsWindowVisible(window)) window = FindWindowExW(NULL, window, L"GLFW30", NULL);
      printf("framed %d, topmost %d", (GetWindowLongW(window, GWL_STYLE) & WS_CAPTION) != 0,
             (GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST) != 0);
    })");
  shell("x86_64-w64-mingw32-gcc-posix probe.c -o probe.exe");
  start();
  EXPECT_EQ(shell("wine probe.exe | cat"), "framed 1, topmost 0");
  keys({"F5"});
  ASSERT_GT(placeOf("title band").w, 0);
  EXPECT_EQ(shell("wine probe.exe | cat"), "framed 0, topmost 0");
}

TEST_F(Wine, TheInstallerRegistersLessonsForTheUserAndTakesItBack) {
  const std::string query = "wine reg query 'HKCU\\Software\\Classes\\shiftscope.lesson' /s | cat";
  shell("wine \"$WINDOWS_SETUP\" /S");
  EXPECT_THAT(shell(query),
              HasSubstr("AppData\\Local\\Programs\\shiftscope\\shiftscope.exe\" \"%1\""));
  EXPECT_THAT(shell("wine reg query 'HKCU\\Software\\Classes\\.shiftscope' | cat"),
              HasSubstr("shiftscope.lesson"));
  // Wine's shell reads only the machine's file types, so the test runs the command itself.
  const std::string folder = windowsProfile() + "/AppData/Local/Programs/shiftscope";
  EXPECT_TRUE(fileExists(folder + "/shiftscope.html"));
  Process opened({"wine", folder + "/shiftscope.exe",
                  home.write("week 3.shiftscope", lessonToJson(openingLesson()))});
  outputOf({"xdotool", "windowfocus", "--sync", find({"--name", "^week 3.shiftscope"})});
  keys({"ctrl+q"});
  ASSERT_EQ(opened.finish(), 0);
  outputOf({"wine", folder + "/uninstall.exe", "/S"});
  EXPECT_TRUE(eventually([&] { return !fileExists(folder); }));
  EXPECT_THAT(shell(query + " || true"), Not(HasSubstr("shiftscope.exe")));
}

}  // namespace
}  // namespace shiftscope
