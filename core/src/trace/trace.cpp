#include "shiftscope/trace.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "narration/marks.hpp"
#include "narration/narrator.hpp"
#include "trace/engine.hpp"

namespace shiftscope {
namespace {

/// The step before a checkpoint, as far as the checkpoint knows it.
Step stepBefore(const Cursor& cursor) {
  return {.index = cursor.step - 1, .shift = cursor.shift, .counters = cursor.counters};
}

}  // namespace

void Recording::checkLimit(Index steps) const {
  if (steps <= options.step_limit) return;
  throw InputError(fmt::format("This run takes more than the limit of {} steps. Use a shorter "
                               "text or pattern, or a linear algorithm such as kmp.",
                               grouped(options.step_limit)),
                   Field::Text);
}

void Recording::keep(const Checkpoint& checkpoint) {
  checkLimit(checkpoint.cursor.step);
  checkpoints.push_back(checkpoint);
  if (options.progress) {
    options.progress(prepared + (1 - prepared) * static_cast<double>(checkpoint.cursor.shift) /
                                    static_cast<double>(text_length + 1));
  }
}

void Recording::notePrepared(double share) {
  prepared = share;
  if (options.progress) options.progress(share);
}

struct Trace::Data {
  Data(Input checked, const RecordOptions& options)
      : algorithm(findAlgorithm(checked.problem.algorithm)),
        input(std::move(checked)),
        engine(algorithm.make(input)) {
    const Index n = input.text.size();
    m = longest = std::ssize(input.pattern);
    for (const Symbols& keyword : input.more_patterns) {
      m += std::ssize(keyword);
      longest = std::max<Index>(longest, std::ssize(keyword));
    }
    recording.options = options;
    if (options.checkpoint_spacing == kCheckpointSpacing)
      recording.options.checkpoint_spacing *= algorithm.stride;
    recording.text_length = n;
    recording.matches = HitSet(n);
    recording.spurious = HitSet(algorithm.traits.hashes ? n : 0);
    prepare();

    const Step& opening = recording.preprocessing.back();
    const Cursor end =
        engine->record(recording, {.step = opening.index + 1, .counters = opening.counters});
    recording.checkLimit(end.step + 1);
    recording.matches.seal();
    recording.spurious.seal();
    recording.options = {};
    // `walk` clamps to the last index, so that comes first.
    last.index = end.step;
    const auto keep = [this](const Step& step, const Pause&) {
      last = step;
      return false;
    };
    walk(end.step, {keep});
  }

  /// Keeps the start, the algorithm's preprocessing and the step that begins the search.
  void prepare() {
    auto& kept = recording.preprocessing;
    kept.emplace_back();
    engine->prepare(recording);
    if (kept.size() == 1) return;
    kept.front().phase = Phase::Preprocess;
    search_start = std::ssize(kept);
    kept.push_back({.index = search_start,
                    .event = Event::Begin,
                    .line = engine->code().firstOfSearch().number,
                    .counters = kept.back().counters});
  }

  /// Visits the steps from `from` on. In the search that takes two hops: from the last checkpoint
  /// at the speed of recording to within 64 steps, and from there as a replay.
  void walk(Index from, const StepVisitor& visitor) const {
    // Most visitors want only the steps, so `narrate` fetches the pauses of preprocessing itself.
    const Pause not_fetched;
    for (from = std::clamp<Index>(from, 0, last.index); from < search_start; ++from) {
      if (!visitor.see(recording.preprocessing[from], not_fetched)) return;
    }
    const auto after = std::ranges::partition_point(
        recording.checkpoints, [&](const Checkpoint& c) { return c.cursor.step < from; });
    if (after == recording.checkpoints.begin())
      return engine->replay(recording.preprocessing.back(), nullptr, from, visitor);
    const std::vector<Checkpoint> nearer = engine->subdivide(*std::prev(after), from);
    engine->replay(recording.preprocessing.back(), &nearer.back(), from, visitor);
  }

