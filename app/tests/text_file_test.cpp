#include "files/texts/text_file.hpp"

#include <map>

#include "files/json_input.hpp"
#include "shiftscope/random.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

using namespace std::string_literals;

constexpr const char* kCzech =
    "Příliš žluťoučký kůň úpěl ďábelské ódy.\nŘeka teče přes město a děti si hrají na břehu, když "
    "svítí slunce.";
constexpr const char* kDanish =
    "Rødgrød med fløde smager godt på en varm dag.\nBørnene løber på gaden, og æblerne er søde i "
    "år.";
constexpr const char* kRussian =
    "Съешь же ещё этих мягких французских булок.\nДети играют на берегу реки, когда светит солнце.";
constexpr const char* kChinese =
    "字符串匹配是计算机科学中的一个基本问题。\n我们在文本中寻找模式出现的所有位置，并且比较每一个字"
    "符。";

constexpr const char* kCzech1250 =
    "P\370\355li\232 \236lu\235ou\350k\375 k\371\362 \372p\354l \357\341belsk\351 \363dy.\n"
    "\330eka te\350e p\370es m\354sto a d\354ti si hraj\355 na b\370ehu, kdy\236 sv\355t\355 "
    "slunce.";
constexpr const char* kDanish1252 =
    "R\370dgr\370d med fl\370de smager godt p\345 en varm dag.\nB\370rnene l\370ber p\345 gad"
    "en, og \346blerne er s\370de i \345r.";
constexpr const char* kRussian1251 =
    "\321\372\345\370\374 \346\345 \345\371\270 \375\362\350\365 \354\377\343\352\350\365 "
    "\364\360\340\355\366\363\347\361\352\350\365 \341\363\353\356\352.\n\304\345\362\350 "
    "\350\343\360\340\376\362 \355\340 \341\345\360\345\343\363 \360\345\352\350, \352\356"
    "\343\344\340 \361\342\345\362\350\362 \361\356\353\355\366\345.";
constexpr const char* kChineseGbk =
    "\327\326\267\373\264\256\306\245\305\344\312\307\274\306\313\343\273\372\277\306\321\247"
    "\326\320\265\304\322\273\270\366\273\371\261\276\316\312\314\342\241\243\n\316\322\303"
    "\307\324\332\316\304\261\276\326\320\321\260\325\322\304\243\312\275\263\366\317\326\265"
    "\304\313\371\323\320\316\273\326\303\243\254\262\242\307\322\261\310\275\317\303\277\322"
    "\273\270\366\327\326\267\373\241\243";

std::string saved(std::string_view text, std::string_view encoding) {
  if (encoding == "UTF-8") return std::string(text);
  std::string bytes;
  const auto add = [&](Symbol unit) {
    const std::string big{static_cast<char>(unit >> 8U), static_cast<char>(unit)};
    bytes += encoding == "UTF-16BE" ? big : std::string(big.rbegin(), big.rend());
  };
  for (const Symbol symbol : fromUtf8(text)) {
    if (symbol > 0xFFFF) add(0xD800 + ((symbol - 0x10000) >> 10U));
    add(symbol > 0xFFFF ? 0xDC00 + (symbol & 0x3FFU) : symbol);
  }
  return bytes;
}

/// Takes some of the accented letters apart, as a Mac does.
std::string withAccentsApart(std::string_view text) {
  const std::map<Symbol, SymbolView> parts{{U'ř', U"r\u030C"},
                                           {U'í', U"i\u0301"},
                                           {U'ů', U"u\u030A"},
                                           {U'å', U"a\u030A"},
                                           {U'ё', U"е\u0308"}};
  Symbols apart;
  for (const Symbol c : fromUtf8(text))
    apart += parts.contains(c) ? parts.at(c) : SymbolView(&c, 1);
  return toUtf8(apart);
}

std::string withLineEnds(std::string_view text, std::string_view end) {
  std::string out;
  for (const char c : text) out += c == '\n' ? end : std::string_view(&c, 1);
  return out;
}

std::string read(const std::string& bytes, const std::string& encoding = "") {
  return toUtf8(decodeText(bytes, "sample", {encoding}).text.view());
}

