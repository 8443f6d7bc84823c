// Runs a user's own program: with no shell, within limits, and leaving no process behind. It is no
// sandbox.
#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope {

struct Invocation {
  std::vector<std::string> words;
  std::string input;
  double seconds = 1;
};

inline constexpr std::size_t kMostProgramOutput = 2'000'000;

struct Ran {
  enum class End { Exited, Crashed, TimedOut, Flooded };
  End end = End::Exited;
  int status = 0;
  /// Of a crash, in the system's words.
  std::string cause;
  std::string output;
  std::string errors;
  /// That the processor spent on it.
  double seconds = 0;
};

/// The program could not be started at all.
struct NotStarted : InputError {
  using InputError::InputError;
};

/// Side by side. Those after one that is timed out or floods may be left out. `progress` ends them
/// all by throwing.
std::vector<Ran> runPrograms(const std::vector<Invocation>& invocations, const Progress& progress);
/// Each desktop system has its own. Once `abandoned` is set, the result means nothing.
Ran runWithinLimits(const Invocation& invocation, const std::atomic<bool>& abandoned);

}  // namespace shiftscope
