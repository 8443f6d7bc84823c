#include <algorithm>
#include <set>

#include "faults/breaking_step.hpp"
#include "words/sentence.hpp"

namespace shiftscope {

/// Makes the frame of one step.
class BreakingNarrator : BreakingStep {
 public:
  BreakingNarrator(const Breaking& breaking, Index step) : BreakingStep(breaking, step) {}

  [[nodiscard]] Frame frame() const {
    Frame f{.step = {.index = step_, .line = 0},
            .upper = {"T", input_.problem.text, {}},
            .lower = Strip{"P", input_.problem.pattern, {}}};
    f.occurrences = [found = reportedMatches()](Index, Index) { return found; };
    if (last_ < 0) return f;
    const bool ends = step_ > last_;
    const ExecutedLine& line = yours_.log[last_];
    f.step.phase = phaseOf(line);
    f.step.line = ends ? (of_.finding_.isFault() ? of_.finding_.line : 0) : line.line;
    f.shift = yours_.places[last_];
    f.pairs = pairsOf(yours_, last_);
    f.focus = line.in_text;
    f.variables = variables(f.step.phase);
    if (line.in_text >= 0 && !line.compares)
      f.upper.marks.push_back({line.in_text, line.in_text + 1, Tone::Focus});
    for (const Index place : line.in_pattern) {
      const Tone tone = !line.compares ? Tone::Focus : isEqual(line) ? Tone::Equal : Tone::Differ;
      if (place >= 0 && (line.in_text < 0 || !line.compares))
        f.lower->marks.push_back({place, place + 1, tone});
    }
    const bool parts = parted_ && step_ == of_.parting_->front();
    if (!keywords_.empty()) showPath(f, parts && !ends && last_ > 0 ? last_ - 1 : last_);
    if (ends) {
      tellResult(f);
    } else if (parts) {
      tellParting(f);
    } else {
      tellLine(f, line);
    }
    if (parted_ || ends) showOutcome(f);
    return f;
  }

 private:
  [[nodiscard]] Phase phaseOf(const ExecutedLine& line) const {
    return of_.lines_.at(line.line - 1).phase;
  }
  [[nodiscard]] bool isEqual(const ExecutedLine& line) const {
    return input_.pattern[line.in_pattern[0]] == (line.in_text >= 0
                                                      ? input_.text.view()[line.in_text]
                                                      : input_.pattern[line.in_pattern[1]]);
  }
  static bool comparesText(const ExecutedLine& line) {
    return line.compares && line.in_text >= 0 && line.in_pattern[0] >= 0;
  }
  static bool comparesPattern(const ExecutedLine& line) {
    return line.compares && line.in_pattern[1] >= 0;
  }

  /// Those so far that are true.
  [[nodiscard]] std::vector<Occurrence> reportedMatches() const {
    std::vector<Occurrence> found;
    for (Index k = 0; k <= last_; ++k) {
      for (const Effect& effect : yours_.log[k].effects) {
        const Index shift = effect.value;
        if (effect.kind != Effect::Kind::Report || shift < 0 || shift >= n) continue;
        const SymbolView word = comparedKeyword(keywordAt(k));
        if (input_.text.view().substr(shift).starts_with(word))
          found.push_back({.begin = shift, .end = shift + std::ssize(word)});
      }
    }
    return found;
  }

  /// The one that K names at a step of the edited run; else the first.
  [[nodiscard]] Index keywordAt(Index step) const {
    const auto name = std::ranges::find(yours_.names, "K");
    if (name == yours_.names.end()) return 0;
    const Index k = yours_.log[step].variables[name - yours_.names.begin()].value_or(0);
    return k >= 0 && k < std::ssize(keywords_) ? k : 0;
  }
  [[nodiscard]] SymbolView comparedKeyword(Index k) const {
    return k == 0 ? input_.pattern : input_.more_patterns.at(k - 1);
  }
  /// The keyword of the last report of a shift.
  [[nodiscard]] Index keywordReportedAt(Index shift) const {
    for (Index k = std::ssize(yours_.log) - 1; k >= 0; --k) {
      for (const Effect& effect : yours_.log[k].effects) {
        if (effect.kind == Effect::Kind::Report && effect.value == shift) return keywordAt(k);
      }
    }
    return 0;
  }

