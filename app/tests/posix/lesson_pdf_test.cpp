// A whole lesson's PDFs, as another program reads them.
#include "process.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

constexpr const char* kLessonWithStops = SAMPLES "version-3.shiftscope";

std::string pageOf(const std::string& pdf, Index page) {
  return outputOf({"pdftotext", "-f", number(page), "-l", number(page), pdf, "-"});
}

TEST(LessonPdf, HasAPageForEachStopAndNoNotes) {
  const Scratch folder;
  printed({"handout", kLessonWithStops, "-o", folder / "a.pdf"});
  EXPECT_THAT(pageOf(folder / "a.pdf", 1),
              testing::AllOf(HasSubstr("Two hits"), HasSubstr("purious hit")));
  EXPECT_THAT(pageOf(folder / "a.pdf", 2), HasSubstr("In the race"));
  EXPECT_THAT(pageOf(folder / "a.pdf", 3), HasSubstr("2 of 2"));
  EXPECT_THAT(outputOf({"pdftotext", folder / "a.pdf", "-"}), Not(HasSubstr("The second is")));
}

TEST(LessonPdf, AWorksheetSetsItsOwnProblemsAndOnlyTheKeySolvesThem) {
  const Scratch folder;
  printed({"worksheet", "--lesson", kLessonWithStops, "-o", folder / "a.pdf", "--answers",
           folder / "b.pdf"});
  EXPECT_THAT(pageOf(folder / "a.pdf", 1),
              testing::AllOf(HasSubstr("2359023141526739921"), Not(HasSubstr("Working"))));
  EXPECT_THAT(pageOf(folder / "a.pdf", 2), HasSubstr("acaabc"));
  EXPECT_THAT(pageOf(folder / "b.pdf", 2), HasSubstr("answers to problem 2"));
}

TEST(LessonPdf, HasTheStopsOfEveryTabWhereverAProblemOpens) {
  const Scratch folder;
  Exhibit exhibit = findExample("naive-acaabc").exhibit;
  exhibit.stops = {{.clock = 3, .caption = "In the race"}, {.caption = "In the steps"}};
  for (const View view : {View::Full, View::Race, View::Totals}) {
    for (const Drill drill : {Drill::None, Drill::Predict}) {
      exhibit.view = view;
      exhibit.drill = drill;
      printed({"handout", folder.write("a.shiftscope", lessonToJson({{exhibit}})), "-o",
               folder / "a.pdf"});
      EXPECT_THAT(outputOf({"pdftotext", folder / "a.pdf", "-"}),
                  testing::AllOf(HasSubstr("In the race"), HasSubstr("In the steps")));
    }
  }
}

}  // namespace
}  // namespace shiftscope
