#include "trace/debugger.hpp"

#include <algorithm>

namespace shiftscope {
namespace {

bool setsTheScene(Event event) {
  return event == Event::Shift || event == Event::Begin || event == Event::Start;
}

bool decides(Event event) {
  return event == Event::Compare || event == Event::HashTest || event == Event::Transition ||
         event == Event::Length || event == Event::Edge;
}

}  // namespace

Debugger::Debugger(const Pseudocode& code, Phase phase, std::span<const std::byte> live, Out out)
    : code_(code), phase_(phase), live_(live), out_(std::move(out)) {
  look(pause_.before);
}

void Debugger::ran(LineLabel label, bool holds) {
  const Pseudocode::Numbered line = code_.find(phase_, label);
  const bool joins_anyway = setsTheScene(step_.event) && (holds || step_.event != Event::Shift);
  if (line.begins_step && !joins_anyway) close();
  add(line.number);
}

void Debugger::settles(LineLabel label) {
  step_.line = numberOf(label);
  add(step_.line);
}

void Debugger::add(int line) {
  pause_.lines.push_back(line);
  if (open_) look(pause_.after);
}

void Debugger::step(const Step& step, const Note& note) {
  close();
  step_ = step;
  look(pause_.at_event);
  pause_.after = pause_.at_event;
  pause_.note = note;
  open_ = true;
  if (setsTheScene(step.event)) return;
  pause_.lines.push_back(step.line);
  if (!decides(step.event)) close();
}

void Debugger::skip() {
  open_ = false;
  pause_.lines.clear();
}

void Debugger::close() {
  if (!open_) return;
  open_ = false;
  std::vector<int>& lines = pause_.lines;
  // The pattern can move where no line says so; the line that it has moved for stands in.
  pause_.awaits_line = std::ranges::find(lines, step_.line) == lines.end();
  if (pause_.awaits_line) lines.push_back(step_.line);
  for (const int line : lines) step_.lines |= lineBit(line);
  last_line_ = lines.back();
  out_(step_, pause_);
  pause_.before = pause_.after;
  lines.clear();
}

int Debugger::takeLastLine() {
  if (pause_.lines.empty()) return last_line_;
  const int last = pause_.lines.back();
  pause_.lines.pop_back();
  return last;
}

}  // namespace shiftscope
