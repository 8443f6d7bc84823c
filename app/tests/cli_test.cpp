#include "files/document.hpp"
#include "files/json_input.hpp"
#include "lecture_figures.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;

Json result(const Words& problem) {
  return parseJson(printed(Words{"run", "--format", "json"} + problem));
}

Numbers shiftsOf(const Words& problem) { return result(problem)["shifts"]; }

std::vector<Json> stepsOf(const Words& problem) {
  std::istringstream lines(printed(Words{"trace", "--format", "jsonl"} + problem));
  std::vector<Json> steps;
  for (std::string line; std::getline(lines, line);) steps.push_back(parseJson(line));
  return steps;
}

oracle::Tables tablesOf(const Json& json) {
  oracle::Tables tables;
  for (const auto& table : json["tables"].items()) {
    if (table.value().is_array()) {
      tables[table.key()] = table.value().get<Numbers>();
      continue;
    }
    for (const auto& row : table.value().items()) {
      tables[table.key() + " " + row.key()] =
          row.value().is_array() ? row.value().get<Numbers>() : Numbers{row.value().get<Index>()};
    }
  }
  return tables;
}

TEST(CommandLine, EveryLectureExampleGivesItsFigures) {
  for (const oracle::LectureFigure& figure : oracle::lectureFigures()) {
    SCOPED_TRACE(figure.id);
    const Json json = result({"--example", figure.id});
    EXPECT_EQ(json["algorithm"], figure.problem.algorithm);
    EXPECT_EQ(json["n"], figure.problem.text.size());
    EXPECT_EQ(json["shifts"].get<Numbers>(), figure.shifts);
    EXPECT_EQ(json["comparisons"], figure.comparisons);
    EXPECT_EQ(tablesOf(json), figure.tables);
    ASSERT_EQ(json.contains("hash"), !figure.windows.empty());
    if (figure.windows.empty()) continue;
    const Json& hash = json["hash"];
    EXPECT_EQ((Numbers{hash["d"], hash["q"], hash["h"], hash["p"]}), figure.d_q_h_p);
    EXPECT_EQ(hash["spurious"].get<Numbers>(), figure.spurious);
  }
}

TEST(CommandLine, TheTraceHasOneEventForEachThingCounted) {
  for (const Json& example : parseJson(printed({"list", "examples", "--format", "json"}))) {
    const Words problem{"--example", example["id"]};
    SCOPED_TRACE(problem[1]);
    const Json totals = result(problem);
    Index index = 0;
    std::map<std::string, Index> comparisons;
    Numbers matches;
    for (const Json& step : stepsOf(problem)) {
      ASSERT_EQ(step["step"], index++);
      ASSERT_NE(step["say"], "");
      if (step["event"] == "compare") ++comparisons[step["phase"]];
      if (step["event"] == "match") matches.push_back(step["shift"]);
    }
    EXPECT_EQ(totals["steps"], index);
    EXPECT_EQ(totals["comparisons"], comparisons["search"]);
    // Along a tree's edge, one step compares all its symbols.
    if (!findAlgorithm(totals["algorithm"].get<std::string>()).offers("compressed"))
      EXPECT_EQ(totals["preprocessing_comparisons"], comparisons["preprocess"]);
    Numbers reported = totals.contains("matches") || totals.contains("occurrences")
                           ? Numbers{}
                           : totals["shifts"].get<Numbers>();
    for (const Json& match : totals.value("matches", Json())) reported.push_back(match["shift"]);
    for (const Json& one : totals.value("occurrences", Json())) reported.push_back(one["start"]);
    if (findAlgorithm(totals["algorithm"].get<std::string>()).editable)
      EXPECT_EQ(reported, matches);
    EXPECT_THAT(matches, testing::UnorderedElementsAreArray(reported));
  }
}

TEST(CommandLine, RangesIncludeBothEndsAndJsonCountsFromZero) {
  const auto steps =
      stepsOf({"-a", "naive", "-t", "ab", "-p", "b", "--index-base", "1", "--steps", "1:3"});
  ASSERT_EQ(steps.size(), 3);
  EXPECT_EQ(steps[0]["i"], 0);
  EXPECT_EQ(steps[0]["equal"], false);
  EXPECT_THAT(steps[0]["say"].get<std::string>(), HasSubstr("T[1] = “a”"));
  EXPECT_EQ(steps[2]["step"], 3);
}

TEST(CommandLine, ArgumentsAreLiteral) {
  EXPECT_THAT(shiftsOf({"-t", "a\\nb", "-p", "\\n"}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"-t", "x--first", "-p", "--first"}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"-t", "[a,b]", "-p", "[a,b]"}), ElementsAre(0));
  EXPECT_THAT(shiftsOf({"-t", " \"a\" ", "-p", "\"a\" "}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"--text=", "-p", "a"}), ElementsAre());
  EXPECT_THAT(shiftsOf({"-t", "{}%s", "-p", "%s"}), ElementsAre(2));
  EXPECT_THAT(shiftsOf({"-t", "%%{}", "-p", "{}"}), ElementsAre(2));
  EXPECT_THAT(shiftsOf({"--text=[[aa]]", "-pa"}), ElementsAre(2, 3));
  EXPECT_THAT(shiftsOf({"-t", "a--=b", "-p", "--", "--first"}), ElementsAre(1));
}

TEST(CommandLine, AnEmptyValueDoesNotSwallowTheNextOption) {
  const Scratch folder;
  printed({"export", "-p", "a", "--notes=", "--first", "-o", folder / "a.shiftscope"});
  const Exhibit stored = loadLesson(folder / "a.shiftscope").exhibits.at(0);
  EXPECT_EQ(stored.notes, "");
  EXPECT_TRUE(stored.problem.options.first);
}

