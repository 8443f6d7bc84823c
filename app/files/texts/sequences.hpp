// Sequence files: FASTA, FASTQ, GenBank and EMBL, without their headers, numbers and line breaks.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr Index kMaxRecords = 200'000;

enum class TextFormat { Auto, Plain, Fasta, Fastq, GenBank, Embl };
/// In that order: as the command line and as a reader has them.
inline constexpr std::array<std::string_view, 6> kTextFormatNames{"auto",  "plain",   "fasta",
                                                                  "fastq", "genbank", "embl"};
inline constexpr std::array<std::string_view, 6> kTextFormatTitles{"Detect", "Plain text", "FASTA",
                                                                   "FASTQ",  "GenBank",    "EMBL"};

struct Sequences {
  /// What the text starts like; Plain if it is like none.
  TextFormat format = TextFormat::Plain;
  /// Not set unless it could be read as that.
  std::optional<Text> text;
  /// Else why not, such as "line 2, “Sure!”, is no sequence".
  std::string fault;
  /// Comments and titles that were left out.
  Index skipped = 0;
  /// Names a record that is shorter than it declares; else empty.
  std::string shortfall;
};

/// `text` has LF line ends. A format that is named is read more leniently than one that is
/// detected. Throws InputError for too many records.
Sequences readSequences(std::string_view text, TextFormat format = TextFormat::Auto);

}  // namespace shiftscope
