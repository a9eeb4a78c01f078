// CGAL's WKT reader takes one geometry, in the plane, and passes over all else in silence.

#include <io/reading/wkt.h>
#include <io/shared/input_limits.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

bool is_point_type(std::string_view type)
{
  return is_one_of(type, {"point", "multipoint"});
}

bool is_line_type(std::string_view type)
{
  return is_one_of(type, {"linestring", "multilinestring"});
}

bool is_polygon_type(std::string_view type)
{
  return is_one_of(type, {"polygon", "multipolygon"});
}

/// PostGIS writes POINTM for POINT M.
std::string_view without_tag(std::string_view word)
{
  return word.substr(0, word.find_last_not_of("zm") + 1);
}

/// Reads any number of geometries, and passes over the words between them.
class Wkt_reader
{
public:
  explicit Wkt_reader(Wanted wanted) : m_wanted(wanted) {}

  void read(const Line& text, const Attributes& attributes)
  {
    m_text = text.text;
    m_line = text.number;
    m_attributes = attributes;
    while (!peek().empty()) {
      const std::string word = lower_case(take());
      const std::string_view type = without_tag(word);
      if ((is_point_type(type) || is_line_type(type) || is_polygon_type(type) ||
           type == "geometrycollection") &&
          opens_geometry()) {
        read_geometry(word, 0, false);
        m_has_geometry = true;
      } else if (is_point_type(type) && is_followed_by_position()) {
        here().refuse("the coordinates of " + in_quotes(word) + " lack their parentheses");
      } else if (word == "srid" && take() == "=") {
        if (const std::string code(take());
            !is_one_of(code, {"0", "-1"})) // PostGIS's words for none
          m_reading.take_reference_system("SRID=" + code, here());
      } else if (is_letter(word[0]) &&
                 (peek() == "(" || word.find("linestring") != std::string::npos ||
                  word.find("polygon") != std::string::npos)) {
        refuse_type(word);
      } else if (word == "(" || word == ")") {
        here().refuse("a stray parenthesis");
      }
    }
  }

  Reading finish()
  {
    if (!m_has_geometry)
      throw Input_error("there is no " + wanted_types());
    if (m_wanted == Wanted::polygons)
      m_reading.others_left_out += m_points_left_out;
    else if (m_points_left_out > 0)
      m_reading.notes.push_back(std::to_string(m_points_left_out) + " points are left out");
    return std::move(m_reading);
  }

private:
  static constexpr std::size_t longest_position = 200;

  Line here() const { return {{}, m_line}; }

  std::string wanted_types() const
  {
    if (m_wanted == Wanted::polygons)
      return "POLYGON or MULTIPOLYGON";
    return m_wanted == Wanted::points ? "POINT or MULTIPOINT" : "LINESTRING or MULTILINESTRING";
  }

  [[noreturn]] void refuse_type(const std::string& type) const
  {
    here().refuse(in_quotes(type) + " is not " + wanted_types() +
                  ", or a GEOMETRYCOLLECTION of them" +
                  (type.find("curve") != std::string::npos || type == "circularstring"
                       ? "; ogr2ogr -nlt CONVERT_TO_LINEAR converts curves"
                       : ""));
  }

  std::string_view peek()
  {
    for (; !m_text.empty() && is_blank(m_text[0]); m_text.remove_prefix(1))
      m_line += ends_line(m_text, 0) ? 1 : 0;
    return m_text.substr(0, std::max<std::size_t>(1, m_text.find_first_of(" \t\r\n(),;=\"")));
  }

  std::string_view take()
  {
    const std::string_view token = peek();
    m_text.remove_prefix(token.size());
    return token;
  }

  bool take_if(std::string_view token)
  {
    const bool is_next = lower_case(peek()) == token;
    if (is_next)
      take();
    return is_next;
  }

  void expect(std::string_view token)
  {
    if (!take_if(token))
      here().refuse("expected " + in_quotes(token) + ", but found " +
                    (peek().empty() ? "the end" : in_quotes(peek())));
  }

  bool opens_geometry() { return is_one_of(lower_case(peek()), {"(", "z", "m", "zm", "empty"}); }

  /// Whether the rest of the line is two numbers or more.
  bool is_followed_by_position() const
  {
    const std::vector<std::string_view> words =
        words_of(m_text.substr(0, m_text.find_first_of("\r\n")).substr(0, longest_position));
    return words.size() >= 2 && std::all_of(words.begin(), words.end(), [](std::string_view word) {
             return number_in(word).has_value();
           });
  }

  /// A list in parentheses, or EMPTY.
  template <class Read_item>
  void read_list(const Read_item& read_item, bool is_single = false)
  {
    if (take_if("empty"))
      return;
    expect("(");
    do
      read_item();
    while (!is_single && take_if(","));
    expect(")");
  }

