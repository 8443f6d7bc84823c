#pragma once

#include <gmock/gmock.h>

#include <sstream>

#include "cli/cli.hpp"
#include "files/built_in/examples.hpp"
#include "outside.hpp"
#include "views/views.hpp"

namespace shiftscope {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
  /// What the window would have opened on.
  std::optional<Launch> launch;
};

inline Outcome call(const Words& words, const Progress& progress = {}) {
  std::ostringstream out;
  std::ostringstream err;
  std::optional<Launch> opened;
  const int status =
      runCommandLine(words, {out, err, progress, [&](const Launch& launch) { opened = launch; }});
  return {status, out.str(), err.str(), opened};
}

/// The output of a call that must succeed.
inline std::string printed(const Words& words) {
  const Outcome outcome = call(words);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

/// The message of the InputError that `work` must throw.
inline std::string refusalOf(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

inline Trace traceOf(std::string_view example) {
  return Trace(findExample(example).exhibit.problem);
}

inline std::vector<Label> labelsOf(const Scene& scene) {
  std::vector<Label> labels;
  for (const Shape& shape : scene.shapes) {
    if (const auto* label = std::get_if<Label>(&shape)) labels.push_back(*label);
  }
  return labels;
}

inline std::string wordsOf(const Scene& scene) {
  std::string words;
  for (const Label& label : labelsOf(scene)) words += label.text + " ";
  return words;
}

}  // namespace shiftscope
