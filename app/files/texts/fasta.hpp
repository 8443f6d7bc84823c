// FASTA as people write it, with titles, blocks and numbers. Quoted mail starts with ">" too, so
// each line is judged by how much it looks like a sequence.
#pragma once

#include "files/texts/sequence_lines.hpp"

namespace shiftscope {

/// `named` is set where the user has asked for FASTA.
Sequences readFasta(std::string_view text, bool named);

}  // namespace shiftscope
