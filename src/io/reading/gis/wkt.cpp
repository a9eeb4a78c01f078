// CGAL's WKT reader takes one geometry, in the plane, and passes over all else in silence.

#include <io/reading/gis/wkt.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

struct Type
{
  std::string_view name;
  std::optional<Kind> kind;  ///< none for a collection
  std::string_view member{}; ///< of a list of geometries: the type of one that names none
};

constexpr std::array<Type, 14> types{{{"point", Kind::points},
                                      {"multipoint", Kind::points, "point"},
                                      {"linestring", Kind::lines},
                                      {"linearring", Kind::lines},
                                      {"circularstring", Kind::lines},
                                      {"compoundcurve", Kind::lines},
                                      {"multilinestring", Kind::lines, "linestring"},
                                      {"multicurve", Kind::lines, "linestring"},
                                      {"polygon", Kind::polygons},
                                      {"curvepolygon", Kind::polygons},
                                      {"multipolygon", Kind::polygons, "polygon"},
                                      {"multisurface", Kind::polygons, "polygon"},
                                      {"geometrycollection", std::nullopt},
                                      {"geomcollection", std::nullopt}}};

/// The type of geometry that `word` names, or null. PostGIS writes POINTM for POINT M.
const Type* type_named(std::string_view word)
{
  const std::string_view name = word.substr(0, word.find_last_not_of("zm") + 1);
  for (const Type& type : types)
    if (type.name == name)
      return &type;
  return nullptr;
}

bool is_tag(std::string_view word)
{
  return is_one_of(word, {"z", "m", "zm"});
}

/// The words, numbers and signs of WKT, in lower case.
class Tokens
{
public:
  explicit Tokens(const Line& text)
      : m_text(lower_case(with_plain_signs(text.text))), m_rest(m_text), m_line(text.number)
  {}
  Tokens(const Tokens&) = delete;

  /// The line of the last token that was looked at.
  Line line() const { return {{}, m_line}; }

  /// Empty at the end.
  std::string_view peek()
  {
    for (; !m_rest.empty() && is_blank(m_rest[0]); m_rest.remove_prefix(1))
      m_line += ends_line(m_rest, 0) ? 1 : 0;
    return m_rest.substr(0, std::max<std::size_t>(1, m_rest.find_first_of(" \t\r\n(),;=\"'|")));
  }

  std::string_view take()
  {
    const std::string_view token = peek();
    m_rest.remove_prefix(token.size());
    return token;
  }

  bool take_if(std::string_view token) { return peek() == token && !take().empty(); }

  void expect(std::string_view token)
  {
    if (!take_if(token))
      line().refuse("expected " + in_quotes(token) + ", but found " +
                    (peek().empty() ? "the end" : in_quotes(peek())));
  }

  void skip_line() { m_rest.remove_prefix(std::min(m_rest.size(), m_rest.find_first_of("\r\n"))); }

private:
  std::string m_text;
  std::string_view m_rest;
  std::size_t m_line;
};

class Wkt_parser
{
public:
  Wkt_parser(const Line& text, Shapes& shapes) : m_tokens(text), m_shapes(shapes) {}

  void read()
  {
    while (!m_tokens.peek().empty()) {
      const Line line = m_shapes.line = m_tokens.line();
      const std::string word(m_tokens.take());
      const bool is_comment = word[0] == '#' && (word.size() == 1 || is_letter(word[1]));
      if (is_comment)
        m_tokens.skip_line();
      const std::string_view next = m_tokens.peek();
      if (type_named(word) != nullptr && (next == "(" || next == "empty" || is_tag(next))) {
        const std::size_t before = m_shapes.count();
        m_shapes.start_geometry();
        read_geometry(word, "", 0);
        if (m_shapes.count() == before)
          m_shapes.reading.tally({"geometry is empty", "geometries are empty"}, line);
      } else if (word == "srid" && m_tokens.take_if("=")) {
        if (const std::string code(m_tokens.take());
            !is_one_of(code, {"0", "-1"})) // PostGIS's words for none
          m_shapes.reading.take_reference_system("SRID=" + code, line);
      } else if (word.find_first_not_of(",;\"'|") != std::string::npos) {
        pass_over(word, is_comment || m_tokens.line().number > line.number ? "" : next);
      }
    }
  }

private:
  /// Refuses what seems to be meant as a geometry. `next` is on the same line, or empty.
  void pass_over(const std::string& word, std::string_view next)
  {
    const Line& line = m_shapes.line;
    if (is_wkb(word))
      line.refuse(std::string(advice_on_wkb));
    if (word == "(" || word == ")")
      line.refuse("a stray parenthesis");
    if (is_letter(word[0]) && next == "(")
      refuse_type(word);
    if (type_named(word) != nullptr && number_in(next)) {
      m_tokens.take();
      if (number_in(m_tokens.peek()) && m_tokens.line().number == line.number)
        line.refuse("the coordinates of " + in_quotes(word) + " lack their parentheses");
    }
    if (std::exchange(m_last_with_text, line.number) != line.number)
      m_shapes.reading.tally({"line has text that is no geometry, which is left out",
                              "lines have text that is no geometry, which is left out"},
                             line);
  }

