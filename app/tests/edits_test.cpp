// Matching with edits in the command line, the pictures and the workbench.
#include "bench.hpp"
#include "files/json_input.hpp"
#include "scene_checks.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/link.hpp"
#include "variants.hpp"

namespace shiftscope {
namespace {

TEST(EditCommands, GiveOccurrencesOrADistance) {
  const Words search{"run", "-a",        "sellers", "-t", "AACCCTATGTCATGCCTTGGA",
                     "-p",  "TACGTCAGC", "-k",      "2"};
  const Json found = parseJson(printed(search + Words{"--format", "json"}));
  EXPECT_EQ(found["occurrences"], parseJson(R"([{"start": 5, "end": 15, "distance": 2}])"));
  EXPECT_EQ(found["shifts"], Json({5}));
  EXPECT_THAT(printed(search), HasSubstr("shift 5 to 15 with 2 edits"));
  const Words whole{"run", "-a", "sellers", "--align", "whole", "-t", "sitting", "-p", "kitten"};
  EXPECT_EQ(parseJson(printed(whole + Words{"--format", "json"}))["distance"], 3);
  EXPECT_THAT(printed(whole), HasSubstr("Edit distance 3"));
  EXPECT_THAT(printed({"export", "-a", "sellers", "-t", "ab", "-p", "xb", "--view", "table",
                       "--copy", "markdown"}),
              HasSubstr("| b 2 | 2 | 2 | 1 |"));
}

TEST(EditCommands, ListEachEndOfALongTextOnce) {
  const Json found = parseJson(printed(
      {"run", "-a", "sellers", "-t", std::string(9'000, 'a'), "-p", "aaa", "--format", "json"}));
  ASSERT_EQ(found["occurrences"].size(), 8'999);
  for (Index k = 0; k < 8'999; ++k) ASSERT_EQ(found["occurrences"][k]["end"], k + 2);
}

TEST(EditCommands, CompareLeavesItOutAndSaysWhy) {
  const Outcome all = call({"compare", "--example", "edits-colour"});
  EXPECT_THAT(all.out, Not(HasSubstr("Sellers")));
  EXPECT_THAT(all.err, HasSubstr("only exact matches"));
  EXPECT_THAT(call({"compare", "--example", "edits-colour", "--algorithms", "sellers,kmp"}).err,
              HasSubstr("cannot be compared"));
}

TEST(EditPictures, MarkOnlyTheClosestEndOfAnOccurrence) {
  const Study shown = study(View::Full, Trace({"sellers", U"xxabcdxx", U"abcd"}));
  ASSERT_EQ(shown.trace.totals().matches, 3);
  std::vector<Index> marked;
  for (const Shape& shape : layOut(shown, shown.length() - 1, {}).shapes) {
    const auto* box = std::get_if<Box>(&shape);
    if (box != nullptr && box->part == Part::Upper && box->fill == palettes()[0].match.fill)
      marked.push_back(box->index);
  }
  EXPECT_THAT(marked, testing::ElementsAre(2, 3, 4, 5));
}

TEST(EditPictures, AreLegibleForLongWordsAndOnAPhone) {
  Random random(4);
  for (const Options& variant : oracle::variantsOf("sellers")) {
    for (const auto& [n, m] : {std::pair{8, 5}, {60, 32}, {1'200, 130}}) {
      const Symbols text = random.symbols(U"ab ", n);
      const Study shown = study(View::Full, Trace({"sellers", text, text.substr(2, m), variant}));
      for (int round = 0; round < 24; ++round) {
        const Index step = round < 4    ? round
                           : round == 4 ? shown.length() - 1
                                        : random.below(shown.length());
        for (const double width : {366.0, 1'256.0})
          ASSERT_EQ(flawOf(layOut(shown, step, {.width = width, .height = 552})), "")
              << n << ", step " << step << ", width " << width;
      }
    }
  }
}

TEST_F(Bench, TheNumberOfEditsIsTypedLinkedAndSaved) {
  chooseExample(bench, "edits-colour");
  typeInto(bench, Field::Edits, "0");
  EXPECT_THAT(bench.shown()->trace.matches().list(), testing::ElementsAre(9));
  EXPECT_THAT(linkOf(bench).value(), HasSubstr("k=0"));
  const Lesson again = lessonFromJson(lessonToJson(bench.lesson()), "a lesson");
  EXPECT_EQ(shiftscope::chosen(again.exhibits.at(0).problem, "edits"), "0");
  for (const char* typed : {"6", "-1", "x"}) {
    typeInto(bench, Field::Edits, typed);
    EXPECT_EQ(bench.refusal().value().field, Field::Edits) << typed;
    EXPECT_EQ(fieldText(bench, Field::Edits), typed);
  }
}

}  // namespace
}  // namespace shiftscope