  /// A collection's tag holds for its members.
  void read_geometry(const std::string& word, std::size_t depth, bool is_in_measured)
  {
    if (depth > deepest_nesting)
      here().refuse("nested deeper than the limit of " + std::to_string(deepest_nesting));
    const std::string_view type = without_tag(word);
    std::string tag = word.substr(type.size());
    while (is_one_of(lower_case(peek()), {"z", "m", "zm"}))
      tag += lower_case(take());
    const bool has_measure = tag.empty() ? is_in_measured : tag.back() == 'm';
    if (!tag.empty() || depth == 0)
      m_least_numbers = tag == "zm" ? 4 : 0;
    if (type == "geometrycollection")
      read_list([&] { read_geometry(lower_case(take()), depth + 1, has_measure); });
    else if (is_point_type(type))
      read_list([&] { read_point(has_measure); }, type == "point");
    else if (m_wanted == Wanted::polygons && type == "polygon")
      read_polygon(has_measure);
    else if (m_wanted == Wanted::polygons && type == "multipolygon")
      read_list([&] { read_polygon(has_measure); });
    else if (m_wanted == Wanted::points || !is_line_type(type))
      refuse_type(word);
    else if (type == "linestring")
      read_line(has_measure);
    else
      read_list([&] { read_line(has_measure); });
  }

  void read_point(bool has_measure)
  {
    if (take_if("empty"))
      return;
    const bool is_enclosed = take_if("(");
    const std::vector<double> point = position(has_measure);
    if (m_wanted == Wanted::points)
      m_reading.add_point(point, here(), m_attributes);
    else
      ++m_points_left_out;
    if (is_enclosed)
      expect(")");
  }

  void read_polygon(bool has_measure)
  {
    m_reading.ring_ends.emplace_back();
    read_list([&] {
      const std::size_t first = m_reading.document.terminals;
      read_list([&] { add_position(has_measure); });
      if (m_reading.document.terminals < first + 3)
        here().refuse("a ring needs three positions or more");
      m_reading.ring_ends.back().push_back(m_reading.document.terminals);
    });
  }

  void add_position(bool has_measure)
  {
    const std::vector<double> point = position(has_measure);
    m_reading.add_point(point, here());
  }

  void read_line(bool has_measure)
  {
    if (m_wanted == Wanted::polygons) {
      read_list([&] { position(has_measure); });
      ++m_reading.others_left_out;
      return;
    }
    const std::size_t first = m_reading.document.terminals;
    read_list([&] { add_position(has_measure); });
    if (m_reading.document.terminals == first + 1)
      here().refuse("a line needs two positions or more");
    for (std::size_t v = first + 1; v < m_reading.document.terminals; ++v)
      m_reading.add_edge(v - 1, v, m_attributes.properties);
  }

  std::vector<double> position(bool has_measure)
  {
    std::vector<double> point;
    while (!is_one_of(peek(), {",", ")", ""}) && point.size() <= largest_dimension) {
      const std::string_view word = take();
      point.push_back(coordinate_in(word, here()));
    }
    if (point.size() < m_least_numbers)
      here().refuse("a position with the tag ZM needs four numbers");
    // A fourth number is a measure, whether or not the tag says so.
    if ((has_measure || point.size() == 4) && !point.empty())
      point.pop_back();
    return point;
  }

  Wanted m_wanted;
  std::string_view m_text;
  std::size_t m_line = 1;
  Attributes m_attributes;
  Reading m_reading{"WKT"};
  std::size_t m_least_numbers = 0;
  bool m_has_geometry = false;
  std::size_t m_points_left_out = 0;
};

} // namespace

bool is_whole_geometry(const std::string& field)
{
  constexpr std::size_t longest_start = 64;
  std::string start = lower_case(field.substr(0, longest_start));
  if (starts_with(start, "srid="))
    start.erase(0, start.find(';') + 1);
  const std::string_view type =
      without_tag(std::string_view(start).substr(0, start.find_first_of(" (")));
  const std::size_t open = field.find('(');
  const bool has_body =
      open == std::string::npos
          ? start.find(" empty") != std::string::npos
          : field.back() == ')' && (type == "geometrycollection" || !is_letter(field[open + 1]));
  return (is_point_type(type) || is_line_type(type) || is_polygon_type(type) ||
          type == "geometrycollection") &&
         has_body &&
         std::count(field.begin(), field.end(), '(') == std::count(field.begin(), field.end(), ')');
}

Reading read_geometries(const std::vector<std::pair<Line, Attributes>>& texts, Wanted wanted)
{
  Wkt_reader reader(wanted);
  for (const auto& [text, attributes] : texts)
    reader.read(text, attributes);
  return reader.finish();
}

} // namespace CGAL::Steiner_spanners::IO::internal
