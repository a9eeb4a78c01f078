#include <CGAL/Steiner_spanners/internal/calls/compiled_core.h>

namespace CGAL::Steiner_spanners::internal {

CGAL_STEINER_SPANNERS_CORE(template, Wide_point);
CGAL_STEINER_SPANNERS_PLANE_CORE(template, Wide_point);

} // namespace CGAL::Steiner_spanners::internal