  /// How a word agrees with the text from a shift on.
  [[nodiscard]] std::vector<Span> marksOf(SymbolView word, Index shift, Tone equal) const {
    std::vector<Span> marks;
    for (Index j = 0; j < std::ssize(word); ++j) {
      const bool same = shift + j >= 0 && shift + j < n && input_.text.view()[shift + j] == word[j];
      marks.push_back({j, j + 1, same ? equal : Tone::Differ});
    }
    return marks;
  }

  /// In a trie, the state's string takes the pattern's place.
  void showPath(Frame& f, Index step) const {
    f.lower.reset();
    f.pairs.clear();
    if (phaseOf(yours_.log[step]) != Phase::Search) return;
    const auto [state, symbols, shift] = your_paths_.at(step);
    f.lower = Strip{"path", symbols, {}};
    f.shift = shift;
    f.pairs = marksOf(symbols, shift, Tone::Known);
    f.aside = "state " + number(state);
  }
  [[nodiscard]] Ghost ghostOf(const StatePaths::Path& path, const char* name) const {
    return {.shift = path.shift,
            .label = "state " + number(path.state) + (path.state == 0 ? ": the empty path" : ""),
            .marks = marksOf(path.symbols, path.shift, Tone::Known),
            .name = name,
            .symbols = path.symbols};
  }
  /// What has been compared since the pattern came to this shift.
  [[nodiscard]] std::vector<Span> pairsOf(const Run& run, Index step) const {
    std::vector<Span> pairs;
    for (Index k = step; k >= 0 && run.places[k] == run.places[step]; --k) {
      const ExecutedLine& line = run.log[k];
      if (comparesText(line))
        pairs.push_back({line.in_pattern[0], line.in_pattern[0] + 1,
                         isEqual(line) ? Tone::Equal : Tone::Differ});
    }
    return pairs;
  }

  /// "sets π[2] to 1".
  [[nodiscard]] std::string deed(const Run& run, const Effect& effect) const {
    if (effect.kind == Effect::Kind::Report) return "reports shift " + number(effect.value);
    const std::string& name = run.names[effect.name];
    std::string keys;
    for (const Index key : effect.keys) keys += (keys.empty() ? "" : ", ") + keyOf(key);
    const bool called = std::ranges::any_of(of_.lines_, [&](const EditedLine& line) {
      return line.text.find(name + "(") != std::string::npos;
    });
    if (!keys.empty()) keys = called ? "(" + keys + ")" : "[" + keys + "]";
    const bool is_state = !keywords_.empty() && effect.value != 0 &&
                          std::set<std::string>{"q", "u", "v", "x", "fail", "goto"}.contains(name);
    const auto path = (&run == &yours_ ? your_paths_ : right_paths_).stringOf(effect.value);
    return "sets " + name + keys + " to " + shown(name, effect.value) +
           (is_state && path ? " (" + quote(*path) + ")" : "");
  }
  [[nodiscard]] std::string doing(const Run& run, const ExecutedLine& line) const {
    const auto named = [&](const char* string, SymbolView symbols, Index place) {
      return string + ("[" + number(place + input_.base) + "] = ") + quote(symbols[place]);
    };
    if (comparesText(line) || comparesPattern(line)) {
      return "finds that " + named("P", P, line.in_pattern[0]) +
             (isEqual(line) ? " equals " : " differs from ") +
             (line.in_text >= 0 ? named("T", T, line.in_text) : named("P", P, line.in_pattern[1]));
    }
    if (line.effects.empty() || line.holds == false) {
      return !line.holds             ? "goes on"
             : !line.effects.empty() ? "ends its loop"
             : *line.holds           ? "finds its test true"
                                     : "finds its test false";
    }
    const Effect& last = line.effects.back();
    return deed(run, line.effects.front()) +
           (line.effects.size() > 1 ? " and " + deed(run, last) : "");
  }

