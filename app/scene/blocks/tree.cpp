#include "scene/blocks/tree.hpp"

#include <algorithm>
#include <cmath>

#include "scene/blocks/arches.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr Font kOutputFont{Face::MonoBold, kSmallType};
constexpr double kWidestOutputs = 150;

/// Those that have no room are counted.
std::string outputsOf(const TreeNode& node, Index begin, Index end,
                      double max_width = kWidestOutputs) {
  const auto more = [&](Index listed) { return listed < end ? " +" + number(end - listed) : ""; };
  std::string words = node.outputs[begin];
  Index listed = begin + 1;
  while (listed < end && textWidth(words + ", " + node.outputs[listed] + more(listed + 1),
                                   kOutputFont) <= max_width)
    words += ", " + node.outputs[listed++];
  return words + more(listed);
}

double outputsWidth(const TreeNode& node, double max_width = kWidestOutputs) {
  return textWidth(outputsOf(node, 0, std::ssize(node.outputs), max_width), kOutputFont);
}

/// The part of a tree that fits. States and the labels of edges have fixed places, which go into
/// `taken_`. Outputs take a free place beside their state, and links are then routed around all
/// that.
class Drawing {
 public:
  Drawing(Sketch& sketch, const Tree& tree, const TreeShape& shape, const TreePlan& plan,
          const Rect& area, const Look& look)
      : sketch_(sketch), tree_(tree), shape_(shape), plan_(plan), area_(area), look_(look) {
    const auto window = [&](Action part, Index focus, Index count, Index total) {
      return look.firstShown(part, std::min(following(focus, count), focus), count, total);
    };
    first_level_ =
        window(Action::ScrollTreeLevels, shape.level[tree.current], plan.levels, shape.levels);
    first_row_ = window(Action::ScrollTreeRows, std::llround(shape.row[tree.current]), plan.rows,
                        shape.rows);
    for (Index state = 0; state < std::ssize(tree.parents); ++state) {
      if (!shows(state)) continue;
      nodes_.emplace(state, tree.node(state));
      taken_.push_back(circleOf(state).inset(-1, -1));
      if (state > 0 && shape.level[state] > first_level_) taken_.push_back(labelOf(state));
    }
    placeOutputs();
  }

  /// Once it is drawn, says which links are.
  [[nodiscard]] std::string title() const {
    const std::string part =
        plan_.whole ? "" : ", part of " + counted(std::ssize(tree_.parents), "state");
    if (drawn_links_.empty()) return tree_.title + part;
    return tree_.title + part +
           (crowded() ? " (dashed: failure links in play)"
                      : " (dashed: failure links, except to 0)");
  }

  /// What the current state reports, if there is no room for that beside it.
  [[nodiscard]] std::string unplacedOutputs() const {
    const Index state = tree_.current;
    if (!shows(state) || outputs_.contains(state) || outputsShown(state) == 0) return "";
    return number(state) + ": " + outputsOf(nodes_.at(state), 0, outputsShown(state));
  }

  void draw() {
    for (const bool lit : {false, true}) {
      for (Index state = 1; state < std::ssize(tree_.parents); ++state) {
        if (tree_.edges.contains(state) == lit) drawEdge(state);
      }
    }
    drawLinks();
    for (const auto& [state, node] : nodes_) {
      if (node.grown) drawState(state, node);
    }
    drawLinkEnds();
    drawCargo();
    offerScrolling();
  }

 private:
  /// Whether only the links in play are drawn.
  [[nodiscard]] bool crowded() const {
    const Index links =
        std::ranges::count_if(nodes_, [](const auto& one) { return one.second.link > 0; });
    // More than this hide the tree, and the closer its rows are, the sooner.
    const Index most = plan_.row_pitch >= 50 ? 14 : plan_.row_pitch >= 40 ? 8 : 4;
    return tree_.lit_links_only || !plan_.whole || (links > most && !look_.every_link);
  }

