// "Find an input that breaks this."
#pragma once

#include "shiftscope/breaking.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {

/// Nothing unless the problem's edited code has a fault that one short input shows.
std::optional<Question> breakQuestion(const Problem& problem);

struct TriedInput {
  Mark mark = Mark::Unreadable;
  std::string feedback;
  /// Null if it is unreadable.
  std::shared_ptr<const Breaking> run;
};
/// `typed` is the text and then the pattern, or the keywords.
TriedInput tryInput(const Problem& problem, const std::string& typed);

}  // namespace shiftscope
