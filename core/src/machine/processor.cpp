#include <algorithm>
#include <utility>

#include "machine/evaluator.hpp"

namespace shiftscope {

Index Sample::size() const {
  Index total = std::ssize(text);
  for (const Symbols& pattern : patterns) total += std::ssize(pattern);
  return total;
}

class Machine::Processor : public machine::Evaluator {
 public:
  using Evaluator::Evaluator;

  const Execution& run(const Sample& given, Index most_lines, Index most_logged) {
    load(given);
    edges_.clear();
    outputs_.clear();
    listed_ = 0;
    queued_ = false;
    result.halt = Halt::Finished;
    result.lines = 0;
    result.shifts.clear();
    result.log.clear();
    most_lines_ = most_lines;
    most_logged_ = most_logged;
    logs = most_logged > 0;
    if (logs) now = {};
    running = true;
    block(syntax.statements);
    return result;
  }

 private:
  using Statement = machine::Statement;
  using Kind = Statement::Kind;
  using Does = machine::Command::Kind;

  /// Ends a line. Returns whether the run goes on.
  bool done(std::optional<bool> holds = {}) {
    if (++result.lines > most_lines_)
      halt(Halt::Endless, "has not stopped after " + grouped(most_lines_) + " lines");
    if (logs) log(holds);
    return running;
  }
  void log(std::optional<bool> holds) {
    now.holds = holds;
    for (std::size_t name = 0; name < syntax.names.size(); ++name)
      now.variables.push_back((set >> name & 1U) != 0 ? std::optional(variables[name])
                                                      : std::nullopt);
    if (queued_)
      now.queue.emplace(queue.begin(), queue.begin() + std::min<Index>(std::ssize(queue), 6));
    result.log.push_back(std::exchange(now, {now.line}));
    logs = std::ssize(result.log) < most_logged_;
  }

  void assign(int name, Index content) {
    if (!running) return;
    variables[name] = content;
    set |= std::uint64_t{1} << static_cast<unsigned>(name);
    if (logs) now.effects.push_back({Effect::Kind::Variable, name, {}, content});
  }
  void write(const machine::Node& place, const machine::Entries::Key& key, Index content) {
    if (!running) return;
    if (place.name == machine::kGoto && entries.find(key) == nullptr)
      edges_[key.first].push_back(key.second);
    entries.write(key, content);
    if (logs) now.effects.push_back(effectOf(place, key, content));
  }

  void perform(const machine::Command& command) {
    const Index source = command.source >= 0 ? whole(command.source) : 0;
    if (!running) return;
    if (command.kind == Does::Assign || command.kind == Does::AssignRow) {
      const machine::Node& place = syntax.nodes[command.target];
      if (place.op == machine::Op::Variable) return assign(place.name, source);
      machine::Entries::Key key = keyOf(place);
      write(place, key, source);
      Index& along = syntax.nodes[place.a].name < 0 ? key.first : key.second;
      while (command.kind == Does::AssignRow && ++along <= std::ssize(sample->patterns.front()))
        write(place, key, source);
    } else if (command.kind == Does::Report) {
      result.shifts.push_back(source);
      if (logs) now.effects.push_back({Effect::Kind::Report, 0, {}, source});
    } else if (command.kind == Does::Stop) {
      running = false;
    } else if (command.kind == Does::Put) {
      queue.push_back(source);
      queued_ = true;
    } else {
      const std::vector<Index> added =
          command.kind == Does::AddKeyword ? std::vector{source} : outputs_[source];
      std::vector<Index>& list = outputs_[whole(command.target)];
      list.insert(list.end(), added.begin(), added.end());
      listed_ += std::ssize(added) + 1;
    }
    if (entries.size() + listed_ + std::ssize(queue) + std::ssize(result.shifts) >
        kMaxMachineEntries)
      halt(Halt::Endless,
           "has not stopped after storing " + grouped(kMaxMachineEntries) + " values");
  }

