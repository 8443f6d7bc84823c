#include "scene/blocks/graph.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kRadius = 14;
constexpr double kNarrowestState = 50;
constexpr Font kEdgeFont{Face::Mono, 13.5};

bool same(const Edge& a, const Edge& b) {
  return a.from == b.from && a.to == b.to && a.label == b.label;
}

/// States in a line, around the current one. An edge to the next state is straight, and all others
/// go back as arches.
class Diagram {
 public:
  Diagram(Sketch& sketch, const Graph& graph, const Rect& area)
      : sketch_(sketch),
        graph_(graph),
        area_(area),
        middle_(area.centre().y),
        count_(std::clamp<Index>(fitting(area.w - 24, kNarrowestState), 1, graph.states)),
        pitch_(std::min((area.w - 24) / real(count_), 84.0)),
        first_(std::min(following(graph.current, count_), graph.states - count_)) {}

  void draw() {
    std::vector<Edge> edges;
    for (Index state = first_; state < first_ + count_; ++state) {
      for (const Edge& edge : graph_.edges_from(state)) {
        if (shows(edge.to)) edges.push_back(edge);
      }
    }
    if (graph_.taken && std::ranges::none_of(edges, [&](const Edge& edge) { return taken(edge); }))
      edges.push_back(*graph_.taken);
    std::ranges::stable_sort(edges, {}, [](const Edge& edge) { return edge.from - edge.to; });
    // Arches with one label share a side, and labels take the sides in turn.
    std::vector<std::string> labels;
    std::array<std::vector<Edge>, 2> sides;
    for (const Edge& edge : edges) {
      if (edge.to == edge.from + 1) {
        drawForward(edge);
        continue;
      }
      if (std::ranges::find(labels, edge.label) == labels.end()) labels.push_back(edge.label);
      sides[edge.to == 0 ? 1 : (std::ranges::find(labels, edge.label) - labels.begin()) % 2]
          .push_back(edge);
    }
    drawArches(sides[0], -1);
    drawArches(sides[1], 1);
    for (const auto& [at, edge] : arch_labels_) drawLabel(at, edge);
    drawStates();
  }

 private:
  [[nodiscard]] bool shows(Index state) const { return state >= first_ && state < first_ + count_; }
  [[nodiscard]] bool taken(const Edge& edge) const {
    return graph_.taken && same(edge, *graph_.taken);
  }
  [[nodiscard]] double x(Index state) const {
    return std::clamp(area_.x + 12 + (real(state - first_) + 0.5) * pitch_, area_.x + 6,
                      area_.right() - 6);
  }
  [[nodiscard]] Pen penOf(const Edge& edge) const {
    return taken(edge) ? Pen{sketch_.palette.focus.edge, 3} : Pen{sketch_.palette.muted, 1.2};
  }

  void drawForward(const Edge& edge) {
    if (!shows(edge.from) || !shows(edge.to)) return;
    const Point from{x(edge.from) + kRadius, middle_};
    const Point to{x(edge.to) - kRadius - 1, middle_};
    sketch_.line({from, {to.x - 4, to.y}}, penOf(edge));
    sketch_.arrowHead(from, to, penOf(edge).color, taken(edge) ? 10 : 7);
    sketch_.text({(from.x + to.x) / 2 - 2, middle_ - 11}, edge.label, kEdgeFont,
                 sketch_.palette.ink, Align::Centre, to.x - from.x);
  }

  /// `side` is −1 above and 1 below. Longer edges come later and arch higher.
  void drawArches(const std::vector<Edge>& edges, double side) {
    const double available = area_.h / 2 - kRadius - 9;
    const double longest =
        edges.empty() ? 1 : real(std::min(edges.back().from - edges.back().to, count_)) + 1;
    for (const Edge& edge : edges) {
      const bool loop = edge.from == edge.to;
      const double share = real(std::min(edge.from - edge.to, count_) + 1) / std::max(longest, 3.0);
      const double rise = loop ? 19 : 12 + (available - 12) * share;
      const double y = middle_ + side * (kRadius - 1);
      const Point from{x(edge.from) + (loop ? -8 : -3), y};
      const Point to{x(edge.to) + (loop ? 1 : 8), y};
      const double spread = loop ? -12 : (from.x - to.x) * 0.15;
      // A cubic curve gets three quarters of the way to its two control points.
      const Point c1{from.x - (loop ? 12 : spread), y + side * rise * 4 / 3};
      const Point c2{to.x + (loop ? 6 : spread), c1.y};
      sketch_.add(Path{{from, c1, c2, to}, penOf(edge), {}, true});
      sketch_.arrowHead(c2, to, penOf(edge).color, taken(edge) ? 10 : 7);
      arch_labels_.emplace_back(
          Point{(from.x + to.x) / 2 - (loop ? 3 : 0), y + side * (rise + (loop ? 8 : 0))}, edge);
    }
    std::ranges::stable_partition(arch_labels_,
                                  [&](const auto& label) { return taken(label.second); });
  }

  void drawLabel(Point at, const Edge& edge) {
    const double width = std::min(textWidth(edge.label, kEdgeFont), 40.0) + 4;
    const Rect rect{at.x - width / 2, at.y - 7, width, 14};
    // The table has every edge, so a label with no room is left out.
    if (std::ranges::any_of(placed_, [&](const Rect& other) { return other.meets(rect); })) return;
    placed_.push_back(rect);
    sketch_.fill(rect, sketch_.palette.card, 4);
    sketch_.text(at, edge.label, kEdgeFont, sketch_.palette.ink, Align::Centre, 40);
  }

  void drawStates() {
    const Palette& palette = sketch_.palette;
    for (Index state = first_; state < first_ + count_; ++state) {
      const Rect rect{x(state) - kRadius, middle_ - kRadius, 2 * kRadius, 2 * kRadius};
      const bool accepts = state == graph_.states - 1;
      Tone tone = Tone::Plain;
      if (state == graph_.current) tone = accepts ? Tone::Match : Tone::Focus;
      const Pen pen = tone == Tone::Plain ? Pen{palette.muted, 1.2} : palette.penOf(tone, true);
      sketch_.add(Box{rect, kRadius, palette.of(tone).fill, pen});
      if (accepts) sketch_.add(Box{rect.inset(3.5, 3.5), kRadius - 3.5, {}, {pen.color, 1}});
      sketch_.text(rect.centre(), number(state), {Face::Mono, 14}, palette.ink, Align::Centre,
                   2 * kRadius - 5);
    }
    if (first_ > 0) sketch_.text({area_.x, middle_}, "…", kEdgeFont, palette.muted);
    if (!shows(graph_.states - 1))
      sketch_.text({area_.right(), middle_}, "…", kEdgeFont, palette.muted, Align::Right);
  }

  Sketch& sketch_;
  const Graph& graph_;
  Rect area_;
  double middle_;
  Index count_;
  double pitch_;
  Index first_;
  std::vector<std::pair<Point, Edge>> arch_labels_;
  std::vector<Rect> placed_;
};

}  // namespace

Block graphBlock(const Graph& graph, double row) {
  return {real(std::min<Index>(graph.states, 8)) * kNarrowestState + 24,
          kHeadingHeight + 50 + 3.6 * row, true, [&graph](Sketch& sketch, const Rect& area) {
            sketch.heading({area.x, area.y}, "States (other edges lead back to 0)", area.w);
            Diagram(sketch, graph,
                    {area.x, area.y + kHeadingHeight, area.w, area.h - kHeadingHeight})
                .draw();
          }};
}

}  // namespace shiftscope
