#ifndef STEINER_SPANNERS_TEST_SUPPORT_HAS_GDAL_H
#define STEINER_SPANNERS_TEST_SUPPORT_HAS_GDAL_H

#include <CGAL/Steiner_spanners/IO/write.h>

namespace test {

/// Whether the readers and writers were built with GDAL.
inline bool has_gdal()
{
  try {
    CGAL::Steiner_spanners::IO::format_for("plan.gpkg");
    return true;
  } catch (const CGAL::Steiner_spanners::IO::Output_error&) {
    return false;
  }
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_HAS_GDAL_H
