// A table that preprocessing fills. It remembers when each value was written, so it can be shown
// as it was at any step.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shiftscope/problem.hpp"
#include "shiftscope/step.hpp"

namespace shiftscope {

struct Frame;

/// Gives each symbol of the alphabet, or else of the pattern, a slot; all others share the last.
class Slots {
 public:
  Slots() = default;
  explicit Slots(const Input& input);

  [[nodiscard]] Index of(Symbol symbol) const {
    return slots_[symbol < beyond_ ? symbol : beyond_];
  }
  [[nodiscard]] Index other() const { return std::ssize(keys_); }
  [[nodiscard]] SymbolView keys() const { return keys_; }

  struct Heading {
    std::string label;
    Index slot = 0;
    /// Not set for the heading that stands for all other symbols.
    std::optional<Symbol> symbol;
  };
  /// The keys, the text's other symbols while they are few, then "other".
  [[nodiscard]] const std::vector<Heading>& headings() const { return headings_; }

 private:
  Symbols keys_;
  std::vector<Count> slots_{0};
  Symbol beyond_ = 0;
  std::vector<Heading> headings_;
};

enum class TableShape {
  ByPlace,        ///< a number for each place of the pattern
  BySymbol,       ///< a number for each symbol
  StateBySymbol,  ///< a state for each symbol and state
  BitsBySymbol,   ///< a bit for each symbol and place, written a row at a time
};

struct TableInfo {
  std::string id;
  std::string title;
  /// As the pseudocode writes an entry, with a dot for the key: "π[·]".
  std::string notation;
  /// The letter that the course uses for the key.
  std::string key;
  std::string definition;
  TableShape shape = TableShape::ByPlace;
  Index places = 1;
  /// The values are places of the pattern, so they follow the index base.
  bool holds_places = false;
  /// The values are lengths of borders, so they form chains.
  bool holds_borders = false;
  /// The last place is past the pattern's end, and serves after a match.
  bool ends_past_pattern = false;
  /// A reader sees each value this much larger than it is stored.
  Index offset = 0;
  /// The keys count symbols, from 1, and are no places of the pattern.
  bool keys_count = false;
  /// The keys are the nodes of the frame's tree.
  bool keys_nodes = false;
  /// The keys are the frame's rows, of which a long text has millions.
  bool keys_rows = false;
  bool holds_symbols = false;
  /// A reader sees only the places from this one on, each with a key that is this much larger.
  Index first_place = 0;
  Index key_offset = 0;
};

class Table {
 public:
  Table(TableInfo info, const Input& input);

  [[nodiscard]] const TableInfo& info() const { return info_; }
  [[nodiscard]] const Slots& slots() const { return slots_; }
  [[nodiscard]] bool bySymbol() const { return info_.shape != TableShape::ByPlace; }

  /// The latest values.
  Index operator[](Index place) const { return values_[place]; }
  [[nodiscard]] Index of(Symbol symbol) const { return values_[slots_.of(symbol)]; }
  [[nodiscard]] Index at(Entry entry) const { return values_[cell(entry)]; }
  [[nodiscard]] Entry entryOf(Symbol symbol, Index place = 0) const {
    return {slots_.of(symbol), place};
  }

  /// The value once `step` is done; nothing if it has not been written by then.
  [[nodiscard]] std::optional<Index> valueAt(Entry entry, Index step) const;
  /// The step that wrote that value, or `kNone`.
  [[nodiscard]] Index writtenAt(Entry entry, Index step) const;
  /// The value as a reader sees it: in the index base, a whole row as one string.
  [[nodiscard]] std::string textAt(Entry entry, Index step) const;
  /// A stored value as a reader sees it, and back.
  [[nodiscard]] Index shown(Index value) const {
    return value + info_.offset + (info_.holds_places ? base_ : 0);
  }
  [[nodiscard]] Index stored(Index value) const { return value - shown(0); }
  [[nodiscard]] Index shownPlace(Index place) const;
  /// "π[5]", "Last(c)", "δ(3, a)".
  [[nodiscard]] std::string nameOf(Entry entry) const;
  /// For a sentence, where a bare symbol could be a variable: "Last(“c”)".
  [[nodiscard]] std::string quotedNameOf(Entry entry) const;
  [[nodiscard]] std::string nameFor(std::string_view key) const;

  void define(std::string definition) { info_.definition = std::move(definition); }
  void write(Entry entry, Index value, Index step);
  /// All the values at once, in the place of any `write`. This keeps four bytes for each.
  void fill(std::vector<Count> values, Index step);

  /// Shows on a frame why a value is wrong for an entry. Without it, the definition is shown.
  std::function<void(Frame&, Entry, Index)> refute;
  /// Shows on a frame what an entry is about, where that is not a place of the pattern.
  std::function<void(Frame&, Entry)> pose;

 private:
  [[nodiscard]] std::string nameWith(Entry entry, std::string (*spelled)(Symbol)) const;
  struct Write {
    Count step;
    Count value;
    Count earlier;
  };
  [[nodiscard]] std::optional<Write> lastWrite(Entry entry, Index step) const;
  [[nodiscard]] Index cell(Entry entry) const { return entry.slot * info_.places + entry.place; }

  TableInfo info_;
  Slots slots_;
  int base_;
  std::vector<Count> values_;
  std::vector<Count> latest_;
  std::vector<Write> writes_;
  Count filled_at_ = kNone;
};

}  // namespace shiftscope
