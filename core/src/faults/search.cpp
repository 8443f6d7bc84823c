#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "faults/samples.hpp"
#include "shiftscope/faults.hpp"
#include "shiftscope/hashing.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/random.hpp"

namespace shiftscope {
namespace {

/// Every input of two letters is tried up to this n + m, and up to the second below a larger fault.
constexpr Index kAllUpTo = 9;
constexpr Index kAllBelowFault = 12;
/// For a whole search. The listings take up to half of it.
constexpr Index kLinesForSearch = 12'000'000;
constexpr Index kLinesForLongInput = 3'000'000;

const std::vector<Sample>& shortSamples() {
  static const std::vector<Sample> all = [] {
    std::vector<Sample> joined;
    const auto add = [&](std::vector<Sample> more) {
      std::ranges::move(more, std::back_inserter(joined));
    };
    for (Index size = 2; size <= kAllUpTo; ++size)
      add(samples::allOfSize(size, size <= 6 ? U"abc" : U"ab"));
    for (Index length = 3; length <= 7; ++length) add(samples::besideItself(length));
    return samples::inOrder(std::move(joined));
  }();
  return all;
}

/// Short ones, each with a second keyword.
const std::vector<Sample>& keywordSamples() {
  static const std::vector<Sample> all = [] {
    std::vector<Sample> joined;
    for (Index size = 2; size <= 7; ++size) {
      for (const Sample& one : samples::allOfSize(size, U"ab")) {
        for (const Symbol* other : {U"a", U"b", U"ab", U"ba", U"bb", U"bab"}) {
          if (one.patterns.front() != other)
            joined.push_back({one.text, {one.patterns.front(), other}});
        }
      }
    }
    return samples::inOrder(std::move(joined));
  }();
  return all;
}

/// Those that a hash has values for.
Symbols lettersFor(const Problem& form) {
  const std::string values = chosen(form, "values");
  if (!findAlgorithm(form.algorithm).traits.hashes) return U"abc";
  if (values == "alphabet" && !form.options.alphabet.empty()) return form.options.alphabet;
  return values == "digits" ? U"1234567890" : U"abcdefghijklmnopqrstuvwxyz";
}

Finding judge(Machine& machine, const Sample& sample, bool first_only, Index most_lines,
              Index* spent = nullptr) {
  const Execution& run = machine.run(sample, most_lines);
  if (spent != nullptr) *spent += run.lines;
  std::vector<Index> expected = matchesIn(sample);
  if (first_only && !expected.empty()) {
    // Of keywords, the first is the one that ends first, and then the longest.
    const auto place = [&](const Symbols& pattern) {
      const std::size_t at = sample.text.find(pattern);
      return std::pair(at == Symbols::npos ? at : at + pattern.size(), at);
    };
    expected = {static_cast<Index>(place(std::ranges::min(sample.patterns, {}, place)).second)};
  }
  std::vector<Index> got = run.shifts;
  std::ranges::sort(got);
  if (run.halt == Halt::Finished && got == expected) return {};
  got = run.shifts;
  // A loop may have reported without end.
  if (run.halt == Halt::Endless) got.resize(std::min(got.size(), expected.size() + 3));
  if (run.halt == Halt::Finished) return {Verdict::Wrong, sample, expected, got};
  return {run.halt == Halt::Endless ? Verdict::Endless : Verdict::OutOfRange,
          sample,
          expected,
          got,
          run.line,
          run.cause};
}

class FaultSearch {
 public:
  FaultSearch(const Problem& problem, const Progress& progress)
      : letters_(lettersFor(problem)),
        form_(withSample(problem, {letters_, {letters_.substr(0, 1)}})),
        machine_(codeOf(problem), form_),
        progress_(progress) {
    if (!findAlgorithm(form_.algorithm).traits.hashes) return;
    hash_.emplace(Input(form_));
    // Without a modulus, a longer pattern's hash would pass 2⁶³.
    const double digits =
        62 - std::log2(static_cast<double>(hash_->value(std::ranges::max(letters_)) + 2) * 60);
    if (hash_->exact() && hash_->d() > 1)
      longest_ = std::min(
          longest_, 1 + static_cast<Index>(digits / std::log2(static_cast<double>(hash_->d()))));
  }

  Finding find() {
    const bool several = takesKeywords(findAlgorithm(form_.algorithm));
    if (tryAll(several ? keywordSamples() : shortSamples()) && !several) complete_ = kAllUpTo;
    tryAll(samples::longer(longest_));
    if (hash_ && !found_.isFault()) tryCollision();
    if (!found_.isFault()) tryOne({U"", {letters_.substr(0, 1)}});
    if (found_.isFault()) {
      const Sample first = found_.sample;
      samples::shrunk(first, [&](const Sample& smaller) { return tryOne(smaller); });
      for (Index size = kAllUpTo + 1;
           !several && size <= kAllBelowFault && size < found_.sample.size(); ++size)
        tryAll(samples::allOfSize(size, U"ab"));
    } else {
      measureCosts();
    }
    found_.tried = tried_;
    found_.complete_up_to = found_.isFault() ? 0 : complete_;
    return found_;
  }

