#include <io/reading/foreign_formats.h>
#include <io/shared/text.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

using namespace std::string_view_literals;

#ifdef STEINER_SPANNERS_HAS_GDAL
constexpr auto as_layer = "give it by its name, since it cannot come through a pipe"sv;
#else
constexpr auto as_layer = by_gdal;
#endif
constexpr auto by_tags =
    "it needs a choice of tags; for its buildings, convert it with GDAL: ogr2ogr -f GeoJSON buildings.geojson {file} multipolygons -where 'building IS NOT NULL'"sv;
constexpr auto by_gdal_raster = "convert it with GDAL: gdal_translate -of XYZ {file} points.xyz"sv;
constexpr auto by_pdal = "convert it with PDAL: pdal translate {file} points.ply"sv;
constexpr auto by_meshio = "convert it with meshio: meshio convert {file} points.off"sv;
constexpr auto by_assimp = "convert it with Assimp: assimp export {file} points.ply"sv;
// Unless it is told that the first row is a header, GDAL may write one of its own above it.
constexpr auto as_csv =
    "save it as CSV, or convert it with GDAL: ogr2ogr -f CSV points.csv {file} --config "
    "OGR_XLSX_HEADERS FORCE --config OGR_XLS_HEADERS FORCE --config OGR_ODS_HEADERS FORCE"sv;
constexpr auto as_text = "export the coordinates as CSV"sv;
constexpr auto as_mesh = "export a mesh of it as PLY or OBJ"sv;
constexpr auto unpack = "unpack it first"sv;

struct Foreign_format
{
  std::string_view sign;
  std::string_view name;
  std::string_view advice;

  [[noreturn]] void refuse() const
  {
    throw Input_error("this is " + std::string(name) + ", which is not read directly; " +
                      std::string(advice));
  }
};

template <class Shows>
void refuse_first(std::initializer_list<Foreign_format> formats, const Shows& shows)
{
  for (const Foreign_format& format : formats)
    if (shows(format.sign))
      format.refuse();
}

} // namespace

void refuse_if_foreign_binary(std::string_view bytes, const std::string& extension)
{
  if (starts_with(bytes, "PK\x03\x04"))
    refuse_first({{"xl/", "an Excel workbook (XLSX)", as_csv},
                  {"opendocument.spreadsheet", "an OpenDocument spreadsheet (ODS)", as_csv},
                  {".kml", "compressed KML (KMZ)", by_gdal},
                  {".shp", "a compressed Shapefile", unpack}},
                 [&](std::string_view sign) { return bytes.find(sign) != std::string_view::npos; });

  // Text may start with the same letters, but has no zero byte near the start.
  constexpr std::size_t start = 512;
  const bool has_zero = bytes.substr(0, start).find('\0') != std::string_view::npos;
  const bool is_wide_text = starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF");
  if ((has_zero && !is_wide_text) || starts_with(bytes, "PK\x03\x04"))
    refuse_first({{".xlsx", "an Excel workbook (XLSX)", as_csv},
                  {".gpkg", "a GeoPackage", as_layer},
                  {".dbf", "the dBASE table of a Shapefile", "the geometries are in the .shp file"},
                  {".pbf", "OpenStreetMap data (PBF)", by_tags},
                  {".stl", "an STL mesh", by_meshio},
                  {".dwg", "an AutoCAD drawing (DWG)", "save it as DXF, which GDAL can convert"}},
                 [&](std::string_view sign) { return extension == sign; });

  refuse_first({{"LASF", "a LAS or LAZ point cloud", by_pdal},
                {"ASTM-E57", "an E57 point cloud", by_pdal},
                {"\0\0\x27\x0A"sv, "an ESRI Shapefile", as_layer},
                {"SQLite format 3", "a GeoPackage or another SQLite database", by_gdal},
                {"fgb\x03", "FlatGeobuf", as_layer},
                {"PAR1", "Parquet", as_text},
                {"glTF", "a glTF model", by_assimp},
                {"Kaydara FBX", "an FBX model", by_assimp},
                {"\x93NUMPY", "a NumPy array", "write it as text, with numpy.savetxt"},
                {"MATLAB 5.0 MAT", "a MATLAB file", as_text},
                {"\x89HDF", "HDF5", as_text},
                {"CDF\x01", "NetCDF", as_text},
                {"II*\0"sv, "a TIFF raster", by_gdal_raster},
                {"MM\0*"sv, "a TIFF raster", by_gdal_raster},
                {"\x89PNG", "a PNG picture", as_text},
                {"\xFF\xD8\xFF", "a JPEG picture", as_text},
                {"%PDF-", "a PDF document", as_text},
                {"\xD0\xCF\x11\xE0", "an Excel workbook (XLS)", as_csv},
                {"PK\x03\x04", "a compressed file (ZIP)", unpack},
                {"\x1F\x8B", "a compressed file (gzip)", unpack},
                {"\xFD\x37zXZ", "a compressed file (xz)", unpack},
                {"\x28\xB5\x2F\xFD", "a compressed file (Zstandard)", unpack},
                {"7z\xBC\xAF", "a compressed file (7-Zip)", unpack},
                {"BZh91AY&SY", "a compressed file (bzip2)", unpack}},
               [&](std::string_view sign) {
                 const bool could_be_text = std::all_of(
                     sign.begin(), sign.end(), [](char c) { return is_letter(c) || is_digit(c); });
                 return starts_with(bytes, sign) && (has_zero || !could_be_text);
               });

  // These have a header in text, whether or not the rest is binary.
  refuse_first({{"# .PCD v", "a PCL point cloud (PCD)",
                 "convert it with PCL: pcl_pcd2ply {file} points.ply"},
                {"# vtk DataFile", "a VTK file", by_meshio},
                {"$MeshFormat", "a Gmsh mesh", by_meshio}},
               [&](std::string_view sign) {
                 return starts_with(bytes, sign) && (has_zero || sign[0] == '$');
               });
}

