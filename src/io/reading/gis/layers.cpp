#include <io/reading/gis/layers.h>

#ifdef STEINER_SPANNERS_HAS_GDAL
#include <io/reading/gis/Shapes.h>

#include <io/reading/foreign_formats.h>
#include <io/shared/Gdal_session.h>
#include <io/shared/encoding.h>
#include <io/shared/input_limits.h>

#include <gdal_priv.h>
#include <nlohmann/json.hpp>
#include <ogrsf_frmts.h>

#include <cmath>
#include <fstream>
#endif

namespace CGAL::Steiner_spanners::IO::internal {

#ifdef STEINER_SPANNERS_HAS_GDAL

namespace {

constexpr std::string_view geopackage_driver = "GPKG";
constexpr std::string_view shapefile_driver = "ESRI Shapefile";

/// GDAL's name for the format that the first bytes of `file` show, or empty.
std::string_view driver_for(const std::filesystem::path& file)
{
  constexpr std::size_t application_id = 68; // the offset in an SQLite database
  std::string start(application_id + 4, ' ');
  if (std::error_code error;
      std::filesystem::is_regular_file(file, error)) // a pipe can be read only once
    std::ifstream(file, std::ios::binary)
        .read(start.data(), static_cast<std::streamsize>(start.size()));
  if (starts_with(start, "SQLite format 3"))
    return start.substr(application_id, 2) == "GP" ||
                   lower_case(file.extension().string()) == ".gpkg"
               ? geopackage_driver
               : "";
  if (starts_with(start, std::string_view("\0\0\x27\x0A", 4)))
    return shapefile_driver;
  return starts_with(start, "fgb\x03") ? "FlatGeobuf" : "";
}

std::optional<Kind> kind_of(OGRwkbGeometryType type)
{
  type = wkbFlatten(type);
  if (type == wkbPoint || type == wkbMultiPoint)
    return Kind::points;
  if (OGR_GT_IsCurve(type) != 0 || OGR_GT_IsSubClassOf(type, wkbMultiCurve) != 0)
    return Kind::lines;
  if (OGR_GT_IsSurface(type) != 0 || OGR_GT_IsSubClassOf(type, wkbMultiSurface) != 0)
    return Kind::polygons;
  return std::nullopt;
}

/// A layer that declares no kind has that of its first geometry.
std::optional<Kind> kind_of(OGRLayer& layer)
{
  if (const std::optional<Kind> declared = kind_of(layer.GetGeomType()))
    return declared;
  for (const auto& feature : layer)
    if (const OGRGeometry* geometry = feature->GetGeometryRef())
      return kind_of(geometry->getGeometryType());
  return std::nullopt;
}

OGRLayer& choose_layer(GDALDataset& dataset, const std::optional<std::string>& name, Kind wanted)
{
  const auto names_of = [](const std::vector<OGRLayer*>& layers) {
    std::string names;
    for (OGRLayer* layer : layers)
      names += (names.empty() ? "" : ", ") + in_quotes(layer->GetName());
    return names;
  };
  std::vector<OGRLayer*> all;
  for (OGRLayer* layer : dataset.GetLayers())
    if (layer->GetGeomType() != wkbNone)
      all.push_back(layer);
  if (all.empty())
    throw Input_error("the file has no layer with geometries");
  if (name) {
    for (OGRLayer* layer : all)
      if (lower_case(layer->GetName()) == lower_case(*name))
        return *layer;
    throw Input_error("there is no layer of geometries called " + in_quotes(*name) +
                      "; the file has " + names_of(all));
  }
  if (all.size() == 1)
    return *all[0];
  // Where there are no points, polygons serve as terminals.
  for (const Kind kind : {wanted, wanted == Kind::points ? Kind::polygons : wanted}) {
    std::vector<OGRLayer*> fitting;
    std::copy_if(all.begin(), all.end(), std::back_inserter(fitting),
                 [&](OGRLayer* layer) { return kind_of(*layer) == kind; });
    if (fitting.size() == 1)
      return *fitting[0];
    if (fitting.size() > 1)
      throw Input_error("several layers could be meant: " + names_of(fitting) +
                        "; choose one, as FILE:LAYER");
  }
  throw Input_error("no layer has the kind of geometry that is needed here; the file has " +
                    names_of(all) + ", and FILE:LAYER chooses one");
}

/// Hands the features of one layer to `Shapes`.
class Layer_reader
{
public:
  Layer_reader(OGRLayer& layer, const std::string& format, Kind wanted, const Gdal_session& session)
      : m_layer(layer), m_shapes(format + ", layer " + in_quotes(layer.GetName()), wanted),
        m_session(session), m_is_unicode(layer.TestCapability(OLCStringsAsUTF8) != 0),
        m_has_ids(*layer.GetFIDColumn() != 0)
  {}

