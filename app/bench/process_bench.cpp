// The program as a whole process, with no display.
#include "benchmarks.hpp"
#include "posix/process.hpp"
#include "shiftscope/algorithm.hpp"

namespace shiftscope::bench {

void measureMemory() {
  section("Peak memory of `run`", "`run` on 20 symbols");
  const Scratch folder;
  const auto peak = [&](const std::string& algorithm, const std::string& text,
                        const std::string& pattern) {
    outputOf({"time", "-f", "%M", "-o", folder / "peak", SHIFTSCOPE_PROGRAM, "run", "-a", algorithm,
              "--text-file", folder.write("text", text), "-p", pattern, "--format", "json"});
    return std::stod(folder.read("peak")) / 1'024;
  };
  const double idle = peak("kmp", toUtf8(dna(20)), "ACGT");
  const std::string genome = toUtf8(dna(10'000'000));
  for (const Algorithm& algorithm : slidingAlgorithms()) {
    report(fmt::format("{}, 10M", algorithm.id),
           {peak(std::string(algorithm.id), genome, "GATTACA"), idle}, "MiB", Limit::Value, 120);
  }
  for (const char* index : {"suffix-array", "fm-index"})
    report(fmt::format("{}, 1M", index),
           {peak(index, genome.substr(0, 1'000'000), "GATTACA"), idle}, "MiB", Limit::Value, 150);
  const std::string same(1'000'000, 'a');
  report("naive, worst case 1M × 300", {peak("naive", same, same.substr(0, 299) + "b"), idle},
         "MiB", Limit::Value, 100);
  report("naive, every shift a match", {peak("naive", same, same.substr(0, 300)), idle}, "MiB",
         Limit::Value, 100);
}

void measureExports() {
  section("Exports, as a whole process", "`shiftscope --version`");
  const Scratch folder;
  const auto measure = [&](std::string_view what, const Words& options, int rounds, double target) {
    const Words command = Words{SHIFTSCOPE_PROGRAM,
                                "export",
                                "--example",
                                "naive-worst",
                                "-a",
                                "kmp-failure",
                                "-t",
                                std::string(40, 'a') + "h"} +
                          options;
    report(what, inTurns(rounds, timed([&] { outputOf(command); }), timed([] {
                           outputOf({SHIFTSCOPE_PROGRAM, "--version"});
                         })),
           "ms", Limit::Value, target);
  };
  measure("PNG, 1920 × 1080", {"--scale", "1.5", "-o", folder / "a.png"}, 11, 200);
  measure("PDF, 100 steps", {"--steps", "0:99", "-o", folder / "a.pdf"}, 5, 1'000);
  measure("GIF, 100 steps", {"--steps", "0:99", "-o", folder / "a.gif"}, 3, 5'000);
}

}  // namespace shiftscope::bench
