#include "export/tikz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "export/latex.hpp"
#include "export/pdf.hpp"

namespace shiftscope {
namespace {

/// The text area of a Beamer frame with a title, in points.
constexpr double kFrameWidth = 305;
constexpr double kFrameHeight = 215;

constexpr std::string_view kUnicodeFonts = R"(\ifdefined\directlua
  \usepackage{fontspec}
  \directlua{shiftscope = {}}
  \foreach \family in {Noto Sans CJK SC, Noto Sans Devanagari, Noto Sans Hebrew, Noto Sans Arabic, Noto Color Emoji}
    {\IfFontExistsTF{\family}{\directlua{table.insert(shiftscope, "\family:mode=harf;")}}{}}
  \directlua{luaotfload.add_fallback("shiftscope", shiftscope)}
  \IfFontExistsTF{Inter}{\setsansfont{Inter}[RawFeature={fallback=shiftscope}]}{}
  \IfFontExistsTF{JetBrains Mono}{\setmonofont{JetBrains Mono}[RawFeature={fallback=shiftscope}]}{}
\fi
)";

class Picture {
 public:
  explicit Picture(const Scene& scene)
      : unit_(std::min({kFrameWidth / scene.width, kFrameHeight / scene.height, kPointsPerPixel})) {
    body_ = fmt::format("\\useasboundingbox (0,0) rectangle ({:.1f},{:.1f});\n", scene.width,
                        scene.height);
    if (scene.background.visible) add(Box{{0, 0, scene.width, scene.height}, 0, scene.background});
    for (const Shape& shape : scene.shapes)
      std::visit([this](const auto& item) { this->add(item); }, shape);
  }

  /// Defines its own colours, so that it can be pasted anywhere.
  [[nodiscard]] std::string code() const {
    std::string out = fmt::format(
        "\\begin{{tikzpicture}}[x={0:.4f}pt,y=-{0:.4f}pt,line join=round,inner sep=0pt,outer "
        "sep=0pt]\n",
        unit_);
    for (const std::string& hex : colours_) {
      std::string upper = hex;
      std::ranges::transform(hex, upper.begin(), [](char c) {
        return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
      });
      out += fmt::format("\\definecolor{{c{}}}{{HTML}}{{{}}}\n", hex, upper);
    }
    return out + body_ + "\\end{tikzpicture}\n";
  }

 private:
  static std::string at(Point point) { return fmt::format("({:.1f},{:.1f})", point.x, point.y); }
  std::string named(Color color) { return "c" + *colours_.insert(hexOf(color)).first; }

  std::string style(Color fill, const Pen& pen) {
    std::string keys = fill.visible ? "fill=" + named(fill) + "," : "";
    if (pen.color.visible)
      keys += fmt::format("draw={},line width={:.2f}pt,", named(pen.color), pen.width * unit_);
    if (pen.dashed)
      keys += fmt::format("dash pattern=on {:.2f}pt off {:.2f}pt,", 4 * unit_, 3 * unit_);
    return keys;
  }

  void add(const Box& box) {
    const Rect& r = box.rect;
    body_ += fmt::format("\\path[{}rounded corners={:.2f}pt] {} rectangle {};\n",
                         style(box.fill, box.pen), std::min({box.radius, r.w / 2, r.h / 2}) * unit_,
                         at({r.x, r.y}), at({r.right(), r.bottom()}));
  }

  void add(const Label& label) {
    constexpr std::array kAnchors{"base west", "base", "base east"};
    // Set at 10 pt and scaled, which every LaTeX font can do.
    body_ += fmt::format(
        "\\node[anchor={},text={},scale={:.3f},font=\\fontsize{{10}}{{10}}\\{}family{}\\selectfont]"
        " at {} {{\\frenchspacing {}}};\n",
        kAnchors.at(static_cast<std::size_t>(label.align)), named(label.color),
        label.font.size * unit_ / 10, isMono(label.font.face) ? "tt" : "sf",
        label.font.face == Face::SansBold ? "\\bfseries" : "", at(label.anchor()),
        escapeLatex(label.text));
  }

  void add(const Path& path) {
    const auto& p = path.points;
    std::string route = at(p[0]);
    if (path.curve)
      route += fmt::format(" .. controls {} and {} .. {}", at(p[1]), at(p[2]), at(p[3]));
    for (std::size_t k = 1; k < p.size() && !path.curve; ++k) route += " -- " + at(p[k]);
    body_ += fmt::format("\\path[{}] {}{};\n", style(path.fill, path.pen), route,
                         path.fill.visible ? " -- cycle" : "");
  }

  double unit_;
  std::set<std::string> colours_;
  std::string body_;
};

}  // namespace

std::string encodeTikz(const Reel& reel, const Progress& progress) {
  std::string pictures;
  reel.play(progress, [&](Index frame, const Scene& scene) {
    pictures += fmt::format("% Step {}\n", reel.position(frame)) + Picture(scene).code();
  });
  const bool unicode = needsUnicodeEngine(pictures);
  return fmt::format(
      "% Made with shiftscope. Compile this file with pdflatex, or paste a tikzpicture into a\n"
      "% document or Beamer frame that loads tikz (and fontenc with T1, for accented letters).\n{}"
      "\\documentclass[tikz]{{standalone}}\n\\ifdefined\\Umathcode\\else\\usepackage[T1]{{fontenc}}"
      "\\fi\n"
      "\\IfFileExists{{lmodern.sty}}{{\\usepackage{{lmodern}}}}{{}}\n{}\\begin{{document}}\n{}"
      "\\end{{document}}\n",
      unicode ? kUnicodeEngineNote : "", unicode ? kUnicodeFonts : "", pictures);
}

}  // namespace shiftscope
