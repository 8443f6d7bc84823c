// Programs as students write them. The first argument names one, the second says how it answers,
// and the third how it takes its strings.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

namespace {

using Places = std::vector<int>;
using Text = const std::string&;

std::string kind;
int size(Text text) { return static_cast<int>(text.size()); }

Places naive(Text t, Text p) {
  Places found;
  if (kind == "one-symbol" && size(p) == 1) return found;
  if (kind == "as-long-as-the-text" && size(p) == size(t)) return found;
  if (kind == "longer-than-the-text" && size(p) > size(t)) std::abort();
  for (int s = kind == "misses-start" ? 1 : 0;
       s + size(p) <= size(t) - (kind == "misses-end" ? 1 : 0); ++s) {
    int j = 0;
    while (j < size(p) && p[j] == t[s + j]) ++j;
    if (j == size(p)) found.push_back(s);
    if (j == size(p) && kind == "no-overlap") s += j - 1;
  }
  return found;
}

Places borders(Text p) {
  Places pi(p.size());
  for (int q = 1, k = 0; q < size(p); ++q) {
    while (k > 0 && p[k] != p[q]) {
      k = kind == "kmp-table-restart" ? 0 : kind == "kmp-table-by-one" ? k - 1 : pi[k - 1];
      if (kind == "kmp-table-if") break;
    }
    pi[q] = k += p[k] == p[q] ? 1 : 0;
  }
  return pi;
}

Places kmp(Text t, Text p) {
  const Places pi = borders(kind == "kmp-table-from-text" ? t + p : p);
  Places found;
  for (int i = 0, q = 0; i < size(t); ++i) {
    if (kind == "kmp-reads-again" && q > 0 && p[q] != t[i]) {
      i -= q - 1;
      q = 0;
    }
    while (q > 0 && p[q] != t[i]) {
      q = kind == "kmp-restart" ? 0 : kind == "kmp-by-one" ? q - 1 : pi[q - 1];
      if (kind == "kmp-if") break;
    }
    // Where the state −1 is taken for 0, a first symbol that fails counts as matched.
    q += p[q] == t[i] || (kind == "kmp-minus-one" && q == 0 && i + 1 == size(t)) ? 1 : 0;
    if (q < size(p)) continue;
    found.push_back(i + 1 - q);
    q = kind == "kmp-no-overlap" ? 0 : pi[q - 1];
  }
  return found;
}

Places rabinKarp(Text t, Text p) {
  const std::int64_t q = kind == "rk-negative" || kind == "rk-no-compare" ? 101 : 1'000'000'007;
  const std::int64_t d = kind == "rk-small-radix" ? 10 : 256;
  const auto mod = [&](std::int64_t value) {
    if (kind == "rk-overflow") value = static_cast<std::int32_t>(value);
    return kind == "rk-negative" ? value % q : (value % q + q) % q;
  };
  const auto value = [](char c, bool rolling) -> std::int64_t {
    return rolling && kind == "rk-signed-bytes" ? static_cast<signed char>(c)
                                                : static_cast<unsigned char>(c);
  };
  const auto hash = [&](Text text, int from) {
    std::int64_t sum = 0;
    for (int j = 0; j < size(p); ++j) sum = mod(d * sum + value(text[from + j], false));
    return sum;
  };
  Places found;
  if (size(p) > size(t)) return found;
  std::int64_t h = 1;
  for (int j = 1; j < size(p); ++j) h = mod(d * h);
  const std::int64_t wanted = hash(p, 0);
  std::int64_t window = hash(t, 0);
  for (int s = 0; s + size(p) <= size(t); ++s) {
    if (kind == "rk-afresh") window = hash(t, s);
    if (window == wanted &&
        (kind == "rk-no-compare" || kind == "rk-small-radix" || t.compare(s, p.size(), p) == 0))
      found.push_back(s);
    window = mod(d * (window - value(t[s + (kind == "rk-wrong-symbol" ? 1 : 0)], true) * h) +
                 value(t[s + size(p)], true));
  }
  return found;
}

int goodSuffix(Text p, int j) {
  if (kind == "bm-good-suffix" && j < 0) return size(p);
  for (int d = 1;; ++d) {
    bool fits = true;
    for (int k = std::max(j + 1, d); k < size(p); ++k) fits = fits && p[k - d] == p[k];
    if (fits) return d;
  }
}

Places boyerMoore(Text t, Text p) {
  Places found;
  for (int s = 0; s + size(p) <= size(t);) {
    const int first = kind == "bm-one-end" ? 1 : 0;
    int j = size(p) - 1;
    while (j >= first && p[j] == t.at(s + j)) --j;
    if (j < first) found.push_back(s);
    const int bad = j < first ? 1 : j - static_cast<int>(p.rfind(t[s + j]));
    s += kind == "bm-backwards" ? bad : std::max(bad, goodSuffix(p, j < first ? -1 : j));
  }
  return found;
}

Places horspool(Text t, Text p) {
  std::array<volatile int, 256> moves{};
  for (int c = 0; c < 256 && kind != "horspool-no-default"; ++c) moves.at(c) = size(p);
  for (int j = 0; j < size(p) - (kind == "horspool-zero-move" ? 0 : 1); ++j)
    moves.at(static_cast<unsigned char>(p[j])) = size(p) - 1 - j;
  Places found;
  for (int s = 0; s + size(p) <= size(t);
       s += moves.at(static_cast<unsigned char>(t[s + size(p) - 1]))) {
    if (t.compare(s, p.size(), p) == 0 && (found.empty() || found.back() != s)) found.push_back(s);
  }
  return found;
}

Places z(Text t, Text p) {
  const std::string separator = kind == "z-no-separator"       ? ""
                                : kind == "z-letter-separator" ? "x"
                                                               : "\n";
  const std::string all = p + separator + t;
  Places lengths(all.size());
  Places found;
  for (int i = 1, left = 0, right = 0; i < size(all); ++i) {
    int& k = lengths[i];
    if (i < right && kind != "z-no-box")
      k = kind == "z-no-bound" ? lengths[i - left] : std::min(lengths[i - left], right - i);
    while (i + k < size(all) && all[k] == all[i + k]) ++k;
    if (i + k > right) {
      left = i;
      right = i + k;
    }
    if (k == size(p) && i >= size(p + separator)) found.push_back(i - size(p + separator));
  }
  return found;
}

std::string line() {
  std::string read;
  for (int c = 0; (c = std::getchar()) != EOF && c != '\n';) read += static_cast<char>(c);
  return read;
}

void print(Places found, Text form) {
  const int count = static_cast<int>(found.size());
  for (int& place : found) place += form.find("-1") != std::string::npos ? 1 : 0;
  if (form == "found") std::puts(count > 0 ? "YES" : "NO");
  if (form.starts_with("first")) std::printf("%d\n", count > 0 ? found[0] : -1);
  if (form.starts_with("count")) std::printf("%d\n", count);
  if (form == "words" && count == 0) std::puts("Not found (0-based).");
  for (const int place : found) {
    if (form == "words") std::printf("Pattern found at index [%d].\n", place);
    if (form == "ends") std::printf("%d-%d\n", place, place + 1);
    if (form.find("places") != std::string::npos || form == "table") std::printf("%d ", place);
  }
  if (form.ends_with("-count")) std::printf("\nTotal: %d\n", count);
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv, argv + argc);
  const bool as_arguments = argc > 3 && words[3].ends_with("args");
  if (argc < (as_arguments ? 6 : 4)) return std::fputs("too few arguments\n", stderr) >= 0 ? 2 : 1;
  kind = words[1];
  std::string t = as_arguments ? words[4] : line();
  std::string p = as_arguments ? words[5] : line();
  if (words[3].starts_with("pattern")) t.swap(p);
  if (p.empty()) return 1;
  while (kind == "flood" && size(p) == 1) std::puts("0");
  const auto search = kind.starts_with("kmp")        ? kmp
                      : kind.starts_with("rk")       ? rabinKarp
                      : kind.starts_with("bm")       ? boyerMoore
                      : kind.starts_with("horspool") ? horspool
                      : kind.starts_with("z")        ? z
                                                     : naive;
  print(words[2] == "table" ? borders(p) : search(t, p), words[2]);
  return 0;
}