TEST(CommandLine, AListsTitlesStandInOneColumnClearOfTheIds) {
  for (const char* list : {"algorithms", "examples", "courses"}) {
    std::istringstream lines(printed({"list", list}));
    std::set<std::size_t> columns;
    for (const Json& item : parseJson(printed({"list", list, "--format", "json"}))) {
      std::string line;
      std::getline(lines, line);
      const std::string id = item["id"];
      ASSERT_THAT(line, testing::StartsWith(id + "  "));
      columns.insert(line.find_first_not_of(' ', id.size()));
    }
    EXPECT_EQ(columns.size(), 1) << list;
  }
}

TEST(CommandLine, HelpCallsTheFileAFile) {
  EXPECT_THAT(printed({"--help"}), HasSubstr("[FILE]"));
  EXPECT_THAT(printed({"--help"}) + printed({"list", "--help"}), Not(HasSubstr("WORD")));
}

TEST(CommandLine, PositionsCountSymbols) {
  EXPECT_THAT(shiftsOf({"-t", "žfoo", "-p", "foo"}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"-t", "z\u030Cfoo", "-p", "foo"}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"-t", "😀foo", "-p", "foo"}), ElementsAre(1));
  EXPECT_THAT(shiftsOf({"-t", "İZMİR AIR", "-p", "air", "--ignore-case"}), ElementsAre(6));
  EXPECT_THAT(shiftsOf({"-t", "οδός ΟΔΌΣ", "-p", "ός", "--ignore-case"}), ElementsAre(2, 7));
}

TEST(CommandLine, PointsOutWhatCannotBeSeen) {
  for (const auto& [pattern, remark] : {std::pair{"ab ", "ends with a space"},
                                        {"a\u00A0b", "no-break space"},
                                        {"a\u200Bb", "zero-width"}}) {
    EXPECT_THAT(call({"run", "-t", "ab", "-p", pattern}).err, HasSubstr(remark));
  }
}

TEST(CommandLine, BadInputExitsWithTwoAndNamesTheCause) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"run", "-t", "a"}, "no pattern"},
      {{"run", "-p", ""}, "pattern is empty"},
      {{"run", "-p", std::string(1'025, 'a')}, "1,024"},
      {{"run", "-p", "a", "-a", "grep"}, "rabin-karp, automaton"},
      {{"run", "-p", "a", "-a", "rabin-karp", "-q", "0"}, "--modulus"},
      {{"run", "-p", "a", "-d", "4294967296"}, "4,294,967,295"},
      {{"run", "-p", "1", "-t", "1x", "-a", "rabin-karp", "--values", "digits"}, "“x”"},
      {{"run", "-p", "a", "-t", "abc", "--alphabet", "ab"}, "“c”"},
      {{"run", "-p", "\xFF"}, "UTF-8"},
      {{"run", "-p", "a", "--text-file", "/no/such/file"}, "/no/such/file"},
      {{"run", "-p", "a", "--text-file", "/dev/zero"}, "64 MiB"},
      {{"run", "--example", "none"}, "rk-31415"},
      {{"run", "-p", "a", "--format", "xml"}, "json"},
      {{"run", "--frobnicate"}, "--frobnicate"},
      {{"trace", "-p", "a", "--steps", "2:1"}, "ends before it starts"},
      {{"export", "-p", "a", "-o", "a.bmp"}, ".png"},
      {{"export", "-p", "a", "-o", "a.png", "--step", "match"}, "no match"},
      {{"export", "-p", "a", "-o", "a.png", "--scale", "nan"}, "--scale"},
      {{"export", "-p", "a", "-o", "a.png", "--view", "hash-lab"}, "rabin-karp"},
      {{"export", "-p", "a", "-t", std::string(3'000, 'a'), "-o", "a.pdf", "--steps", "all"},
       "2,000"},
      {{"worksheet", "-o", "a.pdf"}, "--seed"},
      {{"exprot"}, "neither a command nor a file"}};
  for (const auto& [words, cause] : cases) {
    const Outcome outcome = call(words);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST(CommandLine, ComparesEveryAlgorithmOnOneInput) {
  const Words call{"compare", "-t", "GCATCGCAGAGAGTATACAGTACG", "-p", "GCAGAGAG", "--format"};
  const Json all = parseJson(printed(call + Words{"json"}));
  ASSERT_EQ(all.size(), algorithms().size() - 1);
  for (const Json& one : all) EXPECT_THAT(one["shifts"].get<Numbers>(), ElementsAre(5));
  EXPECT_EQ(parseJson(printed(call +
                              Words{"json", "--algorithms", "boyer-moore-full"}))[0]["comparisons"],
            17);
  EXPECT_THAT(printed(call + Words{"text"}), HasSubstr("2n = 48"));
  EXPECT_THAT(printed(call + Words{"csv"}), HasSubstr("\nkmp,24,8,1,"));
}

TEST(CommandLine, TheWindowOpensOnWhatItIsGiven) {
  EXPECT_FALSE(call({}).launch.value().lesson);
  const Launch launch =
      call({"--example", "rk-31415", "--step", "spurious", "--present"}).launch.value();
  EXPECT_TRUE(launch.present);
  const Exhibit exhibit = launch.lesson.value().exhibits.at(0);
  const Study shown = study(View::Full, Trace(exhibit.problem));
  EXPECT_EQ(shown.trace.step(positionOf(exhibit, shown)).event, Event::Spurious);
}

}  // namespace
}  // namespace shiftscope
