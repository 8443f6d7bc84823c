#include "shiftscope/machine.hpp"

#include <gmock/gmock.h>

namespace shiftscope {
namespace {

using testing::ElementsAre;

Execution executed(const std::string& code) {
  Machine machine(code, {"kmp", U"abc", U"ab"});
  return machine.run({U"abc", {U"ab"}}, 1'000'000);
}

std::string errorIn(const std::string& code) {
  try {
    executed(code);
  } catch (const CodeError& error) {
    return error.what();
  }
  return "(accepted)";
}

TEST(Machine, ReadsAscii) {
  EXPECT_THAT(
      executed("pi[1] <- 2*3, k := -1\nif k<-1 || k != -1: report 0\nelse if pi[1] >= 6 && k <= 0\n"
               "\treport shift pi[1] - k  // seven\n")
          .shifts,
      ElementsAre(7));
  EXPECT_EQ(plainFormOfLine("  q<-pi[q] # back"), plainFormOfLine("  q ← π[q]"));
  EXPECT_NE(plainFormOfLine(" q ← 0"), plainFormOfLine("q ← 0"));
}

TEST(Machine, DividesAndOverflowsAsDefined) {
  EXPECT_THAT(executed("report -7 / 2, report -7 % 3, report -7 mod 3, report 7 mod -3").shifts,
              ElementsAre(-3, -1, 2, 1));
  constexpr Index kLeast = std::numeric_limits<Index>::min();
  EXPECT_THAT(
      executed(
          "x <- 9223372036854775807 + 1\nreport x, report x / -1, report x % -1, report x*x*x*x")
          .shifts,
      ElementsAre(kLeast, kLeast, 0, 0));
  EXPECT_EQ(executed("x <- 1 mod 0").cause, "divides by 0");
}

TEST(Machine, ReachesNothingOutsideItsTables) {
  for (const auto& [code, cause] :
       {std::pair{"x <- P[0]", "reads P[0], which does not exist"},
        {"x <- T[n+1]", "reads T[4], which does not exist"},
        {"x <- S[-9223372036854775807 - 1]", "reads S[−9223372036854775808], which does not exist"},
        {"a[1] <- 0, x <- a[T[3]]", "reads a[“c”], which was never written"},
        {"x <- x + 1", "reads x, which has no value yet"},
        {"x <- len(1)", "reads keyword 1, which does not exist"},
        {"x <- take first of queue", "takes from a queue that is empty"}}) {
    EXPECT_EQ(executed(code).halt, Halt::OutOfRange) << code;
    EXPECT_EQ(executed(code).cause, cause);
  }
}

TEST(Machine, StopsAtItsLimitsOnStepsAndMemory) {
  EXPECT_EQ(executed("while true\n x <- 0").cause, "has not stopped after 1,000,000 lines");
  for (const char* hoarding :
       {"for i <- 1 to 200000\n a[i] <- 0", "while true\n put 1 in queue", "while true\n report 0",
        "add 0 to out[0]\nwhile true\n add out[0] to out[0]"})
    EXPECT_EQ(executed(hoarding).cause, "has not stopped after storing 100,000 values") << hoarding;
}

TEST(Machine, NamesTheLineAndWhatWasExpected) {
  std::string nested;
  for (int depth = 0; depth < 20; ++depth) nested += std::string(depth, ' ') + "if true\n";
  for (const auto& [code, error] : std::vector<std::pair<std::string, std::string>>{
           {"k <- 0\n\nk <- (1 + 2", "Line 3: expected “)”, but the line ends."},
           {"for i <- 1 n\n k <- 0", "Line 1: expected “to”, but found “n”."},
           {"k <- 1 +* 2", "Line 1: expected a number, a name or “(”, but found “·”."},
           {"k <- 0\nk <- kk",
            "Line 2: expected a name that some line gives a value, but found “kk”."},
           {"k <- 0\n  k <- 1", "Line 2: expected an indentation that lines up with a line above."},
           {"while true\nk <- 1", "Line 1: expected an indented line below this one."},
           {"else k <- 1", "Line 1: expected an “if” above this “else”, in line with it."},
           {"repeat k <- 1", "Line 1: expected “until” under this “repeat”."},
           {"T[1] <- 0", "Line 1: expected a variable or a table, since T cannot be changed."},
           {"", "Line 1: expected a statement, but the code is empty."},
           {"k <- " + std::string(20, '(') + "1", "Line 1: brackets may be nested 16 deep."},
           {nested, "Line 17: blocks may be nested 16 deep."},
           {std::string(161, 'k'), "Line 1: a line may have 160 symbols."},
           {std::string(101, '\n'), "Line 101: the code may have 100 lines."}})
    EXPECT_EQ(errorIn(code), error);
}

}  // namespace
}  // namespace shiftscope
