// A list of keywords as people keep it in a file.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

enum class KeywordFormat { Auto, Lines };
inline constexpr std::array<std::string_view, 2> kKeywordFormatNames{"auto", "lines"};

struct KeywordFile {
  std::vector<Symbols> keywords;
  /// Follows "was read as"; empty where the lines were taken as they stand.
  std::string form;
  /// The file is hardly meant as a text to search in.
  bool evident = false;

  [[nodiscard]] std::string notice(const std::string& name) const;
};

/// Each record of a sequence file is a line. `name` tells a CSV file by its ending.
KeywordFile readKeywords(const Text& file, const std::string& name, KeywordFormat format);

}  // namespace shiftscope
