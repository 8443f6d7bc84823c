// A text as people have it, made into the symbols that they mean.
#pragma once

#include <string>

#include "files/disk.hpp"
#include "files/texts/keyword_file.hpp"
#include "files/texts/sequences.hpp"

namespace shiftscope {

inline constexpr std::size_t kMaxTextFile = 64 * kMebibyte;

/// What the user has said about a file; the rest is detected.
struct ReadAs {
  std::string encoding;
  TextFormat format = TextFormat::Auto;
  /// Set where the file holds the keywords, not the text.
  std::optional<KeywordFormat> keywords;
};

struct LoadedText {
  Text text;
  /// The encoding, where it had to be guessed.
  std::string guess;
  /// What was done to the text, for the user; empty if it is plain text, taken as it stands.
  std::string notice;
  /// It may be meant as another format.
  bool doubts_format = false;
};

/// `name` is for messages. Throws InputError.
LoadedText decodeText(std::string bytes, const std::string& name, const ReadAs& as = {});
/// CRLF and CR become LF, and a last line break goes.
void tidyLineEnds(std::string& text);

}  // namespace shiftscope
