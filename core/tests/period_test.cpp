// A finished table of borders names the pattern's shortest period.
#include <gmock/gmock.h>

#include "shiftscope/trace.hpp"

namespace shiftscope {
namespace {

Index shortestPeriod(const Symbols& word) {
  std::size_t period = 1;
  while (!word.starts_with(word.substr(period))) ++period;
  return static_cast<Index>(period);
}

TEST(Periods, EveryFormNamesTheShortestOfEveryShortWord) {
  for (unsigned bits = 2; bits < 256; ++bits) {
    Symbols word;
    for (unsigned rest = bits; rest > 1; rest /= 2) word += rest % 2 == 0 ? U'a' : U'b';
    const Index period = shortestPeriod(word);
    for (const char* id : {"kmp", "kmp-failure", "kmp-next", "kmp-strong"}) {
      SCOPED_TRACE(id + (" " + toUtf8(word)));
      const Trace trace(Problem{id, U"", word});
      ASSERT_EQ(std::get<Index>(trace.facts().at(0).value), period);
      ASSERT_EQ(trace.frame(trace.size() - 1).headline,
                "Done: P's shortest period is " + number(period) + ".");
      const Trace search(Problem{id, U"ab", word});
      ASSERT_THAT(search.frame(search.searchStart() - 1).reason,
                  testing::HasSubstr("by " + number(period) + ", its shortest period"));
    }
  }
}

}  // namespace
}  // namespace shiftscope