  [[nodiscard]] double lastRow() const { return real(first_row_ + plan_.rows - 1); }
  [[nodiscard]] bool showsRow(Index state) const {
    return shape_.row[state] >= real(first_row_) && shape_.row[state] <= lastRow();
  }
  [[nodiscard]] bool shows(Index state) const {
    const Index level = shape_.level[state] - first_level_;
    return level >= 0 && level < plan_.levels && showsRow(state);
  }
  /// `further` is in pixels, away from the root. A row that is out of sight is put at the edge.
  [[nodiscard]] Point placeOf(Index level, double row, double further = 0) const {
    const Point at =
        plan_.at(real(level - first_level_) + further / plan_.level_pitch,
                 std::clamp(row, real(first_row_) - 0.45, lastRow() + 0.45) - real(first_row_));
    return {std::round(area_.x + at.x) + 0.5, std::round(area_.y + at.y) + 0.5};
  }
  [[nodiscard]] Point centreOf(Index state, double further = 0) const {
    return placeOf(shape_.level[state], shape_.row[state], further);
  }
  [[nodiscard]] Rect circleOf(Index state) const {
    const Point at = centreOf(state);
    return Rect{at.x, at.y}.inset(-plan_.radius, -plan_.radius);
  }
  /// Between two circles.
  [[nodiscard]] double gap() const { return plan_.level_pitch - 2 * plan_.radius; }
  /// How far before a state its edge turns towards it.
  [[nodiscard]] double reach() const { return plan_.radius + gap() - std::max(gap() / 5, 4.0); }
  [[nodiscard]] double labelSize() const {
    return plan_.radius < 12 ? 13 : plan_.radius < 16 ? 14 : 17;
  }
  [[nodiscard]] Rect labelOf(Index state) const {
    const Point at = centreOf(state, -(reach() + plan_.radius + (gap() > 30 ? 6 : 0)) / 2);
    const double width = std::min(textWidth(nodes_.at(state).label, {Face::Mono, labelSize()}),
                                  plan_.downwards ? plan_.row_pitch - 4 : gap() - 8);
    return Rect{at.x, at.y}.inset(-width / 2 - 1.5, -labelSize() / 2);
  }

  [[nodiscard]] double outputsRoom(Index state) const {
    if (plan_.downwards) return plan_.row_pitch - 6;
    return shape_.is_leaf[state] ? area_.right() - circleOf(state).right() - 6
                                 : plan_.level_pitch - 8;
  }

  /// Leaves first, and by all that each will hold, so that no words move when more arrive.
  void placeOutputs() {
    for (const bool leaves : {true, false}) {
      for (const auto& [state, node] : nodes_) {
        if (node.outputs.empty() || shape_.is_leaf[state] != leaves) continue;
        const Rect circle = circleOf(state);
        const double width = outputsWidth(node, outputsRoom(state)) + 4;
        const double x = std::clamp(circle.centre().x - width / 2, area_.x, area_.right() - width);
        const Rect beside{circle.right() + 3, circle.centre().y - 7,
                          std::min(width, area_.right() - circle.right() - 3), 14};
        std::vector<Rect> places{{x, circle.bottom() + 1.5, width, 14},
                                 {x, circle.y - 15.5, width, 14}};
        if (plan_.downwards) places.resize(leaves ? 1 : 0);
        if (leaves != plan_.downwards && beside.w >= std::min(width, 40.0))
          places.insert(places.begin(), beside);
        const auto free = std::ranges::find_if(places, [&](const Rect& place) {
          return place.y >= area_.y - 2 && place.bottom() <= area_.bottom() + 2 &&
                 std::ranges::none_of(taken_,
                                      [&](const Rect& other) { return other.meets(place); });
        });
        if (free != places.end()) outputs_.emplace(state, taken_.emplace_back(*free));
      }
    }
  }

