// Divides a run of the pseudocode among its steps. A step has the lines that led up to its event,
// and some also have those that follow from it, up to the next turn of a loop.
#pragma once

#include <algorithm>
#include <cstring>
#include <limits>
#include <span>
#include <type_traits>

#include "trace/engine.hpp"

namespace shiftscope {

using Line = int;
/// The value of a variable that the code has not assigned yet.
inline constexpr Index kUnset = std::numeric_limits<Index>::min();

/// What it takes to put a step into words later. `Values` holds the code's variables.
template <class A, class Values>
struct Pause {
  Values at_event;
  Values after;
  std::array<Index, 3> note{};
  bool awaits_line = false;
  void (*explain)(const A&, Frame&, const Pause&) = nullptr;

  template <class Note>
  void keep(const Note& given) {
    static_assert(std::is_trivially_copyable_v<Note> && sizeof given <= sizeof note);
    if constexpr (!std::is_empty_v<Note>) std::memcpy(note.data(), &given, sizeof given);
    explain = [](const A& algorithm, Frame& frame, const Pause& pause) {
      Note kept{};
      std::memcpy(static_cast<void*>(&kept), pause.note.data(), sizeof kept);
      if constexpr (!std::is_same_v<Note, Bookend>) algorithm.explain(frame, kept);
    };
  }

  /// `before` is as the last step left them.
  void tell(const A& algorithm, Frame& frame, std::span<const Line> lines,
            const Values& before) const {
    frame.lines.assign(lines.begin(), lines.end());
    frame.awaits_line = awaits_line;
    const bool opens = frame.step.event == Event::Begin || frame.step.event == Event::Start;
    frame.variables = algorithm.variables(after);
    const std::vector<Variable> during = algorithm.variables(at_event);
    const std::vector<Variable> earlier = algorithm.variables(before);
    for (std::size_t k = 0; k < frame.variables.size(); ++k) {
      Variable& variable = frame.variables[k];
      const Variable& was = (during[k].now != variable.now ? during : earlier)[k];
      variable.changed = was.now != variable.now && !opens && !variable.now.empty();
      if (variable.changed && !was.now.empty()) variable.value = was.value + "→" + variable.value;
    }
    if constexpr (requires { algorithm.depict(frame, at_event); })
      algorithm.depict(frame, at_event);
    explain(algorithm, frame, *this);
  }
};

/// `Out` is called with each step once it is whole, its lines and its Pause.
template <class A, class Values, class Out>
class Debugger {
 public:
  Debugger(const Pseudocode& code, Phase phase, const Values& live, Out out)
      : code_(code), phase_(phase), live_(live), out_(std::move(out)) {}

  [[nodiscard]] Line numberOf(LineLabel label) const { return code_.find(phase_, label).number; }
  /// Call after the line's assignments. `holds` is what it has found, if it is a test.
  void ran(LineLabel label, bool holds) {
    const Pseudocode::Numbered line = code_.find(phase_, label);
    if (line.begins_step && !(leadsOn() && (holds || step_.event != Event::Shift))) close();
    add(line.number);
  }
  void add(Line line) {
    lines_.push_back(line);
    if (open_) pause_.after = live_;
  }
  /// For a line that decides the step in hand.
  void settles(LineLabel label) { add(step_.line = numberOf(label)); }

  void step(const Step& step, const auto& note) {
    close();
    step_ = step;
    pause_.at_event = pause_.after = live_;
    pause_.keep(note);
    open_ = true;
    if (leadsOn()) return;
    lines_.push_back(step.line);
    if (!decides()) close();
  }

  /// In the place of `step`, for one that nobody looks at.
  void skip() {
    open_ = false;
    lines_.clear();
  }

  /// Ends the step in hand.
  void close() {
    if (!open_) return;
    open_ = false;
    // The pattern can move where no line says so; the line that it has moved for stands in.
    pause_.awaits_line = std::ranges::find(lines_, step_.line) == lines_.end();
    if (pause_.awaits_line) lines_.push_back(step_.line);
    for (const Line line : lines_) step_.lines |= lineBit(line);
    last_line_ = lines_.back();
    out_(step_, lines_, pause_);
    lines_.clear();
  }

  /// For a step whose own line has been reported already, or is the last step's.
  Line takeLastLine() {
    if (lines_.empty()) return last_line_;
    const Line last = lines_.back();
    lines_.pop_back();
    return last;
  }
  /// The lines that no step has yet.
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }

 private:
  /// Such a step sets the scene for the next, so it has all the lines up to that.
  [[nodiscard]] bool leadsOn() const {
    return step_.event == Event::Shift || step_.event == Event::Begin ||
           step_.event == Event::Start;
  }
  [[nodiscard]] bool decides() const {
    return step_.event == Event::Compare || step_.event == Event::HashTest ||
           step_.event == Event::Transition || step_.event == Event::Length ||
           step_.event == Event::Edge;
  }

  const Pseudocode& code_;
  Phase phase_;
  const Values& live_;
  Out out_;
  std::vector<Line> lines_;
  Line last_line_ = 0;
  Step step_;
  Pause<A, Values> pause_;
  bool open_ = false;
};

/// The calls that report lines, for a recorder whose `lines()` takes them as a Debugger does.
template <class Owner>
class LineCalls {
 public:
  /// The line has done its work.
  void ran(LineLabel line) { test(line, true); }
  /// The line has tested `holds`.
  bool test(LineLabel line, bool holds) {
    owner().lines().ran(line, holds);
    return holds;
  }
  /// As `test`, for the first half of a condition whose second half is an event.
  bool guard(LineLabel line, bool holds) { return holds || test(line, false); }
  /// The line has found a pair equal that the last event compared already.
  bool confirms(LineLabel line) {
    owner().lines().settles(line);
    return true;
  }

 private:
  Owner& owner() { return static_cast<Owner&>(*this); }
};

}  // namespace shiftscope
