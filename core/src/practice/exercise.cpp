#include "shiftscope/exercise.hpp"

#include <algorithm>
#include <array>

#include "shiftscope/course.hpp"
#include "shiftscope/hashing.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/random.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

// Seeds are handed out to classes: a change to these numbers, or to the order in which random
// numbers are drawn, changes every exercise.
struct Sizes {
  Index n;
  Index m;
  Index hashed_n;
  Index hashed_m;
  std::array<Index, 2> moduli;
  Index keywords;
  Index longest_keyword;
  Index indexed_n;
};
constexpr std::array<Sizes, kExerciseLevels> kSizes{{
    {12, 4, 8, 2, {7, 11}, 3, 3, 6},
    {16, 6, 11, 3, {11, 13}, 4, 4, 8},
    {20, 7, 14, 4, {13, 17}, 4, 5, 11},
}};

Problem drawDigits(Random& random, const Sizes& sizes) {
  constexpr SymbolView kDigits = U"123456789";
  Problem problem;
  problem.pattern = random.symbols(kDigits, sizes.hashed_m);
  Symbols text = random.symbols(kDigits, sizes.hashed_n);
  text.replace(random.between(1, sizes.hashed_n - sizes.hashed_m), sizes.hashed_m, problem.pattern);
  problem.text = text;
  problem.options.modulus = sizes.moduli[random.below(2)];
  return problem;
}

/// Pieces of the pattern among other letters, so that there are near misses.
Problem drawLetters(Random& random, const Sizes& sizes) {
  Problem problem;
  problem.pattern = random.symbols(U"aaabbc", sizes.m);
  Symbols text;
  while (std::ssize(text) < sizes.n) {
    const Index length = random.between(1, sizes.m - 1);
    text += problem.pattern.substr(random.below(2) == 0 ? 0 : sizes.m - length, length);
    text += random.symbols(U"abcd", 1);
  }
  text.resize(sizes.n);
  text.replace(random.between(sizes.n / 3, sizes.n - sizes.m), sizes.m, problem.pattern);
  problem.text = text;
  return problem;
}

/// Keywords over few letters, so that they run into each other, and a text of their beginnings.
Problem drawKeywords(Random& random, const Sizes& sizes) {
  std::vector<Symbols> keywords;
  while (std::ssize(keywords) < sizes.keywords) {
    const Index length =
        keywords.empty() ? sizes.longest_keyword : random.between(2, sizes.longest_keyword);
    const Symbols keyword = random.symbols(U"aabbc", length);
    const auto has_run = [&](Symbol c) { return keyword.find(Symbols(3, c)) != Symbols::npos; };
    if (std::ranges::count(keywords, keyword) == 0 && std::ranges::none_of(keyword, has_run))
      keywords.push_back(keyword);
  }
  Symbols text;
  while (std::ssize(text) < sizes.n) {
    const Symbols& keyword = keywords[random.below(sizes.keywords)];
    text += keyword.substr(0, random.between(1, sizes.longest_keyword + 1));
  }
  Problem problem{.text = text.substr(0, sizes.n - 2)};
  setKeywords(problem, keywords);
  return problem;
}

/// A short text, since each of its symbols makes a row, and a piece of it.
Problem drawIndexed(Random& random, const Sizes& sizes) {
  const Symbols text = random.symbols(U"aaabbn", sizes.indexed_n);
  const Index m = sizes.indexed_n > 8 ? 3 : 2;
  return {.text = text, .pattern = text.substr(random.below(sizes.indexed_n - m + 1), m)};
}

/// A small table, and in its text the pattern with one symbol changed, left out or added.
Problem drawEdited(Random& random, const Sizes& sizes) {
  constexpr SymbolView kBases = U"acgt";
  const Symbols pattern = random.symbols(kBases, sizes.longest_keyword);
  Symbols piece = pattern;
  const Index place = random.between(1, std::ssize(pattern) - 2);
  const Index edit = random.below(3);
  piece.replace(place, edit == 0 ? 0 : 1, random.symbols(kBases, edit == 2 ? 0 : 1));
  Symbols text = random.symbols(kBases, sizes.indexed_n - std::ssize(piece));
  text.insert(random.between(1, std::ssize(text)), piece);
  return {.text = text, .pattern = pattern};
}