  /// `promised` is the number of features that the file says it has, if it does.
  Reading read(std::optional<std::size_t> promised, const Read_options& options)
  {
    take_reference_system();
    for (const auto& feature : m_layer) {
      ++m_shapes.line.feature;
      confirm_sound();
      m_shapes.start_geometry();
      m_shapes.take_attributes(properties_of(*feature),
                               m_has_ids ? nlohmann::json(feature->GetFID()) : nlohmann::json());
      const std::size_t before = m_shapes.count();
      if (const OGRGeometry* geometry = feature->GetGeometryRef())
        add(*geometry);
      if (m_shapes.count() == before)
        m_shapes.reading.tally({"feature has no geometry", "features have no geometry"},
                               m_shapes.line);
    }
    const std::size_t count = m_shapes.line.feature++;
    confirm_sound();
    if (promised && count < *promised)
      m_shapes.line.refuse("the file is cut: it should have " + std::to_string(*promised) +
                           " features");
    for (const std::string& warning : m_session.warnings)
      m_shapes.reading.warn("GDAL says: " + warning);
    if (!m_guess.empty())
      m_shapes.reading.notes.push_back(m_guess);
    m_shapes.reading.layer = m_layer.GetName();
    return m_shapes.finish(options.dimension);
  }

private:
  void confirm_sound() const
  {
    if (!m_session.failure.empty())
      m_shapes.line.refuse("the file is cut or damaged; GDAL says: " + m_session.failure);
  }

  /// These three drivers always give east first, whatever order the system has.
  void take_reference_system()
  {
    const OGRSpatialReference* system = m_layer.GetSpatialRef();
    const std::string name =
        system != nullptr && system->GetName() != nullptr ? lower_case(system->GetName()) : "";
    // A GeoPackage has two placeholders for a system that is not known.
    m_shapes.reading.holds_lengths = starts_with(name, "undefined cartesian");
    if (system == nullptr || starts_with(name, "undefined "))
      return;
    const char* authority = system->GetAuthorityName(nullptr);
    const char* code = system->GetAuthorityCode(nullptr);
    if (authority != nullptr && code != nullptr &&
        is_one_of(authority, {"EPSG", "ESRI", "OGC", "IGNF"}))
      return m_shapes.reading.take_reference_system(std::string(authority) + ":" + code,
                                                    m_shapes.line);
    char* text = nullptr;
    const std::array<const char*, 3> format{"FORMAT=WKT2", "MULTILINE=NO", nullptr};
    system->exportToWkt(&text, format.data());
    const std::unique_ptr<char, decltype(&VSIFree)> definition(text, VSIFree);
    m_shapes.reading.take_reference_system(text != nullptr ? text : name, m_shapes.line);
  }

  std::string text_of(const char* bytes)
  {
    if (m_is_unicode || is_all_ascii(bytes))
      return bytes;
    Decoded decoding = decoded(bytes);
    if (m_guess.empty())
      m_guess = decoding.note;
    return std::move(decoding.text);
  }

  nlohmann::json properties_of(const OGRFeature& feature)
  {
    nlohmann::json properties = nlohmann::json::object();
    for (int i = 0; i < feature.GetFieldCount(); ++i) {
      const OGRFieldDefn& field = *feature.GetFieldDefnRef(i);
      nlohmann::json& value = properties[text_of(field.GetNameRef())];
      if (!feature.IsFieldSetAndNotNull(i))
        continue;
      if (field.GetSubType() == OFSTBoolean)
        value = feature.GetFieldAsInteger(i) != 0;
      else if (field.GetType() == OFTInteger || field.GetType() == OFTInteger64)
        value = feature.GetFieldAsInteger64(i);
      else if (field.GetType() == OFTReal)
        value = feature.GetFieldAsDouble(i);
      else
        value = text_of(feature.GetFieldAsString(i));
    }
    return properties;
  }

  Position position_of(const OGRPoint& point)
  {
    if (!std::isfinite(point.getX()) || !std::isfinite(point.getY()) || std::isinf(point.getZ()))
      m_shapes.line.refuse("a coordinate is not finite");
    if (point.IsMeasured() != 0)
      m_shapes.reading.tally(measures_left_out, m_shapes.line);
    if (point.Is3D() != 0 && !std::isnan(point.getZ()))
      return {point.getX(), point.getY(), point.getZ()};
    return {point.getX(), point.getY()};
  }

  Path path_of(const OGRSimpleCurve& curve)
  {
    Path path;
    path.reserve(static_cast<std::size_t>(curve.getNumPoints()));
    for (const OGRPoint& point : curve)
      path.push_back(position_of(point));
    return path;
  }

