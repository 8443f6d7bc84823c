// Which course is this?
#include "shiftscope/identify.hpp"
#include "files/built_in/courses.hpp"
#include "files/json_input.hpp"
#include "support.hpp"
#include "variants.hpp"

namespace shiftscope {
namespace {

using testing::Contains;

std::set<std::string> algorithmsGiving(const char* pattern, const std::string& table) {
  std::set<std::string> ids;
  for (const Convention& one : identifyTyped({fromUtf8(pattern)}, table, courses()).fitting)
    ids.insert(one.algorithm);
  return ids;
}

TEST(TypedTables, LabelsCountWhateverTheirOrderAndPunctuation) {
  for (const char* table :
       {"O=2 T=1 H=5", "T 1, O 2, other 5", "{'H': 5, 'O': 2, 'T': 1}", "O T H\n2 1 5", "O2 T1 H5",
        "shift[O] = 2; shift[T] = 1; shift[X] = 5", "t: O -> 2, T -> 1"})
    EXPECT_THAT(algorithmsGiving("TOOTH", table), Contains("horspool")) << table;
  EXPECT_THAT(algorithmsGiving("TOOTH", "H=1 O=2 T=5"), ElementsAre());
  EXPECT_THAT(printed({"identify", "-p", "TOOTH", "--table", "O=2 T=4 H=5"}),
              HasSubstr("t(T): it is 1 there, and 4 in yours"));
  EXPECT_EQ(printed({"identify", "-p", "ababa", "--table", "7 7 9 8 7"}),
            "No form gives that table, or one near it.\n");
}

TEST(TypedTables, PublishedTablesOfEveryShapeAreKnown) {
  for (const auto& [pattern, table, id] :
       {std::array{"ABABAC", "A: 1 1 3 1 5 1  B: 0 2 0 4 0 4  C: 0 0 0 0 0 6", "automaton"},
        {"ABABAC", "1 1 3 1 5 1 0 2 0 4 0 4 0 0 0 0 0 6", "automaton"},
        {"ab", "0: 1 0; 1: 1 2; 2: 1 0", "automaton"},
        {"aba", "a=101 b=010", "shift-or"},
        {"aba", "010 101", "shift-or"},
        {"he, she, his, hers", "0 0 0 1 2 0 3 0 3", "aho-corasick"},
        {"he, she, his, hers", "– 0 0 0 1 2 0 3 0 3", "aho-corasick"},
        {"aaabaab", "- 2 1 0 2 1 0", "z"},
        {"aaabaab", "z = 0 2 1 0 2 1 0", "z"},
        {"MAURIAC", "M 0, A 5, U 2, R 3, I 4", "horspool"},
        {"ABCDABD", "0 0 0 0 0 1 2", "kmp-next"},
        {"abab", "a b a b\n0 0 1 2", "kmp"},
        {"abab", "π[1]=0, π[2]=0, π[3]=1, π[4]=2", "kmp"},
        {"abab", "next = [−1,0,0,1]", "kmp-next"},
        {"abab", "-1001", "kmp-next"}})
    EXPECT_THAT(algorithmsGiving(pattern, table), Contains(id)) << table;
}

TEST(TypedTables, TheStartOfOneListsTheFormsThatBeginSo) {
  const Words words{"identify", "-p", "abcabaa", "--table", "0 1"};
  const Json found = Json::parse(printed(words + Words{"--format", "json"}));
  ASSERT_FALSE(found.empty());
  for (const Json& one : found) {
    EXPECT_EQ(one["partial"], true);
    EXPECT_THAT(one["algorithm"].get<std::string>(), testing::StartsWith("kmp"));
  }
  // next is 0 1 1 1 2 3 2, and nextval 0 1 1 0 1 3 2.
  EXPECT_THAT(printed(words), HasSubstr("next[4]: 0 or 1"));
}

TEST(TypedTables, EveryTableThatIsPrintedIsKnown) {
  for (const std::string& id : allAlgorithmIds()) {
    for (const Options& variant :
         findAlgorithm(id).offers("modulus") ? std::vector<Options>{} : oracle::variantsOf(id)) {
      const Trace trace(Problem{id, U"", U"abcab", variant});
      for (const Table* table : trace.tables()) {
        std::string typed;
        for (Index slot = 0; slot <= table->slots().other(); ++slot) {
          for (Index place = 0; place < table->info().places; ++place)
            typed += table->textAt({slot, place}, trace.size()) + " ";
        }
        EXPECT_THAT(algorithmsGiving("abcab", typed),
                    Contains(table->info().id == "failure" ? "kmp-failure" : id))
            << typed;
      }
    }
  }
}

}  // namespace
}  // namespace shiftscope
