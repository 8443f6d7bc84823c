// Indexes of the text in the command line, the pictures and the workbench.
#include "bench.hpp"
#include "every_algorithm.hpp"
#include "files/json_input.hpp"
#include "scene/blocks/row_window.hpp"
#include "scene_checks.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/navigation_actions.hpp"
#include "views/totals.hpp"

namespace shiftscope {
namespace {

FOR_ALGORITHMS(IndexPictures, isIndex);

Json indexed(const Words& words) {
  return parseJson(printed(Words{"run", "--format", "json"} + words));
}

TEST(IndexCommands, GiveTheirTablesAndRowsFromZero) {
  const Json array = indexed({"-a", "suffix-array", "-t", "ratatat", "-p", "tat"});
  EXPECT_EQ(array["tables"],
            parseJson(R"({"sa": [5, 3, 1, 0, 6, 4, 2], "lcp": [0, 2, 4, 0, 0, 1, 3]})"));
  EXPECT_EQ(array["rows"], Json({5, 7}));
  EXPECT_EQ(array["shifts"], Json({2, 4}));
  const Json fm = indexed({"-a", "fm-index", "-t", "abaaba", "-p", "a"});
  EXPECT_EQ(fm["bwt"], "abba$aa");
  EXPECT_EQ(fm["tables"], parseJson(R"({"sa": [6, 5, 2, 3, 0, 4, 1]})"));
  EXPECT_EQ(fm["rows"], Json({1, 5}));
  EXPECT_EQ(indexed({"-a", "suffix-tree", "-t", "aa", "-p", "a"})["edges"].size(), 4);
  EXPECT_EQ(
      indexed({"-a", "suffix-tree", "--compressed=off", "-t", "aa", "-p", "a"})["edges"].size(), 5);

  const Words paper{"-t", "ushers", "-p", "he", "-p", "she", "-p", "his", "-p", "hers"};
  const Json trie = indexed(paper + Words{"-a", "trie", "--compressed"});
  EXPECT_EQ(trie["matches"], indexed(paper + Words{"-a", "aho-corasick"})["matches"]);
  EXPECT_EQ(trie["tables"], Json::object());
}

TEST(IndexCommands, ChoicesButTheEndMarkLeaveTheJsonAlone) {
  for (const char* id : {"suffix-array", "fm-index"}) {
    const Words plain{"-a", id, "-t", "abracadabra", "-p", "abr"};
    for (const Words& choice : {Words{"--lcp", "next"},
                                {"--lcp", "from-second"},
                                {"--range", "half-open"},
                                {"--occ", "before"},
                                {"--index-base", "0"}})
      EXPECT_EQ(parseJson(call(Words{"run", "--format", "json"} + plain + choice).out),
                indexed(plain))
          << id << choice[0];
  }
  EXPECT_EQ(indexed({"-a", "suffix-array", "--course", "langmead", "-t", "ba", "-p",
                     "a"})["tables"]["sa"],
            Json({2, 1, 0}));
}

TEST(IndexCommands, ALongIndexIsNotPrintedAsATable) {
  EXPECT_THAT(
      printed({"run", "-a", "suffix-array", "-t", std::string(30'000, 'a') + "b", "-p", "b"}),
      testing::AllOf(HasSubstr("1 match at shift 30000"), HasSubstr("too long to print")));
}

TEST(Totals, IndexALongTextOnlyForTheAlgorithmThatIsChosen) {
  Problem problem{"kmp", Random(1).symbols(U"ACGT", 10'001), U"ACGTAC"};
  const auto indexes = [&] {
    return std::ranges::count_if(study(View::Totals, Trace(problem)).lanes, [](const Runs& lane) {
      return isIndex(lane.first().algorithm());
    });
  };
  EXPECT_EQ(indexes(), 0);
  EXPECT_THAT(wordsOf(layOut(study(View::Totals, Trace(problem)), 0, {})),
              HasSubstr("indexed only for"));
  problem.algorithm = "fm-index";
  EXPECT_EQ(indexes(), 1);
  const Study shown = study(View::Totals, Trace(problem));
  const Index searches =
      Payoff(shown.lanes.at(shown.lanes.size() - 1), runEach(problem, {"kmp"})[0]).searches.value();
  for (const double width : {366.0, 1'256.0}) {
    const Scene scene = layOut(shown, 0, {.width = width, .height = 552});
    EXPECT_THAT(wordsOf(scene), HasSubstr("FM-index pays after " + number(searches) + " searches"));
    EXPECT_EQ(flawOf(scene), "");
  }
}

TEST(RowWindow, CoversEveryRowOnceAndHoldsThoseInPlay) {
  Random random(6);
  for (int round = 0; round < 2'000; ++round) {
    Rows rows{.count = random.between(1, round % 2 == 0 ? 30 : 5'000)};
    rows.kept = rows.count;
    for (Index k = random.between(1, 3); k > 0; --k)
      rows.in_play.push_back(random.below(rows.count));
    const Index most = random.between(7, 20);
    const std::vector<RowLine> lines = linesOf(rows, most, std::nullopt);
    ASSERT_LE(std::ssize(lines), most);
    ASSERT_GE(std::ssize(lines), std::min(rows.count, most - 1));
    Index next = 0;
    for (const RowLine& line : lines) {
      ASSERT_EQ(std::exchange(next, line.end), line.begin);
      ASSERT_EQ(line.folded, line.end > line.begin + 1);
      for (const Index row : rows.in_play)
        ASSERT_FALSE(line.folded && line.begin <= row && row < line.end);
    }
    ASSERT_EQ(next, rows.count);
  }
}

TEST_P(IndexPictures, AreLegibleWithEveryChoiceAndOnAPhone) {
  const std::vector<Options> variants = oracle::variantsOf(GetParam());
  Random random(8);
  for (std::size_t k = 0; k < variants.size() + 2; ++k) {
    const Symbols text = random.symbols(U"aab ", k == 0 ? 2'500 : k % 3 == 0 ? 40 : 11);
    const Study shown = study(
        View::Full, Trace({GetParam(), text, text.substr(4, 3), variants[k % variants.size()]}));
    for (int round = 0; round < 25; ++round) {
      const Index step = round % 2 == 0
                             ? random.below(shown.length())
                             : random.between(shown.trace.searchStart(), shown.length() - 1);
      for (const double width : {366.0, 1'256.0})
        ASSERT_EQ(flawOf(layOut(shown, step, {.width = width, .height = 552})), "")
            << oracle::describe(shown.trace.problem()) << ", step " << step << ", width " << width;
    }
  }
}

TEST(SortedRows, GlideFromWhereTheyStood) {
  const Study shown = study(View::Full, Trace({"suffix-array", U"zyx", U"y"}));
  ASSERT_EQ(moveBetween(shown, 0, 1), 1);
  const auto top_of_z = [&](Index step, double share) {
    const std::vector<Label> labels = labelsOf(layOut(shown, step, {.drift = driftLeft(1, share)}));
    return std::ranges::find(labels.rbegin(), labels.rend(), "z", &Label::text)->rect.y;
  };
  EXPECT_EQ(top_of_z(1, 0), top_of_z(0, 1));
  EXPECT_GT(top_of_z(1, 0.5), top_of_z(1, 0));
  EXPECT_GT(top_of_z(1, 1), top_of_z(1, 0.5));
}

TEST(IndexQuiz, TakesTheTransformAsOneWordAndSpellsARowOnlyOnceItsStartIsFound) {
  Quiz quiz(Trace({"fm-index", U"zoo", U"o", {.index_base = 0}}), Drill::Table);
  const auto zeds = [&] {
    return std::ranges::count(labelsOf(quiz.layOut({})), "z", &Label::text);
  };
  EXPECT_EQ(zeds(), 1);
  for (const char* typed : {"3 2 1 0", "ooz$"}) {
    quiz.setTyped(typed);
    quiz.submit();
    EXPECT_GE(zeds(), 4);
  }
  EXPECT_TRUE(quiz.finished());
  EXPECT_EQ(quiz.right(), 8);
}

TEST_F(Bench, GoingToAPlaceOfAnIndexFindsItsMatchOrSaysThatThereIsNone) {
  chooseExample(bench, "fm-mississippi");
  goTo(bench, Destination::Position, "4");
  EXPECT_EQ(step().reported(), 2);
  goTo(bench, Destination::Position, "10");
  EXPECT_EQ(step().reported(), 2);
  EXPECT_THAT(bench.notices.current().value().text, HasSubstr("none is there"));
}

}  // namespace
}  // namespace shiftscope
