// With names as arguments, runs only those parts.

#include "benchmarks.hpp"

int main(int argc, char** argv) try {
  using namespace shiftscope::bench;
  const std::vector<std::string> wanted(argv + 1, argv + argc);
  for (const auto& [name, measure] : {std::pair{"recording", &measureRecording},
                                      {"indexing", &measureIndexing},
                                      {"scaling", &measureScaling},
                                      {"memory", &measureMemory},
                                      {"seeking", &measureSeeking},
                                      {"hints", &measureHints},
                                      {"painting", &measurePainting},
                                      {"exports", &measureExports},
                                      {"window", &measureWindow}}) {
    if (wanted.empty() || std::ranges::count(wanted, name) > 0) measure();
  }
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
