// The registry: all that the rest of the program knows about an algorithm.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "shiftscope/choice.hpp"
#include "shiftscope/problem.hpp"
#include "shiftscope/step.hpp"

namespace shiftscope {

class Engine;
class Listing;
class Trace;

/// The most that any step draws, so that the picture keeps its layout from step to step.
struct Room {
  int brackets_above = 0;
  int brackets_below = 0;
  /// The rows for ghosts that a step needs. Moves that are ruled out are folded to fit them.
  int ghosts = 0;
  /// Preprocessing slides a copy of the pattern along the pattern.
  bool copy = false;
  /// The last row of values has words under its cells.
  bool captions = false;
  /// Practice's feedback draws a wrong move and the match that it would skip.
  int feedback_ghosts = 0;
  /// How many of the latest alignments are worth smaller cells.
  int alignments = 4;
  /// Whether preprocessing's definitions are, too.
  bool definitions = true;
  /// The columns that a figure leaves for the pattern past the text's end.
  int overhang = 2;
  /// A whole step's least height, in lines of type.
  int height = 16;
  /// Moves skip shifts, so more rows for ghosts would show more.
  bool skips = false;
  /// The most rows of a lattice that are on show together.
  int lattice_rows = 12;
};

/// One of the `Counters` that mean something for an algorithm.
struct CounterInfo {
  std::string_view name;
  Count Counters::*count = nullptr;
  Phase phase = Phase::Search;
  /// False for one that only the totals show.
  bool beside_steps = true;
};

/// A lettered part of a worksheet.
struct WorksheetTask {
  /// What is drawn under its words, to be filled in.
  enum class Figure { None, Tree, Tables, Tracks, Alignments, Rows };
  Figure figure = Figure::None;
  /// With blanks, and the same with the answers in them.
  std::string words;
  std::string answered;
};

/// The options that an algorithm reads and the kinds of work that it does.
struct Traits {
  bool hashes = false;
  bool galil = false;
  /// Reads each symbol once through a table and makes no comparisons.
  bool transitions = false;
  /// Always moves by one, so the next shift is no question.
  bool unit_shifts = false;
  /// Searches for several patterns at once.
  bool keywords = false;
  /// Preprocesses the text and not the pattern. Nothing slides then: `Step::shift` stays 0, the
  /// search moves by `Counters::narrowings`, and matches are found in no order of the text.
  bool indexes = false;
  /// Finds matches with edits, which is another job than the others do. `Step::shift` is the place
  /// of the text that it has come to.
  bool approximate = false;
};

/// The names of the matched length of an algorithm that falls back along borders.
struct Potential {
  std::string_view preprocess;
  std::string_view search;
  /// They are places of the pattern, which follow the index base.
  bool are_places = false;
};

/// The textbook's limit on the search's comparisons, or transitions where it makes none.
struct Bound {
  std::string formula;
  /// Not set where the textbook gives only an order of growth.
  std::optional<Index> value;
};

/// An algorithm's words for one problem's choices and course.
struct Wording {
  std::string title;
  std::string course;
  std::string idea;
  std::string how;
  std::string cost;
  std::string_view preprocess_code;
  std::string_view search_code;
  /// What those two are made from.
  const Listing* listing = nullptr;
};

struct Algorithm {
  std::string_view id;
  std::string_view title;
  std::string_view course;
  int base = 0;
  /// One sentence, then a paragraph.
  std::string_view idea;
  std::string_view how;
  std::string_view cost;
  /// A line of pseudocode each, numbered on from one to the other. `{a|b}` is a in base 0 and b in
  /// base 1; `«galil:a|b»` is a with that choice and b without. A line that comes out empty is left
  /// out. The registry makes both from `listing`.
  std::string_view preprocess_code;
  std::string_view search_code;
  Room room;
  Traits traits;
  std::optional<Potential> potential;
  /// The first, middle and last symbols of the patterns that cost least and most in a text of a's.
  SymbolView best;
  SymbolView worst;
  Bound (*bound)(const Problem&) = nullptr;
  /// Whether a run shows enough of the algorithm to be an exercise; null if any does.
  bool (*worth_solving)(std::span<const Step>) = nullptr;
  std::unique_ptr<Engine> (*make)(const Input&) = nullptr;
  /// Menus group by it.
  std::string_view family{};
  std::vector<Choice> choices{};
  /// Changes the words where a choice makes the default ones untrue; null if none does.
  void (*adapt)(const Problem&, Wording&) = nullptr;
  /// The id of the algorithm that a comparison first sets it against; empty for the usual ones.
  std::string_view rival{};
  const Listing* listing = nullptr;
  /// In the order that they are shown.
  std::vector<CounterInfo> counters{};
  std::vector<WorksheetTask> (*tasks)(const Trace&) = nullptr;
  /// Other arrangements of its tables. They are no choice of the user's: a course picks one, under
  /// the name `kLayout`.
  std::vector<std::string_view> layouts{};
  /// The most symbols that a text may have; null where that is `kMaxTextSymbols`.
  Index (*longest_text)(const Problem&) = nullptr;
  /// Whether its pseudocode is in the language that `Machine` runs.
  bool editable = true;
  /// Throws an InputError for a problem that only this algorithm refuses; null if it has none.
  void (*check)(const Problem&) = nullptr;
  /// Its steps are so cheap that this many times as many lie between two checkpoints.
  Index stride = 1;

  [[nodiscard]] bool indexesText() const { return traits.indexes; }
  [[nodiscard]] bool allowsEdits() const { return traits.approximate; }
  /// Whether its search tries the pattern at one shift after another.
  [[nodiscard]] bool triesShifts() const { return !indexesText() && !allowsEdits(); }
  [[nodiscard]] bool counts(Count Counters::*count) const;
  /// Whether one of its own `choices` has this name.
  [[nodiscard]] bool offers(std::string_view choice) const;
};

const std::vector<Algorithm>& algorithms();
/// Throws an InputError that lists the ids.
const Algorithm& findAlgorithm(std::string_view id);

Wording wordingOf(const Problem& problem);
/// Whether the search goes on to the text's end where the pattern no longer fits.
bool readsWholeText(const Problem& problem);

struct CodeLine {
  int number = 0;
  Phase phase = Phase::Search;
  std::string text;
};

/// With every option as it is by default.
std::vector<CodeLine> pseudocode(const Algorithm& algorithm, int base);
/// As it is for this problem's options. A trace has it ready, as `code()`.
std::vector<CodeLine> pseudocode(const Input& input);

/// A table or a word that the pictures use, or the rule that the search follows.
struct Term {
  std::string name;
  std::string meaning;
  /// Not set if both phases use it.
  std::optional<Phase> phase;
  /// Set where it is a table's definition.
  const Table* table = nullptr;
};

}  // namespace shiftscope