  void tellLine(Frame& f, const ExecutedLine& line) const {
    const bool fails = step_ + 1 == std::ssize(yours_.log) && yours_.halt == Halt::OutOfRange;
    f.headline =
        "Line " + number(line.line) + " " + (fails ? yours_.cause : doing(yours_, line)) + ".";
    if (!parted_) {
      f.reason = of_.parting_ || of_.finding_.isFault() ? "So far the original does the same." : "";
      return;
    }
    const bool over = beside_ + 1 == std::ssize(right_.log);
    f.reason = over ? "The original has ended by now."
                    : "Meanwhile the original " + doing(right_, right_.log[beside_]) + ".";
    if (over || f.step.phase != Phase::Search) return;
    f.ghosts.push_back(!keywords_.empty()
                           ? ghostOf(right_paths_.at(beside_), "original")
                           : Ghost{.shift = right_.places[beside_],
                                   .label = "at shift " + number(right_.places[beside_]),
                                   .marks = pairsOf(right_, beside_),
                                   .name = "original"});
  }

  /// Where the pattern stands when a run next looks at the text.
  static std::optional<Index> nextPlace(const Run& run, Index step) {
    for (Index k = step + 1; k < std::ssize(run.log); ++k) {
      if (comparesText(run.log[k])) return run.places[k];
    }
    return std::nullopt;
  }

  void tellParting(Frame& f) const {
    const auto& [your_deed, right_deed] = of_.deeds_;
    f.headline = "Here the two runs part.";
    f.reason = say("This version {yours}, where the original {right}.",
                   {{"yours", your_deed                         ? deed(yours_, *your_deed)
                              : yours_.halt == Halt::OutOfRange ? yours_.cause
                                                                : "ends"},
                    {"right", right_deed ? deed(right_, *right_deed) : "ends"}});
    if (f.step.phase != Phase::Search || step_ == 0) return;
    if (!keywords_.empty()) {
      const auto [yours, right] = std::pair(your_paths_.at(last_), right_paths_.at(beside_));
      if (yours.state != right.state)
        f.ghosts = {ghostOf(right, "original"), ghostOf(yours, "edited")};
      return;
    }
    // The pattern stays where both runs had it, over the two places that it goes to.
    f.shift = yours_.places[step_ - (comparesText(yours_.log[step_]) ? 0 : 1)];
    f.pairs = pairsOf(yours_, step_ - (comparesText(yours_.log[step_]) ? 0 : 1));
    const auto yours = nextPlace(yours_, step_);
    const auto right = nextPlace(right_, beside_);
    if (yours == right) return;
    const Index missed = of_.finding_.verdict == Verdict::Wrong
                             ? of_.finding_.missed().value_or(kMaxSteps)
                             : kMaxSteps;
    if (right && right != missed && (yours || right != f.shift))
      f.ghosts.push_back({.shift = *right, .label = "goes on here", .name = "original"});
    if (yours)
      f.ghosts.push_back({.shift = *yours,
                          .label = *yours > missed    ? "✗ jumps past the match"
                                   : *yours < f.shift ? "✗ goes backwards"
                                                      : "goes on here",
                          .name = "edited"});
  }

  void tellResult(Frame& f) const {
    const Finding& found = of_.finding_;
    const auto listed = [](const std::vector<Index>& shifts) {
      std::string list;
      for (std::size_t k = 0; k < std::min<std::size_t>(shifts.size(), 6); ++k)
        list += (k > 0 ? ", " : "") + number(shifts[k]);
      return shifts.empty() ? "no match"
                            : (shifts.size() == 1 ? "shift " : "shifts ") + list +
                                  (shifts.size() > 6 ? ", …" : "");
    };
    const bool logged_whole = yours_.halt != Halt::Endless;
    if (found.verdict == Verdict::Wrong) f.pairs.clear();
    // A loop that has ended leaves its counter past the last shift, which was never tried.
    if (keywords_.empty() && f.pairs.empty() &&
        (!found.isFault() || found.verdict == Verdict::Wrong))
      f.shift = std::min(f.shift, std::max<Index>(n - m, 0));
    if (!found.isFault()) {
      f.headline = logged_whole ? "The run ends, and has reported " + listed(yours_.shifts) + "."
                                : "The run goes on beyond the lines that are kept.";
      return;
    }
    f.mood = Tone::Differ;
    if (found.verdict == Verdict::Wrong) {
      f.headline = "This version reports " + listed(found.got) + ".";
      f.reason = "By the definition, the text has " +
                 (found.expected.empty() ? "no match" : "a match at " + listed(found.expected)) +
                 ".";
      if (f.lower) f.lower->marks.clear();
    } else if (found.verdict == Verdict::OutOfRange) {
      f.headline = "Line " + number(found.line) + " " + found.cause + ".";
      f.reason = "A real program would crash here, or go on with a value that means nothing.";
    } else {
      const ExecutedLine& last = yours_.log.back();
      const auto same = [&](const ExecutedLine& line) {
        return line.line == last.line && line.variables == last.variables;
      };
      f.step.line = last.line;
      f.headline = "This version " + found.cause + ".";
      if (std::ranges::count_if(yours_.log, same) > 1)
        f.reason = "Line " + number(last.line) + " has run before with the very same values.";
    }
  }

