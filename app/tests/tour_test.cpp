// The tours of Learn, in every course, and what a first start offers.
#include <fmt/format.h>

#include "bench.hpp"
#include "cli/link_reading.hpp"
#include "files/built_in/assets.hpp"
#include "files/json_input.hpp"
#include "scene_checks.hpp"
#include "shiftscope/mistakes.hpp"
#include "state/actions/course_actions.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/link.hpp"
#include "state/actions/recovery.hpp"
#include "state/actions/stop_actions.hpp"
#include "state/actions/tour_actions.hpp"

namespace shiftscope {
namespace {

using testing::HasSubstr;

class Tours : public Bench {
 protected:
  void take(std::string_view tour, std::string_view course) {
    bench.open({lessonOf(findTour(tour), findCourse(course))});
    finishWork(bench);
  }
  /// What each click shows that no course may change.
  std::vector<std::string> moments() {
    std::vector<std::string> seen;
    do {
      finishWork(bench);
      EXPECT_NE(captionOnShow(bench), "") << bench.summary();
      const Study& study = *bench.shown();
      seen.push_back(bench.exhibit().title);
      if (study.breaking) {
        seen.back() += mistakeIn(bench.problem()) != nullptr ? " classic" : " unknown";
        seen.back() += study.breaking->mistake() != nullptr ? " fails" : " passes";
      } else if (bench.playable()) {
        seen.back() +=
            fmt::format(" {} at {} after {} and {}", name(step().event), step().shift,
                        step().counters.preprocessing_comparisons, step().counters.comparisons);
      }
    } while (pressKey(bench, "PageDown"));
    return seen;
  }
  static std::string captionsOf(std::string_view tour, std::string_view course) {
    std::string all;
    for (const Exhibit& exhibit : lessonOf(findTour(tour), findCourse(course)).exhibits) {
      for (const Stop& stop : exhibit.stops) all += stop.caption + "\n";
    }
    return all;
  }
};

TEST_F(Tours, EachClickReachesACaptionAtTheSameMomentInEveryCourse) {
  for (const Tour& tour : tours()) {
    take(tour.id, kNoCourse);
    EXPECT_EQ(bench.problem().algorithm, "naive") << tour.id;
    const std::vector<std::string> plain = moments();
    EXPECT_EQ(std::ssize(plain), std::ranges::count(captionsOf(tour.id, kNoCourse), '\n'));
    EXPECT_TRUE(bench.practising()) << tour.id;
    for (const CoursePointer& course : courses()) {
      take(tour.id, course->id);
      EXPECT_EQ(bench.tour(), &tour);
      EXPECT_EQ(moments(), plain) << tour.id << " in " << course->id;
    }
  }
}

TEST_F(Tours, EveryStopIsLegible) {
  for (const Tour& tour : tours()) {
    for (const Exhibit& exhibit : lessonOf(tour, nullptr).exhibits) {
      const Study shown = study(exhibit.view, Trace(exhibit.problem), exhibit.study);
      for (const PlacedStop& stop : stopsIn(exhibit, shown)) {
        EXPECT_EQ(flawOf(layOut(shown, stop.position, {.width = 1'256, .height = 460})), "")
            << exhibit.stops[stop.which].caption;
      }
    }
  }
}

// “ababa” has the longest border “aba”, and the sixth symbol of the text is the first to differ.
TEST_F(Tours, CaptionsUseTheCoursesNamesAndIndices) {
  for (const auto& [course, table, entry, place] :
       {std::array{"clrs", "table π ", "π[5] = 3", "on at T[6]"},
        {"sedgewick", "table π ", "π[4] = 3", "on at T[5]"},
        {"goodrich-tamassia", "table F ", "F(4) = 3", "on at T[5]"},
        {"geeksforgeeks", "table lps ", "lps[4] = 3", "on at T[5]"},
        {"horowitz-sahni", "table f ", "f(4) = 2 (the length less 1)", "on at T[5]"},
        {"yan-weimin", "table next ", "next[6] = 4 (the length plus 1)", "on at T[6]"},
        {"erickson", "table fail ", "fail[6] = 4", "on at T[6]"}}) {
    const std::string captions = captionsOf("kmp", course);
    EXPECT_THAT(captions, testing::AllOf(HasSubstr(table), HasSubstr(entry), HasSubstr(place)));
    EXPECT_EQ(captions.find("π") != std::string::npos, std::string(table) == "table π ");
  }
  EXPECT_THAT(captionsOf("boyer-moore", "sedgewick"), HasSubstr("right[n] = 4"));
  EXPECT_THAT(captionsOf("boyer-moore", "yan-weimin"), HasSubstr("Last(n) = 5"));
  // “anaban” is the third of the sorted suffixes, and starts at the fourth symbol.
  EXPECT_THAT(captionsOf("suffix-array", "langmead"), HasSubstr("sa[2] = 3"));
}

TEST_F(Tours, AnotherCourseKeepsTheStop) {
  take("kmp", kNoCourse);
  bench.turnTo(2);
  press({"PageDown", "PageDown"});
  chooseCourse(bench, findCourse("yan-weimin"));
  EXPECT_THAT(captionOnShow(bench), HasSubstr("“aba”, and next[6] = 4"));
  EXPECT_NE(bench.tour(), nullptr);
}

TEST_F(Tours, WhatAStudentTriesIsTemporaryAndATeacherCanChangeOne) {
  take("kmp", kNoCourse);
  typeInto(bench, Field::Pattern, "ab");
  EXPECT_TRUE(bench.trial());
  learn(bench, findTour("keywords"));
  ASSERT_EQ(asked(), "");
  ASSERT_EQ(bench.tour(), &findTour("keywords"));
  setCaption(bench, 0, "Mine: T[1] {x}");
  EXPECT_EQ(bench.tour(), nullptr);
  chooseCourse(bench, findCourse("sedgewick"));
  EXPECT_EQ(captionOnShow(bench), "Mine: T[1] {x}");
  learn(bench, findTour("kmp"));
  EXPECT_EQ(asked(), "Save this lesson?");
}

TEST_F(Tours, AnOptionOrALinkOpensOneInTheRememberedCourse) {
  bench.settings.course = "geeksforgeeks";
  for (const Launch& launch :
       {call({"--learn", "kmp"}).launch.value(), launchOfLink("learn=kmp", "")}) {
    start(bench, launch);
    ASSERT_EQ(bench.tour(), &findTour("kmp"));
    EXPECT_EQ(bench.lesson().exhibits.at(1).problem.algorithm, "kmp-failure");
  }
  bench.turnTo(1);
  press({"PageDown", "PageDown"});
  const std::string caption = captionOnShow(bench);
  const std::string link = linkOf(bench).value();
  bench.settings.course = "clrs";
  start(bench, launchOfLink(link, ""));
  EXPECT_EQ(captionOnShow(bench), caption) << link;
  EXPECT_NE(bench.tour(), nullptr);
  EXPECT_THAT(launchOfLink("learn=kmq", "").failure, HasSubstr("Choose one of: kmp, rabin-karp"));
}

TEST_F(Tours, ALinkThatIsFollowedLaterUsesTheRememberedCourseToo) {
  bench.settings.course = "geeksforgeeks";
  startAgain(bench, launchOfLink("learn=kmp", ""));
  EXPECT_EQ(bench.lesson().exhibits.at(1).problem.algorithm, "kmp-failure");
  startAgain(bench, launchOfLink("t=abab&p=ab", ""));
  EXPECT_EQ(bench.problem().options.course, findCourse("geeksforgeeks"));
}

TEST_F(Tours, AStillPictureCanHaveACaptionThatIsSaved) {
  bench.show(View::Totals);
  finishWork(bench);
  press({"J"});
  setCaption(bench, stopOnShow(bench).value(), "Who wins?");
  bench.open({lessonFromJson(lessonToJson(bench.lesson()), "week")});
  finishWork(bench);
  EXPECT_EQ(captionOnShow(bench), "Who wins?");
}

TEST_F(Tours, OnlyAFirstStartGreetsAndItsExampleMatches) {
  for (const bool first : {true, false}) {
    Workbench window(openingLesson(), {}, desktop(folder / "config"));
    start(window, {});
    EXPECT_EQ(window.greets(), first);
    EXPECT_EQ(window.playback.position(), window.shown()->trace.searchStart());
    EXPECT_EQ(window.shown()->trace.totals().matches, 1);
    window.remember(Workbench::Moment::Closing);
  }
  EXPECT_EQ(call({"-p", "aba"}).launch->lesson->exhibits[0].problem.text.view(),
            U"bacbababaabcbab");
}

TEST(Examples, EachOptionInTheFileIsRead) {
  const Json file = parseJson(assets::examples_json);
  for (const Json& problem : file["problems"]) {
    const Json read =
        parseJson(lessonToJson({{findExample(problem["id"].get<std::string>()).exhibit}}));
    const Json options = problem.value("options", Json::object());
    for (const auto& option : options.items())
      EXPECT_EQ(read["problems"][0]["options"].value(option.key(), Json()), option.value())
          << problem["id"];
  }
}

}  // namespace
}  // namespace shiftscope
