// What the narrators of all indexes share: the text over the rows, and the rows that are found.
#pragma once

#include "algorithms/entries.hpp"
#include "algorithms/indexes/text_index.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::indexes {

class IndexNarrator : public Narrator {
 public:
  explicit IndexNarrator(const TextIndex& loop);

  void dress(Frame& f) const override;
  /// An index has no alignment that a comparison could belong to.
  void recall(Frame&, const Trace&) const override {}
  void explain(Frame& f, Reported note) const;

 protected:
  /// The rows with their columns, as they are at a step where nothing happens to them.
  [[nodiscard]] virtual Rows picture(Index step) const = 0;
  /// The suffixes in order, beside the suffix array.
  [[nodiscard]] Rows sortedRows() const;
  /// Shows the text and `picture` afresh, and returns the latter.
  Rows& showIndex(Frame& f) const;
  /// Gives the frame's rows, which `dress` has set.
  static Rows& rowsOf(Frame& f) { return f.rows.value(); }

  /// Lights rows [begin, end) and their places in the text. `agreed` of their symbols match.
  void showBand(Frame& f, Index begin, Index end, Index agreed) const;
  /// The same for the rows that start with the pattern, of which the step's count are reported.
  void showFound(Frame& f, Index begin, Index end) const;
  /// Marks symbols [begin, end) of the suffix in a row, there and in the text.
  void markSuffix(Frame& f, Index row, Index start, Span symbols) const;
  /// Makes the text's view hold this place.
  static void lookAt(Frame& f, Index start, Index offset = 0);
  static void addNote(Rows& rows, Index row, const std::string& words);

  /// "rows 2 to 4", or "rows [2, 5)" in a course of half-open ranges.
  [[nodiscard]] std::string nameOfRows(Index begin, Index end, bool capital = false) const;
  /// "T[6] = “$”", with the end mark.
  [[nodiscard]] std::string symbolAt(Index i) const;
  [[nodiscard]] std::string quoteSuffix(Index start, Index length = kMaxTextSymbols) const;
  /// A row or a place as a variable, where `kNone` is no value.
  [[nodiscard]] Variable row(std::string name, Count index) const;
  [[nodiscard]] Index digits() const { return std::ssize(number(index_.rows + input.base)); }

  void tellStart(Frame& f, const Trace& trace) const override;
  void tellBegin(Frame& f, const Trace& trace) const override;
  void tellEnd(Frame& f, const Trace& trace) const override;
  void addSizes(Frame& f) const override;

 private:
  void refuteStart(Frame& f, Index row, Index claimed) const;

  const TextIndex& index_;
};

Choice rangeChoice();
/// The first row that is found and the one after the last, as JSON has them.
Fact foundRows(const Trace& trace);
/// The rows to fill in, then the rows and the shifts that are found.
Tasks indexTasks(const Trace& trace, const std::string& filling);
/// The search finds two matches or three.
bool findsAFew(std::span<const Step> steps);

inline constexpr Room kIndexRoom{
    .alignments = 0, .definitions = false, .overhang = 1, .height = 22};

}  // namespace shiftscope::indexes
