#include "state/practice/quiz.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/built_in/courses.hpp"
#include "shiftscope/identify.hpp"
#include "shiftscope/keywords.hpp"
#include "views/break_view.hpp"
#include "views/step_views.hpp"

namespace shiftscope {
namespace {

/// "0 0, 1 − 1" is four answers.
std::vector<std::string> splitAnswers(std::string_view typed) {
  // As in "next = [0, 1, 1]".
  if (const auto open = typed.find_last_of("[({");
      open != std::string_view::npos && typed.find('=', open) == std::string_view::npos)
    typed = typed.substr(open + 1, typed.find_first_of("])}", open) - open - 1);
  std::vector<std::string> answers{""};
  for (const char c : typed) {
    const bool apart = c == ' ' || c == '\t' || c == '\n' || c == ',' || c == ';';
    if (!apart) answers.back() += c;
    if (apart && answers.back().find_first_of("0123456789") != std::string::npos)
      answers.emplace_back();
  }
  if (answers.size() > 1 && answers.back().empty()) answers.pop_back();
  return answers;
}

}  // namespace

Quiz::Quiz(Trace trace, Drill drill) : trace_(std::move(trace)), drill_(drill) {
  for (const Table* table : trace_.tables()) {
    if (drill != Drill::Table) break;
    for (Question& question : tableQuestions(trace_, *table))
      items_.emplace_back(std::move(question));
  }
  if (auto sought = drill == Drill::Break ? breakQuestion(trace_.problem()) : std::nullopt)
    items_.emplace_back(std::move(*sought));
  if (!items_.empty()) return;
  if (auto first = nextQuestion(trace_, 0)) items_.emplace_back(std::move(*first));
}

const Question* Quiz::asking() const {
  return finished() || items_[current_].settled ? nullptr : &items_[current_].question;
}
Index Quiz::right() const { return std::ranges::count_if(items_, &Item::clean); }
Index Quiz::settled() const { return std::ranges::count_if(items_, &Item::settled); }

Index Quiz::tried() const {
  return std::ranges::count_if(
      items_, [](const Item& item) { return item.settled || !item.wrong.empty(); });
}

std::vector<Question> Quiz::missed() const {
  std::vector<Question> questions;
  for (const Item& item : items_) {
    if (item.settled && !item.clean()) questions.push_back(item.question);
  }
  return questions;
}

Score Quiz::score() const { return {"", current_, {items_.begin(), items_.end()}}; }

void Quiz::restore(const Score& score) {
  std::vector<Item> items = items_;
  while (!fillsTable() && !seeksInput() && !items.empty() && items.size() < score.attempts.size()) {
    auto next = nextQuestion(trace_, items.back().question.step + 1);
    if (!next) return;
    items.emplace_back(std::move(*next));
  }
  // A row may have left out the entry past the pattern's end.
  if (fillsTable() && items.size() > 1 && items.size() == score.attempts.size() + 1)
    items.pop_back();
  if (items.size() != score.attempts.size()) return;
  for (std::size_t k = 0; k < items.size(); ++k)
    static_cast<Score::Attempt&>(items[k]) = score.attempts[k];
  items_ = std::move(items);
  goTo(score.current);
}

void Quiz::type(Symbol symbol) {
  if (asking() == nullptr && !finished()) goOn();
  // What could not be read is typed over.
  if (judged_ == typed_ && !typed_.empty()) {
    typed_.clear();
    judged_.reset();
  }
  setTyped(typed_ + toUtf8(Symbols{symbol}));
}

void Quiz::erase() {
  const Symbols symbols = fromUtf8(typed_);
  setTyped(toUtf8(symbols.substr(0, symbols.size() - 1)));
}

void Quiz::setTyped(std::string text) {
  if (asking() != nullptr && std::ssize(text) <= 6 * kMaxPatternSymbols) typed_ = std::move(text);
}

void Quiz::check(const std::string& answer) {
  Item& item = items_[current_];
  if (seeksInput()) tried_ = tryInput(trace_.problem(), answer);
  const Mark mark = seeksInput() ? tried_.mark : markAnswer(item.question, answer);
  judged_ = answer;
  hinted_ = false;
  if (mark == Mark::Wrong) item.wrong = answer;
  item.settled = mark == Mark::Right;
  typed_ = mark == Mark::Unreadable ? answer : "";
  if (item.settled && (fillsTable() || seeksInput())) goOn();
}

std::vector<std::string> Quiz::typedAnswers() const {
  if (fillsTable() && asking()->kind == AnswerKind::Letter && typed_ != asking()->answer) {
    std::vector<std::string> letters;
    const bool spaced = trace_.input().text.view().find(U' ') != SymbolView::npos;
    for (const Symbol symbol : fromUtf8(typed_)) {
      if (spaced || symbol != U' ') letters.push_back(toUtf8(Symbols{symbol}));
    }
    if (!letters.empty()) return letters;
  }
  if (!fillsTable() || asking()->kind != AnswerKind::Number) return {typed_};
  const bool run_of_digits =
      typed_.size() > 2 && typed_.find_first_not_of("0123456789") == std::string::npos;
  const auto is_long = [](const Item& item) { return item.question.answer.size() > 1; };
  if (!run_of_digits || asking()->answer.size() > 2 ||
      (typed_.size() < 4 && std::ranges::any_of(items_, is_long)))
    return splitAnswers(typed_);
  std::vector<std::string> digits;
  for (const char digit : typed_) digits.emplace_back(1, digit);
  return digits;
}

void Quiz::dropEntryAfterMatch() {
  const Item& last = items_.back();
  const TableInfo& info = last.question.table->info();
  if (last.settled || !last.wrong.empty() || !info.ends_past_pattern ||
      info.shape != TableShape::ByPlace)
    return;
  items_.pop_back();
  if (finished()) goOn();
}

void Quiz::submit() {
  if (finished()) return;
  if (asking() == nullptr) return goOn();
  const std::vector<std::string> answers = typedAnswers();
  const bool stops_one_short =
      answers.size() > 1 && current_ + std::ssize(answers) + 1 == std::ssize(items_);
  std::vector<Index> numbers;
  numbers.reserve(answers.size());
  for (const std::string& answer : answers)
    numbers.push_back(parseNumber(answer.substr(answer.rfind('=') + 1)).value_or(kMaxSteps));
  // Entries that were right at once show which convention the student has in mind.
  Index first = current_;
  while (fillsTable() && first > 0 && items_[first - 1].clean())
    numbers.insert(numbers.begin(),
                   parseNumber(items_[--first].question.answer).value_or(kMaxSteps));
  if (!seeksInput() && !trace_.algorithm().indexesText())
    convention_ = otherConvention(trace_, items_[first].question, numbers, courses());
  std::optional<Index> first_wrong;
  for (const std::string& answer : answers) {
    const Index at = current_;
    check(answer);
    if (judged_ && (answers.size() == 1 || items_[at].wrong != answer)) return;
    if (judged_) {
      // The rest of the row is still checked, and then the first mistake is explained.
      first_wrong = first_wrong.value_or(at);
      nudge(1);
    }
    if (finished() || current_ <= at) break;
  }
  if (stops_one_short) dropEntryAfterMatch();
  if (!first_wrong) return;
  goTo(*first_wrong);
  judged_ = items_[current_].wrong;
}

void Quiz::hint() { hinted_ = asking() != nullptr; }

void Quiz::reveal() {
  if (asking() == nullptr) return;
  items_[current_].revealed = items_[current_].settled = true;
  typed_.clear();
  if (!seeksInput()) return;
  tried_ = tryInput(trace_.problem(), items_[current_].question.answer);
  goOn();
}

void Quiz::goTo(Index item) {
  current_ = item;
  typed_.clear();
  judged_.reset();
  hinted_ = false;
}

void Quiz::goOn() {
  if (!fillsTable() && !seeksInput()) {
    if (auto next = nextQuestion(trace_, items_[current_].question.step + 1))
      items_.emplace_back(std::move(*next));
  }
  auto open = std::find_if(items_.begin() + current_, items_.end(),
                           [](const Item& item) { return !item.settled; });
  if (open == items_.end()) open = std::ranges::find(items_, false, &Item::settled);
  goTo(open - items_.begin());
}

void Quiz::nudge(Index by) {
  const Question* question = asking();
  if (question == nullptr) return;
  if (question->kind == AnswerKind::Shift) {
    const Index from = askingFrame(trace_, *question).shift;
    typed_ =
        number(std::clamp(parseNumber(typed_).value_or(from) + by, from, trace_.n() + trace_.m()));
  }
  for (Index k = current_ + by; fillsTable() && k >= 0 && k < std::ssize(items_); k += by) {
    if (!items_[k].settled) return goTo(k);
  }
}

void Quiz::choose(const Table& table, Entry entry) {
  const auto found = std::ranges::find_if(items_, [&](const Item& item) {
    return !item.settled && item.question.covers(table, entry);
  });
  if (fillsTable() && found != items_.end()) goTo(found - items_.begin());
}

Frame Quiz::summary() const {
  Frame frame = trace_.frame(trace_.size());
  frame.mood = right() == settled() ? Tone::Match : Tone::Focus;
  frame.headline = fmt::format("Finished: {} of {} right at the first try.", right(), settled());
  frame.reason = "Try a new problem, or a higher level.";
  const std::vector<Question> again = missed();
  for (std::size_t k = 0; k < again.size() && k < 12; ++k) {
    frame.reason = (k == 0 ? "To look at again, under Review: " : frame.reason + ", ") +
                   (again[k].table != nullptr ? again[k].table->nameOf(again[k].entry)
                                              : "step " + number(again[k].step));
  }
  if (!again.empty()) frame.reason += again.size() > 12 ? ", …" : ".";
  return frame;
}

Frame Quiz::frame() const {
  if (finished()) return summary();
  const Item& item = items_[current_];
  if (item.settled) {
    Frame shown = trace_.frame(item.question.step);
    if (item.question.kind == AnswerKind::Verdict)
      shown = trace_.frame(stepSettling(trace_, shown.shift));
    if (item.question.kind == AnswerKind::Keywords) {
      while (trace_.step(shown.step.index + 1).event == Event::Match)
        shown = trace_.frame(shown.step.index + 1);
      shown.headline = fmt::format("It reports {}.",
                                   quoteKeywords(parseKeywords(fromUtf8(item.question.answer)), 6));
    }
    shown.headline = item.revealed
                         ? fmt::format("The answer is {}. {}",
                                       spell(fromUtf8(item.question.answer), 33), shown.headline)
                         : "✓ Right. " + shown.headline;
    shown.mood = item.revealed ? Tone::Focus : Tone::Match;

    if (fillsTable()) shown.graph.reset();
    if (fillsTable() && shown.tree) shown.tree->lit_links_only = true;
    return shown;
  }
  Frame asked =
      judged_ ? feedbackFrame(trace_, item.question, *judged_) : askingFrame(trace_, item.question);
  if (judged_ && !item.wrong.empty() && !convention_.empty()) asked.reason += " " + convention_;
  if (!judged_ && fillsTable() && item.question.kind == AnswerKind::Number)
    asked.reason = "Type this entry, or it and the next ones with spaces between them.";
  if (!judged_ && fillsTable() && item.question.kind == AnswerKind::Letter)
    asked.reason = "Type this symbol, or it and the next ones.";
  if (fillsTable() && !item.wrong.empty() && item.question.kind != AnswerKind::Bits) {
    for (Lit& lit : asked.lit) lit.tone = lit.tone == Tone::Focus ? Tone::Differ : lit.tone;
  }
  if (hinted_) asked.reason = "Hint: " + item.question.hint;
  return asked;
}

Cell Quiz::cellOf(const Table& table, Entry entry) const {
  const auto item = std::ranges::find_if(
      items_, [&](const Item& other) { return other.question.covers(table, entry); });
  const std::string value = table.textAt(entry, trace_.size());
  if (item == items_.end()) return {value, Tone::Passed};
  if (item->settled) return {value, item->clean() ? Tone::Match : Tone::Source};
  if (item->wrong.empty() || item->question.kind == AnswerKind::Bits) return {"", Tone::Empty};
  return {item->wrong, Tone::Differ};
}

std::string Quiz::textOf(const Table& table, Entry entry) const {
  if (fillsTable()) return cellOf(table, entry).text;
  if (finished()) return table.textAt(entry, trace_.size());
  return table.textAt(entry, items_[current_].question.step - (asking() != nullptr ? 1 : 0));
}

Scene Quiz::layOutSeeking(const Look& look) const {
  const Item& item = items_.front();
  BreakQuestion shown{item.question.prompt, tried_.feedback,
                      tried_.mark == Mark::Right ? Tone::Match : Tone::Differ, tried_.run.get()};
  if (item.settled)
    shown.prompt = item.revealed ? "This input breaks the code." : "✓ Your input breaks the code.";
  if (hinted_ || tried_.feedback.empty()) {
    shown.feedback = hinted_        ? "Hint: " + item.question.hint
                     : item.settled ? ""
                                    : "Type a text, a space and a pattern.";
    shown.mood = Tone::Plain;
  }
  return layOutBreakQuestion(trace_.problem(), shown, look);
}

Scene Quiz::layOut(Look look) const {
  look.concealed = true;
  if (seeksInput()) return layOutSeeking(look);
  look.breakpoints.clear();
  Frame shown = frame();
  // The working gives answers away, and its room goes to feedback.
  shown.formula.reset();
  shown.sheet.reset();
  shown.lines.clear();
  if (shown.tree) shown.tree->hides_inherited = !finished();
  if (fillsTable()) {
    look.entry = [this](const Table& table, Entry entry) { return cellOf(table, entry); };
    if (asking() != nullptr || finished())
      shown.meanings.insert({{Tone::Match, "right first time"}, {Tone::Source, "mended or shown"}});
  }
  if (asking() != nullptr && asking()->kind == AnswerKind::Shift) {
    const Index wanted = parseNumber(typed_).value_or(shown.shift);
    look.drift =
        real(std::clamp<Index>(wanted, shown.shift, trace_.n() + trace_.m()) - shown.shift);
  }
  if (look.drift != 0) {
    // What was seen stays on the text while the pattern is tried elsewhere.
    for (const Span& pair : shown.pairs)
      shown.upper.marks.push_back({shown.shift + pair.begin, shown.shift + pair.end, pair.tone});
    shown.pairs.clear();
    if (shown.lower) shown.lower->marks.clear();
  }
  std::vector<Variable> score{{"right first time", right()}, {"done", settled()}};
  if (fillsTable()) score.emplace_back("to go", std::ssize(items_) - settled());
  return layOutQuestion(trace_, shown, score, look);
}

}  // namespace shiftscope
