#include "bench.hpp"
#include "hints/near_matches.hpp"
#include "shiftscope/random.hpp"
#include "state/actions/input_actions.hpp"

namespace shiftscope {
namespace {

using Hints = Bench;

Problem typed(const Symbols& text, const Symbols& pattern, const char* algorithm = "kmp") {
  return {algorithm, text, pattern, {}, foldCase};
}

Problem mended(Problem problem, std::string_view said) {
  const std::optional<Hint> hint = hintFor(problem);
  EXPECT_THAT(hint.value_or(Hint{}).message, HasSubstr(std::string(said)));
  if (hint) hint->mend(problem);
  return problem;
}

TEST(Pasted, EachSlipIsNamedAndMended) {
  const std::vector<std::tuple<Symbols, Symbols, const char*, Symbols, Symbols>> cases{
      {U"deﬁne", U"define", "ligature", U"define", U"define"},
      {U"𝑐𝑎𝑏", U"ab", "mathematical", U"cab", U"ab"},
      {U"cab", U"ａｂ", "full-width", U"cab", U"ab"},
      {U"c\u0430b", U"ab", "U+0430", U"cab", U"ab"},
      {U"д\u0430 cab", U"\u0430b", "The pattern has a look-alike", U"д\u0430 cab", U"ab"},
      {U"can’t – no", U"can't", "curly quote", U"can't – no", U"can't"},
      {U"a–b", U"a-b", "dash", U"a-b", U"a-b"},
      {U"ex\u00ADample", U"example", "invisible", U"example", U"example"},
      {U"“abcab”", U"“ca”", "Quotes", U"abcab", U"ca"},
      {U"\"abcab\"", U"ca", "Quotes", U"abcab", U"ca"},
      {U"“abcab”.", U"ca", "Quotes", U"abcab", U"ca"},
      {U"T[1..5] = abcab", U"ca", "label", U"abcab", U"ca"},
      {U"T = abcab", U"P = ca", "label", U"abcab", U"ca"},
      {U"abcab", U"pattern: 'ca'", "label", U"abcab", U"ca"},
      {U"1 4 1 4 2", U"4 1", "spaced out", U"14142", U"41"},
      {U"14142", U"4 1", "spaced out", U"14142", U"41"},
      {U"red\nfox", U"red fox", "line end", U"red fox", U"red fox"},
      {U"ACGT\nACGT", U"GTAC", "line end", U"ACGTACGT", U"GTAC"},
      {U"ACGUUCGU", U"CGT", "U for T would find 2", U"ACGUUCGU", U"CGU"},
      {U"ACGTTCGT", U"CGU", "T for U", U"ACGTTCGT", U"CGT"},
      {U"un şir", U"șir", "cedilla", U"un șir", U"șir"},
      {U"ATAT\nGATATATGCATATACTT", U"x", "judge", U"GATATATGCATATACTT", U"ATAT"},
      {U"GATATATGCATATACTT\nATAT", U"x", "judge", U"GATATATGCATATACTT", U"ATAT"},
      {U"2\nna\nbananas", U"x", "judge", U"bananas", U"na"},
      {U"6 2\nabcabc\nzz", U"x", "judge", U"abcabc", U"zz"},
      {U"<style>p{}</style><p>a <b>caf&eacute;</b> &amp;&#x41;<!-- > --></p><p>1 < 2", U"a c",
       "HTML", U"a café &A\n1 < 2", U"a c"},
      {U"the ﬁrst\ncan’t", U"first can't", "ligature", U"the first can't", U"first can't"}};
  for (const auto& [text, pattern, said, right_text, right_pattern] : cases) {
    SCOPED_TRACE(toUtf8(text));
    const Problem problem = mended(typed(text, pattern), said);
    EXPECT_EQ(problem, typed(right_text, right_pattern));
    EXPECT_FALSE(hintFor(problem));
  }
  EXPECT_EQ(mended(typed(U"14142 ", U"41", "rabin-karp"), "d = 256"),
            typed(U"14142", U"41", "rabin-karp"));
  EXPECT_TRUE(
      mended(typed(U"acgtacgt", U"ACGT"), "Ignoring case would find 2").options.ignore_case);
  EXPECT_TRUE(mended(typed(U"The First", U"ﬁrst"), "and ignoring case").options.ignore_case);
  Problem masked = typed(U"", U"ACGT");
  masked.text = decodeText(">a\nACGTacgt", "").text;
  EXPECT_EQ(mended(masked, "2 matches, not 1").text, masked.text);
}

TEST(Pasted, CleanInputGetsNoHint) {
  for (const Example& example : examples())
    EXPECT_FALSE(hintFor(example.exhibit.problem)) << example.id;
  const std::vector<std::pair<Symbols, Symbols>> clean{
      {U"He said “it’s ﬁne” – twice.", U"said"},
      {U"The cat and the hat", U"the"},
      {U"say \"hi\" now", U"\"hi\""},
      {U"мама мыла раму", U"ма"},
      {U"𝑐𝑎𝑏", U"𝑎𝑏"},
      {U"one\ntwo", U"e\nt"},
      {U"one b\nc two", U"bc"},
      {U"abcab", U"xyz"},
      {U"ACGTTGCAAC\nACGTTGCAAC\nACG", U"TTG"},
      {U"A title\nThe story begins here.", U"story"},
      {U"a <b and c> d", U"and"},
      {U"<p>a</p>", U"<p>"},
      {U"cut but nut", U"ctt"},
      {U"I am a cat", U"a c"},
      {U"p = qq + 12", U"p = qq"},
      {U"14142 ", U"41"},
      {U"", U""}};
  for (const auto& [text, pattern] : clean)
    EXPECT_FALSE(hintFor(typed(text, pattern))) << toUtf8(text);
}

TEST(Pasted, AWholeExerciseFillsInTheFields) {
  Problem right = typed(U"3141592653589793", U"26", "rabin-karp");
  right.options.modulus = 11;
  for (const Symbols words :
       {U"T = 3141592653589793, P = 26, q = 11", U"T=3141592653589793\nP=26\nq=11",
        U"𝑇 = “3141592653589793”; 𝑃 = “26”; 𝑞 = 11.",
        U"With q = 11, count the spurious hits in the text T = 3141592653589793 for the pattern P "
        U"= 26."}) {
    EXPECT_EQ(mended(typed(words, U"x"), "whole exercise"), right) << toUtf8(words);
    EXPECT_EQ(mended(typed(U"x", words), "whole exercise"), right);
  }
  for (const Symbols words : {U"Input: haystack = \"sadbutsad\", needle = \"sad\"",
                              U"主串S=\"sadbutsad\"，模式串T=\"sad\""})
    EXPECT_EQ(mended(typed(words, U""), "whole"), typed(U"sadbutsad", U"sad"));
  EXPECT_EQ(mended(typed(U"Text: she sells, he buys\nPattern: he b", U""), "whole"),
            typed(U"she sells, he buys", U"he b"));
  EXPECT_EQ(
      mended(typed(U"Find the pattern P = abab in the text T = cababab using KMP.", U""), "whole"),
      typed(U"cababab", U"abab"));
}

TEST(Pasted, KeywordsAreFoundInAJudgesFileAndBetweenAnySigns) {
  Problem right = typed(U"ushers", U"he", "aho-corasick");
  right.more_patterns = {U"she", U"his"};
  for (const Symbols file : {U"ushers\n3\nhe\nshe\nhis", U"3\nhe\nshe\nhis\nushers",
                             U"1\n3\nhe\nshe\nhis\nushers", U"ushers\nhe\nshe\nhis"})
    EXPECT_EQ(mended(typed(file, U"x"), "judge"), right) << toUtf8(file);
  for (const Symbol sign : SymbolView(U"，、;|")) {
    const Symbols list = Symbols(U"he") + sign + U"she" + sign + U"his";
    for (const char* id : {"kmp", "aho-corasick"})
      EXPECT_EQ(mended(typed(U"ushers", list, id), quote(sign)), right);
  }
}

TEST_F(Hints, TheWholeOfABookIsLookedThroughInTheBackground) {
  std::string book;
  for (int k = 0; k < 20'000; ++k)
    book += k < 19'986 ? "said Jean Valjean, and\n" : "said Jean\nValjean.\n";
  typeInto(bench, Field::Pattern, "Jean Valjean");
  typeInto(bench, Field::Text, book);
  EXPECT_EQ(bench.hint(), nullptr);
  finishWork(bench);
  ASSERT_NE(bench.hint(), nullptr);
  EXPECT_THAT(bench.hint()->message, testing::EndsWith("20,000 matches, not 19,986."));
  press({"Y"});
  EXPECT_EQ(bench.shown()->trace.totals().matches, 20'000);
}

TEST(Pasted, ARemedyFindsWhatItPromises) {
  constexpr SymbolView kSymbols = U"aaabbA \nﬁfi’'\u00AD";
  Random random(3);
  int hints = 0;
  for (int k = 0; k < 3'000; ++k) {
    Problem problem = typed(random.symbols(kSymbols, 40), random.symbols(kSymbols, 2));
    const auto hint = nearMatches(problem, {});
    if (!hint) continue;
    ++hints;
    const Problem before = problem;
    hint->mend(problem);
    ASSERT_THAT(hint->message,
                HasSubstr("find " + number(Trace(problem).totals().matches) + " match"))
        << spell(before.text.view(), 99) << " " << spell(before.pattern);
  }
  EXPECT_GT(hints, 500);
}

TEST(Pasted, TheCommandLineSaysItAndSearchesAsTyped) {
  const Outcome outcome = call({"run", "-t", "deﬁne", "-p", "define"});
  EXPECT_THAT(outcome.out, HasSubstr("No match"));
  EXPECT_THAT(outcome.err, HasSubstr("ligature"));
}

TEST_F(Hints, MendingIsOneStepThatCanBeUndone) {
  typeInto(bench, Field::Text, "T = abcab, P = ca");
  const Problem before = bench.problem();
  press({"Y"});
  EXPECT_EQ(bench.problem(), typed(U"abcab", U"ca"));
  EXPECT_EQ(bench.hint(), nullptr);
  press({"Ctrl+Z"});
  EXPECT_EQ(bench.problem(), before);
  bench.dismissHint();
  bench.show(View::Race);
  EXPECT_EQ(bench.hint(), nullptr);
}

}  // namespace
}  // namespace shiftscope
