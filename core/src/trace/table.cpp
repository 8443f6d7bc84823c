#include "shiftscope/table.hpp"

#include <algorithm>

#include "words/wording.hpp"

namespace shiftscope {
namespace {

constexpr Index kShortText = 500;
constexpr std::size_t kFewHeadings = 16;

Symbols sortedDistinct(SymbolView symbols) {
  Symbols out(symbols);
  std::ranges::sort(out);
  out.erase(std::unique(out.begin(), out.end()), out.end());
  return out;
}

Symbols patternSymbols(const Input& input) {
  Symbols all = input.pattern;
  for (const Symbols& keyword : input.more_patterns) all += keyword;
  return sortedDistinct(all);
}

}  // namespace

Slots::Slots(const Input& input)
    : keys_(input.alphabet.empty() ? patternSymbols(input) : input.alphabet),
      beyond_(std::ranges::max(keys_) + 1) {
  slots_.assign(beyond_ + 1, static_cast<Count>(other()));
  for (Index slot = 0; slot < other(); ++slot) {
    slots_[keys_[slot]] = static_cast<Count>(slot);
  }

  const bool open = input.alphabet.empty();
  Symbols listed = keys_;
  if (open && input.text.size() <= kShortText) {
    const Symbols all = sortedDistinct(keys_ + Symbols(input.text.view()));
    if (all.size() <= kFewHeadings) listed = all;
  }
  for (const Symbol symbol : listed) headings_.push_back({glyph(symbol), of(symbol), symbol});
  if (open || input.text.records().size() > 1) headings_.push_back({"other", other(), {}});
}

Table::Table(TableInfo info, const Input& input)
    : info_(std::move(info)), slots_(bySymbol() ? Slots(input) : Slots()), base_(input.base) {
  values_.resize((slots_.other() + 1) * info_.places);
}

void Table::write(Entry entry, Index value, Index step) {
  latest_.resize(values_.size(), kNone);
  values_[cell(entry)] = static_cast<Count>(value);
  writes_.push_back({static_cast<Count>(step), static_cast<Count>(value), latest_[cell(entry)]});
  latest_[cell(entry)] = static_cast<Count>(writes_.size() - 1);
}

void Table::fill(std::vector<Count> values, Index step) {
  values_ = std::move(values);
  filled_at_ = static_cast<Count>(step);
}

std::optional<Table::Write> Table::lastWrite(Entry entry, Index step) const {
  if (filled_at_ != kNone && filled_at_ <= step)
    return Write{filled_at_, values_[cell(entry)], kNone};
  if (latest_.empty()) return std::nullopt;
  for (Count k = latest_[cell(entry)]; k != kNone; k = writes_[k].earlier) {
    if (writes_[k].step <= step) return writes_[k];
  }
  return std::nullopt;
}

std::optional<Index> Table::valueAt(Entry entry, Index step) const {
  const auto last = lastWrite(entry, step);
  return last ? std::optional<Index>(last->value) : std::nullopt;
}

Index Table::writtenAt(Entry entry, Index step) const {
  const auto last = lastWrite({entry.slot, std::max<Index>(entry.place, 0)}, step);
  return last ? last->step : kNone;
}

std::string Table::textAt(Entry entry, Index step) const {
  if (entry.place != kNone) {
    const auto value = valueAt(entry, step);
    if (value && info_.holds_symbols) return glyph(static_cast<Symbol>(*value));
    return value ? number(shown(*value)) : "";
  }
  std::string row;
  for (Index place = 0; place < info_.places; ++place) row += textAt({entry.slot, place}, step);
  return row;
}

Index Table::shownPlace(Index place) const {
  if (info_.keys_count) return place + 1;
  return info_.shape == TableShape::StateBySymbol || info_.keys_nodes
             ? place
             : place + base_ + info_.key_offset;
}

std::string Table::nameFor(std::string_view key) const { return withKeys(info_.notation, key); }

std::string Table::nameOf(Entry entry) const {
  return nameWith(entry, [](Symbol symbol) { return spell(symbol); });
}

std::string Table::quotedNameOf(Entry entry) const {
  return nameWith(entry, [](Symbol symbol) { return quote(symbol); });
}

std::string Table::nameWith(Entry entry, std::string (*spelled)(Symbol)) const {
  if (!bySymbol()) return nameFor(number(shownPlace(entry.place)));
  const std::string symbol =
      entry.slot == slots_.other() ? "other" : spelled(slots_.keys()[entry.slot]);
  if (info_.shape != TableShape::StateBySymbol) return nameFor(symbol);
  return nameFor((entry.place == kNone ? info_.key : number(entry.place)) + ", " + symbol);
}

}  // namespace shiftscope