  /// An edge that leaves the part on show ends at its border.
  void drawEdge(Index state) {
    const Index parent = tree_.parents[state];
    const Index level = shape_.level[state] - first_level_;
    const auto [top, bottom] = std::minmax(shape_.row[state], shape_.row[parent]);
    if (level < 0 || level > plan_.levels || bottom < real(first_row_) || top > lastRow()) return;
    if (!(shows(state) ? nodes_.at(state) : tree_.node(state)).grown) return;
    const auto lit = tree_.edges.find(state);
    const Pen pen = lit != tree_.edges.end() ? Pen{sketch_.palette.of(lit->second).edge, 3}
                                             : Pen{sketch_.palette.muted, 1.2};
    if (level == 0 || level == plan_.levels) {
      const Index end = level == 0 ? state : parent;
      const double side = level == 0 ? -1 : 1;
      if (shows(end))
        sketch_.line(
            {centreOf(end, side * plan_.radius), centreOf(end, side * (plan_.radius + 10))}, pen);
      return;
    }
    std::vector<Point> points{placeOf(shape_.level[state], shape_.row[parent], -reach()),
                              centreOf(state, -reach())};
    if (shows(parent)) points.insert(points.begin(), centreOf(parent, plan_.radius));
    const bool headed = gap() > 30;
    if (shows(state)) points.push_back(centreOf(state, -plan_.radius - (headed ? 4 : 0)));
    sketch_.line(points, pen);
    if (shows(state) && headed)
      sketch_.arrowHead(centreOf(state, -reach()), centreOf(state, -plan_.radius - 1), pen.color,
                        pen.width + 6);
  }

  /// Words and states, and less so the edges: a link may cross one but should not run along it.
  [[nodiscard]] std::vector<Obstacle> obstacles() const {
    std::vector<Obstacle> all;
    all.reserve(taken_.size() + 4 * nodes_.size());
    for (const Rect& rect : taken_) all.push_back({rect.inset(-1, -1), 3});
    for (const auto& [state, node] : nodes_) {
      // Behind a state, a link would seem to start or end there.
      all.push_back({circleOf(state).inset(-1.5, -1.5), 30});
      if (shape_.level[state] == first_level_) continue;
      const Point from = centreOf(state, plan_.radius - plan_.level_pitch);
      const Point to = centreOf(state, -plan_.radius);
      all.push_back({Rect{from.x, from.y, to.x - from.x, to.y - from.y}.inset(-4, -4)});
      // A link that ends where an edge does would make that look two-way.
      for (const Point end : {from, to}) all.push_back({Rect{end.x, end.y}.inset(-4, -4), 4});
    }
    return all;
  }

  /// Where all are drawn, each keeps clear of the earlier ones, whether those are there yet or not.
  /// The table has every link, so one to a state that is out of sight is left out.
  void drawLinks() {
    const std::set<Index> usual = usualLinks();
    const bool all = !crowded();
    std::vector<Obstacle> avoided = obstacles();
    const auto route = [&](Index state) {
      if (!shows(state) || !shows(nodes_.at(state).link) || arches_.contains(state)) return;
      const Arch& arch = arches_[state] =
          routeArch(centreOf(state), centreOf(nodes_.at(state).link), plan_.radius, avoided, area_);
      avoided.push_back({Rect{arch[3].x, arch[3].y}.inset(-7, -7), 3});
      for (const double share : {0.25, 0.5, 0.75}) {
        const Point at = pointOn(arch, share);
        avoided.push_back({Rect{at.x, at.y}.inset(-5, -5)});
      }
    };
    for (const auto& [state, node] : nodes_) {
      if (node.link > 0 && (all || usual.contains(state))) route(state);
    }
    for (const auto& [state, tone] : tree_.links) route(state);
    for (const Index state : usual) {
      if (!tree_.links.contains(state)) drawLink(state, {sketch_.palette.accent, 1.2, true});
    }
    for (const auto& [state, tone] : tree_.links)
      drawLink(state, {sketch_.palette.of(tone).edge, tone == Tone::Focus ? 2.8 : 2, true});
  }

