// Divides a run of the pseudocode among its steps.
//
// A loop reports two things: lines, which the listing labels, and events, each of which is a step.
// Every line must be lit in exactly one step, so the debugger holds the latest step open for as
// long as lines may still join it, and keeps other lines waiting for the next:
//
//   the step in hand is            it takes its own line   and then
//   a result (write, match, …)     at once                 nothing more
//   a decision (compare, …)        at once                 what follows from it, up to a `>` line
//   a move, the start of a phase   when the line runs      all up to the next event
//
// A move is reported before the lines that make it, so it sets the scene for the next event. The
// one line that it leaves is a loop's failing test, which belongs to the end.
// docs/architecture.md follows one step of KMP through this.
#pragma once

#include <array>
#include <cstring>
#include <functional>
#include <span>
#include <type_traits>
#include <vector>

#include "shiftscope/frame.hpp"
#include "words/listing.hpp"

namespace shiftscope {

class Narrator;

/// A plain struct of integers with its type forgotten, so that one debugger serves every loop.
template <std::size_t Words>
struct Bytes {
  std::array<Index, Words> words{};

  template <class Plain>
  static Bytes of(const Plain& value) {
    static_assert(std::is_trivially_copyable_v<Plain> && sizeof value <= sizeof words);
    Bytes bytes;
    if constexpr (!std::is_empty_v<Plain>) std::memcpy(bytes.words.data(), &value, sizeof value);
    return bytes;
  }
  template <class Plain>
  [[nodiscard]] Plain as() const {
    static_assert(std::is_trivially_copyable_v<Plain> && sizeof(Plain) <= sizeof words);
    Plain value{};
    std::memcpy(static_cast<void*>(&value), words.data(), sizeof value);
    return value;
  }
};

/// A loop's `Setup` or `State`.
using Snapshot = Bytes<8>;

template <class Variables>
std::span<const std::byte> liveBytes(const Variables& variables) {
  static_assert(sizeof variables <= sizeof(Snapshot));
  return std::as_bytes(std::span(&variables, 1));
}

/// What the loop says about an event, with the narrator's `explain` for that type. Words cost a
/// thousand times what a step does, so they are made only for the step on show.
struct Note {
  Bytes<3> fields;
  /// Null for the steps that open and end a phase.
  void (*explain)(const Narrator&, Frame&, const Note&) = nullptr;

  template <class OwnNarrator, class Kind>
  static Note of(const Kind& given) {
    return {Bytes<3>::of(given), [](const Narrator& narrator, Frame& frame, const Note& note) {
              static_cast<const OwnNarrator&>(narrator).explain(frame, note.fields.as<Kind>());
            }};
  }
};

/// A step's share of the run: all that it takes to put the step into words later.
struct Pause {
  std::vector<int> lines;
  /// The step's own line has not run yet.
  bool awaits_line = false;
  /// As the last step left them, at the event, and after the step's last line.
  Snapshot before;
  Snapshot at_event;
  Snapshot after;
  Note note;
};

class Debugger {
 public:
  /// Gets each step once no more lines can join it.
  using Out = std::function<void(const Step&, const Pause&)>;
  /// `live` is the loop's variables, which are read whenever it reports.
  Debugger(const Pseudocode& code, Phase phase, std::span<const std::byte> live, Out out);

  [[nodiscard]] int numberOf(LineLabel label) const { return code_.find(phase_, label).number; }
  /// Call after the line's assignments. `holds` is what the line has found, if it is a test.
  void ran(LineLabel label, bool holds);
  /// The same for a line that becomes the own line of the step in hand.
  void settles(LineLabel label);
  /// The same by number, for a line that no loop reports.
  void add(int line);

  void step(const Step& step, const Note& note);
  /// In the place of `step`, for one that nobody looks at.
  void skip();
  /// Ends the step in hand, if there is one.
  void close();

  /// The lines that no step has yet. Call `close` first.
  [[nodiscard]] const std::vector<int>& waiting() const { return pause_.lines; }
  /// Takes the last of those back; with none, it is the last step's last line.
  int takeLastLine();

 private:
  void look(Snapshot& into) const { std::memcpy(into.words.data(), live_.data(), live_.size()); }

  const Pseudocode& code_;
  Phase phase_;
  std::span<const std::byte> live_;
  Out out_;
  Step step_;
  Pause pause_;
  bool open_ = false;
  int last_line_ = 0;
};

}  // namespace shiftscope
