#include "files/texts/text_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "files/compression.hpp"
#include "files/texts/encoding.hpp"
#include "platform/file_system.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

std::string_view titleOf(TextFormat format) {
  return kTextFormatTitles.at(static_cast<std::size_t>(format));
}

std::string unpacked(std::string_view gzip) {
  const std::size_t limit = std::min(kMaxTextFile, largestFile());
  Unpacked file = unpack(gzip, limit);
  if (file.outcome == Unpacked::Outcome::TooLarge)
    throw InputError(fmt::format("unpacks to more than the limit of {} MiB. Use a part of it.",
                                 limit / kMebibyte));
  if (file.outcome == Unpacked::Outcome::Damaged)
    throw InputError("is a gzip archive that is damaged or cut short.");
  return std::move(file.bytes);
}

std::string describe(const Sequences& sequences) {
  if (!sequences.text)
    return fmt::format("starts like {} but was read as plain text, because {}",
                       titleOf(sequences.format), sequences.fault);
  const Index records = std::ssize(sequences.text->records());
  return fmt::format("is {}: {}, without headers{} and line breaks{}", titleOf(sequences.format),
                     counted(records, "record"),
                     sequences.format == TextFormat::Fastq   ? ", qualities"
                     : sequences.format != TextFormat::Fasta ? ", numbers, spaces"
                     : sequences.skipped > 0
                         ? ", " + counted(sequences.skipped, "line") + " of comments"
                         : "",
                     records > 1 ? "; one separator stands between records" : "");
}

}  // namespace

void tidyLineEnds(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t k = kept; k < text.size(); ++k) {
    const bool before_line_feed = text[k] == '\r' && k + 1 < text.size() && text[k + 1] == '\n';
    if (!before_line_feed) text[kept++] = text[k] == '\r' ? '\n' : text[k];
  }
  text.resize(kept);
  // Control-Z is how DOS programs mark the end of a file.
  if (text.ends_with('\x1A')) text.pop_back();
  if (text.ends_with('\n')) text.pop_back();
}

LoadedText decodeText(std::string bytes, const std::string& name, const ReadAs& as) {
  try {
    std::vector<std::string> remarks;
    if (isGzip(bytes)) {
      bytes = unpacked(bytes);
      remarks.emplace_back("was unpacked from gzip");
    }
    auto [utf8, guess, unreadable] = toUtf8Text(std::move(bytes), as.encoding);
    tidyLineEnds(utf8);
    if (!guess.empty()) remarks.push_back(fmt::format("was read as {}, which is a guess", guess));
    if (unreadable > 0)
      remarks.push_back(fmt::format("has {} that cannot be read so, shown as \uFFFD",
                                    counted(unreadable, "byte")));
    const Sequences sequences = readSequences(utf8, as.format);
    const bool named = as.format != TextFormat::Auto && as.format != TextFormat::Plain;
    if (named && !sequences.text)
      throw InputError(
          fmt::format("cannot be read as {}: {}.", titleOf(as.format),
                      sequences.fault.empty() ? "it holds no sequence" : sequences.fault));
    if (sequences.text || !sequences.fault.empty()) remarks.push_back(describe(sequences));
    if (!sequences.shortfall.empty()) remarks.push_back("may be cut short: " + sequences.shortfall);
    if (const Index zeros = sequences.text ? 0 : std::ranges::count(utf8, '\0'); zeros > 0)
      remarks.push_back(fmt::format("is plain text with {} (U+0000), kept as symbols",
                                    counted(zeros, "NUL byte")));

    LoadedText loaded{sequences.text ? *sequences.text : Text(normalised(utf8)), guess};
    if (loaded.text.size() > kMaxTextSymbols) {
      throw InputError(fmt::format("has {} symbols; the limit is {}. Use a part of it.",
                                   grouped(loaded.text.size()), grouped(kMaxTextSymbols)));
    }
    if (!remarks.empty())
      loaded.notice = fmt::format("“{}” {}.", name, fmt::join(remarks, ". It "));
    loaded.doubts_format = !sequences.fault.empty() || sequences.skipped > 0;
    return loaded;
  } catch (const InputError& error) {
    throw InputError(fmt::format("“{}” {}", name, error.what()), Field::Text);
  }
}

}  // namespace shiftscope
