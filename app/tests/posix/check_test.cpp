// `check` on the programs in tests/programs.
#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "checking/subjects.hpp"
#include "cli/link_reading.hpp"
#include "files/json_input.hpp"
#include "posix/process.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

constexpr const char* kStudentsInPython = SAMPLES "../programs/students.py";

Json judged(const Words& words) {
  const Outcome outcome = call(Words{"check", "--format", "json"} + words);
  EXPECT_THAT(outcome.err, HasSubstr("no sandbox"));
  if (outcome.status == 2) return {{"verdict", outcome.err}};
  Json result = parseJson(outcome.out);
  EXPECT_EQ(outcome.status, result["verdict"] == "no-fault-found" ? 0 : 3);
  return result;
}

struct Faulty {
  std::string kind;
  std::string verdict = "wrong";
  Words options{};
};

/// Each is in both languages.
std::vector<Faulty> faultyKinds() {
  return {{"misses-start"},
          {"misses-end"},
          {"one-symbol", "wrong crash"},
          {"as-long-as-the-text"},
          {"longer-than-the-text", "crash"},
          {"no-overlap"},
          {"kmp-table-if"},
          {"kmp-table-restart"},
          {"kmp-by-one"},
          {"kmp-minus-one"},
          {"kmp-table-from-text"},
          {"kmp-reads-again", "slow", {"-a", "kmp"}},
          {"rk-negative"},
          {"rk-overflow"},
          {"rk-small-radix"},
          {"rk-wrong-symbol"},
          {"rk-signed-bytes", "wrong", {"--alphabet", "abcdefghé"}},
          {"rk-afresh", "slow", {"-a", "rabin-karp"}},
          {"bm-backwards", "crash"},
          {"bm-one-end"},
          {"bm-good-suffix"},
          {"horspool-zero-move", "endless"},
          {"horspool-no-default", "endless crash"},
          {"z-no-separator"},
          {"z-letter-separator"},
          {"z-no-bound"},
          {"z-no-box", "slow", {"-a", "z"}}};
}

TEST(Students, EveryKindOfFaultIsCaughtInCpp) {
  for (const auto& [kind, verdict, options] : faultyKinds())
    EXPECT_THAT(
        verdict,
        HasSubstr(judged(options + Words{"--", STUDENTS, kind, "places", "text"})["verdict"]))
        << kind;
}

TEST(Students, EveryKindOfFaultIsCaughtInPython) {
  for (auto [kind, verdict, options] : faultyKinds()) {
    std::ranges::replace(kind, '-', '_');
    EXPECT_THAT(verdict, HasSubstr(judged(options +
                                          Words{kStudentsInPython, "--function", kind})["verdict"]))
        << kind;
  }
}

TEST(Students, NoRightProgramIsBlamedForItsConvention) {
  const std::array<std::string, 5> searches{"naive", "kmp", "rk", "bm", "z"};
  for (std::size_t k = 0; k < kAnswerFormNames.size(); ++k) {
    const std::string answer(kAnswerFormNames.at(k));
    const std::string input(kInputFormNames.at(k % 4));
    const Json result = judged({"--", STUDENTS, searches.at(k % 5), answer, input});
    EXPECT_EQ(result["verdict"], "no-fault-found") << answer;
    EXPECT_EQ(result.value("input", "") + " " + result.value("answer", ""),
              fmt::format("{} {}", input, answer));
  }
  EXPECT_EQ(judged({"-a", "kmp", "--alphabet", "aé中", "--", STUDENTS, "kmp", "words",
                    "text"})["verdict"],
            "no-fault-found");
  for (const char* name : {"places", "printed", "from_one", "count", "count_and_places", "found",
                           "table", "next", "last_places", "first"})
    EXPECT_EQ(judged({kStudentsInPython, "--function", std::string("right_") + name})["verdict"],
              "no-fault-found")
        << name;
}

TEST(Students, AnUnknownConventionIsShownAndAskedAbout) {
  EXPECT_THAT(judged({"--", STUDENTS, "kmp", "ends", "text"})["verdict"].get<std::string>(),
              HasSubstr("it printed:\n2-3\nHow is it meant?"));
}

