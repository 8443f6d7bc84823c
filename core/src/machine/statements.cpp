#include <algorithm>
#include <set>

#include "machine/syntax.hpp"

namespace shiftscope::machine {
namespace {

class StatementReader {
 public:
  StatementReader(std::string_view code, bool hashes) {
    int count = 0;
    for (const std::string& line : linesOf(code)) {
      if (++count > kMaxCodeLines)
        throw CodeError(count, "the code may have " + number(kMaxCodeLines) + " lines");
      if (std::ssize(fromUtf8(line)) > kMaxCodeLineSymbols)
        throw CodeError(count, "a line may have " + number(kMaxCodeLineSymbols) + " symbols");
      Tokens tokens(line, count);
      if (!tokens.ended()) lines_.push_back({line.find_first_not_of(" \t"), std::move(tokens)});
    }
    if (lines_.empty()) throw CodeError(1, "expected a statement, but the code is empty");
    for (int given = 0; given < (hashes ? kInverse + 1 : kRadix); ++given) assigned_.insert(given);
  }

  Syntax read() {
    syntax_.statements = block(1);
    if (at_ < lines_.size())
      lines_[at_].tokens.refuse("the line to start no further left than the first");
    for (std::size_t k = 0; k < syntax_.nodes.size(); ++k) {
      const Node& node = syntax_.nodes[k];
      const bool named = node.op == Op::Variable || node.op == Op::Entry || node.op == Op::IsEmpty;
      if (named && !assigned_.contains(node.name))
        throw CodeError(line_of_node_[k],
                        "expected a name that some line gives a value, but found “" +
                            syntax_.names[node.name] + "”");
    }
    return std::move(syntax_);
  }

 private:
  using Kind = Statement::Kind;
  struct Line {
    std::size_t indent;
    Tokens tokens;
  };

  [[nodiscard]] bool nextIsAt(std::size_t indent) const {
    return at_ < lines_.size() && lines_[at_].indent == indent;
  }

  std::vector<Statement> block(Index depth) {
    if (depth > kMaxCodeNesting)
      throw CodeError(lines_[at_].tokens.line,
                      "blocks may be nested " + number(kMaxCodeNesting) + " deep");
    std::vector<Statement> statements;
    const std::size_t indent = lines_[at_].indent;
    while (nextIsAt(indent)) statements.push_back(statement(depth, false));
    if (at_ < lines_.size() && lines_[at_].indent > indent)
      throw CodeError(lines_[at_].tokens.line,
                      "expected an indentation that lines up with a line above");
    return statements;
  }

  /// A line with all that is indented under it, and its `else` or `until`.
  Statement statement(Index depth, bool after_else) {
    auto& [indent, tokens] = lines_[at_++];
    Statement made{.line = tokens.line};
    const bool opens = head(tokens, made) || after_else;
    if (opens && !tokens.take(":") && !tokens.take("do")) tokens.take("then");
    if (!tokens.ended()) commands(tokens, made);
    tokens.take(";");
    if (!tokens.ended()) tokens.refuse("“,” or the end of the line");
    line_of_node_.resize(syntax_.nodes.size(), made.line);

    if (opens && at_ < lines_.size() && lines_[at_].indent > indent) made.body = block(depth + 1);
    if (opens && made.body.empty() && !has_commands_.contains(made.line))
      throw CodeError(made.line, "expected an indented line below this one");
    if (made.kind == Kind::If && nextIsAt(indent) && lines_[at_].tokens.take("else"))
      made.sequel.push_back(statement(depth, true));
    if (made.kind == Kind::Repeat) made.sequel.push_back(until(indent, made.line));
    return made;
  }

  Statement until(std::size_t indent, int repeat_line) {
    if (!nextIsAt(indent)) throw CodeError(repeat_line, "expected “until” under this “repeat”");
    Tokens& tokens = lines_[at_++].tokens;
    tokens.expect("until");
    Statement made{.kind = Kind::Until,
                   .line = tokens.line,
                   .first = ExpressionReader(tokens, syntax_).expression()};
    if (!tokens.ended()) tokens.refuse("the end of the line");
    line_of_node_.resize(syntax_.nodes.size(), made.line);
    return made;
  }

