#include "files/texts/fasta.hpp"

#include <algorithm>
#include <charconv>

namespace shiftscope {
namespace {

/// Hardly a word is this long.
constexpr std::size_t kLongerThanWords = 20;
constexpr int kMostTitles = 3;

enum class Likeness { Words, Either, Sequence };

bool madeOf(std::string_view line, std::string_view letters) {
  return std::ranges::all_of(line, [&](char c) {
    return c == ' ' || c == '\t' ||
           letters.find(static_cast<char>(foldAscii(static_cast<unsigned char>(c)))) !=
               std::string_view::npos;
  });
}

/// Without a position before it, or one after it that is right for a record of `length` so far.
std::string_view unnumbered(std::string_view line, Index length) {
  constexpr std::string_view kDigits = "0123456789";
  const std::size_t start = line.find_first_not_of(kDigits);
  if (start != std::string_view::npos && kBlanks.find(line[start]) != std::string_view::npos)
    line = trimmed(line.substr(start));
  const std::size_t end = line.find_last_not_of(kDigits) + 1;
  Index last = -1;
  std::from_chars(line.data() + end, line.data() + line.size(), last);
  return last == length + std::ranges::count_if(line, isResidue) ? trimmed(line.substr(0, end))
                                                                 : line;
}

/// All as long as the first, but for a shorter last one.
bool inEvenBlocks(std::string_view line) {
  const std::size_t size = std::min(line.find_first_of(kBlanks), line.size());
  while (line.size() > size) {
    if (line.find_first_of(kBlanks) != size) return false;
    line = trimmed(line.substr(size));
  }
  return line.find_first_of(kBlanks) == std::string_view::npos;
}

Likeness likenessOf(std::string_view line) {
  if (line.size() >= kLongerThanWords && std::ranges::all_of(line, isResidue))
    return Likeness::Sequence;
  if (!std::ranges::all_of(line, [](char c) { return isResidue(c) || c == ' ' || c == '\t'; }))
    return Likeness::Words;
  const bool capitals = std::ranges::none_of(line, [](char c) { return c >= 'a' && c <= 'z'; });
  if (madeOf(line, "acgtun*-.~") || (capitals && madeOf(line, "acgtunryswkmbdhv*-.~")))
    return Likeness::Sequence;
  if (!inEvenBlocks(line)) return capitals ? Likeness::Either : Likeness::Words;
  return capitals || line.find_first_of(kBlanks) == 10 ? Likeness::Sequence : Likeness::Either;
}

bool isComment(std::string_view line) {
  return std::string_view(";#!").find(line.front()) != std::string_view::npos;
}

bool sequenceFollows(Lines lines) {
  while (lines.next() && isComment(lines.line())) continue;
  return !lines.line().empty() && likenessOf(unnumbered(lines.line(), 0)) == Likeness::Sequence;
}

class FastaReader {
 public:
  FastaReader(std::string_view text, bool named) : lines_(text), named_(named) {}

  Sequences read() {
    if (Lines first = lines_; first.next() && first.line().starts_with('@'))
      return first.fault(TextFormat::Fasta, "is a FASTQ header");
    while (lines_.next()) {
      if (lines_.line().starts_with('>')) {
        takeHeader();
      } else if (isComment(lines_.line())) {
        ++skipped_;
      } else if (!takeLine()) {
        return refusal(lines_);
      }
    }
    if (!records_.begun()) return {};
    // A mail may well end in a line such as "OK".
    const bool doubtful = doubted_ && quotes_ && !has_bases_ &&
                          records_.total() < static_cast<Index>(kLongerThanWords);
    if (!named_ && (doubtful || records_.total() == 0))
      return doubted_ ? refusal(*doubted_)
                      : Sequences{.format = TextFormat::Fasta,
                                  .fault = "no sequence follows its header"};
    Sequences read = records_.finish(TextFormat::Fasta);
    read.skipped = skipped_;
    return read;
  }

 private:
  void takeHeader() {
    if (!records_.begun()) {
      quotes_ = lines_.line().size() == 1 || lines_.line()[1] == ' ' || lines_.line()[1] == '>';
      starts_like_one_ = titles_ == 0 || !quotes_;
    }
    records_.begin(lines_.line().substr(1), declaredLength(lines_.line(), false));
    titles_ = 0;
  }

  /// Parts a sequence's last line from a header that is glued to it.
  void unglue() {
    const std::size_t header = lines_.line().find('>');
    if (header == std::string_view::npos || !(records_.begun() || named_)) return;
    Lines parted = lines_;
    parted.breakAt(header);
    const Likeness likeness =
        likenessOf(unnumbered(parted.line(), records_.begun() ? records_.length() : 0));
    const bool goes_on = records_.begun() && records_.length() > 0;
    if (likeness == Likeness::Sequence || (likeness == Likeness::Either && goes_on))
      lines_ = parted;
  }

  bool takeLine() {
    unglue();
    if (named_ && !records_.begun() &&
        likenessOf(unnumbered(lines_.line(), 0)) == Likeness::Sequence)
      records_.begin("");
    if (!records_.begun()) return takeTitle();
    const std::string_view residues = unnumbered(lines_.line(), records_.length());
    const Likeness likeness = likenessOf(residues);
    const bool opens = records_.length() == 0;
    if (likeness == Likeness::Words ||
        (likeness == Likeness::Either && opens && sequenceFollows(lines_)))
      return (opens || named_) && takeTitle();
    if (likeness == Likeness::Either && !doubted_) doubted_ = lines_;
    has_bases_ = has_bases_ || (residues.size() >= 4 && madeOf(residues, "acgtun"));
    records_.add(residues);
    return true;
  }

  bool takeTitle() {
    if (records_.begun() && !doubted_) doubted_ = lines_;
    ++skipped_;
    return named_ || ++titles_ <= kMostTitles;
  }

  /// Where nothing but words has followed the header, the first of them decided.
  [[nodiscard]] Sequences refusal(const Lines& at) const {
    if (!starts_like_one_) return {};
    return (doubted_ && !has_bases_ ? *doubted_ : at).fault(TextFormat::Fasta, "is no sequence");
  }

  Lines lines_;
  bool named_;
  Records records_;
  Index skipped_ = 0;
  int titles_ = 0;
  /// The first header looks like a quotation.
  bool quotes_ = false;
  bool starts_like_one_ = false;
  bool has_bases_ = false;
  /// The first line after a header that could be words.
  std::optional<Lines> doubted_;
};

}  // namespace

Sequences readFasta(std::string_view text, bool named) { return FastaReader(text, named).read(); }

}  // namespace shiftscope
