#include <CGAL/Steiner_spanners/internal/calls/compiled_core.h>

namespace CGAL::Steiner_spanners::internal {

CGAL_STEINER_SPANNERS_CORE(template, Space_point);
CGAL_STEINER_SPANNERS_CORE(template, Dynamic_point);

} // namespace CGAL::Steiner_spanners::internal
