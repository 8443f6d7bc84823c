// Tells from a table whose conventions it follows.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "shiftscope/course.hpp"
#include "shiftscope/practice.hpp"

namespace shiftscope {

using Courses = std::span<const std::shared_ptr<const Course>>;

/// One table of one form, for the pattern in question.
struct Convention {
  /// Null where no course has this form.
  std::shared_ptr<const Course> course;
  std::string algorithm;
  int base = 0;
  /// "nextval[j]".
  std::string table;
  std::vector<Index> values;
  /// The names of those entries.
  std::vector<std::string> entries;
  /// Those that the form needs beyond its course's, by name.
  std::map<std::string, std::string, std::less<>> choices{};

  /// The algorithm, course, choices and base set, and nothing else.
  [[nodiscard]] Problem problem() const;
  /// "nextval[j] of KMP with nextval (Yan Weimin), indices from 1".
  [[nodiscard]] std::string describe() const;
};

struct Identification {
  /// Courses first, each form once.
  std::vector<Convention> fitting;
  /// Where none fits: the nearest, and a sentence on the first entry that differs.
  std::optional<Convention> nearest;
  std::string difference;
  /// Where none fits: those that begin as was typed, and a sentence that asks for what tells them
  /// apart.
  std::vector<Convention> partial{};
  std::string question{};
};

/// Reads a table as people type it: "011234", "[-1, 0, 0]", "f = −1 −1 0". Throws InputError.
std::vector<Index> parseTable(std::string_view typed, Index pattern_length);
/// An entry past the pattern's end, or for all other symbols, may be given or left out.
Identification identify(SymbolView pattern, const std::vector<Index>& table, Courses courses);

/// The same from the table as it is typed: a row, or entries with their labels ("O=2 T=1", "a: 1 1
/// 3"), with a dash for one that is not defined. Of several `patterns`, an algorithm that takes one
/// gets the last. `nearest` is set only if two thirds of it agree. Throws InputError.
Identification identifyTyped(const std::vector<Symbols>& patterns, std::string_view typed,
                             Courses courses);

/// The entries of that form's table for another pattern, and whether `typed` gives them.
std::pair<std::vector<Index>, bool> checkTable(const Convention& form, SymbolView pattern,
                                               std::string_view typed);

/// Says so if `given`, from the entry that is asked for on, is right in another convention of the
/// same family of algorithms; else empty.
std::string otherConvention(const Trace& trace, const Question& question,
                            const std::vector<Index>& given, Courses courses);

}  // namespace shiftscope
