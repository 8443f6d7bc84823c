#include "export/latex.hpp"

#include <fmt/format.h>

#include <map>

#include "shiftscope/symbols.hpp"

namespace shiftscope {
namespace {

constexpr std::string_view kEngineTest = "\\ifdefined\\Umathcode ";

const std::map<Symbol, std::string_view>& latexCommands() {
  static const std::map<Symbol, std::string_view> table{
      {U'\\', "\\textbackslash{}"},
      {U'{', "\\{"},
      {U'}', "\\}"},
      {U'$', "\\$"},
      {U'&', "\\&"},
      {U'#', "\\#"},
      {U'_', "\\_"},
      {U'%', "\\%"},
      {U'^', "\\textasciicircum{}"},
      {U'~', "\\textasciitilde{}"},
      {U'<', "\\textless{}"},
      {U'>', "\\textgreater{}"},
      {U'|', "\\textbar{}"},
      {U'"', "{\\fontencoding{T1}\\selectfont\\textquotedbl}"},
      {U'`', "\\textasciigrave{}"},
      {U'\'', "\\textquotesingle{}"},
      {U'-', "-{}"},
      {U',', ",{}"},
      {U'[', "{[}"},
      {U'*', "{*}"},
      {U'π', "$\\pi$"},
      {U'δ', "$\\delta$"},
      {U'Σ', "$\\Sigma$"},
      {U'Θ', "$\\Theta$"},
      {U'≠', "$\\neq$"},
      {U'≤', "$\\leq$"},
      {U'≥', "$\\geq$"},
      {U'←', "$\\leftarrow$"},
      {U'→', "$\\rightarrow$"},
      {U'⌊', "$\\lfloor$"},
      {U'⌋', "$\\rfloor$"},
      {U'⌈', "$\\lceil$"},
      {U'⌉', "$\\rceil$"},
      {U'↓', "$\\downarrow$"},
      {U'↘', "$\\searrow$"},
      {U'₂', "\\textsubscript{2}"},
      {U'−', "\\textminus{}"},
      {U'·', "\\textperiodcentered{}"},
      {U'…', "\\dots{}"},
      {U'–', "\\textendash{}"},
      {U'“', "\\textquotedblleft{}"},
      {U'”', "\\textquotedblright{}"},
      {U'’', "\\textquoteright{}"},
      {U'‹', "$\\langle$"},
      {U'›', "$\\rangle$"},
      {U'✓', "$\\surd$"},
      {U'✗', "$\\times$"},
      {U'⁰', "\\textsuperscript{0}"},
      {U'¹', "\\textsuperscript{1}"},
      {U'²', "\\textsuperscript{2}"},
      {U'³', "\\textsuperscript{3}"},
      {U'⁴', "\\textsuperscript{4}"},
      {U'⁵', "\\textsuperscript{5}"},
      {U'⁶', "\\textsuperscript{6}"},
      {U'⁷', "\\textsuperscript{7}"},
      {U'⁸', "\\textsuperscript{8}"},
      {U'⁹', "\\textsuperscript{9}"},
      {U'ᵐ', "\\textsuperscript{m}"},
      {U'⁻', "\\textsuperscript{\\textminus}"},
      {U'▹', "$\\triangleright$"},
      // Drawn, because lualatex's fonts do not have it.
      {U'␣', "\\makebox[.55em]{\\vrule height.5ex\\vbox{\\hrule width.35em}\\vrule height.5ex}"},
      {U'⇥', "$\\rightarrow\\!\\!\\mid$"},
      {U'↵', "$\\hookleftarrow$"},
      {U'¦', "\\textbrokenbar{}"},
      {U'◌', "$\\circ$"},
      {0x2066, ""},
      {0x2067, ""},
      {0x2069, ""}};
  return table;
}

/// The Latin letters that LaTeX's T1 encoding has.
bool isInT1(Symbol symbol) {
  return symbol >= 0xC0 && symbol <= 0x17E &&
         SymbolView(U"ĦħĸĿŀŉŦŧ").find(symbol) == SymbolView::npos;
}

}  // namespace

std::string escapeLatex(std::string_view text) {
  std::string out;
  for (const Symbol symbol : fromUtf8(text)) {
    if (const auto command = latexCommands().find(symbol); command != latexCommands().end()) {
      out += command->second;
    } else if (symbol <= U' ') {
      // LaTeX would shrink a run of spaces to one, and drop those at the start.
      out += out.empty() || out.back() == ' ' || out.back() == '~' ? '~' : ' ';
    } else if (symbol < 0x7F || isInT1(symbol)) {
      appendUtf8(out, symbol);
    } else {
      out += fmt::format("{{{}{}\\else\\textsuperscript{{{:04X}}}\\fi}}", kEngineTest,
                         toUtf8(Symbols{symbol}), std::uint32_t{symbol});
    }
  }
  return out;
}

bool needsUnicodeEngine(std::string_view latex) {
  return latex.find(kEngineTest) != std::string_view::npos;
}

}  // namespace shiftscope
