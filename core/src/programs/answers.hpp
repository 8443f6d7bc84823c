// What a program prints, read in one convention.
#pragma once

#include "shiftscope/program_check.hpp"

namespace shiftscope::programs {

struct Reading {
  InputForm input = InputForm::TextFirst;
  AnswerForm answer = AnswerForm::Places;
  /// Which one, for a table.
  Convention table;

  [[nodiscard]] ProgramCall callFor(const Sample& sample) const;
  /// The numbers in the output; words and brackets are passed over.
  [[nodiscard]] std::vector<Index> numbersIn(const std::string& output) const;
  [[nodiscard]] bool accepts(const std::string& output, const Sample& sample) const;
  /// Whether the output is the right answer to a text that had these matches.
  [[nodiscard]] bool says(const std::string& output, const Sample& sample,
                          const std::vector<Index>& shifts) const;
  [[nodiscard]] Finding judge(const ProgramReply& reply, const Sample& sample) const;
  [[nodiscard]] std::string describe(bool is_function) const;
};

/// Those of any form that the output is, for this pattern.
std::vector<Convention> tablesIn(const std::string& output, const Sample& sample, Courses courses);

}  // namespace shiftscope::programs
