#include "plain_loops.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace shiftscope::bench {
namespace {

using Bytes = std::string_view;
using Size = std::size_t;

Size byte(char c) { return static_cast<unsigned char>(c); }

bool occursAt(Bytes text, Bytes pattern, Size s) {
  Size j = 0;
  while (j < pattern.size() && pattern[j] == text[s + j]) ++j;
  return j == pattern.size();
}

Size naive(Bytes text, Bytes pattern, std::uint64_t) {
  Size found = 0;
  for (Size s = 0; s + pattern.size() <= text.size(); ++s)
    found += occursAt(text, pattern, s) ? 1 : 0;
  return found;
}

Size kmp(Bytes text, Bytes pattern, std::uint64_t) {
  std::vector<Size> border(pattern.size());
  for (Size q = 1, k = 0; q < pattern.size(); ++q) {
    while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
    if (pattern[k] == pattern[q]) ++k;
    border[q] = k;
  }
  Size found = 0;
  Size q = 0;
  for (const char c : text) {
    while (q > 0 && pattern[q] != c) q = border[q - 1];
    if (pattern[q] == c) ++q;
    if (q < pattern.size()) continue;
    ++found;
    q = border[q - 1];
  }
  return found;
}

Size horspool(Bytes text, Bytes pattern, std::uint64_t) {
  const Size m = pattern.size();
  std::array<Size, 256> shift{};
  shift.fill(m);
  for (Size j = 0; j + 1 < m; ++j) shift[byte(pattern[j])] = m - 1 - j;
  Size found = 0;
  for (Size i = m - 1; i < text.size(); i += shift[byte(text[i])]) {
    Size k = 0;
    while (k < m && pattern[m - 1 - k] == text[i - k]) ++k;
    found += k == m ? 1 : 0;
  }
  return found;
}

Size rabinKarp(Bytes text, Bytes pattern, std::uint64_t q) {
  constexpr std::uint64_t kRadix = 256;
  const Size m = pattern.size();
  std::uint64_t h = 1;
  std::uint64_t p = 0;
  std::uint64_t t = 0;
  for (Size j = 0; j < m; ++j) {
    if (j > 0) h = h * kRadix % q;
    p = (p * kRadix + byte(pattern[j])) % q;
    t = (t * kRadix + byte(text[j])) % q;
  }
  Size found = 0;
  for (Size s = 0; s + m <= text.size(); ++s) {
    if (t == p && occursAt(text, pattern, s)) ++found;
    if (s + m < text.size()) t = ((t + q - byte(text[s]) * h % q) * kRadix + byte(text[s + m])) % q;
  }
  return found;
}

Size shiftOr(Bytes text, Bytes pattern, std::uint64_t) {
  std::array<std::uint64_t, 256> mask{};
  mask.fill(~std::uint64_t{0});
  for (Size j = 0; j < pattern.size(); ++j) mask[byte(pattern[j])] &= ~(std::uint64_t{1} << j);
  const std::uint64_t last = std::uint64_t{1} << (pattern.size() - 1);
  std::uint64_t state = ~std::uint64_t{0};
  Size found = 0;
  for (const char c : text) {
    state = state << 1U | mask[byte(c)];
    if ((state & last) == 0) ++found;
  }
  return found;
}

Size ahoCorasick(Bytes text, Bytes keywords, std::uint64_t) {
  std::vector<std::array<std::uint16_t, 256>> edge(keywords.size() + 1);
  std::vector<Size> fail(edge.size());
  std::vector<Size> outputs(edge.size());
  std::uint16_t last = 0;
  for (Size k = 0, q = 0; k <= keywords.size(); ++k) {
    if (k == keywords.size() || keywords[k] == '\n') {
      outputs[std::exchange(q, 0)] = 1;
      continue;
    }
    if (edge[q][byte(keywords[k])] == 0) edge[q][byte(keywords[k])] = ++last;
    q = edge[q][byte(keywords[k])];
  }
  const auto next = [&](Size q, Size c) {
    while (q > 0 && edge[q][c] == 0) q = fail[q];
    return edge[q][c];
  };
  std::vector<Size> queue{0};
  for (Size head = 0; head < queue.size(); ++head) {
    for (Size c = 0, u = queue[head]; c < 256; ++c) {
      if (edge[u][c] == 0) continue;
      const Size v = queue.emplace_back(edge[u][c]);
      fail[v] = u == 0 ? 0 : next(fail[u], c);
      outputs[v] += outputs[fail[v]];
    }
  }
  Size found = 0;
  Size q = 0;
  for (const char c : text) found += outputs[q = next(q, byte(c))];
  return found;
}

/// With one edit.
Size sellers(Bytes text, Bytes pattern, std::uint64_t) {
  std::vector<int> column(pattern.size() + 1);
  std::iota(column.begin(), column.end(), 0);
  Size found = 0;
  for (const char c : text) {
    int diagonal = 0;
    for (Size j = 1; j <= pattern.size(); ++j) {
      const int change = diagonal + (pattern[j - 1] == c ? 0 : 1);
      diagonal = column[j];
      column[j] = std::min(std::min(change, diagonal + 1), column[j - 1] + 1);
    }
    found += column.back() <= 1 ? 1 : 0;
  }
  return found;
}

}  // namespace

Size countByDoubling(Bytes text, Bytes pattern) {
  using Numbers = std::vector<std::uint32_t>;
  const auto n = static_cast<std::uint32_t>(text.size());
  Numbers order(n);
  Numbers rank(n);
  Numbers by_second(n);
  Numbers next(n);
  for (std::uint32_t i = 0; i < n; ++i) {
    by_second[i] = i;
    rank[i] = static_cast<std::uint32_t>(byte(text[i])) + 1;
  }
  for (std::uint32_t k = 0, ranks = 256;; k = std::max(2 * k, 1U)) {
    Numbers ends(ranks + 1);
    for (const std::uint32_t one : rank) ++ends[one];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    for (std::size_t at = by_second.size(); at-- > 0;)
      order[--ends[rank[by_second[at]]]] = by_second[at];
    const auto pair = [&](std::uint32_t i) {
      return std::pair(rank[i], i + k < n ? rank[i + k] : 0);
    };
    next[order[0]] = ranks = 1;
    for (std::uint32_t r = 1; r < n; ++r)
      next[order[r]] = ranks += pair(order[r]) == pair(order[r - 1]) ? 0 : 1;
    rank.swap(next);
    if (ranks == n) break;
    const std::uint32_t half = std::max(2 * k, 1U);
    by_second.clear();
    for (std::uint32_t i = n - half; i < n; ++i) by_second.push_back(i);
    for (const std::uint32_t i : order) {
      if (i >= half) by_second.push_back(i - half);
    }
  }
  return std::ranges::equal_range(order, pattern, {},
                                  [&](std::uint32_t i) { return text.substr(i, pattern.size()); })
      .size();
}

const std::vector<PlainLoop>& plainLoops() {
  static const std::vector<PlainLoop> all{{"naive", naive},       {"kmp", kmp},
                                          {"horspool", horspool}, {"rabin-karp", rabinKarp},
                                          {"shift-or", shiftOr},  {"aho-corasick", ahoCorasick},
                                          {"sellers", sellers}};
  return all;
}

}  // namespace shiftscope::bench