void refuse_if_foreign_text(std::string_view text, const std::vector<std::string>& opening,
                            const std::string& extension)
{
  const auto has_line = [&](std::string_view start) {
    return std::any_of(opening.begin(), opening.end(),
                       [&](const std::string& line) { return starts_with(line, start); });
  };
  constexpr std::size_t start = 4096;
  const std::string head = lower_case(trimmed(text.substr(0, start)));
  if (starts_with(head, "<") &&
      (head.find("</") != std::string::npos || head.find("/>") != std::string::npos ||
       starts_with(head, "<?xml")))
    refuse_first(
        {{"<gpx", "GPX",
          "convert it with GDAL: ogr2ogr -f GeoJSON points.geojson {file} waypoints"},
         {"<kml", "KML", by_gdal},
         {"<osm", "OpenStreetMap XML", by_tags},
         {"opengis.net/gml", "GML", by_gdal},
         {"<vtkfile", "a VTK file", by_meshio},
         {"<collada", "a COLLADA model", by_assimp},
         {"<graphml", "GraphML", "of our own outputs, use the .txt"},
         {"<svg", "an SVG picture", "of our own outputs, use the .txt"},
         {"<html", "a web page (HTML)", "if it is a failed download, fetch the file again"},
         {"<", "XML", as_text}},
        [&](std::string_view sign) { return head.find(sign) != std::string::npos; });

  const auto refuse_if = [](bool is_it, std::string_view name, std::string_view advice) {
    if (is_it)
      Foreign_format{{}, name, advice}.refuse();
  };
  refuse_if(has_line("fields ") && has_line("data "), "a PCL point cloud (PCD)",
            "convert it with PCL: pcl_pcd2ply {file} points.ply");
  refuse_if(has_line("facet normal") && has_line("outer loop"), "an STL mesh", by_meshio);
  refuse_if(starts_with(head, "# vtk datafile"), "a VTK file", by_meshio);
  refuse_if(has_line("meshversionformatted"), "a Medit mesh", by_meshio);
  refuse_if(has_line("ncols") && has_line("cellsize"), "an ESRI ASCII grid", by_gdal_raster);
  refuse_if(starts_with(head, "%%matrixmarket"), "a Matrix Market matrix", as_text);
  refuse_if(has_line("iso-10303"), "a STEP model", as_mesh);
  refuse_if(starts_with(head, "#vrml"), "a VRML model", as_mesh);
  refuse_if(has_line("graph g {") || has_line("digraph "), "a Graphviz graph (DOT)",
            "of our own outputs, use the .txt");
  const auto section = std::find(opening.begin(), opening.end(), "section");
  refuse_if(section != opening.end() && section != opening.begin() && section[-1] == "0",
            "an AutoCAD drawing (DXF)", by_gdal);
  refuse_if(extension == ".ptx", "a Leica scan (PTX)", by_pdal);
  refuse_if(is_one_of(extension, {".ele", ".face", ".edge", ".neigh"}),
            "a list of elements from Triangle or TetGen", "the points are in the .node file");
}

} // namespace CGAL::Steiner_spanners::IO::internal
