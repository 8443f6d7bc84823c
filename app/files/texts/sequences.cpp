#include "files/texts/sequences.hpp"

#include <algorithm>

#include "files/texts/fasta.hpp"
#include "files/texts/sequence_lines.hpp"

namespace shiftscope {
namespace {

Sequences readFastq(std::string_view text) {
  constexpr TextFormat kFormat = TextFormat::Fastq;
  Records records;
  for (Lines lines(text); lines.next();) {
    const Lines header = lines;
    if (!lines.line().starts_with('@')) return lines.fault(kFormat, "should start a record with @");
    records.begin(lines.line().substr(1), declaredLength(lines.line(), false));
    while (lines.next() && !lines.line().starts_with('+')) {
      if (!std::ranges::all_of(lines.line(), isResidue))
        return lines.fault(kFormat, "is no sequence");
      records.add(lines.line());
    }
    if (lines.line().empty()) return header.fault(kFormat, "starts a record that has no + line");
    // A line of qualities may itself start with @ or +, so only their number ends them.
    Index qualities = 0;
    while (qualities < records.length() && lines.next()) {
      const auto missing = static_cast<std::size_t>(records.length() - qualities);
      const std::string_view beyond = lines.line().substr(std::min(missing, lines.line().size()));
      if (beyond.starts_with('@') || beyond.starts_with(kByteOrderMark)) lines.breakAt(missing);
      qualities += std::ssize(lines.line());
    }
    if (qualities != records.length())
      return header.fault(kFormat, "starts a record with more or fewer qualities than bases");
  }
  return records.begun() ? records.finish(kFormat)
                         : Sequences{.format = kFormat, .fault = "it is empty"};
}

/// The words that start a record and its sequence in GenBank or EMBL.
struct Keywords {
  TextFormat format;
  std::string_view record;
  std::string_view sequence;
};
constexpr std::array kFlatFiles{Keywords{TextFormat::GenBank, "LOCUS", "ORIGIN"},
                                Keywords{TextFormat::Embl, "ID", "SQ"}};

bool startsWithWord(std::string_view line, std::string_view word) {
  return line.substr(0, line.find_first_of(kBlanks)) == word;
}

bool isFirstOfSequence(std::string_view line) {
  return line.starts_with("1 ") && std::ranges::all_of(trimmed(line.substr(1)), [](char c) {
           return isResidue(c) || c == ' ';
         });
}

Sequences readFlatFile(std::string_view text, const Keywords& words) {
  Records records;
  std::string_view title;
  bool in_sequence = false;
  // Keywords stand in the first column, which a paste may have moved.
  std::size_t margin = std::string_view::npos;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = lines.line();
    margin = std::min(margin, lines.indent());
    Lines following = lines;
    if (line.starts_with("//")) {
      lines.breakAt(2);
      in_sequence = false;
    } else if (in_sequence) {
      const auto belongs = [](char c) {
        return isResidue(c) || c == ' ' || c == '\t' || (c >= '0' && c <= '9');
      };
      if (!std::ranges::all_of(line, belongs)) return lines.fault(words.format, "is no sequence");
      records.add(line);
    } else if (startsWithWord(line, words.record) && lines.indent() <= margin) {
      title = line.substr(words.record.size());
    } else if (startsWithWord(line, words.sequence) &&
               (lines.indent() <= margin || declaredLength(line, true) > 0 ||
                (following.next() && isFirstOfSequence(following.line())))) {
      records.begin(title, std::max(declaredLength(title, true), declaredLength(line, true)));
      title = {};
      in_sequence = true;
    }
  }
  if (records.begun() && records.total() > 0) return records.finish(words.format);
  return {.format = words.format,
          .fault = "no sequence follows a line “" + std::string(words.sequence) + "”"};
}

/// Prose can have those words too, but not in columns, nor with a numbered line after them.
TextFormat detect(std::string_view text) {
  constexpr int kLongestPreamble = 12;
  Lines lines(text);
  if (lines.next() && lines.line().starts_with('@')) return TextFormat::Fastq;
  for (int k = 0; k < kLongestPreamble && !lines.line().empty() && !lines.line().starts_with('>');
       ++k) {
    const std::string_view line = lines.line();
    lines.next();
    if (line.starts_with("LOCUS  ") || (k == 0 && line.starts_with("LOCUS ")) ||
        (startsWithWord(line, "ORIGIN") && isFirstOfSequence(lines.line())))
      return TextFormat::GenBank;
    if ((k == 0 && line.starts_with("ID   ")) || line.starts_with("SQ   ")) return TextFormat::Embl;
  }
  return TextFormat::Fasta;
}

}  // namespace

Sequences readSequences(std::string_view text, TextFormat format) {
  const bool named = format != TextFormat::Auto;
  if (!named) format = detect(text);
  if (format == TextFormat::Plain) return {};
  if (format == TextFormat::Fasta) return readFasta(text, named);
  if (format == TextFormat::Fastq) return readFastq(text);
  return readFlatFile(text, *std::ranges::find(kFlatFiles, format, &Keywords::format));
}

}  // namespace shiftscope
