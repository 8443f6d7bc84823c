// What a change of a problem does to the things that were said about it.
#pragma once

#include "lesson/lesson.hpp"

namespace shiftscope {

/// Stops outlast a change, since their captions are someone's work.
inline constexpr std::string_view kStopsMayBeOff =
    "The stops were set in another run. Check them and their captions with Page Down.";

inline constexpr std::string_view kCodeIsDropped =
    "This form has other pseudocode, so the edit is gone. Undo (Ctrl+Z) brings it back.";

/// Takes an edit out that was made to another listing. Returns whether there was one.
bool dropForeignCode(Problem& now, const Problem& before);

bool sameInput(const Problem& one, const Problem& other);
/// Those of the first one's algorithm.
bool sameChoices(const Problem& one, const Problem& other);
/// Mends what an exhibit says about a problem that has changed from `before`.
void outdate(Exhibit& exhibit, const Problem& before);

}  // namespace shiftscope