 private:
  /// Returns whether it fails.
  bool tryOne(const Sample& sample) {
    const Index size = sample.size();
    const std::vector<Symbols>& patterns = sample.patterns;
    if (spent_ > kLinesForSearch + (found_.isFault() ? kLinesForLongInput : 0) ||
        std::ssize(patterns.front()) > longest_ ||
        std::ranges::count(patterns, patterns.front()) > 1)
      return false;
    if (++tried_ % 256 == 0 && progress_) progress_(0);
    Finding one = judge(machine_, sample, form_.options.first,
                        std::min(10'000 + 20 * size * size * size, kLinesForLongInput), &spent_);
    if (!one.isFault()) return false;
    found_ = std::move(one);
    return true;
  }
  /// Those that are smaller than the fault so far. Returns whether the lines have lasted.
  bool tryAll(const std::vector<Sample>& all) {
    for (const Sample& sample : all) {
      if (found_.isFault() && sample.size() >= found_.sample.size()) continue;
      tryOne(letters_.starts_with(U"abc") ? sample : samples::spelledIn(sample, letters_));
    }
    return spent_ <= kLinesForSearch;
  }

  /// Among about √q strings, two share a hash.
  void tryCollision() {
    Random random(1);
    for (const Index length : {2, 3, 4, 8}) {
      if (length > longest_) return;
      std::unordered_map<Index, Symbols> seen;
      for (int k = 0; k < (length < 8 ? 2'000 : hash_->exact() ? 0 : 250'000); ++k) {
        const Symbols word = random.symbols(letters_, length);
        const Symbols& other = seen.try_emplace(hash_->of(word), word).first->second;
        if (other == word) continue;
        tryOne({word, {other}});
        return;
      }
    }
  }

  void measureCosts() {
    Machine original(listingOf(form_), form_);
    for (std::size_t family = 0; family < 3 && !found_.isFault(); ++family) {
      std::vector<Finding::Cost> costs;
      Sample sample;
      for (Index n = 30; n <= 240; n += 30) {
        sample =
            samples::spelledIn(samples::repetitive(n, std::min(n / 4, longest_))[family], letters_);
        Index lines = 0;
        const Finding one =
            judge(machine_, sample, form_.options.first, kLinesForLongInput, &lines);
        ++tried_;
        if (one.isFault() && (one.verdict != Verdict::Endless || costs.size() < 2)) {
          found_ = one;
          samples::shrunk(sample, [&](const Sample& smaller) { return tryOne(smaller); });
          return;
        }
        costs.push_back({n, lines, original.run(sample, kLinesForLongInput).lines});
        if (one.isFault()) break;
      }
      // As a multiple of the original's, the count has more than doubled.
      if (costs.back().edited * costs.front().original <=
          2 * costs.front().edited * costs.back().original)
        continue;
      found_ = {.verdict = Verdict::Slow,
                .sample = sample,
                .expected = matchesIn(sample),
                .costs = costs};
      if (form_.options.first)
        found_.expected.resize(std::min<std::size_t>(found_.expected.size(), 1));
      found_.got = machine_.run(sample, kLinesForLongInput).shifts;
    }
  }

  Symbols letters_;
  Problem form_;
  Machine machine_;
  const Progress& progress_;
  std::optional<Hasher> hash_;
  /// Of a pattern. A row of bits holds no more.
  Index longest_ = 60;
  Finding found_;
  Index tried_ = 0;
  Index complete_ = 0;
  Index spent_ = 0;
};

}  // namespace

Finding findFault(const Problem& problem, const Progress& progress) {
  return FaultSearch(problem, progress).find();
}

Finding judgeOwnInput(const Problem& problem) {
  const Input input(problem);
  Sample sample{Symbols(input.text.view().substr(0, kMaxSampleSymbols + 1)), input.more_patterns};
  sample.patterns.insert(sample.patterns.begin(), input.pattern);
  if (sample.size() > kMaxSampleSymbols)
    throw InputError("Edited code runs on a text and pattern of up to " +
                         grouped(kMaxSampleSymbols) + " symbols together. Use shorter ones.",
                     Field::Text);
  Machine machine(codeOf(problem), problem);
  Finding found = judge(machine, sample, problem.options.first, kLinesForSearch);
  if (!found.isFault()) found.expected = found.got = machine.run(sample, kLinesForSearch).shifts;
  found.sample = sample;
  found.tried = 1;
  return found;
}

}  // namespace shiftscope