TEST(Students, ADemoIsPointedToItsFunctionAndATableHasNoText) {
  const Scratch folder;
  const std::string file = folder.write(
      "pi.py",
      "def table(p):\n    return [max(k for k in range(min(q, 5)) if p[:q].endswith(p[:k]))\n"
      "            for q in range(1, len(p) + 1)]\nprint('demo')\n");
  EXPECT_THAT(call({"check", "--", "python3", file}).err, HasSubstr("shiftscope check " + file));
  const std::string report = call({"check", file}).out;
  EXPECT_THAT(report, HasSubstr("It takes the pattern, and gives the table"));
  EXPECT_THAT(report,
              testing::AllOf(HasSubstr("\n  pattern "), testing::Not(HasSubstr("\n  text "))));
}

TEST(Students, AProgramInTheWorkingFolderIsFoundByItsBareName) {
  const Scratch folder;
  std::filesystem::permissions(folder.write("mine", "#!/bin/sh\necho started\n"),
                               std::filesystem::perms::owner_all);
  EXPECT_THAT(outputOf({"env", "-C", folder.path, "sh", "-c", "\"$0\" check mine 2>&1; true",
                        SHIFTSCOPE_PROGRAM}),
              HasSubstr("it printed:\nstarted"));
}

TEST(Students, ThePythonFunctionIsFoundAmongHelpersOrTheFileIsRun) {
  const Scratch folder;
  const std::string solution = folder.write(
      "a b.py",
      "def same(a, b): return a == b\nclass Solution:\n"
      "    def strStr(self, t: str, p: str) -> Optional[int]:\n        return next((s for s in "
      "range(len(t) - len(p)) if same(t[s:s+len(p)], p)), -1)\nprint('demo')\n");
  const Outcome outcome = call({"check", solution, "-o", folder / "a.shiftscope"});
  EXPECT_THAT(outcome.out, HasSubstr("Solution.strStr. It takes the text and then the pattern, and "
                                     "gives the first place, from 0.\nwrong"));
  EXPECT_THAT(outcome.out, HasSubstr(" -t a -p a\n"));
  EXPECT_EQ(loadLesson(folder / "a.shiftscope").exhibits.at(0).problem.pattern, U"a");
  EXPECT_EQ(
      judged({folder.write("b.py", "t = input('Text: ')\nprint(t.find(input(), 1))\n")})["verdict"],
      "wrong");
  EXPECT_THAT(folder.names(), Not(testing::Contains("__pycache__")));
}

TEST(Students, WhatCannotBeRunGetsNoVerdict) {
  const Scratch folder;
  const std::string broken = folder.write("a.py", "def f(t, p)\n");
  for (const auto& [words, cause] : std::vector<std::pair<Words, std::string>>{
           {{broken}, "SyntaxError"},
           {{"--", "python3", broken}, "does not compile"},
           {{"--", "no-such-interpreter", "x"}, "Cannot start"},
           {{"main.cpp"}, "Compile it"},
           {{kStudentsInPython}, "Name one with --function"},
           {{"--", STUDENTS}, "too few arguments"}})
    EXPECT_THAT(judged(words)["verdict"].get<std::string>(), HasSubstr(cause));
}

TEST(Students, AHangAFloodAndAnInterruptLeaveNoProcess) {
  const Scratch folder;
  // Each run notes itself and a child of its own.
  const auto program = [&](const std::string& then) {
    return Words{"--", "/bin/sh", "-c", "sleep 600 & echo $! $$ >>\"$0\"; " + then,
                 folder / "started"};
  };
  EXPECT_EQ(judged(program("sleep 600"))["verdict"], "endless");
  EXPECT_EQ(judged(program("yes"))["cause"], "prints without end");
  const std::size_t before = folder.read("started").size();
  Process checking(Words{SHIFTSCOPE_PROGRAM, "check"} + program("sleep 600"));
  while (folder.read("started").size() == before)
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  kill(std::stoi(checking.id()), SIGINT);
  EXPECT_EQ(checking.finish(), 1);
  std::istringstream started(folder.read("started"));
  for (std::string process; started >> process;) {
    Process state({"ps", "-o", "stat=", "-p", process});
    EXPECT_TRUE(state.finish() != 0 || state.output.starts_with('Z')) << process;
  }
}

TEST(Students, TheCasesComeWithTheirAnswersAndNoLinkNamesAProgram) {
  EXPECT_THAT(printed({"check", "--cases", "--answer", "first"}),
              testing::StartsWith("a\ta\t0\nb\ta\t-1\n"));
  EXPECT_THAT(wordsOfCommand(R"(java  "My Files\Main.java" $(x) it's)"),
              ElementsAre("java", "My Files\\Main.java", "$(x)", "it's"));
  EXPECT_THAT(launchOfLink("function=f", "").failure, HasSubstr("no part called"));
}

}  // namespace
}  // namespace shiftscope
