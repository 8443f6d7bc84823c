// Several keywords at once, against brute force and the 1975 paper's example.
#include <gtest/gtest.h>

#include <regex>

#include "oracle.hpp"
#include "shiftscope/comparison.hpp"
#include "shiftscope/exercise.hpp"
#include "shiftscope/growth.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

using oracle::Numbers;
using Keywords = std::vector<Symbols>;
using Reports = std::vector<std::pair<Index, Index>>;

Problem seeking(const Keywords& keywords, const Text& text, const Options& options = {}) {
  Problem problem{"aho-corasick", text, {}, options};
  setKeywords(problem, keywords);
  return problem;
}

Problem ushers() { return seeking({U"he", U"she", U"his", U"hers"}, U"ushers"); }

void forRandomKeywords(int count, const std::function<void(const Trace&)>& check) {
  Random random(count);
  for (int k = 0; k < count && !testing::Test::HasFailure(); ++k) {
    const Problem problem =
        oracle::withKeywords(oracle::randomProblem("aho-corasick", random), random);
    SCOPED_TRACE(oracle::describe(problem));
    check(Trace(problem));
  }
}

std::string whyRefused(const Problem& problem) {
  try {
    check(problem);
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

TEST(Keywords, ThePapersExample) {
  const Trace trace(ushers());
  EXPECT_EQ(oracle::tablesOf(trace)["fail"], (Numbers{0, 0, 0, 0, 1, 2, 0, 3, 0, 3}));
  EXPECT_EQ(oracle::reportsOf(trace), (Reports{{1, 1}, {0, 2}, {3, 2}}));
  EXPECT_EQ(trace.matches().list(), (Numbers{1, 2}));
  Numbers states;
  for (const Step& step : oracle::stepsOf(trace)) {
    if (step.event == Event::Transition || step.event == Event::Lookup)
      states.push_back(step.value);
  }
  EXPECT_EQ(states, (Numbers{0, 3, 4, 5, 2, 8, 9}));
}

TEST(Keywords, EveryThreeShortOnesInEveryOrder) {
  // The text has every string of four symbols, and each ending of two comes last once.
  const auto all = oracle::allStrings(U"ab", 1, 3);
  int round = 0;
  for (const Symbols& one : oracle::allStrings(U"ab", 1, 4)) {
    for (const Symbols& two : all) {
      for (const Symbols& three : all) {
        const Problem problem =
            seeking({one, two, three}, U"aaaabaabbababbbbaaa" + all[round++ % 14]);
        const Trace trace(problem);
        ASSERT_EQ(oracle::reportsOf(trace), oracle::occurrences(problem))
            << oracle::describe(problem);
        ASSERT_EQ(oracle::tablesOf(trace)["fail"], oracle::failureLinks({one, two, three}));
      }
    }
  }
}

TEST(Keywords, AMatchThatOnlyLinksReachAtTheTextsEnd) {
  // From "abcd" the link leads to "bcd", which is no keyword, and only the next one to "cd".
  EXPECT_EQ(oracle::reportsOf(Trace(seeking({U"abcde", U"bcdx", U"cd"}, U"abcd"))),
            (Reports{{2, 2}}));
}

TEST(Keywords, AtTheLimitsAndAcrossCheckpoints) {
  Random random(4);
  Keywords nested;
  for (Index length = 1; length <= 44; ++length) nested.emplace_back(length, U'a');
  Keywords single;
  for (Symbol symbol = 0x4E00; symbol < 0x4E00 + 1'024; ++symbol) single.push_back({symbol});
  Keywords binary;
  for (int k = 0; k < 128; ++k) binary.push_back(random.symbols(U"ab", 8));
  for (const Problem& problem :
       {seeking(nested, Symbols(300, U'a')), seeking(single, U"x一丁x\u51FF"),
        seeking(binary, random.symbols(U"ab", 9'000))}) {
    const Trace trace(problem);
    EXPECT_EQ(oracle::reportsOf(trace), oracle::occurrences(problem));
    EXPECT_EQ(oracle::tablesOf(trace)["fail"], oracle::failureLinks(givenKeywords(problem)));
  }
}

TEST(Keywords, CanHave65536SymbolsOfFewKindsOrOfAll) {
  for (const Symbol kinds : {64U, 65'536U}) {
    Keywords keywords;
    for (Symbol k = 0; k < 65'536; ++k) {
      if (k % 1'024 == 0) keywords.emplace_back();
      keywords.back() +=
          static_cast<Symbol>(0x20000 + (kinds == 64 ? (k / 1'024 + k * k) % 64 : k));
    }
    const Problem problem =
        seeking(keywords, keywords[3].substr(9) + keywords.back() + keywords[7]);
    const Trace trace(problem);
    EXPECT_EQ(trace.tables().front()->info().places, 65'537);
    EXPECT_EQ(oracle::reportsOf(trace), oracle::occurrences(problem));
    keywords.emplace_back(U"x");
    EXPECT_EQ(whyRefused(seeking(keywords, U"")),
              "The 65 keywords have 65,537 symbols together; the limit is 65,536. Use fewer.");
  }
}

TEST(Keywords, LinksAreFoundBreadthFirst) {
  forRandomKeywords(200, [](const Trace& trace) {
    const Keywords strings = oracle::trieStrings(keywordsOf(trace.problem()));
    std::vector<std::size_t> depths;
    for (const Step& step : oracle::stepsOf(trace)) {
      if (step.event == Event::Write) depths.push_back(strings.at(step.entry.place).size());
    }
    EXPECT_EQ(depths.size(), strings.size());
    EXPECT_TRUE(std::ranges::is_sorted(depths));
  });
}

TEST(Keywords, WithOneTheLinksArePiAndTheWordsSaySo) {
  const Trace trace(seeking({U"ababaca"}, U""));
  EXPECT_EQ(oracle::tablesOf(trace)["fail"], (Numbers{0, 0, 0, 1, 2, 3, 0, 1}));
  const Frame fifth = trace.frame(trace.tables()[0]->writtenAt({0, 5}, trace.size()));
  EXPECT_TRUE(fifth.reason.ends_with("gives KMP's π[5].")) << fifth.reason;
  const Trace several(ushers());
  for (Index k = 0; k < several.size(); ++k)
    EXPECT_EQ(several.frame(k).reason.find("π"), std::string::npos);
}

TEST(Keywords, ARepeatCountsOnceAndSaysSo) {
  const Problem twice = seeking({U"he", U"she", U"He", U"he"}, U"sHe", {.ignore_case = true});
  EXPECT_EQ(keywordsOf(twice), (Keywords{U"he", U"she"}));
  EXPECT_EQ(oracle::reportsOf(Trace(twice)), (Reports{{1, 0}, {0, 1}}));
  EXPECT_TRUE(remarks(twice).at(0).starts_with("The keyword “He” is repeated"));
  EXPECT_TRUE(remarks(ushers()).empty());
}

TEST(Keywords, AnotherAlgorithmTakesTheFirstAndSaysSo) {
  Problem problem = ushers();
  problem.algorithm = "horspool";
  EXPECT_EQ(Trace(problem).matches().list(), Numbers{2});
  EXPECT_EQ(Trace(problem).tables()[0]->slots().keys(), U"eh");
  EXPECT_TRUE(remarks(problem).at(0).ends_with("the first keyword alone, “he”."));
  EXPECT_EQ(traceEach(problem, {"aho-corasick"})[0].totals().matches, 1);
}

TEST(Keywords, AnErrorNamesTheKeyword) {
  EXPECT_TRUE(whyRefused(seeking({U"a", U"a", U""}, U"")).starts_with("Keyword 3 is empty."));
  EXPECT_TRUE(whyRefused(seeking({U"a", U"ax"}, U"", {.alphabet = U"ab"}))
                  .starts_with("The keyword “ax” has “x” at position 2"));
}

TEST(Keywords, AListIsReadAsPeopleWriteIt) {
  for (const SymbolView list : {U"he, she", U"he she", U" he,she, ", U"he\nshe\n", U"{he, she}",
                                U"[\"he\", \"she\"]", U"“he” ‘she’", U"he；she"})
    EXPECT_EQ(parseKeywords(list), (Keywords{U"he", U"she"})) << toUtf8(list);
  EXPECT_EQ(parseKeywords(U"ice cream, it's"), (Keywords{U"ice cream", U"it's"}));
  EXPECT_EQ(parseKeywords(U"\"a, b\" \"say \"\"hi\"\"\" 'tis"),
            (Keywords{U"a, b", U"say \"hi\"", U"'tis"}));
  EXPECT_TRUE(parseKeywords(U" , ").empty());
}

TEST(Keywords, AnyListSurvivesBeingWrittenAndRead) {
  Random random(6);
  for (int round = 0; round < 20'000; ++round) {
    Keywords keywords(random.between(1, 3));
    for (Symbols& keyword : keywords)
      keyword = random.symbols(U"ab ,;\n\t\"'“”{}[]", random.between(1, 4));
    ASSERT_EQ(parseKeywords(writeKeywords(keywords)), keywords) << toUtf8(writeKeywords(keywords));
  }
}

TEST(Keywords, TheSearchsPictureShowsWhatTheDefinitionsGive) {
  forRandomKeywords(80, [](const Trace& trace) {
    const Keywords keywords = keywordsOf(trace.problem());
    const Keywords strings = oracle::trieStrings(keywords);
    const SymbolView text = trace.problem().text.view();
    const Reports expected = oracle::occurrences(trace.problem());
    for (Index k = trace.searchStart(); k < trace.size(); ++k) {
      const Frame frame = trace.frame(k);
      const Symbols& path = strings.at(frame.tree.value_or(Tree{}).current);
      EXPECT_EQ(frame.lower.value_or(Strip{}).symbols, Text(path));
      EXPECT_EQ(text.substr(frame.shift, path.size()), path);
      const Index read = frame.shift + std::ssize(path);
      for (Index i = 0; i < trace.n(); ++i) {
        EXPECT_EQ(frame.tracks.at(0).cell(i).text,
                  i < read ? number(oracle::longestSuffix(strings, text.substr(0, i + 1))) : "");
      }
      // Columns 3 to 5, as a stage that has scrolled asks for them.
      std::vector<std::pair<Symbols, Index>> marked;
      for (const Find& find : frame.finds(3, 6))
        marked.emplace_back(find.symbols, find.columns.begin);
      std::vector<std::pair<Symbols, Index>> due;
      for (const auto& [keyword, shift] : std::span(expected).first(frame.step.counters.matches)) {
        if (shift < 6 && shift + std::ssize(keywords[keyword]) > 3)
          due.emplace_back(keywords[keyword], shift);
      }
      EXPECT_EQ(marked, due) << k;
    }
  });
}

TEST(Keywords, TheTrieGrowsAStateAtATimeAndEndsWithEveryOutput) {
  forRandomKeywords(80, [](const Trace& trace) {
    const Keywords keywords = keywordsOf(trace.problem());
    const Keywords strings = oracle::trieStrings(keywords);
    Index made = 0;
    for (Index k = 0; k <= trace.searchStart(); ++k) {
      const Frame frame = trace.frame(k);
      if (frame.step.event == Event::Edge) made = std::max(made, frame.step.value);
      const Tree tree = frame.tree.value_or(Tree{});
      ASSERT_EQ(tree.parents.size(), strings.size());
      for (Index q = 0; q < std::ssize(strings); ++q) {
        const TreeNode node = tree.node(q);
        EXPECT_EQ(node.grown, q <= made);
        if (q > 0) EXPECT_EQ(toUtf8(strings[tree.parents[q]]) + node.label, toUtf8(strings[q]));
        const auto ends_it = [&](const Symbols& keyword) { return strings[q].ends_with(keyword); };
        if (k == trace.searchStart())
          EXPECT_EQ(node.outputs_known, std::ranges::count_if(keywords, ends_it));
      }
    }
  });
}

TEST(Keywords, ExplanationsClaimOnlyWhatIsTrue) {
  int claims = 0;
  forRandomKeywords(80, [&](const Trace& trace) {
    const Keywords strings = oracle::trieStrings(keywordsOf(trace.problem()));
    const Numbers links = oracle::failureLinks(strings);
    const auto in_trie = [&](const std::string& one) {
      return std::ranges::count(strings, fromUtf8(one)) > 0;
    };
    static const std::array forms{std::regex(R"(fail\[(\d+)\] = (\d+))"),
                                  std::regex(R"([Ss]tate (\d+) is “(\w+)”)"),
                                  std::regex(R"(“(\w+)”(?:, which)? ends in “(\w+)”)"),
                                  std::regex(R"([Ss]tate (\d+) has no edge “(\w)”, so try)"),
                                  std::regex(R"((?:[Nn]o keyword begins with|but) “(\w+)”)")};
    const std::array<std::function<bool(const std::smatch&)>, forms.size()> holds{
        [&](const auto& m) { return links.at(std::stoul(m[1])) == std::stoll(m[2]); },
        [&](const auto& m) { return toUtf8(strings.at(std::stoul(m[1]))) == m[2]; },
        [&](const auto& m) { return m.str(1).ends_with(m.str(2)); },
        [&](const auto& m) { return !in_trie(toUtf8(strings.at(std::stoul(m[1]))) + m.str(2)); },
        [&](const auto& m) { return !in_trie(m[1]); }};
    for (Index k = 0; k < trace.size(); ++k) {
      const std::string text = trace.frame(k).explanation();
      for (std::size_t form = 0; form < forms.size(); ++form) {
        for (std::sregex_iterator it(text.begin(), text.end(), forms[form]), end; it != end;
             ++it, ++claims)
          EXPECT_TRUE(holds[form](*it)) << it->str() << " in " << text;
      }
    }
  });
  EXPECT_GT(claims, 2'000);
}

TEST(Keywords, PracticeAsksForLinksStatesAndReports) {
  const Trace trace(ushers());
  std::string answers;
  std::map<std::string, Question> by_answer;
  for (auto q = nextQuestion(trace, 0); q; q = nextQuestion(trace, q->step + 1)) {
    answers += q->answer + "|";
    by_answer[q->answer] = *q;
  }
  EXPECT_EQ(answers, "0|0|0|0|1|0|3|2|3|0|3|4|5|she, he|8|9|hers|");
  const auto reason = [&](const char* answer, const char* typed) {
    return feedbackFrame(trace, by_answer.at(answer), typed).reason;
  };
  EXPECT_EQ(markAnswer(by_answer.at("she, he"), "{he she}"), Mark::Right);
  EXPECT_TRUE(reason("she, he", "she").starts_with("“she” ends in another keyword too."));
  EXPECT_EQ(reason("she, he", "she, hers"), "State 5 is “she”, and that does not end in “hers”.");
  EXPECT_TRUE(reason("8", "2").starts_with("Not 2. A failure link does lead there"));
  EXPECT_EQ(reason("2", "4"), "Not 4. State 4 is “sh”, and “she” does not end in that.");
  // The question about r is put before the link is followed, and that about fail[5] before it is
  // drawn.
  EXPECT_EQ(askingFrame(trace, by_answer.at("8")).tree.value_or(Tree{}).current, 5);
  EXPECT_FALSE(askingFrame(trace, by_answer.at("2")).tree.value_or(Tree{}).node(5).linked);
}

TEST(Keywords, AnExerciseHasAKeywordInsideAnother) {
  for (int seed = 0; seed < 300; ++seed) {
    const Keywords keywords = keywordsOf(makeExercise("aho-corasick", seed, seed % 3 + 1));
    EXPECT_TRUE(std::ranges::any_of(keywords, [&](const Symbols& inner) {
      return std::ranges::any_of(
          keywords, [&](const Symbols& outer) { return outer.find(inner, 1) != Symbols::npos; });
    })) << seed;
  }
}

TEST(Keywords, ARivalRunsOnceForEach) {
  forRandomKeywords(60, [](const Trace& own) {
    Problem problem = own.problem();
    problem.options.first = false;
    const std::vector<Runs> lanes = runEach(problem, {"aho-corasick", "kmp"});
    Index comparisons = 0;
    for (const Symbols& keyword : keywordsOf(problem))
      comparisons += Trace({"kmp", problem.text, keyword}).totals().comparisons;
    EXPECT_EQ(lanes[0].each().size(), 1);
    EXPECT_EQ(lanes[1].totals().comparisons, comparisons);
    EXPECT_EQ(lanes[1].bound().value, 2 * own.n() * std::ssize(keywordsOf(problem)));
    for (const Runs& lane : lanes) {
      EXPECT_EQ(lane.totals().matches, std::ssize(oracle::occurrences(problem)));
      for (Index clock = 0; clock <= lane.totals().tests() && own.n() > 0; ++clock) {
        const Runs::Moment now = lane.atTests(clock);
        const Numbers looks = lane.looksUntil(now, 1);
        EXPECT_EQ(now.step.counters.tests(), clock);
        EXPECT_EQ(looks[0], clock);
        EXPECT_EQ(lane.atWork(now.step.counters.work()).step.counters.tests(), clock);
      }
    }
  });
}

TEST(Keywords, MoreOfThemCostOnePassOrAPassEach) {
  // In a's, no keyword of b's ever begins, so each symbol is tested once a pass.
  const Growth growth = measureGrowth(
      {.axis = GrowthAxis::KeywordCount, .family = InputFamily::Best}, {"aho-corasick", "kmp"});
  ASSERT_GT(growth.sizes.size(), 2);
  for (std::size_t k = 0; k < growth.sizes.size(); ++k) {
    EXPECT_EQ(growth.series[0].tests[k], 1'000);
    EXPECT_EQ(growth.series[1].tests[k], 1'000 * growth.sizes[k]);
  }
}

}  // namespace
}  // namespace shiftscope
