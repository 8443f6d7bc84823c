// Executes the pseudocode from its text, as a student would by hand.
#pragma once

#include <deque>
#include <set>

#include "expressions.hpp"
#include "shiftscope/hashing.hpp"
#include "variants.hpp"

namespace shiftscope::oracle {

class Interpreter {
 public:
  struct Executed {
    int line = 0;
    /// After it.
    std::map<std::string, Index> variables;
    /// Its first five states; empty until something is put in.
    std::string queue;
  };
  std::vector<Executed> log;
  std::vector<Index> shifts;

  explicit Interpreter(const Input& input)
      : input_(input), code_(pseudocode(input)), keywords_(keywordsOf(input.problem)) {
    const bool hashes = findAlgorithm(input.problem.algorithm).traits.hashes;
    const std::optional<Hasher> hash = hashes ? std::optional(Hasher(input)) : std::nullopt;
    for (const auto& [name, symbols] :
         {std::pair{"P", SymbolView(input.pattern)}, {"T", input.text.view()}}) {
      for (Index k = 0; k < std::ssize(symbols); ++k)
        memory_.tables[name][{k + input.base}] = hash ? hash->value(symbols[k]) : symbols[k];
    }
    const Symbols joined = input.pattern + U'$' + Symbols(input.text.view());
    for (Index k = 0; k < std::ssize(joined); ++k)
      memory_.tables["S"][{k + input.base}] = joined[k];
    memory_.variables = {{"n", input.text.size()}, {"m", m()}, {"N", std::ssize(joined)}};
    for (const Symbols& keyword : keywords_)
      memory_.tables["len"][{&keyword - keywords_.data()}] = std::ssize(keyword);
    if (hash)
      memory_.variables.insert({{"d", hash->d()}, {"q", hash->q()}, {"r", hash->inverse()}});
    for (std::size_t at = 0; at < code_.size() && !stopped_;) at = statement(at);
  }

 private:
  [[nodiscard]] Index m() const { return std::ssize(input_.pattern); }
  [[nodiscard]] std::size_t depth(std::size_t at) const {
    return code_[at].text.find_first_not_of(' ');
  }
  [[nodiscard]] std::string text(std::size_t at) const {
    return at < code_.size()
               ? code_[at].text.substr(depth(at), code_[at].text.find("  ▹") - depth(at))
               : "";
  }
  /// The line after a line and all that is indented under it.
  [[nodiscard]] std::size_t after(std::size_t at) const {
    std::size_t end = at + 1;
    while (end < code_.size() && depth(end) > depth(at)) ++end;
    return end;
  }
  Index evaluate(const std::string& words) { return Expression(words, memory_).value(); }
  bool note(std::size_t at, bool holds = true) {
    std::string queue;
    for (std::size_t k = 0; queue_ && k < std::min<std::size_t>(queue_->size(), 6); ++k)
      queue += (k > 0 ? " " : "") + (k < 5 ? number((*queue_)[k]) : "…");
    log.push_back({code_[at].number, memory_.variables, queue_ ? "[" + queue + "]" : ""});
    return holds;
  }
  void body(std::size_t head) {
    for (std::size_t at = head + 1; at < after(head) && !stopped_;) at = statement(at);
  }

