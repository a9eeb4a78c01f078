// Gives the polygons and lines of a file their prices.

#include <io/reading/gis/placing.h>
#include <io/reading/table/fields.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Gives each shape the price that the user has named: a number, or a property.
class Price_finder
{
public:
  Price_finder(Price_kind kind, const std::string& price)
      : m_kind(kind), m_name(price), m_number(number_in(trimmed(price)))
  {
    if (m_number && !is_valid(*m_number))
      throw Input_error("the price must be " + rule() + ", but is " + in_quotes(price));
  }

  double operator()(const std::string& properties, const Line& line) const
  {
    if (m_number)
      return *m_number;
    const nlohmann::json object =
        properties.empty() ? nlohmann::json::object() : nlohmann::json::parse(properties);
    auto found = object.find(m_name);
    for (auto other = object.begin(); found == object.end() && other != object.end(); ++other)
      if (lower_case(other.key()) == lower_case(m_name))
        found = other;
    const std::string text = found == object.end()
                                 ? ""
                                 : (found->is_string() ? found->get<std::string>() : found->dump());
    if (is_missing(text))
      line.refuse("the price " + in_quotes(m_name) + " is missing");
    // A comma is decimal, unless it could as well part thousands.
    const std::string plain(trimmed(with_plain_signs(text)));
    const std::optional<double> by_point = number_in(with_decimal_point(plain, '.'));
    const bool is_doubtful = plain.find('.') == std::string::npos && !number_in(plain);
    const double price = by_point ? (is_doubtful ? NAN : *by_point)
                                  : number_in(with_decimal_point(plain, ',')).value_or(NAN);
    if (!is_valid(price))
      line.refuse("the price " + in_quotes(m_name) + " must be " + rule() + ", but is " +
                  in_quotes(text));
    return price;
  }

private:
  bool is_valid(double price) const
  {
    return std::isfinite(price) &&
           (m_kind == Price_kind::in ? price >= 1
                                     : (m_kind == Price_kind::along ? price > 0 : price >= 0));
  }

  std::string rule() const
  {
    return std::string("a finite number, ") +
           (m_kind == Price_kind::in ? "at least 1"
                                     : (m_kind == Price_kind::along ? "over 0" : "0 or more"));
  }

  Price_kind m_kind;
  std::string m_name;
  std::optional<double> m_number;
};

std::vector<Priced_line> priced_lines_of(const Reading& lines, const Price_finder& price_of)
{
  const Document& own = lines.document;
  const auto place = [&](std::size_t v) { return std::array{own.point(v)[0], own.point(v)[1]}; };
  std::vector<Priced_line> priced;
  for (std::size_t e = 0; e < own.edges.size(); ++e) {
    if (e == 0 || own.edges[e].first != own.edges[e - 1].second)
      priced.push_back({{place(own.edges[e].first)},
                        price_of(e < own.edge_properties.size() ? own.edge_properties[e] : "",
                                 e < lines.edge_lines.size() ? lines.edge_lines[e] : Line{{}, 1})});
    priced.back().points.push_back(place(own.edges[e].second));
  }
  return priced;
}

} // namespace

std::vector<std::string> place_prices(Reading& shapes, Price_kind kind, const std::string& price,
                                      Document& points, const Read_options& options)
{
  if (points.dimension != 2)
    throw Input_error("prices are for the plane, and the points have dimension " +
                      std::to_string(points.dimension));
  const Price_finder price_of(kind, price);
  std::pair<std::string, std::string> map;
  std::size_t count = 0;
  if (kind == Price_kind::in) {
    Polygon_file file = place_polygons(shapes, points, options);
    std::vector<Priced_polygon> areas;
    for (Polygon& polygon : file.polygons) {
      const Reading::Read_polygon& origin = shapes.polygons[count++];
      areas.push_back({std::move(polygon), price_of(origin.properties, origin.line)});
    }
    map = {file.reference_system, file.unit};
    points.priced_areas.insert(points.priced_areas.end(), areas.begin(), areas.end());
  } else {
    shapes.take_dimension(2);
    map = place(shapes, points, options, "the lines are");
    const std::vector<Priced_line> lines = priced_lines_of(shapes, price_of);
    if (count = lines.size(); count == 0)
      shapes.warn("the file holds no lines");
    std::vector<Priced_line>& all =
        kind == Price_kind::along ? points.priced_lines : points.toll_lines;
    all.insert(all.end(), lines.begin(), lines.end());
  }
  std::tie(points.reference_system, points.unit) = map;
  shapes.notes.push_back(std::to_string(count) + (kind == Price_kind::in ? " polygon" : " line") +
                         (count == 1 ? "" : "s"));
  return std::move(shapes.notes);
}

} // namespace CGAL::Steiner_spanners::IO::internal
