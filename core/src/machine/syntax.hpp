// Pseudocode as a tree.
#pragma once

#include "machine/tokens.hpp"

namespace shiftscope::machine {

enum class Op : std::uint8_t {
  Number,
  Variable,
  Entry,     ///< of the table `name`, with one key or two
  IsEmpty,   ///< whether that entry has never been written
  SymbolAt,  ///< `name` is P, T or S
  Negate,
  Not,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Modulo,
  Min,
  Max,
  Equal,
  Unequal,
  Less,
  AtMost,
  And,
  Or,
  // What the listings say in words.
  Ones,
  BitOr,
  BitAnd,
  MovedRight,   ///< a with b entering
  PlacesOf,     ///< bits: `value` where P has the symbol a
  LastBefore,   ///< the last place of the symbol a before place b, or one before the first
  FittingMove,  ///< the good-suffix rule's move for place a
  Period,
  NewState,
  QueueIsEmpty,
  TakeFirst,
  KeywordLength,
};

struct Node {
  Op op = Op::Number;
  /// Other nodes, or −1.
  int a = -1;
  int b = -1;
  int name = 0;
  Index value = 0;
};

struct Command {
  enum class Kind : std::uint8_t { Assign, AssignRow, Report, Stop, AddKeyword, AddOutputs, Put };
  Kind kind = Kind::Assign;
  int target = -1;
  int source = -1;
};

struct Statement {
  enum class Kind : std::uint8_t {
    Plain,
    If,
    While,
    Repeat,
    Until,
    CountUp,
    CountDown,
    Alphabet,
    Absent,  ///< the symbols that P[first..last] lacks
    Keywords,
    Spelling,  ///< the symbols of keyword `first`
    Edges,
    Outputs,
  };
  Kind kind = Kind::Plain;
  int line = 0;
  /// The loop's variable.
  int name = 0;
  /// A condition, or a loop's two ends.
  int first = -1;
  int last = -1;
  /// On the line itself.
  std::vector<Command> commands;
  std::vector<Statement> body;
  /// The `else` of an `if`, or the `until` of a `repeat`.
  std::vector<Statement> sequel;
};

/// The names that every program has, in this order. The last three are given only to a hash.
inline constexpr std::array<std::string_view, 10> kGivenNames{"P", "T", "S", "goto", "n",
                                                              "m", "N", "d", "q",    "r"};
enum Given : int {
  kPattern,
  kText,
  kJoined,
  kGoto,
  kTextLength,
  kPatternLength,
  kJoinedLength,
  kRadix,
  kModulus,
  kInverse
};

struct Syntax {
  std::vector<std::string> names{kGivenNames.begin(), kGivenNames.end()};
  std::vector<Node> nodes;
  std::vector<Statement> statements;

  int add(Node node) {
    nodes.push_back(node);
    return static_cast<int>(nodes.size()) - 1;
  }
};

/// Reads the expressions of one line into a Syntax.
class ExpressionReader {
 public:
  ExpressionReader(Tokens& tokens, Syntax& syntax) : tokens_(tokens), syntax_(syntax) {}
  int expression();
  /// A variable or an entry.
  int place();
  int name();

 private:
  int both();
  int relation();
  int sum();
  int product();
  int atom();
  /// −1 if none of the listings' phrases comes next.
  int phrase();
  int constant();

  Tokens& tokens_;
  Syntax& syntax_;
  Index depth_ = 0;
};

/// Throws CodeError.
Syntax parse(std::string_view code, bool hashes);

}  // namespace shiftscope::machine
