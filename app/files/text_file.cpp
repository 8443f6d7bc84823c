#include "files/text_file.hpp"

#include <fmt/format.h>

#include "files/encoding.hpp"
#include "text/unicode.hpp"

namespace shiftscope {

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

LoadedText decodeText(std::string bytes, const std::string& name, const std::string& encoding) {
  try {
    auto [utf8, guess] = toUtf8Text(std::move(bytes), encoding);
    tidyLineEnds(utf8);
    LoadedText loaded{.guess = guess};
    if (!guess.empty())
      loaded.notice = fmt::format("“{}” was read as {}, which is a guess.", name, guess);
    if (auto sequences = parseFasta(utf8)) {
      loaded.text = *sequences;
      const Index records = std::ssize(sequences->records());
      loaded.notice += fmt::format("{}“{}” is FASTA: {}, without headers and line breaks{}.",
                                   guess.empty() ? "" : " ", name, counted(records, "record"),
                                   records > 1 ? "; one separator stands between records" : "");
    } else {
      loaded.text = normalised(utf8);
    }
    if (loaded.text.size() > kMaxTextSymbols) {
      throw InputError(fmt::format("has {} symbols; the limit is {}. Use a part of it.",
                                   grouped(loaded.text.size()), grouped(kMaxTextSymbols)));
    }
    return loaded;
  } catch (const InputError& error) {
    throw InputError(fmt::format("“{}” {}", name, error.what()), Field::Text);
  }
}

}  // namespace shiftscope
