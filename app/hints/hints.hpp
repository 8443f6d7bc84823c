// What probably went wrong when the input was pasted, and how to mend it. Nothing here changes a
// problem unless it is asked to.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "shiftscope/problem.hpp"

namespace shiftscope {

struct Hint {
  /// The field that it is about.
  Field field = Field::Text;
  std::string message;
  /// The label of the button.
  std::string remedy;
  std::function<void(Problem&)> mend;
};

/// The one that matters most; once that is mended, there may be another. It reads the whole text
/// once.
std::optional<Hint> hintFor(const Problem& problem, const Progress& progress = {});

}  // namespace shiftscope
