#include "shiftscope/step.hpp"

namespace shiftscope {

std::string_view name(Phase phase) { return phase == Phase::Search ? "search" : "preprocess"; }

std::string_view name(Event event) {
  switch (event) {
    case Event::Start: return "start";
    case Event::Begin: return "begin";
    case Event::Compare: return "compare";
    case Event::Write: return "table";
    case Event::Default: return "table-default";
    case Event::Lookup: return "lookup";
    case Event::Slide: return "slide";
    case Event::Shift: return "shift";
    case Event::Hash: return "hash";
    case Event::HashTest: return "hash-test";
    case Event::Transition: return "transition";
    case Event::Length: return "length";
    case Event::Match: return "match";
    case Event::Spurious: return "spurious";
    case Event::Edge: return "edge";
    case Event::Output: return "output";
    case Event::Sort: return "sort";
    case Event::Fill: return "fill";
    case Event::Narrow: return "narrow";
    case Event::Done: break;
  }
  return "done";
}

}  // namespace shiftscope