  /// The match that is missed, and the one that is false.
  void showOutcome(Frame& f) const {
    const Finding& found = of_.finding_;
    if (found.verdict != Verdict::Wrong) return;
    if (const auto missed = found.missed()) {
      // Of keywords, the shortest that starts there.
      Symbols word = input_.problem.pattern;
      Index length = kMaxSteps;
      for (const Symbols& pattern : found.sample.patterns) {
        if (std::ssize(pattern) < length &&
            found.sample.text.compare(*missed, pattern.size(), pattern) == 0)
          word = T.substr(*missed, length = std::ssize(pattern));
      }
      const auto before = std::ranges::find(f.ghosts, "edited", &Ghost::name);
      f.ghosts.insert(before, {.shift = *missed,
                               .label = "✓ a match, which is missed",
                               .chosen = true,
                               .marks = {{0, length, Tone::Match}},
                               .name = "shift " + number(*missed),
                               .symbols = word});
    } else if (const Index shift = found.invented().value_or(0); shift > -m && shift < n) {
      const Index k = keywordReportedAt(shift);
      f.ghosts.push_back({.shift = shift,
                          .label = std::ranges::count(found.expected, shift) > 0
                                       ? "✗ reported twice"
                                       : "✗ reported, but no match",
                          .marks = marksOf(comparedKeyword(k), shift, Tone::Equal),
                          .name = "shift " + number(shift),
                          .symbols = k == 0 ? Symbols(P) : keywords_[k]});
    }
  }

  /// Those that this phase assigns. One that the runs disagree on comes first, from both.
  [[nodiscard]] std::vector<Variable> variables(Phase phase) const {
    std::set<int> assigned;
    for (const ExecutedLine& line : yours_.log) {
      for (const Effect& effect : line.effects) {
        if (effect.kind == Effect::Kind::Variable && phaseOf(line) == phase)
          assigned.insert(effect.name);
      }
    }
    const auto of = [&](const Run& run, Index step, const std::string& name) {
      const auto k =
          static_cast<std::size_t>(std::ranges::find(run.names, name) - run.names.begin());
      const auto at = [&](Index when) {
        return k < run.names.size() && when >= 0 ? run.log[when].variables[k] : std::nullopt;
      };
      Variable variable(name, at(step) ? shown(name, *at(step)) : "");
      variable.changed = at(step) != at(step - 1) && step_ == last_;
      if (variable.changed && at(step - 1))
        variable.value = shown(name, *at(step - 1)) + "→" + variable.value;
      return variable;
    };
    std::vector<Variable> differing;
    std::vector<Variable> others;
    for (const int name : assigned) {
      const Variable yours = of(yours_, last_, yours_.names[name]);
      Variable right = of(right_, beside_, yours.name);
      right.name = "orig. " + right.name;
      const bool differs =
          parted_ && step_ == last_ && !right.now.empty() && right.now != yours.now;
      (differs ? differing : others).push_back(yours);
      if (differs) differing.push_back(right);
    }
    differing.insert(differing.end(), others.begin(), others.end());
    return differing;
  }
};

Frame Breaking::frame(Index step) const { return BreakingNarrator(*this, step).frame(); }

}  // namespace shiftscope
