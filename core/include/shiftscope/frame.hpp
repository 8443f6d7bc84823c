// Everything there is to show at one step, with no thought of pixels. A frame points into its
// trace and must not outlive it.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "shiftscope/hit_set.hpp"
#include "shiftscope/occurrence.hpp"
#include "shiftscope/problem.hpp"
#include "shiftscope/step.hpp"

namespace shiftscope {

/// What a cell means. Themes decide how each looks.
enum class Tone : std::uint8_t {
  Plain,
  Passed,  ///< no longer, or not yet, in play
  Empty,   ///< still to be filled
  Equal,
  Differ,
  Known,  ///< matches without having been compared here
  Match,
  Spurious,
  Focus,   ///< being written, or deciding the step
  Source,  ///< being read for the value in focus
};

/// Cells [begin, end) of a row.
struct Span {
  Index begin = 0;
  Index end = 0;
  Tone tone = Tone::Plain;
  [[nodiscard]] bool holds(Index place) const { return begin <= place && place < end; }
};

/// The tone of the last span that holds a place.
Tone toneAt(const std::vector<Span>& spans, Index place, Tone otherwise = Tone::Plain);

/// A row of symbols on the stage.
struct Strip {
  std::string label;
  Text symbols;
  std::vector<Span> marks;
};

/// Names columns of the stage, from above the upper strip or below the lower.
struct Bracket {
  Span columns;
  std::string label;
};

/// The pattern where it would stand after some move.
struct Ghost {
  Index shift = 0;
  std::string label;
  bool chosen = false;
  std::vector<Span> marks;
  /// The place of the pattern that the move lines up; an arrow follows it.
  Index lined_up = kNone;
  /// A word for its row, such as "before".
  std::string name;
  /// What it spells, if that is not the pattern.
  std::optional<Symbols> symbols{};
  /// For a move that is ruled out: 1, and more if it also stands for the moves that follow it.
  Index ruled_out = 0;
  /// Of those, the ones that agree for longest are the last to be folded away.
  Index agreeing = 0;
};

struct Cell {
  std::string text;
  Tone tone = Tone::Plain;
  std::string caption;
};

/// A row of values, worked out only for the columns on show.
struct Track {
  std::string label;
  Index columns = 0;
  std::function<Cell(Index)> cell;
  /// Holds what the problem gives, not what the algorithm finds.
  bool given = false;
  /// How many digits a value can have.
  Index digits = 1;
};

/// Rows of values that are not a table of the algorithm, such as a bit vector being updated.
struct Sheet {
  std::string title;
  std::vector<Track> rows;
  Index focus = 0;
  /// This row is the one above it moved one column right.
  Index shifted_row = kNone;
  /// The columns' headings, where they are not the pattern's places.
  std::vector<std::string> keys{};
};

struct Formula {
  std::string title;
  /// In a fixed-width font: the rule, the rule with its numbers, and the result in one line or two.
  std::vector<std::string> lines;
};

struct Edge {
  Index from = 0;
  Index to = 0;
  std::string label;
};

/// States 0 to `states` − 1; the last one accepts.
struct Graph {
  Index states = 0;
  Index current = 0;
  std::function<std::vector<Edge>(Index)> edges_from;
  std::optional<Edge> taken;
};

/// A state of a Tree. All that it will ever have is given, so that the layout holds still.
struct TreeNode {
  /// On the edge from its parent.
  std::string label;
  /// The state that it falls back to.
  Index link = 0;
  /// What it reports: first what is its own, then what it inherits along its link.
  std::vector<std::string> outputs;
  Index own_outputs = 0;
  /// How much of that there is at this step.
  bool grown = false;
  bool linked = false;
  Index outputs_known = 0;
};

/// States that branch from state 0, such as a trie.
struct Tree {
  std::string title;
  /// By state. A parent comes before its children, and the root's is `kNone`.
  std::span<const Index> parents;
  std::function<TreeNode(Index)> node;
  Index current = 0;
  std::map<Index, Tone> tones;
  /// The edges into these states are lit, and so are the links from those.
  std::map<Index, Tone> edges;
  std::map<Index, Tone> links;
  /// Outputs travel against the lit link, into the current state.
  bool inheriting = false;
  /// The other links, or what the states inherit, would give answers away.
  bool lit_links_only = false;
  bool hides_inherited = false;
};

/// A node of a tree whose leaves are Rows. It stands before its row's symbol at `depth`.
struct RowNode {
  Index depth = 0;
  std::string label;
  /// A keyword ends in it.
  bool ends = false;
};

struct Row {
  /// What it spells: the first, and for a rotation then the second.
  SymbolView symbols;
  SymbolView wrapped;
  /// Where it stood before the step that sorts the rows.
  Index was = kNone;
  /// In a tree, its first `from` symbols are drawn in the row `parent`, where it branches off.
  Index from = 0;
  Index parent = kNone;
  std::vector<RowNode> nodes;
};

/// A value beside each row: what `cell` gives, and over that `table`'s entry for the row, once
/// there is one.
struct RowColumn {
  /// Without one the column only keeps its room, so that nothing jumps.
  std::string label;
  /// The most that its label or a value ever has.
  Index symbols = 1;
  const Table* table = nullptr;
  std::function<Cell(Index)> cell;
  /// The column has room for arrows in front.
  bool arrows = false;
  /// For a row of the column before, the row that its arrow leads to, or `kNone`.
  std::function<Index(Index)> target;
};

/// Strings in order, one under the other: suffixes, rotations, or the paths of a tree. There can be
/// millions, so each is worked out only while it is on show.
struct Rows {
  Index count = 0;
  /// Only so many can be shown at this step, from the first on.
  Index kept = 0;
  Index longest = 0;
  std::function<Row(Index)> row;
  /// Over the rows' numbers; empty where they have none.
  std::string key;
  /// Rows that begin alike share those symbols. A node's label has up to `node_digits`.
  bool branch = false;
  Index node_digits = 0;
  /// Its entry tells what a row spells, so Practice shows the two together.
  const Table* spelled_by = nullptr;
  std::vector<RowColumn> before;
  std::vector<RowColumn> after;
  /// Stands over the rows, in their columns.
  Strip head;
  /// The most symbols that a note has.
  Index note_symbols = 0;

