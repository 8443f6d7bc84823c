#include <gtest/gtest.h>

#include "shiftscope/trace.hpp"

namespace shiftscope {
namespace {

void expectRefusal(const Problem& problem, Field field, const std::string& part) {
  try {
    const Trace trace(problem);
    ADD_FAILURE() << "accepted, instead of saying " << part;
  } catch (const InputError& error) {
    EXPECT_EQ(error.field(), field);
    EXPECT_NE(std::string(error.what()).find(part), std::string::npos) << error.what();
  }
}

TEST(Input, RefusalsNameTheCause) {
  expectRefusal({"kmp", U"abc", U""}, Field::Pattern, "empty");
  expectRefusal({"kpm", U"abc", U"a"}, Field::Algorithm, "naive, rabin-karp, automaton, kmp,");
  expectRefusal({"kmp", U"abc", Symbols(1'025, U'a')}, Field::Pattern, "1,024");
  expectRefusal({"kmp", Symbols(kMaxTextSymbols + 1, U'a'), U"a"}, Field::Text, "16,777,216");
  expectRefusal({"kmp", U"abx", U"a", {.alphabet = U"ab"}}, Field::Text, "“x” at position 3");
  expectRefusal({"kmp", U"ab", U"a", {.alphabet = U"aba"}}, Field::Alphabet, "twice");
  expectRefusal({"rabin-karp", U"12a", U"1", {.values = Values::Digits}}, Field::Values,
                "not a digit");
  expectRefusal({"rabin-karp", U"12", U"1", {.values = Values::Alphabet}}, Field::Values,
                "need an alphabet");
  expectRefusal({"rabin-karp", U"12", U"1", {.modulus = 0}}, Field::Modulus, "4,294,967,295");
  expectRefusal({"rabin-karp", U"12", U"1", {.radix = kMaxHashParameter + 1}}, Field::Radix,
                "radix");
}

TEST(Input, RemarksPointOutWhatCannotBeSeen) {
  const auto remark = [](const Problem& problem) { return remarks(problem).at(0); };
  EXPECT_NE(remark({"kmp", U"ab", U"ab "}).find("ends with a space"), std::string::npos);
  EXPECT_NE(remark({"kmp", U"ab", U"a\u00A0b"}).find("no-break space"), std::string::npos);
  EXPECT_NE(remark({"kmp", U"ab", U"a\u200Bb"}).find("zero-width"), std::string::npos);
  EXPECT_NE(remark({"rabin-karp", U"1", U"1", {.modulus = 10}}).find("not prime"),
            std::string::npos);
  EXPECT_TRUE(remarks({"rabin-karp", U"a b", U"a b"}).empty());
}

TEST(Symbols, SurviveUtf8AndAreSpelledVisibly) {
  EXPECT_EQ(toUtf8(U"až中😀"), "až中😀");
  EXPECT_EQ(fromUtf8("až中😀"), U"až中😀");
  EXPECT_EQ(fromUtf8("\xE4\xB8z\xED\xA0\x80"), U"\uFFFDz\uFFFD");
  EXPECT_EQ(spell(U"a \t\n\u200B"), "a␣⇥↵‹U+200B›");
  EXPECT_EQ(fromUtf8(spell(U'א')), (Symbols{0x2066, U'א', 0x2069}));
  EXPECT_EQ(spell(U"abcdefghij", 5), "ab…ij");
  EXPECT_EQ(grouped(1'234'567), "1,234,567");
}

}  // namespace
}  // namespace shiftscope