  /// Those that are drawn even if they are not lit: all, or the chain from the current state.
  [[nodiscard]] std::set<Index> usualLinks() const {
    std::set<Index> states;
    const auto has_link = [&](Index state) {
      return nodes_.contains(state) && nodes_.at(state).linked && nodes_.at(state).link > 0;
    };
    if (tree_.lit_links_only) return states;
    for (Index state = tree_.current; tree_.tones.contains(tree_.current) && has_link(state);
         state = nodes_.at(state).link)
      states.insert(state);
    if (crowded()) return states;
    for (const auto& [state, node] : nodes_) {
      if (has_link(state)) states.insert(state);
    }
    return states;
  }

  void drawLink(Index state, Pen pen) {
    if (!arches_.contains(state)) return;
    const Arch& arch = arches_.at(state);
    if (!crowded()) sketch_.add(Path{{arch.begin(), arch.end()}, pen, {}, true});
    drawn_links_.emplace_back(arch, pen);
  }

  /// Last, so that nothing hides where a link starts and ends. Between tight rows a link has to
  /// cross states, and is seen to only if it lies over them.
  void drawLinkEnds() {
    for (const auto& [arch, pen] : drawn_links_) {
      if (crowded()) sketch_.add(Path{{arch.begin(), arch.end()}, pen, {}, true});
      sketch_.arrowHead(arch[2], arch[3], pen.color, pen.width * 2 + 5.5);
      sketch_.fill(Rect{arch[0].x, arch[0].y}.inset(-2.5, -2.5), pen.color, 2.5);
    }
  }

  /// Practice asks what is inherited.
  [[nodiscard]] Index outputsShown(Index state) const {
    const TreeNode& node = nodes_.at(state);
    const bool reporting = tree_.tones.contains(state) && tree_.tones.at(state) == Tone::Match;
    return tree_.hides_inherited && !reporting ? std::min(node.outputs_known, node.own_outputs)
                                               : node.outputs_known;
  }

  void drawState(Index state, const TreeNode& node) {
    const Palette& palette = sketch_.palette;
    if (shape_.level[state] > first_level_) {
      const Rect label = labelOf(state);
      sketch_.add(Box{label, 3, palette.card, {}, Part::Cell});
      sketch_.text(label.centre(), node.label,
                   {tree_.edges.contains(state) ? Face::MonoBold : Face::Mono, labelSize()},
                   palette.ink, Align::Centre, label.w - 2);
    }
    const Tone tone = tree_.tones.contains(state) ? tree_.tones.at(state) : Tone::Plain;
    const Pen pen =
        tone == Tone::Plain ? Pen{palette.muted, 1.2} : palette.penOf(tone, state == tree_.current);
    const Rect circle = circleOf(state);
    const double ring = plan_.radius < 12 ? 2.2 : 3.2;
    sketch_.add(Box{circle, plan_.radius, palette.of(tone).fill, pen, Part::Cell});
    if (node.outputs_known > 0)
      sketch_.add(
          Box{circle.inset(ring, ring), plan_.radius - ring, {}, {pen.color, 1}, Part::Cell});
    sketch_.text(
        circle.centre(), number(state),
        {tone == Tone::Plain ? Face::Mono : Face::MonoBold, std::max(kSmallType, plan_.radius - 1)},
        palette.ink, Align::Centre, std::max(2 * plan_.radius - 4, 16.0));
    if (tone == Tone::Differ) sketch_.badge(circle, tone);

    const Index known = outputsShown(state);
    if (node.outputs_known == 0 || !outputs_.contains(state)) return;
    const Rect place = outputs_.at(state);
    const std::string words = known == 0 ? "?"
                                         : outputsOf(node, 0, known, outputsRoom(state)) +
                                               (known < node.outputs_known ? ", ?" : "");
    Rect ground{place.x, place.y, std::min(textWidth(words, kOutputFont) + 4, place.w), place.h};
    if (place.x < circle.right()) ground.x = place.centre().x - ground.w / 2;
    const bool arrives = tree_.inheriting && state == tree_.current;
    sketch_.fill(ground, arrives ? palette.focus.fill : palette.card, 3);
    sketch_.text(ground.centre(), words, kOutputFont, arrives ? palette.ink : palette.match.words,
                 Align::Centre, ground.w - 3);
  }