  [[noreturn]] void refuse_type(std::string_view word) const
  {
    m_tokens.line().refuse(
        in_quotes(word) +
        (starts_with(word, "circularstring")
             ? " is an arc, which is not read; export it as lines, as with ST_CurveToLine"
             : " is not a point, a line or a polygon that can stand here"));
  }

  /// A list in parentheses, or EMPTY.
  template <class Read_item>
  void read_list(const Read_item& read_item)
  {
    if (m_tokens.take_if("empty"))
      return;
    m_tokens.expect("(");
    do
      read_item();
    while (m_tokens.take_if(","));
    m_tokens.expect(")");
  }

  /// The type that a member of a list names, or else `usual`.
  std::string_view take_type(std::string_view usual)
  {
    const std::string_view next = m_tokens.peek();
    const bool is_named =
        !next.empty() && is_letter(next[0]) && next != "empty" && !number_in(next);
    return is_named || usual.empty() ? m_tokens.take() : usual;
  }

  /// Reads the tag that follows `word`, if any. Otherwise that of the list around it holds.
  const Type& open(std::string_view word, std::string& tag, std::size_t depth)
  {
    if (depth > deepest_nesting)
      m_tokens.line().refuse("nested deeper than the limit of " + std::to_string(deepest_nesting));
    const Type* type = type_named(word);
    if (type == nullptr)
      refuse_type(word);
    std::string own(word.substr(type->name.size()));
    while (is_tag(m_tokens.peek()))
      own += m_tokens.take();
    tag = own.empty() ? tag : own;
    return *type;
  }

  void read_geometry(std::string_view word, std::string tag, std::size_t depth)
  {
    const Type& type = open(word, tag, depth);
    if (type.kind)
      m_shapes.expect(*type.kind, std::string(word));
    if (!type.kind || !type.member.empty()) {
      read_list([&] {
        m_shapes.line = m_tokens.line();
        read_geometry(take_type(type.member), tag, depth + 1);
      });
    } else if (type.kind == Kind::polygons) {
      std::vector<Path> rings;
      read_list([&] { rings.push_back(take_path(tag, depth + 1)); });
      m_shapes.add_polygon(rings);
    } else if (type.kind == Kind::lines) {
      m_shapes.add_line(path_of(type, tag, depth));
    } else if (!m_tokens.take_if("empty")) {
      const bool is_enclosed = m_tokens.take_if("("); // in a MULTIPOINT, it need not be
      if (!is_enclosed && depth == 0)
        m_tokens.expect("(");
      m_shapes.add_point(take_position(tag));
      if (is_enclosed)
        m_tokens.expect(")");
    }
  }

  Path take_path(std::string tag, std::size_t depth)
  {
    const Type& type = open(take_type("linestring"), tag, depth);
    return path_of(type, tag, depth);
  }

  Path path_of(const Type& type, const std::string& tag, std::size_t depth)
  {
    Path path;
    if (is_one_of(type.name, {"linestring", "linearring"}))
      read_list([&] { path.push_back(take_position(tag)); });
    else if (type.name == "compoundcurve")
      read_list([&] {
        const Path part = take_path(tag, depth + 1);
        if (!path.empty() && (part.empty() || part.front() != path.back()))
          m_tokens.line().refuse("the parts of a COMPOUNDCURVE must join end to end");
        path.insert(path.end(), part.begin() + (path.empty() ? 0 : 1), part.end());
      });
    else
      refuse_type(type.name);
    return path;
  }

