// Lists of keywords as people keep them.
#include "bench.hpp"
#include "files/json_input.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

using KeywordLists = Bench;
using List = std::vector<Symbols>;

TEST_F(KeywordLists, EachFormIsReadAsWhatItIsAndNamed) {
  const List three{U"he", U"she", U"his"};
  const std::vector<std::tuple<const char*, const char*, List, const char*>> cases{
      {"a.json", "[\"he\", \"she\",\n \"his\"]", three, "a list of strings"},
      {"a.json",
       R"({"words": ["a\"b", "\u00e9\ud83d\ude00", "x, y"]})",
       {U"a\"b", U"é😀", U"x, y"},
       "list"},
      {"a.py", "# mine\nwords = [\n  'he',  # first\n  u'she', \"his\",\n]\n", three, "list"},
      {"a.txt", "he, she,his", three, "one line with commas"},
      {"a.txt", "he，she、his", three, "one line with commas"},
      {"a.txt", "term,count\nhe,3\nshe,1\nhis,2", three, "under the header “term”"},
      {"a.csv", "Wort;Art\r\nhe;x\r\n\"s;\"\"e\";y", {U"he", U"s;\"e"}, "header “Wort”"},
      {"a.csv", "keyword\nhe\nshe\nhis", three, "header"},
      {"a.txt", "he\t3\nshe\t1\nhis\t2", three, "first column:"},
      {"a.txt", "# pronouns\nhe\nshe  # f\nC#", {U"he", U"she", U"C#"}, "without their comments"},
      {"a.txt", " | stop words\nhe   | subject\n|him\nshe\nhis", three, "comments"},
      {"a.txt", "he\nshe \n\nwell, yes", {U"he", U"she ", U"well, yes"}, "a keyword a line"},
      {"a.txt", "#one\n#two\n#three", {U"#one", U"#two", U"#three"}, "a keyword a line"}};
  for (const auto& [name, bytes, keywords, said] : cases) {
    const KeywordFile read = readKeywords(decodeText(bytes, name).text, name, KeywordFormat::Auto);
    EXPECT_EQ(read.keywords, keywords) << bytes;
    EXPECT_THAT(read.notice(name), HasSubstr(said));
  }
}

TEST_F(KeywordLists, LinesCanBeTakenLiterally) {
  const Words run{"run",
                  "-a",
                  "aho-corasick",
                  "-t",
                  "a, b",
                  "--format",
                  "json",
                  "--pattern-file",
                  folder.write("k.txt", "a, b")};
  EXPECT_THAT(call(run).err, HasSubstr("--keyword-format lines"));
  EXPECT_EQ(Json::parse(printed(run))["patterns"].size(), 2);
  EXPECT_EQ(Json::parse(printed(run + Words{"--keyword-format", "lines"}))["patterns"],
            Json{"a, b"});
}

TEST_F(KeywordLists, ReopeningMovesAFileBetweenTheFieldsAndLosesNeither) {
  const Problem before = bench.problem();
  const std::string path = folder.write("k.txt", "ab, ba, ca");
  const auto open = [&](const ReadAs& as) {
    openFile(bench, path, as);
    finishWork(bench);
    return std::pair(Symbols(bench.problem().text.view()), keywordsOf(bench.problem()));
  };
  const Symbols text(before.text.view());
  EXPECT_EQ(open({}).first, U"ab, ba, ca");
  EXPECT_EQ(open({.keywords = KeywordFormat::Auto}), std::pair(text, List{U"ab", U"ba", U"ca"}));
  EXPECT_EQ(open({.keywords = KeywordFormat::Lines}), std::pair(text, List{U"ab, ba, ca"}));
  EXPECT_EQ(open({}).second.size(), 3);
  EXPECT_THAT(notice(), HasSubstr("one line with commas"));
  EXPECT_EQ(open({.format = TextFormat::Plain}),
            std::pair(Symbols(U"ab, ba, ca"), List{before.pattern}));
}

}  // namespace
}  // namespace shiftscope
