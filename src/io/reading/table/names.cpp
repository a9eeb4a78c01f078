#include <io/reading/gis/wkt.h>
#include <io/reading/table/names.h>
#include <io/shared/encoding.h>

#include <algorithm>
#include <functional>
#include <set>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// In lower case, parted at every other sign and at a capital inside a word.
std::vector<std::string> words_in_name(std::string_view name)
{
  std::string spaced;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    if (i > 0 && c >= 'A' && c <= 'Z' && name[i - 1] >= 'a' && name[i - 1] <= 'z')
      spaced += ' ';
    spaced += is_letter(c) || !is_ascii(c) ? c : ' ';
  }
  spaced = lower_case(with_plain_signs(spaced));
  for (const auto& [capital, small] : {std::pair("Ä", "ä"),
                                       {"Æ", "æ"},
                                       {"É", "é"},
                                       {"Í", "í"},
                                       {"Š", "š"},
                                       {"Ř", "ř"},
                                       {"Ł", "ł"},
                                       {"Ś", "ś"},
                                       {"Ć", "ć"},
                                       {"°", " "}})
    replace_each(spaced, capital, small);
  const std::vector<std::string_view> words = words_of(spaced);
  return {words.begin(), words.end()};
}

bool ends_with(std::string_view text, std::string_view end)
{
  return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}

std::optional<std::size_t> degrees_in_word(std::string_view word)
{
  const auto has_any = [&](std::initializer_list<std::string_view> stems) {
    return std::any_of(stems.begin(), stems.end(), [&](std::string_view stem) {
      return word.find(stem) != std::string_view::npos;
    });
  };
  if (has_any({"longitudinal", "lateral"}))
    return std::nullopt;
  if (has_any({"longitud", "länge", "laenge", "lengtegra", "lengdegrad", "längdgrad", "længdegrad",
               "pituusaste", "długość", "dlugosc", "délka", "hosszúság", "олгота", "ОЛГОТА",
               "овгота", "ήκος"}) ||
      ends_with(word, "lon") || ends_with(word, "long") || ends_with(word, "lng") ||
      is_one_of(word, {"londd", "longdd", "lonwgs", "lange", "langengrad", "lengte"}))
    return 0;
  if (has_any({"latitud", "breite", "breedte", "breddegrad", "breddgrad", "leveysaste", "szerokość",
               "szerokosc", "šířka", "szélesség", "ирота", "ИРОТА", "λάτος"}) ||
      ends_with(word, "lat") || is_one_of(word, {"latdd", "latwgs"}))
    return 1;
  return std::nullopt;
}

/// The zones 32T and 32U are one map.
std::string digits_of(std::string text)
{
  text.erase(std::remove_if(text.begin(), text.end(), std::not_fn(is_digit)), text.end());
  return text;
}

} // namespace

std::string plain_name(std::string_view name)
{
  std::string plain = lower_case(name.substr(0, name.find_first_of("([", 1)));
  plain.erase(std::remove_if(plain.begin(), plain.end(),
                             [](char c) { return !is_letter(c) && !is_digit(c); }),
              plain.end());
  return plain;
}

std::optional<std::size_t> degrees_named(std::string_view name)
{
  std::set<std::size_t> axes;
  for (const std::string& word : words_in_name(name)) {
    if (is_one_of(word, {"m", "mm", "cm", "km", "ft"})) // Länge (m) is a length
      return std::nullopt;
    if (const std::optional<std::size_t> axis = degrees_in_word(word))
      axes.insert(*axis);
  }
  return axes.size() == 1 ? std::optional(*axes.begin()) : std::nullopt;
}

std::optional<Axis_name> axis_named(std::string_view name)
{
  const std::string plain = plain_name(name);
  const std::string_view letters = "xyz";
  for (std::size_t axis = 0; axis < letters.size(); ++axis) {
    const std::string x(1, letters[axis]);
    if (plain == x)
      return Axis_name{axis, Naming::letter};
    for (const std::string affix :
         {"coord", "coordinate", "pos", "position", "point", "m", "km", "mm", "ft"})
      if (plain == x + affix || (plain == affix + x && affix.size() > 2))
        return Axis_name{axis, Naming::affixed};
  }
  if (is_one_of(plain, {"easting", "east", "eastingm", "northing", "north", "northingm"}))
    return Axis_name{plain[0] == 'e' ? 0U : 1U, Naming::compass};
  if (is_one_of(plain,
                {"lon", "lng", "long", "longitude", "londeg", "longitudedeg", "decimallongitude"}))
    return Axis_name{0, Naming::degrees};
  if (is_one_of(plain, {"lat", "latitude", "latdeg", "latitudedeg", "decimallatitude"}))
    return Axis_name{1, Naming::degrees};
  if (const std::optional<std::size_t> axis = degrees_named(name))
    return Axis_name{*axis, Naming::like_degrees};
  return std::nullopt;
}

