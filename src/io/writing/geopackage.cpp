#include <io/writing/writers.h>

#include <CGAL/Steiner_spanners/IO/errors.h>

#ifdef STEINER_SPANNERS_HAS_GDAL
#include <io/writing/Features.h>

#include <io/shared/Gdal_session.h>
#include <io/shared/text.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <atomic>
#include <map>
#include <set>
#endif

namespace CGAL::Steiner_spanners::IO::internal {

#ifdef STEINER_SPANNERS_HAS_GDAL

namespace {

/// The columns of one layer. Each has the narrowest type that holds all its values.
class Layer_columns
{
public:
  void look_at(const Ordered_json& properties)
  {
    for (const auto& item : properties.items()) {
      const auto [entry, is_new] = m_number.try_emplace(item.key(), count());
      if (is_new)
        m_columns.push_back({item.key(), Type::none});
      Type& type = m_columns[static_cast<std::size_t>(entry->second)].type;
      const Type own = type_of(item.value());
      const bool mixes_flags = own != type && std::min(own, type) == Type::flag;
      type = mixes_flags ? Type::text : std::max(type, own);
    }
  }

  /// SQLite does not tell capitals from small letters in a name.
  void create_in(OGRLayer& layer) const
  {
    std::set<std::string> taken;
    for (const auto& [given, type] : m_columns) {
      std::string name = given.empty() ? "input_" : given;
      while (!taken.insert(lower_case(name)).second)
        name.insert(0, "input_");
      OGRFieldDefn field(
          name.c_str(),
          type == Type::flag
              ? OFTInteger
              : (type == Type::whole ? OFTInteger64 : (type == Type::real ? OFTReal : OFTString)));
      field.SetSubType(type == Type::flag ? OFSTBoolean : OFSTNone);
      layer.CreateField(&field);
    }
  }

  void fill(OGRFeature& feature, const Ordered_json& properties) const
  {
    for (const auto& item : properties.items()) {
      const Ordered_json& value = item.value();
      const int i = m_number.at(item.key());
      const Type type = m_columns[static_cast<std::size_t>(i)].type;
      if (value.is_null())
        feature.SetFieldNull(i);
      else if (type == Type::flag)
        feature.SetField(i, value.get<bool>() ? 1 : 0);
      else if (type == Type::whole)
        feature.SetField(i, value.get<GIntBig>());
      else if (type == Type::real)
        feature.SetField(i, value.get<double>());
      else
        feature.SetField(i, (value.is_string() ? value.get<std::string>() : value.dump()).c_str());
    }
  }

private:
  enum class Type
  {
    none,
    flag,
    whole,
    real,
    text
  };

  struct Column
  {
    std::string name;
    Type type;
  };

  int count() const { return static_cast<int>(m_columns.size()); }

  static Type type_of(const Ordered_json& value)
  {
    if (value.is_number_integer())
      return value.is_number_unsigned() && value.get<GIntBig>() < 0 ? Type::text : Type::whole;
    return value.is_null()
               ? Type::none
               : (value.is_boolean() ? Type::flag : (value.is_number() ? Type::real : Type::text));
  }

  std::vector<Column> m_columns;
  std::map<std::string, int> m_number;
};

/// Builds the database in GDAL's memory, so that it can go out whole, as every other format does.
class Geopackage_writer
{
public:
  explicit Geopackage_writer(const Document& document) : m_document(document), m_features(document)
  {
    static std::atomic<unsigned long> files{0};
    m_name = "/vsimem/steiner_spanner_" + std::to_string(files++) + ".gpkg";
    const bool is_wgs84 = document.reference_system == "OGC:CRS84" ||
                          (document.reference_system.empty() && document.projection);
    const std::string system = is_wgs84 ? "EPSG:4326" : document.reference_system;
    if (system.empty() ||
        m_system.SetFromUserInput(system.c_str(),
                                  OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) !=
            OGRERR_NONE)
      m_system.SetLocalCS(system.empty() ? "Undefined Cartesian SRS" : system.c_str());
    m_system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    m_session.failure.clear();
  }

