// Why a move is as long as it is: each shorter one is drawn with the pair that rules it out.
#pragma once

#include "shiftscope/frame.hpp"

namespace shiftscope {

/// What is known of a frame's upper strip while the pattern stands at `shift`.
struct Evidence {
  Index shift = 0;
  /// The columns whose symbols are known.
  Span known;
  /// A column that is known only not to hold the symbol of the pattern under it.
  Index failed = kNone;
};

/// Adds a ghost for each move below `move`. Throws std::logic_error if the evidence lets one stand.
void ruleOutShorter(Frame& frame, const Input& input, const Evidence& evidence, Index move);
/// The same, and then the move itself, with the part that the evidence bears out.
void showMove(Frame& frame, const Input& input, const Evidence& evidence, Index move,
              std::string label);
/// The pattern at `shift` with its first pair in `columns` that differs, if there is one.
std::optional<Ghost> clashAt(const Frame& frame, const Input& input, Index shift, Span columns);

/// Shows the pattern at shift 0 under any text that has `symbols` from `column` on.
void imagine(Frame& frame, const Input& input, Index column, SymbolView symbols);
/// Adds that the pattern's symbol at this column has just failed.
void imagineFailure(Frame& frame, const Input& input, Index column);

std::string nameOfMove(Index move);
/// "Moves 1 to 4 clash", for the moves below one of at least 2.
std::string shorterMovesClash(Index move);

}  // namespace shiftscope
