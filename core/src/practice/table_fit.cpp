#include "practice/table_fit.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "shiftscope/practice.hpp"

namespace shiftscope {
namespace {

using Order = std::vector<Entry>;

class Fitter {
 public:
  Fitter(const Table& table, const Input& input)
      : table_(table), info_(table.info()), input_(input), other_(table.slots().other()) {}

  [[nodiscard]] std::vector<TableFit> asRow(const TypedGroup& row) const {
    const bool bits = info_.shape == TableShape::BitsBySymbol;
    const std::vector<TypedValue> values =
        row.values(bits || (row.runs.size() == 1 && input_.pattern.size() > 1));
    std::vector<TableFit> fits;
    if (values.empty() || (bits && std::ssize(values) < info_.places)) return fits;
    for (const Order& order : orders()) {
      TableFit& fit = fits.emplace_back();
      claim(fit, order, values);
      for (std::size_t k = values.size(); k < order.size(); ++k)
        leave(fit, order[k], isOptional(order[k]));
    }
    return fits;
  }

  [[nodiscard]] std::optional<TableFit> asLabelled(const std::vector<TypedGroup>& groups) const {
    if (groups.empty()) return std::nullopt;
    TableFit fit;
    std::set<std::pair<Index, Index>> given;
    for (const TypedGroup& group : groups) {
      const std::optional<Order> order = entriesUnder(group.keys);
      if (!order) return std::nullopt;
      const auto values = group.values(info_.shape == TableShape::BitsBySymbol ||
                                       (group.runs.size() == 1 && order->size() > 1));
      claim(fit, *order, values);
      for (std::size_t k = 0; k < std::min(values.size(), order->size()); ++k)
        given.emplace((*order)[k].slot, (*order)[k].place);
    }
    const std::vector<Order> all = orders();
    for (const Entry entry : all.front()) {
      const bool as_others =
          info_.shape == TableShape::BySymbol && table_.at(entry) == table_.at({other_, 0});
      if (!given.contains({entry.slot, entry.place}))
        leave(fit, entry, isOptional(entry) || as_others);
    }
    return fit;
  }

 private:
  /// The first has every entry.
  [[nodiscard]] std::vector<Order> orders() const {
    std::vector<Index> listed(other_);
    std::iota(listed.begin(), listed.end(), 0);
    if (!table_.bySymbol()) {
      const Order all = grid({0}, info_.places, false);
      return leavesRootOut() ? std::vector{all, Order(all.begin() + 1, all.end())}
                             : std::vector<Order>{all};
    }
    std::vector<Index> as_met;
    for (const Symbol symbol : input_.pattern) {
      const Index slot = table_.slots().of(symbol);
      if (std::ranges::count(as_met, slot) == 0) as_met.push_back(slot);
    }
    std::vector<Order> all;
    for (std::vector<Index> slots : {listed, as_met}) {
      slots.push_back(other_);
      all.push_back(grid(slots, info_.places, false));
      if (info_.shape != TableShape::StateBySymbol) continue;
      all.push_back(grid(slots, info_.places - 1, false));
      all.push_back(grid(slots, info_.places, true));
      slots.pop_back();
      all.push_back(grid(slots, info_.places, true));
    }
    return all;
  }

  static Order grid(const std::vector<Index>& slots, Index places, bool place_by_place) {
    Order order;
    for (const Index slot : slots) {
      for (Index place = 0; place < places; ++place) order.push_back({slot, place});
    }
    if (place_by_place) std::ranges::stable_sort(order, {}, &Entry::place);
    return order;
  }

  /// With one keyword, what is left would be KMP's table.
  [[nodiscard]] bool leavesRootOut() const {
    return info_.keys_nodes && !input_.more_patterns.empty();
  }
  [[nodiscard]] bool isOptional(Entry entry) const {
    return (table_.bySymbol() && entry.slot == other_) ||
           (info_.ends_past_pattern && entry.place + 1 == info_.places) ||
           (info_.keys_nodes && entry.place == 0);
  }

  /// Nothing if this table has no such keys.
  [[nodiscard]] std::optional<Order> entriesUnder(const std::vector<Symbols>& keys) const {
    const bool has_places =
        info_.shape == TableShape::ByPlace || info_.shape == TableShape::StateBySymbol;
    std::optional<Index> slot;
    std::optional<Index> place;
    for (const Symbols& key : keys) {
      const std::optional<Index> whole = parseNumber(toUtf8(key));
      const bool is_symbol = key.size() == 1 && table_.slots().of(key[0]) != other_;
      if (whole && has_places && !place && (keys.size() > 1 || !table_.bySymbol() || !is_symbol)) {
        place = *whole - table_.shownPlace(0);
      } else if (table_.bySymbol() && !slot && (key.size() == 1 || meansOtherSymbols(key)) &&
                 (is_symbol || !whole)) {
        slot = is_symbol ? table_.slots().of(key[0]) : other_;
      } else {
        return std::nullopt;
      }
    }
    Order order;
    for (Index s = slot.value_or(0); s <= slot.value_or(other_); ++s) {
      for (Index p = place.value_or(0); p >= 0 && p < info_.places && p == place.value_or(p); ++p)
        order.push_back({s, p});
    }
    return order;
  }

  void add(TableFit& fit, Entry entry) const {
    const bool bits = info_.shape == TableShape::BitsBySymbol;
    fit.values.push_back(table_.shown(table_.at(entry)));
    fit.names.push_back((bits ? "bit " + number(table_.shownPlace(entry.place)) + " of " : "") +
                        table_.nameOf(entry));
  }
  void claim(TableFit& fit, const Order& order, const std::vector<TypedValue>& values) const {
    for (std::size_t k = 0; k < std::min(values.size(), order.size()); ++k) {
      add(fit, order[k]);
      fit.typed.push_back(values[k]);
      fit.wrong += values[k].value_or(fit.values.back()) != fit.values.back() ? 1 : 0;
    }
    fit.extra += std::max<Index>(std::ssize(values) - std::ssize(order), 0);
  }
  void leave(TableFit& fit, Entry entry, bool optional) const {
    add(fit, entry);
    fit.missing += optional ? 0 : 1;
  }

  const Table& table_;
  const TableInfo& info_;
  const Input& input_;
  Index other_;
};

}  // namespace

std::vector<TableFit> fitsOf(const Table& table, const Input& input, const TypedTable& typed) {
  const Fitter fitter(table, input);
  std::vector<TableFit> fits = fitter.asRow(typed.row);
  if (auto fit = fitter.asLabelled(typed.labelled)) fits.push_back(std::move(*fit));
  return fits;
}

}  // namespace shiftscope
