// An algorithm's pseudocode as it is written in the source, and as one problem shows it.
//
//   symbol  > for i ← {0|1} to {n − 1|n}
//   fits    |   stop if i − j > n − m      @ stop=fit
//
// - The label on the left is how the loop reports the line. Each phase has its own labels.
// - A line with `>` begins a new step; with `|` it may still join the step before (debugger.hpp).
// - `{a|b}` is a in base 0 and b in base 1.
// - After `@` stand the choices that the line needs: `name=value` or `name≠value`, all of them.
//   Lines with one label are alternatives.
// - The line `report` gains ", stop" where only the first match is wanted.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "shiftscope/algorithm.hpp"

namespace shiftscope {

/// FNV-1a.
constexpr std::uint32_t hashOfLabel(std::string_view label) {
  std::uint32_t hash = 2'166'136'261U;
  for (const char c : label) hash = (hash ^ static_cast<unsigned char>(c)) * 16'777'619U;
  return hash;
}

/// Hashed while compiling, so a replay compares no strings and a recording drops it altogether.
struct LineLabel {
  consteval LineLabel(const char* label) : name(label), hash(hashOfLabel(label)) {}
  const char* name;
  std::uint32_t hash;
};

class Listing {
 public:
  /// Lines that a rule contributes, and choices that all of them need.
  struct Part {
    Part(std::string_view lines, std::string_view needs = "") : text(lines), when(needs) {}
    std::string_view text;
    std::string_view when;
  };
  struct Condition {
    std::string_view choice;
    std::string_view value;
    bool equal = true;
  };
  struct Entry {
    Phase phase = Phase::Search;
    std::string_view label;
    bool begins_step = false;
    std::string text;
    std::vector<Condition> conditions;
  };

  /// The parts must outlive it, as literals do.
  Listing(std::initializer_list<Part> preprocess, std::initializer_list<Part> search);

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// One phase in the markup that `Algorithm::search_code` describes.
  [[nodiscard]] std::string_view marked(Phase phase) const {
    return phase == Phase::Search ? marked_search_ : marked_preprocess_;
  }

 private:
  void add(Phase phase, std::string_view line, std::string_view when);

  std::vector<Entry> entries_;
  std::string marked_preprocess_;
  std::string marked_search_;
};

/// The lines that a problem's choices pick, numbered, in its base and its course's names.
class Pseudocode {
 public:
  Pseudocode(const Problem& problem, int base);

  struct Numbered {
    int number = 0;
    bool begins_step = false;
  };
  [[nodiscard]] const std::vector<CodeLine>& lines() const { return lines_; }
  /// Throws std::logic_error for a label that no line on show has.
  [[nodiscard]] Numbered find(Phase phase, LineLabel label) const;
  [[nodiscard]] Numbered firstOfSearch() const { return first_of_search_; }

 private:
  struct Slot {
    std::uint32_t key = 0;
    Numbered line;
  };
  /// Open addressing. A step's `lines` has 64 bits, so this is never more than half full.
  static constexpr std::size_t kSlots = 128;
  [[nodiscard]] std::size_t slotOf(std::uint32_t key) const;

  std::vector<CodeLine> lines_;
  std::array<Slot, kSlots> slots_{};
  Numbered first_of_search_;
};

}  // namespace shiftscope
