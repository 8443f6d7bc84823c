// A text as people have it, made into the symbols that they mean.
#pragma once

#include <optional>
#include <string>

#include "files/disk.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {

inline constexpr std::size_t kMaxTextFile = 64 * kMebibyte;
inline constexpr Index kMaxRecords = 200'000;

struct LoadedText {
  Text text;
  /// The encoding, where it had to be guessed.
  std::string guess;
  /// What was done to the text, for the user; empty if nothing worth saying.
  std::string notice;
};

/// `name` is for messages. Throws InputError.
LoadedText decodeText(std::string bytes, const std::string& name, const std::string& encoding = "");
/// CRLF and CR become LF, and a last line break goes.
void tidyLineEnds(std::string& text);
/// The sequences without headers and line breaks; nothing if the text is not FASTA.
std::optional<Text> parseFasta(std::string_view text);

}  // namespace shiftscope