  /// The rows that can still match, and how many of their first symbols are known to.
  Span band;
  Index agreed = 0;
  /// The band that this step has come from, if the step shows both.
  Span former;
  /// The symbols from here on play no part.
  Index ignored_from = kMaxTextSymbols;
  std::map<Index, std::vector<Span>> marks;
  /// By row and depth.
  std::map<std::pair<Index, Index>, Tone> nodes;
  /// Words beside rows, or past the last one.
  std::map<Index, std::string> notes;
  /// The rows to keep in view, the first of them above all, and the column.
  std::vector<Index> in_play;
  Index depth = 0;
};

/// A column of an alignment: a symbol of the text over one of the pattern. A gap is empty.
struct Pairing {
  std::string upper;
  std::string lower;
  Tone tone = Tone::Plain;
  /// The edit's name, and for one of a cell's ways also where it comes from and what it adds up to.
  std::string edit;
  std::string source;
  std::string sum;
};

/// Makes a frame's tracks one table. Each then has a column −1, before the text's first symbol, and
/// the ruler counts symbols.
struct Lattice {
  struct Arrow {
    /// Into this cell, from the one that is so many rows up and columns left.
    Index row = 0;
    Index column = 0;
    Index down = 0;
    Index right = 0;
    bool taken = true;
  };
  /// One for each row but the top.
  SymbolView symbols;
  std::vector<Arrow> arrows;
  /// The row to keep in view.
  Index row = 0;
  /// An alignment, or the ways into one cell, of which the one in focus is taken.
  std::vector<Pairing> pairings;
  bool ways = false;
};

/// A match that is marked by name, where there is more than one pattern to find.
struct Find {
  /// In the tone of a match; the one that this step reports is in focus.
  Span columns;
  Symbols symbols;
};

struct Lit {
  const Table* table = nullptr;
  Entry entry;
  Tone tone = Tone::Focus;
  /// Tells apart the columns that share the slot of all other symbols.
  std::optional<Symbol> symbol;
};

struct Variable {
  /// With an empty `text` it has no value yet.
  Variable(std::string label, std::string text)
      : name(std::move(label)), value(text.empty() ? "–" : text), now(std::move(text)) {}
  Variable(std::string label, Index amount) : Variable(std::move(label), number(amount)) {
    whole = amount;
  }
  Variable(std::string label, Index before, Index amount) : Variable(std::move(label), amount) {
    value = number(before) + "→" + value;
    changed = true;
  }
  std::string name;
  /// As it is shown: "1→2" on the step that changes it.
  std::string value;
  /// After the step, and the same as a number if it is one.
  std::string now;
  std::optional<Index> whole;
  bool changed = false;
  /// It holds a string, and so needs more room than a number.
  bool wide = false;
};

struct Frame;

/// Two numbers, as a reader sees them.
struct Range {
  Index first = 0;
  Index second = 0;
  /// Any empty range will do as an answer. In a half-open one the ends may then be equal.
  bool empty = false;
  bool half_open = false;
};

/// An answer that is more than a number or two, and may have several right forms.
struct Written {
  std::string example;
  /// Says how to write one.
  std::string form;
  /// Why one is wrong: empty for a right one, and nothing for one that is not of that form.
  std::function<std::optional<std::string>(std::string_view)> flaw;
};

/// How to ask for the value that a step works out.
struct Challenge {
  std::string prompt;
  std::string hint;
  /// Set where the answer is a string of bits, not the step's value.
  std::string bits;
  /// Why a number is wrong; for bits, why the bit at a place is.
  std::function<std::string(Index)> why_not;
  /// Set where the answer is these keywords in any order, with why others are wrong.
  std::vector<Symbols> keywords{};
  std::function<std::string(const std::vector<Symbols>&)> why_not_these{};
  /// Set where the answer is a number other than the step's value.
  std::optional<Index> number{};
  /// Set where the answer is two ends, with why others are wrong.
  std::optional<Range> range{};
  std::function<std::string(Range)> why_not_range{};
  /// Draws the question on the frame before the step, where that frame's own picture will not do.
  std::function<void(Frame&)> pose{};
  std::optional<Written> written{};
};

struct Frame {
  Step step;
  /// What happened, and why.
  std::string headline;
  std::string reason;
  Tone mood = Tone::Plain;
  /// Every name in the pseudocode of this phase, but for the strings and tables.
  std::vector<Variable> variables;

