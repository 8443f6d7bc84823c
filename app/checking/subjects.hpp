// A student's program or Python function, as something that the core can call.
#pragma once

#include "shiftscope/program_check.hpp"

namespace shiftscope {

inline constexpr std::string_view kNoSandbox =
    "This runs the program with your rights. It is no sandbox.";

struct NamedProgram {
  /// A program and its arguments, or a Python file alone.
  std::vector<std::string> words;
  /// In a Python file; empty for the likeliest.
  std::string function;
};

struct CheckedProgram {
  /// "the function search", or the command.
  std::string title;
  ProgramReport report;
};

/// Throws an InputError where the program cannot be started or does not compile.
CheckedProgram checkNamedProgram(const NamedProgram& program, CheckPlan plan);

/// Splits at spaces, except within quotation marks. Nothing else has a meaning.
std::vector<std::string> wordsOfCommand(std::string_view line);

}  // namespace shiftscope