  Position take_position(const std::string& tag)
  {
    std::vector<std::string_view> words;
    while (!is_one_of(m_tokens.peek(), {",", ")", ""}) && words.size() <= largest_dimension)
      words.push_back(m_tokens.take());
    const Line line = m_tokens.line();
    const std::size_t needed = 2 + tag.size();
    const std::size_t most = tag.empty() ? largest_dimension : needed + (tag == "z" ? 1 : 0);
    if (words.size() < needed || words.size() > most)
      line.refuse("a position " + (tag.empty() ? "" : "with the tag " + in_quotes(tag) + " ") +
                  "needs " + std::to_string(needed) + " numbers, but has " +
                  std::to_string(words.size()));
    // A fourth number is a measure, whether or not the tag says so.
    if (tag == "m" || words.size() == 4) {
      if (!number_in(words.back()))
        line.refuse(in_quotes(words.back()) + " is not a number");
      words.pop_back();
      m_shapes.reading.tally(measures_left_out, line);
    }
    if (words.size() == 3 && words[2] == "nan") // for a height that is not known
      words.pop_back();
    return point_in(words, 0, words.size(), line);
  }

  Tokens m_tokens;
  Shapes& m_shapes;
  std::size_t m_last_with_text = 0;
};

} // namespace

std::optional<Kind> geometry_at_start(std::string_view text)
{
  constexpr std::size_t longest_start = 400;
  std::size_t letters = 0;
  while (letters < text.size() && is_letter(text[letters]))
    ++letters;
  const std::string first = lower_case(text.substr(0, letters));
  if (letters == 0 || (first != "srid" && type_named(first) == nullptr))
    return std::nullopt;
  Tokens tokens({text.substr(0, longest_start), 1});
  if (tokens.take_if("srid") &&
      !(tokens.take_if("=") && number_in(tokens.take()) && tokens.take_if(";")))
    return std::nullopt;
  std::optional<Kind> kind;
  std::size_t depth = 0;
  for (std::string_view token = tokens.take(); !token.empty(); token = tokens.take()) {
    if (const Type* type = type_named(token)) {
      kind = kind ? kind : type->kind;
    } else if (token == "(") {
      ++depth;
    } else if (!is_tag(token)) {
      tokens.take_if(","); // a common slip, which the parser names
      const bool is_position = depth > 0 && number_in(token) && number_in(tokens.peek());
      return is_position || token == "empty" ? std::optional(kind.value_or(Kind::points))
                                             : std::nullopt;
    }
  }
  return depth > 1 ? std::optional(kind.value_or(Kind::points)) : std::nullopt;
}

std::size_t length_of_geometry(std::string_view text)
{
  const std::size_t type = lower_case(text.substr(0, 4)) == "srid" ? text.find(';') + 1 : 0;
  std::size_t depth = 0;
  for (std::size_t i = type; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : 0;
    if (depth == 0 && lower_case(text.substr(i, 5)) == "empty")
      return i + 5;
    if (depth == 1 && text[i] == ')')
      return i + 1;
    depth -= depth > 0 && text[i] == ')' ? 1 : 0;
  }
  return std::string_view::npos;
}

bool holds_wkt(std::string_view text)
{
  constexpr std::size_t most_lines = 1000;
  bool is_comment = false;
  for (std::size_t i = 0, lines = 0; i < text.size() && lines < most_lines; ++i) {
    if (i == 0 || ends_line(text, i - 1)) {
      ++lines;
      is_comment = text[i] == '#';
    }
    if (!is_comment && is_letter(text[i]) && (i == 0 || !is_letter(text[i - 1])) &&
        geometry_at_start(text.substr(i)))
      return true;
  }
  return false;
}

bool is_wkb(std::string_view word)
{
  // The type of a geometry is a small number in four bytes, which tells it from a hash.
  constexpr std::size_t digits_of_a_point = 42;
  const bool is_marked = starts_with(word, "\\x") || starts_with(word, "0x");
  word.remove_prefix(is_marked ? 2 : 0);
  // Unlike a long number, it starts with its byte order, or with the "GP" of a GeoPackage.
  return (is_marked || starts_with(word, "0") || starts_with(word, "475000")) &&
         word.size() >= digits_of_a_point && word.find("0000") != std::string_view::npos &&
         word.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos;
}

void parse_wkt(const Line& text, Shapes& shapes)
{
  Wkt_parser(text, shapes).read();
}

} // namespace CGAL::Steiner_spanners::IO::internal
