#include <algorithm>
#include <cmath>

#include "faults/samples.hpp"
#include "programs/cases.hpp"
#include "programs/likeness.hpp"
#include "shiftscope/algorithm.hpp"

namespace shiftscope {
namespace programs {
namespace {

/// Rabin–Karp does where hits are few. Shift-Or does only while P fits into a word.
bool takesLinearTime(const std::string& id) {
  const Algorithm& algorithm = findAlgorithm(id);
  return algorithm.traits.hashes ||
         (!algorithm.offers("bits") &&
          algorithm.bound({id, Symbols(100, U'a'), Symbols(50, U'a')}).value.value_or(kMaxSteps) <=
              200);
}

class ProgramSearch {
 public:
  ProgramSearch(const Subject& subject, const CheckPlan& plan)
      : subject_(subject), plan_(plan), letters_(lettersOf(plan.alphabet)) {
    Guess guess = guessConvention(subject, plan);
    readings_ = std::move(guess.readings);
    easy_ = std::move(guess.answers);
    for (const Answered& one : easy_) {
      if (one.second.end != ProgramReply::End::TimedOut)
        start_up_ = std::min(start_up_, one.second.seconds);
    }
    if (start_up_ > 100) start_up_ = 0;
    // In seconds: for a compiled program, an interpreted one, and one that is compiled at each
    // start.
    budget_ = start_up_ > 0.15 ? 40 : subject.is_function || start_up_ > 0.006 ? 9 : 2.6;
    limit_ = 0.2 + 8 * start_up_;
  }

