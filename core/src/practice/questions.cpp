// Which steps are decisions, and how each is asked.
#include <algorithm>

#include "shiftscope/keywords.hpp"
#include "shiftscope/practice.hpp"
#include "words/sentence.hpp"

namespace shiftscope {
namespace {

Question entryQuestion(const Table& table, Entry entry, Index step) {
  const bool bits = entry.place == kNone;
  return {.kind = bits                         ? AnswerKind::Bits
                  : table.info().holds_symbols ? AnswerKind::Letter
                                               : AnswerKind::Number,
          .step = step,
          .prompt = say(bits ? "What is {entry}? Give {count} bits." : "What is {entry}?",
                        {{"entry", table.quotedNameOf(entry)}, {"count", table.info().places}}),
          .hint = table.info().definition,
          .answer = table.textAt(entry, step),
          .table = &table,
          .entry = entry};
}

/// The entry for all other symbols is not on show where an alphabet is given, and a whole row for
/// them holds nothing worth asking for.
bool worthAsking(const Table& table, Index slot) {
  if (!table.bySymbol() || slot != table.slots().other()) return true;
  return table.info().shape == TableShape::BySymbol && !table.slots().headings().back().symbol;
}

Question verdictQuestion(const Trace& trace, const Step& step) {
  const bool hashes = trace.algorithm().traits.hashes;
  Question question{.kind = AnswerKind::Verdict, .step = step.index, .answer = "neither"};
  question.prompt = say(
      hashes ? "Is shift {s} a match, a spurious hit or neither?" : "Is shift {s} a match or not?",
      {{"s", step.shift}});
  question.hint = hashes ? "If t differs from p it is neither. If they agree, compare the symbols."
                         : "Compare each symbol of the pattern with the one above it.";
  if (trace.matches().contains(step.shift)) question.answer = "match";
  if (trace.spurious().contains(step.shift)) question.answer = "spurious";
  return question;
}

/// At a move, or at the end of a search that stops without one.
Question shiftQuestion(const Trace& trace, const Step& step) {
  const bool moves = step.event == Event::Shift;

  return {
      .kind = AnswerKind::Shift,
      .step = step.index,
      .prompt = say(
          "The pattern is at shift {s}. To which shift does it move next, or does the search stop?",
          {{"s", step.shift - (moves ? step.value : 0)}}),
      .hint = trace.rule(),
      .answer = moves ? number(step.shift) : std::string(kStopAnswer),
      .stops = step.index + 1 >= trace.last().index};
}

Question challengeQuestion(const Challenge& challenge, const Step& step) {
  Question question{.step = step.index,
                    .prompt = challenge.prompt,
                    .hint = challenge.hint,
                    .answer = number(challenge.number.value_or(step.value))};
  if (const auto range = challenge.range) {
    question.kind = AnswerKind::Range;
    question.answer = range->empty ? std::string(kEmptyAnswer)
                                   : number(range->first) + ", " + number(range->second);
    question.half_open = range->half_open;
  } else if (challenge.written) {
    question.kind = AnswerKind::Written;
    question.written = *challenge.written;
    question.answer = challenge.written->example;
  } else if (!challenge.bits.empty()) {
    question.kind = AnswerKind::Bits;
    question.answer = challenge.bits;
  } else if (!challenge.keywords.empty()) {
    question.kind = AnswerKind::Keywords;
    question.answer = toUtf8(writeKeywords(challenge.keywords));
  }
  return question;
}

/// An entry that is overwritten later is no more than a copy of its place, and the first of a table
/// by place is given by its definition.
bool isDecision(const Trace& trace, const Step& step) {
  const Table& table = *step.table;
  return worthAsking(table, step.entry.slot) &&
         table.writtenAt(step.entry, trace.searchStart()) == step.index &&
         (table.info().keys_nodes ? step.entry.place > 0 : table.bySymbol() || step.index > 1);
}

std::optional<Question> questionAt(const Trace& trace, const Frame& frame) {
  const Step& step = frame.step;
  if (step.event == Event::Write || step.event == Event::Default) {
    if (!isDecision(trace, step)) return std::nullopt;
    return entryQuestion(*step.table, step.entry, step.index);
  }
  if (frame.challenge) return challengeQuestion(*frame.challenge, step);
  const Traits& traits = trace.algorithm().traits;
  if (traits.indexes || traits.approximate) return std::nullopt;
  const bool stops_in_place = step.event == Event::Done && step.counters.comparisons > 0 &&
                              trace.step(step.index - 1).event != Event::Shift;
  if (!traits.unit_shifts && (step.event == Event::Shift || stops_in_place))
    return shiftQuestion(trace, step);
  // With no table and no hash, the only thing left to decide at a shift is whether it matches.
  const bool opens_bare_alignment =
      step.event == Event::Compare && trace.searchStart() == 0 &&
      trace.step(step.index - 1).counters.alignments < step.counters.alignments;
  if (step.event == Event::HashTest || opens_bare_alignment) return verdictQuestion(trace, step);
  return std::nullopt;
}

/// The last step before the algorithm starts to work the answer out.
Index stepToAskAt(const Trace& trace, const Question& question) {
  const bool measures = trace.step(question.step).event == Event::Length;
  Index index = question.step - 1;
  for (; index > 0; --index) {
    const Event event = trace.step(index).event;
    if (event != Event::Lookup && !(measures && event == Event::Compare)) break;
  }
  return index;
}

Frame bareEntryFrame(const Trace& trace, const Question& question) {
  Frame frame;
  frame.step = trace.step(question.whole_table ? 0 : question.step - 1);
  frame.tables_at = frame.step.index;
  frame.upper = {"P", trace.problem().pattern, {}};
  frame.lit = {{question.table, question.entry, Tone::Focus, {}}};
  const TableInfo& info = question.table->info();
  const bool by_place = !question.table->bySymbol() && !info.keys_count && !info.keys_rows;
  frame.focus = by_place ? question.entry.place : kNone;
  frame.upper.marks = {{frame.focus, frame.focus + 1, Tone::Focus}};
  if (question.table->pose) question.table->pose(frame, question.entry);
  return frame;
}

}  // namespace

std::optional<Question> nextQuestion(const Trace& trace, Index from) {
  if (from >= trace.size()) return std::nullopt;
  std::optional<Question> found;
  trace.narrate(from, [&](const Frame& frame) {
    found = questionAt(trace, frame);
    return !found;
  });
  return found;
}

std::vector<Question> tableQuestions(const Trace& trace, const Table& table) {
  std::vector<Question> questions;
  const bool bits = table.info().shape == TableShape::BitsBySymbol;
  const Index slots = table.bySymbol() ? table.slots().other() + 1 : 1;
  const Index end = trace.searchStart();
  for (Index slot = 0; slot < slots; ++slot) {
    if (!worthAsking(table, slot)) continue;
    for (Index place = table.info().first_place; place < (bits ? 1 : table.info().places);
         ++place) {
      const Entry entry{slot, bits ? kNone : place};
      questions.push_back(entryQuestion(table, entry, table.writtenAt(entry, end)));
      questions.back().whole_table = true;
    }
  }
  return questions;
}

Frame askingFrame(const Trace& trace, const Question& question) {
  Frame frame;
  if (question.table != nullptr) {
    frame = bareEntryFrame(trace, question);
  } else if (const auto challenge = trace.frame(question.step).challenge;
             challenge && challenge->pose) {
    frame.step = trace.step(question.step - 1);
    frame.tables_at = frame.step.index;
    challenge->pose(frame);
  } else {
    frame = trace.frame(stepToAskAt(trace, question));
    const Step asked = trace.step(question.step);
    if (asked.phase == Phase::Preprocess) frame = trace.frame(0);
    if (asked.event != Event::Length) frame.above.clear();
    if (asked.i != kNone && question.kind != AnswerKind::Verdict && asked.phase == Phase::Search) {
      std::erase_if(frame.upper.marks, [](const Span& mark) { return mark.tone == Tone::Focus; });
      frame.upper.marks.push_back({asked.i, asked.i + 1, Tone::Focus});
      frame.focus = asked.i;
    }
    frame.below.clear();
    if (frame.step.event == Event::Shift)
      std::erase_if(frame.upper.marks, [](const Span& mark) { return mark.tone == Tone::Focus; });
    frame.derived.clear();
    frame.lines.clear();
    frame.ghosts.clear();
    frame.evidence.reset();
    frame.lit.clear();
    frame.variables.clear();
    frame.formula.reset();
    frame.sheet.reset();
    frame.challenge.reset();
    if (frame.graph) frame.graph->taken.reset();
    if (frame.tree) {
      frame.tree->tones = {{frame.tree->current, Tone::Focus}};
      frame.tree->edges.clear();
      frame.tree->links.clear();
    }
  }
  frame.mood = Tone::Focus;
  frame.headline = question.prompt;
  frame.reason.clear();
  return frame;
}

}  // namespace shiftscope