  const Algorithm& algorithm;
  Input input;
  std::unique_ptr<Engine> engine;
  Recording recording;
  Index m = 0;
  Index longest = 0;
  Index search_start = 0;
  Step last;
};

Trace::Trace(Problem problem, const RecordOptions& options)
    : Trace(Input(std::move(problem)), options) {}

Trace::Trace(Input input, const RecordOptions& options) {
  // A comparison hands one input to several algorithms.
  checkTextLength(input.problem);
  if (const auto own = findAlgorithm(input.problem.algorithm).check) own(input.problem);
  data_ = std::make_shared<const Data>(std::move(input), options);
}

const Input& Trace::input() const { return data_->input; }
const Algorithm& Trace::algorithm() const { return data_->algorithm; }
const Step& Trace::last() const { return data_->last; }
Index Trace::m() const { return data_->m; }
Index Trace::longestPattern() const { return data_->longest; }
Index Trace::searchStart() const { return data_->search_start; }
const HitSet& Trace::matches() const { return data_->recording.matches; }
const HitSet& Trace::spurious() const { return data_->recording.spurious; }
const std::vector<const Table*>& Trace::tables() const { return data_->engine->tables(); }
const std::vector<Term>& Trace::terms() const { return data_->engine->narrator().terms(); }
const std::vector<CodeLine>& Trace::code() const { return data_->engine->code().lines(); }
std::vector<Variable> Trace::constants() const { return data_->engine->narrator().constants(); }
std::vector<Fact> Trace::facts() const { return data_->engine->narrator().facts(*this); }
const std::string& Trace::rule() const {
  return std::ranges::find(terms(), kRule, &Term::name)->meaning;
}
Index Trace::countMatchesUnrecorded() const { return data_->engine->countMatches(); }

void Trace::visit(Index from, const std::function<bool(const Step&)>& visitor) const {
  data_->walk(from, {[&](const Step& step, const Pause&) { return visitor(step); }});
}

void Trace::narrate(Index from, const std::function<bool(Frame&)>& visitor) const {
  const auto tell = [&](const Step& step, const Pause& pause) {
    Frame frame = plainFrame(*this, step);
    const Engine& engine = *data_->engine;
    engine.narrator().dress(frame);
    engine.tell(frame, step.phase == Phase::Search ? pause : engine.pauseOfPrepared(step.index));
    engine.narrator().finish(frame, *this);
    spellFinds(frame);
    return visitor(frame);
  };
  data_->walk(from, {tell});
}

std::vector<Occurrence> Trace::occurrences(Index begin, Index end) const {
  std::vector<Occurrence> found;
  narrate(last().index, [&](const Frame& ending) {
    found = ending.occurrences(begin, end);
    return false;
  });
  return found;
}

Step Trace::step(Index index) const {
  Step found;
  visit(index, [&](const Step& step) {
    found = step;
    return false;
  });
  return found;
}

Frame Trace::frame(Index index) const {
  Frame found;
  narrate(index, [&](Frame& frame) {
    found = std::move(frame);
    return false;
  });
  data_->engine->narrator().recall(found, *this);
  return found;
}

Index Trace::firstWhere(const std::function<bool(const Step&)>& reached) const {
  // Narrows down from the kept steps to the checkpoints, to closer ones, to single steps.
  const Recording& recording = data_->recording;
  const auto kept = std::ranges::partition_point(recording.preprocessing,
                                                 [&](const Step& step) { return !reached(step); });
  if (kept != recording.preprocessing.end()) return kept->index;

  const auto too_early = [&](const Checkpoint& c) { return !reached(stepBefore(c.cursor)); };
  const auto after = std::ranges::partition_point(recording.checkpoints, too_early);
  Index from = std::ssize(recording.preprocessing);
  if (after != recording.checkpoints.begin()) {
    const std::vector<Checkpoint> nearer = data_->engine->subdivide(
        *std::prev(after), after == recording.checkpoints.end() ? size() : after->cursor.step);
    from = std::prev(std::ranges::partition_point(nearer, too_early))->cursor.step;
  }
  Index found = size();
  const auto test = [&](const Step& step, const Pause&) {
    if (reached(step)) found = step.index;
    return found == size();
  };
  data_->walk(from, {.see = test, .needs_lines = false});
  return found;
}

std::vector<Step> Trace::landmarks() const {
  constexpr std::size_t kMost = 4'096;
  const auto& checkpoints = data_->recording.checkpoints;
  std::vector<Step> steps;
  for (std::size_t k = 0; k < checkpoints.size(); k += checkpoints.size() / kMost + 1) {
    steps.push_back(stepBefore(checkpoints[k].cursor));
  }
  steps.push_back(last());
  return steps;
}

}  // namespace shiftscope
