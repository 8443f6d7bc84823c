#include "words/listing.hpp"

#include <algorithm>
#include <stdexcept>

#include "words/wording.hpp"

namespace shiftscope {
namespace {

std::string_view withoutTrailingSpaces(std::string_view text) {
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

/// Those that are not empty.
std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::string_view piece = text.substr(0, text.find(separator));
    if (!piece.empty()) pieces.push_back(piece);
    text.remove_prefix(std::min(piece.size() + 1, text.size()));
  }
  return pieces;
}

Listing::Condition conditionOf(std::string_view test) {
  const bool equal = test.find('=') != std::string_view::npos;
  const std::string_view sign = equal ? "=" : "≠";
  const std::size_t at = test.find(sign);
  return {test.substr(0, at), test.substr(at + sign.size()), equal};
}

std::string markupOf(const Listing::Entry& entry) {
  std::string line = entry.text + (entry.label == "report" ? "«first:, stop»" : "");
  for (const auto& [choice, value, equal] : entry.conditions)
    line.insert(0, "«" + std::string(choice) + "=" + std::string(value) + (equal ? ":" : ":|"))
        .append("»");
  return line + "\n";
}

std::uint32_t keyOf(Phase phase, std::uint32_t hash) {
  return hash + static_cast<std::uint32_t>(phase);
}

}  // namespace

Listing::Listing(std::initializer_list<Part> preprocess, std::initializer_list<Part> search) {
  for (const Phase phase : {Phase::Preprocess, Phase::Search}) {
    for (const Part& part : phase == Phase::Search ? search : preprocess) {
      for (const std::string_view line : piecesOf(part.text, '\n')) add(phase, line, part.when);
    }
  }
}

void Listing::add(Phase phase, std::string_view line, std::string_view when) {
  const std::size_t bar = line.find_first_of("|>");
  const std::size_t needs = std::min(line.find('@'), line.size());
  Entry entry{phase, withoutTrailingSpaces(line.substr(0, bar)), line.at(bar) == '>',
              std::string(withoutTrailingSpaces(line.substr(bar + 2, needs - bar - 2)))};
  for (const std::string_view tests : {when, line.substr(std::min(needs + 1, line.size()))}) {
    for (const std::string_view test : piecesOf(tests, ' '))
      entry.conditions.push_back(conditionOf(test));
  }
  (phase == Phase::Search ? marked_search_ : marked_preprocess_) += markupOf(entry);
  entries_.push_back(std::move(entry));
}

Pseudocode::Pseudocode(const Problem& problem, int base) {
  const auto holds = [&](const Listing::Condition& condition) {
    return (chosen(problem, condition.choice) == condition.value) == condition.equal;
  };
  for (const Listing::Entry& entry : wordingOf(problem).listing->entries()) {
    if (!std::ranges::all_of(entry.conditions, holds)) continue;
    const Numbered line{static_cast<int>(lines_.size()) + 1, entry.begins_step};
    const bool stops = entry.label == "report" && chosen(problem, "first") == kOn;
    lines_.push_back({line.number, entry.phase,
                      withNames(inBase(entry.text, base) + (stops ? ", stop" : ""), problem)});
    if (entry.phase == Phase::Search && first_of_search_.number == 0) first_of_search_ = line;
    if (entry.label.empty()) continue;
    const std::uint32_t key = keyOf(entry.phase, hashOfLabel(entry.label));
    Slot& slot = slots_[slotOf(key)];
    if (slot.line.number != 0)
      throw std::logic_error("Two lines on show are labelled " + std::string(entry.label));
    slot = {key, line};
  }
}

std::size_t Pseudocode::slotOf(std::uint32_t key) const {
  std::size_t slot = key % kSlots;
  while (slots_[slot].line.number != 0 && slots_[slot].key != key) slot = (slot + 1) % kSlots;
  return slot;
}

Pseudocode::Numbered Pseudocode::find(Phase phase, LineLabel label) const {
  const Numbered line = slots_[slotOf(keyOf(phase, label.hash))].line;
  if (line.number == 0)
    throw std::logic_error(std::string("No line on show is labelled ") + label.name);
  return line;
}

std::vector<CodeLine> pseudocode(const Algorithm& algorithm, int base) {
  return Pseudocode({std::string(algorithm.id)}, base).lines();
}

std::vector<CodeLine> pseudocode(const Input& input) {
  return Pseudocode(input.problem, input.base).lines();
}

}  // namespace shiftscope
