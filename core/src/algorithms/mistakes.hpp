// Each family lists its mistakes in its own folder.
#pragma once

#include "shiftscope/mistakes.hpp"

namespace shiftscope {

std::vector<Mistake> naiveMistakes();
std::vector<Mistake> hashingMistakes();
std::vector<Mistake> automatonMistakes();
std::vector<Mistake> borderMistakes();
std::vector<Mistake> jumpMistakes();
std::vector<Mistake> boxMistakes();
std::vector<Mistake> trieMistakes();

}  // namespace shiftscope
