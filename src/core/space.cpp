#include "compiled.h"

namespace CGAL::Steiner_spanners::internal {

STEINER_SPANNERS_CORE(template, Space_point);

} // namespace CGAL::Steiner_spanners::internal
