// A finding and the cases, as text and as JSON.
#pragma once

#include "files/json_input.hpp"
#include "lesson/lesson.hpp"
#include "shiftscope/program_check.hpp"

namespace shiftscope {

Json findingToJson(const Finding& found);
/// The input with what was expected and what came, on a line each.
std::string describeInput(const Finding& found);
/// All that follows the verdict's sentence.
std::string describeFault(const ProgramReport& report);
/// The input that fails, in Break it if the program is like a classic mistake.
Exhibit exhibitOf(const ProgramReport& report);

/// Each with its right answer.
Json casesToJson(SymbolView alphabet, AnswerForm form);

}  // namespace shiftscope
