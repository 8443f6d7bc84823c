#include "machine/evaluator.hpp"

#include <algorithm>

#include "shiftscope/algorithm.hpp"
#include "shiftscope/course.hpp"

namespace shiftscope::machine {
namespace {

__extension__ using WideBits = unsigned __int128;
/// Between P and T in S. No symbol equals it.
constexpr Index kSeparator = 0x110000;
constexpr Index kLongestBits = 62;

std::string nameOfKey(Index key, bool is_symbol) {
  return key == kOtherKey                            ? "other"
         : is_symbol && key >= 0 && key < kSeparator ? quote(static_cast<Symbol>(key))
                                                     : number(key);
}

}  // namespace

Evaluator::Evaluator(std::string_view code, const Problem& form)
    : syntax(parse(code, findAlgorithm(form.algorithm).traits.hashes)),
      base(baseOf(form)),
      alphabet(form.options.alphabet.empty() ? Symbols() : Input(form).alphabet),
      weak_(chosen(form, "good-suffix") == "weak") {
  if (findAlgorithm(form.algorithm).traits.hashes) hash_.emplace(Input(form));
}

void Evaluator::load(const Sample& given) {
  sample = &given;
  entries.clear();
  queue.clear();
  states_ = 0;
  const Index n = std::ssize(given.text);
  const Index m = std::ssize(given.patterns.front());
  variables[kTextLength] = n;
  variables[kPatternLength] = m;
  variables[kJoinedLength] = m + 1 + n;
  set = std::uint64_t{hash_ ? 63U : 7U} << unsigned{kTextLength};
  if (!hash_) return;
  variables[kRadix] = hash_->d();
  variables[kModulus] = hash_->q();
  variables[kInverse] = hash_->inverse();
}

int Evaluator::halt(Halt why, std::string cause) {
  if (!running) return 0;
  running = false;
  result.halt = why;
  result.line = now.line;
  result.cause = std::move(cause);
  return 0;
}

Wide Evaluator::value(int node) {
  const Node& it = syntax.nodes[node];
  switch (it.op) {
    case Op::Number: return it.value;
    case Op::Variable:
      if ((set >> static_cast<unsigned>(it.name) & 1U) != 0) return variables[it.name];
      return halt(Halt::OutOfRange, "reads " + syntax.names[it.name] + ", which has no value yet");
    case Op::Entry:
    case Op::IsEmpty: return entry(it);
    case Op::SymbolAt: return symbolAt(it);
    case Op::Negate: return static_cast<Wide>(-static_cast<WideBits>(value(it.a)));
    case Op::Not: return value(it.a) == 0 ? 1 : 0;
    case Op::And: return value(it.a) != 0 && value(it.b) != 0 ? 1 : 0;
    case Op::Or: return value(it.a) != 0 || value(it.b) != 0 ? 1 : 0;
    default: return it.op < Op::Ones ? arithmetic(it) : inWords(it);
  }
}

Wide Evaluator::arithmetic(const Node& node) {
  const Wide a = value(node.a);
  const Wide b = value(node.b);
  if (logs && syntax.nodes[node.a].op == Op::SymbolAt && syntax.nodes[node.b].op == Op::SymbolAt)
    now.compares = running && (node.op == Op::Equal || node.op == Op::Unequal);
  switch (node.op) {
    case Op::Add: return static_cast<Wide>(static_cast<WideBits>(a) + static_cast<WideBits>(b));
    case Op::Subtract:
      return static_cast<Wide>(static_cast<WideBits>(a) - static_cast<WideBits>(b));
    case Op::Multiply:
      return static_cast<Wide>(static_cast<WideBits>(a) * static_cast<WideBits>(b));
    case Op::Min: return std::min(a, b);
    case Op::Max: return std::max(a, b);
    case Op::Equal: return a == b ? 1 : 0;
    case Op::Unequal: return a != b ? 1 : 0;
    case Op::Less: return a < b ? 1 : 0;
    case Op::AtMost: return a <= b ? 1 : 0;
    default: break;
  }
  if (b == 0) return halt(Halt::OutOfRange, "divides by 0");
  // The least number divided by −1 would overflow.
  if (b == -1) return node.op == Op::Divide ? static_cast<Wide>(-static_cast<WideBits>(a)) : 0;
  if (node.op == Op::Divide) return a / b;
  const bool narrow = a == static_cast<Index>(a) && b == static_cast<Index>(b);
  const Wide rest = narrow ? static_cast<Index>(a) % static_cast<Index>(b) : a % b;
  return node.op == Op::Remainder || rest >= 0 ? rest : b > 0 ? rest + b : rest - b;
}

Entries::Key Evaluator::keyOf(const Node& entry) {
  return {entry.name, whole(entry.a), entry.b >= 0 ? whole(entry.b) : 0};
}

Effect Evaluator::effectOf(const Node& entry, const Entries::Key& key, Index content) const {
  return {Effect::Kind::Entry, entry.name,
          entry.b >= 0 ? std::vector{key.first, key.second} : std::vector{key.first}, content};
}

Index Evaluator::entry(const Node& node) {
  Entries::Key key = keyOf(node);
  const bool is_bit = (set >> static_cast<unsigned>(node.name) & 1U) != 0;
  if (const Index place = key.first - (key.first > 0 ? base : 0);
      is_bit && key.first >= base &&
      place < std::min<Index>(std::ssize(sample->patterns.front()), kLongestBits))
    return variables[node.name] >> place & 1;
  const Entries::Key asked = key;
  const Index* found = entries.find(key);
  if (found == nullptr && node.b >= 0)
    found = entries.find(key = {key.table, asked.first, kOtherKey});
  if (found == nullptr) found = entries.find(key = {key.table, kOtherKey, asked.second});
  if (node.op == Op::IsEmpty) return found == nullptr ? 1 : 0;
  if (found != nullptr) {
    if (logs) now.reads.push_back(effectOf(node, key, *found));
    return *found;
  }
  const auto named = [&](int of, Index content) {
    return nameOfKey(content, !hash_ && syntax.nodes[of].op == Op::SymbolAt);
  };
  return halt(Halt::OutOfRange, "reads " + syntax.names[node.name] + "[" +
                                    named(node.a, asked.first) +
                                    (node.b >= 0 ? ", " + named(node.b, asked.second) : "") +
                                    "], which was never written");
}

Index Evaluator::symbolAt(const Node& node) {
  const SymbolView pattern = sample->patterns.front();
  const Index m = std::ssize(pattern);
  const Index index = whole(node.a);
  const Index length = (node.name == kText ? 0 : m) +
                       (node.name == kPattern ? 0 : std::ssize(sample->text)) +
                       (node.name == kJoined ? 1 : 0);
  if (index < base || index - base >= length)
    return halt(Halt::OutOfRange, "reads " + syntax.names[node.name] + "[" + number(index) +
                                      "], which does not exist");
  Index place = index - base;
  const bool in_text = node.name == kText || place > m;
  if (node.name == kJoined && place == m) return kSeparator;
  if (node.name == kJoined && in_text) place -= m + 1;
  if (logs && in_text) now.in_text = place;
  if (logs && !in_text) now.in_pattern = {place, now.in_pattern[0]};
  const Symbol symbol = in_text ? sample->text[place] : pattern[place];
  return hash_ ? hash_->value(symbol) : symbol;
}

const Symbols* Evaluator::keyword(Index which) {
  if (which >= 0 && which < std::ssize(sample->patterns)) return &sample->patterns[which];
  halt(Halt::OutOfRange, "reads keyword " + number(which) + ", which does not exist");
  return nullptr;
}

Index Evaluator::leastMove(Index j, bool strong) {
  const SymbolView P = sample->patterns.front();
  const Index m = std::ssize(P);
  for (Index d = 1;; ++d, ++result.lines) {
    if ((!strong || j < d || P[j - d] != P[j]) &&
        P.substr(0, m - d).ends_with(P.substr(std::max(j + 1, d))))
      return d;
  }
}

Wide Evaluator::inWords(const Node& node) {
  const SymbolView P = sample->patterns.front();
  const Index m = std::ssize(P);
  const Index a = node.a >= 0 ? whole(node.a) : 0;
  const Index b = node.b >= 0 ? whole(node.b) : 0;
  const bool of_bits = node.op == Op::Ones || node.op == Op::MovedRight || node.op == Op::PlacesOf;
  if (of_bits && m > kLongestBits)
    return halt(Halt::OutOfRange, "needs more than the 62 bits that a row has here");
  // A row of bits has its first place in its lowest bit.
  const Index ones = (Index{1} << std::min(m, kLongestBits)) - 1;
  switch (node.op) {
    case Op::Ones: return ones;
    case Op::BitOr: return a | b;
    case Op::BitAnd: return a & b;
    case Op::MovedRight: return ((a & ones) << 1 | b) & ones;
    case Op::PlacesOf: {
      Index bits = 0;
      for (Index j = 0; j < m; ++j) bits |= (P[j] == a ? node.value : 1 - node.value) << j;
      return bits;
    }
    case Op::LastBefore: {
      Index j = std::clamp<Index>(b, base, m + base) - base - 1;
      for (; j >= 0 && P[j] != a; --j) ++result.lines;
      return j + base;
    }
    case Op::FittingMove:
      if (a >= base && a - base < m) return leastMove(a - base, !weak_);
      return halt(Halt::OutOfRange, "asks about P[" + number(a) + "], which does not exist");
    case Op::Period: return leastMove(-1, false);
    case Op::NewState: return ++states_;
    case Op::QueueIsEmpty: return queue.empty() ? 1 : 0;
    case Op::TakeFirst: {
      if (queue.empty()) return halt(Halt::OutOfRange, "takes from a queue that is empty");
      const Index first = queue.front();
      queue.pop_front();
      return first;
    }
    default: return keyword(a) != nullptr ? std::ssize(*keyword(a)) : 0;
  }
}

}  // namespace shiftscope::machine
