#include "compiled.h"

namespace CGAL::Steiner_spanners::internal {

STEINER_SPANNERS_CORE(template, Plane_point);
STEINER_SPANNERS_PLANE_CORE(template, Plane_point);

} // namespace CGAL::Steiner_spanners::internal
