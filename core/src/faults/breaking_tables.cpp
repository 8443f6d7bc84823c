#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "faults/breaking_step.hpp"

namespace shiftscope {
namespace {

/// Makes the tables of one step.
class BreakingTables : BreakingStep {
 public:
  BreakingTables(const Breaking& breaking, Index step) : BreakingStep(breaking, step) {}

  [[nodiscard]] std::vector<Sheet> tables() const {
    constexpr std::size_t kMostTables = 3;
    std::vector<Sheet> sheets;
    if (!keywords_.empty()) sheets.push_back(keywordSheet());
    for (const std::string& name : yours_.names) {
      const Contents right = contentsOf(right_, name, std::ssize(right_.log) - 1);
      Contents all = contentsOf(yours_, name, std::ssize(yours_.log) - 1);
      all.insert(right.begin(), right.end());
      if (!all.empty() && sheets.size() < kMostTables && name != "goto")
        sheets.push_back(sheetOf(name, all, right));
    }
    return sheets;
  }

 private:
  using Contents = std::map<std::vector<Index>, Index>;
  static constexpr Index kLongestInCell = 8;

  [[nodiscard]] Sheet keywordSheet() const {
    const auto cell = [words = keywords_](Index k) {
      return Cell{spell(words.at(k), kLongestInCell)};
    };
    return {.rows = {{"keywords", std::ssize(keywords_), cell}},
            .keys = std::vector<std::string>(keywords_.size())};
  }
  [[nodiscard]] Track stringsOf(const std::vector<Index>& states) const {
    std::vector<Cell> cells;
    for (const Index state : states) {
      const auto string = your_paths_.stringOf(state);
      cells.push_back({!string           ? ""
                       : string->empty() ? "ε"
                                         : spell(*string, kLongestInCell),
                       Tone::Passed});
    }
    return {"path", std::ssize(cells), [cells](Index column) { return cells.at(column); }};
  }

  static Contents contentsOf(const Run& run, const std::string& name, Index step) {
    Contents contents;
    for (Index k = 0; k <= step; ++k) {
      for (const Effect& effect : run.log[k].effects) {
        if (effect.kind == Effect::Kind::Entry && run.names[effect.name] == name)
          contents[effect.keys] = effect.value;
      }
    }
    return contents;
  }

  /// A table that scrolls stays where it was last used, through lines that do not use it.
  [[nodiscard]] const Effect* latestUse(const std::string& name, const Contents& all) const {
    for (Index k = last_; k >= 0; --k) {
      for (const auto* uses : {&yours_.log[k].effects, &yours_.log[k].reads}) {
        for (const Effect& use : *uses) {
          if (all.contains(use.keys) && use.keys.size() == all.rbegin()->first.size() &&
              yours_.names[use.name] == name)
            return &use;
        }
      }
    }
    return nullptr;
  }

  [[nodiscard]] Sheet sheetOf(const std::string& name, const Contents& all,
                              const Contents& right) const {
    constexpr Index kMostRows = 3;
    const Contents yours = contentsOf(yours_, name, last_);
    const Contents at_end = contentsOf(yours_, name, std::ssize(yours_.log) - 1);
    // Of two keys, the one that is a symbol names the rows.
    const std::vector<Index>& sample = all.rbegin()->first;
    const std::size_t across = sample.size() == 2 && keyOf(sample[0]) != number(sample[0]) ? 1 : 0;
    const auto order = [](Index a, Index b) {
      return std::pair(a == kOtherKey, a) < std::pair(b == kOtherKey, b);
    };
    std::set<Index, decltype(order)> columns;
    std::set<Index, decltype(order)> rows;
    for (const auto& [keys, value] : all) {
      if (keys.size() != sample.size()) continue;
      columns.insert(keys[across]);
      rows.insert(keys.size() == 2 ? keys[1 - across] : 0);
    }
    Sheet sheet;
    for (const Index column : columns) sheet.keys.push_back(keyOf(column));
    if (const Effect* latest = latestUse(name, all))
      sheet.focus = std::distance(columns.begin(), columns.find(latest->keys[across]));
    if (name == "fail" && !keywords_.empty())
      sheet.rows.push_back(stringsOf({columns.begin(), columns.end()}));
    const auto touches = [&](const std::vector<Effect>& effects, const std::vector<Index>& keys) {
      return step_ == last_ && std::ranges::any_of(effects, [&](const Effect& one) {
               return one.keys == keys && yours_.names[one.name] == name;
             });
    };
    for (const Index row : rows) {
      if (std::ssize(sheet.rows) >= 2 * kMostRows) break;
      std::array<std::vector<Cell>, 2> cells;
      for (const Index column : columns) {
        std::vector<Index> keys(sample.size(), row);
        keys[across] = column;
        const auto cell = [&](const Contents& from) {
          return from.contains(keys) ? Cell{shown(name, from.at(keys))} : Cell{"", Tone::Empty};
        };
        Cell& own = cells[0].emplace_back(cell(yours));
        cells[1].push_back(cell(right));
        if (touches(yours_.log[last_].effects, keys) || touches(yours_.log[last_].reads, keys))
          own.tone = Tone::Focus;
        if (!own.text.empty() && own.text == cell(at_end).text && own.text != cells[1].back().text)
          own.tone = Tone::Differ;
        if (parted_ && step_ == last_ &&
            std::ranges::any_of(right_.log[beside_].reads, [&](const Effect& one) {
              return one.keys == keys && right_.names[one.name] == name;
            }))
          cells[1].back().tone = Tone::Focus;
      }
      const std::string key = sample.size() == 2 ? " " + keyOf(row) : "";
      for (const std::size_t k : {0, 1}) {
        if (k == 0 || at_end != right || (everParts() && sample.size() == 1))
          sheet.rows.push_back(
              {name + key + (k == 0 ? (everParts() ? ", edited" : "") : ", original"),
               std::ssize(columns), [own = cells.at(k)](Index column) { return own.at(column); }});
      }
    }
    return sheet;
  }
};

}  // namespace

std::vector<Sheet> Breaking::tables(Index step) const {
  return BreakingTables(*this, step).tables();
}

}  // namespace shiftscope
