#include <iostream>
#include <shiftscope/trace.hpp>

int main() try {
  const shiftscope::Trace trace({"kmp", U"abababab", U"abab"});
  for (const auto shift : trace.matches().list()) std::cout << shift << ' ';
  std::cout << "in " << trace.totals().comparisons << " comparisons\n";
} catch (const std::exception&) {
  return 1;
}