  void block(const std::vector<Statement>& statements) {
    for (const Statement& statement : statements) {
      if (running) execute(statement);
    }
  }
  /// The rest of a line, and if it `holds` its commands and its body.
  bool enter(const Statement& statement, std::optional<bool> holds) {
    if (holds == false) {
      done(holds);
      return false;
    }
    for (const machine::Command& command : statement.commands) {
      if (running) perform(command);
    }
    if (done(holds)) block(statement.body);
    return running;
  }
  bool test(const Statement& statement) {
    now.line = statement.line;
    return value(statement.first) != 0;
  }

  void execute(const Statement& statement) {
    now.line = statement.line;
    switch (statement.kind) {
      case Kind::Plain: enter(statement, {}); return;
      case Kind::If:
        if (!enter(statement, test(statement))) block(statement.sequel);
        return;
      case Kind::While:
        while (enter(statement, test(statement))) continue;
        return;
      case Kind::Repeat:
        for (bool ends = false; !ends && enter(statement, {}); now.line = statement.line) {
          ends = test(statement.sequel.front());
          if (!done(ends)) return;
        }
        return;
      case Kind::CountUp:
      case Kind::CountDown: return count(statement);
      default:
        for (const Index item : itemsOf(statement)) {
          assign(statement.name, item);
          if (!enter(statement, true)) return;
          now.line = statement.line;
        }
        done(false);
    }
  }

  /// The last value is worked out once.
  void count(const Statement& loop) {
    const Index by = loop.kind == Kind::CountUp ? 1 : -1;
    Index counter = whole(loop.first);
    for (const Index last = whole(loop.last);;
         counter = static_cast<Index>(machine::Wide{variables[loop.name]} + by)) {
      now.line = loop.line;
      assign(loop.name, counter);
      if (!enter(loop, by > 0 ? counter <= last : counter >= last)) return;
    }
  }

  std::vector<Index> itemsOf(const Statement& loop) {
    std::vector<Index> items;
    const Index first = loop.first >= 0 ? whole(loop.first) : base;
    if (loop.kind == Kind::Edges || loop.kind == Kind::Outputs) {
      const auto& lists = loop.kind == Kind::Edges ? edges_ : outputs_;
      if (const auto found = lists.find(first); found != lists.end()) items = found->second;
    } else if (loop.kind == Kind::Keywords) {
      while (items.size() < sample->patterns.size()) items.push_back(std::ssize(items));
    } else if (loop.kind == Kind::Spelling) {
      if (const Symbols* word = keyword(first)) items.assign(word->begin(), word->end());
    } else {
      SymbolView P = sample->patterns.front();
      const Index m = std::ssize(P);
      result.lines += m / 16;
      items.assign(alphabet.begin(), alphabet.end());
      if (items.empty()) {
        items.assign(P.begin(), P.end());
        std::ranges::sort(items);
        items.erase(std::unique(items.begin(), items.end()), items.end());
      }
      if (loop.kind == Kind::Alphabet) return items;
      if (loop.last >= 0)
        P = P.substr(0, std::clamp<Index>(whole(loop.last), base - 1, m + base - 1) + 1 - base);
      P.remove_prefix(std::clamp<Index>(first, base, std::ssize(P) + base) - base);
      std::erase_if(items,
                    [&](Index c) { return P.find(static_cast<Symbol>(c)) != SymbolView::npos; });
      items.push_back(kOtherKey);
    }
    return items;
  }

  Index most_lines_ = 0;
  Index most_logged_ = 0;
  /// By state: its edges' symbols in the order that they were made, and its keywords.
  std::map<Index, std::vector<Index>> edges_;
  std::map<Index, std::vector<Index>> outputs_;
  Index listed_ = 0;
  bool queued_ = false;
};

Machine::Machine(std::string_view code, const Problem& form)
    : processor_(std::make_unique<Processor>(code, form)) {}
Machine::~Machine() = default;

const std::vector<std::string>& Machine::names() const { return processor_->syntax.names; }

const Execution& Machine::run(const Sample& sample, Index most_lines, Index most_logged) {
  return processor_->run(sample, most_lines, most_logged);
}

}  // namespace shiftscope
