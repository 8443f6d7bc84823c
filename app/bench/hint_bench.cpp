#include "benchmarks.hpp"
#include "hints/hints.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope::bench {

void measureHints() {
  constexpr Index kLength = 10'000'000;
  section("Looking for a hint in 10M symbols", "recording KMP's search");
  Symbols book = prose(kLength);
  for (auto space = book.find(U' ', 66); space != Symbols::npos;
       space = book.find(U' ', space + 66))
    book[space] = U'\n';
  Symbols genome = dna(kLength);
  std::transform(genome.begin() + kLength / 2, genome.end(), genome.begin() + kLength / 2,
                 foldAscii);
  for (const auto& [what, text] :
       {std::pair{"wrapped prose", Text(book)}, {"soft-masked DNA", Text(genome, {{"a", 0}})}}) {
    const Problem problem = searchIn(text, "kmp", 8);
    report(what, inTurns(7, timed([&] { hintFor(problem); }), timed([&] {
                           static_cast<void>(Trace(problem));
                         })),
           "ms", Limit::Ratio, 1);
  }
}

}  // namespace shiftscope::bench
