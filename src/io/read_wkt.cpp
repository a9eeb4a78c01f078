// CGAL's WKT reader takes one geometry, in the plane, and passes over all else in silence.

#include "input_limits.h"
#include "readers.h"

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Reads the points of any number of geometries, which may stand in a column of a table.
class Wkt_reader
{
public:
  explicit Wkt_reader(std::string_view text) : m_text(text) {}

  Reading read()
  {
    m_reading.notes = {"WKT"};
    bool has_geometry = false;
    while (!peek().empty()) {
      const std::string word = lower_case(take());
      if (is_one_of(word, {"point", "multipoint", "geometrycollection"}) && opens_geometry()) {
        read_geometry(word, 0);
        has_geometry = true;
      } else if (word == "srid" && take() == "=") {
        m_reading.holds_degrees =
            m_reading.holds_degrees || is_one_of(take(), {"4326", "4269", "4258"});
      } else if (is_letter(word[0]) &&
                 (peek() == "(" || word.find("linestring") != std::string::npos ||
                  word.find("polygon") != std::string::npos)) {
        refuse_type(word);
      } else if (word == "(" || word == ")") {
        here().refuse("a stray parenthesis");
      }
    }
    if (!has_geometry)
      throw Input_error("there is no POINT or MULTIPOINT");
    return std::move(m_reading);
  }

private:
  Line here() const { return {{}, m_line}; }

  [[noreturn]] void refuse_type(const std::string& type) const
  {
    here().refuse(in_quotes(type) + " is not POINT, MULTIPOINT or a GEOMETRYCOLLECTION of them");
  }

  std::string_view peek()
  {
    for (; !m_text.empty() && is_blank(m_text[0]); m_text.remove_prefix(1))
      m_line += m_text[0] == '\n' || (m_text[0] == '\r' && !starts_with(m_text, "\r\n")) ? 1 : 0;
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

  void read_geometry(const std::string& type, std::size_t depth)
  {
    if (depth > deepest_nesting)
      here().refuse("nested deeper than the limit of " + std::to_string(deepest_nesting));
    if (!is_one_of(type, {"point", "multipoint", "geometrycollection"}))
      refuse_type(type);
    const bool has_measure = take_if("m") || take_if("zm");
    take_if("z");
    if (take_if("empty"))
      return;
    expect("(");
    do {
      if (type == "geometrycollection")
        read_geometry(lower_case(take()), depth + 1);
      else if (!take_if("empty"))
        read_position(has_measure);
    } while (type != "point" && take_if(","));
    expect(")");
  }

  void read_position(bool has_measure)
  {
    const bool is_enclosed = take_if("(");
    std::vector<double> point;
    while (!is_one_of(peek(), {",", ")", ""}) && point.size() <= largest_dimension)
      point.push_back(coordinate_in(take(), here()));
    // A fourth number is a measure, whether or not the tag says so.
    if ((has_measure || point.size() == 4) && !point.empty())
      point.pop_back();
    m_reading.add_point(point, here());
    if (is_enclosed)
      expect(")");
  }

  std::string_view m_text;
  std::size_t m_line = 1;
  Reading m_reading;
};

} // namespace

Reading read_wkt(std::string_view text)
{
  return Wkt_reader(text).read();
}

} // namespace CGAL::Steiner_spanners::IO::internal
