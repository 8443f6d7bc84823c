// The base of every loop: the input in the textbook's letters, its pseudocode and its tables. It
// has no words. docs/adding-an-algorithm.md says what a subclass provides.
#pragma once

#include <deque>
#include <vector>

#include "narration/unset.hpp"
#include "shiftscope/table.hpp"
#include "words/listing.hpp"

namespace shiftscope {

/// The pattern and the further keywords, as they are compared.
std::vector<SymbolView> comparedKeywords(const Input& input);

class Matcher {
 public:
  explicit Matcher(const Input& given);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  ~Matcher() = default;

  /// The variables of an algorithm that has no preprocessing.
  struct Setup {};
  static void prepare(auto&, Setup&) {}

  [[nodiscard]] bool has(std::string_view choice, std::string_view value = kOn) const {
    return chosen(input.problem, choice) == value;
  }
  /// Gives it the course's name. One that this problem's choices do not build is not `listed`.
  Table& addTable(TableInfo info, bool listed = true);
  [[nodiscard]] const std::vector<const Table*>& tables() const { return listed_; }

  const Input& input;
  const SymbolView T;
  const SymbolView P;
  const Index n;
  const Index m;
  const bool first_only;
  const Pseudocode code;

 protected:
  /// The lines `compare`, `while j < m and P[j] = T[s+j]`, and `advance`, `j ← j + 1`.
  void compareRightwards(auto& rec, Index s, Index& j, auto note) const {
    while (rec.guard("compare", j < m) && rec.compare("compare", s + j, j, note)) {
      ++j;
      rec.ran("advance");
    }
  }

 private:
  std::deque<Table> tables_;
  std::vector<const Table*> listed_;
};

}  // namespace shiftscope
