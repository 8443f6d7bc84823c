// The usual words for the first step and the last. A narrator may have its own.
#pragma once

#include "shiftscope/trace.hpp"

namespace shiftscope {

void tellWhatIsSought(Frame& frame, const Trace& trace);
/// The matches as the headline; as the reason, why it has ended and then `work_done`.
void tellResult(Frame& frame, const Trace& trace, const std::string& work_done);
/// The headlines of those two steps, where there are several keywords.
std::string whatKeywordsAreSought(const Trace& trace);
std::string whatKeywordsWereFound(const Trace& trace);

}  // namespace shiftscope
