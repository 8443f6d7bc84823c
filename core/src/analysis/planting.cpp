// Tries one changed symbol in every window, then two, and so on. Changing place j from a to b adds
// (b − a)·d^(m−1−j) to the hash, so the last change of a try is looked up, not searched for.
#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>

#include "shiftscope/hash_lab.hpp"

namespace shiftscope {
namespace {

/// About a tenth of a second of tries.
constexpr Index kBudget = 6'000'000;

Symbols alphabetInUse(const Input& input, const Hasher& hash) {
  if (!input.alphabet.empty()) return input.alphabet;
  if (hash.values() == Values::Digits) return U"0123456789";
  const SymbolView opening = input.text.view().substr(0, 100'000);
  std::set<Symbol> seen(opening.begin(), opening.end());
  seen.insert(input.pattern.begin(), input.pattern.end());
  std::erase_if(seen, [&](Symbol symbol) { return input.text.isBreak(symbol); });
  return {seen.begin(), seen.end()};
}

class Planter {
 public:
  Planter(const Input& input, const Progress& progress)
      : input_(input),
        progress_(progress),
        hash_(input),
        text_(input.text.view()),
        m_(std::ssize(input.pattern)),
        alphabet_(alphabetInUse(input, hash_)),
        weights_(m_),
        p_(hash_.of(input.pattern)) {
    weights_[m_ - 1] = hash_.append(0, 1);
    for (Index j = m_ - 1; j > 0; --j) weights_[j - 1] = hash_.append(weights_[j], 0);
    if (hash_.rising()) std::ranges::reverse(weights_);
  }

  Planting plant() {
    if (std::ssize(text_) < m_)
      return failed("The text is shorter than the pattern, so it has no window.");
    if (hash_.exact()) return failed("Planting needs a modulus. Give a q, such as 13.");
    if (hashIsExact()) {
      return failed(
          fmt::format("No collision exists: with d = {} and q = {} every window has a "
                      "hash of its own. Choose a smaller q.",
                      hash_.d(), hash_.q()));
    }
    for (Index count = 1; count <= m_ && !exhausted(); ++count) {
      for (shift_ = 0; shift_ + m_ <= std::ssize(text_) && !exhausted(); ++shift_) {
        if (tryWindow(count)) return planted();
      }
      if (!best_.empty()) return planted();
    }
    return failed(exhausted()
                      ? "No collision was found quickly. A smaller q makes one easier to find."
                      : "No further collision exists: no window can be rewritten into one within "
                        "this alphabet without changing the matches.");
  }

 private:
  struct Change {
    Index adds;
    Index position;
    Symbol symbol;
    auto operator<=>(const Change&) const = default;
  };

  static Planting failed(std::string why) { return {.failure = std::move(why)}; }
  [[nodiscard]] bool exhausted() const { return spent_ > kBudget; }

  /// Whether every window is its own number in base d, and below q.
  [[nodiscard]] bool hashIsExact() const {
    const auto [low, high] =
        std::ranges::minmax(alphabet_, {}, [&](Symbol c) { return hash_.value(c); });
    const Index range = hash_.value(high) - hash_.value(low);
    if (range >= hash_.d()) return false;
    double spread = 0;
    for (Index j = 0; j < m_; ++j)
      spread = spread * static_cast<double>(hash_.d()) + static_cast<double>(range);
    return spread < static_cast<double>(hash_.q());
  }

  [[nodiscard]] Index worth(Symbol symbol, Index j) const {
    return static_cast<Index>(static_cast<std::uint64_t>(hash_.value(symbol)) *
                              static_cast<std::uint64_t>(weights_[j]) %
                              static_cast<std::uint64_t>(hash_.q()));
  }
  [[nodiscard]] Index minus(Index a, Index b) const { return (a - b + hash_.q()) % hash_.q(); }

  bool tryWindow(Index count) {
    if (progress_) progress_(static_cast<double>(spent_) / kBudget);
    spent_ += m_;
    const Index t = hash_.of(window(shift_));
    if (t == p_) return false;
    changes_.clear();
    for (Index j = 0; j < m_; ++j) {
      const Symbol old = text_[shift_ + j];
      if (input_.text.isBreak(old)) return false;
      for (const Symbol symbol : alphabet_) {
        if (symbol != old)
          changes_.push_back({minus(worth(symbol, j), worth(old, j)), shift_ + j, symbol});
      }
    }
    spent_ += 4 * std::ssize(changes_);
    std::ranges::sort(changes_);
    return extend(count, minus(p_, t), shift_);
  }

  /// Adds `count` changes at or after `from` that add `missing` to the hash.
  bool extend(Index count, Index missing, Index from) {
    std::span<const Change> options = changes_;
    if (count == 1) options = std::ranges::equal_range(changes_, missing, {}, &Change::adds);
    for (const Change& change : options) {
      if (++spent_ > kBudget) return false;
      if (change.position < from || change.position + count > shift_ + m_) continue;
      chosen_.push_back(change);
      if (count == 1 ? judge()
                     : extend(count - 1, minus(missing, change.adds), change.position + 1))
        return true;
      chosen_.pop_back();
    }
    return false;
  }

  /// Keeps the chosen changes if the matches stay; true if no earlier spurious hit is lost either.
  bool judge() {
    const Index begin = std::max<Index>(chosen_.front().position - m_ + 1, 0);
    const Index end = std::min<Index>(chosen_.back().position + m_, std::ssize(text_));
    Symbols changed(text_.substr(begin, end - begin));
    for (const Change& change : chosen_) changed[change.position - begin] = change.symbol;
    spent_ += (end - begin) * m_;
    bool loses_hit = false;
    for (Index s = begin; s + m_ <= end; ++s) {
      const SymbolView after = SymbolView(changed).substr(s - begin, m_);
      if ((after == input_.pattern) != (window(s) == input_.pattern)) return false;
      loses_hit = loses_hit || (hash_.of(window(s)) == p_ && hash_.of(after) != p_);
    }
    if (best_.empty() || !loses_hit) {
      best_ = chosen_;
      best_shift_ = shift_;
    }
    return !loses_hit;
  }

  [[nodiscard]] Planting planted() const {
    Symbols symbols(input_.problem.text.view());
    Planting planting{.shift = best_shift_};
    for (const Change& change : best_) {
      symbols[change.position] = change.symbol;
      planting.changed.push_back(change.position);
    }
    planting.text = Text(std::move(symbols), input_.text.records());
    return planting;
  }

  [[nodiscard]] SymbolView window(Index s) const { return text_.substr(s, m_); }

  const Input& input_;
  const Progress& progress_;
  Hasher hash_;
  SymbolView text_;
  Index m_;
  Symbols alphabet_;
  std::vector<Index> weights_;
  Index p_;
  Index spent_ = 0;
  Index shift_ = 0;
  std::vector<Change> changes_;
  std::vector<Change> chosen_;
  std::vector<Change> best_;
  Index best_shift_ = 0;
};

}  // namespace

Planting plantSpuriousHit(const Input& input, const Progress& progress) {
  return Planter(input, progress).plant();
}

}  // namespace shiftscope