TEST(TextFile, EveryUnicodeFormGivesTheCleanText) {
  for (const std::string text :
       {kCzech, kDanish, kRussian, kChinese, "plain\nASCII", "नमस्ते दुनिया\n😀 foo"}) {
    const std::string decomposed = withAccentsApart(text);
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
      for (const std::string mark : {"", "\uFEFF"}) {
        for (const char* end : {"\n", "\r\n", "\r"}) {
          SCOPED_TRACE(testing::Message()
                       << encoding << ", mark " << mark.size() << ", end " << int{*end});
          EXPECT_EQ(read(saved(mark + withLineEnds(text, end), encoding)), text);
          EXPECT_EQ(read(saved(mark + withLineEnds(decomposed, end).append(end), encoding)), text);
        }
      }
    }
  }
}

TEST(TextFile, ACodePageIsGuessedAndNamed) {
  for (const auto& [text, bytes, encoding] :
       {std::tuple{kCzech, kCzech1250, "CP1250"},
        {kDanish, kDanish1252, "CP1252"},
        {kRussian, kRussian1251, "CP1251"},
        {kChinese, kChineseGbk, "GBK"},
        {"stays mainly on the plain 曹鹅潮绷",
         "stays mainly on the plain \262\334\266\354\263\261\261\301", "GBK"}}) {
    const LoadedText loaded = decodeText(bytes, "sample");
    EXPECT_EQ(toUtf8(loaded.text.view()), text);
    ASSERT_NE(loaded.guess, "");
    EXPECT_THAT(loaded.notice, HasSubstr(loaded.guess));
    EXPECT_EQ(decodeText(bytes, "sample", {encoding}).notice, "");
  }
}

