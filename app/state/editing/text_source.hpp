// The file that the text or the keywords on show were read from, so that it can be named and read
// another way.
#pragma once

#include <string>
#include <utility>

#include "files/texts/text_file.hpp"

namespace shiftscope {

class TextSource {
 public:
  /// `before` is the problem that the file has gone into.
  void opened(std::string path, ReadAs as, Problem before) {
    before_ = std::move(before);
    path_ = std::move(path);
    read_as_ = std::move(as);
  }
  /// Once the text is no longer the file's.
  void forget() { *this = {}; }

  [[nodiscard]] bool known() const { return !path_.empty(); }
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] bool holdsText() const { return known() && !read_as_.keywords; }
  [[nodiscard]] const Problem& before() const { return before_; }
  [[nodiscard]] const ReadAs& readAs() const { return read_as_; }

 private:
  std::string path_;
  ReadAs read_as_;
  Problem before_;
};

}  // namespace shiftscope
