#include "hints/markup.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

/// Each has a space on both sides.
constexpr std::string_view kBlockTags =
    " html head title body p div br hr li ul ol tr table h1 h2 h3 h4 h5 h6 pre blockquote ";
constexpr std::string_view kInlineTags =
    " !doctype a b i u em strong span td th img meta link script style code ";

bool isListed(std::string_view list, const std::string& name) {
  return list.find(" " + name + " ") != std::string_view::npos;
}

/// Of the tag at the front, in lower case; empty if there is none.
std::string tagName(SymbolView rest) {
  if (!rest.starts_with(U'<')) return "";
  rest = rest.substr(rest.starts_with(U"</") ? 2 : 1, 16);
  Symbols name(rest.substr(0, rest.find_first_of(U" \t\n/>")));
  std::ranges::transform(name, name.begin(), foldAscii);
  const bool starts_well =
      !name.empty() && ((name[0] >= U'a' && name[0] <= U'z') || name[0] == U'!' || name[0] == U'?');
  return starts_well ? toUtf8(name) : "";
}

/// Takes the entity at the front, or else the "&" alone.
Symbol takeEntity(SymbolView& rest) {
  static const std::map<std::string, Symbol> named{
      {"amp", U'&'},   {"lt", U'<'},    {"gt", U'>'},     {"quot", U'"'},  {"apos", U'\''},
      {"nbsp", U' '},  {"lsquo", U'‘'}, {"rsquo", U'’'},  {"ldquo", U'“'}, {"rdquo", U'”'},
      {"ndash", U'–'}, {"mdash", U'—'}, {"hellip", U'…'}, {"copy", U'©'},  {"szlig", U'ß'},
      {"aelig", U'æ'}, {"oslash", U'ø'}};
  static const std::map<std::string, Symbol> accents{
      {"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302}, {"tilde", 0x303},
      {"uml", 0x308},   {"ring", 0x30A},  {"cedil", 0x327}};
  const std::size_t end = rest.substr(0, 12).find(U';');
  const std::string name = toUtf8(rest.substr(1, end == SymbolView::npos ? 0 : end - 1));
  std::uint32_t code = named.contains(name) ? named.at(name) : 0;
  if (name.starts_with('#')) {
    const bool hex = name.starts_with("#x") || name.starts_with("#X");
    std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
  } else if (!name.empty() && accents.contains(name.substr(1))) {
    code = normalised(toUtf8(Symbols{rest[1], accents.at(name.substr(1))})).front();
  }
  const bool known = code > 0 && code <= 0x10FFFF && code >> 11U != 0x1B;
  rest.remove_prefix(known ? end + 1 : 1);
  return known ? code : U'&';
}

Symbols withoutMarkup(SymbolView rest) {
  const auto skip_past = [&](SymbolView end) {
    rest.remove_prefix(std::min(std::min(rest.find(end), rest.size()) + end.size(), rest.size()));
  };
  Symbols out;
  while (!rest.empty()) {
    const std::string name = tagName(rest);
    if (rest.starts_with(U'&')) {
      out += takeEntity(rest);
    } else if (name.empty()) {
      if (!isBlank(rest.front()) || (!out.empty() && !isBlank(out.back()))) out += rest.front();
      rest.remove_prefix(1);
    } else {
      if ((name == "script" || name == "style") && rest[1] != U'/')
        skip_past(U"</" + Symbols(rest.substr(1, name.size())));
      skip_past(name.starts_with("!--") ? U"-->" : U">");
      if (isListed(kBlockTags, name) && !out.empty() && !out.ends_with(U'\n')) out += U'\n';
    }
  }
  return Symbols(withoutBlanks(out));
}

}  // namespace

std::optional<Hint> markup(const Problem& problem) {
  if (writeKeywords(keywordsOf(problem)).find_first_of(U"<>&") != Symbols::npos)
    return std::nullopt;
  const SymbolView opening = problem.text.view().substr(0, kLongestPasted);
  int tags = 0;
  for (auto at = opening.find(U'<'); at != SymbolView::npos; at = opening.find(U'<', at + 1)) {
    const std::string name = tagName(opening.substr(at));
    const bool certain =
        opening.substr(at).starts_with(U"</") || name == "html" || name == "!doctype";
    if (isListed(kBlockTags, name) || isListed(kInlineTags, name))
      tags += certain ? 3 : name.size() > 1 ? 1 : 0;
  }
  if (tags < 3) return std::nullopt;
  return Hint{Field::Text,
              "The text has HTML markup. Its tags are searched too, and can break a match in two.",
              "Remove the markup",
              [](Problem& mended) { mended.text = withoutMarkup(mended.text.view()); }};
}

}  // namespace shiftscope
