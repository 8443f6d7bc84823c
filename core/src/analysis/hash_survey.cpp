#include <algorithm>

#include "shiftscope/hash_lab.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {
namespace {

constexpr Index kMostBuckets = 256;
constexpr Index kProgressEvery = 65'536;

/// Calls `visit` with each window's hash, and `pause` now and then.
void forEachHash(const Input& input, const Hasher& hash, auto visit, auto pause) {
  const SymbolView text = input.text.view();
  const Index m = std::ssize(input.pattern);
  if (input.text.size() < m) return;
  // Rising powers are rolled from the right, which needs no inverse of d.
  const Index n = input.text.size();
  const auto nth = [&](Index k) { return text[hash.rising() ? n - 1 - k : k]; };
  Index t = hash.of(text.substr(hash.rising() ? n - m : 0, m));
  visit(t);
  for (Index s = 0; s + m < n; ++s) {
    if (s % kProgressEvery == 0) pause();
    t = hash.append(hash.drop(t, nth(s)), hash.value(nth(s + m)));
    visit(t);
  }
}

Index countMatches(const Input& input) {
  Problem plain{.algorithm = "kmp", .text = input.text, .pattern = input.pattern};
  return Trace(std::move(plain)).matches().size();
}

}  // namespace

HashSurvey surveyHashes(const Input& input, Index largest_modulus, const Progress& progress) {
  const Hasher hash(input);
  HashSurvey survey;
  const auto pause = [&] {
    if (!progress) return;
    progress(static_cast<double>(survey.by_modulus.size()) / static_cast<double>(largest_modulus));
  };
  survey.windows = std::max<Index>(input.text.size() - std::ssize(input.pattern) + 1, 0);
  survey.matches = countMatches(input);
  survey.pattern_hash = hash.of(input.pattern);
  Index largest = hash.exact() ? survey.pattern_hash : hash.q() - 1;
  if (hash.exact())
    forEachHash(
        input, hash, [&](Index t) { largest = std::max(largest, t); }, pause);
  survey.bucket_width = largest / kMostBuckets + 1;
  survey.histogram.resize(largest / survey.bucket_width + 1);
  survey.spurious = -survey.matches;
  forEachHash(
      input, hash,
      [&](Index t) {
        ++survey.histogram[t / survey.bucket_width];
        survey.spurious += t == survey.pattern_hash ? 1 : 0;
      },
      pause);

  for (Index q = 2; q <= largest_modulus; ++q) {
    const Hasher other = hash.withModulus(q);
    const Index p = other.of(input.pattern);
    Index hits = 0;
    forEachHash(
        input, other, [&](Index t) { hits += t == p ? 1 : 0; }, pause);
    survey.by_modulus.push_back({q, hits - survey.matches});
  }
  return survey;
}

}  // namespace shiftscope