  /// What is inherited, on its way along the link.
  void drawCargo() {
    if (!tree_.inheriting || !arches_.contains(tree_.current)) return;
    const TreeNode& node = nodes_.at(tree_.current);
    const std::string words = "+ " + outputsOf(node, node.own_outputs, std::ssize(node.outputs));
    const Arch& arch = arches_.at(tree_.current);
    for (const double share : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
      const Point at = pointOn(arch, share);
      const Rect tag = Rect{at.x, at.y}.inset(-textWidth(words, kOutputFont) / 2 - 4, -8.5);
      if (area_.joined(tag).w > area_.w + 1 ||
          std::ranges::any_of(taken_, [&](const Rect& other) { return other.meets(tag); }))
        continue;
      sketch_.add(Box{tag, 8, sketch_.palette.focus.fill, {sketch_.palette.focus.edge}});
      sketch_.text(at, words, kOutputFont, sketch_.palette.ink, Align::Centre);
      return;
    }
  }

  /// Where both scroll, the wheel moves the rows on the left and the levels on the right.
  void offerScrolling() {
    const bool rows = plan_.rows < shape_.rows;
    if (rows)
      sketch_.hotspot({area_, Action::ScrollTreeRows, first_row_, shape_.rows - plan_.rows});
    if (plan_.levels == shape_.levels) return;
    const double left = rows ? area_.w / 2 : 0;
    sketch_.hotspot({{area_.x + left, area_.y, area_.w - left, area_.h},
                     Action::ScrollTreeLevels,
                     first_level_,
                     shape_.levels - plan_.levels});
  }

  Sketch& sketch_;
  const Tree& tree_;
  const TreeShape& shape_;
  const TreePlan& plan_;
  Rect area_;
  const Look& look_;
  Index first_level_ = 0;
  Index first_row_ = 0;
  /// Those that are on show, or will be once they are grown.
  std::map<Index, TreeNode> nodes_;
  std::map<Index, Rect> outputs_;
  std::map<Index, Arch> arches_;
  std::vector<Rect> taken_;
  std::vector<std::pair<Arch, Pen>> drawn_links_;
};

}  // namespace

TreeBlock treeBlock(const Tree& tree, const Look& look, Space space) {
  const TreeShape shape(tree.parents);
  double notes = 0;
  for (Index state = 0; state < std::ssize(tree.parents) && notes < kWidestOutputs - 10; ++state) {
    if (shape.level[state] == shape.levels - 1)
      notes = std::max(notes, outputsWidth(tree.node(state)) + 8);
  }
  const TreePlan plan =
      planTree(shape, std::min(notes, space.width / 3), space.width, space.height - kHeadingHeight);
  const auto draw = [&tree, &look, shape, plan](Sketch& sketch, const Rect& area) {
    Drawing drawing(sketch, tree, shape, plan,
                    {area.x, area.y + kHeadingHeight, area.w, plan.height}, look);
    drawing.draw();
    const Rect outputs =
        sketch.text({area.right() - 4, area.y + 9}, drawing.unplacedOutputs(), kOutputFont,
                    sketch.palette.match.words, Align::Right, area.w / 3);
    sketch.heading({area.x, area.y}, drawing.title(), area.w - (outputs.w > 0 ? outputs.w + 8 : 0));
  };
  return {{std::min(std::max(plan.width, 320.0), space.width), kHeadingHeight + plan.height, false,
           draw},
          plan};
}

double wholeTreeHeight(const Tree& tree) {
  const TreeShape shape(tree.parents);
  return kHeadingHeight + real(shape.rows) * shape.tightestRows();
}

}  // namespace shiftscope