  void add(const OGRGeometry& geometry)
  {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (const std::optional<Kind> kind = kind_of(type))
      m_shapes.expect(*kind, geometry.getGeometryName());
    if (geometry.IsEmpty() != 0)
      return;
    if (geometry.hasCurveGeometry(TRUE) != 0)
      m_shapes.line.refuse("an arc, which is not read; convert it with GDAL: ogr2ogr -f GPKG -nlt "
                           "CONVERT_TO_LINEAR linear.gpkg {file}");
    if (type == wkbPoint) {
      m_shapes.add_point(position_of(*geometry.toPoint()));
    } else if (type == wkbLineString) {
      m_shapes.add_line(path_of(*geometry.toLineString()));
    } else if (type == wkbPolygon || type == wkbTriangle) {
      std::vector<Path> rings;
      for (const OGRLinearRing* ring : *geometry.toPolygon())
        rings.push_back(path_of(*ring));
      m_shapes.add_polygon(rings);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
      for (const OGRGeometry* part : *geometry.toGeometryCollection())
        add(*part);
    } else if (OGR_GT_IsSubClassOf(type, wkbPolyhedralSurface) != 0) {
      for (const OGRPolygon* face : *geometry.toPolyhedralSurface())
        add(*face);
    } else { // a curve of straight parts
      add(*OGRGeometryUniquePtr(geometry.getLinearGeometry()));
    }
  }

  OGRLayer& m_layer;
  Shapes m_shapes;
  const Gdal_session& m_session;
  bool m_is_unicode;
  bool m_has_ids;
  std::string m_guess; ///< the note on an encoding that had to be guessed
};

/// SQLite finds damage only in the pages that it reads, and a query may pass over those that are
/// lost.
void check_database(GDALDataset& dataset)
{
  OGRLayer* const answer = dataset.ExecuteSQL("PRAGMA quick_check(1)", nullptr, nullptr);
  const OGRFeatureUniquePtr row(answer != nullptr ? answer->GetNextFeature() : nullptr);
  const std::string verdict = row ? printable(row->GetFieldAsString(0)) : "it cannot be checked";
  if (answer != nullptr)
    dataset.ReleaseResultSet(answer);
  if (verdict != "ok")
    throw Input_error("this GeoPackage is cut or damaged: " + verdict);
}

} // namespace

std::optional<Reading> read_layer(const std::filesystem::path& file,
                                  const std::optional<std::string>& layer, Kind wanted,
                                  const Read_options& options)
{
  const std::string driver(driver_for(file));
  if (driver.empty())
    return std::nullopt;
  const std::string format = driver == geopackage_driver
                                 ? "GeoPackage"
                                 : (driver == shapefile_driver ? "Shapefile" : driver);
  if (!options.columns.empty() || options.skip_lines || options.decimal)
    throw Input_error("--columns, --skip-lines and --decimal are for delimited text, but this is " +
                      format);
  // GDAL gives a meaning to prefixes such as GPKG: and /vsicurl/, which an absolute path does not
  // have.
  const std::string path = std::filesystem::absolute(file).string();
  if (starts_with(path, "/vsi"))
    throw Input_error("GDAL would not take this path for a local file");
  if (std::filesystem::file_size(file) > largest_file)
    throw Input_error("larger than the limit of 1 GiB");
  CPLStringList open_options;
  if (driver == shapefile_driver) {
    check_shapefile(file);
    if (options.encoding && !part_of_shapefile(file, ".cpg"))
      open_options.SetNameValue("ENCODING", options.encoding->c_str());
  }

  const Gdal_session session;
  const std::array<const char*, 2> drivers{driver.c_str(), nullptr};
  const GDALDatasetUniquePtr dataset(
      GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR,
                        drivers.data(), open_options.List()));
  if (!dataset || !session.failure.empty())
    throw Input_error("this " + format + " is cut or damaged; GDAL says: " + session.failure);
  if (driver == geopackage_driver)
    check_database(*dataset);
  OGRLayer& chosen = choose_layer(*dataset, layer, wanted);
  const GIntBig promised = driver == "FlatGeobuf" ? chosen.GetFeatureCount(FALSE) : -1;
  try {
    return Layer_reader(chosen, format, wanted, session)
        .read(promised > 0 ? std::optional(static_cast<std::size_t>(promised)) : std::nullopt,
              options);
  } catch (const Input_error& error) {
    throw Input_error("layer " + in_quotes(chosen.GetName()) + ", " + error.what());
  }
}

#else

std::optional<Reading> read_layer(const std::filesystem::path&, const std::optional<std::string>&,
                                  Kind, const Read_options&)
{
  return std::nullopt;
}

#endif

} // namespace CGAL::Steiner_spanners::IO::internal