  Geopackage_writer(const Geopackage_writer&) = delete;
  Geopackage_writer& operator=(const Geopackage_writer&) = delete;
  ~Geopackage_writer() { VSIUnlink(m_name.c_str()); }

  void write(std::ostream& out)
  {
    GDALDriver* const driver = GetGDALDriverManager()->GetDriverByName("GPKG");
    GDALDatasetUniquePtr dataset(driver != nullptr
                                     ? driver->Create(m_name.c_str(), 0, 0, 0, GDT_Unknown, nullptr)
                                     : nullptr);
    confirm(dataset != nullptr);
    add_layer(
        *dataset, "vertices", wkbPoint, m_document.vertices(),
        [&](std::size_t v) { return m_features.properties_of_vertex(v, false); },
        [&](std::size_t v, OGRFeature& feature) {
          const OGRPoint point = point_at(m_features.position(v));
          feature.SetGeometry(&point);
        });
    bool has_cut_edges = false;
    for (std::size_t e = 0; m_document.projection && e < m_document.edges.size(); ++e)
      has_cut_edges = has_cut_edges || m_features.segments(e).size() > 1;
    add_layer(
        *dataset, "edges", has_cut_edges ? wkbMultiLineString : wkbLineString,
        m_document.edges.size(), [&](std::size_t e) { return m_features.properties_of_edge(e); },
        [&](std::size_t e, OGRFeature& feature) {
          OGRMultiLineString lines;
          for (const Features::Segment& segment : m_features.segments(e)) {
            OGRLineString line;
            for (const OGRPoint& end : {point_at(segment[0]), point_at(segment[1])})
              line.addPoint(&end);
            lines.addGeometry(&line);
          }
          if (lines.IsEmpty() == 0)
            feature.SetGeometry(has_cut_edges ? static_cast<const OGRGeometry*>(&lines)
                                              : lines.getGeometryRef(0));
        });
    dataset.reset();
    vsi_l_offset size = 0;
    const GByte* const bytes = VSIGetMemFileBuffer(m_name.c_str(), &size, FALSE);
    confirm(bytes != nullptr);
    out.write(reinterpret_cast<const char*>(bytes), static_cast<std::streamsize>(size));
  }

private:
  static OGRPoint point_at(const Features::Position& p)
  {
    return p.size() == 3 ? OGRPoint(p[0], p[1], p[2]) : OGRPoint(p[0], p[1]);
  }

  void confirm(bool has_worked) const
  {
    if (!has_worked || !m_session.failure.empty())
      throw Output_error("the GeoPackage cannot be made; GDAL says: " + m_session.failure);
  }

  template <class Properties_of, class Set_geometry>
  void add_layer(GDALDataset& dataset, const char* name, OGRwkbGeometryType type, std::size_t count,
                 const Properties_of& properties_of, const Set_geometry& set_geometry)
  {
    Layer_columns columns;
    for (std::size_t i = 0; i < count; ++i)
      columns.look_at(properties_of(i));
    OGRLayer* const layer = dataset.CreateLayer(
        name, &m_system, m_document.dimension == 3 ? wkbSetZ(type) : type, nullptr);
    confirm(layer != nullptr);
    columns.create_in(*layer);
    confirm(dataset.StartTransaction() == OGRERR_NONE);
    for (std::size_t i = 0; i < count; ++i) {
      OGRFeature feature(layer->GetLayerDefn());
      columns.fill(feature, properties_of(i));
      set_geometry(i, feature);
      confirm(layer->CreateFeature(&feature) == OGRERR_NONE);
    }
    confirm(dataset.CommitTransaction() == OGRERR_NONE);
  }

  Gdal_session m_session;
  const Document& m_document;
  Features m_features;
  std::string m_name;
  OGRSpatialReference m_system;
};

} // namespace

void check_geopackages_can_be_written() {}

void write_geopackage(std::ostream& out, const Document& document)
{
  Geopackage_writer(document).write(out);
}

#else

void check_geopackages_can_be_written()
{
  throw Output_error("this build lacks GDAL, and so cannot write a GeoPackage; use .geojson");
}

void write_geopackage(std::ostream&, const Document&)
{
  check_geopackages_can_be_written();
}

#endif

} // namespace CGAL::Steiner_spanners::IO::internal
