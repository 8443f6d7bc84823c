#include <zlib.h>

#include "files/texts/text_file.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

std::string sequenceOf(const std::string& bytes, TextFormat format = TextFormat::Auto) {
  return toUtf8(decodeText(bytes, "sample", {.format = format}).text.view());
}

std::string gzipped(std::string bytes) {
  z_stream stream{};
  deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, bytes.size()), 0);
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

TEST(SequenceFiles, EveryFormGivesItsSequenceAndSaysHowItWasRead) {
  const std::vector<std::array<std::string, 3>> cases{
      {"# run 2\n>a\nACGT\nACGT", "ACGTACGT", "FASTA"},
      {"! run 2\n>a\n! more\nACGT\nACGT", "ACGTACGT", "2 lines of comments"},
      {"run 2\n>a\nACGT\nACGT", "ACGTACGT", "FASTA"},
      {">a\nrun 2\nACGT\nACGT", "ACGTACGT", "FASTA"},
      {">a\nsome note\nACGT\nACGT", "ACGTACGT", "FASTA"},
      {"> a\nSample\nACGT\nACGT", "ACGTACGT", "FASTA"},
      {">a\nAC GT\nAC RT", "ACGTACRT", "FASTA"},
      {">a\nac gt\nac rt", "acgtacrt", "FASTA"},
      {">p\nMKVLAAGIEQ LLE\nmkvl", "MKVLAAGIEQLLEmkvl", "FASTA"},
      {"> p\nMKV", "MKV", "FASTA"},
      {">a\n1 ACGT\n5 ACGT", "ACGTACGT", "FASTA"},
      {">a\nACGT 4\nACGT 8", "ACGTACGT", "FASTA"},
      {">a\nACGT\nACGT\n>b\nA.C", "ACGTACGT\036A.C", "2 records"},
      {">a\nACGT\nACGT\n\xEF\xBB\xBF>b\nAC", "ACGTACGT\036AC", "2 records"},
      {">a\nACGT\nGGCC>b second\nTTGA", "ACGTGGCC\036TTGA", "2 records"},
      {">a\nGGCC\xEF\xBB\xBF>b\nTTGA>c\nAC", "GGCC\036TTGA\036AC", "3 records"},
      {"@a\nACGT\n+\n!!@!@b\nTT\n+\n!!", "ACGT\036TT", "2 records"},
      {"LOCUS       a\nORIGIN\n 1 ac\n//LOCUS       b\nORIGIN\n 1 tt\n//", "ac\036tt", "2 records"},
      {"LOCUS       a\n  TITLE     ON THE\n            ORIGIN OF CATS\n            LOCUS "
       "TAG\nORIGIN\n 1 ac\n//",
       "ac", "1 record"},
      {"LOCUS       a   12 bp\nORIGIN\n 1 acgt", "acgt", "“a” has 4 of the 12 symbols"},
      {"ID   a;\nSQ   Sequence 9 BP;\n     ACGT      4", "ACGT", "“a” has 4 of the 9 symbols"},
      {">a length=5\nACGT\n>b len=9\nACGT", "ACGT\036ACGT", "and 1 more"},
      {"@a\nACGTACGT\n+\nGTACGTAC", "ACGTACGT", "FASTQ"},
      {"@a\nAC\nGT\n+a\n@+\n+@\n@b\nTT\n+\n!!", "ACGT\036TT", "FASTQ"},
      {"LOCUS       a   8 bp\nDEFINITION  cat\nORIGIN      \n        1 acgt acgt\n//\nLOCUS       "
       "b\nORIGIN\n 1 tt\n//",
       "acgtacgt\036tt", "GenBank"},
      {"ORIGIN\n        1 ACGTACGT\n//", "ACGTACGT", "GenBank"},
      {"ID   a; SV 1;\nXX\nSQ   Sequence 8 BP; 2 A;\n     ACGT ACGT      8\n//", "ACGTACGT",
       "EMBL"}};
  for (const auto& [file, sequence, said] : cases) {
    for (const std::string& bytes :
         {file, gzipped(file), gzipped(file.substr(0, 5)) + gzipped(file.substr(5))}) {
      const LoadedText loaded = decodeText(bytes, "sample");
      EXPECT_EQ(toUtf8(loaded.text.view()), sequence) << file;
      EXPECT_THAT(loaded.notice, HasSubstr(said));
      EXPECT_EQ(
          loaded.notice.find("cut short") != std::string::npos,
          said.find("more") != std::string::npos || said.find(" of the ") != std::string::npos);
      EXPECT_EQ(loaded.notice.find("gzip") != std::string::npos, bytes != file);
    }
  }
}

TEST(SequenceFiles, WhatOnlyStartsLikeOneIsProseAndTheDecidingLineIsNamed) {
  for (const auto& [file, said] : {std::pair{"> see you\nSure, at ten!", "line 2, “Sure, at ten!”"},
                                   {"> see you\nSure.", "line 2"},
                                   {"> see you\nhello world", "line 2"},
                                   {"> see you\nSure, at ten!\nOK", "line 2"},
                                   {">a\nACGT\n\nAC?T", "line 4"},
                                   {"@a\nACGT\n+\n!!", "line 1"},
                                   {"@bob see you\nSure, at ten!", "line 2"}}) {
    EXPECT_EQ(sequenceOf(file), file);
    EXPECT_THAT(decodeText(file, "sample").notice, HasSubstr(said));
  }
  for (const char* prose :
       {"Bob wrote:\n> see you\nThanks", "ORIGIN OF SPECIES\nby Darwin", "# notes\nACGT"}) {
    EXPECT_EQ(sequenceOf(prose), prose);
    EXPECT_EQ(decodeText(prose, "sample").notice, "");
  }
}

TEST(SequenceFiles, AFormatThatIsNamedOverridesTheGuess) {
  EXPECT_EQ(sequenceOf(">a\nACGT", TextFormat::Plain), ">a\nACGT");
  EXPECT_EQ(sequenceOf("ACGT\nACGT", TextFormat::Fasta), "ACGTACGT");
  EXPECT_EQ(sequenceOf(">a\nACGT\nGGCC>b second\nTTGA", TextFormat::Fasta), "ACGTGGCC\036TTGA");
  EXPECT_EQ(sequenceOf("> p\nmkv", TextFormat::Fasta), "mkv");
  EXPECT_THAT(refusalOf([] { sequenceOf(">a\nACGT", TextFormat::Fastq); }), HasSubstr("line 1"));
  const Scratch folder;
  EXPECT_THAT(printed({"run", "-p", ">", "--text-format", "plain", "--text-file",
                       folder.write("a.fa", ">a\nACGT")}),
              HasSubstr("1 match"));
}

TEST(SequenceFiles, GzipIsLimitedByItsUnpackedSize) {
  const std::string mebibyte = gzipped(std::string(kMebibyte, 'A'));
  std::string bomb;
  for (int k = 0; k < 4'000; ++k) bomb += mebibyte;
  EXPECT_THAT(refusalOf([&] { sequenceOf(bomb); }), HasSubstr("limit of 64 MiB"));
  EXPECT_THAT(refusalOf([&] { sequenceOf(mebibyte.substr(0, 100)); }), HasSubstr("damaged"));
}

}  // namespace
}  // namespace shiftscope
