// Works out how a program is called and how it answers.
#pragma once

#include "programs/answers.hpp"

namespace shiftscope::programs {

using Answered = std::pair<Sample, ProgramReply>;

/// Calls until all are answered, or one is not answered in time or `enough` says so.
std::vector<Answered> ask(const Subject& subject, const Reading& reading,
                          std::span<const Sample> cases, double limit,
                          const std::function<bool(const Answered&)>& enough = {});

struct Guess {
  /// All that fit the easy inputs best. They share one form of input.
  std::vector<Reading> readings;
  std::vector<Answered> answers;
};

/// Throws UnknownConvention.
Guess guessConvention(const Subject& subject, const CheckPlan& plan);

}  // namespace shiftscope::programs
