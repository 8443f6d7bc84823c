#include "shiftscope/frame.hpp"

#include <algorithm>

namespace shiftscope {

Tone toneAt(const std::vector<Span>& spans, Index place, Tone otherwise) {
  const auto last = std::find_if(spans.rbegin(), spans.rend(),
                                 [&](const Span& span) { return span.holds(place); });
  return last == spans.rend() ? otherwise : last->tone;
}

bool Frame::reports(const Occurrence& occurrence) const {
  return step.event == Event::Match && occurrence.keyword == step.keyword &&
         occurrence.begin == step.reported();
}

bool Frame::matchAt(Index column) const { return inMatch(column, 1); }

bool Frame::spuriousAt(Index column) const {
  return spurious != nullptr && column < found_below && spurious->contains(column);
}

bool Frame::inMatch(Index column, Index length) const {
  return matches != nullptr &&
         matches->countIn(column - length + 1, std::min(column + 1, found_below)) > 0;
}

}  // namespace shiftscope
