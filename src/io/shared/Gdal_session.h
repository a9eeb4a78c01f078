#ifndef STEINER_SPANNERS_SRC_IO_SHARED_GDAL_SESSION_H
#define STEINER_SPANNERS_SRC_IO_SHARED_GDAL_SESSION_H

#include <optional>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// While it lives, GDAL's messages on this thread come here, and GDAL loads no extension that lets
/// a database point to other files. Only a build with GDAL has it.
class Gdal_session
{
public:
  Gdal_session();
  Gdal_session(const Gdal_session&) = delete;
  Gdal_session& operator=(const Gdal_session&) = delete;
  ~Gdal_session();

  std::string failure;               ///< the first one, or empty
  std::vector<std::string> warnings; ///< the first few that differ

private:
  std::optional<std::string> m_setting; ///< of the host, for those extensions
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_GDAL_SESSION_H
