#include "scene/words/code_panel.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kNumbers = 35;
constexpr double kTightest = 18;
constexpr double kVariableRow = 24;

/// A statement, in as many rows as it needs.
struct Statement {
  CodeLine line;
  std::vector<std::string> rows;
};

double rowsIn(const std::vector<Statement>& statements) {
  double rows = 0;
  for (const Statement& statement : statements) rows += real(std::ssize(statement.rows));
  return rows;
}

void drawStatement(Sketch& sketch, const Rect& box, const Statement& statement, Font font,
                   const Frame& frame, const Look& look) {
  const Palette& palette = sketch.palette;
  const int line = statement.line.number;
  const double pitch = box.h / real(std::ssize(statement.rows));
  const bool decides = !look.concealed && line == frame.step.line && frame.step.index > 0;
  if (decides) sketch.fill(box.inset(0, 0.5), palette.focus.fill, 4);
  if (decides || (!look.concealed && std::ranges::count(frame.lines, line) > 0))
    sketch.fill({box.x, box.y + 2, decides ? 4.0 : 2.0, box.h - 4},
                decides ? palette.focus.edge : palette.plain.edge, 1);
  double y = box.y + pitch / 2;
  const bool stops = look.breakpoints.contains(line);
  if (stops) sketch.fill({box.x + 8, y - 8.5, 21, 17}, palette.accent, 8.5);
  sketch.text({box.x + 25, y}, number(line), {Face::Mono, kSmallType},
              stops ? palette.on_accent : palette.muted, Align::Right);
  for (const std::string& row : statement.rows) {
    sketch.text({box.x + kNumbers, y}, row, font, palette.ink, Align::Left, box.w - kNumbers);
    y += pitch;
  }
  if (look.concealed) return;
  sketch.hotspot(
      {box, Action::ToggleBreakpoint, line, 0,
       stops ? "Click to remove the breakpoint" : "Click to stop playback at this line"});
}

/// Those that hold a string take a whole row.
bool isWide(const Variable& variable) {
  return variable.wide || std::ranges::count(std::array{"D", "K", "queue"}, variable.name) > 0;
}

}  // namespace

std::vector<std::string> wrapStatement(std::string line, Font font, double width) {
  const std::string hanging(std::min(line.find_first_not_of(' '), line.size()) + 2, ' ');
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
    if (cut == 0 || line.find_first_not_of(' ', cut) == std::string::npos) break;
    rows.push_back(line.substr(0, cut));
    line.replace(0, line.find_first_not_of(' ', cut), hanging);
  }
  rows.push_back(line);
  return rows;
}

double drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                      const Look& look) {
  std::vector<CodeLine> code = trace.code();
  std::erase_if(code, [&](const CodeLine& line) { return line.phase != frame.step.phase; });
  const double width = area.w - kNumbers - 4;
  const double room = area.h - kHeadingHeight - 4;
  // To fit, the type first shrinks and long lines wrap. Then the lines furthest from the one that
  // decides the step go.
  Font font{Face::Mono,
            std::clamp(std::floor(room / real(std::ssize(code)) / 1.4), kSmallType, 17.0)};
  for (const CodeLine& line : code)
    font.size = std::clamp(std::floor(2 * font.size * width / textWidth(line.text, font)) / 2,
                           kSmallType, font.size);
  std::vector<Statement> shown;
  shown.reserve(code.size());
  for (const CodeLine& line : code) shown.push_back({line, wrapStatement(line.text, font, width)});
  while (rowsIn(shown) * kTightest > room && shown.size() > 1) {
    const bool nearer_the_end =
        frame.step.line - shown.front().line.number > shown.back().line.number - frame.step.line;
    shown.erase(nearer_the_end ? shown.begin() : shown.end() - 1);
  }
  const bool whole = shown.size() == code.size();
  const double pitch =
      whole ? std::min(std::floor(room / rowsIn(shown)), 2 * std::floor(font.size)) : kTightest;
  const Rect phase =
      sketch.text({area.x + 8, area.y + 9},
                  std::string(frame.step.phase == Phase::Search ? "Search" : "Preprocessing") +
                      (whole ? "" : ", in part"),
                  {Face::SansBold, 15}, sketch.palette.muted);
  if (const std::string title = trace.title();
      !look.live && phase.right() + textWidth(title, {Face::Sans, kSmallType}) + 16 < area.right())
    sketch.text({area.right() - 6, area.y + 9}, title, {Face::Sans, kSmallType},
                sketch.palette.muted, Align::Right);
  double y = area.y + kHeadingHeight + 4;
  for (const Statement& statement : shown) {
    const double height = pitch * real(std::ssize(statement.rows));
    drawStatement(sketch, {area.x, y, area.w, height}, statement, font, frame, look);
    y += height;
  }
  return whole ? y - area.y : area.h;
}

double variablesHeight(const Frame& frame) {
  const Index wide = std::ranges::count_if(frame.variables, isWide);
  const Index rows = wide + (std::ssize(frame.variables) - wide + 1) / 2;
  return real(rows) * kVariableRow;
}

void drawVariables(Sketch& sketch, const Rect& area, const Frame& frame) {
  constexpr double kBetween = 8;
  std::vector<Variable> variables = frame.variables;
  std::ranges::stable_partition(variables, isWide);
  Point at{area.x, area.y + kVariableRow / 2};
  for (const Variable& variable : variables) {
    const double width = isWide(variable) ? area.w : (area.w - kBetween) / 2;
    const Rect name = sketch.text(at, variable.name + " =", {Face::Mono, 16}, sketch.palette.muted);
    const Font font{variable.changed ? Face::MonoBold : Face::Mono, 16};
    const double room = at.x + width - name.right() - 9;
    const bool both_fit = textWidth(variable.value, font) * kSmallType <= room * font.size;
    sketch.text({name.right() + 9, at.y},
                both_fit ? variable.value : shortened(variable.now, {font.face, kSmallType}, room),
                font, variable.changed ? sketch.palette.focus.words : sketch.palette.ink,
                Align::Left, room);
    at.x += width + kBetween;
    if (at.x > area.right()) at = {area.x, at.y + kVariableRow};
  }
}

}  // namespace shiftscope
