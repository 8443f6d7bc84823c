#pragma once

#include "files/built_in/courses.hpp"
#include "files/lessons/lesson_file.hpp"

namespace shiftscope {

inline constexpr std::string_view kOpeningExample = "kmp-first";
/// What released options and links take a missing text or pattern from.
inline constexpr std::string_view kExampleUnderOptions = "kmp-ababaca";

struct Example {
  std::string id;
  /// Its notes say what to watch.
  Exhibit exhibit;
  /// What is true of it in every form of its algorithm's family; empty if its point needs its own.
  std::string notes_in_any_course;
};

const std::vector<Example>& examples();
/// Throws an InputError that lists the ids.
const Example& findExample(std::string_view id);

const Example& exampleOf(const Course& course);

/// What a first start and a new lesson hold, for the course with this id if there is one.
Lesson openingLesson(std::string_view course = "");

/// Whether the title and notes are an example's.
bool isStock(const Exhibit& exhibit);
/// Whether someone has given it a title or notes.
bool hasOwnWords(Exhibit exhibit);
/// For a lesson inside a file for others. An example's notes stay, since they are nobody's answers.
Exhibit withoutOwnNotes(Exhibit exhibit);
/// Clears the title and notes that came with an example or an exercise, which are untrue of any
/// other input. A teacher's own are kept.
void dropStockWords(Exhibit& exhibit);

}  // namespace shiftscope