  Strip upper;
  std::optional<Strip> lower;
  /// The column of the lower strip's first cell.
  Index shift = 0;
  /// What is known about each aligned pair, by place in the lower strip.
  std::vector<Span> pairs;
  /// The column where this step happens.
  Index focus = kNone;
  /// Stands next to the lower strip.
  std::string aside;
  /// Columns of the upper strip with a frame around them.
  std::optional<Span> window;
  std::vector<Bracket> above;
  std::vector<Bracket> below;
  std::vector<Ghost> ghosts;
  std::vector<Track> tracks;

  /// The tables are shown as they are once this step is done.
  Index tables_at = 0;
  std::vector<Lit> lit;
  std::optional<Formula> formula;
  std::optional<Sheet> sheet;
  std::optional<Graph> graph;
  std::optional<Challenge> challenge;

  /// Where occurrences and spurious hits begin, for counting them by the million. Null where the
  /// upper strip is not the text.
  const HitSet* matches = nullptr;
  const HitSet* spurious = nullptr;
  /// Hits at shifts below this one have been found.
  Index found_below = 0;

  /// The lines of the pseudocode that have run since the last step, in the order that they ran.
  std::vector<int> lines;
  /// The pattern has moved where no line says so. The step's own line is the one that runs next.
  bool awaits_line = false;
  /// Of a move: the line that decided it, a step earlier; else 0.
  int cause_line = 0;
  /// What the picture shows but the code does not name.
  std::vector<Variable> derived;
  /// For the legend, where a tone has a meaning of its own here.
  std::map<Tone, std::string> meanings;
  /// The decision in one short line, for an answer key; empty where there is none.
  std::string working;

  std::optional<Tree> tree;
  /// `occurrences` with their keywords spelled out; set where `keywords` is.
  std::function<std::vector<Find>(Index begin, Index end)> finds;

  /// Those found so far that meet columns [begin, end), as `Trace::occurrences` orders them. Not
  /// set where the upper strip is not the text.
  std::function<std::vector<Occurrence>(Index begin, Index end)> occurrences;
  /// As they were typed. Not empty where each occurrence is to be marked by its keyword.
  std::span<const Symbols> keywords;
  /// The column of the text's first symbol, where the upper strip has more in front of it. Only
  /// `Trace::frame` sets it.
  Index text_start = 0;
  /// The columns that the ghosts are tried against.
  std::optional<Span> evidence;
  /// The upper strip is any text, with "?" where nothing is known of it.
  bool imagined = false;

  std::optional<Lattice> lattice;
  std::optional<Rows> rows;
  /// Whether a row of their band starts in this column.
  std::function<bool(Index)> starts_row;

  /// Whether it is the one that this step reports.
  [[nodiscard]] bool reports(const Occurrence& occurrence) const;
  [[nodiscard]] bool matchAt(Index column) const;
  [[nodiscard]] bool spuriousAt(Index column) const;
  /// Whether a match found so far, `length` symbols long, covers a column.
  [[nodiscard]] bool inMatch(Index column, Index length) const;
  /// Headline and reason as one text.
  [[nodiscard]] std::string explanation() const { return headline + " " + reason; }
};

}  // namespace shiftscope
