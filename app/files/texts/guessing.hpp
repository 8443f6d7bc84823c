// Which encoding bytes are in that are not UTF-8: the one under which they surprise least, given
// how often systems write it and how much the result looks like words.
#pragma once

#include <optional>
#include <string>

#include "files/texts/code_pages.hpp"

namespace shiftscope {

struct Guess {
  std::string encoding;
  /// Set where each byte is a symbol.
  std::optional<CodePage> page;
};

Guess guessEncoding(std::string_view bytes);

}  // namespace shiftscope
