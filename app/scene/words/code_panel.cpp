#include "scene/words/code_panel.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kNumbers = 35;
constexpr double kTightest = 18;

/// A statement, in as many rows as it needs.
struct Statement {
  CodeLine line;
  std::vector<std::string> rows;
};

std::vector<std::string> wrapStatement(std::string line, Font font, double width) {
  const std::string hanging(line.find_first_not_of(' ') + 2, ' ');
  std::vector<std::string> rows;
  while (textWidth(line, font) > width) {
    std::size_t cut = 0;
    // The loosest joint that fits.
    for (const std::string_view joint : {"  ▹", " and ", " OR ", ", ", " + ", " = "}) {
      for (auto at = line.find(joint, hanging.size() + 4); at != std::string::npos;
           at = line.find(joint, at + 1)) {
        const std::size_t end = at + (joint == ", " ? 1 : 0);
        if (textWidth(line.substr(0, end), font) <= width) cut = end;
      }
      if (cut > 0) break;
    }
    if (cut == 0) break;
    rows.push_back(line.substr(0, cut));
    line.replace(0, line.find_first_not_of(' ', cut), hanging);
  }
  rows.push_back(line);
  return rows;
}

double rowsIn(const std::vector<Statement>& statements) {
  double rows = 0;
  for (const Statement& statement : statements) rows += real(std::ssize(statement.rows));
  return rows;
}

/// Whether a name stands as a word in a line that the step lights.
bool isNamed(const std::string& name, const std::vector<CodeLine>& code, const Frame& frame) {
  const auto is_letter = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; };
  return std::ranges::any_of(frame.lines, [&](int number) {
    const std::string text = " " + code.at(number - 1).text + " ";
    for (auto at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
      if (!is_letter(text[at - 1]) && !is_letter(text[at + name.size()])) return true;
    }
    return false;
  });
}

void drawStatement(Sketch& sketch, const Rect& box, const Statement& statement, Font font,
                   const Frame& frame, const Look& look) {
  const Palette& palette = sketch.palette;
  const int line = statement.line.number;
  const double pitch = box.h / real(std::ssize(statement.rows));
  const bool lit = !look.concealed && std::ranges::count(frame.lines, line) > 0;
  const bool awaited = lit && frame.awaits_line && line == frame.step.line;
  const bool ran = lit && !awaited;
  if (awaited) sketch.add(Box{box.inset(0.5, 1), 4, {}, {palette.focus.edge, 1.3, true}});
  const bool decides = ran && line == frame.step.line;
  // The bars tell the two apart where there is no colour.
  if (!look.concealed && std::ranges::count(earlierLines(frame), line) > 0) {
    sketch.fill(box.inset(0, 0.5), earlierTint(palette), 4);
    sketch.fill({box.x, box.y + 0.5, 2.5, box.h - 1}, palette.muted, 1);
  } else if (ran) {
    sketch.fill(box.inset(0, 0.5),
                decides ? palette.focus.fill : mix(palette.card, palette.focus.fill, 0.45), 4);
    sketch.fill({box.x, box.y + 0.5, decides ? 4.0 : 1.5, box.h - 1}, palette.focus.edge, 1);
  }
  double y = box.y + pitch / 2;
  const bool stops = look.breakpoints.contains(line);
  if (stops) sketch.fill({box.x + 8, y - 8.5, 21, 17}, palette.accent, 8.5);
  sketch.text({box.x + 25, y}, number(line), {Face::Mono, 11.5},
              stops ? palette.on_accent : palette.muted, Align::Right);
  if (decides) font.face = Face::MonoBold;
  for (const std::string& row : statement.rows) {
    sketch.text({box.x + kNumbers, y}, row, font,
                ran || statement.line.phase == frame.step.phase ? palette.ink : palette.muted,
                Align::Left, box.w - kNumbers);
    y += pitch;
  }
  if (look.concealed) return;
  sketch.hotspot(
      {box, Action::ToggleBreakpoint, line, 0,
       stops ? "Click to remove the breakpoint" : "Click to stop playback at this line"});
}

}  // namespace

Color earlierTint(const Palette& palette) { return mix(palette.card, palette.muted, 0.17); }

std::vector<int> earlierLines(const Frame& frame) {
  const auto& lines = frame.lines;
  const auto own = std::ranges::find(lines, frame.step.line);
  // The last jump back before the step's own line is where a loop took its next turn.
  auto turn = own;
  while (turn != lines.end() && turn != lines.begin() && *(turn - 1) < *turn) --turn;
  std::vector<int> earlier(lines.begin(), turn == lines.end() ? lines.begin() : turn);
  earlier.push_back(frame.cause_line);
  std::erase_if(earlier, [&](int line) {
    return line == 0 || std::find(turn, lines.end(), line) != lines.end();
  });
  return earlier;
}

void drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                    const Look& look) {
  const std::vector<CodeLine>& code = trace.code();
  const double width = area.w - kNumbers - 4;
  // To fit, the type first shrinks and long lines wrap. Then the other phase goes, and at last the
  // lines furthest from the one that decides the step.
  Font font{Face::Mono, 14};
  for (const CodeLine& line : code)
    font.size = std::clamp(std::floor(2 * font.size * width / textWidth(line.text, font)) / 2, 12.5,
                           font.size);
  std::vector<Statement> shown;
  shown.reserve(code.size());
  for (const CodeLine& line : code) shown.push_back({line, wrapStatement(line.text, font, width)});

  double headings =
      code.front().phase != code.back().phase ? 2 * kHeadingHeight + 6 : kHeadingHeight;
  const auto fits = [&] { return rowsIn(shown) * kTightest + headings <= area.h; };
  if (!fits()) {
    std::erase_if(shown, [&](const Statement& one) { return one.line.phase != frame.step.phase; });
    headings = kHeadingHeight;
  }
  const std::size_t whole = shown.size();
  while (!fits() && shown.size() > 1) {
    const bool nearer_the_end =
        frame.step.line - shown.front().line.number > shown.back().line.number - frame.step.line;
    shown.erase(nearer_the_end ? shown.begin() : shown.end() - 1);
  }

  const double pitch = std::min(std::floor((area.h - headings) / rowsIn(shown)), 24.0);
  double y = area.y;
  for (const Statement& statement : shown) {
    const bool first = &statement == shown.data();
    const Phase phase = statement.line.phase;
    if (first || phase != (&statement - 1)->line.phase) {
      const std::string title = first ? trace.title() + ": " : "";
      y += first ? 0 : 6;
      sketch.heading({area.x + 8, y},
                     first ? title + (phase == Phase::Search ? "search" : "preprocessing") +
                                 (shown.size() < whole ? ", in part" : "")
                           : "Search",
                     area.w - 8);
      y += kHeadingHeight;
    }
    const double height = pitch * real(std::ssize(statement.rows));
    drawStatement(sketch, {area.x, y, area.w, height}, statement, font, frame, look);
    y += height;
  }
}

void drawVariables(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame) {
  const Palette& palette = sketch.palette;
  const std::vector<CodeLine>& code = trace.code();
  const Rect heading = sketch.heading({area.x, area.y}, "Variables", area.w);
  std::string apart;
  for (const Variable& variable : frame.derived)
    apart += (apart.empty() ? "in the picture: " : ", ") + variable.name + " " + variable.value;
  sketch.text({area.right(), heading.centre().y}, apart, {Face::Sans, 13}, palette.muted,
              Align::Right, area.right() - heading.right() - 10);

  constexpr double kPadding = 5;
  const double available = area.h - kHeadingHeight;
  Font font{Face::Mono, 17};
  const auto words_of = [](const Variable& variable) {
    return variable.name + "=" + variable.value;
  };
  const auto placed = [&](double pitch) {
    std::vector<Rect> boxes;
    Point at{area.x - kPadding, area.y + kHeadingHeight};
    for (const Variable& variable : frame.variables) {
      const double width =
          std::min(textWidth(words_of(variable), font) + 2 * kPadding, area.w + kPadding);
      if (!boxes.empty() && at.x + width > area.right() + kPadding)
        at = {area.x - kPadding, at.y + pitch};
      boxes.push_back({at.x, at.y, width, pitch - 2});
      at.x += width + font.size / 3;
    }
    return boxes;
  };
  std::vector<Rect> boxes = placed(available / 2);
  while (!boxes.empty() && boxes.back().bottom() > area.bottom() && font.size > 9) {
    font.size -= 1;
    boxes = placed(available / std::floor(available / (1.3 * font.size + 1)));
  }
  for (std::size_t k = 0; k < boxes.size(); ++k) {
    const Variable& variable = frame.variables[k];
    if (variable.changed) sketch.fill(boxes[k], palette.focus.fill, 4);
    sketch.text({boxes[k].x + kPadding, boxes[k].centre().y}, words_of(variable),
                {variable.changed ? Face::MonoBold : Face::Mono, font.size},
                isNamed(variable.name, code, frame) ? palette.ink : palette.muted, Align::Left,
                boxes[k].w - kPadding);
  }
}

}  // namespace shiftscope