  ProgramReport check() {
    // However busy the machine is, a quick program gets the small inputs and those that are built
    // to hurt.
    constexpr std::size_t kTellingCases = 170;
    const Reading first_guess = reading();
    std::vector<Sample> cases = programCases(plan_.alphabet);
    // One that starts slowly gets few inputs, so most tiny ones wait behind those that hold more.
    if (start_up_ > 0.15)
      std::stable_partition(cases.begin() + 4, cases.end(),
                            [](const Sample& one) { return one.size() > 4; });
    tryAll(cases, 0.62, start_up_ < 0.03 ? kTellingCases : 0);
    for (std::size_t k = 0; k < easy_.size() && !found_.isFault(); ++k) take(easy_[k]);
    if (found_.isFault()) shrink();
    if (!found_.isFault() && !plan_.algorithm.empty() && takesLinearTime(plan_.algorithm) &&
        reading().answer != AnswerForm::Table)
      measureTime();
    const Index tried = std::ssize(known_);
    const std::optional<Problem> like =
        found_.isFault() && found_.verdict != Verdict::Slow ? liken(first_guess) : std::nullopt;
    found_.tried = tried;
    ProgramReport report{found_, reading().input, reading().answer,
                         reading().describe(subject_.is_function),
                         failing_.second.output.substr(0, 2'000)};
    if (!plan_.algorithm.empty()) report.problem.algorithm = plan_.algorithm;
    if (!found_.isFault()) return report;
    if (reading().answer == AnswerForm::Table) report.problem = reading().table.problem();
    report.problem = like.value_or(report.problem);
    report.likeness = mistakeIn(report.problem);
    report.problem = withSample(
        report.problem, found_.verdict == Verdict::Slow
                            ? samples::spelledIn(samples::repetitive(24, 6)[family_], letters_)
                            : found_.sample);
    return report;
  }

 private:
  [[nodiscard]] const Reading& reading() const { return readings_.front(); }
  [[nodiscard]] bool late(double share) const {
    const double used = subject_.elapsed() / budget_;
    if (plan_.progress) plan_.progress(std::min(used, 0.99));
    return used > share;
  }

  /// The mistake that the program behaves like.
  std::optional<Problem> liken(const Reading& first_guess) {
    known_.insert(known_.begin(), failing_);
    const auto under = [&](const std::vector<Reading>& readings) {
      return findLikeness(readings, known_, plan_, [&](const std::vector<Sample>& telling) {
        return ask(subject_, readings.front(), telling, limit_,
                   [&](const Answered&) { return late(1); });
      });
    };
    if (auto like = under(readings_); like || first_guess.answer == reading().answer) return like;
    // A program that misses later matches has looked like one that gives only the first.
    const Finding otherwise = first_guess.judge(failing_.second, failing_.first);
    auto like = otherwise.isFault() ? under({first_guess}) : std::nullopt;
    if (like) {
      readings_ = {first_guess};
      found_ = otherwise;
    }
    return like;
  }

  /// Returns whether it fails in every convention that is left.
  bool take(const Answered& answered) {
    known_.push_back(answered);
    std::vector<Reading> left = readings_;
    std::erase_if(left, [&](const Reading& one) {
      return answered.second.end != ProgramReply::End::Answered ||
             !one.accepts(answered.second.output, answered.first);
    });
    if (left.empty()) {
      failing_ = answered;
      found_ = reading().judge(answered.second, answered.first);
    } else if (!found_.isFault()) {
      readings_ = std::move(left);
    }
    return failing_.first == answered.first;
  }

  /// Until one fails, or this share of the time has gone. Returns whether one has.
  bool tryAll(const std::vector<Sample>& cases, double share, std::size_t least = 0) {
    for (std::size_t at = 0; at < cases.size() && (!late(share) || at < least);) {
      const std::size_t count = std::min<std::size_t>(subject_.is_function ? 200
                                                      : start_up_ > 0.15   ? 4
                                                                           : 16,
                                                      cases.size() - at);
      const auto fails = [&](const Answered& one) {
        return reading().judge(one.second, one.first).isFault();
      };
      std::vector<Answered> answers =
          ask(subject_, reading(), std::span(cases).subspan(at, count), limit_, fails);
      at += answers.size();
      // A busy machine, or what a function has kept from its last call, must not be blamed on the
      // input.
      if (Answered& last = answers.back(); !found_.isFault() && fails(last))
        last = ask(subject_, reading(), {&last.first, 1}, 2.5 * limit_).front();
      for (const Answered& answered : answers) {
        if (take(answered)) return true;
      }
    }
    return false;
  }

  void shrink() {
    const Symbols pattern = found_.sample.patterns.front();
    std::vector<Sample> pieces;
    for (const Sample& piece :
         samples::inOrder(samples::besideItself(pattern.size() <= 6 ? std::ssize(pattern) : 1))) {
      const Sample spelled = samples::spelledIn(piece, letters_);
      if (spelled.patterns.front() == pattern && !spelled.text.empty() &&
          spelled.size() < found_.sample.size())
        pieces.push_back(spelled);
    }
    tryAll(pieces, 0.8);
    samples::shrunk(found_.sample, [&](const Sample& smaller) {
      const bool tried = std::ranges::count(known_, smaller, &Answered::first) > 0;
      return !tried && tryAll({smaller}, 0.85);
    });
  }

  Answered timed(Index n, double telling) {
    const Sample sample = samples::spelledIn(samples::repetitive(n, n / 4)[family_], letters_);
    return ask(subject_, reading(), {&sample, 1}, limit_ + 12 * telling).front();
  }

  /// Doubles the input until the time is well above the noise, and compares with a quarter of it.
  void measureTime() {
    const double noise = std::max(0.004, start_up_ / 3);
    const double telling = 14 * noise;
    // Windows takes no longer command line.
    const Index longest = reading().input >= InputForm::TextFirstArguments ? 24'000 : 96'000;
    // Where every window matches, Rabin–Karp is quadratic by rights.
    for (family_ = 0; family_ < (findAlgorithm(plan_.algorithm).traits.hashes ? 1U : 2U);
         ++family_) {
      std::vector<double> times;
      // A large linear part hides a square for a doubling or two.
      const auto undecided = [&] {
        return times.size() < 3 || times.back() < telling ||
               (times.back() < 3 * telling && times.back() > 6 * times[times.size() - 3]);
      };
      for (Index n = 375; n <= longest && undecided(); n *= 2) {
        const auto [sample, reply] = timed(n, telling);
        // Its buffers may be smaller, which is no fault of its speed.
        if (reply.end == ProgramReply::End::Crashed || reply.end == ProgramReply::End::Flooded)
          break;
        times.push_back(std::max(reply.seconds - start_up_, noise));
        if (times.size() < 3 || times.back() < telling) continue;
        const std::span last = std::span(times).last(3);
        // A busy machine only ever adds time, so the least of three runs decides.
        for (int again = 0; again < 2 && last[2] > 4 * last[0]; ++again) {
          for (const Index k : {0, 2})
            last[k] =
                std::clamp(timed(n >> (2 - k), telling).second.seconds - start_up_, noise, last[k]);
        }
        if (last[2] < telling || last[2] < 10 * last[0]) continue;
        std::vector<Finding::Cost> costs;
        for (const Index k : {0, 1, 2})
          costs.push_back(
              {n >> (2 - k), std::llround(1e6 * last[k]), std::llround(1e6 * last[0]) << k});
        found_ = {.verdict = Verdict::Slow,
                  .sample = sample,
                  .expected = answerTo(sample, reading().answer),
                  .got = reading().numbersIn(reply.output),
                  .costs = costs};
        return;
      }
    }
  }

  const Subject& subject_;
  const CheckPlan& plan_;
  Symbols letters_;
  std::vector<Reading> readings_;
  std::vector<Answered> easy_;
  std::vector<Answered> known_;
  Answered failing_;
  Finding found_;
  std::size_t family_ = 0;
  /// All in seconds: the least that a run takes, the most that it may, and the time for the whole
  /// check.
  double start_up_ = 1'000;
  double limit_ = 0;
  double budget_ = 0;
};

}  // namespace
}  // namespace programs

std::string ProgramReport::verdict() const {
  if (!finding.isFault()) return "None of " + grouped(finding.tried) + " inputs showed a fault.";
  if (finding.verdict == Verdict::Slow)
    return "The program's time grows with the square of the input, where this algorithm's grows in "
           "step.";
  return "The program " +
         (finding.verdict == Verdict::Wrong   ? "gives a wrong answer"
          : finding.verdict == Verdict::Crash ? "crashes"
                                              : finding.cause) +
         ". The smallest input found:";
}

std::string ProgramReport::resemblance() const {
  if (likeness == nullptr) return "";
  return "It behaves like " + std::string(findAlgorithm(likeness->algorithm).title) +
         " with the mistake “" + std::string(likeness->title) + "”. " + std::string(likeness->why);
}

ProgramReport checkProgram(const Subject& subject, const CheckPlan& plan) {
  return programs::ProgramSearch(subject, plan).check();
}

}  // namespace shiftscope