  /// Returns the next statement's line.
  std::size_t statement(std::size_t at) {
    static const std::regex counting(R"(for (\w) ← (.+?)( down)? to (.+))");
    static const std::regex over_symbols(R"(for (\w) (in Σ|not in P)(\[.*)?)");
    static const std::regex over_list(R"(for (\w) (?:in|on) (keywords|K|edges from u|out\[q\]))");
    const std::string words = text(at);
    std::smatch part;
    if (std::regex_match(words, part, counting)) {
      Index& counter = memory_.variables[part[1]];
      const Index last = evaluate(part[4]);
      const Index by = part[3].matched ? -1 : 1;
      for (counter = evaluate(part[2]); !stopped_ && note(at, by * counter <= by * last);
           counter += stopped_ ? 0 : by)
        body(at);
    } else if (std::regex_match(words, part, over_symbols)) {
      for (const Index symbol : symbolsFor(part[2] == "in Σ", part[3].matched ? m() - 1 : m())) {
        memory_.variables[part[1]] = symbol;
        note(at);
        body(at);
      }
      note(at);
    } else if (std::regex_match(words, part, over_list)) {
      for (const Index item : listOf(part[2])) {
        if (stopped_) break;
        memory_.variables[part[1]] = item;
        note(at);
        body(at);
      }
      if (!stopped_) note(at);
    } else if (words.starts_with("while ")) {
      for (bool more = true; more && !stopped_;) {
        more = words == "while queue is not empty" ? queue_ && !queue_->empty()
                                                   : evaluate(words.substr(6)) != 0;
        if (note(at, more)) body(at);
      }
    } else if (words.starts_with("repeat ")) {
      do simple(at, words.substr(7));
      while (!note(at + 1, evaluate(text(at + 1).substr(6)) != 0));
      return at + 2;
    } else if (words.starts_with("stop if ")) {
      stopped_ = note(at, evaluate(words.substr(8)) != 0);
    } else if (words.starts_with("g ← least move")) {
      memory_.variables["g"] = weakGoodSuffix(input_.pattern, -1);
      note(at);
    } else if (words == "good[j] ← least move that fits") {
      const Index j = memory_.variables.at("j");
      memory_.tables["good"][{j}] =
          (chosen(input_.problem, "good-suffix") == "weak" ? weakGoodSuffix : goodSuffix)(
              input_.pattern, j - input_.base);
      note(at);
    } else if (words.starts_with("if ")) {
      return branches(at);
    } else {
      simple(at, words);
    }
    return after(at);
  }

  std::size_t branches(std::size_t first) {
    bool taken = false;
    std::size_t at = first;
    for (; at == first || (text(at).starts_with("else") && depth(at) == depth(first));
         at = after(at)) {
      const std::string words = text(at);
      if (taken) continue;
      if (words.starts_with("if ") || words.starts_with("else if ")) {
        taken = note(at, evaluate(words.substr(words.find("if ") + 3)) != 0);
      } else {
        simple(at, words == "else" ? "" : words.substr(5));
        taken = true;
      }
      if (taken) body(at);
    }
    return at;
  }

  /// Σ, or the symbols that P[0..reach) lacks.
  [[nodiscard]] std::vector<Index> symbolsFor(bool all, Index reach) const {
    std::vector<Index> symbols;
    const std::set<Symbol> own(input_.pattern.begin(), input_.pattern.end());
    for (const Symbol symbol :
         input_.alphabet.empty() ? Symbols(own.begin(), own.end()) : input_.alphabet) {
      if (all || input_.pattern.substr(0, reach).find(symbol) == Symbols::npos)
        symbols.push_back(symbol);
    }
    if (!all) symbols.push_back(kOtherSymbol);
    return symbols;
  }

  /// A keyword is its number, and edges come in the order that they were made.
  std::vector<Index> listOf(const std::string& name) {
    if (name == "out[q]") return out_[evaluate("q")];
    if (name == "K") return {keywords_[evaluate("K")].begin(), keywords_[evaluate("K")].end()};
    std::map<Index, Index> sorted;
    for (const auto& [keys, value] : memory_.tables[name == "keywords" ? "len" : "goto"]) {
      if (name == "keywords") {
        sorted[keys[0]] = keys[0];
      } else if (keys[0] == evaluate("u")) {
        sorted[value] = keys[1];
      }
    }
    std::vector<Index> items;
    items.reserve(sorted.size());
    for (const auto& [order, item] : sorted) items.push_back(item);
    return items;
  }