TEST(TextFile, ShortAndLongTextsInTenLanguagesAreGuessed) {
  const Json samples = parseOwnJson(readFile(SAMPLES "../encoded_texts.json", kMaxTextFile));
  ASSERT_GT(samples.size(), 40);
  for (const Json& sample : samples) {
    const std::string hex = sample.at("hex");
    std::string bytes;
    for (std::size_t k = 0; k < hex.size(); k += 2)
      bytes += static_cast<char>(std::stoi(hex.substr(k, 2), nullptr, 16));
    EXPECT_EQ(read(bytes), sample.at("text").get<std::string>()) << sample.at("encoding");
    EXPECT_THAT(read(std::string(90'000, '.') + "\n" + bytes),
                testing::EndsWith(sample.at("text").get<std::string>()));
  }
}

TEST(TextFile, NoFileIsRefusedOverAGuess) {
  EXPECT_EQ(read(kChineseGbk + "\377"s), kChinese + "\uFFFD"s);
  EXPECT_EQ(read(kCzech + "\305"s), kCzech + "\uFFFD"s);
  EXPECT_THAT(decodeText(kCzech + "\305"s, "a").notice, HasSubstr("1 byte that cannot be read"));
  Random random(1);
  for (int k = 0; k < 100; ++k) {
    std::string bytes = "a";
    for (Index left = random.between(1, 20); left > 0; --left)
      bytes += static_cast<char>(random.between(0x60, 0xFF));
    EXPECT_EQ(refusalOf([&] { read(bytes); }), "(accepted)");
  }
}

TEST(TextFile, TheCommandLineSaysHowToChangeAGuess) {
  const Scratch folder;
  const Outcome outcome =
      call({"run", "-p", "kůň", "--text-file", folder.write("můj text.txt", kCzech1250)});
  EXPECT_THAT(outcome.out, HasSubstr("1 match at shift 17"));
  EXPECT_THAT(outcome.err, HasSubstr("--encoding"));
}

TEST(TextFile, AGuessIsReadAsWhatSystemsWriteUnderItsName) {
  EXPECT_EQ(read("\202\261\202\352\202\315\223\372\226{"
                 "\214\352\202\314\225\266\217\315\202\305\202\267\201B\225\266\216\232\227\361\202"
                 "\360\222T\202\265\202\334\202\267\201B\207@ C:\134data ~x"),
            "これは日本語の文章です。文字列を探します。① C:\\data ~x");
  EXPECT_EQ(read("\300\322\311\322\344\267\302\340\273\347\271\300\322\311\322\267\325\350\301\325"
                 "\241\322\303\343\252\351\247\322\271\343\271\273\303\320\340\267\310\344\267\302 "
                 "\223\244\351\271\313\322\242\351\315\244\307\322\301\224 "
                 "\343\271\340\315\241\312\322\303\271\325\351"),
            "ภาษาไทยเป็นภาษาที่มีการใช้งานในประเทศไทย “ค้นหาข้อความ” ในเอกสารนี้");
  EXPECT_EQ(read("\033$B$3$l$OF|K\1348l$NJ8>O$G$9!#J8;zNs$rC5$7$^$9!#\033(B"),
            "これは日本語の文章です。文字列を探します。");
  EXPECT_EQ(read("\271\256\300\332\277\255 \260\313\273\366\300\272 \304\304\307\273\305\315 "
                 "\260\372\307\320\300\307 \261\342\272\273 "
                 "\271\256\301\246\300\324\264\317\264\331. \214c\271\346\260\242\307\317"),
            "문자열 검색은 컴퓨터 과학의 기본 문제입니다. 똠방각하");
}

TEST(TextFile, JapaneseMailMayHoldWindowsAdditions) {
  EXPECT_EQ(read("a\033$B-!\033(I1\033(Bb"), "a①ｱb");
}

TEST(TextFile, AStrayNulIsTextWithANotice) {
  for (const std::string& text : {"abc\0defg"s, "a\0b"s, "some words\0\0\0\0\0\0\0\0\0\0\0"s}) {
    EXPECT_EQ(read(text), text);
    EXPECT_THAT(decodeText(text, "sample").notice, HasSubstr("NUL"));
  }
}

TEST(TextFile, OnlyOneLastLineBreakGoes) {
  EXPECT_EQ(read(" a \n\n"), " a \n");
  EXPECT_EQ(read(""), "");
}

TEST(TextFile, OtherFilesAreRefusedByTheirKind) {
  for (const auto& [bytes, kind] : {std::pair{"%PDF-1.7\n"s, "PDF"},
                                    {"PK\3\4word/"s, "Word"},
                                    {"\xD0\xCF\x11\xE0"s, "Word"},
                                    {"\x1F\x8B\x08"s, "gzip"},
                                    {"ab\0\1\2cd"s, "binary"}}) {
    const std::string& file = bytes;
    EXPECT_THAT(refusalOf([&] { read(file); }), HasSubstr(kind));
  }
  EXPECT_THAT(refusalOf([] { read("ab\xFF", "utf-8"); }), HasSubstr("at byte 2"));
  EXPECT_THAT(refusalOf([] { read("ab", "klingon"); }), HasSubstr("no such encoding"));
}

TEST(TextFile, TheLimitIsExact) {
  EXPECT_EQ(decodeText(std::string(kMaxTextSymbols, 'a'), "sample").text.size(), 16'777'216);
  EXPECT_THAT(refusalOf([] { read(std::string(kMaxTextSymbols + 1, 'a')); }),
              HasSubstr("16,777,216"));
}

TEST(Fasta, LosesHeadersAndLineBreaksAndNoMatchCrossesRecords) {
  const Text text =
      decodeText(">one GATC\r\nAAGA\r\nTCGA\r\n\r\n>two\r\nTCGATC\r\n", "sample").text;
  EXPECT_THAT(text.records(), ElementsAre(Record{"one", 0}, Record{"two", 9}));
  for (const Algorithm& algorithm : algorithms()) {
    EXPECT_THAT(Trace({std::string(algorithm.id), text, U"GATC", {.choices = {{"edits", "0"}}}})
                    .matches()
                    .list(),
                ElementsAre(2, 11))
        << algorithm.id;
  }
}

TEST(Fasta, AQuotedMailIsNotFasta) {
  EXPECT_EQ(read("> you wrote\nand I answer"), "> you wrote\nand I answer");
}

}  // namespace
}  // namespace shiftscope
