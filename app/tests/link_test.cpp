#include "state/actions/link.hpp"

#include "bench.hpp"
#include "cli/launching.hpp"
#include "cli/link_reading.hpp"
#include "shiftscope/random.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/recovery.hpp"

namespace shiftscope {
namespace {

Exhibit opened(std::string_view link) {
  const Launch launch = launchOfLink(link, "");
  EXPECT_EQ(launch.failure, "") << link;
  return launch.lesson.value().exhibits.at(0);
}

TEST(Links, TakeTheCommandLinesNames) {
  const Exhibit hashing = opened("a=rabin-karp&t=2359023141526739921&p=31415&q=13&step=spurious");
  // CLRS, figure 32.5.
  EXPECT_EQ(hashing.position.value().shift, 12);
  EXPECT_EQ(hashing.position.value().event, "spurious");
  EXPECT_EQ(opened("example=kmp-ababaca").problem.pattern, U"ababaca");
  EXPECT_EQ(opened("a=kmp&seed=42"),
            call({"-a", "kmp", "--seed", "42"}).launch->lesson->exhibits[0]);
  EXPECT_TRUE(opened("text=A&pattern=a&ignore-case&").problem.options.ignore_case);
  EXPECT_FALSE(opened("t=A&p=a&first=0").problem.options.first);
  EXPECT_FALSE(launchOfLink("", "").lesson);
}

TEST(Links, KeepTheirTextAsItIs) {
  EXPECT_EQ(opened("t=1+1=2%&p=%2").problem.text, U"1+1=2%");
  EXPECT_EQ(opened("t=%zz%-1%2541&p=--first").problem.text, U"%zz%-1%41");
  EXPECT_EQ(opened("t=图%E4%B9%A6%0A%00&p={}").problem.text.view(), SymbolView(U"图书\n\0", 4));
}

TEST(Links, ABadOneNamesItsFaultAndOpensNothing) {
  for (const auto& [link, cause] : std::vector<std::pair<std::string, std::string>>{
           {"t=a&b&p=a", "“b”"},
           {"a=grep", "Unknown algorithm"},
           {"q=0", "Its part modulus is “0”"},
           {"t=a&p=", "pattern"},
           {"t=%E4%B9&p=a", "cut short"},
           {"t=a&text=b", "“text” twice"},
           {"first=maybe", "takes no value"},
           {"t=abc&p=x&step=match", "no match"},
           {"text-file=notes.txt", "“text-file”"},
           {"lesson=week.shiftscope", "“lesson”"},
           {"p=a&t=" + std::string(kLongestLink, 'a'), "16,000"}}) {
    const Launch launch = launchOfLink(link, "");
    EXPECT_THAT(launch.failure, HasSubstr(cause));
    EXPECT_FALSE(launch.lesson) << cause;
  }
}

TEST(Links, ABadOneStillOpensThePagesLesson) {
  const Launch launch = launchOfLink("problem=9", SAMPLES "version-1.shiftscope");
  EXPECT_THAT(launch.failure, HasSubstr("from 1 to 3"));
  EXPECT_EQ(launch.lesson.value().exhibits.size(), 3);
  EXPECT_EQ(launchOfLink("problem=3", SAMPLES "version-1.shiftscope").lesson.value().current, 2);
  EXPECT_EQ(launchOfLink("t=a&p=a", SAMPLES "version-1.shiftscope").lesson->exhibits.size(), 1);
}

TEST_F(Bench, ALinkIsAsShortAsItCanBe) {
  EXPECT_EQ(linkOf(bench), "example=kmp-ababaca");
  press({"Right", "F"});
  EXPECT_EQ(linkOf(bench), "a=kmp&t=bacbababaabcbab&p=ababaca&first&step=1");
  newExercise(bench, 42);
  EXPECT_EQ(linkOf(bench), "a=kmp&seed=42");
  pasteText(bench, std::string(kLongestLink, 'a'));
  finishWork(bench);
  EXPECT_EQ(linkOf(bench), std::nullopt);
  EXPECT_THAT(refusalOf([&] { copyLink(bench); }), HasSubstr("Save as web page"));
}

TEST_F(Bench, ALinkReopensWhatIsOnShow) {
  constexpr std::array kKeys{"Right",  "Down",   "End",    "F",      "I",      "Shift+G",
                             "]",      "}",      "V",      "Ctrl+N", "Ctrl+M", "Ctrl+1",
                             "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"};
  Random random(13);
  for (int round = 0; round < 400; ++round) {
    if (round % 10 == 0) chooseExample(bench, examples()[random.below(std::ssize(examples()))].id);
    if (round % 30 == 5) typeInto(bench, Field::Text, "a&b=c #%41+ž\n😀");
    if (round % 7 == 0)
      bench.changeStudy([&](StudyOptions& o) { o = {{"z", "naive"}, {.symbols = 2, .seed = 7}}; });
    pressKey(bench, kKeys[random.below(kKeys.size())]);
    finishWork(bench);
    if (bench.shown() == nullptr) continue;
    const std::string link = linkOf(bench).value();
    Workbench other(openingLesson(), {.reduced_motion = true}, desktop(""));
    start(other, launchOfLink(link, ""));
    finishWork(other);
    ASSERT_EQ(other.problem(), bench.problem()) << link;
    ASSERT_EQ(other.summary(), bench.summary()) << link;
    if (!bench.practising())
      ASSERT_EQ(wordsOf(*other.picture()), wordsOf(*bench.picture())) << link;
  }
}

}  // namespace
}  // namespace shiftscope