  /// The lines that speak of a trie's sets and queue.
  bool actOnLists(const std::string& words) {
    static const std::regex adding(R"(add (?:K|out\[(.+)\]) to out\[(\w)\])");
    static const std::regex putting(R"(put (\w) in queue)");
    std::smatch part;
    if (std::regex_match(words, part, adding)) {
      const std::vector<Index> added =
          part[1].matched ? out_[evaluate(part[1])] : std::vector{evaluate("K")};
      std::ranges::copy(added, std::back_inserter(out_[evaluate(part[2])]));
    } else if (std::regex_match(words, part, putting)) {
      (queue_ ? *queue_ : queue_.emplace()).push_back(evaluate(part[1]));
    } else if (words == "u ← take first of queue" && queue_) {
      memory_.variables["u"] = queue_->front();
      queue_->pop_front();
    } else if (words == "goto(q, a) ← new state") {
      const Index state = std::ssize(memory_.tables["goto"]) + 1;
      memory_.tables["goto"][{evaluate("q"), evaluate("a")}] = state;
    } else {
      return false;
    }
    return true;
  }

  void simple(std::size_t at, const std::string& words) {
    int open = 0;
    for (std::size_t k = 0, begin = 0; k <= words.size() && !words.empty(); ++k) {
      if (k < words.size()) open += words[k] == '(' ? 1 : words[k] == ')' ? -1 : 0;
      const bool ends = k == words.size() ||
                        (open == 0 && words[k] == ',' && !words.substr(k).starts_with(", else"));
      if (!ends) continue;
      act(words.substr(begin, k - begin));
      begin = k + 2;
    }

    note(at);
  }

  void act(const std::string& words) {
    if (words == "spurious hit" || actOnRows(words) || actOnLists(words)) return;
    if (words == "stop") {
      stopped_ = true;
    } else if (words.starts_with("report shift ")) {
      shifts.push_back(evaluate(words.substr(13)));
    } else {
      const std::size_t arrow = words.find(" ← ");
      const auto [name, keys] = Expression(words.substr(0, arrow), memory_).place();
      const Index value = evaluate(words.substr(arrow + std::string_view(" ← ").size()));
      (keys.empty() ? memory_.variables[name] : memory_.tables[name][keys]) = value;
    }
  }

  /// The lines that speak of a whole row. D holds its first place in its lowest bit.
  bool actOnRows(const std::string& words) {
    const Index ones = (Index{1} << m()) - 1;
    auto& masks = memory_.tables["mask"];
    if (words == "δ(every q, other) ← 0") {
      for (Index q = 0; q <= m(); ++q) memory_.tables["δ"][{q, kOtherSymbol}] = 0;
    } else if (words == "mask[c] ← 0 where P has c, else 1" ||
               words == "mask[c] ← 1 where P has c, else 0") {
      const Index c = memory_.variables.at("c");
      for (Index j = 0; j < m(); ++j)
        masks[{c}] |= Index{(input_.pattern[j] == c) == words.ends_with('0') ? 1 : 0} << j;
    } else if (words.starts_with("prev[j] ← last P[j] before j")) {
      const Index j = memory_.variables.at("j") - input_.base;
      memory_.tables["prev"][{j + input_.base}] =
          lastPlace(input_.pattern.substr(0, j), input_.pattern[j]) + input_.base;
    } else if (words.starts_with("mask[other] ← ")) {
      masks[{kOtherSymbol}] = words.ends_with("1…1") ? ones : 0;
    } else if (words.starts_with("D ← ")) {
      Index& vector = memory_.variables["D"];
      if (words == "D ← (D moved right, 0 entering) OR mask[T[i]]") {
        vector = (vector << 1 & ones) | evaluate("mask[T[i]]");
      } else if (words == "D ← (D moved right, 1 entering) AND mask[T[i]]") {
        vector = (vector << 1 | 1) & evaluate("mask[T[i]]");
      } else {
        vector = words.ends_with("1…1") ? ones : 0;
      }
      for (Index j = 0; j < m(); ++j) memory_.tables["D"][{j + input_.base}] = vector >> j & 1;
    } else {
      return false;
    }
    return true;
  }

  const Input& input_;
  std::vector<CodeLine> code_;
  std::vector<Symbols> keywords_;
  Memory memory_;
  std::map<Index, std::vector<Index>> out_;
  std::optional<std::deque<Index>> queue_;
  bool stopped_ = false;
};

}  // namespace shiftscope::oracle