  /// Returns whether the line governs others.
  bool head(Tokens& tokens, Statement& made) {
    ExpressionReader reader(tokens, syntax_);
    if (tokens.at("else"))
      throw CodeError(tokens.line, "expected an “if” above this “else”, in line with it");
    if (tokens.take("stop if")) {
      made = {.kind = Kind::If,
              .line = made.line,
              .first = reader.expression(),
              .commands = {{Command::Kind::Stop}}};
      return false;
    }
    if (tokens.take("for")) {
      loop(tokens, made);
    } else if (tokens.take("repeat")) {
      made.kind = Kind::Repeat;
    } else if (const bool loops = tokens.take("while"); loops || tokens.take("if")) {
      made.kind = loops ? Kind::While : Kind::If;
      made.first = reader.expression();
    }
    return made.kind != Kind::Plain;
  }

  void loop(Tokens& tokens, Statement& made) {
    ExpressionReader reader(tokens, syntax_);
    assigned_.insert(made.name = reader.name());
    if (tokens.take("←") || tokens.take("=")) {
      made.first = reader.expression();
      made.kind = tokens.take("down to") || tokens.take("downto") ? Kind::CountDown : Kind::CountUp;
      if (made.kind == Kind::CountUp) tokens.expect("to");
      made.last = reader.expression();
    } else if (tokens.take("in Σ")) {
      made.kind = Kind::Alphabet;
    } else if (tokens.take("not in P")) {
      made.kind = Kind::Absent;
      if (!tokens.take("[")) return;
      made.first = reader.expression();
      tokens.expect("..");
      made.last = reader.expression();
      tokens.expect("]");
    } else if (tokens.take("in keywords")) {
      made.kind = Kind::Keywords;
    } else if (tokens.take("in out [")) {
      made.kind = Kind::Outputs;
      made.first = reader.expression();
      tokens.expect("]");
    } else if (const bool edges = tokens.take("on edges from"); edges || tokens.take("in")) {
      made.kind = edges ? Kind::Edges : Kind::Spelling;
      made.first = reader.expression();
    } else {
      tokens.refuse("“←” or “in”");
    }
  }

  void commands(Tokens& tokens, Statement& made) {
    has_commands_.insert(made.line);
    do {
      if (!tokens.take("spurious hit")) made.commands.push_back(command(tokens));
    } while (tokens.take(","));
  }

  Command command(Tokens& tokens) {
    using Does = Command::Kind;
    ExpressionReader reader(tokens, syntax_);
    if (tokens.take("stop")) return {Does::Stop};
    if (tokens.take("report")) {
      tokens.take("shift");
      return {Does::Report, -1, reader.expression()};
    }
    if (tokens.take("put")) {
      const int state = reader.expression();
      tokens.expect("in queue");
      return {Does::Put, -1, state};
    }
    if (tokens.take("add")) {
      const bool list = tokens.take("out [");
      const int source = reader.expression();
      tokens.expect(list ? "] to out [" : "to out [");
      const int target = reader.expression();
      tokens.expect("]");
      return {list ? Does::AddOutputs : Does::AddKeyword, target, source};
    }
    if (!tokens.atName()) tokens.refuse("a statement, such as “k ← 0”");
    const int target = reader.place();
    const Node place = syntax_.nodes[target];
    if (place.op == Op::SymbolAt)
      throw CodeError(tokens.line, "expected a variable or a table, since " +
                                       syntax_.names[place.name] + " cannot be changed");
    assigned_.insert(place.name);
    if (!tokens.take("=")) tokens.expect("←");
    const auto is_row = [&](int key) { return key >= 0 && syntax_.nodes[key].name < 0; };
    return {is_row(place.a) || is_row(place.b) ? Does::AssignRow : Does::Assign, target,
            reader.expression()};
  }

  std::vector<Line> lines_;
  std::size_t at_ = 0;
  Syntax syntax_;
  std::set<int> assigned_;
  std::set<int> has_commands_;
  std::vector<int> line_of_node_;
};

}  // namespace

Syntax parse(std::string_view code, bool hashes) { return StatementReader(code, hashes).read(); }

}  // namespace shiftscope::machine
