#include "files/text_file.hpp"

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

std::string saved(std::string_view text, const char* encoding) {
  gsize size = 0;
  const Handle<char, g_free> bytes(
      g_convert(text.data(), std::ssize(text), encoding, "UTF-8", nullptr, &size, nullptr));
  return {bytes.get(), size};
}

std::string withLineEnds(std::string_view text, std::string_view end) {
  std::string out;
  for (const char c : text) out += c == '\n' ? end : std::string_view(&c, 1);
  return out;
}

std::string read(const std::string& bytes, const std::string& encoding = "") {
  return toUtf8(decodeText(bytes, "sample", encoding).text.view());
}

TEST(TextFile, EveryUnicodeFormGivesTheCleanText) {
  for (const std::string text :
       {kCzech, kDanish, kRussian, kChinese, "plain\nASCII", "नमस्ते दुनिया\n😀 foo"}) {
    const std::string decomposed = takeString(g_utf8_normalize(text.c_str(), -1, G_NORMALIZE_NFD));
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
  for (const auto& [text, encoding] : {std::pair{kCzech, "CP1250"},
                                       {kDanish, "CP1252"},
                                       {kRussian, "CP1251"},
                                       {kChinese, "GBK"},
                                       {"stays mainly on the plain 曹鹅潮绷", "GBK"}}) {
    const LoadedText loaded = decodeText(saved(text, encoding), "sample");
    EXPECT_EQ(toUtf8(loaded.text.view()), text);
    ASSERT_NE(loaded.guess, "");
    EXPECT_THAT(loaded.notice, HasSubstr(loaded.guess));
    EXPECT_EQ(decodeText(saved(text, encoding), "sample", encoding).notice, "");
  }
}

TEST(TextFile, TheCommandLineSaysHowToChangeAGuess) {
  const Scratch folder;
  const Outcome outcome = call(
      {"run", "-p", "kůň", "--text-file", folder.write("můj text.txt", saved(kCzech, "CP1250"))});
  EXPECT_THAT(outcome.out, HasSubstr("1 match at shift 17"));
  EXPECT_THAT(outcome.err, HasSubstr("--encoding"));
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
    EXPECT_THAT(Trace({std::string(algorithm.id), text, U"GATC"}).matches().list(),
                ElementsAre(2, 11))
        << algorithm.id;
  }
}

TEST(Fasta, AQuotedMailIsNotFasta) {
  EXPECT_EQ(read("> you wrote\nand I answer"), "> you wrote\nand I answer");
}

}  // namespace
}  // namespace shiftscope
