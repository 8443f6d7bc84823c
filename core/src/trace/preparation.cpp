#include "trace/preparation.hpp"

#include <algorithm>

namespace shiftscope {

Preparation::Preparation(std::span<const std::byte> unset)
    : words_((unset.size() + sizeof(Index) - 1) / sizeof(Index)) {
  Pause start;
  std::memcpy(start.after.words.data(), unset.data(), unset.size());
  start.at_event = start.after;
  keep(start);
}

void Preparation::keep(const Pause& pause) {
  lines_.insert(lines_.end(), pause.lines.begin(), pause.lines.end());
  steps_.push_back({pause.note, lines_.size(), pause.awaits_line});
  for (const Snapshot* one : {&pause.at_event, &pause.after}) {
    for (const Index word : std::span(one->words).first(words_)) snapshots_.push_back(word);
  }
}

Snapshot Preparation::snapshot(std::size_t ordinal) const {
  Snapshot whole;
  for (std::size_t k = 0; k < words_; ++k) whole.words[k] = snapshots_[ordinal * words_ + k];
  return whole;
}

Pause Preparation::at(Index step) const {
  const Kept& kept = steps_[step];
  const Index earlier = std::max<Index>(step - 1, 0);
  return {.lines = {lines_.data() + steps_[earlier].lines_end, lines_.data() + kept.lines_end},
          .awaits_line = kept.awaits_line,
          .before = snapshot(2 * earlier + 1),
          .at_event = snapshot(2 * step),
          .after = snapshot(2 * step + 1),
          .note = kept.note};
}

}  // namespace shiftscope