bool worthSolving(const Problem& problem) {
  const Trace trace(problem);
  const bool one_letter = problem.pattern.find_first_not_of(problem.pattern[0]) == Symbols::npos;
  if (one_letter || trace.algorithm().worth_solving == nullptr) return !one_letter;
  std::vector<Step> steps;
  trace.visit(0, [&](const Step& step) {
    steps.push_back(step);
    return true;
  });
  return trace.algorithm().worth_solving(steps);
}

}  // namespace

Problem makeExercise(const std::string& algorithm, std::uint64_t seed, int level) {
  const Traits& traits = findAlgorithm(algorithm).traits;
  const auto draw = traits.hashes        ? drawDigits
                    : traits.keywords    ? drawKeywords
                    : traits.approximate ? drawEdited
                    : traits.indexes     ? drawIndexed
                                         : drawLetters;
  if (level < 1 || level > kExerciseLevels) throw InputError("The level must be 1, 2 or 3.");
  const Sizes& sizes = kSizes[level - 1];
  Random random(seed * kExerciseLevels + static_cast<std::uint64_t>(level));
  constexpr int kTries = 20'000;
  for (int tries = 0; tries < kTries; ++tries) {
    Problem problem = draw(random, sizes);
    problem.algorithm = algorithm;
    if (worthSolving(problem)) return problem;
  }
  throw InputError("No exercise was found for this seed. Try another.");
}

Problem makeExerciseLike(const Problem& form, std::uint64_t seed, int level) {
  Problem problem = makeExercise(form.algorithm, seed, level);
  const Index drawn = problem.options.modulus;
  problem.options = {.index_base = form.options.index_base,
                     .galil = form.options.galil,
                     .choices = form.options.choices,
                     .course = form.options.course};
  // The exercise is made for one edit, and its pattern may be too short for more.
  problem.options.choices.erase("edits");
  if (!findAlgorithm(form.algorithm).traits.hashes) return problem;
  if (chosen(problem, "modulus") == findChoice("modulus")->usual &&
      (formOf(problem) == nullptr || !formOf(problem)->choices.contains("modulus")))
    problem.options.modulus = drawn;
  const std::string values = chosen(problem, "values");
  if (values != "letters" && values != "codes") return problem;
  // As letters from A = 1 in base 10, the digits keep their hashes, and so their spurious hits.
  if (values == "letters" && chosen(problem, "radix").empty()) problem.options.radix = 10;
  Symbols text(problem.text.view());
  for (Symbols* symbols : {&text, &problem.pattern}) {
    for (Symbol& symbol : *symbols) symbol += U'A' - U'1';
  }
  problem.text = text;
  return problem;
}

std::string conventions(const Trace& trace) {
  const Problem& problem = trace.problem();
  const Wording wording = wordingOf(problem);
  std::string text =
      say("{title} as in {course}. Indices start at {base}; a shift is "
          "the number of text symbols left of the pattern.",
          {{"title", wording.title}, {"course", wording.course}, {"base", trace.input().base}});
  if (trace.algorithm().traits.keywords)
    text +=
        " States are numbered in the order that inserting the keywords makes them; the root is 0.";
  for (const Choice* choice : choices()) {
    const auto value =
        std::ranges::find(choice->values, chosen(problem, choice->name), &Choice::Value::id);
    if (uses(problem, *choice) && value != choice->values.end())
      text = together({text, std::string(value->statement)});
  }
  if (!trace.algorithm().traits.hashes) return text;
  const Hasher hash(trace.input());
  return together({text,
                   say(hash.exact() ? "d = {d}, with no modulus." : "d = {d}, q = {q}.",
                       {{"d", hash.d()}, {"q", hash.q()}}),
                   std::string(describe(hash.values()))});
}

}  // namespace shiftscope
