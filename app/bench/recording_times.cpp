// Prints each algorithm's milliseconds for 4M symbols of DNA. page_bench.js runs it in a page and
// on its own.
#include "measure.hpp"
#include "shiftscope/trace.hpp"

int main() try {
  using namespace shiftscope;
  const Text text = bench::dna(4'000'000);
  for (const Algorithm& algorithm : bench::slidingAlgorithms()) {
    const Problem problem = bench::searchIn(text, algorithm.id);
    std::vector<double> times(9);
    std::ranges::generate(times, bench::timed([&] { const Trace trace(problem); }));
    fmt::print("{} {} {}\n", algorithm.id, bench::quantile(times, 0.5), times.front());
  }
  fmt::print("done\n");
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
