// A later run of the search, which shows its steps to a visitor for as long as that wants them.
#pragma once

#include "trace/engine.hpp"

namespace shiftscope {

class Replay {
 public:
  /// The steps before `from` are run and not shown.
  Replay(const Pseudocode& code, std::span<const std::byte> live, Index from,
         const StepVisitor& visitor);
  Replay(const Replay&) = delete;
  Replay& operator=(const Replay&) = delete;
  ~Replay() = default;

  /// Starts at the step that opens the search, not at a checkpoint. Returns the cursor after it.
  Cursor open(const Step& opening, const std::vector<int>& leading_lines);
  /// Adds the last step, once the loop has returned.
  void end(const Cursor& at);

  // What a Recorder calls.
  [[nodiscard]] bool turn(const Cursor&) const { return wanted_; }
  static void hit(Index, bool) {}
  void ran(LineLabel line, bool holds) {
    if (following_) debugger_.ran(line, holds);
  }
  void settles(LineLabel line) {
    if (following_) debugger_.settles(line);
  }
  void step(const Cursor& at, LineLabel line, const Step& event, const Note& note);

 protected:
  /// A step's lines and changes depend on no more than the few before it.
  bool skips(const Cursor& at) {
    constexpr Index kRunUp = 3;
    const bool early = at.step + kRunUp < from_;
    if (early && following_) debugger_.skip();
    following_ = !early && visitor_.needs_lines;
    return early;
  }

 private:
  void take(const Cursor& at, int line, const Step& event, const Note& note);
  void show(const Step& step, const Pause& pause);

  const Pseudocode& code_;
  const StepVisitor& visitor_;
  const Pause no_lines_;
  Index from_;
  bool wanted_ = true;
  /// Whether lines go to the debugger: not if nobody wants them, nor long before `from_`.
  bool following_;
  Debugger debugger_;
};

/// Ties each note to the narrator that can explain it.
template <class OwnNarrator>
struct ReplayFor : Replay {
  using Replay::Replay;
  void step(const Cursor& at, LineLabel line, const Step& event, const auto& note) {
    if (!skips(at)) Replay::step(at, line, event, Note::of<OwnNarrator>(note));
  }
};

}  // namespace shiftscope