bool names_an_id(std::string_view name)
{
  return is_one_of(plain_name(name), {"", "id", "fid", "index", "idx", "i", "no", "nr", "num",
                                      "number", "node", "point", "pointid", "row", "unnamed0"});
}

bool names_a_geometry(std::string_view name)
{
  return is_one_of(plain_name(name), {"geometry", "geom", "thegeom", "wkt", "wkb", "wkbgeometry",
                                      "wktgeom", "geog", "geography", "geo", "coordinates"});
}

bool names_two_axes(const Fields& fields)
{
  return std::count_if(fields.begin(), fields.end(),
                       [](const std::string& name) { return axis_named(name).has_value(); }) >= 2 &&
         std::none_of(fields.begin(), fields.end(), is_numeric);
}

Other_columns::Other_columns(const Fields& header, const Fields& first_row,
                             const std::vector<std::size_t>& coordinates)
    : m_width(std::max(header.size(), first_row.size()))
{
  std::set<std::string> taken;
  std::optional<std::size_t> first_text;
  for (std::size_t column = 0; column < m_width; ++column) {
    const bool is_text =
        column < first_row.size() && !first_row[column].empty() && !is_numeric(first_row[column]);
    if (std::find(coordinates.begin(), coordinates.end(), column) != coordinates.end() ||
        (header.empty() && !is_text && column > 0))
      continue;
    std::string name = column < header.size() ? header[column] : "";
    if (column < first_row.size() &&
        is_one_of(plain_name(name),
                  {"zone", "utmzone", "zoneutm", "utm", "zonenumber", "srid", "epsg", "crs"}))
      m_zones.emplace_back(column, digits_of(first_row[column]));
    if (!m_label && is_one_of(plain_name(name), {"name", "label"}))
      m_label = column;
    if (!first_text && is_text && !geometry_at_start(first_row[column]) &&
        !is_wkb(first_row[column]))
      first_text = column;
    if (name.empty())
      name = column == 0 ? "id" : "column";
    while (name == "column" || !taken.insert(name).second)
      name += "_" + std::to_string(column + 1);
    m_columns.emplace_back(column, name);
  }
  if (!m_label)
    m_label = first_text;
}

void Other_columns::look_over(const Fields& row, const Line& line, Reading& reading) const
{
  if (row.size() > m_width)
    reading.tally({"row has more fields than the first, which are left out",
                   "rows have more fields than the first, which are left out"},
                  line);
  if (line.text.find('\n') != std::string_view::npos) // as a stray quote would have it, too
    reading.tally({"row runs over several lines", "rows run over several lines"}, line);
  // Fares have zones too, so the points must look as in UTM.
  const double east = reading.document.point(reading.document.terminals - 1)[0];
  for (const auto& [column, first] : m_zones)
    if (east > 100'000 && east < 900'000 && column < row.size() && !first.empty() &&
        !is_one_of(digits_of(row[column]), {first, ""}))
      reading.tally(
          {"row has another zone than the first; if that is one of UTM, convert all to one",
           "rows have other zones than the first; if those are of UTM, convert all to one", true},
          line);
}

Attributes Other_columns::attributes_in(std::string_view line, char delimiter) const
{
  const Fields row = m_columns.empty() ? Fields() : texts_of(line, delimiter);
  std::vector<std::pair<std::string, std::string>> members;
  for (const auto& [column, name] : m_columns)
    if (column < row.size())
      members.emplace_back(name, row[column]);
  return {m_label && *m_label < row.size() ? row[*m_label] : "", "", properties_from(members)};
}

} // namespace CGAL::Steiner_spanners::IO::internal
