#include <algorithm>
#include <charconv>

#include "machine/syntax.hpp"

namespace shiftscope::machine {

int ExpressionReader::name() {
  if (!tokens_.atName()) tokens_.refuse("a name");
  std::vector<std::string>& names = syntax_.names;
  const std::string word = tokens_.takeAny();
  const Index known = std::ranges::find(names, word) - names.begin();
  if (known == kMaxCodeNames)
    throw CodeError(tokens_.line, "the code may use " + number(kMaxCodeNames) + " names");
  if (known == std::ssize(names)) names.push_back(word);
  return static_cast<int>(known);
}

int ExpressionReader::expression() {
  int left = both();
  while (tokens_.take("or")) left = syntax_.add({Op::Or, left, both()});
  return left;
}

int ExpressionReader::both() {
  int left = relation();
  while (tokens_.take("and")) left = syntax_.add({Op::And, left, relation()});
  return left;
}

int ExpressionReader::relation() {
  if (tokens_.take("not")) return syntax_.add({Op::Not, relation()});
  if (tokens_.take("queue is empty")) return syntax_.add({Op::QueueIsEmpty});
  if (tokens_.take("queue is not empty"))
    return syntax_.add({Op::Not, syntax_.add({Op::QueueIsEmpty})});
  const int left = sum();
  if (syntax_.nodes[left].op == Op::Entry && tokens_.take("is")) {
    syntax_.nodes[left].op = Op::IsEmpty;
    const bool negated = tokens_.take("not");
    tokens_.expect("empty");
    return negated ? syntax_.add({Op::Not, left}) : left;
  }
  tokens_.splitArrow();
  if (tokens_.take("=")) return syntax_.add({Op::Equal, left, sum()});
  if (tokens_.take("≠")) return syntax_.add({Op::Unequal, left, sum()});
  if (tokens_.take("<")) return syntax_.add({Op::Less, left, sum()});
  if (tokens_.take("≤")) return syntax_.add({Op::AtMost, left, sum()});
  if (tokens_.take(">")) return syntax_.add({Op::Less, sum(), left});
  if (tokens_.take("≥")) return syntax_.add({Op::AtMost, sum(), left});
  return left;
}

int ExpressionReader::sum() {
  for (int left = product();;) {
    if (tokens_.take("moved right ,")) {
      left = syntax_.add({Op::MovedRight, left, constant()});
      tokens_.expect("entering");
      continue;
    }
    const Op op = tokens_.take("+")     ? Op::Add
                  : tokens_.take("−")   ? Op::Subtract
                  : tokens_.take("OR")  ? Op::BitOr
                  : tokens_.take("AND") ? Op::BitAnd
                                        : Op::Number;
    if (op == Op::Number) return left;
    left = syntax_.add({op, left, product()});
  }
}

int ExpressionReader::product() {
  for (int left = atom();;) {
    const Op op = tokens_.take("·")     ? Op::Multiply
                  : tokens_.take("/")   ? Op::Divide
                  : tokens_.take("%")   ? Op::Remainder
                  : tokens_.take("mod") ? Op::Modulo
                                        : Op::Number;
    if (op == Op::Number) return left;
    left = syntax_.add({op, left, atom()});
  }
}

int ExpressionReader::constant() {
  const std::string_view digits = tokens_.next();
  Index value = 0;
  const std::errc failure = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec;
  if (failure == std::errc::result_out_of_range) tokens_.refuse("a number below 2⁶³");
  if (failure != std::errc{}) tokens_.refuse("a number, a name or “(”");
  tokens_.takeAny();
  return syntax_.add({.value = value});
}

int ExpressionReader::phrase() {
  if (tokens_.take("true")) return syntax_.add({.value = 1});
  if (tokens_.take("false") || tokens_.take("0 … 0")) return syntax_.add({});
  if (tokens_.take("other")) return syntax_.add({.value = kOtherKey});
  if (tokens_.take("1 … 1")) return syntax_.add({Op::Ones});
  if (tokens_.take("new state")) return syntax_.add({Op::NewState});
  if (tokens_.take("take first of queue")) return syntax_.add({Op::TakeFirst});
  if (tokens_.take("least move , P agreeing with itself")) return syntax_.add({Op::Period});
  if (tokens_.take("least move that fits")) {
    Tokens place("j", tokens_.line);
    return syntax_.add({Op::FittingMove, ExpressionReader(place, syntax_).place()});
  }
  for (const Index bit : {0, 1}) {
    if (!tokens_.take(number(bit) + " where P has")) continue;
    const int symbol = atom();
    tokens_.expect(", else " + number(1 - bit));
    return syntax_.add({.op = Op::PlacesOf, .a = symbol, .value = bit});
  }
  if (!tokens_.at("last P")) return -1;
  tokens_.takeAny();
  const int symbol = atom();
  tokens_.expect("before");
  const int place = syntax_.add({Op::LastBefore, symbol, sum()});
  tokens_.expect(", else");
  return syntax_.add({Op::Max, place, sum()});
}

int ExpressionReader::atom() {
  if (++depth_ > kMaxCodeNesting)
    throw CodeError(tokens_.line, "brackets may be nested " + number(kMaxCodeNesting) + " deep");
  int node = 0;
  if (const int worded = phrase(); worded >= 0) {
    node = worded;
  } else if (tokens_.take("−")) {
    node = syntax_.add({Op::Negate, atom()});
  } else if (tokens_.take("(")) {
    node = expression();
    tokens_.expect(")");
  } else if (tokens_.take("len (")) {
    node = syntax_.add({Op::KeywordLength, expression()});
    tokens_.expect(")");
  } else if (const bool least = tokens_.take("min ("); least || tokens_.take("max (")) {
    node = expression();
    tokens_.expect(",");
    do node = syntax_.add({least ? Op::Min : Op::Max, node, expression()});
    while (tokens_.take(","));
    tokens_.expect(")");
  } else {
    node = tokens_.atName() ? place() : constant();
  }
  --depth_;
  return node;
}

int ExpressionReader::place() {
  Node node{.op = Op::Variable, .name = name()};
  std::vector<int> keys;
  for (bool square = false; (square = tokens_.take("[")) || tokens_.take("(");) {
    do {
      // A whole row is written at once; its key is left out.
      const bool every = tokens_.take("every");
      if (every) name();
      keys.push_back(every ? syntax_.add({.op = Op::Number, .name = -1}) : expression());
    } while (tokens_.take(","));
    tokens_.expect(square ? "]" : ")");
  }
  const bool is_string = node.name <= kJoined;
  if (is_string ? keys.size() != 1 : keys.size() > 2) {
    throw CodeError(tokens_.line,
                    "expected " + syntax_.names[node.name] +
                        (is_string ? " with one index in brackets" : " with one key or two"));
  }
  if (keys.empty()) return syntax_.add(node);
  node.op = is_string ? Op::SymbolAt : Op::Entry;
  node.a = keys.front();
  node.b = keys.size() > 1 ? keys.back() : -1;
  return syntax_.add(node);
}

}  // namespace shiftscope::machine
