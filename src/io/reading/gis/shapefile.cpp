#include <io/reading/gis/layers.h>
#include <io/shared/input_limits.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

struct Shapefile_part
{
  Shapefile_part(const std::filesystem::path& file, const std::string& own_extension)
      : extension(own_extension)
  {
    const std::optional<std::filesystem::path> path = part_of_shapefile(file, extension);
    if (!path)
      throw Input_error("this Shapefile lacks its " + extension +
                        " file, which must lie beside it");
    size = std::filesystem::file_size(*path);
    if (size > largest_file)
      throw Input_error("its " + extension + " file is larger than the limit of 1 GiB");
    std::ifstream bytes(*path, std::ios::binary);
    expect(bool(bytes.read(header.data(), static_cast<std::streamsize>(header.size()))));
  }

  /// The whole number in these bytes of the header, the most significant first.
  std::uintmax_t number(std::initializer_list<std::size_t> bytes) const
  {
    std::uintmax_t value = 0;
    for (const std::size_t i : bytes)
      value = 256 * value + static_cast<unsigned char>(header[i]);
    return value;
  }

  void expect(bool is_sound) const
  {
    if (!is_sound)
      throw Input_error("the " + extension + " file of this Shapefile is cut or damaged");
  }

  std::string extension;
  std::uintmax_t size = 0;
  std::array<char, 32> header{};
};

} // namespace

std::optional<std::filesystem::path> part_of_shapefile(std::filesystem::path file,
                                                       const std::string& extension)
{
  std::string capitals = extension;
  std::transform(capitals.begin(), capitals.end(), capitals.begin(),
                 [](char c) { return is_letter(c) ? static_cast<char>(c - 'a' + 'A') : c; });
  for (const std::string& spelling : {extension, capitals})
    if (std::error_code error;
        std::filesystem::is_regular_file(file.replace_extension(spelling), error))
      return file;
  return std::nullopt;
}

void check_shapefile(const std::filesystem::path& file)
{
  // The offsets and sizes are those of ESRI's technical description, and of dBASE III.
  constexpr std::uintmax_t header_size = 100;
  constexpr std::uintmax_t index_entry_size = 8;
  const Shapefile_part shapes(file, ".shp");
  const Shapefile_part index(file, ".shx");
  const Shapefile_part table(file, ".dbf");
  for (const Shapefile_part* part : {&shapes, &index})
    part->expect(part->size >= std::max(header_size, 2 * part->number({24, 25, 26, 27})));
  const std::uintmax_t rows = table.number({7, 6, 5, 4});
  table.expect(table.size >= table.number({9, 8}) + rows * table.number({11, 10}));
  if (header_size + rows * index_entry_size != 2 * index.number({24, 25, 26, 27}))
    throw Input_error(
        "the .dbf and the .shx file of this Shapefile differ in their number of features");
}

} // namespace CGAL::Steiner_spanners::IO::internal
