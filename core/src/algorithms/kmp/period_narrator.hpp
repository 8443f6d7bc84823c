// The base of each form of Knuth–Morris–Pratt: what the finished table says about the pattern.
#pragma once

#include <string>
#include <vector>

#include "narration/narrator.hpp"

namespace shiftscope::borders {

class PeriodNarrator : public Narrator {
 public:
  PeriodNarrator(const Input& given, const Table& table) : Narrator(given), table_(table) {}

  [[nodiscard]] std::vector<Fact> facts(const Trace&) const override;

 protected:
  void tellEnd(Frame& f, const Trace& trace) const override;

 private:
  [[nodiscard]] Entry lastEntry() const { return {0, table_.info().places - 1}; }
  [[nodiscard]] Index period() const { return m - table_.at(lastEntry()); }

  const Table& table_;
};

/// For the entry that serves after a whole match, which keeps `kept` if that is not empty.
std::string whyPeriod(Index period, SymbolView kept);

}  // namespace shiftscope::borders
