#include "state/editing/wrapped_text.hpp"

#include <algorithm>

namespace shiftscope {

void WrappedText::set(Symbols text, double width, const Measure& measure) {
  text_ = std::move(text);
  breaks_.clear();
  Index row = 0;
  Index word = 0;
  double used = 0;
  for (Index k = 0; k < std::ssize(text_); ++k) {
    used += measure(text_[k]);
    if (text_[k] == U'\n') {
      row = word = k + 1;
      used = 0;
    } else if (used > width && k > row) {
      row = word = word > row ? word : k;
      breaks_.push_back(row);
      k = row - 1;
      used = 0;
    } else if (text_[k] == U' ') {
      word = k + 1;
    }
  }
  shown_ = text_;
  std::for_each(breaks_.rbegin(), breaks_.rend(), [&](Index at) { shown_.insert(at, 1, U'\n'); });
}

Index WrappedText::inShown(Index text_at) const {
  return text_at + (std::ranges::upper_bound(breaks_, text_at) - breaks_.begin());
}

Index WrappedText::inText(Index shown_at) const {
  Index passed = 0;
  while (passed < std::ssize(breaks_) && breaks_[passed] + passed < shown_at) ++passed;
  return std::min<Index>(shown_at - passed, std::ssize(text_));
}

Symbols WrappedText::between(Index from, Index to) const {
  return text_.substr(inText(from), inText(to) - inText(from));
}

Index WrappedText::wrapAgain(Index cursor, double width, const Measure& measure) {
  const Index at = inText(cursor);
  set(text_, width, measure);
  return inShown(at);
}

std::optional<Index> WrappedText::step(std::vector<Symbols>& from, std::vector<Symbols>& to,
                                       double width, const Measure& measure) {
  if (from.empty()) return std::nullopt;
  const Symbols& before = to.emplace_back(text_);
  set(std::move(from.back()), width, measure);
  from.pop_back();
  typing_at_.reset();
  const auto change = std::mismatch(text_.rbegin(), text_.rend(), before.rbegin(), before.rend());
  return inShown(text_.rend() - change.first);
}

std::optional<Index> WrappedText::undo(double width, const Measure& measure) {
  return step(past_, future_, width, measure);
}

std::optional<Index> WrappedText::redo(double width, const Measure& measure) {
  return step(future_, past_, width, measure);
}

Index WrappedText::takeEdit(SymbolView edited, Index cursor_before, Index cursor, double width,
                            const Measure& measure) {
  // What is typed or pasted ends at the cursor.
  const Index tail = std::min<Index>(
      std::mismatch(edited.rbegin(), edited.rend(), shown_.rbegin(), shown_.rend()).first -
          edited.rbegin(),
      std::ssize(edited) - cursor);
  edited.remove_suffix(tail);
  const SymbolView old = SymbolView(shown_).substr(0, shown_.size() - tail);
  const Index head = std::ranges::mismatch(edited, old).in1 - edited.begin();
  const SymbolView added = edited.substr(head);
  Index from = inText(head);
  Index to = inText(std::ssize(old));
  // Erasing a soft break erases the symbol beyond it.
  if (added.empty() && from == to && head < std::ssize(old)) cursor_before > head ? --from : ++to;
  const bool types = !added.empty() && from == to;
  if (!types || typing_at_ != from || added.front() == U' ') past_.push_back(text_);
  typing_at_ = types ? std::optional(from + std::ssize(added)) : std::nullopt;
  future_.clear();
  set(Symbols(text_).replace(from, to - from, added), width, measure);
  return inShown(from + std::ssize(added));
}

}  // namespace shiftscope
