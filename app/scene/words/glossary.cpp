#include "scene/words/glossary.hpp"

#include <algorithm>
#include <cctype>

#include "text/typesetter.hpp"

namespace shiftscope {

double drawTerms(Sketch& sketch, const Rect& area, const std::vector<Term>& terms, double size) {
  if (terms.empty()) return 0;
  const Font font{Face::Sans, size};
  double names = 0;
  for (const Term& term : terms)
    names = std::max(names, textWidth(term.name, {Face::SansBold, size}) + 12);
  sketch.heading({area.x, area.y}, "Definitions", area.w);
  double y = area.y + kHeadingHeight;
  for (const Term& term : terms) {
    sketch.text({area.x, y + lineHeight(font) / 2}, term.name, {Face::SansBold, size},
                sketch.palette.ink);
    y += sketch.paragraph({area.x + names, y, area.w - names, 0}, term.meaning, font,
                          sketch.palette.ink) +
         3;
  }
  return y - area.y;
}

void offerTerms(Sketch& sketch, const Label& line, const std::vector<Term>& terms) {
  const std::string padded = " " + line.text + " ";
  for (const Term& term : terms) {
    const std::string stem = term.name.substr(0, term.name.find_first_of("[(,"));
    // The name of a table may also be an ordinary word, as "next" is.
    const std::size_t at =
        padded.find(" " + term.name.substr(0, stem.size() + (term.table != nullptr ? 1 : 0)));
    if (at == std::string::npos ||
        std::isalnum(static_cast<unsigned char>(padded[at + stem.size() + 1])) != 0)
      continue;
    const Rect word{line.rect.x + textWidth(line.text.substr(0, at), line.font), line.rect.y,
                    textWidth(stem, line.font), line.rect.h + 3};
    sketch.line({{word.x, word.bottom()}, {word.right(), word.bottom()}},
                {sketch.palette.muted, 1, true});
    sketch.hotspot({word.inset(-2, -2), Action::Define, &term - terms.data(), 0,
                    term.name + ": " + term.meaning});
  }
}

void drawMeanings(Sketch& sketch, const Rect& area, const Frame& frame) {
  double x = area.x;
  for (const auto& [tone, words] : frame.meanings) {
    sketch.cell({x, area.centre().y - 8, 17, 16}, "", tone);
    x = sketch
            .text({x + 22, area.centre().y}, words, {Face::Sans, kSmallType}, sketch.palette.muted)
            .right() +
        14;
  }
}

}  // namespace shiftscope
