#pragma once

#include <string>

namespace shiftscope {

struct Utf8Text {
  std::string text;
  /// The encoding, where nothing in the bytes declared it.
  std::string guess;
  /// How many bytes did not fit the guess, and are U+FFFD.
  std::ptrdiff_t unreadable = 0;
};

/// Converts from `encoding`, or from what the bytes look like if that is empty. Throws an
/// InputError, worded to follow the file's name, for a binary file or bytes that do not fit an
/// encoding that is named or marked.
Utf8Text toUtf8Text(std::string bytes, const std::string& encoding);

}  // namespace shiftscope
